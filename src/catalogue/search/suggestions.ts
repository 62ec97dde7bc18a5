// The few best matches for a picker or a search box. A search ranks every match, so its time grows with the catalogue.
// This ranks only the first matches that it finds, and looks first where the best are likely to be.
import type { Parameters } from '../../database/database';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { ARCHIVAL_KINDS } from '../../entities/records/record-values';
import { KINDS_WITH_OWN_INDEX } from '../../entities/records/search-document';
import { storable } from '../../values/text';
import { sees, seesDocument } from '../access/policy';
import type { Viewer } from '../access/viewer';
import { countOf } from '../reading/paging';
import type { Listing } from '../reading/reader';
import type { KindWith } from '../records/kinds';
import { HIT_ORDERS } from './orders';
import { editionBonus, scoreOf } from './scoring';
import { unrelaxed, wholeWordsOf } from './word-query';

export const MOST_RANKED = 100;
export const MOST_SUGGESTED = 8;

const MOST_COUNTED = 100;

type SearchableKind = KindWith<'isSearchResult'>;

/** Each row is searched apart. Manifestations are left out, because they would repeat the titles of their works. */
const KINDS_FOR_READERS: SearchableKind[][] = [['Work'], ['Agent'], ['Series'], [...ARCHIVAL_KINDS]];

export function listingOfSuggestions(viewer: Viewer, text: string, kind?: SearchableKind | null): Listing {
  const words = unrelaxed(storable(text));
  const candidates = (kinds: SearchableKind[], parameters: Parameters): string => {
    // Unless it is materialised, the planner bets on early matches, and reads the whole table for a word that only other kinds have.
    const planning = !kind || KINDS_WITH_OWN_INDEX.includes(kind) ? 'MATERIALIZED' : '';
    const tries = [
      words.isWholeTitle(parameters),
      kind ? wholeWordsOf(words).condition(parameters) : words.matchesByTitle(parameters),
      words.condition(parameters),
    ].map(
      (condition) => `(WITH found AS ${planning} (
        SELECT record_id, words, title_length FROM search_document d
        WHERE d.kind IN ('${kinds.join("', '")}') AND ${seesDocument(viewer, 'd')} AND ${condition}
      ) SELECT * FROM found LIMIT ${MOST_RANKED})`,
    );
    return `(${tries.join(' UNION ALL ')} LIMIT ${MOST_RANKED})`;
  };
  const linked = countOf(
    `FROM (
      SELECT m.id FROM expression e JOIN manifestation m ON m.expression_id = e.id WHERE e.work_id = d.record_id
      UNION ALL SELECT record_id FROM credited_record WHERE agent_id = d.record_id
    ) linked WHERE ${sees(viewer, 'linked.id')}`,
    MOST_COUNTED,
  );
  // A few letters say little about a title, so a work's editions count for more than in a search, and so do
  // the records that credit an agent.
  const popularity = kind ? '0' : `3 * (${editionBonus(linked)})`;
  return {
    to: CatalogueRecord,
    order: HIT_ORDERS.RELEVANCE,
    conditions: () => [String(words.terms.length > 0)],
    joined: {
      columns: [],
      join: (parameters) => `JOIN (
        SELECT DISTINCT record_id AS id, -(${scoreOf(words, parameters)} + ${popularity}) AS rank
        FROM (${(kind ? [[kind]] : KINDS_FOR_READERS).map((kinds) => candidates(kinds, parameters)).join(' UNION ALL ')}) d
        ORDER BY rank, id LIMIT ${MOST_SUGGESTED}
      ) hit ON hit.id = t.id`,
    },
  };
}
