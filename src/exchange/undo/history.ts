import type { Fields } from '../../catalogue/records/states';
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import type { ChangeOrigin } from '../../entities/history/changeset';
import type { FieldChanges } from '../../entities/history/revision';
import { laterRevisions, type Spared } from './spared';

/** What happened to one record, from the changeset that is being undone on. */
export interface History {
  id: string;
  /** For each field, its value before the changeset's first revision of the record, and after its last. */
  changes: FieldChanges;
  /** The revisions by others since then, with the names of the fields that each changed. */
  later: { origin: ChangeOrigin; fields: string[] }[];
}

/** The values to give a record again, and what it keeps. */
export interface RevertPlan {
  values: Fields;
  spared?: Spared;
}

export async function historiesOf(db: Queryable, changesetId: string, ids: string[]): Promise<History[]> {
  const rows = await db.rows<Omit<History, 'changes'> & { revisions: FieldChanges[] }>(sql`
    SELECT record_id AS id, revisions, ARRAY(
      SELECT json_build_object('origin', origin, 'fields', ARRAY(SELECT jsonb_object_keys(changes)))
      FROM (${laterRevisions(changesetId, { id: sql`ours.record_id`, firstVersion: sql`ours.first_version` })}) later
    ) AS later
    FROM (
      SELECT record_id, min(version) AS first_version, array_agg(changes ORDER BY version) AS revisions
      FROM revision WHERE changeset_id = ${changesetId} AND record_id = ANY (${ids}::uuid[]) GROUP BY record_id
    ) ours ORDER BY record_id`);
  return rows.map(({ id, revisions, later }) => {
    const changes: FieldChanges = {};
    for (const [field, { before, after }] of revisions.flatMap((revision) => Object.entries(revision)))
      changes[field] = { before: (changes[field] ?? { before }).before, after };
    return { id, changes, later };
  });
}

export const earlierValuesOf = (changes: FieldChanges): Fields =>
  Object.fromEntries(Object.entries(changes).map(([field, { before }]) => [field, before]));
