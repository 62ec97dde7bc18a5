// Runs a bulk edit as one long write: batch by batch, in one transaction and one changeset.
import type { Viewer } from '../../catalogue/access/viewer';
import { deleteSubtrees } from '../../catalogue/editing/deletion';
import { type BeforeCommit, write } from '../../catalogue/write';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { Database } from '../../database/database';
import { sql } from '../../database/sql';
import { Refusal } from '../../values/errors';
import { quoted } from '../../values/text';
import { refuseUnseenApproximation, warningsOf } from './approximate-search';
import type { BulkEdit } from './changes';
import { addToReport, type BulkEditReport, emptyReport } from './report';
import { batchesByWork, idsToEdit, openSelected, requireExpectedCount } from './selected-records';
import { prepareChanges } from './steps';

/** A batch of books opens three times as many records. */
export const BATCH_SIZE = 2500;

export interface BulkEditOptions {
  /** The most selected records in one batch. The default suits real edits. */
  batchSize?: number;
  onProgress?: (done: number, total: number) => void;
  beforeCommit?: BeforeCommit<BulkEditReport>;
}

/** Calls `editBatch` for each batch of `ids` and stores it, and then puts the changeset into the report. */
export async function editByWork(
  unitOfWork: UnitOfWork,
  ids: string[],
  report: BulkEditReport,
  onProgress: BulkEditOptions['onProgress'],
  editBatch: (batch: string[]) => Promise<void>,
): Promise<void> {
  let done = 0;
  onProgress?.(done, ids.length);
  await unitOfWork.db.planForRows(ids.length);
  const batches = await batchesByWork(unitOfWork.db, ids, unitOfWork.batchSize);
  await unitOfWork.db.planForRows(0);
  for (const batch of batches) {
    await editBatch(batch);
    await unitOfWork.endBatch();
    onProgress?.((done += batch.length), ids.length);
  }
  if (unitOfWork.hasWritten) report.changesetId = (await unitOfWork.changeset()).changesetId;
}

/** Resolves to a function that edits and flushes one batch of the selection `ids`, and adds it to the report. */
async function batchEditor(
  unitOfWork: UnitOfWork,
  { changes }: BulkEdit,
  ids: string[],
  report: BulkEditReport,
): Promise<(batch: string[]) => Promise<void>> {
  const { db, viewer } = unitOfWork;
  const open: UnitOfWork['open'] = (wanted) => unitOfWork.open(wanted);
  const applyChanges = await prepareChanges({ db, viewer, ids, open, unitOfWork }, changes);
  const deletedIds = new Set<string>();
  return async (batch) => {
    // The others went with a record above them, in an earlier batch.
    const remaining = batch.filter((id) => !deletedIds.has(id));
    report.changed += batch.length - remaining.length;
    const records = await openSelected(remaining, open);
    await applyChanges(records);
    for (const record of records) addToReport(report, record);
    const deleted = unitOfWork.openDrafts.filter((draft) => draft.state.deleted && draft.changes('deleted'));
    for (const id of await deleteSubtrees(unitOfWork, deleted)) deletedIds.add(id);
    await unitOfWork.flush();
  };
}

/**
 * A rule that refuses a flush does not say for which record. This finds the first record of the batch with which the
 * refusal comes, by halving, in writes that are rolled back.
 */
async function nameRefusedRecord(
  database: Database,
  refusal: Refusal,
  batch: string[],
  tryOut: (ids: string[]) => Promise<void>,
): Promise<Refusal> {
  let [passing, failing, cause] = [0, batch.length + 1, refusal];
  while (failing - passing > 1) {
    const count = Math.floor((passing + failing) / 2);
    try {
      await tryOut(batch.slice(0, count));
      passing = count;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      [failing, cause] = [count, error];
    }
  }
  const [record] = await database.rows<{ id: string; label: string }>(
    sql`SELECT id, label FROM record WHERE id = ${batch[failing - 1] ?? null}`,
  );
  const which = record ? `${quoted(record.label)} (${record.id})` : 'one record';
  return new Refusal(
    cause.code,
    ['selection'],
    `Nothing was changed, because ${which} was refused: ${cause.message}`,
  );
}

/** A record that a change does not apply to is skipped. If a rule refuses to store one, nothing at all is changed. */
export async function runBulkEdit(
  database: Database,
  viewer: Viewer,
  edit: BulkEdit,
  { batchSize = BATCH_SIZE, onProgress, beforeCommit }: BulkEditOptions = {},
): Promise<BulkEditReport> {
  const options = { viewer, batchSize, longWrite: 'bulk edit of many records' };
  let ids: string[] = [];
  let unfinishedBatch: string[] | undefined;
  try {
    return await write(database, { ...options, beforeCommit }, async (unitOfWork) => {
      await refuseUnseenApproximation(unitOfWork.db, viewer, edit);
      ids = await idsToEdit(unitOfWork.db, viewer, edit);
      requireExpectedCount(edit, ids.length);
      const report = emptyReport(ids.length);
      report.warnings = await warningsOf(unitOfWork.db, viewer, edit, ids.length);
      const editBatch = await batchEditor(unitOfWork, edit, ids, report);
      await editByWork(unitOfWork, ids, report, onProgress, async (batch) => {
        unfinishedBatch = batch;
        await editBatch(batch);
        unfinishedBatch = undefined;
      });
      return report;
    });
  } catch (error) {
    if (!(error instanceof Refusal) || !unfinishedBatch) throw error;
    throw await nameRefusedRecord(database, error, unfinishedBatch, (some) =>
      write(database, { ...options, dryRun: true }, async (unitOfWork) =>
        (await batchEditor(unitOfWork, edit, ids, emptyReport(0)))(some),
      ),
    );
  }
}
