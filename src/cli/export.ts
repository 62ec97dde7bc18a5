import { Command, Option } from 'commander';
import { NOBODY, OPERATOR } from '../catalogue/access/viewer';
import type { Database } from '../database/database';
import { setting } from '../database/settings';
import type { Selection } from '../exchange/export/selection';
import type { Writer } from '../formats/writer';
import type { SearchParameter } from '../http/search-parameters';
import { Refusal, RefusalCode } from '../values/errors';
import { counted } from '../values/text';
import { withDatabase } from './with-database';
import { keepHeapSmall } from './heap';

const DESCRIPTION = 'write the catalogue, or the matches of a search, to standard output';

const flagOf = (name: string): string => (name === 'q' ? '--query' : `--${name.replaceAll('_', '-')}`);

function optionOf({ name, placeholder, description, split }: SearchParameter): Option {
  const value = placeholder === 'boolean' ? '[true|false]' : `<${placeholder}>`;
  return new Option(
    `${name === 'q' ? '-q, ' : ''}${flagOf(name)} ${value}`,
    description + (split ? ' May be repeated.' : ''),
  );
}

/** The base URL that `serve` would use with these settings. */
function baseUrl(): string {
  const host = setting('HOST') ?? '127.0.0.1';
  return (
    setting('PRESSMARK_BASE_URL')?.replace(/\/+$/, '') ??
    `http://${host.includes(':') ? `[${host}]` : host}:${setting('PORT') ?? '4000'}`
  );
}

async function exportSelection(
  database: Database,
  writer: Writer,
  selection: Selection,
  includeHidden: boolean,
): Promise<void> {
  const { selectedIds } = await import('../exchange/export/selection.js');
  const { writeExport } = await import('../exchange/export/stream.js');
  const all = await selectedIds(database, OPERATOR, selection);
  const viewer = includeHidden ? OPERATOR : NOBODY;
  const ids = includeHidden
    ? all
    : await selectedIds(database, viewer, selection).catch((error: unknown) => {
        // The selection names the code of a hidden unit. The "Left out" message below reports it.
        if (error instanceof Refusal && error.code === RefusalCode.NOT_FOUND) return [];
        throw error;
      });
  if (!(await writeExport(database, { viewer, baseUrl: baseUrl(), writer, ids }, process.stdout))) return;
  const exported = new Set(ids);
  const leftOut = all.filter((id) => !exported.has(id)).length;
  if (leftOut > 0)
    console.error(
      `Left out ${counted(leftOut, 'record')} that the public would not find. Add --include-hidden to export hidden data too.`,
    );
  else if (ids.length === 0) console.error('No record matches.');
}

async function exportDump(database: Database, includeHidden: boolean): Promise<void> {
  const { withSnapshot } = await import('../exchange/backup/snapshot.js');
  const { writeDump } = await import('../exchange/export/dump.js');
  keepHeapSmall();
  await withSnapshot(database, (snapshot) =>
    writeDump(snapshot, includeHidden ? OPERATOR : NOBODY, process.stdout),
  );
}

/** Runs `read`, and ends the command with a usage error if that refuses a flag. */
function orUsageError<T>(command: Command, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) command.error(`error: ${error.message}`);
    throw error;
  }
}

/** Parses its own options, because they come from the GraphQL schema, which is too slow to load for every command. */
async function runExport(args: string[], program: Command): Promise<void> {
  const { readSearch, searchParameters } = await import('../http/search-parameters.js');
  const command: Command = new Command(`${program.name()} export`)
    .copyInheritedSettings(program)
    .description(DESCRIPTION);
  const parameters: [string, string][] = [];
  for (const parameter of searchParameters()) {
    const option = optionOf(parameter);
    if (parameter.name === 'format') option.description += ' Or dump, for the whole graph.';
    command
      .addOption(option)
      .on(`option:${option.name()}`, (text: string | null) =>
        parameters.push([parameter.name, text ?? 'true']),
      );
  }
  command
    .option('--include-hidden', 'Export what is hidden too. Private notes leave only in a dump.')
    .parse(args, { from: 'user' });
  const { includeHidden = false, format } = command.opts<{ includeHidden?: boolean; format?: string }>();
  if (format?.toLowerCase() === 'dump') {
    if (parameters.length > 1)
      command.error('error: A dump holds the whole catalogue. Give no filter or order.');
    return withDatabase((database) => exportDump(database, includeHidden));
  }
  const { writer, ...selection } = orUsageError(command, () => readSearch(parameters, flagOf));
  if (writer.pack && process.stdout.isTTY)
    command.error(
      `error: ${writer.name} is a binary format, which a terminal cannot show. Send it to a file: add "> catalogue.${writer.extension}".`,
    );
  await withDatabase((database) => exportSelection(database, writer, selection, includeHidden));
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description(DESCRIPTION)
    .argument('[options...]', 'pressmark export --help lists them')
    .helpOption(false)
    .allowUnknownOption()
    .action((args: string[]) => runExport(args, program));
}
