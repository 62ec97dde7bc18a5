// Removes the pending blobs that no file will claim: see pending-blobs.ts.
import { readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Database } from '../../database/database';
import { Lock } from '../../database/locks';
import { processHasExitedSql } from '../../database/presence';
import type { PendingBlob } from '../../entities/files/pending-blob';
import { StoreFault } from '../../storage/file-store';
import { openStores, stagingDirectory, storeAt } from './stores';

export type Location = Pick<PendingBlob, 'storeId' | 'storageKey'>;

/** The values for $1 and $2 in `IS_AT_LOCATIONS`. */
export const locationColumns = (locations: Location[]): string[][] => [
  locations.map(({ storeId }) => storeId),
  locations.map(({ storageKey }) => storageKey),
];
export const IS_AT_LOCATIONS = '(store_id, storage_key) IN (SELECT * FROM unnest($1::uuid[], $2::text[]))';
export const LOCATION_COLUMNS = 'store_id AS "storeId", storage_key AS "storageKey"';

/** While a backup runs, it may still need the blobs that files have released. Then only `unclaimed` blobs are removed. */
async function removeReleased(database: Database, unclaimed: Location[]): Promise<void> {
  await database.transaction(async (db) => {
    const released = await db.rows<Location & { storePath: string | null; hasStore: boolean }>(
      `SELECT ${LOCATION_COLUMNS}, store_path AS "storePath", store_id IN (SELECT id FROM store) AS "hasStore"
       FROM loose_bytes WHERE writer IS NULL AND (${IS_AT_LOCATIONS} OR pg_try_advisory_xact_lock_shared(${Lock.releasedBytes}))
       FOR UPDATE SKIP LOCKED`,
      locationColumns(unclaimed),
    );
    if (released.length === 0) return;
    const storeOf = await openStores(database, db);
    const removed: Location[] = [];
    const unreachable = new Set<string>();
    for (const bytes of released) {
      if (unreachable.has(bytes.storeId)) continue;
      try {
        if (bytes.storePath) await storeAt(database, bytes.storePath).remove(bytes.storageKey);
        else if (bytes.hasStore) await storeOf(bytes.storeId).remove(bytes.storageKey);
        removed.push(bytes);
      } catch (error) {
        // The blob stays pending, and the next clean-up tries again.
        if (error instanceof StoreFault && error.isOutage) unreachable.add(bytes.storeId);
      }
    }
    await db.rows(`DELETE FROM loose_bytes WHERE ${IS_AT_LOCATIONS}`, locationColumns(removed));
  });
}

/** Removes the local staging files of uploads to a bucket whose rows are gone, as after a clean-up on another machine. */
async function removeStrayStaged(database: Database): Promise<void> {
  const directory = stagingDirectory(database);
  const names = await readdir(directory).catch(() => []);
  const ours = names.filter((name) => /^[\da-f-]{36}(\.[a-z\d]+)?$/.test(name));
  if (ours.length === 0) return;
  const strays = await database.rows<{ name: string }>(
    `SELECT unnest($1::text[]) AS name EXCEPT SELECT split_part(storage_key, '/', -1) FROM loose_bytes`,
    [ours],
  );
  for (const { name } of strays) await rm(path.join(directory, name)).catch(() => undefined);
}

/** Removes the pending blobs that no live process is writing, on this machine or any other. */
export async function cleanUpPendingBlobs(database: Database, unclaimed: Location[] = []): Promise<void> {
  // Committed before anything is removed, so that a writer which had only lost its connection can no longer claim them.
  const abandoned = await database.rows<Location>(
    `UPDATE loose_bytes SET writer = NULL WHERE (store_id, storage_key) IN (
       SELECT store_id, storage_key FROM loose_bytes WHERE ${processHasExitedSql('writer')} FOR UPDATE SKIP LOCKED
     ) RETURNING ${LOCATION_COLUMNS}`,
  );
  await removeReleased(database, [...unclaimed, ...abandoned]);
  await removeStrayStaged(database);
}
