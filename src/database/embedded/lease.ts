// Every command that uses the embedded server holds a shared lock in it, and the last to leave stops it.
// So an import outlives the `serve` that started the server, and nobody has to own it.
import { type ChildProcess, spawn } from 'node:child_process';
import { chmodSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from 'pg';
import { causeOf, errorCode, PlainError } from '../../values/errors';
import { packagePath } from '../../values/package-root';
import { Lock } from '../locks';
import { clusterIn, connectionUrl, ensureCluster, somePort, startServer } from './cluster';
import { findPostmaster, POLL_MS } from './postmaster';
import { lackOfRoom } from './room';
import { connectTo, stopIfUnused } from './shutdown';

export interface Lease {
  url: string;
  release: () => Promise<void>;
}

const START_ATTEMPTS = 4;
const PATIENCE_MS = 120_000;
const RETRY_MS = 1000;
const WRONG_PASSWORD = '28P01';

/** A shell waits for our end of its pipe to close, which even `kill -9` does. It costs almost no memory. */
function startWatchdog(dataDirectory: string, throwaway: boolean): ChildProcess {
  const program = packagePath('dist/src/database/embedded/watchdog.js');
  const command = [process.execPath, program, dataDirectory, throwaway ? 'throwaway' : 'kept'];
  const watchdog = spawn('/bin/sh', ['-c', 'read -r _; exec "$@"', 'watchdog', ...command], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    cwd: '/',
  });
  watchdog.unref();
  (watchdog.stdin as Socket).unref();
  return watchdog;
}

/** A connection that holds the shared lock, on a server that is started if need be. */
async function join(cluster: string, preferredPort?: number): Promise<Client> {
  const deadline = Date.now() + PATIENCE_MS;
  let cause = 'it does not become ready';
  for (let starts = 0; starts < START_ATTEMPTS && Date.now() < deadline; await sleep(POLL_MS)) {
    const server = findPostmaster(cluster);
    if (!server) {
      const failure = await startServer(cluster, preferredPort ?? somePort());
      if (failure) [cause, starts] = [failure, starts + 1];
    } else if (server.ready) {
      try {
        const client = await connectTo(cluster, server);
        await client.query(`SELECT pg_advisory_lock_shared(${Lock.embeddedUsers})`);
        // If its last user stopped it just before we got the lock, this connection is about to end.
        await sleep(POLL_MS);
        if (findPostmaster(cluster)?.ready) return client;
        await client.end();
      } catch (error) {
        cause = causeOf(error);
        if ([WRONG_PASSWORD, 'ENOENT'].includes(errorCode(error) ?? '')) break;
      }
    }
  }
  throw new PlainError(`Cannot start the database in ${cluster}: ${cause}.${lackOfRoom(cluster)}`);
}

async function lease(dataDirectory: string, throwaway: boolean): Promise<Lease> {
  const cluster = clusterIn(dataDirectory);
  const watchdog = startWatchdog(dataDirectory, throwaway);
  await ensureCluster(dataDirectory);
  let held = join(cluster);
  const { port } = await held;
  let released = false;

  // After a crash the lock is gone, and perhaps the server. It comes back on the port that the pool knows.
  const keep = (client: Client): void => {
    (client.connection.stream as Socket).unref();
    client.once('end', rejoin);
  };
  const rejoin = (): void => {
    if (released) return;
    held = join(cluster, port);
    held.then(keep, () => setTimeout(rejoin, RETRY_MS).unref());
  };
  keep(await held);

  const release = async (): Promise<void> => {
    released = true;
    const client = await held.catch(() => undefined);
    (client?.connection.stream as Socket | undefined)?.ref();
    await client?.query('SELECT pg_advisory_unlock_all()').catch(() => undefined);
    await client?.end();
    await stopIfUnused(cluster);
    if (throwaway) rmSync(dataDirectory, { recursive: true, force: true });
    watchdog.kill();
  };
  return { url: connectionUrl(cluster, port), release };
}

export async function leaseEmbeddedPostgres(dataDirectory: string, throwaway: boolean): Promise<Lease> {
  try {
    mkdirSync(dataDirectory, { recursive: true });
    // A temporary directory is made closed, and root's stand-in has to get in.
    if (throwaway) chmodSync(dataDirectory, 0o711);
    return await lease(realpathSync(dataDirectory), throwaway);
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw new PlainError(`Cannot use the data directory ${dataDirectory}: ${causeOf(error)}.`);
  }
}
