// One statement for a tree of rows. Each row comes back as a JSON array, with an element for each of its parts.
import type { Entity } from '../../database/tables';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import type { RecordKind } from '../../entities/records/record-values';
import { unique } from '../../values/collections';
import { readableProperties, visibleProperties } from '../access/policy';
import type { Viewer } from '../access/viewer';
import { kinds } from '../records/kinds';
import type { Relation } from '../relations/relation';

/** A way from one row to others. At the root it has no key. */
export type Branch = Pick<Relation, 'to' | 'key' | 'seen'>;

export type Part =
  | { is: 'property'; property: string }
  /** The row's place in its order. */
  | { is: 'place' }
  /** Other parts, as one array. */
  | { is: 'group'; parts: Part[] }
  /** The parts that go with the row's kind. */
  | { is: 'ofKind'; parts: Map<RecordKind, Part[]> }
  | { is: 'first' | 'rows'; branch: Branch; parts: Part[] }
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
}

const MOST_ARGUMENTS = 100;
const ANY_RECORD: Narrowing = { conditions: ['t.id = p.key'], window: [], order: [], downwards: false };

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

class TreeStatement {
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
        const { conditions } = this.narrowing(part.branch);
        return `(SELECT count(*) ${this.source(part.branch, [], conditions, level).source})`;
      }
      case 'first':
        return `(${this.rows(part.branch, part.parts, { ...this.narrowing(part.branch), limit: 1 }, level)})`;
      case 'rows':
        return `ARRAY(${this.rows(part.branch, part.parts, this.narrowing(part.branch), level)})`;
    }
  }

  /** The table of a record's kind is read only for what the row at hand lacks. */
  private asKind(kind: RecordKind, parts: Part[], level: Level): string {
    if (has(level.entity, propertiesFor(parts, level.entity))) return this.array(parts, level);
    return `(${this.rows({ to: kinds[kind].entity, key: ['id'], seen: 'id' }, parts, ANY_RECORD, level)})`;
  }

  private rows(branch: Branch, parts: Part[], narrowing: Narrowing, above: Level): string {
    const { conditions, window, order, downwards, limit } = narrowing;
    const properties = unique(propertiesFor(parts, branch.to));
    const { columns, source } = this.source(branch, properties, [...conditions, ...window], above);
    const sortColumns = order.map((_, place) => `sort${place}`);
    const level = { depth: above.depth + 1, entity: branch.to, sortColumns };
    const selected = [...columns, ...order.map((sql, place) => `${sql} AS sort${place}`)];
    const sorted = sortColumns.map((column) => (downwards ? `${column} DESC` : column)).join(', ');
    const orderBy = sorted && `ORDER BY ${sorted}`;
    // The parts are worked out in an outer query, and so only for the rows of the page.
    return `SELECT ${this.array(parts, level)} FROM (
      SELECT ${selected.join(', ')} ${source} ${orderBy} ${limit === undefined ? '' : `LIMIT ${limit}`}
    ) n${level.depth} ${orderBy}`;
  }

  private source(
    { to, key, seen }: Branch,
    properties: string[],
    narrowed: string[],
    above: Level,
  ): { columns: string[]; source: string } {
    // A foreign key vouches for the kind, so a record that is asked for no more than its label needs only the registry.
    const entity = seen === 'id' && has(CatalogueRecord, properties) ? CatalogueRecord : to;
    const { columns, from, conditions } = visibleProperties(this.viewer, entity, properties, seen);
    const keys = key.map((property) => columnAt(above, property));
    const parent = keys.length > 1 ? `coalesce(${keys.join(', ')})` : (keys[0] ?? 'NULL::uuid');
    const all = [...conditions, ...narrowed].map((condition) => `(${condition})`).join(' AND ');
    return { columns, source: `FROM (SELECT ${parent} AS key) p, ${from} WHERE ${all || 'true'}` };
  }

  private narrowing(branch: Branch): Narrowing {
    return this.narrowings.get(branch) ?? ANY_RECORD;
  }
}

/** Its one row has the array of `parts` as `tree`. A branch that is not narrowed leads to the row whose id is its key. */
export function treeStatement(viewer: Viewer, parts: Part[], narrowings: Map<Branch, Narrowing>): string {
  const root = { depth: 0, entity: CatalogueRecord, sortColumns: [] };
  return `SELECT ${new TreeStatement(viewer, narrowings).array(parts, root)} AS tree`;
}
