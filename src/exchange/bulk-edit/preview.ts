// Shows what a bulk edit would do to the first of its records. It only reads, so it neither waits for a writer nor delays one.
import type { Viewer } from '../../catalogue/access/viewer';
import { Draft } from '../../catalogue/writing/draft';
import { loadStates } from '../../catalogue/writing/load-states';
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { groupBy, unique } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { warningsOf } from './approximate-search';
import type { BulkEdit } from './changes';
import { BulkOutcome, idsToEdit, openSelected, type SelectedRecord } from './selected-records';
import { prepareChanges } from './steps';

/** Enough to find samples of a replacement that concerns only a few records in a hundred. */
export const EXAMINED_RECORDS = 300;

export interface BulkEditPreview {
  count: number;
  warnings: string[];
  examined: SelectedRecord[];
}

/** The other editions of these editions' works. Whether a work is left empty depends on them. */
async function siblingIds(db: Queryable, ids: string[]): Promise<string[]> {
  const siblings = await db.rows<{ id: string }>(sql`
    SELECT id FROM manifestation WHERE expression_id = ANY (ARRAY(
      SELECT id FROM expression WHERE work_id = ANY (ARRAY(
        SELECT work_id FROM expression WHERE id = ANY (ARRAY(
          SELECT expression_id FROM manifestation WHERE id = ANY (${ids}::uuid[])))))))`);
  return idsOf(siblings);
}

export async function previewBulkEdit(
  db: Queryable,
  viewer: Viewer,
  edit: BulkEdit,
): Promise<BulkEditPreview> {
  const ids = await idsToEdit(db, viewer, edit);
  const open = async (wanted: string[]): Promise<Draft[]> =>
    (await loadStates(db, wanted)).map((stored) => new Draft(stored));
  const applyChanges = await prepareChanges({ db, viewer, ids, open }, edit.changes);
  const firstIds = ids.slice(0, EXAMINED_RECORDS);
  const siblings = new Set(await siblingIds(db, firstIds));
  const records = await openSelected(unique([...firstIds, ...ids.filter((id) => siblings.has(id))]), open);
  await applyChanges(records);
  return {
    count: ids.length,
    warnings: await warningsOf(db, viewer, edit, ids.length),
    examined: records.slice(0, firstIds.length),
  };
}

/** Takes changed and skipped records in turn, and unchanged ones only if there is room. */
export function samplesOf(records: SelectedRecord[], count: number): SelectedRecord[] {
  const ranked = [...groupBy(records, ({ outcome }) => outcome)].flatMap(([outcome, alike]) =>
    alike.map((record, index) => ({
      record,
      rank: index + (outcome === BulkOutcome.UNCHANGED ? records.length : 0),
    })),
  );
  const chosen = new Set(
    ranked
      .sort((a, b) => a.rank - b.rank)
      .slice(0, count)
      .map(({ record }) => record),
  );
  return records.filter((record) => chosen.has(record));
}
