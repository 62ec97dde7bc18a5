import type { ManifestationFilterValues } from '../reading/filters';

export const FACETS = [
  'kind',
  'type',
  'language',
  'decade',
  'tag',
  'author',
  'fonds',
  'custom',
  'subject',
  'genre',
  'form',
  'publisher',
  'level',
] as const;
export type Facet = (typeof FACETS)[number];

type FacetValues = Partial<Record<Facet, string[] | null>>;

export enum SearchOrder {
  RELEVANCE = 'RELEVANCE',
  SORT_KEY = 'SORT_KEY',
  TITLE = 'TITLE',
  AUTHOR = 'AUTHOR',
  DATE = 'DATE',
  ADDED = 'ADDED',
  FINDING_AID = 'FINDING_AID',
}

export interface SearchRequest {
  /** A blank query matches everything. */
  query: string;
  filter?: ManifestationFilterValues | null;
  /** Values of facets, all of which a match must have. */
  narrow?: FacetValues | null;
  /** Values of facets, none of which a match may have. */
  exclude?: FacetValues | null;
  /** Only this work and its manifestations. */
  workId?: string | null;
  /** Only the archival unit with this code, and those under it. A blank code does not restrict. */
  code?: string | null;
  orderBy?: SearchOrder | null;
  descending?: boolean | null;
}

// A word of a tsvector has at most 2,046 bytes.
const LONGEST_VALUE = 600;

/** A facet value as a quoted word of a `tsvector` or a `tsquery`, such as `'language:fr'`. */
export function facetValue(facet: string, value: string): string {
  const fitting = value.length > LONGEST_VALUE ? value.slice(0, LONGEST_VALUE).toWellFormed() : value;
  return `'${facet}:${fitting.replace(/['\\]/g, '$&$&')}'`;
}
