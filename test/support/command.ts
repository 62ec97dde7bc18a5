import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { client } from './client';
import { atEnd } from './scratch';

export const ROOT = path.resolve(__dirname, '..', '..');
const BUILT = [process.execPath, path.join(ROOT, 'dist/src/cli/main.js')];

/** Starts `pressmark` with `settings`. The developer's own database, data directory and address are not inherited. */
export function start(args, settings = {}, { command = BUILT, ...options } = {}) {
  const unset = {
    DATABASE_URL: '',
    DATABASE_REPLICA_URLS: '',
    PRESSMARK_DATA_DIR: '',
    PRESSMARK_BASE_URL: '',
    HOST: '',
    PORT: '',
    PRESSMARK_CORS_ORIGINS: '',
    // No address, so that a command or a worker cannot ask the real Google Books.
    PRESSMARK_GOOGLE_BOOKS_URL: 'none',
  };
  const child = spawn(command[0], [...command.slice(1), ...args], {
    env: { ...process.env, ...unset, ...settings },
    ...options,
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  atEnd(async () => {
    child.kill();
    await ended;
  });
  return { child, output, ended };
}

export function pressmark(args, settings = {}, options = {}) {
  return start(args, settings, options).ended;
}

/** Resolves to the first truthy result of `check`. */
export async function eventually(check, seconds = 60) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(50)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${check}`);
}

export async function serve(settings, args = [], { bare = false, ...options } = {}) {
  const running = start(bare ? args : ['serve', '--port', '0', ...args], settings, options);
  const address = await eventually(() => {
    if (running.child.exitCode !== null) throw new Error(running.output.stderr);
    return /(http:\S+)\/graphql/.exec(running.output.stdout)?.[1];
  });
  return { ...running, ...client(address), address };
}

/** The complete log lines that a server has written so far, parsed. */
export const logOf = ({ output }) =>
  output.stderr
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
