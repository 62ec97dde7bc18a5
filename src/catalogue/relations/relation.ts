// The SQL in a declaration calls the row that it reaches `t`, that row's registry entry `r`,
// and the key that it starts from `p.key`. The access policy is added to it when it is read.
import { type Entity, tableOf } from '../../database/tables';

export interface SortKey {
  /** Never null. The keys of an order, taken together, are unique. */
  sql: string;
  type: 'uuid' | 'text' | 'integer' | 'float8';
  /** What is compared instead when the order is descending. */
  whenDescending?: string;
}

/** One way to walk from a row to others. */
export interface Relation {
  from: Entity;
  name: string;
  description: string;
  /** `CatalogueRecord` reaches a record of any kind. */
  to: Entity;
  /** A `list` is short and comes whole. A `connection` can grow without bound, and is paged. */
  shape: 'one' | 'optional' | 'list' | 'connection';
  /** The first of these properties that is set is the key. */
  key: string[];
  /** Without it, the key is the id of the row that is reached. A record on the way must pass `sees`. */
  where?: string | ((sees: (id: string) => string) => string);
  order?: SortKey[];
  /** The direction of `order`, unless the client chooses one. */
  descending?: boolean;
  /** For an editor, it also reaches what is deleted. */
  withDeleted?: boolean;
  /**
   * The property of a reached row that names a record which whoever sees the starting row sees too, so that it need
   * not be checked. `id` also says that a foreign key leads there.
   */
  seen?: string;
}

export const BY_ID: SortKey[] = [{ sql: 't.id', type: 'uuid' }];
export const BY_ORDINAL: SortKey[] = [{ sql: 't.ordinal', type: 'integer' }];
export const IN_ARCHIVAL_ORDER: SortKey[] = [{ sql: 't.order_key', type: 'text' }, ...BY_ID];
export const BY_PATH: SortKey[] = [{ sql: 't.key', type: 'text' }];
export const BY_FILING_NAME: SortKey[] = [{ sql: 't.filing_key', type: 'text' }, ...BY_ID];
export const BY_NAME: SortKey[] = [{ sql: 't.name_key', type: 'text' }, ...BY_ID];

// Not by ordinal, which a cursor would carry, and which counts the hidden rows too.
export const BY_OWNER: SortKey[] = [{ sql: 't.record_id', type: 'uuid' }];

/** The rows of one moment stay in the order they were made, so a deleted work precedes what went with it. */
export const latestFirst = (moment: string): { order: SortKey[]; descending: boolean } => ({
  order: [
    { sql: `extract(epoch FROM ${moment})::float8`, type: 'float8' },
    {
      sql: 't.id',
      whenDescending: `translate(t.id::text, '0123456789abcdef', 'fedcba9876543210')::uuid`,
      type: 'uuid',
    },
  ],
  descending: true,
});

export const LAST = 2 ** 31 - 1;

// The indexes of the migrations repeat these.
const EXTREMES = {
  text: ['chr(1114111)', `''`],
  integer: [LAST, -LAST],
  float8: ['1e300', '-1e300'],
} as const;

/** A key that may be null. The rows that lack it come last in both directions. */
export function nullsLast(sql: string, type: keyof typeof EXTREMES): SortKey {
  const [highest, lowest] = EXTREMES[type];
  return { sql: `coalesce(${sql}, ${highest})`, whenDescending: `coalesce(${sql}, ${lowest})`, type };
}

/** The keys to compare in one direction. All of them then run that way, so that one index serves. */
export function directed(order: SortKey[], descending = false): SortKey[] {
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

/** A list whose rows only point somewhere gives what they point at. */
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
