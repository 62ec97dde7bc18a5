// Creates, changes and deletes custom fields. They are not records, so they have no history. A change that would lose a value is refused.
import { insertRows, updateRows } from '../../database/bulk';
import { sql, type SqlFragment } from '../../database/sql';
import { CustomField } from '../../entities/owned-lists/custom-values';
import { unique } from '../../values/collections';
import { CustomFieldType, customValueKey, MAX_CUSTOM_FIELDS } from '../../values/custom-fields';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { newId, isId, idsOf } from '../../values/ids';
import { counted, quoted } from '../../values/text';
import { recordIndirectChanges } from '../changes/pending-changes';
import { lockCustomFields, forgetCustomFields, SELECT_CUSTOM_FIELDS } from '../custom-fields/values';
import { withArticle } from '../records/kind-names';
import { hasCapability } from '../records/kinds';
import type { UnitOfWork } from '../writing/unit-of-work';

export type NewCustomField = Pick<CustomField, 'name' | 'label' | 'fieldType' | 'kinds'> &
  Partial<CustomField>;

function checkDefinition({ fieldType, kinds, choices, linkKind }: CustomField): void {
  if (kinds.length === 0) throw invalid('kinds', 'Say which kinds of record have the field.');
  const internal = [...kinds, linkKind].find((kind) => kind && hasCapability(kind, 'isInternal'));
  if (internal)
    throw invalid(
      internal === linkKind ? 'linkKind' : 'kinds',
      `A custom field cannot be about ${withArticle(internal)}.`,
    );
  if ((fieldType === CustomFieldType.CHOICE) !== choices.length > 0)
    throw invalid('choices', choices.length > 0 ? 'Only a choice has choices.' : 'List the choices.');
  if (unique(choices.map(customValueKey)).length < choices.length)
    throw invalid('choices', 'A choice is in the list twice.');
  if ((fieldType === CustomFieldType.LINK) !== (linkKind !== null))
    throw invalid(
      'linkKind',
      linkKind ? 'Only a link leads to a kind of record.' : 'Say which kind of record it leads to.',
    );
}

export async function createCustomField(unitOfWork: UnitOfWork, given: NewCustomField): Promise<string> {
  const defaults = {
    id: newId(),
    description: null,
    choices: [],
    linkKind: null,
    isRepeated: false,
    isPrivate: false,
  };
  const field: CustomField = { ...defaults, ...given, kinds: unique(given.kinds) };
  checkDefinition(field);
  if ((await lockCustomFields(unitOfWork)).length >= MAX_CUSTOM_FIELDS)
    throw invalid('name', `A catalogue can have ${MAX_CUSTOM_FIELDS} custom fields.`);
  await insertRows(unitOfWork.db, CustomField, [field]);
  forgetCustomFields(unitOfWork);
  return field.id;
}

async function lockField({ db }: UnitOfWork, id: string): Promise<CustomField> {
  const [field] = isId(id)
    ? await db.rows<CustomField>(`${SELECT_CUSTOM_FIELDS} WHERE id = $1 FOR UPDATE`, [id])
    : [];
  if (!field) throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No custom field has this id.');
  return field;
}

/** The records that have a value of the field which meets `condition`. Deleted ones count, since they can be restored. */
async function ownersOfValues({ db }: UnitOfWork, id: string, condition = sql`true`): Promise<string[]> {
  return idsOf(
    await db.rows<{ id: string }>(
      sql`SELECT DISTINCT record_id AS id FROM custom_value v WHERE field_id = ${id} AND ${condition}`,
    ),
  );
}

async function refuseLoss(
  unitOfWork: UnitOfWork,
  id: string,
  field: string,
  what: string,
  condition?: SqlFragment,
): Promise<void> {
  const { length } = await ownersOfValues(unitOfWork, id, condition);
  if (length === 0) return;
  const message = `${counted(length, 'record')}, counting deleted ones, ${length === 1 ? 'has' : 'have'} ${what}.`;
  throw new Refusal(RefusalCode.CONFLICT, [field], message);
}

export async function updateCustomField(
  unitOfWork: UnitOfWork,
  id: string,
  changes: Partial<CustomField>,
): Promise<void> {
  const before = await lockField(unitOfWork, id);
  const field = Object.assign({}, before, changes, { kinds: unique(changes.kinds ?? before.kinds) });
  checkDefinition(field);
  await refuseLoss(
    unitOfWork,
    id,
    'kinds',
    'a value and a kind that is left out',
    sql`record_kind <> ALL (${field.kinds}::text[])`,
  );
  for (const choice of before.choices.filter((one) => !field.choices.includes(one)))
    await refuseLoss(unitOfWork, id, 'choices', `the choice ${quoted(choice)}`, sql`value = ${choice}`);
  if (before.isRepeated && !field.isRepeated)
    await refuseLoss(
      unitOfWork,
      id,
      'isRepeated',
      'several values',
      sql`EXISTS (
      SELECT FROM custom_value WHERE (record_id, field_id) = (v.record_id, v.field_id) AND ordinal > v.ordinal)`,
    );
  await updateRows(unitOfWork.db, CustomField, [field]);
  forgetCustomFields(unitOfWork);
  if (field.isPrivate === before.isPrivate) return;
  const ids = await ownersOfValues(unitOfWork, id);
  await unitOfWork.refreshDerivedData(ids);
  if (ids.length > 0) await recordIndirectChanges(unitOfWork, ids);
}

export async function deleteCustomField(unitOfWork: UnitOfWork, id: string): Promise<void> {
  await lockField(unitOfWork, id);
  await refuseLoss(unitOfWork, id, 'id', 'a value of this field');
  await unitOfWork.db.rows(sql`DELETE FROM custom_field WHERE id = ${id}`);
}
