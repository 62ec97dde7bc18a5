#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { errorCode } from '../values/errors';
import { DESCRIPTION, RELEASE } from '../values/release';
import { addBackupCommand } from './backup';
import { addEnrichCommand } from './enrich';
import { addExportCommand } from './export';
import { describeError } from './failures';
import { addImportCommand } from './import';
import { addImportsCommand } from './imports';
import { addMigrateCommand } from './migrate';
import { addReindexCommand } from './reindex';
import { addRestoreCommand } from './restore';
import { addServeCommand } from './serve';
import { addTokenCommand } from './token';
import { addUserCommand } from './user';
import { addVerifyCommand } from './verify';
import { addWorkerCommand } from './worker';
import { addDerivativesCommand } from './derivatives';

const program = new Command('pressmark')
  .description(DESCRIPTION)
  .version(RELEASE)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

// Each command loads what it needs when it runs, so that none waits for the others' libraries.
for (const add of [
  addServeCommand,
  addWorkerCommand,
  addImportCommand,
  addImportsCommand,
  addExportCommand,
  addEnrichCommand,
  addUserCommand,
  addTokenCommand,
  addVerifyCommand,
  addReindexCommand,
  addDerivativesCommand,
  addBackupCommand,
  addRestoreCommand,
  addMigrateCommand,
])
  add(program);

// A reader such as `head` may leave before we have finished.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: Error) => {
    if (errorCode(error) !== 'EPIPE' && errorCode(error) !== 'EIO') throw error;
  });
}

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  console.error(describeError(error));
  process.exitCode = 1;
});
