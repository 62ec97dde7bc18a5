// The orders that a client can choose with `orderBy`. Cursors expose sort keys, so a key may hold only public data
// about other records.
import { WorkForm } from '../../values/works';
import { sees } from '../access/policy';
import { NOBODY } from '../access/viewer';
import {
  BY_DATE,
  BY_FILING_NAME,
  BY_ID,
  BY_NAME,
  BY_OWNER,
  BY_PATH,
  BY_POSITION,
  nullsLast,
  type SortKey,
} from '../relations/relation';
import { MANIFESTATION_LANGUAGE } from '../relations/subqueries';

export type OrderName =
  | 'SORT_KEY'
  | 'TITLE'
  | 'AUTHOR'
  | 'DATE'
  | 'ADDED'
  | 'NAME'
  | 'CODE'
  | 'PATH'
  | 'SIZE'
  | 'LABEL'
  | 'LANGUAGE'
  | 'POSITION'
  | 'NUMBER'
  | 'FORM';
export type Orders = Partial<Record<OrderName, SortKey[]>>;

const byText = (sql: string): SortKey[] => [{ sql, type: 'text' }, ...BY_ID];
const alphabetically = (column: string): SortKey[] => byText(`lower(${column}) COLLATE "C"`);

const BY_TITLE = [nullsLast('t.filing_title', 'text'), ...BY_ID];

const commonOrders = { TITLE: BY_TITLE, DATE: BY_DATE, ADDED: BY_ID } satisfies Orders;

const byLanguage = (language: string): SortKey[] => [
  nullsLast(`${language} COLLATE "C"`, 'text'),
  ...BY_DATE,
];

export const expressionOrders = { ...commonOrders, LANGUAGE: byLanguage('t.language') } satisfies Orders;

const authoredOrders = {
  ...commonOrders,
  AUTHOR: [nullsLast('t.filing_author', 'text'), ...BY_TITLE],
} satisfies Orders;

const ofFirstSeries = (
  column: string,
): string => `(SELECT ${column} FROM series_membership l JOIN series s ON s.id = l.series_id
  WHERE l.record_id = t.id AND ${sees(NOBODY, 's.id')} ORDER BY l.ordinal LIMIT 1)`;

export const workOrders = {
  ...authoredOrders,
  FORM: [
    { sql: `array_position('{${Object.values(WorkForm).join()}}', t.form)`, type: 'integer' },
    nullsLast(ofFirstSeries('s.name_key || s.id'), 'text'),
    nullsLast(ofFirstSeries('l.position'), 'float8'),
    ...BY_DATE,
  ],
} satisfies Orders;

export const manifestationOrders = {
  ...authoredOrders,
  SORT_KEY: byText('t.order_key'),
  ADDED: byText('t.added_day'),
  LANGUAGE: byLanguage(MANIFESTATION_LANGUAGE),
} satisfies Orders;

export const unitOrders = {
  ...commonOrders,
  CODE: [nullsLast('t.filing_code', 'text'), ...BY_ID],
} satisfies Orders;

export const membershipOrders = {
  POSITION: BY_POSITION,
  NUMBER: [
    nullsLast(`substring(t.number FROM '[0-9]{1,15}')::float8`, 'float8'),
    nullsLast('t.number COLLATE "C"', 'text'),
    ...BY_OWNER,
  ],
} satisfies Orders;

export const agentOrders = { NAME: BY_FILING_NAME, ADDED: BY_ID } satisfies Orders;

/** For an entity with a `nameKey`. */
export const nameKeyOrders = { NAME: BY_NAME, ADDED: BY_ID } satisfies Orders;

/** For an entity that has a `name` but no `nameKey`. */
export const nameOrders = { NAME: alphabetically('t.name'), ADDED: BY_ID } satisfies Orders;

export const fileOrders = {
  ...nameOrders,
  SIZE: [{ sql: 't.size::float8', type: 'float8' }, ...BY_ID],
} satisfies Orders;

// Terms cannot be ordered by id, which would reveal that a hidden record used a term first.
export const termOrders = {
  PATH: BY_PATH,
  NAME: [{ sql: `regexp_replace(t.key, '^.*: ', '')`, type: 'text' }, ...BY_PATH],
} satisfies Orders;

export const recordOrders = { LABEL: alphabetically('t.label'), ADDED: BY_ID } satisfies Orders;
