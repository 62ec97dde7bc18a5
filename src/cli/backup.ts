import { type Command, InvalidArgumentError } from 'commander';
import { counted, singleLine, storable } from '../values/text';
import { clearProgress, showProgress } from './progress';
import { untilStopped } from './stopping';
import { withDatabase } from './with-database';

async function backup(target: string): Promise<void> {
  const { backUp } = await import('../exchange/backup/back-up.js');
  const { filesIn } = await import('../exchange/backup/layout.js');
  const { StoreType } = await import('../entities/files/store.js');
  // A signal would otherwise end the process without removing the unfinished file.
  void untilStopped().then(() => process.exit(1));
  let faults = 0;
  const { file, contents } = await withDatabase((database) =>
    backUp(database, target, {
      onProgress: (share, stage) => showProgress(share, 1, stage),
      onFault: (sentence) => {
        faults++;
        clearProgress();
        console.error(singleLine(storable(sentence)));
      },
    }),
  ).finally(clearProgress);

  const indexed = filesIn(contents, StoreType.INDEXED);
  if (indexed > 0)
    console.error(
      `Of ${counted(indexed, 'file')} indexed in place, a backup holds the records and not the bytes.`,
    );
  const managed = filesIn(contents, StoreType.MANAGED);
  const files = `${faults > 0 ? `${managed - faults} of ` : ''}${counted(managed, 'file')}`;
  console.log(`Backed up ${counted(contents.records, 'record')} and ${files} to ${file}`);
  if (faults > 0) process.exitCode = 1;
}

function checkedTarget(target: string): string {
  if (target === '-')
    throw new InvalidArgumentError('A backup cannot go to standard output: name a file or a folder.');
  return target;
}

export function addBackupCommand(program: Command): void {
  program
    .command('backup')
    .description('write the whole catalogue, with its users and managed files, to one file')
    .argument('<path>', 'a new file, or a folder to put one in', checkedTarget)
    .action(backup);
}
