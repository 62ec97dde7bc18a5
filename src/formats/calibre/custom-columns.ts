// Maps the custom columns of a Calibre library to custom fields.
import { compareText, lookUp } from '../../values/collections';
import { CUSTOM_FIELD_NAME, CustomFieldType } from '../../values/custom-fields';
import type { Warn } from '../../values/errors';
import { plainText } from '../../values/html';
import type { Json } from '../../values/json';
import { singleLine, quoted } from '../../values/text';
import { columnName } from '../csv/rows';
import type { Publication, SourceField } from '../interchange';
import type { LibraryBook } from './library';

interface StoredColumn {
  name: string | null;
  datatype: string | null;
  value: Json;
}

const asText = (value: Json): string => (typeof value === 'object' ? '' : String(value));

/** Calibre writes the year 101 for a date that is not set. */
const dayOf = (value: Json): string => /^[12]\d{3}-\d\d-\d\d/.exec(asText(value))?.[0] ?? '';

function numberedName(value: Json): string {
  const { name = null, index = null } = value as Record<string, Json | undefined>;
  return asText(name) + (index === null ? '' : ` [${asText(index)}]`);
}

const DATATYPES: Record<string, [CustomFieldType, (value: Json) => string]> = {
  int: [CustomFieldType.NUMBER, asText],
  float: [CustomFieldType.NUMBER, asText],
  // It counts half stars.
  rating: [CustomFieldType.NUMBER, (value) => String(Number(value) / 2)],
  bool: [CustomFieldType.BOOLEAN, asText],
  datetime: [CustomFieldType.DATE, dayOf],
  enumeration: [CustomFieldType.CHOICE, asText],
  comments: [CustomFieldType.TEXT, (value) => plainText(asText(value))],
  series: [CustomFieldType.TEXT, numberedName],
};

export function customColumnsOf(
  { custom }: LibraryBook,
  warn: Warn,
): Pick<Publication, 'customFields' | 'customValues'> {
  const customFields: SourceField[] = [];
  const customValues: Record<string, string[]> = {};
  // A stored record gives its columns in another order than the library does, and must read the same.
  for (const [lookUpName, column] of Object.entries(custom).sort(([a], [b]) => compareText(a, b))) {
    const { name: heading, datatype, value } = column as unknown as StoredColumn;
    const [fieldType, textOf] = lookUp(DATATYPES, datatype ?? '') ?? [CustomFieldType.TEXT, asText];
    const name = columnName(lookUpName);
    const values = (Array.isArray(value) ? value : [value]).flatMap((one) =>
      one === null ? [] : singleLine(textOf(one)) || [],
    );
    if (!CUSTOM_FIELD_NAME.test(name))
      warn(
        `The column ${quoted(lookUpName)} cannot be the name of a custom field, and is kept only in the source record.`,
      );
    else if (values.length > 0) {
      customFields.push({
        name,
        label: singleLine(asText(heading)).slice(0, 100) || name,
        fieldType,
        isRepeated: Array.isArray(value),
      });
      customValues[name] = values;
    }
  }
  return customFields.length > 0 ? { customFields, customValues } : {};
}
