import type { Command } from 'commander';
import { grouped } from '../values/request-limits';
import { counted } from '../values/text';
import { keepHeapSmall } from './heap';
import { printReport } from './import-report';
import { clearProgress, showProgress } from './progress';
import { printTable, shownTime } from './table';
import { withDatabase } from './with-database';

async function list(): Promise<void> {
  const { listImportRuns } = await import('../exchange/import/commit/import-run.js');
  printTable(
    ['ID', 'RAN', 'CREATED', 'UPDATED', 'UNDONE', 'PATHS'],
    (await withDatabase(listImportRuns)).map(({ id, ranAt, createdCount, updatedCount, undoneAt, paths }) => [
      id,
      shownTime(ranAt),
      String(createdCount),
      String(updatedCount),
      shownTime(undoneAt),
      paths.join(' '),
    ]),
  );
}

async function undo(id: string): Promise<void> {
  keepHeapSmall();
  const { undoChangeset } = await import('../exchange/undo/index.js');
  const { describeSpared } = await import('../exchange/undo/spared.js');
  const { OPERATOR } = await import('../catalogue/access/viewer.js');
  await withDatabase(async (database) => {
    const { deleted, reverted, spared } = await undoChangeset(database, OPERATOR, id, {
      onProgress: (done, total) => showProgress(done, total, 'Undoing'),
    }).finally(clearProgress);
    console.log(
      `Deleted ${counted(deleted, 'record')}, put back ${grouped(reverted)}, and spared ${grouped(spared.length)}.`,
    );
    if (spared.length === 0) return;
    const records = await describeSpared(database, spared);
    printTable(
      ['ID', 'KIND', 'WHY', 'LABEL'],
      spared.map(({ recordId, reason, fields }) => [
        recordId,
        records.get(recordId)?.kind ?? '',
        reason.toLowerCase().replace('_', ' ') + (fields.length > 0 ? ` (${fields.join(', ')})` : ''),
        records.get(recordId)?.label ?? '',
      ]),
    );
  });
}

async function refresh(options: { dryRun?: boolean; json?: boolean }): Promise<void> {
  keepHeapSmall();
  const { refreshImports } = await import('../exchange/import/refresh/index.js');
  const report = await withDatabase((database) =>
    refreshImports(database, {
      dryRun: options.dryRun,
      onProgress: (done, total) => showProgress(done, total, 'Refreshing'),
    }),
  ).finally(clearProgress);
  printReport(report, options);
}

export function addImportsCommand(program: Command): void {
  const imports = program.command('imports').description('see, refresh and undo past import runs');
  imports.command('list').description('list the runs that changed the catalogue').action(list);
  imports
    .command('undo <id>')
    .description('take a run or the edits of `import --edit` back, sparing what has been edited since')
    .action(undo);
  imports
    .command('refresh')
    .description("read the imported records again with this version's readers, without their files")
    .option('--dry-run', 'report what would happen, and write nothing')
    .option('--json', 'print the report as one JSON object')
    .action(refresh);
}
