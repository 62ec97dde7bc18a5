// Changes to many cells at once: pasting from a spreadsheet, and filling a column downwards.
import { LONGEST_LIST } from '../../../values/fields/limits';
import { archivalLevels } from '../../messages/enums';
import { t } from './messages';
import { type Column, COLUMN_NAMES, COLUMNS, type Grid, type GridRow } from './rows';

export interface Cell {
  index: number;
  column: Column;
}

const collator = new Intl.Collator(undefined, { sensitivity: 'base', ignorePunctuation: true });
const isAlike = (one: string, other: string): boolean => collator.compare(one, other) === 0;

/** Headings that sheets commonly have, beside the grid's own. */
const OTHER_HEADINGS: Partial<Record<Column, string[]>> = {
  title: ['titre'],
  creators: ['creator', 'producteur'],
  performers: ['performer', 'interprète'],
  typeId: ['type'],
  visibility: ['visibilité'],
  date: ['year', 'année'],
  level: ['niveau'],
  language: ['langue'],
  extension: ['number', 'numéro'],
  containers: ['container', 'box'],
};

const columnCalled = (heading: string): Column | undefined =>
  COLUMN_NAMES.find((column) =>
    [column, COLUMNS[column], ...(OTHER_HEADINGS[column] ?? [])].some((name) => isAlike(name, heading)),
  );

/** A level or a type is pasted by its name. Text that names none is kept, and shown as an error. */
function valueIn(column: Column, pasted: string, { types }: Grid): string {
  const text = pasted.trim();
  if (column === 'typeId')
    return types.find(({ name, suffix }) => isAlike(name, text) || isAlike(suffix, text))?.id ?? text;
  if (column === 'visibility')
    return /^(hidden|masqu)/i.test(text) ? 'HIDDEN' : text.replace(/^public$/i, '');
  if (column === 'level' && isAlike(text, 'pièce')) return 'ITEM';
  if (column !== 'level') return column === 'description' ? text : text.replace(/\s+/g, ' ');
  return (
    Object.entries(archivalLevels).find((names) => names.some((name) => isAlike(name, text)))?.[0] ?? text
  );
}

/** If most of the first row are headings, they decide the columns. It throws if some of the cells would be lost. */
export function withPasted(
  rows: GridRow[],
  at: Cell,
  pasted: string[][],
  grid: Grid,
): { rows: GridRow[]; leftOut: string[] } {
  const [first = [], ...rest] = pasted;
  const named = first.map(columnCalled);
  const hasHeadings = rest.length > 0 && named.filter(Boolean).length * 2 >= first.length;
  const [columns, lines] = hasHeadings
    ? [named, rest]
    : [COLUMN_NAMES.slice(COLUMN_NAMES.indexOf(at.column)), pasted];
  if (lines.some((cells) => cells.slice(columns.length).some((cell) => cell.trim())))
    throw new Error(t('tooWide'));
  if (at.index + lines.length > LONGEST_LIST) throw new Error(t('tooLong', { count: LONGEST_LIST }));
  const changed = [...rows];
  for (const [line, cells] of lines.entries()) {
    const row = { ...changed[at.index + line] };
    for (const [place, column] of columns.entries())
      if (column && place < cells.length) row[column] = valueIn(column, cells[place] ?? '', grid);
    changed[at.index + line] = row;
  }
  const leftOut = hasHeadings ? first.filter((heading, place) => heading.trim() && !named[place]) : [];
  return { rows: changed, leftOut };
}

/** `Tape 09` and 2 give `Tape 11`. */
const countedOn = (text: string, steps: number): string =>
  text.replace(/\d+(?=\D*$)/, (digits) =>
    String(BigInt(digits) + BigInt(steps)).padStart(digits.length, '0'),
  );

/** Copies a cell to every row under it. */
export function filledDown(rows: GridRow[], { index, column }: Cell, isCounting: boolean): GridRow[] {
  const text = rows[index]?.[column] ?? '';
  const counts = isCounting && column !== 'typeId';
  return rows.map((row, place) =>
    place > index ? { ...row, [column]: counts ? countedOn(text, place - index) : text } : row,
  );
}
