// One batch of a rebuild. A rebuild makes two passes over all records, in the order of their ids:
//
//   pass 1  what follows from a record's own state, such as an agent's filing key and search text
//   pass 2  what draws on other records, such as the filing author and search document of that agent's works
//
// Each batch is one transaction, which also moves the position in `derived_data_version` on. So a rebuild that is
// killed continues after its last batch, and processes that rebuild at the same time never repeat each other's work.
import { outdateDuplicateCandidates } from '../../catalogue/duplicates/refresh';
import { lockFilingSources } from '../../catalogue/library/filing-facts';
import { type KeyConflict, rebuildOwnColumns } from '../../catalogue/reindexing/own-columns';
import { Lock } from '../../database/locks';
import { raw, sql, type SqlFragment } from '../../database/sql';
import { idList, lockRecords } from '../../catalogue/writing/record-locks';
import type { WriteConnection } from '../../database/write-connection';
import type { DerivedDataName, DerivedDataVersion } from '../../entities/records/derived-data-version';
import type { RecordKind } from '../../entities/records/record-values';
import { idsOf } from '../../values/ids';
import { DERIVED_DATA } from './derived-data';

export const PASSES = 2;

/** Small enough that an editor who needs one of the batch's records hardly notices the wait. */
export const REBUILD_BATCH_SIZE = 500;

/**
 * Below the second after which PostgreSQL looks for deadlocks. A batch that waits this long for a writer's lock gives
 * up its own locks and is tried again, so that the writer is not aborted.
 */
const LOCK_TIMEOUT = '500ms';

/** A table `running (name, version)` of the versions in this release. */
export const runningVersions = (names: DerivedDataName[]): SqlFragment =>
  sql`unnest(${names}::text[], ${names.map((name) => DERIVED_DATA[name].version)}::integer[]) running (name, version)`;

/** The unfinished rebuilds that this release can continue, with the least advanced first. */
export const selectUnfinished = (names: DerivedDataName[]): SqlFragment => sql`
  SELECT name, version, pass, last_record_id AS "lastRecordId", records_done AS "recordsDone"
  FROM derived_data_version WHERE pass IS NOT NULL AND (name, version) IN (SELECT * FROM ${runningVersions(names)})
  ORDER BY pass, last_record_id NULLS FIRST, name`;

async function runSecondPass(
  db: WriteConnection,
  names: DerivedDataName[],
  records: { id: string; kind: RecordKind }[],
): Promise<void> {
  for (const { kind, rebuild } of names.flatMap((name) => DERIVED_DATA[name].steps)) {
    const ids = idsOf(records.filter((record) => !kind || record.kind === kind));
    if (ids.length > 0) await rebuild(db, ids);
  }
}

/** Does the next batch of the unfinished rebuilds among `names`. Resolves to undefined if all are finished. */
export async function rebuildNextBatch(
  db: WriteConnection,
  names: DerivedDataName[],
  batchSize: number,
): Promise<{ recordsDone: number; conflicts: KeyConflict[] } | undefined> {
  await db.rows(sql`SELECT set_config('lock_timeout', ${LOCK_TIMEOUT}, true)`);
  await db.rows(sql`SELECT FROM derived_data_version ORDER BY name FOR UPDATE`);
  const unfinished = await db.rows<DerivedDataVersion>(selectUnfinished(names));
  if (!unfinished[0]) return undefined;
  // No batch runs during an import, which would otherwise commit records built from keys that have changed since.
  await db.rows(sql`SELECT pg_advisory_xact_lock_shared(${raw(Lock.imports)})`);

  const { pass, lastRecordId } = unfinished[0];
  const due = unfinished
    .filter((other) => other.pass === pass && other.lastRecordId === lastRecordId)
    .map(({ name }) => name);
  const records = await db.rows<{ id: string; kind: RecordKind }>(sql`
    SELECT id, kind FROM record WHERE ${lastRecordId ? sql`id > ${lastRecordId}` : sql`true`}
    ORDER BY id LIMIT ${raw(String(batchSize))}`);
  // Duplicate candidates are found by the keys that a rebuild changes, and a rebuild leaves nothing in the change log.
  if (pass === PASSES && records.length < batchSize) await outdateDuplicateCandidates(db);
  if (pass === 2) await lockFilingSources(db, idsOf(records));
  await lockRecords(db, idList(idsOf(records)), 'change');
  const conflicts = pass === 1 ? await rebuildOwnColumns(db, idsOf(records)) : [];
  if (pass === 2) await runSecondPass(db, due, records);

  const recordsDone = unfinished[0].recordsDone + records.length;
  const position =
    records.length === batchSize
      ? sql`last_record_id = ${records.at(-1)?.id}, records_done = ${recordsDone}`
      : pass === 1
        ? sql`pass = 2, last_record_id = NULL, records_done = ${recordsDone}`
        : sql`pass = NULL, last_record_id = NULL, records_done = 0`;
  await db.rows(sql`UPDATE derived_data_version SET ${position} WHERE name = ANY (${due}::text[])`);
  return { recordsDone, conflicts };
}
