// An import may hide a book that was public, or take it out of its series. The works, expressions and
// series that an import made, and that only hidden records cite now, are then hidden too.
import { USE_EDGES } from '../../../catalogue/editing/referrers';
import { CITED_KINDS, HIDDEN_UNTIL_CITED } from '../../../catalogue/library/hidden-until-cited';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { Queryable } from '../../../database/database';
import { raw, sql, type SqlFragment } from '../../../database/sql';
import { ChangeOrigin } from '../../../entities/history/changeset';
import { idsOf } from '../../../values/ids';

/** The write path hides agents, whoever made them. */
const KINDS = CITED_KINDS.filter((kind) => kind !== 'Agent');

/** Those of the `candidates`, a subquery of ids, that are to be hidden. A record that an editor made or published is not. */
export async function findUncited(db: Queryable, candidates: SqlFragment): Promise<string[]> {
  const uncited = await db.rows<{ id: string }>(sql`
    WITH candidate AS MATERIALIZED (
      SELECT id FROM record WHERE id = ANY (ARRAY(${candidates})) AND is_public AND kind = ANY (${KINDS}::text[])
    ) SELECT edge.target AS id FROM ${raw(USE_EDGES)} edge JOIN record r ON r.id = edge.holder
      WHERE edge.target = ANY (ARRAY(SELECT id FROM candidate)) AND r.deleted_at IS NULL AND r.kind <> 'File'
      GROUP BY edge.target HAVING NOT bool_or(r.is_public)
    EXCEPT SELECT v.record_id FROM revision v JOIN changeset c ON c.id = v.changeset_id
      WHERE v.record_id = ANY (ARRAY(SELECT id FROM candidate)) AND c.origin = ${ChangeOrigin.EDIT} AND c.undone_at IS NULL
        AND (v.version = 1 OR v.changes ? 'visibility')`);
  return idsOf(uncited);
}

export async function hideUntilCited(unitOfWork: UnitOfWork, ids: string[]): Promise<void> {
  for (const draft of await unitOfWork.open(ids))
    if (!draft.fields.alwaysPublic) draft.derive(HIDDEN_UNTIL_CITED);
}

/** Hides again what a run published for the sake of its own records. Call when those are deleted. */
export async function hideWhatRunPublished(unitOfWork: UnitOfWork, runId: string): Promise<void> {
  const published = sql`
    SELECT record_id FROM revision WHERE changeset_id = ${runId} AND changes -> 'hiddenUntilCited' ->> 'before' = 'true'`;
  for (;;) {
    const ids = await findUncited(unitOfWork.db, published);
    if (ids.length === 0) return;
    await hideUntilCited(unitOfWork, ids.slice(0, unitOfWork.batchSize));
    await unitOfWork.endBatch();
  }
}
