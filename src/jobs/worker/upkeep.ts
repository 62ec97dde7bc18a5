// What one of the workers does each minute, with no user asking for it.
import { areDuplicateCandidatesOutdated } from '../../catalogue/duplicates/refresh';
import { cleanUpPendingBlobs } from '../../catalogue/files/blob-cleanup';
import type { Database } from '../../database/database';
import { sql } from '../../database/sql';
import { releaseExpiredUploads } from '../resumable-uploads';
import { daysFromNow, releaseExpiredFiles } from '../temporary-files';
import { runInProcess } from './job-process';
import type { WorkerLog } from './supervise';

export const JOB_KEPT_DAYS = 30;

/** Removes expired uploads and downloads, the blobs of killed jobs, and old jobs with their reports. */
export async function removeExpired(database: Database): Promise<void> {
  await releaseExpiredFiles(database);
  await releaseExpiredUploads(database);
  await cleanUpPendingBlobs(database);
  await database.transaction((db) =>
    db.rows(sql`
      DELETE FROM job WHERE ended_at < ${daysFromNow(-JOB_KEPT_DAYS)} AND NOT EXISTS (SELECT FROM temporary_file WHERE job_id = job.id)`),
  );
}

/** A refresh that is stopped or fails is continued by the next. */
export async function keepDuplicateCandidatesCurrent(
  database: Database,
  log: WorkerLog,
  signal: AbortSignal,
): Promise<void> {
  if (!(await areDuplicateCandidatesOutdated(database))) return;
  const onOutput = (output: string): void => log.warn(`The search for duplicates: ${output}`);
  const failure = await runInProcess(database, 'duplicates', { signal, onOutput });
  if (failure && !signal.aborted) onOutput(failure.message);
}
