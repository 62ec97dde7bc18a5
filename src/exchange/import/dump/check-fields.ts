// Checks the values in a line of a dump against the columns that they go to. A dump may come from anywhere.
import { getMetadataStorage } from 'type-graphql';
import { invalid } from '../../../values/errors';
import type { Fields } from '../../../catalogue/records/states';
import { MAX_INTEGER } from '../../../catalogue/relations/relation';
import { type Entity, extendsEntity, type TableColumn } from '../../../database/tables';
import { remembered, lookUp } from '../../../values/collections';
import { DateBasis, dayIn } from '../../../values/dates';
import { isRelativePath } from '../../../values/file-names';
import { isId } from '../../../values/ids';

type Check = [expected: string, test: (value: unknown) => boolean];

const isText = (value: unknown): value is string =>
  typeof value === 'string' && value.isWellFormed() && !value.includes('\0');
export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isUuid = (value: unknown): boolean => isText(value) && isId(value);
const isInteger = (value: unknown): boolean =>
  Number.isInteger(value) && Math.abs(value as number) <= MAX_INTEGER;
const orNull =
  (test: Check[1]) =>
  (value: unknown): boolean =>
    value === null || value === undefined || test(value);
const listOf =
  (test: Check[1]) =>
  (value: unknown): boolean =>
    Array.isArray(value) && value.every(test);

const isDate = (value: unknown): boolean =>
  isObject(value) &&
  isText(value.text) &&
  typeof value.uncertain === 'boolean' &&
  [value.earliestYear, value.latestYear].every(orNull(isInteger)) &&
  [value.edtf, value.note, value.era, value.calendar, value.label].every(orNull(isText)) &&
  orNull((basis) => isText(basis) && basis in DateBasis)(value.basis);

const BY_TYPE: Record<string, Check> = {
  text: ['a text', isText],
  'text[]': ['a list of texts', listOf(isText)],
  uuid: ['an id', isUuid],
  'uuid[]': ['a list of ids', listOf(isUuid)],
  integer: ['a whole number of up to nine digits', isInteger],
  bigint: ['a whole number', Number.isSafeInteger],
  'double precision': ['a number', Number.isFinite],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  date: ['a day such as 2024-03-05', (value) => isText(value) && dayIn(value) === value],
  jsonb: ['JSON', () => true],
};

const WEB_ADDRESS: Check = [
  'an http or https address',
  (value) => isText(value) && /^https?:\/\/\S+$/i.test(value),
];

const LANGUAGE: Check = ['a language tag', (value) => isText(value) && /^[a-z0-9-]+$/i.test(value)];

const BY_PROPERTY: Record<string, Check> = {
  date: ['a date as a dump gives it', isDate],
  censorDate: ['a date as a dump gives it', isDate],
  stars: [
    'from 0 to 5, in halves',
    (value) => typeof value === 'number' && value >= 0 && value <= 5 && Number.isInteger(2 * value),
  ],
  language: LANGUAGE,
  originalLanguage: LANGUAGE,
  fingerprint: ['an object', isObject],
  manualOrder: ['an object', (value) => isObject(value) && isText(value.after)],
  sourceUrl: WEB_ADDRESS,
  url: WEB_ADDRESS,
  storageKey: ['a path within its store', (value) => isText(value) && isRelativePath(value)],
};

/** The values that the GraphQL field of a column can give, if that is an enum or a list of one. */
function enumValuesOf(entity: Entity, property: string): unknown[] | undefined {
  const { fields, enums } = getMetadataStorage();
  const type = fields
    .find(({ name, target }) => name === property && extendsEntity(entity, target as Entity))
    ?.getType();
  return enums.some(({ enumObj }) => enumObj === type) ? Object.values(type as object) : undefined;
}

const checks = new Map<Entity, Map<string, Check>>();

function checkOf(entity: Entity, { property, type }: TableColumn): Check {
  return remembered(
    remembered(checks, entity, () => new Map<string, Check>()),
    property,
    (): Check => {
      const values = enumValuesOf(entity, property);
      if (!values) return lookUp(BY_PROPERTY, property) ?? lookUp(BY_TYPE, type) ?? ['nothing', () => false];
      const isKnown = (value: unknown): boolean => values.includes(value);
      return type === 'text'
        ? [`one of ${values.join(', ')}`, isKnown]
        : [`a list of ${values.join(', ')}`, listOf(isKnown)];
    },
  );
}

/** The value of each column, which is its default if `given` has none. Refuses a member of `given` that is no column. */
export function checkedFields(
  entity: Entity,
  columns: TableColumn[],
  given: unknown,
  path: string[],
): Fields {
  if (!isObject(given)) throw invalid(path, 'It must be an object.');
  const unknown = Object.keys(given).find((name) => !columns.some(({ property }) => property === name));
  if (unknown !== undefined) throw invalid([...path, unknown], 'There is no such field.');
  const fields: Fields = {};
  for (const column of columns) {
    const { property, initial, nullable } = column;
    const value = given[property] === undefined ? initial : given[property];
    const [expected, test] = checkOf(entity, column);
    if (value === null ? !nullable : !test(value))
      throw invalid([...path, property], `It must be ${expected}.`);
    fields[property] = value;
  }
  return fields;
}

export function checkedTexts(given: unknown, field: string): string[] {
  if (!orNull(listOf(isText))(given)) throw invalid(field, 'It must be a list of texts.');
  return (given ?? []) as string[];
}
