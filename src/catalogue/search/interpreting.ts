import { Parameters, type Sql } from '../../database/database';
import { unique } from '../../values/collections';
import { invalid } from '../../values/errors';
import { storable } from '../../values/text';
import { seesDocument } from '../access/policy';
import type { Viewer } from '../access/viewer';
import { wordsMeant } from './typos';
import {
  asTyped,
  completed,
  type Reading,
  transliterated,
  transliteratedAndCompleted,
  transliterations,
  WordQuery,
} from './word-query';

const MOST_WORDS = 100;

/** A query is only tried if those before it find nothing. */
async function findsAny(sql: Sql, viewer: Viewer, ...queries: WordQuery[]): Promise<boolean> {
  const parameters = new Parameters();
  // Materialised, or the planner would bet on an early match and read the whole table when there is none.
  const tries = queries.map(
    (query) => `EXISTS (
      WITH found AS MATERIALIZED (SELECT FROM search_document d WHERE ${query.condition(parameters)} AND ${seesDocument(viewer, 'd')})
      SELECT FROM found)`,
  );
  const found = await sql.rows(
    `SELECT WHERE CASE ${tries.map((one) => `WHEN ${one} THEN true`).join(' ')} END`,
    parameters.values,
  );
  return found.length > 0;
}

async function mended(sql: Sql, words: string[], spellingsOf: (word: string) => string[]): Promise<Reading> {
  const meant = await wordsMeant(sql, unique(words.flatMap(spellingsOf)));
  return (word) =>
    unique(spellingsOf(word).flatMap((spelling) => meant.get(spelling) ?? [])).map((near) => ({
      word: near,
    }));
}

/** The strictest reading of a query that finds anything for this viewer, whatever the filters then leave. */
export async function interpret(sql: Sql, viewer: Viewer, typed: string): Promise<WordQuery> {
  const text = storable(typed);
  const exact = new WordQuery(text, [asTyped], [completed]);
  const words = exact.terms.flatMap((term) => term.words);
  if (words.length > MOST_WORDS) throw invalid('query', `A query may have ${MOST_WORDS} words at most.`);
  const unfinished = [completed, transliteratedAndCompleted];
  const sure = [asTyped, transliterated];
  // The index finds a common word much sooner than all that starts with it.
  const whole = new WordQuery(text, [asTyped], []);
  if (words.length === 0 || (await findsAny(sql, viewer, whole, exact)))
    return new WordQuery(text, sure, unfinished);

  const typos = await mended(sql, words, (word) => [word]);
  const forgiving = new WordQuery(text, sure, [...unfinished, typos], true);
  if (await findsAny(sql, viewer, forgiving)) return forgiving;
  return new WordQuery(text, sure, [...unfinished, typos, await mended(sql, words, transliterations)], true);
}
