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
import { declaredVariables, OPERATIONS } from './operations';
import type { HtmlPage, Redirect, PageContext, LoadedPage, RenderPage } from './page';
import { withParameters } from './parts/links';
import { slugPage, recordPage } from './records';
import { resultsPage } from './search/results';
import { inLanguage } from './messages';
import { browsePage } from './browse';
import { LANGUAGE_PARAMETER, chooseLanguage } from './language-choice';

const HEADERS = {
  'Content-Security-Policy': `default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self'; img-src 'self'; media-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  // Keeps the reader's search terms from the sites that records link to.
  'Referrer-Policy': 'same-origin',
  // A record can be hidden and a merge undone, so not even a redirect may be cached.
  'Cache-Control': 'no-cache',
};

/** The parameters of the request that are a page's own. */
function pageParameters(request: Request): URLSearchParams {
  const parameters = parametersOf(request);
  parameters.delete(LANGUAGE_PARAMETER);
  return parameters;
}

function send(response: Response, site: Site, render: RenderPage, options: LayoutOptions = {}): void {
  const { req: request } = response;
  const address = { path: request.path, parameters: pageParameters(request) };
  const html = inLanguage(chooseLanguage(request, response, site), () => {
    const page = render();
    if (page.status) response.status(page.status);
    return layout(site, page, address, options).render(basePathOf(site.baseUrl));
  });
  response
    .set(options.editableId ? { ...HEADERS, 'Cache-Control': 'private, no-cache' } : HEADERS)
    .type('html')
    .send(html);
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

type Route = (context: PageContext, segments: Request['params']) => Promise<LoadedPage | Redirect>;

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
  const handle =
    (route: Route): RequestHandler =>
    async (request, response) => {
      let sent: SentOperation | undefined;
      const runQuery = <Data>(operation: string, variables: SentOperation['variables']): Promise<Data> => {
        sent = { operation, variables: declaredVariables(operation, variables) };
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
      const context = { site, path: request.path, parameters: pageParameters(request), runQuery };
      const result = await route(context, request.params);
      if ('movedTo' in result)
        return response.set(HEADERS).redirect(301, basePathOf(site.baseUrl) + result.movedTo);
      // Sessions are on the primary. If only a replica answers, the page is still worth having without its link.
      const mayEdit =
        result.recordId && (await viewerOfCookie(request, database).then(isEditor, () => false));
      send(response, site, result.render, { sent, editableId: mayEdit ? result.recordId : undefined });
    };
  const serve = (route: Route): RequestHandler[] => [markAsPage, admit, handle(route)];
  // With `format`, /search is an export, which a later route serves.
  const skipIfExport: RequestHandler = (request, _, next) =>
    next(parametersOf(request).getAll('format').join('').trim() ? 'route' : undefined);

  return Router()
    .get('/', serve(homePage))
    .get('/search', skipIfExport, serve(resultsPage))
    .get(
      '/browse/:index',
      serve((context, { index }) => browsePage(context, String(index))),
    )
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
    const page = (): HtmlPage =>
      response.statusCode === 401 && canUseSession(request)
        ? signInPage(withParameters(basePathOf(site.baseUrl) + request.path, parametersOf(request)))
        : failurePage(response.statusCode, message);
    send(response, site, page);
    return true;
  };
}
