import type { Sql } from '../../database/database';
import { groupBy, unique } from '../../values/collections';
import { plainText } from '../../values/html';
import {
  differsByOneTypo,
  formsOf,
  Mark,
  mayBeMeant,
  mayBeMistyped,
  wordsIn,
} from '../../values/search-words';
import { fold } from '../../values/text';

export async function learnWords(sql: Sql, words: Iterable<string>): Promise<void> {
  const worthKnowing = [...words].filter(mayBeMeant);
  if (worthKnowing.length === 0) return;
  await sql.rows(
    `INSERT INTO search_word (word, backwards) SELECT given, reverse(given) FROM unnest($1::text[]) given
     WHERE NOT EXISTS (SELECT FROM search_word WHERE word = given)`,
    [worthKnowing],
  );
}

// All that the records say or ever said, as JSON. It is more than was indexed, which does no harm.
const EVER_SAID = `SELECT DISTINCT jsonb_path_query(said, 'strict $.** ? (@.type() == "string")') #>> '{}' AS text FROM (
    SELECT to_jsonb(t) FROM search_text t WHERE record_id = ANY ($1::uuid[])
    UNION ALL SELECT to_jsonb(credited_as) FROM contribution WHERE record_id = ANY ($1::uuid[])
    UNION ALL SELECT changes FROM revision WHERE record_id = ANY ($1::uuid[])
  ) source (said)`;

/** Forgets the words of deleted records, now or in any earlier version, that no document has. Call before erasing them. */
export async function forgetWords(sql: Sql, ids: string[]): Promise<void> {
  const said = await sql.rows<{ text: string }>(EVER_SAID, [ids]);
  const texts = unique(said.flatMap(({ text }) => [text, plainText(text)]));
  const words = unique(texts.flatMap((text) => wordsIn(fold(text)))).flatMap(formsOf);
  // A writer who has found one of them known must commit first, so that its document is seen here.
  await sql.rows('LOCK TABLE search_word IN SHARE ROW EXCLUSIVE MODE');
  // Materialised, or the planner would bet on an early match and read the whole table when there is none.
  await sql.rows(
    `DELETE FROM search_word w WHERE word = ANY ($1::text[]) AND NOT EXISTS (
       WITH found AS MATERIALIZED (SELECT FROM search_document WHERE words @@ quote_literal(w.word)::tsquery)
       SELECT FROM found)`,
    [words.filter(mayBeMeant)],
  );
}

const startingWith = (column: string, start: string): string =>
  `SELECT word FROM search_word WHERE ${column} >= ${start} AND ${column} < ${start} || chr(1114111)`;

const isTransliterated = (word: string): boolean => word.startsWith(Mark.transliterated);

/** For each word, those that are one typo away. Such a word has the same first half, or the same second half. */
export async function wordsMeant(sql: Sql, typed: string[]): Promise<Map<string, string[]>> {
  const rows = await sql.rows<{ typed: string; word: string }>(
    `SELECT DISTINCT typed, word FROM unnest($1::text[]) typed, LATERAL (
       ${startingWith('word', 'left(typed, length(typed) / 2)')}
       UNION ALL ${startingWith('backwards', 'left(reverse(typed), (length(typed) - 1) / 2)')}
     ) near WHERE abs(length(word) - length(typed)) <= 1`,
    [typed.filter(mayBeMistyped)],
  );
  const near = rows.filter(
    (row) =>
      differsByOneTypo(row.typed, row.word) && isTransliterated(row.typed) === isTransliterated(row.word),
  );
  return new Map(
    [...groupBy(near, (row) => row.typed)].map(([word, all]) => [word, all.map((row) => row.word)]),
  );
}
