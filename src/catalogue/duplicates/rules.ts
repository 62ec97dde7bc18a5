/**
 * How the records of one kind are checked for duplicates. Only records that share a blocking key are compared, so that
 * the work grows linearly with the catalogue.
 */
export interface DuplicateRules<Facts> {
  table: string;
  /** A condition on the record `t`, if some records of the kind are never compared. */
  isCompared?: string;
  /** A query for the keys of the record `t`. It may give any number of them, and nulls are ignored. */
  blockingKeys: string;
  /** The column of `t` that the records which share a key are sorted by. */
  sortKey: string;
  /** The columns of the record `t`, and of its registry entry `r`, that make up `Facts`. */
  factColumns: string;
  /** A sentence that says why the two records may be duplicates, or undefined if they are not. */
  reason: (a: Facts, b: Facts) => string | undefined;
}

const numbersIn = (text: string): string =>
  text
    .match(/\d+|\b[ivx]+\b/gi)
    ?.join()
    .toLowerCase() ?? '';

/** `Op. 12` and `Op. 13` differ as little as a typo does, but are never the same thing. */
export const haveSameNumbers = (a: string, b: string): boolean => numbersIn(a) === numbersIn(b);

export const agreeIfGiven = (a: string | null, b: string | null): boolean =>
  a === null || b === null || a === b;

export const identifiersOf = (schemes = 'true'): string =>
  `ARRAY(SELECT scheme || ' ' || key FROM identifier WHERE record_id = t.id AND ${schemes}) AS identifiers`;

/** The schemes in which one value names one publication. An ISSN, for example, is on every issue. */
export const IDENTIFYING_SCHEMES = ['isbn', 'doi'];

/** The part of a title before anything that may start a subtitle. */
export const beforeSubtitle = (title: string): string => title.split(/[:(]|\. | [-–—] /)[0] ?? '';
