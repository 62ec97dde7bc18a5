// Sets the custom values that a source gives.
import { lockCustomFields, customValueRows, withCustomValues } from '../../../catalogue/custom-fields/values';
import { updateCustomField, createCustomField } from '../../../catalogue/editing/custom-fields';
import { lists } from '../../../catalogue/records/lists';
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { CustomField } from '../../../entities/owned-lists/custom-values';
import { valuesIn } from '../../../formats/export-csv/lists';
import type { Publication, SourceField } from '../../../formats/interchange';
import { uniqueBy, lookUp } from '../../../values/collections';
import { CustomFieldType, customValueKey, MAX_CUSTOM_FIELDS } from '../../../values/custom-fields';
import { type Warn, PlainError } from '../../../values/errors';
import { quoted } from '../../../values/text';

export const typedValuesIn = (given: string | string[], { isRepeated }: CustomField): string[] => {
  if (Array.isArray(given)) return given;
  return isRepeated ? valuesIn(given.replaceAll('\n', '|')) : [given];
};

/** A field that a source defines is private, since people keep personal notes in such columns. A choice gains the source's values. */
async function addField(
  unitOfWork: UnitOfWork,
  defined: SourceField,
  values: string[],
  warn: Warn,
): Promise<void> {
  const fields = await lockCustomFields(unitOfWork);
  const field = fields.find(({ name }) => name === defined.name);
  const choices =
    defined.fieldType === CustomFieldType.CHOICE
      ? uniqueBy([...(field?.choices ?? []), ...values], customValueKey)
      : [];
  if (field) {
    if (field.fieldType === defined.fieldType && choices.length > field.choices.length)
      await updateCustomField(unitOfWork, field.id, { choices });
  } else if (fields.length < MAX_CUSTOM_FIELDS) {
    await createCustomField(unitOfWork, { ...defined, choices, kinds: ['Manifestation'], isPrivate: true });
    warn(
      `The custom field ${quoted(defined.label)} was added. It is private until an admin makes it public.`,
    );
  } else warn(`The catalogue has no room for the custom field ${quoted(defined.label)}.`);
}

/** Each field goes to the first of `levels` whose kind has it. A level that is not `isOwn` is shared, so it gains values and loses none. */
export async function stageCustomValues(
  unitOfWork: UnitOfWork,
  levels: Draft[],
  { customValues = {}, customFields = [] }: Pick<Publication, 'customValues' | 'customFields'>,
  warn: Warn,
  isOwn: (level: Draft) => boolean = () => true,
): Promise<void> {
  for (const defined of customFields)
    await addField(unitOfWork, defined, [customValues[defined.name] ?? []].flat(), warn);
  for (const field of await lockCustomFields(unitOfWork)) {
    const given = lookUp(customValues, field.name);
    if (given === undefined) continue;
    const draft = levels.find(({ kind }) => field.kinds.includes(kind));
    try {
      if (!draft) throw new PlainError(`${field.label} is not a field of this kind of record.`);
      const rows = await customValueRows(unitOfWork, field, typedValuesIn(given, field), []);
      if (rows.some(({ targetId }) => targetId === draft.id))
        throw new PlainError(`${field.label} cannot lead to the record itself.`);
      const kept = isOwn(draft) ? [] : draft.state.customValues.filter(({ fieldId }) => fieldId === field.id);
      const all = uniqueBy([...kept, ...rows], lists.customValues.identity);
      if (all.length > 1 && !field.isRepeated)
        throw new PlainError(`${field.label} has another value from another edition.`);
      draft.set({ customValues: withCustomValues(draft.state.customValues, [{ field, rows: all }]) });
    } catch (error) {
      if (!(error instanceof PlainError)) throw error;
      warn(`${error.message} The value is kept only in the source record.`);
    }
  }
}
