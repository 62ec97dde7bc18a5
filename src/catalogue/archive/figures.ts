// Counts of the items in the archive and of their current files, by group. They include hidden ones.
import type { Queryable } from '../../database/database';
import { raw, sql, type SqlFragment } from '../../database/sql';

export enum FigureGrouping {
  FONDS = 'FONDS',
  ITEM_TYPE = 'ITEM_TYPE',
  MEDIA_TYPE = 'MEDIA_TYPE',
  YEAR = 'YEAR',
  DEPOSIT_YEAR = 'DEPOSIT_YEAR',
}

export interface Figures {
  key: string | null;
  label: string | null;
  itemCount: number;
  fileCount: number;
  size: number;
  durationSeconds: number;
}

const BY_FONDS = sql`
  SELECT u.id AS key, r.label, coalesce(item_count, 0) AS "itemCount", coalesce(file_count, 0) AS "fileCount",
    coalesce(size, 0) AS size, coalesce(duration_seconds, 0)::float8 AS "durationSeconds"
  FROM archival_unit u JOIN record r USING (id) LEFT JOIN unit_totals ON unit_id = u.id AND audience = 'EDITORS'
  WHERE u.parent_id IS NULL AND u.level = 'Fonds' AND r.deleted_at IS NULL ORDER BY u.order_key`;

/** `key` and `label` are expressions on the item `u`, its type, its file `f` and that file's registry entry. */
const ofItems = (key: string, label = key): SqlFragment => sql`
  SELECT (${raw(key)})::text AS key, (${raw(label)})::text AS label, count(*) AS "itemCount", count(f.id) AS "fileCount",
    coalesce(sum(f.size), 0)::bigint AS size, coalesce(sum(f.duration_seconds), 0) AS "durationSeconds"
  FROM archival_unit u JOIN record r USING (id) LEFT JOIN item_type type ON type.id = u.type_id
    LEFT JOIN (file f JOIN record deposit ON deposit.id = f.id AND deposit.deleted_at IS NULL) ON f.id = u.file_id
  WHERE u.level = 'Item' AND u.code IS NOT NULL AND r.deleted_at IS NULL
  GROUP BY ${raw(key)}, ${raw(label)} ORDER BY ${raw(label)}`;

const STATEMENTS: Record<FigureGrouping, SqlFragment> = {
  FONDS: BY_FONDS,
  ITEM_TYPE: ofItems('type.id', 'type.name'),
  MEDIA_TYPE: ofItems(`split_part(f.media_type, '/', 1)`),
  YEAR: ofItems(`coalesce(u.date ->> 'earliestYear', u.date ->> 'latestYear')::integer`),
  DEPOSIT_YEAR: ofItems(`extract(year FROM deposit.created_at AT TIME ZONE 'UTC')`),
};

export const loadFigures = (db: Queryable, by: FigureGrouping): Promise<Figures[]> =>
  db.rows<Figures>(STATEMENTS[by]);
