// Adds and removes tags, genres, subjects, series and contributors.
import type { Fields } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { LONGEST_LIST } from '../../values/fields/limits';
import { type Role, roleOf } from '../../values/roles';
import { BookLevel, type ListChange } from './changes';
import { nounOf } from './entries';
import { levelsWith } from './levels';
import type { SelectedRecord } from './selected-records';

/** As in an import. Any other role is that of someone who made one edition. */
const LEVELS_OF_ROLES: Partial<Record<Role, BookLevel>> = {
  AUTHOR: BookLevel.WORK,
  COMPOSER: BookLevel.WORK,
  COMPILER: BookLevel.WORK,
  TRANSLATOR: BookLevel.EXPRESSION,
};

/** The level of a book that an entry is added to, unless that is simply the nearest level that has the list. */
export async function usualLevel(
  db: Queryable,
  { list, columns }: ListChange,
  id: string | undefined,
): Promise<BookLevel | undefined> {
  if (list === 'contributions')
    return LEVELS_OF_ROLES[roleOf(columns.relatorCode as string)] ?? BookLevel.MANIFESTATION;
  if (list !== 'series' || id === undefined) return undefined;
  const ofWorks = await db.rows(
    sql`SELECT FROM series_membership WHERE series_id = ${id} HAVING bool_and(record_kind = 'Work')`,
  );
  return ofWorks.length > 0 ? BookLevel.WORK : undefined;
}

const rowsOf = ({ fields }: Draft, { list }: ListChange): Fields[] => fields[list] as Fields[];

/** `entry` gives the columns that name the entry. It is called only if a record takes it, since it may create the entry. */
export async function addEntry(
  records: SelectedRecord[],
  change: ListChange,
  usual: BookLevel | undefined,
  entry: () => Promise<Fields>,
): Promise<void> {
  const { list, level, columns } = change;
  const link = `${nounOf(change)}Id`;
  let row: Fields | undefined;
  const isSame = (other: Fields): boolean =>
    [link, 'relatorCode', 'label'].every((name) => other[name] === row?.[name]);
  for (const record of records) {
    const levels = levelsWith(record, list, level);
    if (levels.length === 0) continue;
    const isBook = record.draft?.is('Work', 'Expression', 'Manifestation');
    const [target] = levelsWith(record, list, level ?? (isBook ? usual : undefined));
    if (!target) continue;
    row ??= { ...columns, ...(await entry()) };
    if (levels.some((draft) => rowsOf(draft, change).some(isSame))) continue;
    const rows = rowsOf(target, change);
    if (rows.length >= LONGEST_LIST) record.reasons.add(`Its list of ${list} is full.`);
    else target.set({ [list]: [...rows, row] });
  }
}

/** A book shows the entries of all its levels, so the entry is removed from each that has it. */
export function removeEntry(records: SelectedRecord[], change: ListChange, id: string): void {
  const { list, level, role, columns } = change;
  const wanted = Object.entries({ ...columns, [`${nounOf(change)}Id`]: id });
  const matches = (row: Fields): boolean =>
    wanted.every(([name, value]) => row[name] === value) &&
    (!role || roleOf(row.relatorCode as string) === role);
  for (const draft of records.flatMap((record) => levelsWith(record, list, level))) {
    const rows = rowsOf(draft, change);
    if (rows.some(matches)) draft.set({ [list]: rows.filter((row) => !matches(row)) });
  }
}
