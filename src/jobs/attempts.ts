// An attempt is one run of a job by one worker. Each has a number, and only the latest may change the job's row:
//
//     QUEUED ──► RUNNING ──► DONE      in the same transaction as the job's write, so that it takes effect once
//        ▲          ├──────► FAILED    the owner can mend the cause, or it has failed three times
//        └──────────┘                  its worker was stopped, or a fault may pass
//
// A job whose worker is killed stays RUNNING until another worker begins the next attempt.
import type { Database, Queryable } from '../database/database';
import { Lock } from '../database/locks';
import { raw, sql, type SqlFragment } from '../database/sql';
import { type Job, JobStatus } from '../entities/jobs/job';
import { PlainError } from '../values/errors';
import { storable } from '../values/text';
import { enqueue, type QueuedJob } from './queue';

export const MAX_FAILURES = 3;
/** A job that takes its worker down with it never gets to count a failure. */
export const MAX_ATTEMPTS = 20;
const RETRY_SECONDS = 3;

export interface Attempt {
  jobId: string;
  number: number;
}

export interface Progress {
  done: number;
  total: number | null;
  stage: string;
}

export interface Failure {
  message: string;
  /** Whether another attempt could succeed. */
  mayPass: boolean;
}

const isCurrent = ({ jobId, number }: Attempt): SqlFragment =>
  sql`id = ${jobId} AND attempts = ${number} AND status = ${JobStatus.RUNNING}`;

const QUEUE_COLUMNS = raw('id, job_type AS "jobType", role, created_at AS "createdAt"');
type Requeued = QueuedJob & Pick<Job, 'createdAt'>;

const secondsFromNow = (seconds: number): Date => new Date(Date.now() + seconds * 1000);

/** The arguments of the advisory lock that the process of a job holds for as long as it lives. */
export const lockOfJob = (jobId: string): SqlFragment => sql`${raw(Lock.job)}, hashtext(${jobId})`;

/** Resolves to undefined if there is nothing to run now. */
export function beginAttempt(database: Database, jobId: string): Promise<Attempt | undefined> {
  return database.transaction(async (db) => {
    const [job] = await db.rows<Requeued & Pick<Job, 'attempts'> & { isFree: boolean }>(sql`
      SELECT ${QUEUE_COLUMNS}, attempts, pg_try_advisory_xact_lock(${lockOfJob(jobId)}) AS "isFree"
      FROM job WHERE id = ${jobId} AND ended_at IS NULL FOR NO KEY UPDATE`);
    if (!job) return undefined;
    // Its process may outlive a killed worker by a moment. And graphile-worker takes any job for dead after four hours.
    if (!job.isFree) return enqueue(db, job, secondsFromNow(RETRY_SECONDS)).then(() => undefined);
    if (job.attempts >= MAX_ATTEMPTS) {
      const error = `Its worker stopped ${MAX_ATTEMPTS} times before it was done. The machine may be short of memory.`;
      await db.rows(sql`
        UPDATE job SET status = ${JobStatus.FAILED}, error = ${error}, stage = NULL, ended_at = now() WHERE id = ${jobId}`);
      return undefined;
    }
    await db.rows(sql`
      UPDATE job SET status = ${JobStatus.RUNNING}, attempts = attempts + 1, started_at = now(), done = 0, stage = 'Starting'
      WHERE id = ${jobId}`);
    return { jobId, number: job.attempts + 1 };
  });
}

export async function saveProgress(db: Queryable, attempt: Attempt, progress: Progress): Promise<void> {
  const { done, total, stage } = progress;
  await db.rows(
    sql`UPDATE job SET done = ${done}, total = ${total}, stage = ${stage} WHERE ${isCurrent(attempt)}`,
  );
}

/** Whether the job is cancelled or gone, or another worker has taken it up. */
export async function isSuperseded(db: Queryable, { jobId, number }: Attempt): Promise<boolean> {
  const wanted = await db.rows(
    sql`SELECT FROM job WHERE id = ${jobId} AND attempts = ${number} AND status <> ${JobStatus.CANCELLED}`,
  );
  return wanted.length === 0;
}

export interface JobResult {
  report: object;
  total: number | null;
  changesetId?: string;
  /** Set if the job gave up halfway, and has a report all the same. */
  error?: string | null;
}

/** Throws if the attempt is superseded, which rolls back the transaction that it is called in. */
export async function markDone(db: Queryable, attempt: Attempt, result: JobResult): Promise<void> {
  const { report, total, changesetId = null, error = null } = result;
  const marked = await db.rows(sql`
    UPDATE job SET status = ${error ? JobStatus.FAILED : JobStatus.DONE}, report = ${JSON.stringify(report)}, error = ${error},
      done = CASE WHEN ${error === null} THEN ${total ?? 0} ELSE done END, total = ${total ?? 0},
      changeset_id = ${changesetId}, stage = NULL, ended_at = clock_timestamp()
    WHERE ${isCurrent(attempt)} RETURNING id`);
  if (marked.length === 0) throw new PlainError('The job was cancelled, or another worker has taken it up.');
}

/** Call when the job's process has ended. Without a `failure`, the worker is stopping. It does nothing if the job is done. */
export function endAttempt(database: Database, attempt: Attempt, failure?: Failure): Promise<void> {
  return database.transaction(async (db) => {
    const [job] = await db.rows<Requeued & Pick<Job, 'failures'>>(sql`
      UPDATE job SET status = ${JobStatus.QUEUED}, stage = NULL, done = 0, failures = failures + ${failure ? 1 : 0},
        error = coalesce(${failure ? storable(failure.message) : null}, error)
      WHERE ${isCurrent(attempt)} RETURNING ${QUEUE_COLUMNS}, failures`);
    if (!job) return;
    if (!failure) await enqueue(db, job, job.createdAt);
    else if (failure.mayPass && job.failures < MAX_FAILURES)
      await enqueue(db, job, secondsFromNow(RETRY_SECONDS * job.failures ** 2));
    else
      await db.rows(sql`UPDATE job SET status = ${JobStatus.FAILED}, ended_at = now() WHERE id = ${job.id}`);
  });
}
