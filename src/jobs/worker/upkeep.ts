// What one of the workers does each minute, with no user asking for it.
import { cleanUpPendingBlobs } from '../../catalogue/files/blob-cleanup';
import type { Database } from '../../database/database';
import { sql } from '../../database/sql';
import { daysFromNow, releaseExpiredFiles } from '../temporary-files';

export const JOB_KEPT_DAYS = 30;

/** Removes expired uploads and downloads, the blobs of killed jobs, and old jobs with their reports. */
export async function removeExpired(database: Database): Promise<void> {
  await releaseExpiredFiles(database);
  await cleanUpPendingBlobs(database);
  await database.transaction((db) =>
    db.rows(sql`
      DELETE FROM job WHERE ended_at < ${daysFromNow(-JOB_KEPT_DAYS)} AND NOT EXISTS (SELECT FROM temporary_file WHERE job_id = job.id)`),
  );
}
