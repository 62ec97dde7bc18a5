import { USE_EDGES } from '../../catalogue/editing/referrers';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { raw, sql } from '../../database/sql';
import { inBatches } from '../../values/batches';
import { idsOf } from '../../values/ids';
import { hideUntilCited } from '../import/commit/uncited-records';
import { laterRevisions } from './spared';

/**
 * Hides again the works, agents and the like that an edit published for the sake of other records, unless a public record
 * needs them now. Call when the others are reverted. Resolves to their number.
 */
export async function hideNoLongerCited(unitOfWork: UnitOfWork, changesetId: string): Promise<number> {
  const { db, batchSize } = unitOfWork;
  const later = laterRevisions(changesetId, { id: sql`ours.record_id`, firstVersion: sql`ours.version` });
  const published = await db.rows<{ id: string }>(sql`
    SELECT record_id AS id FROM revision ours
    WHERE changeset_id = ${changesetId} AND changes -> 'hiddenUntilCited' ->> 'before' = 'true' AND changes ? 'visibility'
      AND NOT EXISTS (${later} AND v.changes ? 'visibility' OFFSET 0)`);
  // Hiding an expression frees its work, and that its authors.
  for (let count = 0, countBefore = -1; ;) {
    if (count === countBefore) return count;
    countBefore = count;
    for await (const ids of inBatches(idsOf(published), batchSize)) {
      const uncited = await db.rows<{ id: string }>(sql`
        SELECT id FROM record WHERE id = ANY (${ids}::uuid[]) AND visibility = 'PUBLIC'
        EXCEPT SELECT target FROM ${raw(USE_EDGES)} edge JOIN record r ON r.id = edge.holder
        WHERE target = ANY (${ids}::uuid[]) AND r.is_public AND r.kind <> 'File'`);
      await hideUntilCited(unitOfWork, idsOf(uncited));
      await unitOfWork.endBatch();
      count += uncited.length;
    }
  }
}
