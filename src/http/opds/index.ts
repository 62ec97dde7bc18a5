// The OPDS 1.2 catalogue, which reading apps browse and download from. In this folder, a "book" is a public
// manifestation that has a file.
import { type Request, type RequestHandler, Router } from 'express';
import { readsFor } from '../../catalogue/access/reads';
import { NOBODY } from '../../catalogue/access/viewer';
import type { Database } from '../../database/database';
import { xmlDocument } from '../../formats/xml/write';
import { callerOf } from '../admission';
import { requireMember, viewerOrReadingApp } from '../authentication';
import { parameter } from '../parameter';
import type { Site } from '../site';
import { type OpdsDocument, OPENSEARCH_DOCUMENT, SEARCH } from './atom';
import { searchFeed, NEWEST, newestFeed, bookEntry } from './book-feeds';
import { groupBooksFeed, groupsFeed, rootFeed, subtagsFeed } from './browsing';
import { searchDescription } from './opensearch';
import { SECTIONS, subtagsOf } from './sections';
import { MEMBERS_PATH, OPDS_ROOT, OpdsContext } from './context';

type Route = (context: OpdsContext, id: string, request: Request) => OpdsDocument | Promise<OpdsDocument>;

const ROUTES: [string, Route][] = [
  ['', rootFeed],
  [NEWEST.path, newestFeed],
  [SEARCH.path, searchFeed],
  [OPENSEARCH_DOCUMENT.path, (context, _, { headers }) => searchDescription(context, headers.host)],
  ['/books/:id', bookEntry],
  [subtagsOf(':id').path, subtagsFeed],
  ...SECTIONS.flatMap((section): [string, Route][] => [
    [section.list.path, (context) => groupsFeed(context, section)],
    [section.booksOf(':id').path, (context, id) => groupBooksFeed(context, section, id)],
  ]),
];

function handler(database: Database, site: Site, root: string, route: Route): RequestHandler {
  return async (request, response) => {
    response.vary('Authorization').set('Cache-Control', 'private, no-cache');
    const viewer = await viewerOrReadingApp(request, database);
    if (root !== OPDS_ROOT) requireMember(viewer);
    const context = new OpdsContext(
      site,
      readsFor(database, viewer, callerOf(request).gone),
      root,
      viewer !== NOBODY,
      (name) => parameter(request, name),
    );
    const document = await route(context, String(request.params.id), request);
    // Set directly, because Express would reformat the media type, and some apps compare it as a string.
    response.setHeader('Content-Type', `${document.type};charset=utf-8`).end(xmlDocument(document.root));
  };
}

/** Every route is served twice: under /opds, and under /opds/members, which requires a sign-in. */
export function opds(database: Database, site: Site, admit: RequestHandler): Router {
  const router = Router();
  for (const root of [OPDS_ROOT, OPDS_ROOT + MEMBERS_PATH])
    for (const [path, route] of ROUTES) router.get(root + path, admit, handler(database, site, root, route));
  return router;
}
