import { lockCustomFields, customValueRows, withCustomValues } from '../../../catalogue/custom-fields/values';
import { lists } from '../../../catalogue/records/lists';
import type { Rows } from '../../../catalogue/records/states';
import { type CustomColumn, fieldNameOf } from '../../../formats/csv/custom-columns';
import { lookUp, uniqueBy } from '../../../values/collections';
import { typedValuesIn } from '../../import/stage/custom-values';
import type { RowEdit } from '../row-edit';
import { refuse } from './cell-values';

/** A value that the export did not show, such as a link to a hidden record, stays. */
export async function editCustomValues(edit: RowEdit, column: CustomColumn): Promise<void> {
  const { unitOfWork, own, expression, work, current } = edit;
  const field =
    (await lockCustomFields(unitOfWork)).find(({ name }) => name === fieldNameOf(column)) ??
    refuse('No custom field has this name.');
  const draft =
    [own, expression, work].find((level) => level && field.kinds.includes(level.kind)) ??
    refuse('This kind of record does not have the field.');
  const rows = await customValueRows(unitOfWork, field, typedValuesIn(edit.cell, field), []);
  if (rows.some(({ targetId }) => targetId === draft.id)) refuse('It cannot lead to the record itself.');
  const before = edit.get(draft, 'customValues') as Rows['customValues'][];
  const shown = [lookUp(current.record.customValues ?? {}, field.name)].flat();
  const unseen = before.filter(
    (row) => row.fieldId === field.id && !shown.includes(row.value ?? row.targetId ?? ''),
  );
  if (unseen.length > 0 && !field.isRepeated)
    refuse('The record has a value that the export did not show. Change it in the record itself.');
  const all = uniqueBy([...rows, ...unseen], lists.customValues.identity);
  edit.set(draft, { customValues: withCustomValues(before, [{ field, rows: all }]) });
}
