import type { Command } from 'commander';
import { counted, singleLine } from '../values/text';
import { clearProgress, showProgress } from './progress';
import { withDatabase } from './with-database';

async function reindex(): Promise<void> {
  const { rebuildAll } = await import('../exchange/reindex/rebuild.js');
  const result = await withDatabase((database) =>
    rebuildAll(database, {
      onStart: (_, isResumed) => {
        if (isResumed) console.error('Continuing a rebuild that is not finished.');
      },
      onProgress: (share, isWaiting) =>
        showProgress(
          share,
          1,
          `${Math.floor(share * 100)}%${isWaiting ? ', waiting for another writer' : ''}`,
        ),
      onConflict: (message) => {
        clearProgress();
        console.error(singleLine(message));
        process.exitCode = 1;
      },
    }),
  ).finally(clearProgress);
  if (result) console.log(`Rebuilt the ${result.what} of ${counted(result.records, 'record')}.`);
}

export function addReindexCommand(program: Command): void {
  program
    .command('reindex')
    .description(
      'rebuild the search index, sort keys, match keys and duplicate candidates; continues if it was interrupted',
    )
    .action(reindex);
}
