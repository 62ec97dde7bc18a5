// One statement for a tree of rows. Each row comes back as a JSON array, with an element for each of its parts.
import { type Entity, tableOf } from '../../database/tables';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import type { RecordKind } from '../../entities/records/record-values';
import { unique } from '../../values/collections';
import { errorCode } from '../../values/errors';
import { MEGABYTE } from '../../values/request-limits';
import { readableProperties, visibleProperties, type VisibleRows } from '../access/policy';
import type { Viewer } from '../access/viewer';
import { kinds } from '../records/kinds';
import { isAttachment } from '../relations/edges';
import type { Relation } from '../relations/relation';

/** A way from one row to others. At the root it has no key. */
export type Branch = Pick<Relation, 'to' | 'key' | 'seen'>;

interface Rows {
  is: 'first' | 'rows';
  branch: Branch;
  parts: Part[];
}

export type Part =
  | { is: 'property'; property: string }
  /** The row's place in its order. */
  | { is: 'place' }
  /** Other parts, as one array. */
  | { is: 'group'; parts: Part[] }
  /** The parts that go with the row's kind. */
  | { is: 'ofKind'; parts: Map<RecordKind, Part[]> }
  | Rows
  | { is: 'count'; branch: Branch };

/** What one request asks of a branch, as SQL on `t` and `p.key`. */
export interface Narrowing {
  conditions: string[];
  /** Those of the cursors, which a count leaves out. */
  window: string[];
  order: string[];
  downwards: boolean;
  limit?: number;
}

/** A subquery whose row the parts are taken from. */
interface Level {
  depth: number;
  entity: Entity;
  sortColumns: string[];
  /** The part that is read by a join. */
  joined?: Rows;
}

const MOST_ARGUMENTS = 100;
const LARGEST_TREE = 16 * MEGABYTE;
/** How many rows a list that has no pages is taken to have. */
const LONG_LIST = 100;
const DIVISION_BY_ZERO = '22012';
const BY_KEY: Narrowing = { conditions: ['t.id = p.key'], window: [], order: [], downwards: false };

const columnAt = ({ depth }: Level, property: string): string => `n${depth}."${property}"`;

const has = (entity: Entity, properties: string[]): boolean =>
  properties.every((property) => readableProperties(entity).has(property));

function propertiesFor(parts: Part[], entity: Entity): string[] {
  return parts.flatMap((part): string[] => {
    if (part.is === 'property') return [part.property];
    if (part.is === 'place') return [];
    if (part.is === 'group') return propertiesFor(part.parts, entity);
    if (part.is !== 'ofKind') return part.branch.key;
    const wanted = [...part.parts.values()].map((ofKind) => propertiesFor(ofKind, entity));
    return ['id', 'kind', ...wanted.filter((properties) => has(entity, properties)).flat()];
  });
}

/**
 * Whether a part leads from an attachment to the record at its other end. A join with that record then also does
 * the policy's check of it.
 */
function leadsToEnd(entity: Entity, part: Part): part is Rows {
  if (part.is !== 'first' || part.branch.seen !== 'id' || !isAttachment(entity)) return false;
  return tableOf(entity).columns.some(
    ({ property, nullable }) => property === part.branch.key[0] && !nullable,
  );
}

function source(
  { key }: Branch,
  { from, conditions }: VisibleRows,
  narrowed: string[],
  above: Level,
): string {
  const keys = key.map((property) => columnAt(above, property));
  const parent = keys.length > 1 ? `coalesce(${keys.join(', ')})` : (keys[0] ?? 'NULL::uuid');
  const all = [...conditions, ...narrowed].map((condition) => `(${condition})`).join(' AND ');
  return `FROM (SELECT ${parent} AS key) p, ${from} WHERE ${all || 'true'}`;
}

const hasLists = (parts: Part[]): boolean =>
  parts.some((part) =>
    part.is === 'ofKind'
      ? [...part.parts.values()].some(hasLists)
      : part.is === 'rows' || ('parts' in part && hasLists(part.parts)),
  );

/** Makes the statement fail at the first row that is larger, before lists of lists fill the memory of either side. */
const boundedTo = (bytes: number, rows: string): string =>
  `SELECT CASE WHEN pg_column_size(tree) <= ${Math.floor(bytes)} THEN tree ELSE to_json(1 / (0 * pg_column_size(tree))) END AS tree
   FROM (${rows} OFFSET 0) sized`;

export const isTreeTooLarge = (error: unknown): boolean => errorCode(error) === DIVISION_BY_ZERO;

class TreeWriter {
  constructor(
    private readonly viewer: Viewer,
    private readonly narrowings: Map<Branch, Narrowing>,
  ) {}

