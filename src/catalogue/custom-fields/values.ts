// The values of custom fields. A record has those of all its fields in one owned list, `customValues`.
import type { CustomField } from '../../entities/owned-lists/custom-values';
import { uniqueBy, compareText } from '../../values/collections';
import { readCustomValue } from '../../values/custom-fields';
import { PlainError, Refusal, RefusalCode, invalid } from '../../values/errors';
import { singleLine } from '../../values/text';
import { lists } from '../records/lists';
import type { Rows } from '../records/states';
import { resolveLink } from '../writing/check-references';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import type { WriteSteps } from '../writing/write-steps';

type Row = Rows['customValues'];

export const SELECT_CUSTOM_FIELDS = `SELECT id, name, label, description, field_type AS "fieldType", kinds, choices,
  link_kind AS "linkKind", is_repeated AS "isRepeated", is_private AS "isPrivate" FROM custom_field`;

const loadedFields = new WeakMap<UnitOfWork, Promise<CustomField[]>>();

/** All custom fields. They are locked, so that none changes before the write commits. */
export function lockCustomFields(unitOfWork: UnitOfWork): Promise<CustomField[]> {
  const loaded =
    loadedFields.get(unitOfWork) ??
    unitOfWork.db.rows<CustomField>(`${SELECT_CUSTOM_FIELDS} ORDER BY id FOR SHARE`);
  loadedFields.set(unitOfWork, loaded);
  return loaded;
}

/** Call when the write itself has added or changed a field. */
export const forgetCustomFields = (unitOfWork: UnitOfWork): void => void loadedFields.delete(unitOfWork);

/** The rows for the values of one field, as typed. Blank and repeated ones are passed over. */
export async function customValueRows(
  unitOfWork: UnitOfWork,
  field: CustomField,
  typed: readonly string[],
  path: string[],
): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [index, text] of typed.entries()) {
    if (!singleLine(text)) continue;
    const place = [...path, String(index)];
    try {
      const row = { fieldId: field.id, ...readCustomValue(field, text) };
      if (row.targetId && field.linkKind)
        row.targetId = await resolveLink(unitOfWork, row.targetId, [field.linkKind], place);
      rows.push(row);
    } catch (error) {
      if (!(error instanceof PlainError)) throw error;
      throw new Refusal(
        error instanceof Refusal ? error.code : RefusalCode.INVALID,
        place,
        `${field.label}: ${error.message}`,
      );
    }
  }
  const distinct = uniqueBy(rows, lists.customValues.identity);
  if (distinct.length > 1 && !field.isRepeated) throw invalid(path, `${field.label} takes one value.`);
  return distinct;
}

/** The new values of some fields. The values of all other fields stay. */
export type CustomValueChanges = { field: CustomField; rows: Row[] }[];

/** The list in the order of its fields, so that the order in which they were given makes no new version. */
const inOrder = (rows: Row[]): Row[] => rows.toSorted((a, b) => compareText(a.fieldId, b.fieldId));

export function withCustomValues(own: readonly Row[], changes: CustomValueChanges): Row[] {
  const kept = own.filter(({ fieldId }) => !changes.some(({ field }) => field.id === fieldId));
  return inOrder([...kept, ...changes.flatMap(({ rows }) => rows)]);
}

/** A merge or a revert may bring a second value, or one of a field that the kind no longer has. */
function keepFittingValues(draft: Draft, fields: CustomField[]): void {
  const seen = new Set<string>();
  const fitting = draft.state.customValues.filter(({ fieldId }) => {
    const field = fields.find(({ id }) => id === fieldId);
    const isFirst = seen.size < seen.add(fieldId).size;
    return field?.kinds.includes(draft.kind) && (isFirst || field.isRepeated);
  });
  draft.derive({ customValues: inOrder(fitting) });
}

export const customValueSteps = (): WriteSteps => ({
  async validate(unitOfWork) {
    for (const draft of unitOfWork.openDrafts)
      if (draft.changes('customValues')) keepFittingValues(draft, await lockCustomFields(unitOfWork));
  },
});
