// Parses the rows of one worksheet. Rows and cells without a value cost no memory, however many the sheet claims.
import { checkCount, checkSize, INPUT_LIMITS } from '../../values/input-limits';
import { unlessRefused } from '../refusals';
import type { Cell, CellValues } from './cell-values';
import { type Attributes, isTrue, PartParser } from './part-parser';
import { columnIn } from './references';
import { StringBuilder } from './strings';

export interface WorksheetRow {
  /** From 1, as the sheet shows it. */
  number: number;
  /** Only those that are not empty. */
  cells: Cell[];
  isHidden: boolean;
  /** Why the row cannot be read, as a clause. */
  fault?: string;
}

// Formatting whole rows or columns can leave millions of empty cells and rows. They are cut out before parsing, except
// before one that has no reference, and so is counted from them.
const EMPTY_CELLS = /(?:<c r="\w+"(?: [st]="\w+"){0,2} ?(?:\/>|><\/c>)){1,1000}(?=<c r=|<\/row>)/g;
const EMPTY_ROWS = /(?:<row r="[^<>/]{1,300}(?:\/>|><\/row>)){1,1000}(?=<row r=)/g;

export class RowParser {
  /** The ranges of columns that are hidden, from 0. They are known before the first row is. */
  readonly hiddenColumns: [first: number, last: number][] = [];
  private readonly parser: PartParser;
  private readonly builder = new StringBuilder();
  private finished: WorksheetRow[] = [];
  private row: WorksheetRow = { number: 0, cells: [], isHidden: false };
  private cell = { column: -1, attributes: {} as Attributes, hasFormula: false };
  private isInData = false;
  private rowCount = 0;
  private rowLength = 0;
  private sheetLength = 0;

  constructor(
    part: string,
    private readonly values: CellValues,
  ) {
    this.parser = new PartParser(part, {
      open: (name, attributes) => this.open(name, attributes),
      close: (name) => this.close(name),
      text: this.builder.text,
    });
  }

  /** If the XML is faulty, the rows before the fault are given first. */
  async *rows(chunks: AsyncIterable<string>): AsyncGenerator<WorksheetRow> {
    for await (const xml of chunks) {
      try {
        this.parser.write(xml.replace(EMPTY_CELLS, '').replace(EMPTY_ROWS, ''));
      } finally {
        yield* this.finished;
      }
      this.finished = [];
    }
    this.parser.close();
  }

  private open(name: string, attributes: Attributes): void {
    if (!this.isInData) {
      this.isInData = name === 'sheetData';
      if (
        name === 'col' &&
        isTrue(attributes.hidden) &&
        this.hiddenColumns.length < INPUT_LIMITS.sheetColumns
      )
        this.hiddenColumns.push([Number(attributes.min) - 1, Number(attributes.max) - 1]);
    } else if (name === 'c') {
      const column = columnIn(attributes.r ?? '') ?? this.cell.column + 1;
      this.cell = { column, attributes, hasFormula: false };
    } else if (name === 'row') this.openRow(attributes);
    else if (name === 'f') this.cell.hasFormula = true;
    else this.builder.open(name);
  }

  private openRow({ r = '', hidden, ht }: Attributes): void {
    const number = /^\d{1,7}$/.test(r) ? Number(r) : this.row.number + 1;
    checkCount('it', Math.max(++this.rowCount, number), INPUT_LIMITS.sheetRows, 'rows');
    this.row = { number, cells: [], isHidden: isTrue(hidden) || ht === '0' };
    [this.cell.column, this.rowLength] = [-1, 0];
  }

  private close(name: string): void {
    if (!this.isInData) return;
    const { row } = this;
    if (name === 'c') {
      const stored = this.builder.take();
      if (!row.fault)
        unlessRefused(
          () => this.addCell(stored),
          (cause) => (row.fault = cause),
        );
    } else if (name === 'row') {
      if (row.cells.length > 0 || row.fault) this.finished.push(row);
      // One long shared text in every cell would make a small file endless.
      checkSize('its text', (this.sheetLength += this.rowLength), INPUT_LIMITS.textFileBytes);
    } else if (name === 'sheetData') this.isInData = false;
    else this.builder.close(name);
  }

  private addCell(stored: string): void {
    const { column, attributes, hasFormula } = this.cell;
    const { cells } = this.row;
    if (stored === '' && (!hasFormula || attributes.t === 'str')) return;
    checkCount('it', Math.max(column, cells.length) + 1, INPUT_LIMITS.sheetColumns, 'columns');
    const value =
      stored === ''
        ? { text: '', fault: 'has a formula whose result was not saved' }
        : this.values.read(stored, attributes.t, attributes.s);
    checkSize('it', (this.rowLength += value.text.length), INPUT_LIMITS.recordBytes);
    const isText = attributes.t === 's' || attributes.t === 'inlineStr';
    if (value.fault ?? value.text.trim()) cells.push({ column, isText, ...value });
  }
}
