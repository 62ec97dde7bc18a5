// The program that a worker starts for each job: see src/jobs/worker/job-process.ts. Users do not run it.
import { constants, setPriority } from 'node:os';
import { refreshDuplicateCandidates } from '../catalogue/duplicates/refresh';
import type { Database } from '../database/database';
import type { Attempt, Failure, Progress } from '../jobs/attempts';
import { makeDerivatives } from '../jobs/derivatives';
import { withJobLock } from '../jobs/job-lock';
import { runAttempt } from '../jobs/run-attempt';
import type { Assignment, Message, Upkeep } from '../jobs/worker/job-process';
import { describeError } from './failures';
import { keepHeapSmall } from './heap';
import { withDatabase } from './with-database';

const CONNECTION_LOST: Failure = { message: 'The connection to the database was lost.', mayPass: true };

const tell = (message: Message): Promise<unknown> =>
  new Promise((resolve) => process.send?.(message, undefined, undefined, resolve));

const onProgress = (progress: Progress): void => void tell({ progress });

function onError(error: unknown): void {
  console.error(describeError(error));
}

async function runJob(database: Database, attempt: Attempt): Promise<void> {
  const onLost = (): void => void tell({ failure: CONNECTION_LOST }).then(() => process.exit(1));
  const failure = await withJobLock(database, attempt.jobId, onLost, () =>
    runAttempt(database, attempt, { onProgress, onError }),
  );
  if (failure) await tell({ failure });
}

async function doUpkeep(database: Database, upkeep: Upkeep): Promise<void> {
  // Nobody is waiting for this.
  setPriority(constants.priority.PRIORITY_LOW);
  await (upkeep === 'duplicates' ? refreshDuplicateCandidates : makeDerivatives)(database);
}

// A terminal or a service manager signals every process of the server. It is for the worker to stop this one, so that it
// does not take that for a failure of the job.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
// The worker has been killed, and another will take the job up.
process.on('disconnect', () => process.exit(1));
if (!process.connected) process.exit(1);
keepHeapSmall();

const assignment = JSON.parse(process.argv[2] ?? '') as Assignment;
withDatabase((database) =>
  typeof assignment === 'string' ? doUpkeep(database, assignment) : runJob(database, assignment),
).then(
  () => process.exit(0),
  (error: unknown) => {
    onError(error);
    process.exit(1);
  },
);
