// Editions are matched only if they have the same creators, and share an expression only if they have the same
// translators. So once two agents are merged, their works and expressions are matched again.
import { supersede } from '../../../catalogue/merging/merge';
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { sql } from '../../../database/sql';
import { groupBy } from '../../../values/collections';
import { idsOf } from '../../../values/ids';
import { loadCandidateWorks } from '../../matching/candidate-works';
import { regroup } from '../../matching/regrouping';
import { findSameExpression } from '../../matching/same-expression';
import { assignWorks } from '../../matching/work-assignment';
import { refreshSharedFields } from './shared-fields';

/** Resolves to the works whose expressions were merged. */
async function mergeTranslations(unitOfWork: UnitOfWork, agentIds: string[]): Promise<string[]> {
  const rows = await unitOfWork.db.rows<{ id: string }>(sql`
    SELECT DISTINCT e.id FROM contribution c JOIN expression e ON e.id = c.record_id JOIN record r ON r.id = e.id
    WHERE c.agent_id = ANY (${agentIds}::uuid[]) AND r.deleted_at IS NULL ORDER BY e.id`);
  const byWork = groupBy(await unitOfWork.openAll('Expression', idsOf(rows)), ({ state }) => state.workId);
  const sharedIds = [...byWork].flatMap(([id, { length }]) => (length > 1 ? id : []));
  const workIds: string[] = [];
  for (const { id, isEdited } of await loadCandidateWorks(unitOfWork.db, [], [], sharedIds)) {
    const kept: Draft<'Expression'>[] = [];
    for (const expression of isEdited ? [] : (byWork.get(id) ?? [])) {
      const same = findSameExpression(kept, expression.state);
      if (same?.stored.isPublic === expression.stored.isPublic) {
        await supersede(unitOfWork, expression, same);
        workIds.push(id);
      } else kept.push(expression);
    }
  }
  await unitOfWork.flush();
  return workIds;
}

/** Call after a flush, with the agents that others were merged into. */
export async function regroupAfterMerges(unitOfWork: UnitOfWork, agentIds: string[]): Promise<void> {
  if (agentIds.length === 0) return;
  const { db } = unitOfWork;
  const credited = await db.rows<{ id: string }>(
    sql`SELECT DISTINCT record_id AS id FROM contribution WHERE agent_id = ANY (${agentIds}::uuid[]) AND record_kind = 'Work'`,
  );
  const assignments = assignWorks([], await loadCandidateWorks(db, [], [], idsOf(credited)));
  const regroupedIds = await regroup(unitOfWork, [...assignments.values()]);
  await refreshSharedFields(unitOfWork, [
    ...regroupedIds,
    ...(await mergeTranslations(unitOfWork, agentIds)),
  ]);
  await unitOfWork.flush();
}
