import { hasRole, type Viewer } from '../catalogue/access/viewer';
import type { BeforeCommit } from '../catalogue/write';
import type { Database, Queryable } from '../database/database';
import { sql } from '../database/sql';
import type { Job } from '../entities/jobs/job';
import type { TemporaryFile } from '../entities/jobs/temporary-file';
import type { NamedStream } from '../exchange/import/source';
import { PlainError } from '../values/errors';
import { type Attempt, type JobResult, markDone, type Progress } from './attempts';
import { keepTemporaryFile } from './temporary-files';
import { findUploads, openUpload } from './uploads';

type JobRow = Pick<Job, 'id' | 'jobType' | 'ownerId' | 'role' | 'input' | 'uploadIds'>;

/** The owner as they are now, and not as they were when they started the job. */
async function requireOwner(db: Queryable, { ownerId, role }: JobRow): Promise<Viewer> {
  const [owner] = await db.rows<Viewer>(
    sql`SELECT id AS "userId", role FROM user_account WHERE id = ${ownerId} AND disabled_at IS NULL`,
  );
  if (!owner) throw new PlainError("Its owner's account is disabled.");
  if (!hasRole(owner, role)) throw new PlainError(`Its owner no longer has the role ${role.toLowerCase()}.`);
  return owner;
}

/**
 * What a type of job works with. It must end by one of `finish`, `finishWithFile` and `finishInWrite`.
 *
 * @example
 * const report = await verify(job.database, (done, total) => job.showProgress(done, total, 'Checking files'));
 * await job.finish(report);
 */
export class RunningJob {
  private total: number | null = null;

  private constructor(
    readonly database: Database,
    readonly row: JobRow,
    readonly viewer: Viewer,
    private readonly attempt: Attempt,
    private readonly onProgress: (progress: Progress) => void,
  ) {}

  static async load(
    database: Database,
    attempt: Attempt,
    onProgress: (progress: Progress) => void,
  ): Promise<RunningJob> {
    const [row] = await database.rows<JobRow>(sql`
      SELECT id, job_type AS "jobType", owner_id AS "ownerId", role, input, upload_ids AS "uploadIds"
      FROM job WHERE id = ${attempt.jobId}`);
    if (!row) throw new PlainError('The job is gone.');
    return new RunningJob(database, row, await requireOwner(database, row), attempt, onProgress);
  }

  showProgress(done: number, total: number | null, stage: string): void {
    this.total = total;
    this.onProgress({ done, total, stage });
  }

  /** For work that knows only the share that is done, from 0 to 1. */
  showShare(share: number, stage: string): void {
    this.showProgress(Math.floor(share * 100), 100, stage);
  }

  /** Each is opened only when the one before has been read. */
  async *uploads(): AsyncGenerator<NamedStream> {
    const uploads = await findUploads(this.database, this.row.uploadIds);
    if (uploads.length < this.row.uploadIds.length)
      throw new PlainError('Its uploads are gone. Send the files again.');
    for (const upload of uploads) yield await openUpload(this.database, upload);
  }

  finish(report: object, more: Partial<JobResult> = {}): Promise<void> {
    return this.markDone(this.database, { report, ...more });
  }

  /** Give this to a write as its `beforeCommit`. */
  readonly finishInWrite: BeforeCommit<object> = (db, report, changesetId) =>
    this.markDone(db, { report, changesetId });

  async finishWithFile(
    file: Pick<TemporaryFile, 'name' | 'mediaType'> & { bytes: AsyncIterable<Buffer> },
    report: object,
  ): Promise<void> {
    const { id: jobId, ownerId } = this.row;
    const beforeCommit = (db: Queryable): Promise<void> => this.markDone(db, { report });
    await keepTemporaryFile(this.database, { ...file, jobId, ownerId, beforeCommit });
  }

  /** The owner's rights are checked again, since a job may run for hours. */
  private async markDone(db: Queryable, result: Omit<JobResult, 'total'>): Promise<void> {
    await requireOwner(db, this.row);
    await markDone(db, this.attempt, { total: this.total, ...result });
  }
}
