// The queue of jobs. graphile-worker decides which worker takes which job, and when. It keeps no progress and forgets a
// job that has ended, so its entries hold only the id of a row in our table `job`.
import { hasRole, requireRole, type Viewer } from '../catalogue/access/viewer';
import type { Database, Queryable } from '../database/database';
import { sql } from '../database/sql';
import { type Job, JOB_ROLES, JobStatus, JobType } from '../entities/jobs/job';
import { remembered } from '../values/collections';
import { Refusal, RefusalCode } from '../values/errors';
import { isId, newId } from '../values/ids';
import { storable } from '../values/text';
import { UserRole } from '../values/user-roles';
import type { JobInput } from './types';
import { holdUploads } from './uploads';

/** The name of the graphile-worker task that runs a job. */
export const JOB_TASK = 'job';

export const MAX_UNFINISHED_JOBS = 20;
/** So high that graphile-worker never gives up before we do: see attempts.ts. */
const QUEUE_ATTEMPTS = 1000;

const LONG_WRITES = [JobType.IMPORT, JobType.SHEET_EDIT, JobType.BULK_EDIT, JobType.UNDO];

/**
 * The jobs of one named queue run one after the other, in the order in which they were started. Long writes would wait
 * for each other anyway. The role is part of the name so that members' exports cannot hold up those of editors.
 */
const queueNameOf = ({ jobType, role }: QueuedJob): string =>
  LONG_WRITES.includes(jobType) ? 'long writes' : `${jobType} ${role}`;

export type QueuedJob = Pick<Job, 'id' | 'jobType' | 'role'>;

/** The job becomes due at `runAt`, which is also its place in the queue. */
export async function enqueue(db: Queryable, job: QueuedJob, runAt: Date): Promise<void> {
  await db.rows(sql`
    SELECT FROM graphile_worker.add_job(${JOB_TASK}, ${JSON.stringify({ id: job.id })}::json,
      queue_name => ${queueNameOf(job)}, run_at => ${runAt}, max_attempts => ${QUEUE_ATTEMPTS})`);
}

const installations = new Map<string, Promise<void>>();

/** Makes graphile-worker's own tables. It is done on first use, so that the commands need not load that library. */
export function installQueue({ url }: Pick<Database, 'url'>): Promise<void> {
  return remembered(installations, url, async () => {
    try {
      const { Logger, runMigrations } = await import('graphile-worker');
      await runMigrations({ connectionString: url, logger: new Logger(() => () => undefined) });
    } catch (error) {
      installations.delete(url);
      throw error;
    }
  });
}

export interface JobRequest<Type extends JobType> {
  jobType: Type;
  label: string;
  input: JobInput<Type>;
  uploadIds?: string[];
  /** The role that this job takes, if that is more than its type does. */
  role?: UserRole;
}

/** Queues a job in the viewer's name, and resolves to its id. */
export async function startJob<Type extends JobType>(
  database: Database,
  viewer: Viewer,
  { jobType, label, input, uploadIds = [], role = JOB_ROLES[jobType] }: JobRequest<Type>,
): Promise<string> {
  requireRole(viewer, role);
  await installQueue(database);
  const id = newId();
  return database.transaction(async (db) => {
    await requireRoomForJob(db, viewer);
    await holdUploads(db, uploadIds);
    const [{ createdAt }] = (await db.rows(sql`
      INSERT INTO job (id, job_type, label, status, owner_id, role, input, upload_ids, created_at)
      VALUES (${id}, ${jobType}, ${storable(label)}, ${JobStatus.QUEUED}, ${viewer.userId}, ${role}, ${JSON.stringify(input ?? {})},
        ${uploadIds}::uuid[], date_trunc('milliseconds', now()))
      RETURNING created_at AS "createdAt"`)) as [Pick<Job, 'createdAt'>];
    await enqueue(db, { id, jobType, role }, createdAt);
    return id;
  });
}

async function requireRoomForJob(db: Queryable, { userId }: Viewer): Promise<void> {
  await db.rows(sql`SELECT FROM user_account WHERE id = ${userId} FOR NO KEY UPDATE`);
  const unfinished = await db.rows(sql`SELECT FROM job WHERE owner_id = ${userId} AND ended_at IS NULL`);
  if (unfinished.length < MAX_UNFINISHED_JOBS) return;
  throw new Refusal(
    RefusalCode.BUSY,
    [],
    `You have ${MAX_UNFINISHED_JOBS} jobs that have not ended, which is the limit. Wait for one, or cancel it.`,
  );
}

/**
 * Stops a job of the viewer's own or, for an editor, any that they could have started. A write that it has begun is
 * rolled back: it can commit only together with the status `DONE`. Its worker notices within a second, and ends its process.
 */
export function cancelJob(database: Database, viewer: Viewer, id: string): Promise<void> {
  return database.transaction(async (db) => {
    const [job] = isId(id)
      ? await db.rows<Pick<Job, 'status' | 'role' | 'ownerId'>>(
          sql`SELECT status, role, owner_id AS "ownerId" FROM job WHERE id = ${id} FOR NO KEY UPDATE`,
        )
      : [];
    const isOwn = job?.ownerId === viewer.userId;
    if (!job || !(isOwn || hasRole(viewer, UserRole.EDITOR)))
      throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No job has this id.');
    if (!isOwn) requireRole(viewer, job.role);
    if (job.status === JobStatus.DONE || job.status === JobStatus.FAILED)
      throw new Refusal(RefusalCode.CONFLICT, ['id'], 'This job has ended already.');
    await db.rows(sql`
      UPDATE job SET status = ${JobStatus.CANCELLED}, stage = NULL, ended_at = coalesce(ended_at, now()) WHERE id = ${id}`);
  });
}