  array(parts: Part[], level: Level): string {
    const values = parts.map((part) => this.value(part, level));
    if (values.length <= MOST_ARGUMENTS) return `json_build_array(${values.join(', ')})`;
    return `to_json(ARRAY[${values.map((value) => `to_json(${value})`).join(', ')}])`;
  }

  private value(part: Part, level: Level): string {
    switch (part.is) {
      case 'property':
        return columnAt(level, part.property);
      case 'place':
        return `json_build_array(${level.sortColumns.join(', ')})`;
      case 'group':
        return this.array(part.parts, level);
      case 'ofKind': {
        const cases = [...part.parts].map(
          ([kind, parts]) => `WHEN '${kind}' THEN ${this.asKind(kind, parts, level)}`,
        );
        return `CASE ${columnAt(level, 'kind')} ${cases.join(' ')} END`;
      }
      case 'count': {
        const { to, seen } = part.branch;
        const rows = visibleProperties(this.viewer, to, [], [seen], true);
        return `(SELECT count(*) ${source(part.branch, rows, this.narrowing(part.branch).conditions, level)})`;
      }
      case 'first':
        return part === level.joined ? 'joined.tree' : `(${this.rows(part, level)})`;
      case 'rows':
        return `ARRAY(${hasLists(part.parts) ? this.boundedRows(part, level) : this.rows(part, level)})`;
    }
  }

  /** The table of a record's kind is read only for what the row at hand lacks. */
  private asKind(kind: RecordKind, parts: Part[], level: Level): string {
    if (has(level.entity, propertiesFor(parts, level.entity))) return this.array(parts, level);
    return `(${this.rows({ is: 'first', branch: { to: kinds[kind].entity, key: ['id'], seen: 'id' }, parts }, level)})`;
  }

  boundedRows(part: Rows, above: Level): string {
    const { limit = LONG_LIST } = this.narrowing(part.branch);
    return boundedTo(LARGEST_TREE / Math.max(limit, 1), this.rows(part, above));
  }

  private rows(part: Rows, above: Level): string {
    const { branch, parts } = part;
    const { conditions, window, order, downwards, limit } = this.narrowing(branch);
    const properties = unique(propertiesFor(parts, branch.to));
    // A foreign key vouches for the kind, so a record that is asked for no more than its label needs only the registry.
    const entity = branch.seen === 'id' && has(CatalogueRecord, properties) ? CatalogueRecord : branch.to;
    const joined = limit === undefined ? parts.find((inner) => leadsToEnd(entity, inner)) : undefined;
    const seen = part === above.joined ? [] : [branch.seen];
    const rows = visibleProperties(this.viewer, entity, properties, [...seen, ...(joined?.branch.key ?? [])]);

    const sortColumns = order.map((_, place) => `sort${place}`);
    const level = { depth: above.depth + 1, entity: branch.to, sortColumns, joined };
    const selected = [...rows.columns, ...order.map((sql, place) => `${sql} AS sort${place}`)];
    const sorted = sortColumns.map((column) => (downwards ? `${column} DESC` : column)).join(', ');
    const orderBy = sorted && `ORDER BY ${sorted}`;
    // The parts are worked out in an outer query, and so only for the rows of the page.
    return `SELECT ${this.array(parts, level)} AS tree FROM (
      SELECT ${selected.join(', ')} ${source(branch, rows, [...conditions, ...window], above)}
      ${limit === undefined ? '' : `${orderBy} LIMIT ${limit}`}
    ) n${level.depth} ${joined ? `, LATERAL (${this.rows(joined, level)}) joined` : ''} ${limit === 1 ? '' : orderBy}`;
  }

  private narrowing(branch: Branch): Narrowing {
    return this.narrowings.get(branch) ?? BY_KEY;
  }
}

export interface TreeStatement {
  text: string;
  /** It gives the rows of its only part one by one, which saves both sides copying a long text. */
  isOneList: boolean;
}

/** A branch that is not narrowed leads to the row whose id is its key. */
export function treeStatement(
  viewer: Viewer,
  parts: Part[],
  narrowings: Map<Branch, Narrowing>,
): TreeStatement {
  const [writer, root] = [
    new TreeWriter(viewer, narrowings),
    { depth: 0, entity: CatalogueRecord, sortColumns: [] },
  ];
  const [first] = parts;
  if (parts.length === 1 && first?.is === 'rows')
    return { text: writer.boundedRows(first, root), isOneList: true };
  return { text: boundedTo(LARGEST_TREE, `SELECT ${writer.array(parts, root)} AS tree`), isOneList: false };
}
