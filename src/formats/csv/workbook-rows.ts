// Makes the rows of a worksheet look like those of a CSV file, and warns where Excel may have changed what was typed.
import type { Warn } from '../../values/errors';
import { quoted } from '../../values/text';
import { normalised } from '../decoding';
import { unlessRefused } from '../refusals';
import { type Cell, continuationIn, type WorksheetRow } from '../xlsx';
import type { MappedHeader } from './column-mapping';
import { CellNamer, leftOut, type RowFault, type TableRow } from './rows';
import type { SheetKind } from './sheet';
import { isVisibilityColumn } from './visibility';

const YEAR_COLUMN = /(?:^|_)(?:year|annee|ano|anno|год)(?:_|$)|jahr|jaar/;

/** The year 1999, typed into a cell that is formatted as a date, is day 1999 of Excel's calendar, and shows as 1905. */
function mayBeYear({ text, date }: Cell, column: string): boolean {
  const { serial = 0 } = date ?? {};
  const wantsYear = text.length === 4 || YEAR_COLUMN.test(column);
  return wantsYear && Number.isInteger(serial) && serial >= 1000 && serial <= 2100;
}

export class WorkbookRows {
  private readonly namer: CellNamer;
  private readonly columns: string[];

  constructor(
    { original, columns }: MappedHeader,
    private readonly kind: SheetKind,
  ) {
    this.columns = columns;
    this.namer = new CellNamer(original, columns);
  }

  /** Undefined for a row that is empty or repeats the header. */
  read({ number: line, cells, isHidden, fault }: WorksheetRow): TableRow | RowFault | undefined {
    if (isHidden) return { line, cells: {}, isHidden };
    if (fault) return leftOut(line, fault);
    const doubts: string[] = [];
    const texts = new Map<number, string>();
    for (const cell of cells) {
      const text = this.textOf(cell, (message) => doubts.push(message));
      const continuation = this.columns[cell.column] ? undefined : continuationIn(text);
      const start = continuation ? this.columns.indexOf(continuation.column) : -1;
      if (continuation && start >= 0) texts.set(start, (texts.get(start) ?? '') + continuation.text);
      else texts.set(cell.column, text);
    }
    let refusal: RowFault | undefined;
    const named = unlessRefused(
      () =>
        this.namer.cellsOf(
          [...texts].map(([column, text]) => [column, normalised(text, this.kind.keepsSpaces)]),
        ),
      (cause) => (refusal = leftOut(line, cause)),
    );
    const textColumns = cells.flatMap(({ column, isText }) => (isText && this.columns[column]) || []);
    if (named) return { line, cells: named, doubts, textColumns };
    return refusal ?? (doubts[0] ? { line, message: doubts[0] } : undefined);
  }

  private textOf(cell: Cell, warn: Warn): string {
    const { text, date, fault } = cell;
    if (!date && !fault) return text;
    const column = this.columns[cell.column] ?? '';
    if (!this.kind.isKnown(column)) return text;
    const subject = `The cell under ${quoted(column)}`;
    // Left out, it would publish a row that was perhaps meant to be hidden.
    if (fault && isVisibilityColumn(column)) return `a cell that ${fault}`;
    if (!date) warn(`${subject} ${fault ?? ''}, and was left out.`);
    else if (!this.kind.holdsDates(column)) {
      warn(
        `${subject} is a date, and was read as ${quoted(date.shown())}. If Excel made that of something like 3-5, format the column as text, and type it again.`,
      );
      return date.shown();
    } else if (mayBeYear(cell, column)) {
      warn(
        `${subject} shows ${quoted(date.shown())}, but holds the number ${date.serial}, which may be the year that was typed. Format the column as text, and type it again.`,
      );
      return `${text} or ${date.serial}`;
    }
    return text;
  }
}
