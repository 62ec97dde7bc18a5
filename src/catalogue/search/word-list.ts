// Keeps the list of all indexed words, `search_word`, and finds in it the other inflections of a word and the words that
// a mistyped one may mean. The list has the words of hidden records too, so what it gives may only be searched for.
import type { Queryable } from '../../database/database';
import { groupBy, remembered, unique } from '../../values/collections';
import { plainText } from '../../values/html';
import {
  differsByOneTypo,
  foldForSearch,
  formsOf,
  Mark,
  mayBeMeant,
  mayBeMistyped,
  wordsIn,
} from '../../values/search-words';
import { fold } from '../../values/text';
import { stemmersFor, stemOf } from './stemmers';
import type { WordForm } from '../../values/word-expansions';

/** Collects the words of a batch of documents. */
export class WordsSeen {
  private readonly byStemmer = new Map<string | undefined, Set<string>>();

  add(word: string, stemmer?: string): void {
    remembered(this.byStemmer, stemmer, () => new Set<string>()).add(word);
  }

  async addToWordList(db: Queryable): Promise<void> {
    const rows = [...this.byStemmer].flatMap(([stemmer, words]) =>
      [...words].filter(mayBeMeant).map((word) => ({ word, stemmer })),
    );
    if (rows.length === 0) return;
    await db.rows(
      `INSERT INTO search_word (word, backwards, stemmer, stem)
       SELECT word, reverse(word), stemmer, ${stemOf('word', 'stemmer')}
       FROM unnest($1::text[], $2::text[]) given (word, stemmer) WHERE NOT EXISTS (
         SELECT FROM search_word w WHERE w.word = given.word AND w.stemmer IS NOT DISTINCT FROM given.stemmer)`,
      [rows.map(({ word }) => word), rows.map(({ stemmer }) => stemmer ?? null)],
    );
  }
}

// Every string in the records' present and earlier versions. That is more than was indexed, which does no harm.
const SELECT_ALL_TEXTS = `SELECT DISTINCT jsonb_path_query(said, 'strict $.** ? (@.type() == "string")') #>> '{}' AS text FROM (
    SELECT to_jsonb(t) FROM search_text t WHERE record_id = ANY ($1::uuid[])
    UNION ALL SELECT to_jsonb(credited_as) FROM contribution WHERE record_id = ANY ($1::uuid[])
    UNION ALL SELECT changes FROM revision WHERE record_id = ANY ($1::uuid[])
  ) source (said)`;

/** Removes from the list the words that only these deleted records have or had. Call before erasing the records. */
export async function forgetWords(db: Queryable, ids: string[]): Promise<void> {
  const said = await db.rows<{ text: string }>(SELECT_ALL_TEXTS, [ids]);
  const texts = unique(said.flatMap(({ text }) => [text, plainText(text)]));
  // Earlier releases listed the words of `fold`.
  const words = unique(texts.flatMap((text) => wordsIn(`${foldForSearch(text)} ${fold(text)}`))).flatMap(
    formsOf,
  );
  // Another writer may be indexing one of these words, and have found it in the list. The lock waits for its commit.
  await db.rows('LOCK TABLE search_word IN SHARE ROW EXCLUSIVE MODE');
  // Materialised, or the planner would bet on an early match and read the whole table when there is none.
  await db.rows(
    `DELETE FROM search_word w WHERE word = ANY ($1::text[]) AND NOT EXISTS (
       WITH found AS MATERIALIZED (SELECT FROM search_document WHERE words @@ quote_literal(w.word)::tsquery)
       SELECT FROM found)`,
    [words.filter(mayBeMeant)],
  );
}

const startingWith = (column: string, start: string): string =>
  `SELECT word FROM search_word WHERE ${column} >= ${start} AND ${column} < ${start} || chr(1114111)`;

const isTransliterated = (word: string): boolean => word.startsWith(Mark.transliterated);

/** For each typed word, the listed words that are one typo away. Those share its first or its second half, which the indexes find. */
export async function correctionsFor(db: Queryable, typed: string[]): Promise<Map<string, WordForm[]>> {
  const rows = await db.rows<{ typed: string; word: string }>(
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
  return groupBy(near, (row) => row.typed);
}

/** A verb of Finnish or Turkish has hundreds of forms, and each one slows the search. The shortest are the commonest. */
const MOST_INFLECTIONS = 60;

/** For each typed word, the other listed words that have its stem. Every stemmer is tried, since a query has no language. */
export async function inflectionsOf(db: Queryable, typed: string[]): Promise<Map<string, WordForm[]>> {
  const tries = typed
    .filter(mayBeMeant)
    .flatMap((word) => stemmersFor(word).map((stemmer) => ({ word, stemmer })));
  if (tries.length === 0) return new Map();
  const rows = await db.rows<WordForm & { typed: string }>(
    `SELECT typed, given.stemmer, word FROM unnest($1::text[], $2::text[]) given (typed, stemmer), LATERAL (
       SELECT word FROM search_word w
       WHERE w.stem = ${stemOf('typed', 'given.stemmer')} AND w.stemmer = given.stemmer AND word <> typed
       GROUP BY word ORDER BY length(word), word LIMIT ${MOST_INFLECTIONS}
     ) inflected`,
    [tries.map(({ word }) => word), tries.map(({ stemmer }) => stemmer)],
  );
  return groupBy(rows, (row) => row.typed);
}
