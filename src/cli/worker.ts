import type { Command } from 'commander';
import { checkS3Settings } from '../catalogue/files/s3-settings';
import { untilStopped } from './stopping';
import { withDatabase } from './with-database';

async function worker(): Promise<void> {
  const log = (await import('../http/log.js')).serverLog();
  const { startWorker } = await import('../jobs/worker/index.js');
  checkS3Settings();
  await withDatabase(async (database) => {
    const stopWorker = startWorker(database, log);
    console.log('Running jobs. Stop with Ctrl-C.');
    await untilStopped();
    await stopWorker();
  });
}

export function addWorkerCommand(program: Command): void {
  program.command('worker').description('run the jobs that users start, without serving').action(worker);
}
