// The rows of a sheet as its readers see them, whether it is a CSV file or part of a workbook.
import { checkLength } from '../../values/input-limits';
import { fold } from '../../values/text';

/** By column name, in lower case with underscores. Empty cells are left out. */
export type Cells = Record<string, string>;

export interface TableRow {
  /** The line of a CSV file, or the row of a worksheet. */
  line: number;
  cells: Cells;
  /** Warnings about its cells, which only a workbook gives cause for. */
  doubts?: string[];
  /** The columns whose cells a workbook stores as text. */
  textColumns?: string[];
  /** The workbook hides the row, so its cells were not read. */
  isHidden?: boolean;
}

/** A row that cannot be read. */
export interface RowFault {
  line: number;
  message: string;
}

export const leftOut = (line: number, cause: string): RowFault => ({
  line,
  message: `The row was left out: ${cause}.`,
});

export const LINES_ABOVE_HEADER = 30;

/** `Parent Code`, `parent-code` and `parentCode` are all `parent_code`. */
export const columnName = (typed: string): string =>
  fold(typed.replace(/(?<=[a-z])(?=[A-Z][a-z])/g, ' ')).replaceAll(' ', '_');

/** The column names in a list that has spaces between them. */
export const headerList = (list: string): string[] => list.trim().split(/\s+/).map(columnName);

/** In a list that was pasted from Markdown, the rule under the header and the closing fence are no rows. */
function isMarkdown(values: string[]): boolean {
  return values.length === 1
    ? /^(?:```+|~~~+)$/.test(values[0] ?? '')
    : values.every((value) => /^:?-{3,}:?$/.test(value));
}

/** Puts the cells of rows under the names of their columns. */
export class CellNamer {
  /** The first of two columns with one name counts, and the other is kept under its number. */
  private readonly names: string[];

  /** `columns` is the header as the sheet has it, and `mapped` the names to put the cells under. */
  constructor(
    private readonly columns: string[],
    mapped = columns,
  ) {
    const seen = new Set(['']);
    this.names = mapped.map((name) => (seen.size < seen.add(name).size ? name : ''));
  }

  /** Undefined for a row that is empty or repeats the header. Throws if a cell is too long. */
  cellsOf(values: [column: number, value: string][]): Cells | undefined {
    for (const [column, { length }] of values) checkLength(`cell ${column + 1}`, length);
    const filled = values
      .map(([column, value]) => [column, value.trim()] as const)
      .filter(([, value]) => value);
    if (isMarkdown(filled.map(([, value]) => value))) return undefined;
    if (
      values.every(([column, value]) => columnName(value) === (this.columns[column] ?? '')) &&
      this.mayBeHeader(values)
    )
      return undefined;
    return Object.fromEntries(
      filled.map(([column, value]) => [this.names[column] || `column ${column + 1}`, value]),
    );
  }

  /** A workbook leaves out empty cells, and a book may be called `Title`. */
  private mayBeHeader(values: unknown[]): boolean {
    return values.length > 1 || this.columns.length === 1;
  }
}
