import { spawnSync } from 'node:child_process';
import { start } from './command';

/** The settings of a command that works on the same database and files as a catalogue in the test's process. */
export const settingsOf = ({ url, database }) => ({
  DATABASE_URL: url,
  PRESSMARK_DATA_DIR: database.dataDirectory,
});

export function startWorker(catalogue, settings = {}) {
  const running = start(['worker'], { ...settingsOf(catalogue), ...settings });
  return { ...running, stop: () => running.child.kill() && running.ended };
}

/** The ids of the processes in which a worker is running jobs. */
export const jobProcessesOf = ({ child }) =>
  (
    spawnSync('pgrep', ['-P', String(child.pid), '-f', 'jobId'], { encoding: 'utf8' }).stdout.match(/\d+/g) ??
    []
  ).map(Number);
