/** How the records of one kind are compared. Only those with a key in common are, so that the work stays linear. */
export interface Comparison<Facts> {
  /** Gives `id` and `key`, with any number of keys for a record. */
  keys: string;
  /** What is compared of the record `t`, as columns. Records are compared with their neighbours by the first. */
  facts: string;
  table: string;
  /** Why the two may be the same, if they may. */
  reason: (a: Facts, b: Facts) => string | undefined;
}

const numbersIn = (text: string): string =>
  text
    .match(/\d+|\b[ivx]+\b/gi)
    ?.join()
    .toLowerCase() ?? '';

/** `Op. 12` and `Op. 13` are as near as a slip of the pen, and are never one. */
export const haveSameNumbers = (a: string, b: string): boolean => numbersIn(a) === numbersIn(b);

export const agreeIfGiven = (a: string | null, b: string | null): boolean =>
  a === null || b === null || a === b;

export const identifiersOf = (schemes = 'true'): string =>
  `ARRAY(SELECT scheme || ' ' || key FROM identifier WHERE record_id = t.id AND ${schemes}) AS identifiers`;
