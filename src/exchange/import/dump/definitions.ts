// Brings in the item types and the custom fields of a dump.
import { type TypeRules, TYPE_RULES } from '../../../catalogue/archive/item-rules';
import { createItemType } from '../../../catalogue/archive/item-types';
import { lockCustomFields } from '../../../catalogue/custom-fields/values';
import { createCustomField } from '../../../catalogue/editing/custom-fields';
import { rethrowAsRefusal } from '../../../catalogue/writing/conflicts';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { sql } from '../../../database/sql';
import { tableOf } from '../../../database/tables';
import { ItemType } from '../../../entities/archive/item-type';
import { CustomField } from '../../../entities/owned-lists/custom-values';
import { SUFFIX } from '../../../values/codes';
import { CUSTOM_FIELD_NAME } from '../../../values/custom-fields';
import { invalid, PlainError, Refusal } from '../../../values/errors';
import { quoted } from '../../../values/text';
import { checkedFields } from './check-fields';
import type { Line } from './read';

const ITEM_TYPE_FIELDS = ['name', 'suffix', 'description', 'requiresLanguage', 'fileExtensions', 'active'];

/** Names the line in a refusal. */
export const atLine = (number: number, error: unknown): unknown =>
  error instanceof Refusal ? new PlainError(`Line ${number}: ${describeRefusal(error)}`) : error;

export const describeRefusal = ({ field, message }: Refusal): string =>
  field.length > 0 ? `${field.join('.')}: ${message}` : message;

/** A catalogue without items takes the dump's types in place of its own, and any other gains those that it lacks. */
export async function addItemTypes(unitOfWork: UnitOfWork, lines: Line[]): Promise<void> {
  const { db } = unitOfWork;
  if (lines.length > 0)
    await db.rows(sql`DELETE FROM item_type WHERE NOT EXISTS (SELECT FROM archival_unit)`);
  const columns = tableOf(ItemType).columns.filter(({ property }) => ITEM_TYPE_FIELDS.includes(property));
  const known = await db.rows<TypeRules>(TYPE_RULES);
  for (const {
    number,
    fields: { kind, ...given },
  } of lines) {
    try {
      const type = checkedFields(ItemType, columns, given, []) as Omit<TypeRules, 'id'>;
      if (!SUFFIX.test(type.suffix))
        throw invalid('suffix', 'It is "_" or "-" followed by letters or digits.');
      if (!known.some(({ name }) => name.toLowerCase() === type.name.toLowerCase()))
        await createItemType(unitOfWork, type).catch(rethrowAsRefusal);
    } catch (error) {
      throw atLine(number, error);
    }
  }
}

/** Whether a field of this catalogue can hold all values of the dump's, and shows them to no more people. */
const canStandFor = (own: CustomField, dumped: CustomField): boolean =>
  own.fieldType === dumped.fieldType &&
  own.linkKind === dumped.linkKind &&
  (own.isRepeated || !dumped.isRepeated) &&
  (own.isPrivate || !dumped.isPrivate) &&
  dumped.kinds.every((kind) => own.kinds.includes(kind)) &&
  dumped.choices.every((choice) => own.choices.includes(choice));

export async function addCustomFields(unitOfWork: UnitOfWork, lines: Line[]): Promise<void> {
  for (const {
    number,
    fields: { kind, ...given },
  } of lines) {
    try {
      const field = checkedFields(
        CustomField,
        tableOf(CustomField).columns,
        given,
        [],
      ) as unknown as CustomField;
      if (!CUSTOM_FIELD_NAME.test(field.name)) throw invalid('name', 'It is no name for a custom field.');
      const own = (await lockCustomFields(unitOfWork)).find(({ name }) => name === field.name);
      if (!own) await createCustomField(unitOfWork, field);
      else if (!canStandFor(own, field))
        throw invalid(
          [],
          `This catalogue has a custom field ${quoted(field.name)} that differs from the dump's. Make the two agree first.`,
        );
    } catch (error) {
      throw atLine(number, error);
    }
  }
}
