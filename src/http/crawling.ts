// What search engines read before they crawl: /robots.txt and the sitemap.
import { type Request, type RequestHandler, Router } from 'express';
import { readsFor } from '../catalogue/access/reads';
import { NOBODY } from '../catalogue/access/viewer';
import { type ListedPage, listedPages, listedRuns } from '../catalogue/changes/listed-pages';
import { timeOfPosition } from '../catalogue/changes/positions';
import type { Database, Queryable } from '../database/database';
import { recordAddress } from '../exchange/export/records';
import { element, textElement, type Xml, xmlDocument } from '../formats/xml/write';
import { isId } from '../values/ids';
import { callerOf } from './admission';
import { basePathOf } from './base-path';
import { datestamp } from './oai/datestamps';
import { sendXml, STREAMED } from './streamed-xml';

const NAMESPACE = { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' };
const FIRST_ID = '00000000-0000-0000-0000-000000000000';

/** The protocol allows 50,000 addresses in a part, and a part may grow between the reading of the index and its own. */
export const SITEMAP = { partSize: 25_000, mostInAPart: 50_000, batchSize: 2500 };

/** Facets, orders and languages combine into endless addresses. The sitemap has every record, so crawlers need none of them. */
const DISALLOWED = ['/search', '/*?', '/staff', '/graphql', '/dump', '/opds', '/iiif/'];

const robotsText = (baseUrl: string): string =>
  [
    'User-agent: *',
    ...DISALLOWED.map((path) => `Disallow: ${basePathOf(baseUrl)}${path}`),
    // Some harvesters obey this file.
    ...['/oai?', '/sru?', '/records/*?format='].map((path) => `Allow: ${basePathOf(baseUrl)}${path}`),
    `Sitemap: ${baseUrl}/sitemap.xml\n`,
  ].join('\n');

const entry = (name: string, address: string, { position }: ListedPage): Xml =>
  element(name, {}, textElement('loc', address), textElement('lastmod', datestamp(timeOfPosition(position))));

async function* urlsOfPart(
  db: Queryable,
  baseUrl: string,
  first: string,
  end?: string,
): AsyncGenerator<Xml[]> {
  const { batchSize, mostInAPart } = SITEMAP;
  for (let from: string | undefined = first, count = 0; from && count < mostInAPart; count += batchSize) {
    const pages = await listedPages(db, from, end, batchSize + 1);
    yield pages.slice(0, batchSize).map((page) => entry('url', recordAddress(baseUrl, page.id), page));
    from = pages[batchSize]?.id;
  }
}

export function crawling(
  database: Database,
  baseUrl: string,
  admit: RequestHandler,
  ifChanged: RequestHandler,
): Router {
  const readsOf = (request: Request): Queryable => readsFor(database, NOBODY, callerOf(request).gone);
  return (
    Router()
      .get('/robots.txt', (_, response) => response.type('text').send(robotsText(baseUrl)))
      .get('/sitemap.xml', admit, ifChanged, async (request, response) => {
        const runs = await listedRuns(readsOf(request), SITEMAP.partSize);
        const parts = runs.map((run, index) => {
          const range = [
            index === 0 ? FIRST_ID : run.id,
            ...runs.slice(index + 1, index + 2).map(({ id }) => id),
          ];
          return entry('sitemap', `${baseUrl}/sitemap-${range.join('_')}.xml`, run);
        });
        response.type('xml').send(xmlDocument(element('sitemapindex', NAMESPACE, parts)));
      })
      // A sitemap may list only addresses at or under its own folder, so the parts are at the top too.
      .get('/sitemap-:range.xml', admit, ifChanged, async (request, response, next) => {
        const [first = '', ...ends] = String(request.params.range).split('_');
        if (ends.length > 1 || ![first, ...ends].every(isId)) return next();
        const urls = urlsOfPart(readsOf(request), baseUrl, first, ends[0]);
        await sendXml(response.type('xml'), xmlDocument(element('urlset', NAMESPACE, STREAMED)), urls);
      })
  );
}
