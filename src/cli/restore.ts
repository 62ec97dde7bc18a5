import type { Command } from 'commander';
import { databaseSettings } from '../database/settings';
import { counted } from '../values/text';
import { clearProgress, showProgress } from './progress';

async function runRestore(file: string, { store }: { store?: string[] }): Promise<void> {
  const { restore } = await import('../exchange/backup/restore.js');
  const { contents, files, warnings } = await restore(databaseSettings(), file, {
    moves: store,
    onProgress: (share, stage) => showProgress(share, 1, stage),
  }).finally(clearProgress);
  for (const warning of warnings) console.error(warning);
  console.log(
    `Restored ${counted(contents.records, 'record')} and ${counted(files, 'file')}, as they were at ${contents.madeAt}.`,
  );
}

export function addRestoreCommand(program: Command): void {
  program
    .command('restore')
    .description('fill an empty catalogue from a backup')
    .argument('<path>', 'a file that `backup` wrote')
    .option(
      '--store <old=new>',
      'another directory or bucket for the store that had the path `old`; may be repeated',
      (move: string, earlier?: string[]) => [...(earlier ?? []), move],
    )
    .action(runRestore);
}
