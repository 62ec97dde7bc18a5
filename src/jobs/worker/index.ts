// A worker takes jobs from the queue. `serve` has one, and `pressmark worker` is one.
import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Logger, run, type Runner, type Task, type WorkerEvents } from 'graphile-worker';
import type { Database } from '../../database/database';
import { isDatabaseFailure } from '../../database/failures';
import { exitedAmong, Presence } from '../../database/presence';
import { sql } from '../../database/sql';
import { sha256 } from '../../values/text';
import { DERIVATIVES_TASK, requestDerivatives } from '../derivatives';
import { JOB_TASK } from '../queue';
import { removeAbandonedScratch } from '../scratch';
import { superviseJob, type WorkerLog } from './supervise';
import { removeExpired, runIfDue } from './upkeep';

export const JOBS_AT_ONCE = 4;
const POLL_MS = 1000;
const RESCUE_EVERY_MS = 5000;

const UPKEEP_TASKS = ['removeExpired', 'findDuplicates', DERIVATIVES_TASK] as const;
const UPKEEP_CRONTAB = UPKEEP_TASKS.map(
  (task) => `* * * * * ${task} ?max=1&queue=${task}&jobKey=${task}`,
).join('\n');

/** graphile-worker locks a job in the name of a pool. The pool's worker shows that it is alive by a presence lock. */
const presenceNumberOf = (poolId: string): number => parseInt(sha256(poolId).slice(0, 7), 16);

/** Frees the jobs of killed workers, which graphile-worker would leave locked for four hours. */
async function rescueAbandonedJobs(database: Database): Promise<void> {
  const pools = await database.rows<{ id: string }>(
    sql`SELECT DISTINCT locked_by AS id FROM graphile_worker.jobs WHERE locked_by IS NOT NULL`,
  );
  const gone = await exitedAmong(
    database,
    pools.map(({ id }) => id),
    presenceNumberOf,
  );
  if (gone.length > 0) await database.rows(sql`SELECT graphile_worker.force_unlock_workers(${gone}::text[])`);
}

function tasksOf(
  database: Database,
  log: WorkerLog,
  stopping: AbortSignal,
): Record<typeof JOB_TASK | (typeof UPKEEP_TASKS)[number], Task> {
  return {
    async [JOB_TASK](payload, { addJob }) {
      await superviseJob(database, (payload as { id: string }).id, log, stopping);
      // An editor who has imported a file looks at its duplicates and covers next, and should not wait a minute.
      for (const task of ['findDuplicates', DERIVATIVES_TASK])
        await addJob(task, {}, { queueName: task, jobKey: task, maxAttempts: 1 });
    },
    removeExpired: () => removeExpired(database).catch(log.failure),
    findDuplicates: () => runIfDue(database, 'duplicates', log, stopping).catch(log.failure),
    [DERIVATIVES_TASK]: () => runIfDue(database, 'derivatives', log, stopping).catch(log.failure),
  };
}

/** Runs one pool of graphile-worker until `stopping` or `ended` aborts, or until the pool gives up, as it may while the database is down. */
async function runPool(
  database: Database,
  log: WorkerLog,
  stopping: AbortSignal,
  ended: AbortController,
): Promise<void> {
  let presence: Presence | undefined;
  const events = new EventEmitter() as WorkerEvents;
  events.once(
    'pool:create',
    ({ workerPool }) => (presence = new Presence(database.url, presenceNumberOf(workerPool.id))),
  );
  const runner: Runner = await run({
    connectionString: database.url,
    maxPoolSize: 2,
    concurrency: JOBS_AT_ONCE,
    pollInterval: POLL_MS,
    noHandleSignals: true,
    taskList: tasksOf(database, log, stopping),
    crontab: UPKEEP_CRONTAB,
    events,
    logger: new Logger(
      () => (level, message) => (level as string) === 'error' && log.warn(`The job queue: ${message}`),
    ),
  });
  // A command, a restore or an upgrade may have brought files while no worker ran.
  await requestDerivatives(database).catch(log.failure);
  const end = (): void => ended.abort();
  const finished = runner.promise.catch(log.failure).finally(end);
  stopping.addEventListener('abort', end);
  while (!ended.signal.aborted && !stopping.aborted) {
    try {
      await presence?.announce();
      await rescueAbandonedJobs(database);
      await removeAbandonedScratch(database);
    } catch (error) {
      if (!isDatabaseFailure(error)) log.failure(error);
    }
    await sleep(RESCUE_EVERY_MS, undefined, { signal: ended.signal }).catch(() => undefined);
  }
  stopping.removeEventListener('abort', end);
  // It refuses if it has stopped by itself.
  await runner.stop().catch(() => undefined);
  await finished;
  await presence?.close();
}

/** Returns a function that stops the worker. The jobs that it is running then go back to the queue, and start anew later. */
export function startWorker(database: Database, log: WorkerLog): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  let poolEnded = new AbortController();
  // graphile-worker does not await the statement that completes a job, so its failure would end the process. The job stays
  // locked in the pool's name, and is rescued once that pool is gone.
  const onRejection = (reason: unknown): void => {
    if (!(reason instanceof Error && reason.stack?.includes('graphile-worker'))) throw reason;
    log.warn(`The job queue starts again: ${reason.message}`);
    poolEnded.abort();
  };
  const keepRunning = async (): Promise<void> => {
    process.on('unhandledRejection', onRejection);
    while (!signal.aborted) {
      poolEnded = new AbortController();
      await runPool(database, log, signal, poolEnded).catch(log.failure);
      await sleep(RESCUE_EVERY_MS, undefined, { signal }).catch(() => undefined);
    }
    process.off('unhandledRejection', onRejection);
  };
  const stopped = keepRunning();
  return () => {
    stopping.abort();
    return stopped;
  };
}
