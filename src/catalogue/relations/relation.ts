// The types and common orders that relations are declared with. In the SQL of a declaration, `t` is the related row,
// `r` is that row's entry in the registry (the table `record`), and `p.key` is the key taken from the parent row. The
// access policy is added when the relation is read.
import { type Entity, tableOf } from '../../database/tables';

export interface SortKey {
  /** An SQL expression that is never null. The keys of an order must together be unique, so that cursors work. */
  sql: string;
  type: 'uuid' | 'text' | 'integer' | 'float8';
  /** Replaces `sql` when the order is descending. */
  whenDescending?: string;
}

/**
 * A named way from a row of `from` to rows of `to`. For example, the expressions of a work are
 *
 *     { from: Work, name: 'expressions', to: Expression, shape: 'connection', key: ['id'], where: 't.work_id = p.key' }
 */
export interface Relation {
  from: Entity;
  name: string;
  description: string;
  /** `CatalogueRecord` stands for a record of any kind. */
  to: Entity;
  /** A `list` is short and is returned whole. A `connection` can grow without bound, and is paged. */
  shape: 'one' | 'optional' | 'list' | 'connection';
  /** Properties of the parent row. The first that is not null becomes `p.key`. */
  key: string[];
  /** Defaults to `t.id = p.key`. Any other record that the condition passes through must be checked with `sees`. */
  where?: string | ((sees: (id: string) => string) => string);
  /** A join with a table that has at most one row for each related row. `where` may use it. */
  join?: string;
  /** For an order, keys with the same values that an index of the joined table serves. */
  indexedOrders?: Map<SortKey[], SortKey[]>;
  order?: SortKey[];
  /** The direction of `order`, unless the client chooses one. */
  descending?: boolean;
  /** Whether editors also get deleted records through this relation. */
  withDeleted?: boolean;
  /**
   * An optimisation: a property of the related row that holds the id of a record which is visible whenever the parent
   * row is, so that the policy need not check it. The value `id` also promises that a foreign key leads to the row.
   */
  knownVisible?: string;
}

/** Completes the declarations that give no `key`: they start from the parent row's id. */
export const keyedById = (declared: (Omit<Relation, 'key'> & { key?: string[] })[]): Relation[] =>
  declared.map((relation) => ({ key: ['id'], ...relation }));

export const BY_ID: SortKey[] = [{ sql: 't.id', type: 'uuid' }];
export const BY_ORDINAL: SortKey[] = [{ sql: 't.ordinal', type: 'integer' }];
export const IN_ARCHIVAL_ORDER: SortKey[] = [{ sql: 't.order_key', type: 'text' }, ...BY_ID];
export const BY_PATH: SortKey[] = [{ sql: 't.key', type: 'text' }];
export const BY_FILING_NAME: SortKey[] = [{ sql: 't.filing_key', type: 'text' }, ...BY_ID];
export const BY_NAME: SortKey[] = [{ sql: 't.name_key', type: 'text' }, ...BY_ID];

// Not by ordinal: a cursor would expose the ordinal, and its gaps would reveal hidden rows.
export const BY_OWNER: SortKey[] = [{ sql: 't.record_id', type: 'uuid' }];

/**
 * Orders by a timestamp, the latest first. Rows with the same timestamp stay in the order they were created, so that a
 * deleted work comes before the records that were deleted with it. Inverting the id's hex digits achieves that.
 */
export const latestFirst = (moment: string): { order: SortKey[]; descending: boolean } => ({
  order: [
    // In this form it can be indexed, as it is for changesets.
    { sql: `date_part('epoch', ${moment} AT TIME ZONE 'UTC')`, type: 'float8' },
    {
      sql: 't.id',
      whenDescending: `translate(t.id::text, '0123456789abcdef', 'fedcba9876543210')::uuid`,
      type: 'uuid',
    },
  ],
  descending: true,
});

export const MAX_INTEGER = 2 ** 31 - 1;

// The values that stand in for null. The indexes in the migrations repeat them, and must match to be used.
const EXTREMES = {
  text: ['chr(1114111)', `''`],
  integer: [MAX_INTEGER, -MAX_INTEGER],
  float8: ['1e300', '-1e300'],
} as const;

/** A sort key for a value that may be null. Rows without a value come last in both directions. */
export function nullsLast(sql: string, type: keyof typeof EXTREMES): SortKey {
  const [highest, lowest] = EXTREMES[type];
  return { sql: `coalesce(${sql}, ${highest})`, whenDescending: `coalesce(${sql}, ${lowest})`, type };
}

/** The sort keys to use for one direction. All keys then run the same way, so that one index serves the order. */
export function sortKeysFor(order: SortKey[], descending = false): SortKey[] {
  return order.map(({ sql, whenDescending = sql, type }) => ({
    sql: descending ? whenDescending : sql,
    type,
  }));
}

/** By the first year that a historical date may mean, then by its month and day. */
export const dateKeys = (date: string): SortKey[] => [
  nullsLast(`coalesce((${date}->>'earliestYear')::integer, (${date}->>'latestYear')::integer)`, 'integer'),
  { sql: `coalesce(substring(${date}->>'edtf' FROM '^.?[0-9]{4}-([0-9-]+)'), '') COLLATE "C"`, type: 'text' },
];

export const BY_DATE: SortKey[] = [...dateKeys('t.date'), ...BY_ID];

/** For an owned list whose rows are mere links, such as `TagLink`: leads straight to the linked rows, in list order. */
export function through(link: Entity, to: Entity): Pick<Relation, 'to' | 'where' | 'order'> {
  const [table, column] = [tableOf(link).name, `${tableOf(to).name}_id`];
  return {
    to,
    where: `t.id IN (SELECT ${column} FROM ${table} WHERE record_id = p.key)`,
    order: [
      { sql: `(SELECT ordinal FROM ${table} WHERE record_id = p.key AND ${column} = t.id)`, type: 'integer' },
    ],
  };
}

export const BY_POSITION: SortKey[] = [nullsLast('t.position', 'float8'), ...BY_OWNER];
