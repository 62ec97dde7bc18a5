import { Parameters, type Queryable } from '../../database/database';
import type { Entity } from '../../database/tables';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import type { RecordKind } from '../../entities/records/record-values';
import { groupBy, present, unique } from '../../values/collections';
import { sees, visibleRows } from '../access/policy';
import { isEditor, type Viewer } from '../access/viewer';
import { missingFields } from './expected-fields';
import { kinds } from '../records/kinds';
import { type Relation, sortKeysFor, type SortKey } from '../relations/relation';
import { countOf, type PageWindow, windowConditions } from './paging';
import type { TreeStatement } from './tree';

export type Row = Record<string, unknown>;

/**
 * Describes an ordered list of rows of one entity, such as "all works" or "the expressions of a work". Its SQL calls
 * the listed row `t` and the parent's key `p.key`. The access policy is added when the listing is read.
 */
export interface Listing {
  to: Entity;
  order: SortKey[];
  indexedOrders?: Relation['indexedOrders'];
  descending?: boolean;
  conditions: (parameters: Parameters, viewer: Viewer) => string[];
  /** An extra join that the order may use, and the columns that it adds to each row. */
  joined?: { join: (parameters: Parameters) => string; columns: string[] };
}

export type Totals = Record<
  'childCount' | 'corpusCount' | 'collectionCount' | 'itemCount' | 'fileCount' | 'size' | 'durationSeconds',
  number
>;

export interface Group {
  values: (string | null)[];
  count: number;
}

/** The parent key to read a top-level listing with. */
export const NO_PARENT = '00000000-0000-0000-0000-000000000000';

/** The clauses that read the rows of a listing which a viewer may see, between the window's cursors. */
export function clausesOf(
  viewer: Viewer,
  listing: Listing,
  parameters: Parameters,
  window?: PageWindow,
): { columns: string[]; from: string; where: string } {
  const { columns, from, conditions } = visibleRows(viewer, listing.to);
  const order = sortKeysFor(listing.order, listing.descending);
  const all = [
    ...conditions,
    ...listing.conditions(parameters, viewer),
    ...(window ? windowConditions(window, order, parameters, listing.descending) : []),
  ];
  return {
    columns: [...columns, ...(listing.joined?.columns ?? [])],
    from: `${from} ${listing.joined?.join(parameters) ?? ''}`,
    where: all.map((condition) => `(${condition})`).join(' AND '),
  };
}

/**
 * Reads the rows that one viewer may see. Each method takes many keys and sends one statement for all of them, so that
 * a DataLoader can batch through it.
 *
 *     const works = await new Reader(db, viewer).byIds(Work, ids);
 */
export class Reader {
  constructor(
    private readonly db: Queryable,
    private readonly viewer: Viewer,
  ) {}

  async byIds(entity: Entity, ids: readonly string[]): Promise<Map<unknown, Row>> {
    const { columns, from, conditions } = visibleRows(this.viewer, entity);
    const statement = `SELECT ${columns.join(', ')} FROM ${from} WHERE t.id = ANY ($1::uuid[]) AND ${conditions.join(' AND ')}`;
    const rows = await this.withKindColumns(entity, await this.db.rows<Row>(statement, [ids]));
    return new Map(rows.map((row) => [row.id, row]));
  }

  /**
   * The rows of a listing for each parent key. With a window, the rows come in the direction of paging, and a parent
   * gets one row more than the page size if another page follows. `maxRows` caps the total over all parents, and cuts
   * off arbitrary rows.
   */
  async byParents(
    listing: Listing,
    keys: readonly string[],
    window?: PageWindow,
    maxRows?: number,
  ): Promise<Map<unknown, Row[]>> {
    const parameters = new Parameters();
    const { columns, source } = this.source(listing, parameters, window);
    const sortColumns = sortKeysFor(listing.order, listing.descending).map(
      ({ sql }, index) => `${sql} AS sort${index}`,
    );
    const isDescending = Boolean(window?.backwards) !== Boolean(listing.descending);
    const order = listing.order.map((_, index) => `sort${index}${isDescending ? ' DESC' : ''}`).join(', ');
    const limit = window ? `LIMIT ${window.size + 1}` : '';
    const rows = await this.db.rows<Row>(
      `SELECT * FROM (
         SELECT p.key AS "parentKey", found.* FROM unnest(${parameters.add(keys, 'uuid[]')}) p (key),
         LATERAL (SELECT ${[...columns, ...sortColumns].join(', ')} ${source} ORDER BY ${order} ${limit}) found
         LIMIT ${parameters.add(maxRows ?? null, 'bigint')}
       ) found ORDER BY ${order}`,
      parameters.values,
    );
    return groupBy(await this.withKindColumns(listing.to, rows), (row) => row.parentKey);
  }

  /** Runs a statement that `treeStatement` built for this viewer. */
  async tree({ text, isOneList }: TreeStatement, values: unknown[]): Promise<unknown[]> {
    const trees = (await this.db.rows<{ tree: unknown[] }>(text, values)).map(({ tree }) => tree);
    return isOneList ? [trees] : (trees[0] ?? []);
  }

