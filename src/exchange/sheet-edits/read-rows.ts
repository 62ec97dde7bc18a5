// Reads the rows of exported sheets, and finds the cells that are no longer as they were exported.
import { exportCsv, exportSheets } from '../../formats/export-csv';
import { Baseline, CHECKSUMS_COLUMN } from '../../formats/export-csv/checksums';
import { type Column, COLUMNS } from '../../formats/export-csv/columns';
import { idIn } from '../../formats/export-csv/read';
import { unguarded } from '../../formats/csv/lines';
import { sheetsOf } from '../../formats/csv/read-sheets';
import type { TableRow } from '../../formats/csv/rows';
import type { Sheet } from '../../formats/csv/sheet';
import type { InputFile, ReadContext } from '../../formats/interchange';
import { isId } from '../../values/ids';
import { quoted } from '../../values/text';
import { findFiles } from '../import/read/find-files';
import type { ReportBuilder } from '../import/report';
import { isCustomColumn } from '../../formats/csv/custom-columns';

export interface SheetRow {
  file: InputFile;
  where: string;
  id: string;
  title: string | null;
  baseline: Baseline;
  /** The cells that differ from the export, be it by the user's doing or by their program's. */
  changed: Map<Column, string>;
  /** The columns in which a workbook has an error, such as `#REF!`, in place of a value. */
  faulty: Column[];
  /** The columns that a workbook has kept as text, so that no program has taken them for numbers or dates. */
  textColumns: string[];
}

const KNOWN_COLUMNS = new Set<string>([...COLUMNS, CHECKSUMS_COLUMN]);

function isEditable({ file, place, columns }: Sheet, context: ReadContext): boolean {
  const missing = ['pressmark_id', CHECKSUMS_COLUMN].find((column) => !columns.includes(column));
  if (missing)
    context.fail(
      file,
      null,
      `${place ? `The ${place}` : 'It'} lacks the column ${quoted(missing)}, so your changes cannot be told from the catalogue's. Export the records again, and keep that column.`,
    );
  const unknown = columns.filter((column) => column && !KNOWN_COLUMNS.has(column) && !isCustomColumn(column));
  if (!missing && unknown.length > 0)
    context.warn(
      file,
      place,
      `Only the columns of an export can be edited, so ${new Intl.ListFormat('en-GB').format(unknown.slice(0, 100).map(quoted))} ${unknown.length === 1 ? 'was' : 'were'} ignored.`,
    );
  return !missing;
}

/** Reports the files and sheets that cannot be used, and gives the others. */
export async function openSheets(
  paths: string[],
  report: ReportBuilder,
  context: ReadContext,
): Promise<Sheet[]> {
  const { byFormat, unrecognised } = await findFiles(paths, undefined, report);
  const others: { path: string }[] = [...unrecognised];
  const sheets: Sheet[] = [];
  for (const [format, files] of byFormat)
    for (const file of files) {
      if (format !== exportCsv && !format.names.includes('xlsx')) others.push(file);
      else sheets.push(...(await sheetsOf(file, exportSheets, [exportSheets], context)));
    }
  for (const file of others)
    report.fail(
      file,
      null,
      'Only a CSV or XLSX export of this catalogue, with its column "pressmark_id", can be applied as edits.',
      true,
    );
  return sheets.filter((sheet) => isEditable(sheet, context));
}

/** A string is the reason why the row cannot be used. */
function rowOf(
  sheet: Sheet,
  columns: Column[],
  { line, cells, doubts = [], textColumns = [] }: TableRow,
): SheetRow | string {
  const id = idIn(cells.pressmark_id);
  if (!id)
    return 'The row has no pressmark_id. To add it as a new record, import it without the option to edit.';
  if (!isId(id)) return `${quoted(id)} is no pressmark_id.`;
  const baseline = Baseline.in(cells[CHECKSUMS_COLUMN] ?? '', id);
  if (!baseline)
    return `Its ${CHECKSUMS_COLUMN} is not the one that was exported with its pressmark_id. Were only some of the columns sorted? Export the record again.`;
  const textIn = (column: Column): string => unguarded(cells[column] ?? '').trim();
  const changed = columns.filter((column) => !baseline.held(column, textIn(column)));
  return {
    file: sheet.file,
    where: sheet.placeOf(line),
    id,
    title: textIn('title') || null,
    baseline,
    changed: new Map(changed.map((column) => [column, textIn(column)])),
    textColumns,
    faulty: columns.filter(
      (column) => !cells[column] && doubts.some((doubt) => doubt.includes(quoted(column))),
    ),
  };
}

export async function* readRows(sheets: Sheet[], context: ReadContext): AsyncGenerator<SheetRow> {
  for (const sheet of sheets) {
    const columns = [
      ...COLUMNS.filter((column) => column !== 'pressmark_id' && sheet.columns.includes(column)),
      ...sheet.columns.filter(isCustomColumn),
    ];
    for await (const tableRow of sheet.rows(context, { warnsOfUnknown: false })) {
      const row = rowOf(sheet, columns, tableRow);
      if (typeof row === 'string') context.fail(sheet.file, sheet.placeOf(tableRow.line), row);
      else yield row;
    }
  }
}
