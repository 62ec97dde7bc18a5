import type { Command } from 'commander';
import { counted } from '../values/text';
import { printTable, shownTime } from './table';
import { withDatabase } from './with-database';

async function list(): Promise<void> {
  const runs = await withDatabase((database) =>
    database.rows<{
      id: string;
      at: Date;
      created: number;
      updated: number;
      undone: Date | null;
      paths: string[];
    }>(
      `SELECT id, made_at AS at, created_count AS created, updated_count AS updated, undone_at AS undone, paths
       FROM import_run JOIN changeset USING (id) ORDER BY made_at`,
    ),
  );
  printTable(
    ['ID', 'RAN', 'CREATED', 'UPDATED', 'UNDONE', 'PATHS'],
    runs.map(({ id, at, created, updated, undone, paths }) => [
      id,
      shownTime(at),
      String(created),
      String(updated),
      shownTime(undone),
      paths.join(' '),
    ]),
  );
}

async function undo(id: string): Promise<void> {
  const { undoImportRun } = await import('../exchange/import/undo.js');
  const { OPERATOR } = await import('../catalogue/access/viewer.js');
  await withDatabase(async (database) => {
    const { deleted, reverted, spared } = await undoImportRun(database, OPERATOR, id);
    console.log(`Deleted ${counted(deleted, 'record')}, put back ${reverted}, and spared ${spared.length}.`);
    if (spared.length === 0) return;
    const records = await database.rows<{ id: string; kind: string; label: string }>(
      'SELECT id, kind, label FROM record WHERE id = ANY ($1::uuid[])',
      [spared.map(({ recordId }) => recordId)],
    );
    const byId = new Map(records.map((record) => [record.id, record]));
    printTable(
      ['ID', 'KIND', 'WHY', 'LABEL'],
      spared.map(({ recordId, reason, fields }) => [
        recordId,
        byId.get(recordId)?.kind ?? '',
        reason.toLowerCase().replace('_', ' ') + (fields.length > 0 ? ` (${fields.join(', ')})` : ''),
        byId.get(recordId)?.label ?? '',
      ]),
    );
  });
}

export function addImportsCommand(program: Command): void {
  const imports = program.command('imports').description('see and undo past import runs');
  imports.command('list').description('list the runs that changed the catalogue').action(list);
  imports
    .command('undo <id>')
    .description('take a run back, sparing what has been edited since')
    .action(undo);
}
