import { type Command, InvalidArgumentError } from 'commander';
import { checkS3Settings } from '../catalogue/files/s3-settings';
import type { Database } from '../database/database';
import { replicaSettings } from '../database/replicas/settings';
import { databaseSettings, numberSetting } from '../database/settings';
import { PlainError } from '../values/errors';
import { USUAL } from '../values/request-limits';
import { setupPath, WORKSPACE_PATH } from '../values/workspace-paths';
import { baseUrlSetting, hostSetting, portSetting } from './addresses';
import { demoSettings, fillDemo, printDemoToken } from './demo';
import { keepHeapSmall } from './heap';
import { untilStopped } from './stopping';
import { withDatabase } from './with-database';

const LAST_LINES_MS = 1000;
/** Lower than an import's, since a server's large answers come on top of what it keeps. */
const HEAP_GROWING_PERCENT = 30;

interface ServeOptions {
  port?: number;
  host?: string;
  demo?: boolean;
  worker: boolean;
}

function portFrom(text: string, fault: new (message: string) => Error, name: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new fault(`${name} must be a number from 0 to 65535.`);
}

function printSetupLink(link: string, days: number): void {
  console.log(`
This catalogue has no user yet. To become its first admin, open this link within ${days} days:
${link}`);
}

async function serve({ port, host, demo, worker }: ServeOptions): Promise<void> {
  keepHeapSmall(HEAP_GROWING_PERCENT);
  const http = (await import('../http/settings.js')).httpSettings();
  const baseUrl = baseUrlSetting();
  const log = (await import('../http/log.js')).serverLog();
  const statementSeconds = numberSetting('PRESSMARK_MAX_SECONDS', 'a number', 1, 3600) ?? USUAL.seconds;
  const replicas = demo ? undefined : replicaSettings(log.warn);
  if (!demo) checkS3Settings();
  const { HttpServer } = await import('../http/server.js');
  const { rebuildInBackground } = await import('../exchange/reindex/background.js');
  const { issueSetupSecret, SETUP_DAYS } = await import('../catalogue/accounts/setup.js');
  const server = new HttpServer();
  const address = await server.listen(
    host ?? hostSetting(),
    port ?? portFrom(portSetting(), PlainError, 'PORT'),
  );
  const base = baseUrl ?? address;
  const settings = { ...(demo ? demoSettings() : databaseSettings()), replicas, statementSeconds };
  const run = async (database: Database): Promise<void> => {
    const demoUsers = demo ? await fillDemo(database) : undefined;
    const setupSecret = await issueSetupSecret(database);
    await server.serve(database, base, log, { ...http, demoAdminId: demoUsers?.adminId });
    const stopped = untilStopped();
    const tell = process.stderr.isTTY ? console.error : log.info;
    if (demo) tell('This is a demo catalogue. It is thrown away when you stop it.');
    else if (!settings.databaseUrl) tell(`The catalogue is in ${settings.dataDirectory}.`);
    if (base !== address) console.log(`Listening on ${address}`);
    console.log(`Catalogue:          ${base}/`);
    console.log(`Playground and API: ${base}/graphql`);
    console.log(`For reading apps:   ${base}/opds`);
    console.log(`Staff workspace:    ${base}${WORKSPACE_PATH}`);
    if (demoUsers) printDemoToken(demoUsers.editorToken);
    if (setupSecret) printSetupLink(base + setupPath(setupSecret), SETUP_DAYS);
    const stopRebuilding = rebuildInBackground(database, log);
    const stopWorker = worker
      ? (await import('../jobs/worker/index.js')).startWorker(database, log)
      : undefined;
    await stopped;
    log.info('Stopping, once the requests under way have ended.');
    await Promise.all([server.close(), stopRebuilding(), stopWorker?.()]);
  };
  await withDatabase(run, settings).catch(async (error: unknown) => {
    await server.close();
    throw error;
  });
  // A log that nobody reads would keep the process alive.
  setTimeout(() => process.exit(), LAST_LINES_MS).unref();
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the catalogue, with a playground')
    .option('--port <number>', 'the port (default: PORT, or 4000)', (text) =>
      portFrom(text, InvalidArgumentError, 'It'),
    )
    .option('--host <address>', 'the address to listen on (default: HOST, or 127.0.0.1)')
    .option('--demo', 'use a throwaway catalogue filled with examples')
    .option('--no-worker', 'leave jobs to `pressmark worker`')
    .action(serve);
}
