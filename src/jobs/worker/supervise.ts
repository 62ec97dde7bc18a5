// What a worker does with a job that the queue hands it: it starts the job's process, saves its progress, kills it if the
// job is cancelled, and notes how it ended.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../../database/database';
import { isDatabaseFailure } from '../../database/failures';
import { causeOf } from '../../values/errors';
import {
  beginAttempt,
  endAttempt,
  type Failure,
  isSuperseded,
  type Progress,
  saveProgress,
} from '../attempts';
import { runInProcess } from './job-process';

const WATCH_MS = 500;
const RETRY_MS = 1000;

export interface WorkerLog {
  info: (message: string) => void;
  warn: (message: string) => void;
  failure: (error: unknown) => void;
}

/** While the database is down, nobody else can take the job up either, so the worker waits with it. */
async function onceDatabaseIsUp<T>(work: () => Promise<T>, stopping: AbortSignal): Promise<T> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isDatabaseFailure(error) || stopping.aborted) throw error;
      await sleep(RETRY_MS);
    }
  }
}

export async function superviseJob(
  database: Database,
  jobId: string,
  log: WorkerLog,
  stopping: AbortSignal,
): Promise<void> {
  const attempt = await onceDatabaseIsUp(() => beginAttempt(database, jobId), stopping);
  if (!attempt) return;
  log.info(`Job ${jobId}: attempt ${attempt.number} begins.`);

  const ending = new AbortController();
  let unsaved: Progress | undefined;
  const look = async (): Promise<void> => {
    const progress = unsaved;
    unsaved = undefined;
    if (progress) await saveProgress(database, attempt, progress);
    if (await isSuperseded(database, attempt)) ending.abort();
  };
  const watch = async (): Promise<void> => {
    while (await sleep(WATCH_MS, true, { signal: ending.signal }).catch(() => false))
      // If the database is down, the job's process fails by itself.
      await look().catch(() => undefined);
  };
  const stop = (): void => ending.abort();
  if (stopping.aborted) stop();
  stopping.addEventListener('abort', stop);

  const watching = watch();
  const failure = await runInProcess(database, attempt, {
    signal: ending.signal,
    onProgress: (progress) => (unsaved = progress),
    onOutput: (output) => log.warn(`Job ${jobId}: ${output}`),
  }).catch((error: unknown): Failure => ({
    message: `Its process cannot start: ${causeOf(error)}.`,
    mayPass: true,
  }));
  const wasStopped = ending.signal.aborted;
  stopping.removeEventListener('abort', stop);
  ending.abort();
  await watching;

  await onceDatabaseIsUp(() => endAttempt(database, attempt, wasStopped ? undefined : failure), stopping);
  if (failure && !wasStopped) log.warn(`Job ${jobId}: attempt ${attempt.number} failed. ${failure.message}`);
  else log.info(`Job ${jobId}: attempt ${attempt.number} ${wasStopped ? 'was stopped' : 'has ended'}.`);
}
