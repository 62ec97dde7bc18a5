// What the latest check of each file has found. `verifying/files.ts` makes the checks.
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { File } from '../../entities/files/file';
import { FileCondition } from '../../entities/files/file-check';
import { StoreType } from '../../entities/files/store';
import type { Listing } from '../reading/reader';
import { BY_ID } from '../relations/relation';

const IS_DAMAGED = `condition <> '${FileCondition.INTACT}'`;

/** A file in an indexed directory that a newer one has replaced is the user's to remove, and is no fault. */
const IS_NOT_SUPERSEDED = `NOT EXISTS (
  SELECT FROM store s, archival_unit u
  WHERE s.id = t.store_id AND s.store_type = '${StoreType.INDEXED}' AND u.id = t.item_id AND u.file_id <> t.id)`;

export const DAMAGED_FILES: Listing = {
  to: File,
  order: BY_ID,
  conditions: () => [`t.id IN (SELECT id FROM file_check WHERE ${IS_DAMAGED})`, IS_NOT_SUPERSEDED],
};

export interface FixitySummary {
  fileCount: number;
  uncheckedCount: number;
  lastCheckedAt: Date | null;
}

export async function loadFixitySummary(db: Queryable): Promise<FixitySummary> {
  const [summary] = await db.rows<FixitySummary>(sql`
    SELECT count(*) AS "fileCount", count(*) - count(checked_at) AS "uncheckedCount", max(checked_at) AS "lastCheckedAt"
    FROM file LEFT JOIN file_check USING (id)`);
  return summary as FixitySummary;
}
