// Each job runs in a process of its own. So requests never wait for it, its memory goes back to the system when it ends, and
// cancelling it is killing that process, which the write path survives at any point.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import type { Database } from '../../database/database';
import { packagePath } from '../../values/package-root';
import type { Attempt, Failure, Progress } from '../attempts';
import { withScratchFolder } from '../scratch';

/** What a job's process is to do: an attempt at a job, or upkeep, which has no owner. */
export type Assignment = Attempt | Upkeep;
export type Upkeep = 'duplicates' | 'derivatives';

/** What it tells its worker. */
export type Message = { progress: Progress } | { failure: Failure };

interface ProcessOptions {
  /** Kills the process. */
  signal: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Gets what the process wrote to standard error, if anything. */
  onOutput: (output: string) => void;
}

function crashOf(signal: NodeJS.Signals | null, output: string): Failure {
  const how = signal
    ? `was killed (${signal}), perhaps for lack of memory`
    : "crashed. The server's log says why";
  return {
    message: `Its process ${output.includes('out of memory') ? 'ran out of memory' : how}.`,
    mayPass: true,
  };
}

/** Resolves when the process has ended, to why it failed if it did. */
export function runInProcess(
  database: Database,
  assignment: Assignment,
  { signal, onProgress, onOutput }: ProcessOptions,
): Promise<Failure | undefined> {
  return withScratchFolder(database, async (folder) => {
    const child = fork(packagePath('dist/src/cli/job-process.js'), [JSON.stringify(assignment)], {
      env: {
        ...process.env,
        DATABASE_URL: database.url,
        PRESSMARK_DATA_DIR: database.dataDirectory,
        TMPDIR: folder,
      },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let failure: Failure | undefined;
    child.on('message', (message: Message) => {
      if ('progress' in message) onProgress?.(message.progress);
      else failure = message.failure;
    });
    const kill = (): void => void child.kill('SIGKILL');
    if (signal.aborted) kill();
    signal.addEventListener('abort', kill);
    const [output] = await Promise.all([
      child.stderr ? text(child.stderr) : '',
      once(child, 'close'),
    ]).finally(() => signal.removeEventListener('abort', kill));
    if (output) onOutput(output);
    return failure ?? (child.exitCode === 0 ? undefined : crashOf(child.signalCode, output));
  });
}
