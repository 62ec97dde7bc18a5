// Decides what one row changes, from three versions of each cell: as it was exported, in the sheet, and in the catalogue.
//
//     exported   sheet    catalogue
//     1850       1850     anything    not edited. If no cell of the row is, nothing is checked
//     007        7        007         not edited, but rewritten by the spreadsheet program
//     1850       1851     1850        edited
//     1850       1851     1851        applied before
//     1850       any      1849        the record has changed since, so an edit of any cell of the row is refused
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { isCustomColumn } from '../../formats/csv/custom-columns';
import { typedText } from '../../formats/csv/typed-cells';
import { HIDDEN, HIDDEN_WITH_PARENT } from '../../formats/csv/visibility';
import { asRead } from '../../formats/export-csv/checksums';
import { type Column, COLUMNS } from '../../formats/export-csv/columns';
import {
  differsOnlyOutsideAscii,
  hasLostCharacters,
  isRewritten,
  seemsCut,
} from '../../formats/export-csv/rewritten-cells';
import { cellsOf, customCell } from '../../formats/export-csv/write';
import type { InputFile } from '../../formats/interchange';
import { ignore } from '../../formats/refusals';
import { PlainError } from '../../values/errors';
import { quoted } from '../../values/text';
import { columnsWith, DERIVED_COLUMNS, editColumn } from './columns';
import { refuse } from './columns/cell-values';
import { asExportedList } from './columns/typed-lists';
import type { CurrentRecord } from './current-records';
import type { NamedRecords } from './named-records';
import type { SheetRow } from './read-rows';
import { type Patch, RowEdit } from './row-edit';

/** Apart from `file` it is plain JSON, because it may wait on disk until all rows have been read. */
export interface PlannedRow {
  file: InputFile;
  where: string;
  id: string;
  label: string | null;
  /** What the row asks for, even if it has errors. */
  patches: Patch[];
  /** The columns whose cells only the spreadsheet program has changed. */
  rewritten: Column[];
  errors: string[];
  warnings: string[];
}

/** These are filled only where the work differs from the book, so they also change when only the book does. */
const ORIGINAL_COLUMNS: Column[] = ['original_title', 'original_language', 'original_date'];

export const aboutColumn = (column: Column, message: string): string =>
  `Column ${quoted(column)}: ${message}`;

export function unchangedRow({ file, where, id, title }: SheetRow): PlannedRow {
  return { file, where, id, label: title, patches: [], rewritten: [], errors: [], warnings: [] };
}

const isErrorValue = (cell: string): boolean => cell !== '' && typedText('', cell, ignore) === '';

function isProgramsDoing(
  { baseline, faulty, textColumns }: SheetRow,
  column: Column,
  exported: string,
  found: string,
): boolean {
  // A text such as `-ing forms` is run as a formula once its guard is lost.
  if (faulty.includes(column) || isErrorValue(found)) return /^[=+@-]/.test(exported);
  return (
    isRewritten(exported, found, textColumns.includes(column)) ||
    (baseline.hasLostCharacters && differsOnlyOutsideAscii(exported, found))
  );
}

function refuseDamage({ baseline, faulty }: SheetRow, column: Column, exported: string, found: string): void {
  if (faulty.includes(column) || isErrorValue(found))
    refuse('The cell has the error of a formula in place of a value.');
  if (seemsCut(exported, found))
    refuse('The text was too long for a cell, and has lost its end. Change it in the record itself.');
  if (baseline.hasLostCharacters && hasLostCharacters(exported, found))
    refuse(
      'The file was saved in an encoding that loses characters. Save it as "CSV UTF-8" or as a workbook.',
    );
}

export async function planRow(
  unitOfWork: UnitOfWork,
  named: NamedRecords,
  row: SheetRow,
  current: CurrentRecord,
): Promise<PlannedRow> {
  const { baseline } = row;
  const plan = { ...unchangedRow(row), label: current.record.label };
  const cells = cellsOf(current.record, new Set()).map(asRead);
  const now = (column: Column): string => {
    if (isCustomColumn(column)) return asRead(customCell(current.record, column));
    const cell = cells[COLUMNS.indexOf(column)] ?? '';
    // Which of the two marks a hidden unit gets depends on what else is in the file.
    return column === 'visibility' && cell === HIDDEN && baseline.held(column, HIDDEN_WITH_PARENT)
      ? HIDDEN_WITH_PARENT
      : cell;
  };
  const stale = new Set(
    [...COLUMNS, ...[...row.changed.keys()].filter(isCustomColumn)].filter(
      (column) => !DERIVED_COLUMNS[column] && !baseline.held(column, now(column)),
    ),
  );
  for (const column of ORIGINAL_COLUMNS) if (!row.changed.has(column)) stale.delete(column);

  const edited = new Map<Column, string>();
  for (const [column, found] of row.changed) {
    const source = DERIVED_COLUMNS[column];
    if (found !== now(column) && isProgramsDoing(row, column, now(column), found))
      plan.rewritten.push(column);
    else if (!source) edited.set(column, found);
    else if (found !== now(column) && !(source.includes('"date"') && row.changed.has('date')))
      plan.warnings.push(aboutColumn(column, `It follows from ${source}, so the change was left out.`));
  }

  const edit = new RowEdit(unitOfWork, current, edited, (column) => baseline.held(column, ''), named);
  const done = new Set<Column>();
  for (const column of edited.keys()) {
    if (done.has(column)) continue;
    const group = columnsWith(edit, column);
    for (const member of group) done.add(member);
    const differing = group.filter((member) => edited.has(member) && edited.get(member) !== now(member));
    const [changesBefore, warningsBefore] = [edit.changeCount, edit.warnings.length];
    try {
      for (const member of differing)
        refuseDamage(row, (edit.column = member), now(member), edited.get(member) ?? '');
      edit.column = differing[0] ?? column;
      if (differing.length > 0) {
        edited.set(edit.column, await asExportedList(unitOfWork.db, edit, now(edit.column)));
        await editColumn(edit);
      }
    } catch (error) {
      if (!(error instanceof PlainError)) throw error;
      plan.errors.push(aboutColumn(edit.column, error.message));
      continue;
    }
    if (edit.changeCount > changesBefore) continue;
    if (group.some((member) => stale.has(member))) {
      // The catalogue has what the cell asks for, as it does when a sheet is applied again.
      for (const member of group) stale.delete(member);
      edit.warnings.length = warningsBefore;
    } else if (edit.warnings.length === warningsBefore && now(column) !== HIDDEN_WITH_PARENT)
      edit.warn(`${quoted(edit.cell)} changes nothing in the record.`);
  }

  plan.patches = [...edit.patches.values()];
  if (stale.size > 0 && edit.changeCount + plan.errors.length > 0) {
    const message = `The record has changed since it was exported, in ${[...stale].map(quoted).join(', ')}, and was left as it is. Export it again.`;
    return { ...plan, errors: [message] };
  }
  plan.warnings.push(...edit.warnings.map(({ column, message }) => aboutColumn(column, message)));
  return plan;
}
