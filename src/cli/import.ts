import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Viewer } from '../catalogue/access/viewer';
import type { Database } from '../database/database';
import type { ImportOptions, runImport } from '../exchange/import/run';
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
  edit?: boolean;
  column?: ColumnMapping[];
}

function checkedSource(name: string): string {
  if (name.trim()) return name;
  throw new InvalidArgumentError('It must not be empty.');
}

/** Whoever runs the command has every right, whatever the role of the user whom history is to name. */
async function operatorAs(database: Database, email: string | undefined): Promise<Viewer> {
  const { OPERATOR } = await import('../catalogue/access/viewer.js');
  if (!email) return OPERATOR;
  const { userByEmail } = await import('../catalogue/accounts/users.js');
  return { ...OPERATOR, userId: (await userByEmail(database.manager, email)).id };
}

async function importCommand(
  paths: string[],
  { json, depositor, edit, column: columns, ...options }: ImportFlags,
): Promise<void> {
  keepHeapSmall();
  const run: typeof runImport = edit
    ? (await import('../exchange/sheet-edits/index.js')).applySheetEdits
    : (await import('../exchange/import/run.js')).runImport;
  let changesetId: string | undefined;
  const report = await withDatabase(async (database) =>
    run(
      database,
      { paths },
      {
        ...options,
        columns,
        viewer: await operatorAs(database, depositor),
        onProgress: (share, stage) => showProgress(share, 1, stage),
        beforeCommit: (_db, _report, id) => Promise.resolve(void (changesetId = id)),
      },
    ),
  ).finally(clearProgress);
  printReport(report, { ...options, json });
  // An import run is in `imports list`, and these edits are not.
  if (edit && changesetId) console.error(`To take this back, run: pressmark imports undo ${changesetId}`);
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
    .addOption(
      new Option('--edit', 'apply the cells that you changed in a CSV or XLSX export').conflicts([
        'format',
        'source',
        'column',
        'hidden',
        'inPlace',
        'publicFiles',
      ]),
    )
    .option('--dry-run', 'report what would happen, and write nothing')
    .option('--json', 'print the report as one JSON object')
    .addHelpText('after', () => `\nFormats: ${formatNames().join(', ')}`)
    .action(importCommand);
}
