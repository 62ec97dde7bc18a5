// The sort keys for search results, which may be of any kind. Where a work has no key, that of its best-matching edition is used.
import { BY_ID, dateKeys, nullsLast, type SortKey } from '../relations/relation';
import { dayOf } from '../relations/subqueries';
import type { SearchOrder } from './request';

const own = (table: string, column: string): string => `(SELECT ${column} FROM ${table} WHERE id = t.id)`;
const ofEdition = (column: string): string =>
  `(SELECT ${column} FROM manifestation WHERE id = hit.edition_id)`;
const firstOf = (...values: string[]): SortKey =>
  nullsLast(`coalesce(${values.join(', ')}) COLLATE "C"`, 'text');

const TITLES = [
  own('work', 'filing_title'),
  ofEdition('filing_title'),
  own('archival_unit', 'filing_title'),
  own('agent', 'filing_key'),
  own('series', 'name_key'),
];
const BY_TITLE = [firstOf(...TITLES), ...BY_ID];
const WITHIN_YEAR = dateKeys(`coalesce(${ofEdition('date')}, ${own('archival_unit', 'date')})`).slice(1);

/** The sibling keys from a unit's fonds down to it. Two U+0001 sort before anything that may continue a key. */
const PATH_IN_ARCHIVE = `(WITH RECURSIVE up (parent_id, path) AS (
    SELECT parent_id, order_key || chr(1) || chr(1) || id FROM archival_unit WHERE id = t.id
    UNION ALL SELECT u.parent_id, u.order_key || chr(1) || chr(1) || u.id || path FROM up JOIN archival_unit u ON u.id = up.parent_id
  ) SELECT path FROM up WHERE parent_id IS NULL)`;

export const HIT_ORDERS: Record<SearchOrder, SortKey[]> = {
  RELEVANCE: [{ sql: 'hit.rank', type: 'float8' }, ...BY_ID],
  SORT_KEY: [firstOf(ofEdition('order_key'), ...TITLES), ...BY_ID],
  TITLE: BY_TITLE,
  AUTHOR: [
    firstOf(own('work', 'filing_author'), ofEdition('filing_author'), own('agent', 'filing_key')),
    ...BY_TITLE,
  ],
  DATE: [nullsLast('hit.year', 'integer'), ...WITHIN_YEAR, ...BY_ID],
  ADDED: [firstOf(ofEdition('added_day'), dayOf('t.created_at')), ...BY_ID],
  FINDING_AID: [firstOf(PATH_IN_ARCHIVE), ...BY_TITLE],
};
