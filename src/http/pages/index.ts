// The public pages. They know the catalogue only through the API, as any other front end would.
import type { ApolloServer } from '@apollo/server';
import express, { type Request, type RequestHandler, type Response, Router } from 'express';
import { NOBODY } from '../../catalogue/access/viewer';
import type { Database } from '../../database/database';
import { DATABASE_SILENT } from '../../database/failures';
import { Context } from '../../graphql/context';
import { invalid, PlainError } from '../../values/errors';
import { packagePath } from '../../values/package-root';
import { type Limit, OverLimit } from '../../values/request-limits';
import { type ErrorPage, Unavailable } from '../errors';
import { parametersOf } from '../parameter';
import { traceOf } from '../tracing';
import { failure } from './failure';
import { home } from './home';
import { type Asked, layout } from './layout';
import { OPERATIONS } from './operations';
import type { Page, Redirection, Site, Visit } from './page';
import { bookPage, recordPage } from './records';
import { results } from './search/results';

const HEADERS = {
  'Content-Security-Policy': `default-src 'none'; style-src 'self'; img-src 'self'; media-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  // What a reader searched for is no business of the sites that records link to.
  'Referrer-Policy': 'same-origin',
  // A record may be hidden and a merge undone, so not even a redirection is kept.
  'Cache-Control': 'no-cache',
};

const rootOf = ({ baseUrl }: Site): string => new URL(baseUrl).pathname.replace(/\/$/, '');

function send(response: Response, site: Site, page: Page, asked?: Asked): void {
  response
    .set(HEADERS)
    .type('html')
    .send(layout(site, page, asked).write(rootOf(site)));
}

async function dataOf(apollo: ApolloServer<Context>, contextValue: Context, asked: Asked): Promise<unknown> {
  const request = { query: OPERATIONS[asked.operation], variables: asked.variables };
  const { body } = await apollo.executeOperation(request, { contextValue });
  const { data, errors: [error] = [] } = body.kind === 'single' ? body.singleResult : body.initialResult;
  if (!error) return data;
  if (error.extensions?.code === 'BAD_USER_INPUT') throw invalid([], error.message);
  if (error.extensions?.limit) throw new OverLimit(error.extensions.limit as Limit, error.message);
  if (error.message === DATABASE_SILENT) throw new Unavailable(error.message);
  throw new PlainError(`The operation ${asked.operation} of a page failed: ${error.message}`);
}

type Route = (visit: Visit, segments: Request['params']) => Promise<Page | Redirection>;

export function pages(site: Site, database: Database, apollo: ApolloServer<Context>): Router {
  const serve =
    (route: Route): RequestHandler =>
    async (request, response) => {
      response.locals.isPage = true;
      let asked: Asked | undefined;
      const ask = <Data>(operation: string, variables: Asked['variables']): Promise<Data> => {
        asked = { operation, variables };
        const context = new Context(database, NOBODY, request.ip ?? '', site.baseUrl, traceOf(request));
        return dataOf(apollo, context, asked) as Promise<Data>;
      };
      const visit = { site, path: request.path, parameters: parametersOf(request), ask };
      const answer = await route(visit, request.params);
      if ('movedTo' in answer) response.set(HEADERS).redirect(301, rootOf(site) + answer.movedTo);
      else send(response.status(answer.status ?? 200), site, answer, asked);
    };
  const unlessExport: RequestHandler = (request, _, next) =>
    next(parametersOf(request).getAll('format').join('').trim() ? 'route' : undefined);

  return Router()
    .get('/', serve(home))
    .get('/search', unlessExport, serve(results))
    .get(
      // A code may have slashes in it.
      ['/records/:key', '/records/*key'],
      serve((visit, { key }) => recordPage(visit, [key].flat().join('/'))),
    )
    .get(
      '/books/:author/:slug',
      serve((visit, { author, slug }) => bookPage(visit, String(author), String(slug))),
    )
    .use('/assets', express.static(packagePath('dist', 'assets'), { index: false, redirect: false }));
}

/** For the routes of pages, and for a browser at any other address. */
export function errorPage(site: Site): ErrorPage {
  return (response, message) => {
    const { req: request, locals } = response;
    if (!locals.isPage) response.vary('Accept');
    const isBrowsing = request.method === 'GET' && request.accepts('json', 'html') === 'html';
    if (!locals.isPage && !isBrowsing) return false;
    send(response, site, failure(response.statusCode, message));
    return true;
  };
}
