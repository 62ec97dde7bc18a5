import { spawnSync } from 'node:child_process';
import { start } from './command';

/** The settings of a command that works on the same database and files as a catalogue in the test's process. */
export const settingsOf = ({ url, database }) => ({
  DATABASE_URL: url,
  PRESSMARK_DATA_DIR: database.dataDirectory,
});

const workers = [];

/** A worker that outlived its test would take the jobs of the next test that gets its database. */
export async function stopWorkers() {
  for (const { child } of workers) child.kill();
  await Promise.all(workers.splice(0).map(({ ended }) => ended));
}

export function startWorker(catalogue, settings = {}) {
  workers.push(start(['worker'], { ...settingsOf(catalogue), ...settings }));
  return workers.at(-1);
}

/** The ids of the processes in which a worker is running jobs. */
export const jobProcessesOf = ({ child }) =>
  (
    spawnSync('pgrep', ['-P', String(child.pid), '-f', 'jobId'], { encoding: 'utf8' }).stdout.match(/\d+/g) ??
    []
  ).map(Number);
