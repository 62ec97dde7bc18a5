// Shows how the start of a sheet would be read, so that a user can map its columns before importing it.
import { parse } from 'csv-parse/sync';
import { PlainError } from '../values/errors';
import { cleanLine } from '../values/text';
import { unitSheets } from './archive-csv';
import { SHEET_KINDS } from './book-csv';
import { bookLists } from './book-csv/read';
import { MappedHeader, mappingNames } from './csv/column-mapping';
import { columnName, LINES_ABOVE_HEADER } from './csv/rows';
import type { SheetKind } from './csv/sheet';
import { DELIMITERS } from './csv/table';
import { headerIn } from './csv/text-sheet';
import { headerAmong, textsOf, unreadableWorkbook } from './csv/workbook-sheets';
import type { ColumnMapping } from './interchange';
import type { SheetType } from './sheet-types';
import { NoWorkbookError, Workbook } from './xlsx';

export interface ColumnPreview {
  /** What a mapping calls the column: its header, or `column 3` if it has none of its own. */
  header: string;
  /** The field that it would be read as. */
  field: string | null;
  samples: string[];
}

export interface SheetPreview {
  /** Null for a CSV file. */
  name: string | null;
  /** Null if it would not be recognised. Its header and its fields are then a guess. */
  type: SheetType | null;
  /** The fields that its type needs, and that no column has. */
  missingFields: string[];
  columns: ColumnPreview[];
}

const LIMITS = { sheets: 20, rows: LINES_ABOVE_HEADER + 20, columns: 500, samples: 3, characters: 200 };
const MAX_UNPACKED_MB = 32;

const typeOf = (kind: SheetKind): SheetType =>
  kind === bookLists ? 'BOOK_LIST' : kind === unitSheets ? 'ARCHIVE' : 'EXPORT';

const filledCount = (cells: string[]): number => cells.filter((cell) => cell.trim()).length;
const shown = (cell = ''): string => cleanLine(cell.slice(0, LIMITS.characters).toWellFormed());

/** From the header down. A title above the header fills far fewer cells than the rows below it do. */
function fromLikelyHeader(rows: string[][]): string[][] {
  const most = Math.max(...rows.map(filledCount));
  const index = rows.findIndex((cells) => filledCount(cells) >= Math.min(most, Math.max(2, most * 0.6)));
  return rows.slice(index);
}

/** The kind that reads most of these columns. */
function likeliestKind(columns: string[]): SheetKind {
  const knownTo = (kind: SheetKind): number => columns.filter(kind.isKnown).length;
  return knownTo(unitSheets) > knownTo(bookLists) ? unitSheets : bookLists;
}

function previewOf(
  name: string | null,
  [allHeaders = [], ...rows]: string[][],
  recognised: SheetKind | undefined,
  mappings?: ColumnMapping[],
): SheetPreview {
  // A workbook may have cells to the right of its last header.
  const width = Math.max(allHeaders.length, ...(name === null ? [] : rows.map(({ length }) => length)));
  const headers = Array.from(
    { length: Math.min(width, LIMITS.columns) },
    (_, index) => allHeaders[index] ?? '',
  );
  const original = headers.map(columnName);
  const kind = recognised ?? likeliestKind(original);
  const mapped = new MappedHeader(original, kind.mappable, mappings);
  const columns = mappingNames(original).map((own, index): ColumnPreview => {
    const column = mapped.columns[index] ?? '';
    const field = kind.mappable ? mapped.fieldReadAt(index) : kind.isKnown(column) && column;
    return {
      header: own === original[index] ? shown(headers[index]) : `column ${index + 1}`,
      field: field || null,
      samples: [...new Set(rows.map((cells) => shown(cells[index])).filter(Boolean))].slice(
        0,
        LIMITS.samples,
      ),
    };
  });
  return {
    name,
    type: recognised ? typeOf(recognised) : null,
    missingFields: kind.missingFrom(mapped.columns),
    columns: columns.filter(({ samples }, index) => samples.length > 0 || original[index]),
  };
}

const rowsIn = (text: string, delimiter: string): string[][] =>
  parse(text, {
    delimiter,
    record_delimiter: '\n',
    relax_quotes: true,
    relax_column_count: true,
    skip_records_with_error: true,
    ltrim: delimiter !== '\t',
    to: LIMITS.rows,
  });

/** How well a delimiter divides the text: how many rows are as wide as the header, and then how wide that is. */
const regularityOf = ([header = [], ...rows]: string[][]): number =>
  header.length > 1
    ? rows.filter(({ length }) => length === header.length).length + 1 - 1 / header.length
    : 0;

/** `text` is the start of a CSV file. Without a header that is recognised, it is taken for a sheet only if `isSheet`. */
export function previewText(text: string, isSheet: boolean, mappings?: ColumnMapping[]): SheetPreview[] {
  for (const kind of SHEET_KINDS) {
    const header = headerIn(text, kind, mappings);
    if (!header) continue;
    const below = text
      .split('\n')
      .slice(header.lineIndex + 1)
      .join('\n');
    return [previewOf(null, [header.typed, ...rowsIn(below, header.delimiter)], kind, mappings)];
  }
  if (!isSheet || !text.trim()) return [];
  // Excel reads a first line such as `sep=;` as the name of the delimiter.
  const table = text.replace(/^"?sep=.*\n/i, '');
  const rows = DELIMITERS.map((delimiter) => fromLikelyHeader(rowsIn(table, delimiter))).reduce(
    (best, other) => (regularityOf(other) > regularityOf(best) ? other : best),
  );
  return [previewOf(null, rows, undefined, mappings)];
}

/** Leaves out sheets that are empty or hidden. Throws a `PlainError` if the workbook is damaged or too large. */
export async function previewWorkbook(filePath: string, mappings?: ColumnMapping[]): Promise<SheetPreview[]> {
  let unpacked = 0;
  const meter = (bytes: number): void => {
    if ((unpacked += bytes) > MAX_UNPACKED_MB * 2 ** 20)
      throw new PlainError(
        `its texts are more than the limit of ${MAX_UNPACKED_MB} MB for showing its columns. It can still be imported`,
      );
  };
  const sheets = await Workbook.preview(filePath, LIMITS, meter).catch((error: unknown) => {
    if (error instanceof NoWorkbookError) return [];
    throw error instanceof PlainError ? new PlainError(unreadableWorkbook(error)) : error;
  });
  return sheets
    .filter(({ rows }) => rows.length > 0)
    .map(({ name, rows: whole }) => {
      const rows = whole.map((row) => ({
        ...row,
        cells: row.cells.filter(({ column }) => column < LIMITS.columns),
      }));
      const header = headerAmong(rows.slice(0, LINES_ABOVE_HEADER), SHEET_KINDS, mappings);
      const texts = rows
        .filter(({ number }) => number >= (header?.rowNumber ?? 0))
        .map((row) => textsOf(row));
      return previewOf(name, header ? texts : fromLikelyHeader(texts), header?.kind, mappings);
    });
}
