import { cursorOf, windowOf } from '../../catalogue/reading/paging';
import { type Listing, NO_PARENT, type Row } from '../../catalogue/reading/reader';
import { type Feed, type LinkTarget, START } from './documents';
import type { OpdsContext } from './context';

export const PAGE_SIZE = 50;

/** What a feed lists. `key` is the id of the parent, for a listing that has one, such as the books of an author. */
export interface FeedSource {
  listing: Listing;
  key?: string;
}

export interface FeedPage {
  rows: Row[];
  isFirst: boolean;
  pages: Feed['pages'];
}

/** Reads the requested page of the feed `self`, with the links to the first, previous and next pages. */
export async function readPage(
  context: OpdsContext,
  self: LinkTarget,
  { listing, key = NO_PARENT }: FeedSource,
): Promise<FeedPage> {
  const window = windowOf(
    { after: context.parameter('after'), before: context.parameter('before') },
    listing.order,
  );
  const { after, backwards } = window;
  const found =
    (await context.reader.byParents(listing, [key], { ...window, size: PAGE_SIZE })).get(key) ?? [];
  const more = found.length > PAGE_SIZE;
  const rows = backwards ? found.slice(0, PAGE_SIZE).reverse() : found.slice(0, PAGE_SIZE);

  const pageAt = (side: 'after' | 'before', row: Row | undefined): LinkTarget | undefined =>
    row && { ...self, query: { ...self.query, [side]: cursorOf(row, listing.order) } };
  const [hasPrevious, hasNext] = backwards ? [more, true] : [after !== undefined, more];
  return {
    rows,
    isFirst: !hasPrevious,
    pages: {
      first: (hasPrevious || hasNext) && self,
      previous: hasPrevious && pageAt('before', rows[0]),
      next: hasNext && pageAt('after', rows.at(-1)),
    },
  };
}

/** The feeds that a feed links to, each after its relation. */
export function feedLinks(context: OpdsContext, { self, up, pages }: Feed): [string, LinkTarget][] {
  const cursors = { after: context.parameter('after'), before: context.parameter('before') };
  const links = { self: { ...self, query: { ...self.query, ...cursors } }, start: START, up, ...pages };
  return Object.entries<LinkTarget | false | undefined>(links).flatMap(([rel, target]) =>
    target ? [[rel, target] as [string, LinkTarget]] : [],
  );
}
