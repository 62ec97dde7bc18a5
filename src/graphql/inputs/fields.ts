// Decorators that declare an input field at once: its GraphQL type, its class-validator rules, and how its
// value becomes part of a record's state.
import {
  ArrayMaxSize,
  IsDefined,
  IsOptional,
  Matches,
  Max,
  MaxLength,
  Min,
  ValidateIf,
} from 'class-validator';
import { Field, getMetadataStorage, ID, Int } from 'type-graphql';
import type { Fields } from '../../catalogue/records/states';
import { findTargets, requireKind, requireLive } from '../../catalogue/writing/references';
import { type Entity, extendsEntity, tableOf } from '../../database/tables';
import { combined } from '../../entities/columns';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import type { RecordKind } from '../../entities/records/record-values';
import { RegistryEntry } from '../../entities/records/registry-entry';
import { DateBasis, parseDate } from '../../values/dates';
import { invalid } from '../../values/errors';
import { safeHtml } from '../../values/html';
import { languageTag } from '../../values/languages';
import { quoted, singleLine } from '../../values/text';
import type { Editing } from '../mutations/mutation';

export const LONGEST_LINE = 10_000;
const LONGEST_PROSE = 200_000;
const LONGEST_ADDRESS = 2000;
export const LONGEST_LIST = 1000;

export interface Options {
  /** By default, that of the entity's field of the same name. */
  description?: string;
  /** `required` must be given. `kept` may be left out, but not cleared with null. */
  presence?: 'required' | 'kept';
}

type Convert<Value> = (value: Value, editing: Editing, path: string[]) => unknown;

/** An input class names the entity whose descriptions it borrows. */
interface InputClass {
  entity?: Entity;
}

const CONVERT = Symbol('convert');

/** The description of an entity's field, as its input gives it: with the value that a new row has. */
function borrowedDescription(entity: Entity, property: string | symbol): string | undefined {
  const field = getMetadataStorage().fields.find(
    ({ name, target }) => name === property && extendsEntity(entity, target as Entity),
  );
  const text = field?.description?.replace(/Null unless the viewer is an editor\.$/, 'For editors only.');
  const { columns } = tableOf(field?.target === CatalogueRecord ? RegistryEntry : entity);
  const initial = columns.find((column) => column.property === property)?.initial;
  return text && (typeof initial === 'string' || typeof initial === 'boolean')
    ? `${text} At creation, the default is \`${initial}\`.`
    : text;
}

export function InputField<Value>(
  type: () => object,
  { description, presence }: Options,
  convert?: Convert<Value>,
  ...rules: PropertyDecorator[]
): PropertyDecorator {
  return (prototype, property) => {
    const { entity } = prototype.constructor as InputClass;
    const text = description ?? (entity && borrowedDescription(entity, property));
    const whenAbsent = presence
      ? [ValidateIf((_, value) => value !== undefined), IsDefined({ message: '$property cannot be null.' })]
      : [IsOptional()];
    combined(
      Field(type, { description: text, nullable: presence !== 'required' }),
      ...whenAbsent,
      ...rules,
    )(prototype, property);
    Reflect.defineMetadata(CONVERT, convert, prototype, property);
  };
}

/** The fields that an input gives, converted. One that is omitted is left out, and null stays null. */
export async function fieldsOf(input: object, editing: Editing, path: string[]): Promise<Fields> {
  const fields: Fields = {};
  for (const [name, value] of Object.entries(input as Fields)) {
    const convert = Reflect.getMetadata(CONVERT, input, name) as Convert<unknown> | undefined;
    if (value !== undefined)
      fields[name] = value === null || !convert ? value : await convert(value, editing, [...path, name]);
  }
  return fields;
}

export const tidy = (text: string): string => singleLine(text.normalize('NFC'));

const atMost = (length: number, each = false): PropertyDecorator =>
  MaxLength(length, { each, message: `$property may have at most ${length} characters.` });
const notBlank = (each = false): PropertyDecorator =>
  Matches(/[^\s\p{Cf}\p{Cc}]/u, { each, message: '$property cannot be empty.' });
export const shortList = (): PropertyDecorator =>
  ArrayMaxSize(LONGEST_LIST, { message: `$property may have at most ${LONGEST_LIST} entries.` });

/** One line that has to say something, such as a title or a name. */
export const Name = (
  options: Options = {},
  longest = LONGEST_LINE,
  ...rules: PropertyDecorator[]
): PropertyDecorator => InputField(() => String, options, tidy, notBlank(), atMost(longest), ...rules);

