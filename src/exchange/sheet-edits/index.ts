// Applies the cells that an editor has changed in a CSV or XLSX export, as that editor's edits.
//
// It goes through the rows twice, in one transaction. The first pass plans each row against the catalogue as it was
// before the sheet, and locks what the row would change. The second stores the rows that no other row contradicts.
import path from 'node:path';
import { OPERATOR, requireRole, type Viewer } from '../../catalogue/access/viewer';
import { type BeforeCommit, write } from '../../catalogue/write';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { Database } from '../../database/database';
import type { ReadContext } from '../../formats/interchange';
import { inBatches } from '../../values/batches';
import { counted } from '../../values/text';
import { UserRole } from '../../values/user-roles';
import { RecordSpool } from '../import/read/record-spool';
import { type ImportReport, type OnImportProgress, ReportBuilder } from '../import/report';
import { ImportReview, type Note } from '../import/review';
import type { ReviewSink } from '../import/review/entry';
import { type ImportSource, OpenSource } from '../import/source';
import { lockCurrentRecords } from './current-records';
import { SharedRecords } from './shared-records';
import { NamedRecords } from './named-records';
import { type PlannedRow, planRow, unchangedRow } from './plan-row';
import { openSheets, readRows, type SheetRow } from './read-rows';
import { RowReport } from './row-report';
import { storeRows } from './store-rows';

const BATCH_ROWS = 1000;
const NO_RECORD =
  'This catalogue has no book or archival unit with this pressmark_id. It may have been deleted or merged.';

export interface SheetEditOptions {
  /** An editor or admin. History names this user for the edits. */
  viewer?: Viewer;
  dryRun?: boolean;
  encoding?: string;
  /** The most rows in one batch. */
  batchSize?: number;
  onProgress?: OnImportProgress;
  beforeCommit?: BeforeCommit<ImportReport>;
  /** Gets an entry for each row, shortly before the commit or the rollback. */
  review?: ReviewSink;
}

async function* planRows(
  unitOfWork: UnitOfWork,
  batches: AsyncIterable<SheetRow[]>,
): AsyncGenerator<PlannedRow[]> {
  const named = new NamedRecords(unitOfWork);
  for await (const rows of batches) {
    const records = await lockCurrentRecords(
      unitOfWork,
      rows.filter(({ changed }) => changed.size > 0),
    );
    const plans: PlannedRow[] = [];
    for (const row of rows) {
      const current = records.get(row);
      plans.push(
        current
          ? await planRow(unitOfWork, named, row, current)
          : { ...unchangedRow(row), errors: row.changed.size > 0 ? [NO_RECORD] : [] },
      );
    }
    // No draft has changed, so this only closes them.
    await unitOfWork.flush();
    yield plans;
  }
}

async function applyRows(
  unitOfWork: UnitOfWork,
  source: OpenSource,
  options: SheetEditOptions,
): Promise<ImportReport> {
  const { encoding, onProgress, batchSize = BATCH_ROWS } = options;
  const notes = new RecordSpool<Note>(batchSize);
  const review = options.review && new ImportReview(options.review, notes, source.forUser);
  const report = new ReportBuilder(source.forUser, review);
  const context: ReadContext = {
    encoding,
    warn: report.warn,
    // A file or a sheet that is refused as a whole counts as one failure.
    fail: (file, where, message) => report.fail(file, where, message, true),
    earlier: () => Promise.resolve([]),
  };
  const [spool, shared] = [new RecordSpool<PlannedRow>(batchSize), new SharedRecords()];
  try {
    onProgress?.(0, 'Reading');
    const rows = readRows(await openSheets(source.paths, report, context), context);
    for await (const plans of planRows(unitOfWork, inBatches(rows, batchSize))) {
      for (const plan of plans) {
        shared.add(plan);
        spool.add(plan);
      }
      onProgress?.(0.05, `${counted(spool.length, 'row')} read`);
    }
    const rowReport = new RowReport(report);
    for (const indexes of spool.indexBatches()) {
      const [done = 0] = indexes;
      const stage = `Row ${(done + 1).toLocaleString('en')} of ${spool.length.toLocaleString('en')}`;
      onProgress?.(0.3 + (0.65 * done) / spool.length, stage, { done, total: spool.length });
      const plans = indexes.map((index) => shared.checked(spool.get(index)));
      await storeRows(
        unitOfWork,
        plans.filter(({ errors }) => errors.length === 0),
      );
      for (const plan of plans) rowReport.add(plan);
    }
    const result = rowReport.build();
    await review?.send(unitOfWork, result.problems);
    onProgress?.(0.95, 'Committing', { done: spool.length, total: spool.length });
    return result;
  } finally {
    spool.close();
    notes.close();
  }
}

/**
 * All the edits are one changeset. A row that cannot be applied fails alone, and is in the report.
 *
 * @example
 * await applySheetEdits(database, { paths: ['catalogue.xlsx'] }, { viewer, dryRun: true });
 */
export async function applySheetEdits(
  database: Database,
  source: ImportSource,
  options: SheetEditOptions = {},
): Promise<ImportReport> {
  const { viewer = OPERATOR, dryRun, beforeCommit } = options;
  requireRole(viewer, UserRole.EDITOR);
  return OpenSource.during(source, (opened) => {
    const longWrite = `edit from ${path.basename(opened.paths[0] ?? '')}`;
    return write(database, { viewer, dryRun, beforeCommit, longWrite }, (unitOfWork) =>
      applyRows(unitOfWork, opened, options),
    );
  });
}
