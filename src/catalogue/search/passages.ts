// The search inside files. Passages have an index of their own, so their words never change what `search` finds.
import { insertRows } from '../../database/bulk';
import type { Queryable } from '../../database/database';
import { Passage } from '../../entities/files/conversion';
import { foldForSearch } from '../../values/search-words';
import type { Listing } from '../reading/reader';
import { markedPassage, occurrenceFinder, type TextPart } from './marking';
import { anyOf, termQuery } from './term-query';
import { WordsSeen } from './word-list';
import { unrelaxed } from './word-query';
import { WordVector, WordWeight } from './word-vector';

export type NewPassage = Pick<Passage, 'fileId' | 'ordinal' | 'text'> & Partial<Passage>;

export function insertPassages(db: Queryable, passages: NewPassage[]): Promise<void> {
  // The words do not go into the list for corrections, which would then offer the misreadings of scans.
  const unlisted = new WordsSeen();
  const rows = passages.map((passage) => {
    const words = new WordVector(unlisted);
    words.addTexts(WordWeight.NOTE, [foldForSearch(passage.text)]);
    return { page: null, section: null, startSeconds: null, ...passage, words: words.toString() };
  });
  return insertRows(db, Passage, rows);
}

/** The passages of current files that match a query, file by file in the order of their deposit. */
export function passagesMatching(query: string): Listing {
  const { parsed, expansions, matching } = unrelaxed(query);
  const tsquery = [
    ...parsed.clauses.map((terms) => anyOf(terms.map((term) => termQuery(term, expansions)))),
    ...parsed.excluded.map((term) => `!${termQuery(term, matching.exact)}`),
  ].join(' & ');
  return {
    to: Passage,
    order: [
      { sql: 't.file_id', type: 'uuid' },
      { sql: 't.ordinal', type: 'integer' },
    ],
    conditions: (parameters) => [
      parsed.clauses.length > 0 ? `t.words @@ ${parameters.add(tsquery, 'tsquery')}` : 'false',
      'EXISTS (SELECT FROM archival_unit WHERE file_id = t.file_id)',
    ],
  };
}

/** The part of a text around the first word of a query. */
export function excerptOf(text: string, query: string): TextPart[] {
  const occurrences = occurrenceFinder(unrelaxed(query))(text);
  return markedPassage(text, occurrences, occurrences[0]?.start ?? 0);
}
