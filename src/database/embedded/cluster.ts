import { randomBytes, randomInt } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { totalmem } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, errorCode, PlainError } from '../../values/errors';
import { findPostmaster, isAlive, POLL_MS } from './postmaster';
import { Programs } from './programs';

const USER = 'pressmark';
const PASSWORD_FILE = 'pressmark.password';
const LOG_FILE = 'server.log';
const UNFINISHED = /^postgres-new-(\d+)-/;

export function clusterIn(dataDirectory: string): string {
  return path.join(dataDirectory, 'postgres');
}

export function connectionUrl(cluster: string, port: number): string {
  const password = fs.readFileSync(path.join(cluster, PASSWORD_FILE), 'utf8').trim();
  // Without sslmode, a PGSSLMODE meant for another server would apply.
  return `postgres://${USER}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

function removeAbandonedAttempts(dataDirectory: string): void {
  for (const name of fs.readdirSync(dataDirectory)) {
    const creator = UNFINISHED.exec(name)?.[1];
    if (!creator || isAlive(Number(creator))) continue;
    fs.rmSync(path.join(dataDirectory, name), { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Built aside and renamed into place, so that two first starts, or a killed one, leave one whole cluster. */
export async function ensureCluster(dataDirectory: string): Promise<void> {
  const cluster = clusterIn(dataDirectory);
  removeAbandonedAttempts(dataDirectory);
  if (fs.existsSync(cluster) && fs.readdirSync(cluster).length > 0) return;

  const attempt = fs.mkdtempSync(path.join(dataDirectory, `postgres-new-${process.pid}-`));
  try {
    const programs = new Programs(attempt);
    const passwordFile = path.join(attempt, PASSWORD_FILE);
    fs.writeFileSync(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    programs.share(passwordFile);
    const initdb = programs.launch(
      'initdb',
      [
        ...['--pgdata=cluster', `--username=${USER}`, `--pwfile=${PASSWORD_FILE}`, '--auth=scram-sha-256'],
        ...['--encoding=UTF8', '--locale-provider=builtin', '--builtin-locale=C.UTF-8', '--locale=C'],
        // pg_trgm sees no Cyrillic under the plain C locale.
        `--lc-ctype=${process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8'}`,
      ],
      'pipe',
    );
    let said = '';
    initdb.stderr?.on('data', (chunk: Buffer) => (said += chunk.toString()));
    await once(initdb, 'close');
    if (initdb.exitCode !== 0)
      throw new PlainError(`Cannot create the database in ${dataDirectory}: ${lastComplaint(said)}.`);
    fs.renameSync(passwordFile, path.join(attempt, 'cluster', PASSWORD_FILE));
    fs.renameSync(path.join(attempt, 'cluster'), cluster);
  } catch (error) {
    if (errorCode(error) !== 'ENOTEMPTY' && errorCode(error) !== 'EEXIST') throw error;
  } finally {
    fs.rmSync(attempt, { recursive: true, force: true });
  }
}

function lastComplaint(output: string): string {
  const complaints = [...output.matchAll(/(?:FATAL|PANIC|error): +(.*)/g)];
  return causeOf(complaints.at(-1)?.[1] ?? output.trim().split('\n').at(-1));
}

/** Below the range that the system hands to outgoing connections, so that it is still free after a crash. */
export function somePort(): number {
  return randomInt(20_000, 32_000);
}

/** PostgreSQL's own 128 MB is less than the indexes of 50,000 books. Only what is used is taken. */
function cacheMegabytes(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.round(Math.min(Math.max(memory / 8 / 2 ** 20, 128), 2048));
}

/** Resolves to the cause if no server is running afterwards. Another command's server is as good as ours. */
export async function startServer(cluster: string, port: number): Promise<string | undefined> {
  const programs = new Programs(cluster);
  // A copy of the directory often has looser permissions than PostgreSQL accepts.
  fs.chmodSync(cluster, 0o700);
  const log = path.join(cluster, LOG_FILE);
  const output = fs.openSync(log, 'a', 0o600);
  programs.share(log);
  const loggedBefore = fs.fstatSync(output).size;
  const settings = [
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    `port=${port}`,
    `shared_buffers=${cacheMegabytes()}MB`,
    // After each checkpoint every page that is touched is logged whole, which at 1 GB is most of the log of a large import.
    'max_wal_size=4GB',
  ];
  const server = programs.launch(
    'postgres',
    ['-D', cluster, ...settings.flatMap((setting) => ['-c', setting])],
    output,
  );
  fs.closeSync(output);
  await once(server, 'spawn');
  server.unref();
  while (server.exitCode === null && server.signalCode === null && !findPostmaster(cluster)?.ready)
    await sleep(POLL_MS);
  return findPostmaster(cluster)
    ? undefined
    : lastComplaint(fs.readFileSync(log).subarray(loggedBefore).toString());
}
