// Refuses cycles that run through owned lists: work relations, and tables of contents. Checked after the lists are stored.
import type { Queryable } from '../../database/database';
import { holdLock, Lock } from '../../database/locks';
import { WorkRelationType } from '../../entities/owned-lists/work-lists';
import { invalid } from '../../values/errors';
import type { Draft } from '../writing/draft';

interface CycleCheck {
  mayCloseCycle: (draft: Draft) => boolean;
  /** A recursive query `step` that follows the links from the records in $1. Each row has one of those as `owner`, a `start` and a record reached from it. */
  steps: string;
  field: string;
  message: string;
}

const CYCLE_CHECKS: CycleCheck[] = [
  {
    mayCloseCycle: (draft) => draft.is('Work') && draft.changes('relations'),
    steps: `step (owner, start, id, type) AS (
      SELECT record_id, record_id, related_work_id, relation_type FROM work_relation
      WHERE record_id = ANY ($1::uuid[]) AND relation_type <> '${WorkRelationType.DIFFERENT_FROM}'
      UNION SELECT owner, start, r.related_work_id, type FROM step JOIN work_relation r ON r.record_id = step.id AND r.relation_type = type)`,
    field: 'relatedWorkId',
    message: 'This relation would lead in a circle back to the work.',
  },
  {
    mayCloseCycle: (draft) =>
      draft.is('Manifestation') &&
      draft.state.contents.length > 0 &&
      (draft.changes('contents') || draft.changes('expressionId')),
    steps: `step (owner, start, id) AS (
      SELECT m.id, m.expression_id, c.expression_id FROM manifestation m JOIN contents_entry c ON c.record_id = m.id WHERE m.id = ANY ($1::uuid[])
      UNION SELECT owner, start, c.expression_id FROM step JOIN manifestation m ON m.expression_id = step.id JOIN contents_entry c ON c.record_id = m.id)`,
    field: 'expressionId',
    message: 'A publication cannot list its own text, or one that contains it.',
  },
];

export async function refuseRelationAndContentsCycles(db: Queryable, drafts: Draft[]): Promise<void> {
  for (const { mayCloseCycle, steps, field, message } of CYCLE_CHECKS) {
    const ids = drafts.filter(mayCloseCycle).map(({ id }) => id);
    if (ids.length === 0) continue;
    await holdLock(db, Lock.reparenting);
    const [found] = await db.rows<{ id: string }>(
      `WITH RECURSIVE ${steps} SELECT owner AS id FROM step WHERE start = id LIMIT 1`,
      [ids],
    );
    if (found) throw invalid(field, message).about(found);
  }
}
