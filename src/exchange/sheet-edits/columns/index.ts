// What an edit of each column does, for a publication and for an archival unit.
import type { Draft } from '../../../catalogue/writing/draft';
import { isCustomColumn } from '../../../formats/csv/custom-columns';
import {
  type Column,
  ITEM_COLUMNS,
  MANIFESTATION_COLUMNS,
  SCHEME_COLUMNS,
  UNIT_COLUMNS,
} from '../../../formats/export-csv/columns';
import { CREDIT_COLUMNS } from '../../../formats/export-csv/credits';
import { type FieldColumn, fieldColumns } from '../../../formats/export-csv/field-cells';
import type { ExportedPublication, ExportedUnit } from '../../../formats/exported';
import { ITEM_FIELDS, UNIT_FIELDS } from '../../../values/fields/archival-unit';
import { EXPRESSION_FIELDS } from '../../../values/fields/expression';
import { MANIFESTATION_FIELDS } from '../../../values/fields/manifestation';
import { WORK_FIELDS } from '../../../values/fields/work';
import { SeriesType } from '../../../values/series';
import { levelsWithSameTitle, wasInOriginalLanguage } from '../../bulk-edit/only-editions';
import type { RowEdit } from '../row-edit';
import { lineIn, proseIn, refuse, valueIn } from './cell-values';
import { COPY_COLUMNS, editCopies, visibilityIn } from './copies';
import { editCredits } from './credits';
import { editCustomValues } from './custom-values';
import { editIdentifiers, editSeries, editTerms } from './lists';

/** The columns that follow from others, each with what to change in its place. */
export const DERIVED_COLUMNS: Partial<Record<Column, string>> = {
  year: 'the column "date"',
  date_edtf: 'the column "date"',
  files: 'the files of the record',
  record_url: 'the base URL of the catalogue',
  hidden_names: 'the visibility of the agents and series',
};

/** These decide where a record is, or what its code is. An item's language is part of its code. */
const UNIT_PLACEMENT: Column[] = ['level', 'code', 'parent_code', 'item_type', 'language'];
const PUBLICATION_PLACEMENT: Column[] = ['host_id'];

const MANIFESTATION_CELLS = fieldColumns(MANIFESTATION_FIELDS, MANIFESTATION_COLUMNS);
const UNIT_CELLS = fieldColumns(UNIT_FIELDS, UNIT_COLUMNS);
const ITEM_CELLS = [...UNIT_CELLS, ...fieldColumns(ITEM_FIELDS, ITEM_COLUMNS)];

/** The columns that are applied together with this one. */
export const columnsWith = ({ current }: RowEdit, column: Column): Column[] =>
  current.record.kind === 'publication' && COPY_COLUMNS.includes(column) ? COPY_COLUMNS : [column];

function editField(edit: RowEdit, cells: FieldColumn[], noun: string): void {
  const { name, field } =
    cells.find(({ column }) => column === edit.column) ?? refuse(`${noun} has nothing in this column.`);
  edit.set(edit.own, { [name]: valueIn(edit.cell, field, edit.own.fields[name], edit.warn) });
}

/** An empty `original_title` says that the work has the title of the book, so the work of a single book follows it. */
function editTitle(edit: RowEdit, expression: Draft, work: Draft): void {
  const title = lineIn(edit.cell);
  edit.set(edit.own, { title });
  if (title === null || !edit.isOnlyEdition) return;
  for (const level of levelsWithSameTitle({ own: edit.own, expression, work }))
    if (level !== work || !edit.cells.has('original_title')) edit.set(level, { title });
}

function editPublication(
  edit: RowEdit,
  publication: ExportedPublication,
  expression: Draft,
  work: Draft,
): void | Promise<void> {
  const { column, cell, own, warn } = edit;
  if (COPY_COLUMNS.includes(column)) return editCopies(edit, publication);
  switch (column) {
    case 'title':
      return editTitle(edit, expression, work);
    case 'language': {
      const language = valueIn(cell, EXPRESSION_FIELDS.language, null, warn);
      const isOriginal = wasInOriginalLanguage({ own, expression, work });
      if (isOriginal && edit.isOnlyEdition && !edit.cells.has('original_language'))
        edit.set(work, { originalLanguage: language });
      return edit.set(expression, { language });
    }
    case 'original_title':
      return edit.set(work, { title: lineIn(cell) ?? edit.get(own, 'title') });
    case 'original_language':
      return edit.set(work, {
        originalLanguage:
          valueIn(cell, WORK_FIELDS.originalLanguage, null, warn) ?? edit.get(expression, 'language'),
      });
    case 'original_date': {
      const date = valueIn(cell, WORK_FIELDS.date, work.fields.date, warn);
      return edit.set(work, date ? { date, dateFollowsEditions: false } : { dateFollowsEditions: true });
    }
    case 'series':
      return editSeries(edit, own, publication.series, SeriesType.PUBLISHERS_SERIES);
    case 'work_series':
      return editSeries(edit, work, publication.work.series, SeriesType.SERIES);
    case 'keywords':
      return editTerms(edit, own, 'tags', publication.keywords);
    case 'subjects':
      return editTerms(edit, work, 'subjects', publication.work.subjects);
    default:
      return editField(edit, MANIFESTATION_CELLS, 'A publication');
  }
}

function editUnit(edit: RowEdit, unit: ExportedUnit): void {
  if (edit.column === 'subjects') return editTerms(edit, edit.own, 'subjects', unit.subjects);
  editField(edit, edit.own.is('Item') ? ITEM_CELLS : UNIT_CELLS, 'An archival unit of this level');
}

/** Applies `edit.column`, or throws a `PlainError` that says why it cannot be. */
export async function editColumn(edit: RowEdit): Promise<void> {
  const { column, cell, own, expression, work } = edit;
  const { record } = edit.current;
  const creditColumn = CREDIT_COLUMNS.find((name) => name === column);
  if (isCustomColumn(column)) return editCustomValues(edit, column);
  if (creditColumn) return editCredits(edit, creditColumn);
  if ([...SCHEME_COLUMNS, 'identifiers'].includes(column)) return editIdentifiers(edit);
  if (column === 'information') return edit.set(own, { information: proseIn(cell) });
  if (column === 'visibility') return edit.set(own, { visibility: visibilityIn(cell) });
  if ((record.kind === 'unit' ? UNIT_PLACEMENT : PUBLICATION_PLACEMENT).includes(column))
    refuse('A sheet cannot move a record or change its code. Do that in the record itself.');
  if (record.kind === 'unit') editUnit(edit, record);
  else if (expression && work) await editPublication(edit, record, expression, work);
}
