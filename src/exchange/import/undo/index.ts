// Takes an import run back as a whole, and spares what people or later runs have done since. What the run updated
// gets its earlier values again, and what it created is deleted. Both go in batches, in one transaction.
import type { Viewer } from '../../../catalogue/access/viewer';
import { type BeforeCommit, write } from '../../../catalogue/write';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { Database, Queryable } from '../../../database/database';
import { sql } from '../../../database/sql';
import { ChangeOrigin } from '../../../entities/history/changeset';
import { Refusal, RefusalCode } from '../../../values/errors';
import { isId } from '../../../values/ids';
import { hideWhatRunPublished } from '../commit/uncited-records';
import { deleteUnusedRecords } from '../commit/unused-records';
import { BATCH_RECORDS } from '../read/record-spool';
import { revertUpdates } from './revert-updates';
import { RunRecords } from './run-records';
import type { Spared } from './spared';

export interface UndoReport {
  deleted: number;
  reverted: number;
  spared: Spared[];
}

export interface UndoOptions {
  /** The most records in one batch. The default suits real imports. */
  batchSize?: number;
  /** Gets the number of the run's records that are done, and the number of all. */
  onProgress?: (done: number, total: number) => void;
  beforeCommit?: BeforeCommit<UndoReport>;
}

/** Whether the run was undone before. */
async function requireRun(db: Queryable, runId: string): Promise<boolean> {
  const [run] = isId(runId)
    ? await db.rows<{ isUndone: boolean }>(
        sql`SELECT undone_at IS NOT NULL AS "isUndone" FROM import_run WHERE id = ${runId}`,
      )
    : [];
  if (!run) throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No import run has this id.');
  return run.isUndone;
}

async function undo(
  unitOfWork: UnitOfWork,
  runId: string,
  onProgress: UndoOptions['onProgress'],
): Promise<UndoReport> {
  const { db, batchSize } = unitOfWork;
  const isRepeat = await requireRun(db, runId);
  const records = await RunRecords.lock(db, runId, batchSize);
  const report: UndoReport = { deleted: 0, reverted: 0, spared: await records.spareChangedSince() };
  let done = 0;
  const endBatch = async (ids: string[]): Promise<void> => {
    await unitOfWork.endBatch();
    onProgress?.((done += ids.length), records.count);
  };

  // Undoing a run again deletes what was spared the first time and is free now. Its updates are already taken back.
  const restoredIds: string[][] = [];
  if (!isRepeat)
    for await (const ids of records.updated()) {
      const result = await revertUpdates(unitOfWork, runId, ids);
      report.reverted += result.revertedCount;
      report.spared = report.spared.concat(result.spared);
      restoredIds.push(result.restoredIds);
      await endBatch(ids);
    }

  report.spared = report.spared.concat(await records.spareInUse(report.spared));
  for await (const ids of records.toDelete()) {
    for (const draft of await unitOfWork.open(ids)) draft.set({ deleted: true });
    report.deleted += ids.length;
    await endBatch(ids);
  }
  if (isRepeat && report.deleted === 0)
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['id'],
      'This import run has been undone already. Whatever that spared is still edited or in use.',
    );

  // A work or an agent may have been restored for a record that was then spared, and is not needed after all.
  for (const ids of restoredIds) await deleteUnusedRecords(unitOfWork, ids);
  await hideWhatRunPublished(unitOfWork, runId);
  await db.rows(sql`DELETE FROM source_file WHERE changeset_id = ${runId}`);
  await db.rows(sql`UPDATE import_run SET undone_at = coalesce(undone_at, now()) WHERE id = ${runId}`);
  return report;
}

export function undoImportRun(
  database: Database,
  viewer: Viewer,
  runId: string,
  { batchSize = BATCH_RECORDS, onProgress, beforeCommit }: UndoOptions = {},
): Promise<UndoReport> {
  const longWrite = 'undoing of an import';
  return write(
    database,
    { viewer, origin: ChangeOrigin.UNDO, batchSize, longWrite, beforeCommit },
    (unitOfWork) => undo(unitOfWork, runId, onProgress),
  );
}
