// The documents that hold books.
import { lastChanges } from '../../catalogue/changes/feed';
import { NO_PARENT } from '../../catalogue/reading/reader';
import { matchingIds } from '../../catalogue/search/matches';
import { ALL_BOOKS, booksAmong } from '../../catalogue/shelf/books';
import { readExported } from '../../exchange/export/records';
import type { ExportedPublication } from '../../formats/exported';
import { element, textElement, type XmlContent } from '../../formats/xml/write';
import { Refusal, RefusalCode } from '../../values/errors';
import {
  ACQUISITION,
  type Answer,
  COMPLETE_ENTRY,
  feed,
  type Heading,
  SEARCH,
  START,
  type Target,
} from './atom';
import { completeEntry, filesOf, partialEntry } from './book-entry';
import { type Page, PAGE_SIZE, readPage } from './pages';
import type { Visit } from './visit';

export const NEWEST: Target = { path: '/new', type: ACQUISITION };

export const notOnShelf = (): Refusal =>
  new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No book that can be fetched is at this address.');

async function readBooks({ reads, viewer, basePath }: Visit, ids: string[]): Promise<ExportedPublication[]> {
  const records = await readExported(reads, viewer, basePath, ids);
  // To an app, a new file or a renamed author is a change of the book.
  const changes = await lastChanges(
    reads,
    records.map(({ id }) => id),
  );
  return records
    .filter((record) => record.kind === 'publication')
    .filter((book) => filesOf(book).length > 0)
    .map((book) => ({ ...book, updatedAt: changes.get(book.id)?.toISOString() ?? book.updatedAt }));
}

export async function bookFeed(
  visit: Visit,
  heading: Heading,
  page: Page,
  head?: XmlContent,
): Promise<Answer> {
  const books = await readBooks(
    visit,
    page.rows.map(({ id }) => id as string),
  );
  return feed(
    visit,
    heading,
    page.links,
    head,
    books.map((book) => partialEntry(visit, book)),
  );
}

export async function newestBooks(visit: Visit): Promise<Answer> {
  const page = await readPage(visit, NEWEST, { listing: { ...ALL_BOOKS, descending: true } });
  return bookFeed(visit, { self: NEWEST, title: 'Newest', up: START }, page);
}

export async function foundBooks(visit: Visit): Promise<Answer> {
  const query = visit.asked('q') ?? '';
  const self = { ...SEARCH, query: { q: query } };
  const listing = booksAmong(await matchingIds(visit.reads, visit.viewer, { query }));
  const total = (await visit.reader.counts(listing, [NO_PARENT])).get(NO_PARENT);
  return bookFeed(
    visit,
    { self, title: `Search: ${query}`, up: START },
    await readPage(visit, self, { listing }),
    [
      textElement('opensearch:totalResults', total),
      textElement('opensearch:itemsPerPage', PAGE_SIZE),
      element('opensearch:Query', { role: 'request', searchTerms: encodeURIComponent(query) }),
    ],
  );
}

export async function oneBook(visit: Visit, id: string): Promise<Answer> {
  const [book] = await readBooks(visit, [id]);
  if (!book) throw notOnShelf();
  return { type: COMPLETE_ENTRY, root: completeEntry(visit, book) };
}
