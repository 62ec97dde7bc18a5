import type { ManifestationFilterValues } from '../reading/filters';

export const FACETS = ['kind', 'type', 'language', 'decade', 'tag', 'author', 'fonds'] as const;
export type Facet = (typeof FACETS)[number];

export enum SearchOrder {
  RELEVANCE = 'RELEVANCE',
  SORT_KEY = 'SORT_KEY',
  TITLE = 'TITLE',
  AUTHOR = 'AUTHOR',
  DATE = 'DATE',
  ADDED = 'ADDED',
}

export interface SearchRequest {
  /** Blank matches everything. */
  query: string;
  filter?: ManifestationFilterValues | null;
  /** Values of facets, all of which a match must have. */
  narrow?: Partial<Record<Facet, string[] | null>> | null;
  /** Only the archival unit with this code, and those under it. Blank is no limit. */
  code?: string | null;
  orderBy?: SearchOrder | null;
  descending?: boolean | null;
}

/** As a search document holds it. */
export const facetValue = (facet: string, value: string): string => `${facet}:${value}`;
