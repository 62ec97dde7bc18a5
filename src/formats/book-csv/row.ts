import { remembered } from '../../values/collections';
import type { DateValue } from '../../values/dates';
import { quoted, singleLine } from '../../values/text';
import { sheetDates } from '../csv/sheet-dates';
import { wholeNumber } from '../csv/sheet-numbers';
import type { TableRow } from '../csv/table';
import { headersOf, type Meaning } from './columns';
import { writesFamilyFirst } from './names';

/** Undoes `="0123"` and `'=2*3`, which keep a spreadsheet from taking text for a number or a formula. */
const unguarded = (cell = ''): string =>
  cell
    .replace(/^="(.*)"$/s, '$1')
    .replace(/^'(?='*[=+@-])/, '')
    .trim();

/** What only a whole column can tell about one of its cells. */
export class Sheet {
  private readonly dateReaders = new Map<string, ReturnType<typeof sheetDates>>();
  private readonly nameOrders = new Map<string, boolean>();

  constructor(
    private readonly rows: TableRow[],
    readonly program: string | undefined,
  ) {}

  private column(header: string): string[] {
    return this.rows.map(({ cells }) => unguarded(cells[header])).filter(Boolean);
  }

  dateReader(header: string): ReturnType<typeof sheetDates> {
    return remembered(this.dateReaders, header, () => sheetDates(this.column(header)));
  }

  hasFamilyNamesFirst(header: string): boolean {
    if (this.program) return this.program === 'Zotero' || this.program === 'LibraryThing';
    return remembered(this.nameOrders, header, () => writesFamilyFirst(header, this.column(header)));
  }
}

/** A row, read by what its columns mean. */
export class Row {
  constructor(
    readonly sheet: Sheet,
    private readonly cells: TableRow['cells'],
    readonly warn: (message: string) => void,
  ) {}

  filled(meaning: Meaning): { header: string; text: string }[] {
    return headersOf(meaning)
      .filter((header) => header in this.cells)
      .map((header) => ({ header, text: unguarded(this.cells[header]) }))
      .filter(({ text }) => text !== '');
  }

  all(meaning: Meaning): string[] {
    return this.filled(meaning).map(({ text }) => text);
  }

  line(meaning: Meaning): string | null {
    return singleLine(this.all(meaning)[0] ?? '') || null;
  }

  count(meaning: Meaning): number | null {
    const typed = this.line(meaning);
    if (typed === null) return null;
    const digits = /^(\d{1,6})(?: ?(?:pp?|pages|s|seiten)\.?)?$/i.exec(wholeNumber(typed))?.[1];
    if (!digits) this.warn(`${quoted(typed)} is no count of pages or volumes, and was left out.`);
    return Number(digits) || null;
  }

  date(meaning: Meaning, warn = this.warn): DateValue | null {
    const [cell] = this.filled(meaning);
    const typed = wholeNumber(singleLine(cell?.text ?? ''));
    return cell && typed !== '0' ? this.sheet.dateReader(cell.header)(typed, warn) : null;
  }
}