/** One line. Forms send an empty one for a field that was cleared. */
export const Line = (options: Options = {}): PropertyDecorator =>
  InputField<string>(
    () => String,
    options,
    (text) => tidy(text) || null,
    atMost(LONGEST_LINE),
  );

export const Lines = (options: Options = {}): PropertyDecorator =>
  InputField<string[]>(
    () => [String],
    options,
    (lines) => lines.map(tidy),
    shortList(),
    notBlank(true),
    atMost(LONGEST_LINE, true),
  );

export const Addresses = (description: string): PropertyDecorator =>
  InputField<string[]>(
    () => [String],
    { description },
    (addresses, { warnings }, path) =>
      addresses.map(tidy).map((address, place) => {
        const message = `${quoted(address)} is no web address, and was kept as text.`;
        if (!/^https?:\/\/\S+$/i.test(address)) warnings.push({ field: [...path, String(place)], message });
        return address;
      }),
    shortList(),
    notBlank(true),
    atMost(LONGEST_LINE, true),
  );

export const Prose = (options: Options = {}): PropertyDecorator =>
  InputField<string>(
    () => String,
    options,
    (text) => text.normalize('NFC').trim() || null,
    atMost(LONGEST_PROSE),
    ...(options.presence ? [notBlank()] : []),
  );

export const Html = (options: Options = {}): PropertyDecorator =>
  InputField<string>(
    () => String,
    options,
    (html) => safeHtml(html.normalize('NFC')) || null,
    atMost(LONGEST_PROSE),
  );

export const Count = (options: Options = {}): PropertyDecorator =>
  InputField(
    () => Int,
    options,
    undefined,
    Min(1, { message: '$property must be at least 1.' }),
    Max(1_000_000),
  );

/** A value that GraphQL has checked already, such as an enum. It has no empty state. */
export const Plain = (type: object, options: Options = {}): PropertyDecorator =>
  InputField(() => type, { presence: 'kept', ...options });

export const TypedDate = (description: string): PropertyDecorator =>
  InputField<string>(
    () => String,
    { description: `${description} As typed, such as \`1701\`, \`1890?\` or \`1803–1804\`.` },
    (text, { warnings }, field) => {
      const date = tidy(text) ? parseDate(tidy(text)) : null;
      if (date && !date.edtf)
        warnings.push({ field, message: `${quoted(text)} is no date, and was kept as text.` });
      return date;
    },
    atMost(LONGEST_LINE),
  );

/** `date`, with `dateBasis` and `dateNote` beside it. */
export const GroundedDate =
  (description: string): PropertyDecorator =>
  (prototype, property) => {
    TypedDate(description)(prototype, property);
    InputField(() => DateBasis, { description: 'What the date rests on.' })(prototype, 'dateBasis');
    Prose({ description: 'Why it was dated so.' })(prototype, 'dateNote');
  };

export const WebAddress = (description: string): PropertyDecorator =>
  Name(
    { description },
    LONGEST_ADDRESS,
    Matches(/^\s*https?:\/\/[!-~]+\s*$/i, {
      message: '$property starts with http:// or https://, and is percent-encoded.',
    }),
  );

export const Language = (options: Options = {}): PropertyDecorator =>
  InputField<string>(
    () => String,
    options,
    (text, _, path) => {
      const tag = text.trim() ? languageTag(text) : null;
      if (tag === undefined)
        throw invalid(
          path,
          `${quoted(text)} is no language. Give a tag such as "fr", or a name such as "French".`,
        );
      return tag;
    },
    atMost(LONGEST_LINE),
  );

/** The id, if it leads to a record of one of the kinds that is not deleted. */
export async function linkedId(
  id: string,
  kinds: readonly RecordKind[],
  { unit }: Editing,
  path: string[],
): Promise<string> {
  const present = (await findTargets(unit, [id], true)).get(id)?.mergedIntoId ?? id;
  requireLive(requireKind((await findTargets(unit, [present])).get(present), kinds, path), path);
  return present;
}

export const LinkTo = (
  kinds: readonly RecordKind[],
  description: string,
  presence?: Options['presence'],
): PropertyDecorator =>
  InputField<string>(
    () => ID,
    { description, presence },
    (id, editing, path) => linkedId(id, kinds, editing, path),
  );
