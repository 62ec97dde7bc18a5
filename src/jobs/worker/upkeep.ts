// What one of the workers does each minute, with no user asking for it.
import { areDuplicateCandidatesOutdated } from '../../catalogue/duplicates/refresh';
import { cleanUpPendingBlobs } from '../../catalogue/files/blob-cleanup';
import type { Database } from '../../database/database';
import { sql } from '../../database/sql';
import { areDerivativesDue } from '../derivatives';
import { releaseExpiredUploads } from '../resumable-uploads';
import { daysFromNow, releaseExpiredFiles } from '../temporary-files';
import { runInProcess, type Upkeep } from './job-process';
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

const UPKEEP: Record<Upkeep, { label: string; isDue: (database: Database) => Promise<boolean> }> = {
  duplicates: { label: 'The search for duplicates', isDue: areDuplicateCandidatesOutdated },
  derivatives: { label: 'The making of derivatives', isDue: areDerivativesDue },
};

/** A run that is stopped or fails is continued by the next. */
export async function runIfDue(
  database: Database,
  upkeep: Upkeep,
  log: WorkerLog,
  signal: AbortSignal,
): Promise<void> {
  const { label, isDue } = UPKEEP[upkeep];
  if (!(await isDue(database))) return;
  const onOutput = (output: string): void => log.warn(`${label}: ${output}`);
  const failure = await runInProcess(database, upkeep, { signal, onOutput });
  if (failure && !signal.aborted) onOutput(failure.message);
}
