import { Matches, MaxLength, ValidateNested } from 'class-validator';
import { InputType } from 'type-graphql';
import { InputField, Lines, NonBlankLine, Plain, Prose, maxListSize } from './fields';
import { isEditor } from '../../catalogue/access/viewer';
import {
  type CustomValueChanges,
  lockCustomFields,
  customValueRows,
} from '../../catalogue/custom-fields/values';
import { CustomField } from '../../entities/owned-lists/custom-values';
import { RecordKindEnum } from '../../entities/records/kind-enums';
import type { RecordKind } from '../../entities/records/record-values';
import { CUSTOM_FIELD_NAME, CustomFieldType } from '../../values/custom-fields';
import { Refusal, RefusalCode, invalid } from '../../values/errors';
import { LONGEST_PROSE } from '../../values/fields/limits';
import { quoted } from '../../values/text';
import { type Editing, idOrKey } from './editing';

const LONGEST_LABEL = 100;

@InputType()
abstract class CustomFieldFields {
  static readonly entity = CustomField;

  @Prose() description?: string | null;
  @Lines({ presence: 'notNull' }) choices?: string[];
  @Plain(Boolean) isRepeated?: boolean;
  @Plain(Boolean) isPrivate?: boolean;
}

@InputType({ description: 'A new custom field.' })
export class CustomFieldCreateInput extends CustomFieldFields {
  @InputField(
    () => String,
    { presence: 'required' },
    undefined,
    Matches(CUSTOM_FIELD_NAME, {
      message: 'A name has up to 40 small letters from a to z, digits and "_", such as "printing_date".',
    }),
  )
  name!: string;

  @NonBlankLine({ presence: 'required' }, LONGEST_LABEL) label!: string;
  @Plain(CustomFieldType, { presence: 'required' }) fieldType!: CustomFieldType;
  @Plain([RecordKindEnum], { presence: 'required' }) kinds!: RecordKind[];
  @InputField(() => RecordKindEnum, {}) linkKind?: RecordKind | null;
}

@InputType({ description: 'Changes to a custom field. An omitted field is left unchanged.' })
export class CustomFieldUpdateInput extends CustomFieldFields {
  @NonBlankLine({ presence: 'notNull' }, LONGEST_LABEL) label?: string;
  @Plain([RecordKindEnum]) kinds?: RecordKind[];
}

@InputType({ description: 'The values of one custom field.' })
export class CustomValuesInput {
  @Plain(String, { presence: 'required', description: 'The `name` of the field.' })
  field!: string;

  @InputField(
    () => [String],
    {
      presence: 'required',
      description: 'All its values, as text. For a link, an id. An empty list clears the field.',
    },
    undefined,
    maxListSize(),
    MaxLength(LONGEST_PROSE, {
      each: true,
      message: `A value may have at most ${LONGEST_PROSE} characters.`,
    }),
  )
  values!: string[];
}

async function convertValues(
  inputs: CustomValuesInput[],
  editing: Editing,
  path: string[],
): Promise<CustomValueChanges> {
  const { unitOfWork } = editing;
  const changes: CustomValueChanges = [];
  for (const [index, { field: name, values }] of inputs.entries()) {
    const [atField, atValues] = ['field', 'values'].map((part) => [...path, String(index), part]) as [
      string[],
      string[],
    ];
    const field = (await lockCustomFields(unitOfWork)).find(
      (known) => known.name === name && (!known.isPrivate || isEditor(unitOfWork.viewer)),
    );
    if (!field)
      throw new Refusal(RefusalCode.NOT_FOUND, atField, `No custom field has the name ${quoted(name)}.`);
    if (changes.some((change) => change.field === field))
      throw invalid(atField, 'This field is in the list twice.');
    const typed = await Promise.all(
      values.map(async (value, place) =>
        field.linkKind ? idOrKey(value, editing, [...atValues, String(place)]) : value,
      ),
    );
    changes.push({ field, rows: await customValueRows(unitOfWork, field, typed, atValues) });
  }
  return changes;
}

export const CustomValues = (): PropertyDecorator =>
  InputField(
    () => [CustomValuesInput],
    {
      presence: 'notNull',
      description: 'New values for custom fields. The fields that are not listed keep theirs.',
    },
    convertValues,
    maxListSize(),
    ValidateNested(),
  );
