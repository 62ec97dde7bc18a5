// A sheet as spreadsheets save it: in any encoding, with any delimiter, and perhaps a title above the header.
import { CsvError, parse } from 'csv-parse/sync';
import { checkLength, INPUT_LIMITS, tooLarge } from '../../values/input-limits';
import { fold } from '../../values/text';
import { unlessRefused } from '../refusals';

export interface TableRow {
  line: number;
  /** By column name, in lower case with underscores. Empty cells are left out. */
  cells: Record<string, string>;
}

export interface Table {
  rows: TableRow[];
  faults: { line: number; message: string }[];
}

interface Header {
  delimiter: string;
  columns: string[];
  /** From 0. */
  lineIndex: number;
}

/** How a last row starts that is a sum, or the fence of a list that was pasted from Markdown. */
export const FOOTER = /^(```|(totals?|sum|summe|gesamt):?)$/i;

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_ABOVE_HEADER = 30;
const LENIENT = {
  relax_quotes: true,
  relax_column_count: true,
  record_delimiter: '\n',
  ltrim: true,
  max_record_size: INPUT_LIMITS.recordBytes,
} as const;

/** `Parent Code`, `parent-code` and `parentCode` are all `parent_code`. */
const columnName = (typed: string): string =>
  fold(typed.replace(/(?<=[a-z])(?=[A-Z][a-z])/g, ' ')).replaceAll(' ', '_');

/** The first line that, divided in some way, has the columns that `isHeader` wants. */
export function findHeader(text: string, isHeader: (columns: string[]) => boolean): Header | undefined {
  for (const [lineIndex, line] of text.split('\n', LINES_ABOVE_HEADER).entries()) {
    if (line.length > INPUT_LIMITS.valueCharacters) continue;
    for (const delimiter of DELIMITERS) {
      const columns = line.split(delimiter).map(columnName);
      if (isHeader(columns)) return { delimiter, columns, lineIndex };
    }
  }
  return undefined;
}

class UnclosedQuote extends Error {}

/**
 * Whether every line break is in a cell that is properly quoted. The lenient parser would let the mark that
 * opens a later row's cell close one that was left open.
 */
function isOneRecord(text: string, delimiter: string): boolean {
  const cell = new RegExp(
    `(?:[^\\S\\n${delimiter}]*"[^"]*(?:""[^"]*)*"[ \\r]*|[^\\n${delimiter}]*)(?:[${delimiter}]|$)`,
    'y',
  );
  while (cell.lastIndex < text.length) if (!cell.test(text)) return false;
  return true;
}

export function readTable(text: string, { delimiter, columns, lineIndex }: Header): Table {
  const table: Table = { rows: [], faults: [] };
  const refuse = (line: number, cause: string): void =>
    void table.faults.push({ line, message: `The row was left out: ${cause}.` });
  // The parser's own limit does not count delimiters, and it is slow to reach.
  const lines = text.split('\n').map((line, place) => {
    if (Buffer.byteLength(line) <= INPUT_LIMITS.recordBytes) return line;
    refuse(place + 1, tooLarge('it', INPUT_LIMITS.recordBytes).message);
    return '';
  });
  const bytes = Buffer.from(lines.join('\n'));
  // The first of two columns with one name counts, and the other is kept under its number.
  const firstPlaces = new Map(columns.map((name, column) => [name, column] as const).reverse());
  const take = (values: string[], line: number): void => {
    values.forEach(({ length }, column) => checkLength(`cell ${column + 1}`, length));
    const filled = values
      .map((value, column) => [columns[column], value.trim(), column] as const)
      .filter(([, value]) => value);
    if (filled.some(([name]) => name === undefined)) {
      table.faults.push({
        line,
        message: `The row has more cells than the header. Put a cell that holds "${delimiter}" in quotation marks.`,
      });
    } else if (filled.length > 0 && !values.every((value, column) => columnName(value) === columns[column])) {
      const named = filled.map(([name = '', value, column]) => [
        name && firstPlaces.get(name) === column ? name : `column ${column + 1}`,
        value,
      ]);
      table.rows.push({ line, cells: Object.fromEntries(named) as Record<string, string> });
    }
  };

  let [passed, offset] = [0, 0];
  // A quotation mark that is never closed costs its own row, and reading starts again on the next line.
  for (let from = lineIndex + 1; from < lines.length;) {
    for (; passed < from; passed++) offset = bytes.indexOf('\n', offset) + 1;
    let linesRead = 0;
    const on_record = (values: string[], context: { lines: number }): null => {
      const spanned = lines.slice(from + linesRead, from + context.lines);
      if (
        values.some((value) => value.includes('\n')) &&
        !isOneRecord(spanned.join('\n').trimEnd(), delimiter)
      )
        throw new UnclosedQuote();
      const line = from + linesRead + 1;
      unlessRefused(
        () => take(values, line),
        (cause) => refuse(line, cause),
      );
      linesRead = context.lines;
      return null;
    };
    try {
      // A tab that divides must not be trimmed away.
      parse(bytes.subarray(offset), { ...LENIENT, ltrim: delimiter !== '\t', delimiter, on_record });
      break;
    } catch (error) {
      if (!(error instanceof CsvError || error instanceof UnclosedQuote)) throw error;
      from += linesRead + 1;
      table.faults.push({ line: from, message: 'A quotation mark in this row is not closed.' });
    }
  }
  return table;
}
