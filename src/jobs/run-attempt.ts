import { StoreFailure } from '../catalogue/files/pending-blobs';
import type { Database } from '../database/database';
import { databaseFailureMessage } from '../database/failures';
import { StoreFault } from '../storage/file-store';
import { causeOf, PlainError } from '../values/errors';
import { UserRole } from '../values/user-roles';
import type { Attempt, Failure, Progress } from './attempts';
import { RunningJob } from './running-job';
import { JOB_TYPES } from './types';

/** The message of an unforeseen error may quote a path, a statement or a hidden record, so members do not get it. */
function failureOf(error: unknown, isForMember: boolean): Failure {
  if (error instanceof StoreFault) return { message: `The store failed: ${error.message}.`, mayPass: true };
  if (error instanceof PlainError) return { message: error.message, mayPass: error instanceof StoreFailure };
  const unforeseen = isForMember ? "It failed. The server's log says why." : `It failed: ${causeOf(error)}.`;
  return { message: databaseFailureMessage(error) ?? unforeseen, mayPass: true };
}

export interface AttemptListener {
  onProgress: (progress: Progress) => void;
  /** Gets an error that is not the owner's to mend, for the log. */
  onError: (error: unknown) => void;
}

/** Does the work of a job in this process. Resolves to why it failed, if it did. */
export async function runAttempt(
  database: Database,
  attempt: Attempt,
  { onProgress, onError }: AttemptListener,
): Promise<Failure | undefined> {
  let job: RunningJob | undefined;
  try {
    job = await RunningJob.load(database, attempt, onProgress);
    const run = await JOB_TYPES[job.row.jobType]();
    await run(job, job.row.input as never);
    return undefined;
  } catch (error) {
    const failure = failureOf(error, (job?.row.role ?? UserRole.READER) === UserRole.READER);
    if (failure.mayPass) onError(error);
    return failure;
  }
}
