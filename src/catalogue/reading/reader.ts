import { Parameters, type Sql } from '../../database/database';
import type { Entity } from '../../database/tables';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import type { RecordKind } from '../../entities/records/record-values';
import { groupBy, present, unique } from '../../values/collections';
import { sees, visibleRows } from '../access/policy';
import type { Viewer } from '../access/viewer';
import { missingFields } from '../library/expectations';
import { kinds } from '../records/kinds';
import { directed, type SortKey } from '../relations/relation';
import { unitsUnder } from '../relations/subqueries';
import { type Window, windowConditions } from './paging';
import type { TreeStatement } from './tree';

export type Row = Record<string, unknown>;

/** Some rows of one entity in an order, perhaps depending on a parent's key. */
export interface Listing {
  to: Entity;
  order: SortKey[];
  descending?: boolean;
  conditions: (parameters: Parameters, viewer: Viewer) => string[];
  /** Another table that the order may use, and the columns that it adds to each row. */
  joined?: { join: (parameters: Parameters) => string; columns: string[] };
}

export type Totals = Record<
  'corpusCount' | 'collectionCount' | 'itemCount' | 'fileCount' | 'size' | 'durationSeconds',
  number
>;

/** The key of a listing that has no parent. */
export const NO_PARENT = '00000000-0000-0000-0000-000000000000';

/** Reads what one viewer may see. Each method sends one statement for all its keys. */
export class Reader {
  constructor(
    private readonly sql: Sql,
    private readonly viewer: Viewer,
  ) {}

  async byIds(entity: Entity, ids: readonly string[]): Promise<Map<unknown, Row>> {
    const { columns, from, conditions } = visibleRows(this.viewer, entity);
    const statement = `SELECT ${columns.join(', ')} FROM ${from} WHERE t.id = ANY ($1::uuid[]) AND ${conditions.join(' AND ')}`;
    const rows = await this.whole(entity, await this.sql.rows<Row>(statement, [ids]));
    return new Map(rows.map((row) => [row.id, row]));
  }

  /**
   * With a window, a key gets one row more than the page holds if there are more, and in the direction of travel.
   * It stops at `most` rows in all, whichever they are.
   */
  async byParents(
    listing: Listing,
    keys: readonly string[],
    window?: Window,
    most?: number,
  ): Promise<Map<unknown, Row[]>> {
    const parameters = new Parameters();
    const { columns, source } = this.source(listing, parameters, window);
    const sortColumns = directed(listing.order, listing.descending).map(
      ({ sql }, place) => `${sql} AS sort${place}`,
    );
    const downwards = Boolean(window?.backwards) !== Boolean(listing.descending);
    const order = listing.order.map((_, place) => `sort${place}${downwards ? ' DESC' : ''}`).join(', ');
    const limit = window ? `LIMIT ${window.size + 1}` : '';
    const rows = await this.sql.rows<Row>(
      `SELECT * FROM (
         SELECT p.key AS "parentKey", found.* FROM unnest(${parameters.add(keys, 'uuid[]')}) p (key),
         LATERAL (SELECT ${[...columns, ...sortColumns].join(', ')} ${source} ORDER BY ${order} ${limit}) found
         LIMIT ${parameters.add(most ?? null, 'bigint')}
       ) found ORDER BY ${order}`,
      parameters.values,
    );
    return groupBy(await this.whole(listing.to, rows), (row) => row.parentKey);
  }

  /** Runs what `treeStatement` made for this viewer. */
  async tree({ text, isOneList }: TreeStatement, values: unknown[]): Promise<unknown[]> {
    const trees = (await this.sql.rows<{ tree: unknown[] }>(text, values)).map(({ tree }) => tree);
    return isOneList ? [trees] : (trees[0] ?? []);
  }

  /** The ids of the whole of a listing that has no parent, in order. */
  async ids(listing: Listing): Promise<string[]> {
    const parameters = new Parameters();
    const { source } = this.source(listing, parameters);
    const order = directed(listing.order, listing.descending)
      .map(({ sql }) => (listing.descending ? `${sql} DESC` : sql))
      .join(', ');
    const rows = await this.sql.rows<{ id: string }>(
      `SELECT t.id ${source} ORDER BY ${order}`,
      parameters.values,
    );
    return rows.map(({ id }) => id);
  }

  async counts(listing: Listing, keys: readonly string[]): Promise<Map<string, number>> {
    const parameters = new Parameters();
    const { source } = this.source(listing, parameters);
    const rows = await this.sql.rows<{ key: string; count: number }>(
      `SELECT p.key, (SELECT count(*)::integer ${source}) AS count FROM unnest(${parameters.add(keys, 'uuid[]')}) p (key)`,
      parameters.values,
    );
    return new Map(rows.map(({ key, count }) => [key, count]));
  }

  async totals(unitIds: readonly string[]): Promise<Map<string, Totals>> {
    const count = (level: string): string => `count(*) FILTER (WHERE u.level = '${level}' AND u.id <> p.key)`;
    const rows = await this.sql.rows<Totals & { key: string }>(
      `SELECT p.key, totals.* FROM unnest($1::uuid[]) p (key), LATERAL (
         SELECT ${count('Corpus')} AS "corpusCount", ${count('Collection')} AS "collectionCount", ${count('Item')} AS "itemCount",
           count(f.id) AS "fileCount", coalesce(sum(f.size), 0)::bigint AS size,
           round(coalesce(sum(f.duration_seconds), 0)::numeric, 3)::float8 AS "durationSeconds"
         FROM archival_unit u LEFT JOIN file f ON f.id = u.file_id AND ${sees(this.viewer, 'f.id')}
         WHERE u.id = ANY (p.key || ARRAY${unitsUnder('SELECT p.key')}) AND ${sees(this.viewer, 'u.id')}
       ) totals`,
      [unitIds],
    );
    return new Map(rows.map((row) => [row.key, row]));
  }

  /** For each manifestation, the fields that its type expects and it lacks. */
  async missingFields(ids: readonly string[]): Promise<Map<string, string[]>> {
    const rows = await this.sql.rows<{ id: string; fields: string[] }>(
      `SELECT t.id, ${missingFields(this.viewer)} AS fields FROM manifestation t WHERE t.id = ANY ($1::uuid[])`,
      [ids],
    );
    return new Map(rows.map(({ id, fields }) => [id, fields]));
  }

  private source(
    listing: Listing,
    parameters: Parameters,
    window?: Window,
  ): { columns: string[]; source: string } {
    const { columns, from, conditions } = visibleRows(this.viewer, listing.to);
    const all = [
      ...conditions,
      ...listing.conditions(parameters, this.viewer),
      ...(window
        ? windowConditions(
            window,
            directed(listing.order, listing.descending),
            parameters,
            listing.descending,
          )
        : []),
    ];
    return {
      columns: [...columns, ...(listing.joined?.columns ?? [])],
      source: `FROM ${from} ${listing.joined?.join(parameters) ?? ''} WHERE ${all.map((condition) => `(${condition})`).join(' AND ')}`,
    };
  }

  /** Records of mixed kinds are found in the registry, then filled in with one statement for each kind. */
  private async whole(entity: Entity, rows: Row[]): Promise<Row[]> {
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
