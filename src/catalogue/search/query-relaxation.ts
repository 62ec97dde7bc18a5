import { Parameters, type Queryable } from '../../database/database';
import { unique } from '../../values/collections';
import { storable } from '../../values/text';
import { seesDocument } from '../access/policy';
import type { Viewer } from '../access/viewer';
import { correctionsFor } from './typos';
import {
  asTyped,
  completed,
  type Expansion,
  transliterated,
  transliteratedAndCompleted,
  transliterations,
  unrelaxed,
  WordQuery,
} from './word-query';

/** Whether any of the queries has a match. Each is tried only if those before it have none. */
async function findsAny(db: Queryable, viewer: Viewer, ...queries: WordQuery[]): Promise<boolean> {
  const parameters = new Parameters();
  // Materialised, or the planner would bet on an early match and read the whole table when there is none.
  const tries = queries.map(
    (query) => `EXISTS (
      WITH found AS MATERIALIZED (SELECT FROM search_document d WHERE ${query.condition(parameters)} AND ${seesDocument(viewer, 'd')})
      SELECT FROM found)`,
  );
  const found = await db.rows(
    `SELECT WHERE CASE ${tries.map((one) => `WHEN ${one} THEN true`).join(' ')} END`,
    parameters.values,
  );
  return found.length > 0;
}

async function typoCorrections(
  db: Queryable,
  words: string[],
  spellingsOf: (word: string) => string[],
): Promise<Expansion> {
  const meant = await correctionsFor(db, unique(words.flatMap(spellingsOf)));
  return (word) =>
    unique(spellingsOf(word).flatMap((spelling) => meant.get(spelling) ?? [])).map((near) => ({
      word: near,
    }));
}

/**
 * Relaxes a query step by step until it has a match that this viewer may see: first the words as typed or transliterated,
 * then with one typo in each, then with a typo in their transliterations. Filters play no part in the choice.
 */
export async function chooseWordQuery(db: Queryable, viewer: Viewer, typed: string): Promise<WordQuery> {
  const text = storable(typed);
  const usual = unrelaxed(text);
  const strict = new WordQuery(text, [asTyped], [completed]);
  const words = strict.terms.flatMap((term) => term.words);
  const unfinished = [completed, transliteratedAndCompleted];
  const exact = [asTyped, transliterated];
  // Whole words are tried first, because the index finds a common word much sooner than all words that start with it.
  const whole = new WordQuery(text, [asTyped], []);
  if (words.length === 0 || (await findsAny(db, viewer, whole, strict))) return usual;

  const typos = await typoCorrections(db, words, (word) => [word]);
  const forgiving = new WordQuery(text, exact, [...unfinished, typos], true);
  if (await findsAny(db, viewer, forgiving)) return forgiving;
  return new WordQuery(
    text,
    exact,
    [...unfinished, typos, await typoCorrections(db, words, transliterations)],
    true,
  );
}
