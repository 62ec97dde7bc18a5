// A sheet is a CSV file, or one worksheet of a workbook. Its kind says what its rows describe.
import { unique } from '../../values/collections';
import { counted, quoted } from '../../values/text';
import type { ColumnMapping, InputFile, ReadContext, ReadRecord } from '../interchange';
import { type MappableFields, MappedHeader } from './column-mapping';
import { isCustomColumn } from './custom-columns';
import type { RowFault, TableRow } from './rows';

export interface SheetKind {
  /** Decides whether a row with these column names is the header of such a sheet. */
  isHeader: (columns: string[]) => boolean;
  /** A weaker test, for a file whose format the user has named. */
  mayBeHeader?: (columns: string[]) => boolean;
  /** The columns that it needs, and that this header lacks. */
  missingFrom: (columns: string[]) => string[];
  isKnown: (column: string) => boolean;
  holdsDates: (column: string) => boolean;
  /** Without this, the user cannot map its columns. */
  mappable?: MappableFields;
  /** Keeps no-break spaces and soft hyphens. */
  keepsSpaces?: boolean;
  /** Gets all of an import's sheets of this kind at once. */
  read: (sheets: Sheet[], context: ReadContext) => AsyncIterable<ReadRecord>;
}

/** The ways to tell the header of a sheet, the surest first. The last is for a file whose format the user has named. */
export type HeaderTest = 'isHeader' | 'isImplied' | 'mayBeHeader';
export const RECOGNISING_TESTS: HeaderTest[] = ['isHeader', 'isImplied'];

/** Whether a row with these column names, once they are mapped, is the header of a sheet of this kind. */
export function passes(
  test: HeaderTest,
  kind: SheetKind,
  columns: string[],
  mappings?: ColumnMapping[],
): boolean {
  const header = new MappedHeader(columns, kind.mappable, mappings);
  return test === 'isImplied' ? header.impliesKind : (kind[test]?.(header.columns) ?? false);
}

export interface SheetSource {
  /** Null for a CSV file. */
  name: string | null;
  header: MappedHeader;
  hiddenColumns?: string[];
  /** The rows below the header. Each call reads them anew. If the rest cannot be read, `onDamage` gets the message. */
  rows: (onDamage: (message: string) => void) => AsyncIterable<TableRow | RowFault>;
}

/** The first cell of a last row that is no record. */
const TOTAL =
  /^(?:(?:grand )?totals?|totale|totaal|sum|summe|suma|gesamt|insgesamt|итого|всего|razem|合计|合計) ?:?$/i;

const listed = (columns: string[]): string => columns.slice(0, 100).map(quoted).join(', ');

/**
 * Readers go through a sheet twice, because some cells can be understood only from the rest of their column: `survey`
 * first, and then `rows`.
 */
export class Sheet {
  private lastLine?: number;

  constructor(
    readonly file: InputFile,
    readonly kind: SheetKind,
    private readonly source: SheetSource,
  ) {}

  get columns(): string[] {
    return this.source.header.columns;
  }

  /** The user's mappings that apply to it. */
  get mappings(): ColumnMapping[] {
    return [...this.source.header.mappings.values()];
  }

  /** Null for a CSV file, which is a place by itself. */
  get place(): string | null {
    return this.source.name === null ? null : `sheet ${quoted(this.source.name)}`;
  }

  placeOf(line: number): string {
    return this.place === null ? `line ${line}` : `${this.place}, row ${line}`;
  }

  /** Calls `visit` with each row, and reports nothing. */
  async survey(visit: (row: TableRow) => void): Promise<void> {
    for await (const row of this.source.rows(() => undefined)) {
      if (!('cells' in row) || row.isHidden) continue;
      visit(row);
      this.lastLine = row.line;
    }
  }

  /** The word that the last row starts with, if it looks like a total. A book may be called `Total` too. */
  totalIn({ line, cells }: TableRow): string | undefined {
    return line === this.lastLine ? Object.values(cells).find((cell) => TOTAL.test(cell)) : undefined;
  }

  /** Gives the rows that can be read, and reports the others. */
  async *rows(context: ReadContext, { warnsOfUnknown = true } = {}): AsyncGenerator<TableRow> {
    const { file, place } = this;
    this.warnOfColumns(context, warnsOfUnknown);
    let isEmpty = true;
    const hidden = { count: 0, first: 0 };
    const onDamage = (message: string): void => {
      isEmpty = false;
      context.fail(file, null, message);
    };
    for await (const row of this.source.rows(onDamage)) {
      isEmpty = false;
      if (!('cells' in row)) context.fail(file, this.placeOf(row.line), row.message);
      else if (row.isHidden) [hidden.count, hidden.first] = [hidden.count + 1, hidden.first || row.line];
      else {
        for (const doubt of row.doubts ?? []) context.warn(file, this.placeOf(row.line), doubt);
        yield row;
      }
    }
    if (isEmpty) context.warn(file, place, 'It has no rows.');
    if (hidden.count > 0)
      context.warn(
        file,
        place,
        `Left out ${counted(hidden.count, 'hidden row')}, starting with row ${hidden.first}. To import every row, clear the sheet's filter and unhide them.`,
      );
  }

  private warnOfColumns(context: ReadContext, warnsOfUnknown: boolean): void {
    const { columns, kind } = this;
    const warnOf = (names: string[], what: string): void => {
      if (names.length > 0)
        context.warn(
          this.file,
          this.place,
          `${names.length > 1 ? 'Each of the columns' : 'The column'} ${listed(names)} ${what}`,
        );
    };
    for (const warning of this.source.header.warnings) context.warn(this.file, this.place, warning);
    if (warnsOfUnknown)
      warnOf(
        this.source.header.unmapped.filter((name) => name && !kind.isKnown(name) && !isCustomColumn(name)),
        'is kept only in the source records.',
      );
    const known = columns.filter(kind.isKnown);
    warnOf(
      unique(known).filter((name) => known.indexOf(name) !== known.lastIndexOf(name)),
      'is there more than once. The first was read, and the rest is kept only in the source records.',
    );
    warnOf(
      this.source.hiddenColumns?.filter(kind.isKnown) ?? [],
      'is hidden in the workbook, and was read like the others.',
    );
  }
}
