import type { Queryable } from '../../database/database';
import { sql, type SqlFragment } from '../../database/sql';
import { ChangeOrigin } from '../../entities/history/changeset';

export enum SparingReason {
  EDITED = 'EDITED',
  IMPORTED_AGAIN = 'IMPORTED_AGAIN',
  IN_USE = 'IN_USE',
}

/** A record that an undoing left as it is, wholly or in part. */
export interface Spared {
  recordId: string;
  reason: SparingReason;
  /** If the changeset only updated the record: the fields that were not put back. */
  fields: string[];
}

/**
 * A subquery of the revisions that others made after a changeset's first revision of `record`, and that still stand. Undoing
 * is not a change to spare, and neither is a later changeset that was itself undone. Nor is a link that a later import inferred
 * from the record's own source.
 */
export const laterRevisions = (
  changesetId: string,
  record: { id: SqlFragment; firstVersion: SqlFragment },
): SqlFragment => sql`
  SELECT v.changes, c.origin FROM revision v JOIN changeset c ON c.id = v.changeset_id
  WHERE v.record_id = ${record.id} AND v.version > ${record.firstVersion}
    AND c.id <> ${changesetId} AND c.origin <> ${ChangeOrigin.UNDO} AND c.undone_at IS NULL
    AND NOT (c.origin = ${ChangeOrigin.IMPORT} AND v.changes - 'contents' - 'relations' = '{}')`;

/** The kind and label of each spared record, by its id, for a report that people read. */
export async function describeSpared(
  db: Queryable,
  spared: Spared[],
): Promise<Map<string, { kind: string; label: string }>> {
  const rows = await db.rows<{ id: string; kind: string; label: string }>(
    sql`SELECT id, kind, label FROM record WHERE id = ANY (${spared.map(({ recordId }) => recordId)}::uuid[])`,
  );
  return new Map(rows.map((row) => [row.id, row]));
}
