import type { Command } from 'commander';
import { counted, quoted } from '../values/text';
import { withDatabase } from './with-database';

async function derivatives({ rebuild }: { rebuild?: boolean }): Promise<void> {
  const { markOutdated } = await import('../catalogue/files/derivatives.js');
  const { makeDerivatives } = await import('../jobs/derivatives/index.js');
  let [doneCount, problemCount] = [0, 0];
  await withDatabase(async (database) => {
    if (rebuild) await markOutdated(database);
    await makeDerivatives(database, ({ name }, problem) => {
      if (problem === null) doneCount++;
      else {
        problemCount++;
        console.error(`${quoted(name)}: ${problem}`);
      }
    });
  });
  console.log(
    `Converted ${counted(doneCount, 'file')}${problemCount > 0 ? `, and ${problemCount} could not be` : ''}.`,
  );
  if (problemCount > 0) process.exitCode = 1;
}

export function addDerivativesCommand(program: Command): void {
  program
    .command('derivatives')
    .description(
      'make the thumbnails, listening copies, waveforms and texts that files lack, as a worker does by itself',
    )
    .option('--rebuild', 'make them again for every file')
    .action(derivatives);
}
