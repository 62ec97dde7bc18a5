// Reads the stored source records again with today's readers, so that a catalogue gets their corrections without its files.
// A refresh is an import run: it leaves editors' changes alone, is whole or absent, and can be undone.
import { OPERATOR, requireRole, type Viewer } from '../../../catalogue/access/viewer';
import { findOutdatedDates, setDates } from '../../../catalogue/library/earliest-dates';
import { write } from '../../../catalogue/write';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { Database } from '../../../database/database';
import { sql } from '../../../database/sql';
import { ChangeOrigin } from '../../../entities/history/changeset';
import { inBatches } from '../../../values/batches';
import { idsOf } from '../../../values/ids';
import { UserRole } from '../../../values/user-roles';
import { rebuildOutdated } from '../../reindex/rebuild';
import { ConcurrentEdits } from '../commit/concurrent-edits';
import { Hiding } from '../commit/hiding';
import { recordImportRun } from '../commit/import-run';
import { ReusedBarcodes } from '../commit/reused-barcodes';
import { renewKeys } from '../match/former-keys';
import { type ImportReport, ReportBuilder } from '../report';
import { refreshPublications } from './publications';
import { sourceRecordBatches, UnreadRecords } from './source-records';
import { refreshUnits } from './units';
import { linkWorks } from '../links';

/** What the list of runs shows in place of paths. */
const RUN_NAME = '(refresh)';
const DEFAULT_BATCH_SIZE = 5000;

export interface RefreshOptions {
  viewer?: Viewer;
  dryRun?: boolean;
  batchSize?: number;
  onProgress?: (done: number, total: number) => void;
}

/** Earlier releases let the date of a work fall behind its editions, also where an editor had added those. */
async function refreshEarliestDates(unitOfWork: UnitOfWork): Promise<void> {
  const expressions = await unitOfWork.db.rows<{ id: string }>(sql`SELECT id FROM expression`);
  for await (const ids of inBatches(idsOf(expressions), unitOfWork.batchSize)) {
    const outdated = await findOutdatedDates(unitOfWork.db, ids);
    if (outdated.length === 0) continue;
    setDates(await unitOfWork.open(idsOf(outdated)), outdated);
    await unitOfWork.endBatch();
  }
}

export async function refreshImports(
  database: Database,
  { viewer = OPERATOR, dryRun, batchSize = DEFAULT_BATCH_SIZE, onProgress }: RefreshOptions = {},
): Promise<ImportReport> {
  requireRole(viewer, UserRole.EDITOR);
  await rebuildOutdated(database, { only: ['matchKeys'] });
  const longWrite = 'refresh of the imported records';
  return write(
    database,
    { viewer, origin: ChangeOrigin.IMPORT, dryRun, batchSize, longWrite },
    async (unitOfWork) => {
      const { db } = unitOfWork;
      const report = new ReportBuilder();
      const [edits, barcodes] = [await ConcurrentEdits.watch(unitOfWork), new ReusedBarcodes(unitOfWork)];
      const [unread, updatedIds] = [new UnreadRecords(), new Set<string>()];
      unitOfWork.addSteps(new Hiding(false, report));
      const sources = await db.rows<{ source: string }>(sql`SELECT DISTINCT source FROM source_record`);
      await renewKeys(
        db,
        sources.map(({ source }) => source),
      );

      for await (const records of sourceRecordBatches(db, batchSize, onProgress)) {
        const ofPublications = records.filter(({ kind }) => kind === 'Manifestation');
        const updated = await refreshPublications(unitOfWork, ofPublications, unread, report);
        for (const { id } of updated) updatedIds.add(id);
        await barcodes.check(updated);
        await refreshUnits(
          unitOfWork,
          records.filter(({ kind }) => kind !== 'Manifestation'),
          unread,
          report,
        );
        await edits.catchUp();
      }
      const linkedIds = await linkWorks(unitOfWork, { ofAll: true });
      report.recountAsUpdated([...linkedIds].filter((id) => !updatedIds.has(id)).length);
      await refreshEarliestDates(unitOfWork);
      await barcodes.warn(report);
      unread.warn(report);
      const result = report.build();
      if (unitOfWork.hasWritten) await recordImportRun(unitOfWork, [RUN_NAME], result);
      if (!dryRun) await edits.finish();
      return result;
    },
  );
}
