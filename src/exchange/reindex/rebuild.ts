// Starts rebuilds of derived data and runs them to their end, while others read and write. `batch.ts` has the method.
import { setTimeout as sleep } from 'node:timers/promises';
import { refreshDuplicateCandidates } from '../../catalogue/duplicates/refresh';
import type { Database } from '../../database/database';
import { sql, type SqlFragment } from '../../database/sql';
import { isLockTimeout } from '../../database/failures';
import { WriteConnection } from '../../database/write-connection';
import type { DerivedDataName, DerivedDataVersion } from '../../entities/records/derived-data-version';
import { quoted } from '../../values/text';
import { PASSES, REBUILD_BATCH_SIZE, rebuildNextBatch, runningVersions, selectUnfinished } from './batch';
import { DERIVED_DATA, DERIVED_DATA_NAMES } from './derived-data';

const RETRY_MS = 200;

export interface RebuildOptions {
  /** The types of data to rebuild. All, if left out. */
  only?: DerivedDataName[];
  /** Stops the rebuild after the current batch. A later call continues it. */
  signal?: AbortSignal;
  /** Called once, if there is work to do. `what` is a phrase such as "search words and sort keys". */
  onStart?: (what: string, isResumed: boolean) => void;
  /** `share` runs from 0 to 1. `isWaiting` means that an import, an editor or another rebuild holds a lock. */
  onProgress?: (share: number, isWaiting: boolean) => void;
  /** Called with a message for each record that keeps an old key. */
  onConflict?: (message: string) => void;
}

export interface RebuildResult {
  what: string;
  records: number;
}

/** Starts a rebuild of the data whose row `stored` meets `shouldStart`, and then runs all unfinished rebuilds. */
async function rebuild(
  database: Database,
  shouldStart: SqlFragment,
  { only = DERIVED_DATA_NAMES, signal, onStart, onProgress, onConflict }: RebuildOptions,
): Promise<RebuildResult | undefined> {
  await database.transaction((db) =>
    db.rows(sql`
      UPDATE derived_data_version stored
      SET version = running.version, pass = 1, last_record_id = NULL, records_done = 0
      FROM ${runningVersions(only)} WHERE stored.name = running.name AND (${shouldStart})`),
  );
  const unfinished = await database.rows<DerivedDataVersion>(selectUnfinished(only));
  if (!unfinished[0]) return undefined;
  const labels = only
    .filter((name) => unfinished.some((row) => row.name === name))
    .map((name) => DERIVED_DATA[name].label);
  const what = new Intl.ListFormat('en-GB').format(labels);
  let { recordsDone } = unfinished[0];
  onStart?.(what, recordsDone > 0);

  const [{ records } = { records: 0 }] = await database.transaction((db) =>
    db.rows<{ records: number }>(sql`SELECT count(*) AS records FROM record`),
  );
  const share = (): number => Math.min(recordsDone / (PASSES * records), 1);
  // A full batch may never get all its locks while editors are busy, so it shrinks after a failure and then grows again.
  let batchSize = REBUILD_BATCH_SIZE;
  while (!signal?.aborted) {
    try {
      const batch = await database.transaction((_, runner) =>
        WriteConnection.during(runner, (db) => rebuildNextBatch(db, only, batchSize)),
      );
      if (!batch) return { what, records };
      for (const { kind, label, recordId } of batch.conflicts)
        onConflict?.(
          `${kind} ${quoted(label)} (${recordId}) keeps an old key, because its name, code, title or identifier now counts as equal to another. Change or remove one of the two.`,
        );
      ({ recordsDone } = batch);
      batchSize = Math.min(batchSize * 2, REBUILD_BATCH_SIZE);
      onProgress?.(share(), false);
    } catch (error) {
      if (!isLockTimeout(error)) throw error;
      batchSize = Math.ceil(batchSize / 4);
      onProgress?.(share(), true);
      await sleep(RETRY_MS);
    }
  }
  return undefined;
}

/**
 * Rebuilds all derived data, whatever its version, and then the duplicate candidates. An unfinished rebuild is continued,
 * not started again.
 */
export async function rebuildAll(
  database: Database,
  options: RebuildOptions = {},
): Promise<RebuildResult | undefined> {
  const result = await rebuild(
    database,
    sql`stored.pass IS NULL OR stored.version <> running.version`,
    options,
  );
  await refreshDuplicateCandidates(database, { signal: options.signal });
  return result;
}

/**
 * Rebuilds the data that an earlier version of the rules built, and finishes any unfinished rebuild. Resolves to undefined
 * if there was nothing to do, or if it was stopped. Data of a later version is left alone, or an old and a new server
 * on one database would keep undoing each other's work.
 *
 * Call it outside any transaction: it waits for imports to end.
 *
 * @example
 * await rebuildOutdated(database, { only: ['matchKeys'] });
 */
export async function rebuildOutdated(
  database: Database,
  options: RebuildOptions = {},
): Promise<RebuildResult | undefined> {
  // The migrations give a new catalogue the versions of the first release, although it has nothing to rebuild.
  await database.rows(sql`
    UPDATE derived_data_version stored SET version = running.version FROM ${runningVersions(DERIVED_DATA_NAMES)}
    WHERE stored.name = running.name AND stored.version < running.version AND NOT EXISTS (SELECT FROM changeset)`);
  return rebuild(database, sql`stored.version < running.version`, options);
}
