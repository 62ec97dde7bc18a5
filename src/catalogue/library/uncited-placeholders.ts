// A placeholder is a work without editions that an import made because another record names it, such as a story in an
// anthology. It would give that record away, or linger after a wrong link. So it is hidden when an editor hides, deletes or
// unlinks the last public record that leads to it. hidden-until-cited.ts publishes it again when one does.
import type { Queryable } from '../../database/database';
import { sql, type SqlFragment } from '../../database/sql';
import { ChangeOrigin } from '../../entities/history/changeset';
import { present } from '../../values/collections';
import { idsOf } from '../../values/ids';
import type { Lists } from '../records/states';
import type { Draft } from '../writing/draft';
import type { WriteSteps } from '../writing/write-steps';
import { HIDDEN_UNTIL_CITED } from './hidden-until-cited';

/** A work that an editor has described is theirs, and no placeholder any more. */
export const isPlaceholder = (workId: SqlFragment): SqlFragment => sql`(
  (SELECT match_scope IS NULL FROM work WHERE id = ${workId})
  AND NOT EXISTS (SELECT FROM expression e JOIN manifestation m ON m.expression_id = e.id WHERE e.work_id = ${workId})
  AND NOT EXISTS (
    SELECT FROM revision made JOIN changeset edit ON edit.id = made.changeset_id WHERE made.record_id = ${workId}
      AND edit.origin = ${ChangeOrigin.EDIT} AND made.changes - 'hiddenUntilCited' - 'visibility' <> '{}'))`;

/** `holderIds` may have been hidden. `targetIds` are texts and works that have lost a link. */
async function findUncited(db: Queryable, holderIds: string[], targetIds: string[]): Promise<string[]> {
  return idsOf(
    await db.rows<{ id: string }>(sql`
      SELECT w.id FROM record w WHERE w.is_public AND w.kind = 'Work' AND w.id = ANY (ARRAY(
        SELECT unnest(${targetIds}::uuid[]) UNION SELECT related_work_id FROM work_relation WHERE record_id = ANY (${holderIds}::uuid[])
        UNION SELECT work_id FROM expression WHERE id = ANY (ARRAY(
          SELECT unnest(${targetIds}::uuid[]) UNION SELECT expression_id FROM contents_entry WHERE record_id = ANY (${holderIds}::uuid[])))
      )) AND ${isPlaceholder(sql`w.id`)} AND NOT EXISTS (
        SELECT FROM record citing WHERE citing.is_public AND citing.id = ANY (ARRAY(
          SELECT record_id FROM work_relation WHERE related_work_id = w.id
          UNION ALL SELECT c.record_id FROM expression e JOIN contents_entry c ON c.expression_id = e.id WHERE e.work_id = w.id)))`),
  );
}

function formerTargetsOf(draft: Draft): string[] {
  if (
    draft.isNew ||
    !['contents', 'relations', 'visibility', 'deleted'].some((field) => draft.changes(field))
  )
    return [];
  const { contents = [], relations = [] } = draft.stored.state as Partial<Lists>;
  return [
    ...contents.map(({ expressionId }) => expressionId),
    ...relations.map(({ relatedWorkId }) => relatedWorkId),
  ].filter(present);
}

export function uncitedPlaceholdersSteps(): WriteSteps {
  let backlog: string[] = [];
  return {
    async validate(unitOfWork) {
      for (const draft of await unitOfWork.open(backlog.splice(0, unitOfWork.batchSize)))
        draft.derive(HIDDEN_UNTIL_CITED);
    },
    async afterWrite({ db, changed, changeset }, visibilityChanged) {
      // An import and an undoing remove the placeholders that they leave unused.
      if (changeset.origin !== ChangeOrigin.EDIT) return;
      const targetIds = changed.flatMap(formerTargetsOf);
      if (visibilityChanged.size + targetIds.length > 0)
        backlog = backlog.concat(await findUncited(db, [...visibilityChanged], targetIds));
    },
    hasBacklog: () => backlog.length > 0,
  };
}
