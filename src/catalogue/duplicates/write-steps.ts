// A work is compared by the titles of its expressions, deleted ones included. When it loses one, the change log has
// nothing that leads to the work, so the write leaves a note for the next refresh.
import type { Queryable } from '../../database/database';
import { sql, type SqlFragment } from '../../database/sql';
import type { WriteSteps } from '../writing/write-steps';

async function noteWorks(db: Queryable, workIds: SqlFragment): Promise<void> {
  await db.rows(
    sql`INSERT INTO lost_expression (id, work_id) SELECT gen_random_uuid(), id FROM (${workIds}) work (id)`,
  );
}

export const duplicateWriteSteps = (): WriteSteps => ({
  async afterWrite({ db, changed }) {
    const formerIds = changed.flatMap((draft) =>
      draft.is('Expression') && !draft.isNew && draft.changes('workId') ? [draft.stored.state.workId] : [],
    );
    if (formerIds.length > 0) await noteWorks(db, sql`SELECT DISTINCT unnest(${formerIds}::uuid[])`);
  },
  beforeErase: (db, ids) =>
    noteWorks(db, sql`SELECT DISTINCT work_id FROM expression WHERE id = ANY (${ids}::uuid[])`),
});
