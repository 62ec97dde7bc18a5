import { type Request, type RequestHandler, Router } from 'express';
import { readsFor } from '../../catalogue/access/reads';
import { NOBODY } from '../../catalogue/access/viewer';
import { xmlDocument } from '../../formats/xml/write';
import { requireMember, viewerOrReadingApp } from '../authentication';
import { parameter } from '../parameter';
import { type Answer, OPENSEARCH_DOCUMENT, SEARCH } from './atom';
import { foundBooks, NEWEST, newestBooks, oneBook } from './book-feeds';
import { booksOfGroup, listOfGroups, start, subtags } from './browsing';
import { searchDescription } from './opensearch';
import { SECTIONS, subtagsOf } from './sections';
import { MEMBERS, ROOT, type Site, Visit } from './visit';

type Route = (visit: Visit, id: string, request: Request) => Answer | Promise<Answer>;

const ROUTES: [string, Route][] = [
  ['', start],
  [NEWEST.path, newestBooks],
  [SEARCH.path, foundBooks],
  [OPENSEARCH_DOCUMENT.path, (visit, _, { headers }) => searchDescription(visit, headers.host)],
  ['/books/:id', oneBook],
  [subtagsOf(':id').path, subtags],
  ...SECTIONS.flatMap((section): [string, Route][] => [
    [section.list.path, (visit) => listOfGroups(visit, section)],
    [section.booksOf(':id').path, (visit, id) => booksOfGroup(visit, section, id)],
  ]),
];

function handler(site: Site, root: string, route: Route): RequestHandler {
  return async (request, response) => {
    response.vary('Authorization').set('Cache-Control', 'private, no-cache');
    const viewer = await viewerOrReadingApp(request, response, site.database);
    if (root !== ROOT) requireMember(viewer);
    const visit = new Visit(site, readsFor(site.database, viewer), root, viewer !== NOBODY, (name) =>
      parameter(request, name),
    );
    const answer = await route(visit, String(request.params.id), request);
    // Express would respell the media type, which some apps compare as text.
    response.setHeader('Content-Type', `${answer.type};charset=utf-8`).end(xmlDocument(answer.root));
  };
}

/** The OPDS 1.2 catalogue. */
export function opds(site: Site): Router {
  const router = Router();
  for (const root of [ROOT, ROOT + MEMBERS])
    for (const [path, route] of ROUTES) router.get(root + path, handler(site, root, route));
  return router;
}
