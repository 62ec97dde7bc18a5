// Parses CSV as spreadsheets save it: with any delimiter, and perhaps with a title above the header.
import { CsvError, parse } from 'csv-parse/sync';
import { INPUT_LIMITS, tooLarge } from '../../values/input-limits';
import { unlessRefused } from '../refusals';
import { parseInSegments } from '../text-file';
import { CellNamer, columnName, leftOut, LINES_ABOVE_HEADER, type RowFault, type TableRow } from './rows';

export interface Header {
  delimiter: string;
  columns: string[];
  /** The same as they were typed. */
  typed: string[];
  /** Of its last line, from 0. */
  lineIndex: number;
}

export const DELIMITERS = [',', ';', '\t', '|'];
const LENIENT = {
  relax_quotes: true,
  relax_column_count: true,
  record_delimiter: '\n',
  ltrim: true,
  max_record_size: INPUT_LIMITS.recordBytes,
} as const;

/** The ways to read a header that starts on this line. A quoted cell may hold the delimiter, or a line break. */
function* headersAt(lines: string[], first: number, delimiter: string): Generator<Header> {
  const line = lines[first] ?? '';
  let [text, lineIndex] = [line, first];
  const isOpen = (): boolean => text.split('"').length % 2 === 0;
  while (isOpen() && lineIndex + 1 < lines.length) text += `\n${lines[++lineIndex] ?? ''}`;
  if (text.includes('"') && text.length <= INPUT_LIMITS.valueCharacters && isOneRecord(text, delimiter)) {
    const options = { ...LENIENT, ltrim: delimiter !== '\t', delimiter, skip_records_with_error: true };
    const [cells, ...others] = parse(text, options);
    if (cells && others.length === 0)
      yield { delimiter, columns: cells.map(columnName), typed: cells, lineIndex };
  }
  const typed = line.split(delimiter);
  yield { delimiter, columns: typed.map(columnName), typed, lineIndex: first };
}

/** The first line that, divided in some way, has the columns that `isHeader` wants. */
export function findHeader(text: string, isHeader: (columns: string[]) => boolean): Header | undefined {
  const lines = text.split('\n', LINES_ABOVE_HEADER);
  for (const [lineIndex, line] of lines.entries()) {
    if (line.length > INPUT_LIMITS.valueCharacters) continue;
    for (const delimiter of DELIMITERS)
      for (const header of headersAt(lines, lineIndex, delimiter))
        if (isHeader(header.columns)) return header;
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

class TableParser {
  /** How many lines of the file are before the present segment. */
  private linesBefore = 0;
  private readonly namer: CellNamer;

  constructor(
    private readonly header: Header,
    mapped?: string[],
  ) {
    this.namer = new CellNamer(header.columns, mapped);
  }

  /** See `parseInSegments`. */
  *parse(text: string, isLast: boolean): Generator<TableRow | RowFault, number> {
    const given = text.split('\n');
    if (!isLast) given.pop();
    // The parser's own limit does not count delimiters, and it is slow to reach.
    const lines = given.map((line) => (Buffer.byteLength(line) > INPUT_LIMITS.recordBytes ? '' : line));
    const { results, linesUsed } = this.parseLines(lines, isLast);
    let used = 0;
    for (const [index, line] of given.slice(0, linesUsed).entries()) {
      if (line !== lines[index])
        yield leftOut(this.linesBefore + index + 1, tooLarge('it', INPUT_LIMITS.recordBytes).message);
      used += line.length + 1;
    }
    yield* results;
    this.linesBefore += linesUsed;
    return used;
  }

  private parseLines(
    lines: string[],
    isLast: boolean,
  ): { results: (TableRow | RowFault)[]; linesUsed: number } {
    const { delimiter, lineIndex } = this.header;
    const results: (TableRow | RowFault)[] = [];
    const bytes = Buffer.from(lines.join('\n'));
    let [passed, offset] = [0, 0];
    // A quotation mark that is never closed costs its own row, and reading starts again on the next line.
    for (let from = Math.max(lineIndex + 1 - this.linesBefore, 0); from < lines.length;) {
      for (; passed < from; passed++) offset = bytes.indexOf('\n', offset) + 1;
      let linesRead = 0;
      const on_record = (values: string[], context: { lines: number }): null => {
        const spanned = lines.slice(from + linesRead, from + context.lines);
        if (
          values.some((value) => value.includes('\n')) &&
          !isOneRecord(spanned.join('\n').trimEnd(), delimiter)
        )
          throw new UnclosedQuote();
        const line = this.linesBefore + from + linesRead + 1;
        const result = unlessRefused(
          () => this.rowOf(values, line),
          (cause) => results.push(leftOut(line, cause)),
        );
        if (result) results.push(result);
        linesRead = context.lines;
        return null;
      };
      try {
        // Where tabs divide the cells, they must not be trimmed away.
        parse(bytes.subarray(offset), { ...LENIENT, ltrim: delimiter !== '\t', delimiter, on_record });
        break;
      } catch (error) {
        if (!(error instanceof CsvError || error instanceof UnclosedQuote)) throw error;
        const mayCloseLater = !isLast && error instanceof CsvError && error.code === 'CSV_QUOTE_NOT_CLOSED';
        if (mayCloseLater) return { results, linesUsed: from + linesRead };
        from += linesRead + 1;
        results.push({
          line: this.linesBefore + from,
          message: 'A quotation mark in this row is not closed.',
        });
      }
    }
    return { results, linesUsed: lines.length };
  }

  /** Undefined for a row that is empty or repeats the header. */
  private rowOf(values: string[], line: number): TableRow | RowFault | undefined {
    const { columns, delimiter } = this.header;
    const cells = this.namer.cellsOf([...values.entries()]);
    if (cells && values.slice(columns.length).some((value) => value.trim()))
      return {
        line,
        message: `The row has more cells than the header. Put a cell that holds "${delimiter}" in quotation marks.`,
      };
    return cells && { line, cells };
  }
}

/** The rows below the header, and the faults of those that cannot be read. `mapped` renames the columns. */
export function readTable(
  text: AsyncIterable<string>,
  header: Header,
  mapped?: string[],
): AsyncGenerator<TableRow | RowFault> {
  const parser = new TableParser(header, mapped);
  return parseInSegments(text, (segment, isLast) => parser.parse(segment, isLast));
}
