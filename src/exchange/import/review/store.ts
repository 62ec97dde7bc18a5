import { insertRows } from '../../../database/bulk';
import type { Database } from '../../../database/database';
import { sql } from '../../../database/sql';
import { ReviewEntry } from '../../../entities/jobs/review-entry';
import type { Entry, ReviewSink } from './entry';

/** How `JSON.stringify` writes NUL or half a surrogate pair, which PostgreSQL refuses, or else any other escape. */
const ESCAPE = /\\(?:(u0000|ud[89a-f]..)|.)/g;

function storableEntry(entry: Entry): Entry {
  const json = JSON.stringify(entry);
  if (!json.includes('\\u')) return entry;
  return JSON.parse(json.replace(ESCAPE, (escape, refused) => (refused ? '\ufffd' : escape))) as Entry;
}

/**
 * Stores a review as that of a job. Each call is a short transaction on a connection of its own, so the entries outlast
 * the rollback of a dry run. The foreign key takes a shared lock on the job's row, which an `UPDATE` of the job does
 * not mind. The caller's transaction must not hold that row `FOR UPDATE` meanwhile, or the two would wait for ever.
 *
 * @example
 * await runImport(database, source, { dryRun: true, review: reviewInto(database, job.id) });
 */
export function reviewInto(database: Database, jobId: string): ReviewSink {
  let count = 0;
  return {
    async clear() {
      count = 0;
      await database.transaction((db) => db.rows(sql`DELETE FROM review_entry WHERE job_id = ${jobId}`));
    },
    async add(entries) {
      const rows = entries.map((entry) => ({ ...storableEntry(entry), jobId, position: ++count }));
      await database.transaction((db) => insertRows(db, ReviewEntry, rows));
    },
  };
}
