import { readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Database } from '../../database/database';
import { Lock } from '../../database/locks';
import { hasGone } from '../../database/presence';
import type { LooseBytes } from '../../entities/files/loose-bytes';
import { StoreFault } from '../../storage/file-store';
import { openStores, stagingDirectory, storeAt } from './stores';

export type Location = Pick<LooseBytes, 'storeId' | 'storageKey'>;

export const locationColumns = (locations: Location[]): string[][] => [
  locations.map(({ storeId }) => storeId),
  locations.map(({ storageKey }) => storageKey),
];
export const AMONG = '(store_id, storage_key) IN (SELECT * FROM unnest($1::uuid[], $2::text[]))';
export const LOCATION = 'store_id AS "storeId", storage_key AS "storageKey"';

/** A backup that is under way may still need what a file has let go of, but not what no file ever had. */
async function removeReleased(database: Database, unclaimed: Location[]): Promise<void> {
  await database.transaction(async (sql) => {
    const released = await sql.rows<Location & { storePath: string | null; hasStore: boolean }>(
      `SELECT ${LOCATION}, store_path AS "storePath", store_id IN (SELECT id FROM store) AS "hasStore"
       FROM loose_bytes WHERE writer IS NULL AND (${AMONG} OR pg_try_advisory_xact_lock_shared(${Lock.releasedBytes}))
       FOR UPDATE SKIP LOCKED`,
      locationColumns(unclaimed),
    );
    if (released.length === 0) return;
    const storeOf = await openStores(database, sql);
    const removed: Location[] = [];
    const unreachable = new Set<string>();
    for (const bytes of released) {
      if (unreachable.has(bytes.storeId)) continue;
      try {
        if (bytes.storePath) await storeAt(database, bytes.storePath).remove(bytes.storageKey);
        else if (bytes.hasStore) await storeOf(bytes.storeId).remove(bytes.storageKey);
        removed.push(bytes);
      } catch (error) {
        // A store that refuses today is tried again by the next sweep.
        if (error instanceof StoreFault && error.isOutage) unreachable.add(bytes.storeId);
      }
    }
    await sql.rows(`DELETE FROM loose_bytes WHERE ${AMONG}`, locationColumns(removed));
  });
}

/** What was on its way to a bucket lies on one machine, and a sweep on another may have taken its row. */
async function removeStrayStaged(database: Database): Promise<void> {
  const directory = stagingDirectory(database);
  const names = await readdir(directory).catch(() => []);
  const ours = names.filter((name) => /^[\da-f-]{36}(\.[a-z\d]+)?$/.test(name));
  if (ours.length === 0) return;
  const strays = await database.rows<{ name: string }>(
    `SELECT unnest($1::text[]) AS name EXCEPT SELECT split_part(storage_key, '/', 2) FROM loose_bytes`,
    [ours],
  );
  for (const { name } of strays) await rm(path.join(directory, name)).catch(() => undefined);
}

/** Removes the loose bytes that nobody is still writing, on whichever machine. */
export async function sweepLooseBytes(database: Database, unclaimed: Location[] = []): Promise<void> {
  // Committed before anything is removed, so that a writer who was only cut off can no longer claim them.
  const abandoned = await database.rows<Location>(
    `UPDATE loose_bytes SET writer = NULL WHERE (store_id, storage_key) IN (
       SELECT store_id, storage_key FROM loose_bytes WHERE ${hasGone('writer')} FOR UPDATE SKIP LOCKED
     ) RETURNING ${LOCATION}`,
  );
  await removeReleased(database, [...unclaimed, ...abandoned]);
  await removeStrayStaged(database);
}
