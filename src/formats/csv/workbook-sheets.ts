// Opens the worksheets of a workbook as sheets, each of the kind that its header shows.
import { PlainError } from '../../values/errors';
import { quoted } from '../../values/text';
import type { ColumnMapping, InputFile, ReadContext } from '../interchange';
import { Workbook, type Worksheet, type WorksheetRow } from '../xlsx';
import { MappedHeader } from './column-mapping';
import { columnName, LINES_ABOVE_HEADER } from './rows';
import { type HeaderTest, passes, RECOGNISING_TESTS, Sheet, type SheetKind, type SheetSource } from './sheet';
import { WorkbookRows } from './workbook-rows';

export const NO_LIST =
  'No sheet of it has a header that names the columns of a list, such as "title" and "author".';

/** The message for a workbook that cannot be opened at all. */
export function unreadableWorkbook({ message }: PlainError): string {
  const advice = message.includes('limit')
    ? ''
    : ' Does a spreadsheet program still open it? Save the sheet as CSV there, or as a new workbook.';
  return `Cannot be read: ${message}.${advice}`;
}

interface Header {
  kind: SheetKind;
  mapped: MappedHeader;
  hiddenColumns: string[];
  rowNumber: number;
}

const LONGEST_HEADER = 200;

const widthOf = ({ cells }: WorksheetRow): number => Math.max(-1, ...cells.map(({ column }) => column)) + 1;

/** The start of each cell's text, by its column. */
export function textsOf(row: WorksheetRow, width = widthOf(row)): string[] {
  const texts = Array<string>(width).fill('');
  for (const { column, text } of row.cells) texts[column] = text.slice(0, LONGEST_HEADER);
  return texts;
}

/** Finds the header among the first rows of a worksheet. */
export function headerAmong(
  rows: WorksheetRow[],
  kinds: SheetKind[],
  mappings?: ColumnMapping[],
  tests = RECOGNISING_TESTS,
): Omit<Header, 'hiddenColumns'> | undefined {
  // A column to the right of the last header can be mapped by its number.
  const width = mappings?.length ? Math.max(...rows.map(widthOf)) : undefined;
  const candidates = rows.map((row) => ({
    columns: textsOf(row, width).map(columnName),
    rowNumber: row.number,
  }));
  for (const kind of kinds)
    for (const test of tests) {
      const found = candidates.find(({ columns }) => passes(test, kind, columns, mappings));
      if (found)
        return {
          kind,
          mapped: new MappedHeader(found.columns, kind.mappable, mappings),
          rowNumber: found.rowNumber,
        };
    }
  return undefined;
}

async function headerOf(
  workbook: Workbook,
  worksheet: Worksheet,
  kinds: SheetKind[],
  mappings?: ColumnMapping[],
  tests?: HeaderTest[],
): Promise<Header | 'empty' | 'no list'> {
  const { rows, hiddenColumns: ranges } = await workbook.top(worksheet, LINES_ABOVE_HEADER);
  const header = headerAmong(rows, kinds, mappings, tests);
  const isHidden = (name: string, column: number): boolean =>
    name !== '' && ranges.some(([first, last]) => column >= first && column <= last);
  if (header) return { ...header, hiddenColumns: header.mapped.columns.filter(isHidden) };
  return rows.length === 0 ? 'empty' : 'no list';
}

function sourceOf(workbook: Workbook, worksheet: Worksheet, header: Header): SheetSource {
  const { kind, mapped, hiddenColumns, rowNumber } = header;
  const reader = new WorkbookRows(mapped, kind);
  return {
    name: worksheet.name,
    header: mapped,
    hiddenColumns,
    async *rows(onDamage) {
      let last: number | undefined;
      try {
        for await (const row of workbook.rowsBelow(worksheet, rowNumber)) {
          last = row.number;
          const result = reader.read(row);
          if (result) yield result;
        }
      } catch (error) {
        if (!(error instanceof PlainError)) throw error;
        const extent = last === undefined ? '' : ` beyond row ${last}`;
        onDamage(`The sheet ${quoted(worksheet.name)} cannot be read${extent}: ${error.message}.`);
      }
    },
  };
}

/** Whether a workbook has a sheet of one of these kinds, even a hidden one. Throws a `PlainError` if damage hides that. */
export async function holdsList(
  file: Pick<InputFile, 'path' | 'open'>,
  kinds: SheetKind[],
  mappings?: ColumnMapping[],
): Promise<boolean> {
  const workbook = await Workbook.open(file);
  let damage: PlainError | undefined;
  for (const worksheet of workbook.sheets) {
    const header = await headerOf(workbook, worksheet, kinds, mappings).catch(asPlainError);
    if (header instanceof PlainError) damage ??= header;
    else if (typeof header === 'object') return true;
  }
  if (damage) throw damage;
  return false;
}

function asPlainError(error: unknown): PlainError {
  if (error instanceof PlainError) return error;
  throw error;
}

/** Reports the sheets that it passes over. */
export async function openWorkbookSheets(
  file: InputFile,
  kinds: SheetKind[],
  context: ReadContext,
): Promise<Sheet[]> {
  const workbook = await Workbook.open(file).catch(asPlainError);
  if (workbook instanceof PlainError) {
    context.fail(file, null, unreadableWorkbook(workbook));
    return [];
  }
  const headersBy = async (tests: HeaderTest[]): Promise<Map<Worksheet, Header | PlainError | string>> => {
    const headers = new Map<Worksheet, Header | PlainError | string>();
    for (const worksheet of workbook.sheets)
      headers.set(
        worksheet,
        await headerOf(workbook, worksheet, kinds, context.columns, tests).catch(asPlainError),
      );
    return headers;
  };
  const hasNone = (headers: Map<Worksheet, unknown>): boolean =>
    [...headers.values()].every((header) => typeof header === 'string');
  let headers = await headersBy(RECOGNISING_TESTS);
  if (hasNone(headers)) headers = await headersBy(['mayBeHeader']);
  if (hasNone(headers)) {
    context.fail(file, null, NO_LIST);
    return [];
  }

  const sheets: Sheet[] = [];
  for (const [worksheet, header] of headers) {
    const passOver = (why: string): void => context.warn(file, `sheet ${quoted(worksheet.name)}`, why);
    if (header === 'empty') continue;
    if (typeof header === 'string')
      passOver('It has no header that names the columns of a list, and was passed over.');
    else if (worksheet.isHidden)
      passOver('It is hidden in the workbook, and was passed over. Unhide it to import it.');
    else if (header instanceof PlainError)
      context.fail(file, null, `The sheet ${quoted(worksheet.name)} cannot be read: ${header.message}.`);
    else sheets.push(new Sheet(file, header.kind, sourceOf(workbook, worksheet, header)));
  }
  return sheets;
}