  /** The ids of all rows of a top-level listing, in order. */
  async ids(listing: Listing): Promise<string[]> {
    const parameters = new Parameters();
    const { source } = this.source(listing, parameters);
    const order = sortKeysFor(listing.order, listing.descending)
      .map(({ sql }) => (listing.descending ? `${sql} DESC` : sql))
      .join(', ');
    const rows = await this.db.rows<{ id: string }>(
      `SELECT t.id ${source} ORDER BY ${order}`,
      parameters.values,
    );
    return rows.map(({ id }) => id);
  }

  /** Counting stops at `limit`, if there is one. */
  async counts(listing: Listing, keys: readonly string[], limit?: number): Promise<Map<string, number>> {
    const parameters = new Parameters();
    const { source } = this.source(listing, parameters);
    const rows = await this.db.rows<{ key: string; count: number }>(
      `SELECT p.key, ${countOf(source, limit)}::integer AS count FROM unnest(${parameters.add(keys, 'uuid[]')}) p (key)`,
      parameters.values,
    );
    return new Map(rows.map(({ key, count }) => [key, count]));
  }

  /** For each parent key, how many rows share each combination of the SQL expressions in `by`. `maxRows` caps the total. */
  async groups(
    listing: Listing,
    keys: readonly string[],
    by: string[],
    maxRows: number,
  ): Promise<Map<unknown, Group[]>> {
    const parameters = new Parameters();
    const { source } = this.source(listing, parameters);
    const names = by.map((_, index) => `by${index}`);
    const rows = await this.db.rows<Group & { key: string }>(
      `SELECT p.key, ARRAY[${names.map((name) => `${name}::text`).join()}] AS values, count
       FROM unnest(${parameters.add(keys, 'uuid[]')}) p (key), LATERAL (
         SELECT *, count(*)::integer FROM (SELECT ${by.join()} ${source}) found (${names.join()}) GROUP BY ${names.join()}
       ) counted ORDER BY ${names.join()} LIMIT ${parameters.add(maxRows, 'bigint')}`,
      parameters.values,
    );
    return groupBy(rows, ({ key }) => key);
  }

  /** For each archival unit, the totals of the visible units and files under it. */
  async totals(unitIds: readonly string[]): Promise<Map<string, Totals>> {
    const count = (name: string): string => `coalesce(below.${name}_count, 0) AS "${name}Count"`;
    const rows = await this.db.rows<Totals & { key: string }>(
      `SELECT u.id AS key, ${['child', 'corpus', 'collection', 'item'].map(count).join(', ')},
         coalesce(below.file_count, 0) + (f.id IS NOT NULL)::integer AS "fileCount",
         coalesce(below.size, 0) + coalesce(f.size, 0) AS size,
         round(coalesce(below.duration_seconds, 0) + coalesce(f.duration_seconds::numeric, 0), 3)::float8 AS "durationSeconds"
       FROM archival_unit u LEFT JOIN file f ON f.id = u.file_id AND ${sees(this.viewer, 'f.id')}
       LEFT JOIN unit_totals below ON below.unit_id = u.id AND below.audience = '${isEditor(this.viewer) ? 'EDITORS' : 'PUBLIC'}'
       WHERE u.id = ANY ($1::uuid[])`,
      [unitIds],
    );
    return new Map(rows.map((row) => [row.key, row]));
  }

  /** For each manifestation, the fields that its type expects and it lacks. */
  async missingFields(ids: readonly string[]): Promise<Map<string, string[]>> {
    const rows = await this.db.rows<{ id: string; fields: string[] }>(
      `SELECT t.id, ${missingFields(this.viewer)} AS fields FROM manifestation t WHERE t.id = ANY ($1::uuid[])`,
      [ids],
    );
    return new Map(rows.map(({ id, fields }) => [id, fields]));
  }

  private source(
    listing: Listing,
    parameters: Parameters,
    window?: PageWindow,
  ): { columns: string[]; source: string } {
    const { columns, from, where } = clausesOf(this.viewer, listing, parameters, window);
    return { columns, source: `FROM ${from} WHERE ${where}` };
  }

  /**
   * A list of mixed kinds is read from the registry alone. This adds each kind's columns, with one statement per kind.
   */
  private async withKindColumns(entity: Entity, rows: Row[]): Promise<Row[]> {
    if (entity !== CatalogueRecord) return rows;
    const idsByKind = [...groupBy(rows, (row) => row.kind as RecordKind)];
    const found = await Promise.all(
      idsByKind.map(([kind, ofKind]) =>
        this.byIds(kinds[kind].entity, unique(ofKind.map((row) => row.id as string))),
      ),
    );
    const records = new Map(found.flatMap((byId) => [...byId]));
    return rows
      .map((row) => (records.has(row.id) ? { ...records.get(row.id), ...row } : undefined))
      .filter(present);
  }
}
