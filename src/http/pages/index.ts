// The routes of the public HTML pages. A page reads the catalogue only through the GraphQL API, in process and with no
// more than a reader's rights, so it cannot show anything that the API would not.
import express, { type Request, type RequestHandler, type Response, Router } from 'express';
import { isEditor, NOBODY } from '../../catalogue/access/viewer';
import type { Database } from '../../database/database';
import { UserRole } from '../../values/user-roles';
import { packagePath } from '../../values/package-root';
import { canUseSession, viewerOfCookie } from '../authentication';
import { basePathOf } from '../base-path';
import type { ErrorPage } from '../errors';
import type { ExecuteOperation } from '../execute-operation';
import { parametersOf } from '../parameter';
import type { Site } from '../site';
import { failurePage, signInPage } from './failure';
import type { AnswerIfUnchanged } from '../conditional';
import { sendInWantedFormat, wantedFormat } from './other-formats';
import { linkHeaderOf } from './record-metadata';
import { homePage } from './home';
import { layout, type LayoutOptions, type SentOperation } from './layout';
import { declaredVariables, OPERATIONS } from './operations';
import type { HtmlPage, Redirect, PageContext, LoadedPage } from './page';
import { withParameters } from './parts/links';
import { slugPage, recordPage } from './records';
import { IN_FILES_PATH, inFilesPage } from './search/in-files';
import { resultsPage } from './search/results';
import { inLanguage } from './messages';
import { browsePage } from './browse';
import { LANGUAGE_PARAMETER, chooseLanguage } from './language-choice';

/** wavesurfer.js and OpenSeadragon each add a style element. If an upgrade changes one, the browser's console gives its new hash. */
const LIBRARY_STYLES = `'sha256-x/KmdM/SGREoWmRNaCGscEMcg0v66RABBc4c26fxqKA=' 'sha256-9xTiqzfwFaL2SGb1rmr8gysEwVVjIvqWAgmZgqFqpEE='`;

const HEADERS = {
  'Content-Security-Policy': `default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' ${LIBRARY_STYLES}; img-src 'self'; media-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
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

function send(
  response: Response,
  site: Site,
  page: HtmlPage,
  language: string,
  options: LayoutOptions = {},
): void {
  const address = { path: response.req.path, parameters: pageParameters(response.req) };
  const html = inLanguage(language, () =>
    layout(site, page, address, options).render(basePathOf(site.baseUrl)),
  );
  if (page.status) response.status(page.status);
  if (page.record) response.set('Link', linkHeaderOf(page.record));
  response.type('html').send(html);
}

/** The parameters that still mean the same at the address that a record has moved to. */
const KEPT_IN_REDIRECTS = ['format', 't'];

type Route = (context: PageContext, segments: Request['params']) => Promise<LoadedPage | Redirect>;

export function pages(
  site: Site,
  database: Database,
  execute: ExecuteOperation,
  admit: RequestHandler,
  answerIfUnchanged: AnswerIfUnchanged,
): Router {
  const markAsPage: RequestHandler = (_, response, next) => {
    response.locals.isPage = true;
    next();
  };
  const handle =
    (route: Route): RequestHandler =>
    async (request, response) => {
      let sent: SentOperation | undefined;
      // Sessions are on the primary. If only a replica answers, the public's page is still worth having.
      const visitor = await viewerOfCookie(request, database).catch(() => NOBODY);
      const language = (response.locals.language = chooseLanguage(request, response, site));
      response.vary('Accept').set(HEADERS);
      if (visitor.role) response.set('Cache-Control', 'private, no-cache');
      if (
        await answerIfUnchanged(
          request,
          response,
          language,
          visitor.userId,
          visitor.role,
          wantedFormat(request) && request.headers.accept,
        )
      )
        return;
      const context: PageContext = {
        site,
        path: request.path,
        parameters: pageParameters(request),
        runQuery(operation, variables, viewer = NOBODY) {
          sent = { operation, variables: declaredVariables(operation, variables) };
          return execute(request, viewer, { query: OPERATIONS[operation], variables: sent.variables });
        },
        reader: visitor.role ? { ...visitor, role: UserRole.READER } : NOBODY,
      };
      const result = await route(context, request.params);
      if ('movedTo' in result) {
        const kept = [...context.parameters].filter(([name]) => KEPT_IN_REDIRECTS.includes(name));
        return response.redirect(
          301,
          withParameters(basePathOf(site.baseUrl) + result.movedTo, new URLSearchParams(kept)),
        );
      }
      const [{ recordId }, page] = [result, inLanguage(language, result.render)];
      if (
        recordId &&
        page.record &&
        (await sendInWantedFormat(request, response, database, recordId, page.record))
      )
        return;
      send(response, site, page, language, { sent, editableId: isEditor(visitor) ? recordId : undefined });
    };
  const serve = (route: Route): RequestHandler[] => [markAsPage, admit, handle(route)];
  // With `format`, /search is an export, which a later route serves.
  const skipIfExport: RequestHandler = (request, _, next) =>
    next(parametersOf(request).getAll('format').join('').trim() ? 'route' : undefined);

  return Router()
    .get('/', serve(homePage))
    .get('/search', skipIfExport, serve(resultsPage))
    .get(IN_FILES_PATH, serve(inFilesPage))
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
    const language = (locals.language as string | undefined) ?? chooseLanguage(request, response, site);
    response.set({ ...HEADERS, 'Cache-Control': response.get('Cache-Control') ?? HEADERS['Cache-Control'] });
    send(response, site, inLanguage(language, page), language);
    return true;
  };
}
