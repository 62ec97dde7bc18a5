import { type Command, InvalidArgumentError } from 'commander';
import type { ImportOptions } from '../exchange/import/run';
import type * as Formats from '../formats';
import type * as Decoding from '../formats/decoding';
import type { ColumnMapping } from '../formats/interchange';
import type * as SheetTypes from '../formats/sheet-types';
import { Refusal } from '../values/errors';
import { keepHeapSmall } from './heap';
import { printReport } from './import-report';
import { clearProgress, showProgress } from './progress';
import { withDatabase } from './with-database';

const formatNames = (): string[] => (module.require('../formats') as typeof Formats).FORMAT_NAMES;

function checkedFormat(name: string): string {
  if (formatNames().includes(name)) return name;
  throw new InvalidArgumentError(`Allowed choices are ${formatNames().join(', ')}.`);
}

function checkedEncoding(name: string): string {
  const { isKnownEncoding } = module.require('../formats/decoding') as typeof Decoding;
  if (isKnownEncoding(name)) return name;
  throw new InvalidArgumentError('Use a name such as windows-1252, windows-1251 or macintosh.');
}

/** The header may itself hold an equals sign, and a field never does. */
function addColumn(text: string, earlier: ColumnMapping[] = []): ColumnMapping[] {
  const [, header, field] = /^(.+)=([^=]*)$/s.exec(text) ?? [];
  if (header === undefined)
    throw new InvalidArgumentError('Write "Header=field", or "Header=" to ignore the column.');
  const columns = [...earlier, { header, field: field?.trim() || null }];
  try {
    (module.require('../formats/sheet-types') as typeof SheetTypes).checkColumnMappings(columns);
  } catch (error) {
    throw error instanceof Refusal ? new InvalidArgumentError(error.message) : error;
  }
  return columns;
}

interface ImportFlags extends ImportOptions {
  json?: boolean;
  depositor?: string;
  column?: ColumnMapping[];
}

function checkedSource(name: string): string {
  if (name.trim()) return name;
  throw new InvalidArgumentError('It must not be empty.');
}

async function importCommand(
  paths: string[],
  { json, depositor, column: columns, ...options }: ImportFlags,
): Promise<void> {
  keepHeapSmall();
  const { importPaths } = await import('../exchange/import/run.js');
  const { OPERATOR } = await import('../catalogue/access/viewer.js');
  const report = await withDatabase(async (database) => {
    const users = depositor ? await import('../catalogue/accounts/users.js') : undefined;
    const user = depositor ? await users?.userByEmail(database.manager, depositor) : undefined;
    return importPaths(database, paths, {
      ...options,
      columns,
      // Whoever runs the command has every right, whatever the role of the user whom history is to name.
      viewer: { ...OPERATOR, userId: user?.id ?? null },
      onProgress: (share, stage) => showProgress(share, 1, stage),
    });
  }).finally(clearProgress);
  printReport(report, { ...options, json });
}

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description('import files or folders; importing the same again changes nothing')
    .argument('<path...>', 'files, or folders to search')
    .option('--format <name>', 'the format (default: recognised from the content)', checkedFormat)
    .option('--source <name>', "what to know these records by (default: the file's name)", checkedSource)
    .option('--encoding <name>', 'the encoding of text files (default: recognised)', checkedEncoding)
    .option('--column <header=field>', 'what a column of a sheet means; may be repeated', addColumn)
    .option('--hidden', 'bring new records in hidden, for an editor to publish')
    .option('--in-place', 'index e-books and deposited files where they are, instead of copying them')
    .option('--public-files', 'let anyone fetch the e-books and deposited files, and not only users')
    .option('--depositor <email>', 'the user to record as having made this import')
    .option('--dry-run', 'report what would happen, and write nothing')
    .option('--json', 'print the report as one JSON object')
    .addHelpText('after', () => `\nFormats: ${formatNames().join(', ')}`)
    .action(importCommand);
}
