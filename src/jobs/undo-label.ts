import path from 'node:path';
import type { Queryable } from '../database/database';
import { sql } from '../database/sql';
import { counted, joined, quoted } from '../values/text';

/** Names an undoing after the job that made the changeset, or else after the files of its import or the records of its edit. */
export async function undoLabel(db: Queryable, changesetId: string): Promise<string> {
  const [{ job, file, record, count }] = (await db.rows(sql`
    SELECT (SELECT label FROM job WHERE changeset_id = c.id LIMIT 1) AS job, (SELECT paths[1] FROM import_run WHERE id = c.id) AS file,
      (SELECT label FROM record WHERE id = (SELECT record_id FROM revision WHERE changeset_id = c.id LIMIT 1)) AS record,
      (SELECT count(DISTINCT record_id) FROM revision WHERE changeset_id = c.id AND NOT EXISTS (SELECT FROM import_run WHERE id = c.id)) AS count
    FROM changeset c WHERE id = ${changesetId}`)) as [
    Record<'job' | 'file' | 'record', string | null> & { count: number },
  ];
  if (job) return `Undoing of the ${job.charAt(0).toLowerCase()}${job.slice(1)}`;
  if (file) return `Undoing of the import of ${path.basename(file)}`;
  return joined(
    ' ',
    'Undoing of an edit',
    record && `of ${quoted(record)}`,
    count > 1 && `and ${counted(count - 1, 'other record')}`,
  );
}
