import type { Sql } from '../../database/database';
import { groupBy } from '../../values/collections';
import { differsByOneTypo, Mark, mayBeMeant, mayBeMistyped } from '../../values/search-words';

export async function learnWords(sql: Sql, words: Iterable<string>): Promise<void> {
  const worthKnowing = [...words].filter(mayBeMeant);
  if (worthKnowing.length === 0) return;
  await sql.rows(
    `INSERT INTO search_word (word, backwards) SELECT given, reverse(given) FROM unnest($1::text[]) given
     WHERE NOT EXISTS (SELECT FROM search_word WHERE word = given)`,
    [worthKnowing],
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
