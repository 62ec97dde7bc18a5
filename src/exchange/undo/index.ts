// Takes a changeset back as a whole, be it an import run or an edit, and spares what has been done since. What it updated
// gets its earlier values again, and what it created is deleted. Both go in batches, in one transaction.
import type { Viewer } from '../../catalogue/access/viewer';
import { type BeforeCommit, write } from '../../catalogue/write';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { Database } from '../../database/database';
import { sql } from '../../database/sql';
import { ChangeOrigin } from '../../entities/history/changeset';
import { Refusal, RefusalCode } from '../../values/errors';
import { isId } from '../../values/ids';
import { undoTerms } from '../import/authorities/terms';
import { hideWhatRunPublished } from '../import/commit/uncited-records';
import { deleteUnusedRecords } from '../import/commit/unused-records';
import { BATCH_RECORDS } from '../import/read/record-spool';
import { hideNoLongerCited } from './no-longer-cited';
import { revertSpelling } from './revert-spelling';
import { revertUpdates } from './revert-updates';
import type { Spared } from './spared';
import { requireUndoable, type Undoable } from './undoable';
import { WrittenRecords } from './written-records';

export interface UndoReport {
  deleted: number;
  reverted: number;
  spared: Spared[];
}

export interface UndoOptions {
  /** The most records in one batch. The default suits real imports. */
  batchSize?: number;
  /** Gets the number of the changeset's records that are done, and the number of all. */
  onProgress?: (done: number, total: number) => void;
  beforeCommit?: BeforeCommit<UndoReport>;
}

/** Smaller than an import's, since each record of an edit is loaded with its history. */
const EDIT_BATCH_RECORDS = 5000;

const NOTHING_LEFT = {
  ofRun: 'This import run has been undone already. Whatever that spared is still edited or in use.',
  ofEdit: 'Nothing of this change can be undone, because of changes since. Undo those first.',
};

async function undo(
  unitOfWork: UnitOfWork,
  changeset: Undoable,
  field: string,
  onProgress: UndoOptions['onProgress'],
): Promise<UndoReport> {
  const { db, batchSize } = unitOfWork;
  const { id, isImportRun, isUndone: isRepeat } = changeset;
  const records = await WrittenRecords.lock(db, id, batchSize);
  const changedSince = await records.spareChangedSince();
  const report: UndoReport = { deleted: 0, reverted: 0, spared: changedSince };
  let done = 0;
  const endBatch = async (ids: string[]): Promise<void> => {
    await unitOfWork.endBatch();
    onProgress?.((done += ids.length), records.count);
  };

  // Undoing a run again deletes what was spared the first time and is free now. Its updates are already taken back.
  const restoredIds: string[][] = [];
  if (!isRepeat)
    for await (const ids of records.updated()) {
      const result = await revertUpdates(unitOfWork, changeset, ids);
      report.reverted += result.revertedCount;
      report.spared = report.spared.concat(result.spared);
      if (isImportRun) restoredIds.push(result.restoredIds);
      await endBatch(ids);
    }

  report.spared = report.spared.concat(await records.spareInUse(isImportRun ? report.spared : changedSince));
  for await (const ids of records.toDelete()) {
    for (const draft of await unitOfWork.open(ids)) draft.set({ deleted: true });
    report.deleted += ids.length;
    await endBatch(ids);
  }

  if (isImportRun) {
    if (isRepeat && report.deleted === 0)
      throw new Refusal(RefusalCode.CONFLICT, [field], NOTHING_LEFT.ofRun);
    // A work or an agent may have been restored for a record that was then spared, and is not needed after all.
    for (const ids of restoredIds) await deleteUnusedRecords(unitOfWork, ids);
    await hideWhatRunPublished(unitOfWork, id);
    const terms = await undoTerms(unitOfWork, id);
    report.deleted += terms.deleted;
    report.reverted += terms.reverted;
    await db.rows(sql`DELETE FROM source_file WHERE changeset_id = ${id}`);
    await db.rows(sql`UPDATE import_run SET undone_at = coalesce(undone_at, now()) WHERE id = ${id}`);
  } else {
    await db.planForRows(0);
    report.reverted += await revertSpelling(unitOfWork, id);
    report.reverted += await hideNoLongerCited(unitOfWork, id);
    // An edit is undone only once, so that chance is not spent on an undoing that does nothing.
    if (!unitOfWork.hasWritten) throw new Refusal(RefusalCode.CONFLICT, [field], NOTHING_LEFT.ofEdit);
  }
  await db.rows(sql`UPDATE changeset SET undone_at = coalesce(undone_at, now()) WHERE id = ${id}`);
  return report;
}

/** `field` is the argument that a refusal blames. */
export async function undoChangeset(
  database: Database,
  viewer: Viewer,
  changesetId: string,
  { batchSize, onProgress, beforeCommit }: UndoOptions = {},
  field = 'changesetId',
): Promise<UndoReport> {
  const { isImportRun } = await requireUndoable(database, viewer, changesetId, field);
  const longWrite = `undoing of an ${isImportRun ? 'import' : 'edit'}`;
  batchSize ??= isImportRun ? BATCH_RECORDS : EDIT_BATCH_RECORDS;
  const options = { viewer, origin: ChangeOrigin.UNDO, batchSize, longWrite, beforeCommit };
  // It is checked again, since the long write that this one waited for may have been the same undoing.
  return write(database, options, async (unitOfWork) =>
    undo(unitOfWork, await requireUndoable(unitOfWork.db, viewer, changesetId, field), field, onProgress),
  );
}

export async function undoImportRun(
  database: Database,
  viewer: Viewer,
  runId: string,
  options?: UndoOptions,
): Promise<UndoReport> {
  const runs = isId(runId) ? await database.rows(sql`SELECT FROM import_run WHERE id = ${runId}`) : [];
  if (runs.length === 0) throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No import run has this id.');
  return undoChangeset(database, viewer, runId, options, 'id');
}
