// The routes of the public HTML pages. A page reads the catalogue only through the GraphQL API, in process and as
// an anonymous user, so it cannot show anything that the API would not.
import type { ApolloServer } from '@apollo/server';
import express, { type Request, type RequestHandler, type Response, Router } from 'express';
import { isEditor, NOBODY } from '../../catalogue/access/viewer';
import type { Database } from '../../database/database';
import { DATABASE_UNAVAILABLE_MESSAGE } from '../../database/failures';
import { Context } from '../../graphql/context';
import { invalid, PlainError } from '../../values/errors';
import { packagePath } from '../../values/package-root';
import { type Limit, OverLimit } from '../../values/request-limits';
import { callerOf } from '../admission';
import { canUseSession, viewerOfCookie } from '../authentication';
import { basePathOf } from '../base-path';
import { type ErrorPage, Unavailable } from '../errors';
import { parametersOf } from '../parameter';
import type { Site } from '../site';
import { traceOf } from '../tracing';
import { failurePage, signInPage } from './failure';
import { homePage } from './home';
import { layout, type LayoutOptions, type SentOperation } from './layout';
import { OPERATIONS } from './operations';
import type { HtmlPage, Redirect, PageContext } from './page';
import { withParameters } from './parts/links';
import { slugPage, recordPage } from './records';
import { resultsPage } from './search/results';

const HEADERS = {
  'Content-Security-Policy': `default-src 'none'; style-src 'self'; img-src 'self'; media-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  // Keeps the reader's search terms from the sites that records link to.
  'Referrer-Policy': 'same-origin',
  // A record can be hidden and a merge undone, so not even a redirect may be cached.
  'Cache-Control': 'no-cache',
};

function send(response: Response, site: Site, page: HtmlPage, options: LayoutOptions = {}): void {
  response
    .set(options.mayEdit ? { ...HEADERS, 'Cache-Control': 'private, no-cache' } : HEADERS)
    .type('html')
    .send(layout(site, page, options).render(basePathOf(site.baseUrl)));
}

/** Runs one of `OPERATIONS`, and turns a GraphQL error into the error that gives the right HTTP status. */
async function executeOperation(
  apollo: ApolloServer<Context>,
  contextValue: Context,
  sent: SentOperation,
): Promise<unknown> {
  const request = { query: OPERATIONS[sent.operation], variables: sent.variables };
  const { body } = await apollo.executeOperation(request, { contextValue });
  const { data, errors: [error] = [] } = body.kind === 'single' ? body.singleResult : body.initialResult;
  if (!error) return data;
  if (error.extensions?.code === 'BAD_USER_INPUT') throw invalid([], error.message);
  if (error.extensions?.limit) throw new OverLimit(error.extensions.limit as Limit, error.message);
  if (error.message === DATABASE_UNAVAILABLE_MESSAGE) throw new Unavailable(error.message);
  throw new PlainError(`The operation ${sent.operation} of a page failed: ${error.message}`);
}

type Route = (context: PageContext, segments: Request['params']) => Promise<HtmlPage | Redirect>;

export function pages(
  site: Site,
  database: Database,
  apollo: ApolloServer<Context>,
  admit: RequestHandler,
): Router {
  const markAsPage: RequestHandler = (_, response, next) => {
    response.locals.isPage = true;
    next();
  };
  const render =
    (route: Route): RequestHandler =>
    async (request, response) => {
      let sent: SentOperation | undefined;
      const runQuery = <Data>(operation: string, variables: SentOperation['variables']): Promise<Data> => {
        sent = { operation, variables };
        const graphqlContext = new Context(
          database,
          NOBODY,
          request.ip ?? '',
          site.baseUrl,
          traceOf(request),
          callerOf(request).gone,
        );
        return executeOperation(apollo, graphqlContext, sent) as Promise<Data>;
      };
      const context = { site, path: request.path, parameters: parametersOf(request), runQuery };
      const result = await route(context, request.params);
      if ('movedTo' in result)
        return response.set(HEADERS).redirect(301, basePathOf(site.baseUrl) + result.movedTo);
      let mayEdit = false;
      if (result.recordId) {
        response.vary('Cookie');
        // Sessions are on the primary. If only a replica answers, the page is still worth having without its link.
        mayEdit = await viewerOfCookie(request, database).then(isEditor, () => false);
      }
      send(response.status(result.status ?? 200), site, result, { sent, mayEdit });
    };
  const serve = (route: Route): RequestHandler[] => [markAsPage, admit, render(route)];
  // With `format`, /search is an export, which a later route serves.
  const skipIfExport: RequestHandler = (request, _, next) =>
    next(parametersOf(request).getAll('format').join('').trim() ? 'route' : undefined);

  return Router()
    .get('/', serve(homePage))
    .get('/search', skipIfExport, serve(resultsPage))
    .get(
      // A code may have slashes in it.
      ['/records/:key', '/records/*key'],
      serve((context, { key }) => recordPage(context, [key].flat().join('/'))),
    )
    .get(
      '/books/:author/:slug',
      serve((context, { author, slug }) => slugPage(context, String(author), String(slug))),
    )
    .use('/assets', express.static(packagePath('dist', 'assets'), { index: false, redirect: false }));
}

/** Sends an error as an HTML page if the route is that of a page, or if the client prefers HTML to JSON. */
export function errorPage(site: Site): ErrorPage {
  return (response, message) => {
    const { req: request, locals } = response;
    if (!locals.isPage) response.vary('Accept');
    const isBrowsing = request.method === 'GET' && request.accepts('json', 'html') === 'html';
    if (!locals.isPage && !isBrowsing) return false;
    const page =
      response.statusCode === 401 && canUseSession(request)
        ? signInPage(withParameters(basePathOf(site.baseUrl) + request.path, parametersOf(request)))
        : failurePage(response.statusCode, message);
    send(response, site, page);
    return true;
  };
}
