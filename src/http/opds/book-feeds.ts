// The acquisition feeds, which list books, and the complete entry of one book.
import { NO_PARENT } from '../../catalogue/reading/reader';
import { matchingIds } from '../../catalogue/search/matches';
import { ALL_BOOKS, booksAmong } from '../../catalogue/shelf/books';
import { Refusal, RefusalCode } from '../../values/errors';
import { readBooks } from './books';
import type { OpdsContext } from './context';
import {
  ACQUISITION,
  type Feed,
  type FeedHeader,
  type LinkTarget,
  type OpdsDocument,
  SEARCH,
  START,
} from './documents';
import { type FeedPage, readPage } from './paging';

export const NEWEST: LinkTarget = { path: '/new', type: ACQUISITION };

export const bookNotFound = (): Refusal =>
  new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No book that can be fetched is at this address.');

export async function bookFeed(
  context: OpdsContext,
  header: FeedHeader,
  { rows, pages }: FeedPage,
): Promise<Feed> {
  return {
    ...header,
    pages,
    books: await readBooks(
      context,
      rows.map(({ id }) => id as string),
    ),
  };
}

export async function newestFeed(context: OpdsContext): Promise<OpdsDocument> {
  const page = await readPage(context, NEWEST, { listing: { ...ALL_BOOKS, descending: true } });
  return bookFeed(context, { self: NEWEST, title: 'Newest', up: START }, page);
}

export async function searchFeed(context: OpdsContext): Promise<OpdsDocument> {
  const query = context.parameter('q') ?? context.parameter('query') ?? '';
  const self = { ...SEARCH, query: { q: query } };
  const listing = booksAmong(await matchingIds(context.db, context.viewer, { query }));
  const total = (await context.reader.counts(listing, [NO_PARENT])).get(NO_PARENT);
  const page = await readPage(context, self, { listing });
  return {
    ...(await bookFeed(context, { self, title: `Search: ${query}`, up: START }, page)),
    search: { query, total },
  };
}

export async function bookEntry(context: OpdsContext, id: string): Promise<OpdsDocument> {
  const [book] = await readBooks(context, [id]);
  if (!book) throw bookNotFound();
  return { book };
}
