// What the routes of OPDS give, whatever its version. atom.ts writes these as OPDS 1.2, and json.ts as OPDS 2.0.
import type { Book } from './books';
import type { FeedAddress } from './context';

/** A navigation feed lists other feeds, and an acquisition feed lists books. */
export const NAVIGATION = 'navigation';
export const ACQUISITION = 'acquisition';
export const COMPLETE_ENTRY = 'entry';

export interface LinkTarget extends FeedAddress {
  type: typeof NAVIGATION | typeof ACQUISITION | typeof COMPLETE_ENTRY;
}

export const START: LinkTarget = { path: '', type: NAVIGATION };
export const SEARCH: LinkTarget = { path: '/search', type: ACQUISITION };

export interface NavigationEntry {
  target: LinkTarget;
  title: string;
  description: string;
  rel?: string;
}

export interface FeedHeader {
  self: LinkTarget;
  title: string;
  up?: LinkTarget;
}

export interface Feed extends FeedHeader {
  /** The first, previous and next pages, by their relations. */
  pages?: Record<string, LinkTarget | false | undefined>;
  navigation?: NavigationEntry[];
  books?: Book[];
  search?: { query: string; total: number | undefined };
}

export type OpdsDocument = Feed | { book: Book };

export interface WrittenDocument {
  mediaType: string;
  text: string;
}
