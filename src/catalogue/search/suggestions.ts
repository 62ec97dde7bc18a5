// The few best matches for a picker. A search ranks every match, so its time grows with the catalogue. This ranks only
// the first matches that it finds, and looks first where the best are likely to be.
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { KINDS_WITH_OWN_INDEX } from '../../entities/records/search-document';
import { storable } from '../../values/text';
import { seesDocument } from '../access/policy';
import type { Viewer } from '../access/viewer';
import type { Listing } from '../reading/reader';
import type { KindWith } from '../records/kinds';
import { HIT_ORDERS } from './orders';
import { asTyped, unrelaxed, WordQuery } from './word-query';

export const MOST_RANKED = 100;
export const MOST_SUGGESTED = 8;

export function listingOfSuggestions(
  viewer: Viewer,
  text: string,
  kind: KindWith<'isSearchResult'>,
): Listing {
  const words = unrelaxed(storable(text));
  const wholeWords = new WordQuery(words.text, [asTyped], []);
  // Unless it is materialised, the planner bets on early matches, and reads the whole table for a word that only other kinds have.
  const planning = KINDS_WITH_OWN_INDEX.includes(kind) ? 'MATERIALIZED' : '';
  return {
    to: CatalogueRecord,
    order: HIT_ORDERS.RELEVANCE,
    conditions: () => [String(words.terms.length > 0)],
    joined: {
      columns: [],
      join: (parameters) => {
        const tries = [
          words.isWholeTitle(parameters),
          wholeWords.condition(parameters),
          words.condition(parameters),
        ].map(
          (condition) => `(WITH found AS ${planning} (
            SELECT record_id, words, title_length FROM search_document d WHERE d.kind = '${kind}' AND ${seesDocument(viewer, 'd')} AND ${condition}
          ) SELECT * FROM found LIMIT ${MOST_RANKED})`,
        );
        return `JOIN (
          SELECT DISTINCT record_id AS id, -(${words.score(parameters)}) AS rank
          FROM (${tries.join(' UNION ALL ')} LIMIT ${MOST_RANKED}) d ORDER BY rank, id LIMIT ${MOST_SUGGESTED}
        ) hit ON hit.id = t.id`;
      },
    },
  };
}
