// The OPDS catalogue, which reading apps browse and download from. In this folder, a "book" is a public
// manifestation that has a file.
import { type Request, type RequestHandler, Router } from 'express';
import { readsFor } from '../../catalogue/access/reads';
import { NOBODY } from '../../catalogue/access/viewer';
import type { Database } from '../../database/database';
import { callerOf } from '../admission';
import { requireMember, viewerOrReadingApp } from '../authentication';
import { parameter } from '../parameter';
import type { Site } from '../site';
import type { AnswerIfUnchanged } from '../conditional';
import { writeAtom } from './atom';
import { type OpdsDocument, SEARCH, type WrittenDocument } from './documents';
import { writeJson } from './json';
import { searchFeed, NEWEST, newestFeed, bookEntry } from './book-feeds';
import { groupBooksFeed, groupsFeed, rootFeed, subtagsFeed } from './browsing';
import { OPENSEARCH_PATH, searchDescription } from './opensearch';
import { SECTIONS, subtagsOf } from './sections';
import { MEMBERS_PATH, OPDS_ROOT, OpdsContext } from './context';

type Route = (context: OpdsContext, id: string) => OpdsDocument | Promise<OpdsDocument>;
type Answer = (context: OpdsContext, request: Request) => WrittenDocument | Promise<WrittenDocument>;

const ROUTES: [string, Route][] = [
  ['', rootFeed],
  [NEWEST.path, newestFeed],
  [SEARCH.path, searchFeed],
  ['/books/:id', bookEntry],
  [subtagsOf(':id').path, subtagsFeed],
  ...SECTIONS.flatMap((section): [string, Route][] => [
    [section.list.path, (context) => groupsFeed(context, section)],
    [section.booksOf(':id').path, (context, id) => groupBooksFeed(context, section, id)],
  ]),
];

const VERSIONS = [
  { base: OPDS_ROOT, write: writeAtom },
  { base: `${OPDS_ROOT}/v2`, write: writeJson },
];

/** Every route is served in both versions, and in each twice: for all, and under /members, which requires a sign-in. */
export function opds(
  database: Database,
  site: Site,
  admit: RequestHandler,
  answerIfUnchanged: AnswerIfUnchanged,
): Router {
  const router = Router();
  const serve = (root: string, path: string, answer: Answer): Router =>
    router.get(root + path, admit, async (request, response) => {
      response.vary('Authorization').set('Cache-Control', 'private, no-cache');
      const viewer = await viewerOrReadingApp(request, database);
      if (root.endsWith(MEMBERS_PATH)) requireMember(viewer);
      const isSignedIn = viewer !== NOBODY;
      if (await answerIfUnchanged(request, response, isSignedIn)) return;
      const db = readsFor(database, viewer, callerOf(request).gone);
      const context = new OpdsContext(site, db, root, isSignedIn, (name) => parameter(request, name));
      const { mediaType, text } = await answer(context, request);
      // Set directly, because Express would reformat the media type, and some apps compare it as a string.
      response.setHeader('Content-Type', `${mediaType};charset=utf-8`).end(text);
    });
  for (const members of ['', MEMBERS_PATH]) {
    serve(OPDS_ROOT + members, OPENSEARCH_PATH, (context, { headers }) =>
      searchDescription(context, headers.host),
    );
    for (const { base, write } of VERSIONS)
      for (const [path, route] of ROUTES)
        serve(base + members, path, async (context, { params }) =>
          write(context, await route(context, String(params.id))),
        );
  }
  return router;
}
