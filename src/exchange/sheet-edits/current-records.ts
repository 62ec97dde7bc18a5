// Locks and reads the records that a batch of changed rows spans.
import { NOBODY, type Viewer } from '../../catalogue/access/viewer';
import { childrenOf } from '../../catalogue/editing/referrers';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { sql } from '../../database/sql';
import type { ExportedRecord } from '../../formats/exported';
import { idsOf } from '../../values/ids';
import { countEditions } from '../bulk-edit/only-editions';
import { readExported } from '../export/records';
import type { SheetRow } from './read-rows';

export interface CurrentRecord {
  /** As the row's export would show it now: with hidden data only if that export had it. */
  record: ExportedRecord;
  /** How many manifestations its work and its expression have, by their ids. */
  editionCounts: ReadonlyMap<string, number>;
  /** Holds those of its copies that have files or other items under them. */
  copiesInUse: ReadonlySet<string>;
}

/** The drafts are left open in the unit of work. A row whose record is missing or deleted has no entry. */
export async function lockCurrentRecords(
  unitOfWork: UnitOfWork,
  rows: SheetRow[],
): Promise<Map<SheetRow, CurrentRecord>> {
  if (rows.length === 0) return new Map();
  const { db, viewer } = unitOfWork;
  const manifestations = await unitOfWork.openAll('Manifestation', idsOf(rows));
  const expressions = await unitOfWork.openAll(
    'Expression',
    manifestations.map(({ state }) => state.expressionId),
  );
  const works = await unitOfWork.open(expressions.map(({ state }) => state.workId));
  const copies = await db.rows<{ id: string }>(
    sql`SELECT id FROM archival_unit WHERE manifestation_id = ANY (${idsOf(manifestations)}::uuid[])`,
  );
  await unitOfWork.open(idsOf(copies));
  const children = await childrenOf(db, idsOf(copies));
  const copiesInUse = new Set(children.filter(({ deleted }) => !deleted).map(({ target }) => target));
  const editionCounts = await countEditions(db, idsOf(works));

  const current = new Map<SheetRow, CurrentRecord>();
  const readAs = async (reader: Viewer, wanted: SheetRow[]): Promise<void> => {
    const records = new Map(
      (await readExported(db, reader, '', idsOf(wanted))).map((record) => [record.id, record]),
    );
    for (const row of wanted) {
      const record = records.get(row.id);
      if (record) current.set(row, { record, editionCounts, copiesInUse });
    }
  };
  await readAs(
    NOBODY,
    rows.filter(({ baseline }) => !baseline.withHidden),
  );
  // This also reads the records that were public at the export, and are hidden now.
  await readAs(
    { ...viewer, withDeleted: false },
    rows.filter((row) => !current.has(row)),
  );
  return current;
}
