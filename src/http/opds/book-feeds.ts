// The acquisition feeds, which list books, and the complete entry of one book.
import { lastChanges } from '../../catalogue/changes/feed';
import { NO_PARENT } from '../../catalogue/reading/reader';
import { matchingIds } from '../../catalogue/search/matches';
import { ALL_BOOKS, booksAmong } from '../../catalogue/shelf/books';
import { readExported } from '../../exchange/export/records';
import { element, textElement, type XmlContent } from '../../formats/xml/write';
import { Refusal, RefusalCode } from '../../values/errors';
import {
  ACQUISITION,
  type OpdsDocument,
  COMPLETE_ENTRY,
  feed,
  type FeedHeader,
  SEARCH,
  START,
  type LinkTarget,
} from './atom';
import { type Book, completeEntry, filesOf, partialEntry } from './book-entry';
import { type FeedPage, PAGE_SIZE, readPage } from './paging';
import type { OpdsContext } from './context';
import { DERIVATIVES } from '../../catalogue/files/derivatives';
import { derivativeAddress, type DerivativeKind } from '../../values/derivatives';

export const NEWEST: LinkTarget = { path: '/new', type: ACQUISITION };

export const bookNotFound = (): Refusal =>
  new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No book that can be fetched is at this address.');

async function readBooks({ db, viewer, reader, basePath }: OpdsContext, ids: string[]): Promise<Book[]> {
  const records = await readExported(db, viewer, basePath, ids);
  // The date comes from the change log, because to an app a new file or a renamed author is a change of the book.
  const changes = await lastChanges(
    db,
    records.map(({ id }) => id),
  );
  const books = records
    .filter((record) => record.kind === 'publication')
    .filter((book) => filesOf(book).length > 0);
  const derivatives = await reader.byParents(
    DERIVATIVES,
    books.flatMap(({ cover }) => cover?.id ?? []),
  );
  const urlsOf = (fileId = ''): Book['coverUrls'] => {
    const kinds = (derivatives.get(fileId) ?? []).map(
      ({ derivativeKind }) => derivativeKind as DerivativeKind,
    );
    return Object.fromEntries(kinds.map((kind) => [kind, derivativeAddress(basePath, fileId, kind)]));
  };
  return books.map((book) => ({
    ...book,
    updatedAt: changes.get(book.id)?.toISOString() ?? book.updatedAt,
    coverUrls: urlsOf(book.cover?.id),
  }));
}

export async function bookFeed(
  context: OpdsContext,
  header: FeedHeader,
  page: FeedPage,
  head?: XmlContent,
): Promise<OpdsDocument> {
  const books = await readBooks(
    context,
    page.rows.map(({ id }) => id as string),
  );
  return feed(
    context,
    header,
    page.links,
    head,
    books.map((book) => partialEntry(context, book)),
  );
}

export async function newestFeed(context: OpdsContext): Promise<OpdsDocument> {
  const page = await readPage(context, NEWEST, { listing: { ...ALL_BOOKS, descending: true } });
  return bookFeed(context, { self: NEWEST, title: 'Newest', up: START }, page);
}

export async function searchFeed(context: OpdsContext): Promise<OpdsDocument> {
  const query = context.parameter('q') ?? '';
  const self = { ...SEARCH, query: { q: query } };
  const listing = booksAmong(await matchingIds(context.db, context.viewer, { query }));
  const total = (await context.reader.counts(listing, [NO_PARENT])).get(NO_PARENT);
  return bookFeed(
    context,
    { self, title: `Search: ${query}`, up: START },
    await readPage(context, self, { listing }),
    [
      textElement('opensearch:totalResults', total),
      textElement('opensearch:itemsPerPage', PAGE_SIZE),
      element('opensearch:Query', { role: 'request', searchTerms: encodeURIComponent(query) }),
    ],
  );
}

export async function bookEntry(context: OpdsContext, id: string): Promise<OpdsDocument> {
  const [book] = await readBooks(context, [id]);
  if (!book) throw bookNotFound();
  return { type: COMPLETE_ENTRY, root: completeEntry(context, book) };
}
