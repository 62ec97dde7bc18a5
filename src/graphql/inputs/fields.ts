// Decorators for the fields of GraphQL inputs. Each declares the field's GraphQL type, its class-validator rules,
// and how its value is converted for storage. `convertInput` then applies the conversions.
//
// With `@Line() heading?: string | null`, the input { heading: ' Part  one ' } becomes { heading: 'Part one' }.
import {
  ArrayMaxSize,
  IsDefined,
  IsOptional,
  Matches,
  Max,
  MaxLength,
  Min,
  ValidateIf,
  ValidateNested,
} from 'class-validator';
import { Field, getMetadataStorage, ID, Int } from 'type-graphql';
import type { Fields } from '../../catalogue/records/states';
import { resolveLink } from '../../catalogue/writing/check-references';
import { type Entity, extendsEntity, tableOf } from '../../database/tables';
import { applyDecorators } from '../../entities/columns';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import type { RecordKind } from '../../entities/records/record-values';
import { RegistryEntry } from '../../entities/records/registry-entry';
import { DateBasis, readDate } from '../../values/dates';
import { invalid } from '../../values/errors';
import { LONGEST_LINE, LONGEST_LIST, LONGEST_PROSE } from '../../values/fields/limits';
import { safeHtml } from '../../values/html';
import { languageTag } from '../../values/languages';
import { quoted, singleLine } from '../../values/text';
import { idOrKey, type Editing } from './editing';

const LONGEST_URL = 2000;

export interface InputFieldOptions {
  /** By default, the description of the entity's field of the same name. */
  description?: string;
  /**
   * By default a field may be omitted or null. A `notNull` field may only be omitted, and a `required` field must
   * be given.
   */
  presence?: 'required' | 'notNull';
}

type Convert<Value> = (value: Value, editing: Editing, path: string[]) => unknown;

/** An input class may name an entity, from whose fields it inherits descriptions. */
interface InputClass {
  entity?: Entity;
}

const CONVERT = Symbol('convert');

/** The description of an entity's field, adapted for an input: it also states the column's default value. */
function inheritedDescription(entity: Entity, property: string | symbol): string | undefined {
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

/** The base of all the decorators in this file. `convert` runs after validation, and is not called for null. */
export function InputField<Value>(
  type: () => object,
  { description, presence }: InputFieldOptions,
  convert?: Convert<Value>,
  ...rules: PropertyDecorator[]
): PropertyDecorator {
  return (prototype, property) => {
    const { entity } = prototype.constructor as InputClass;
    const text = description ?? (entity && inheritedDescription(entity, property));
    const presenceRules = presence
      ? [ValidateIf((_, value) => value !== undefined), IsDefined({ message: '$property cannot be null.' })]
      : [IsOptional()];
    applyDecorators(
      Field(type, { description: text, nullable: presence !== 'required' }),
      ...presenceRules,
      ...rules,
    )(prototype, property);
    Reflect.defineMetadata(CONVERT, convert, prototype, property);
  };
}

/** Converts the fields of a validated input for storage. Omitted fields are left out, and null stays null. */
export async function convertInput(input: object, editing: Editing, path: string[]): Promise<Fields> {
  const fields: Fields = {};
  for (const [name, value] of Object.entries(input as Fields)) {
    const convert = Reflect.getMetadata(CONVERT, input, name) as Convert<unknown> | undefined;
    if (value !== undefined)
      fields[name] = value === null || !convert ? value : await convert(value, editing, [...path, name]);
  }
  return fields;
}

/** Refuses a value for any of `fields`, which describe a new record, if `link` names an existing one instead. */
export function refuseBesideLink<Input>(
  input: Input,
  link: keyof Input & ('workId' | 'expressionId'),
  fields: readonly (keyof Input & string)[],
  path: string[],
): void {
  const given = fields.find((name) => (input[name] as string | unknown[] | null | undefined)?.length);
  const [article, noun] = link === 'workId' ? ['a', 'work'] : ['an', 'expression'];
  if (input[link] && given)
    throw invalid(
      [...path, given],
      `With ${article} ${link}, this belongs to that ${noun}. Change it there.`,
    );
}

export const cleanLine = (text: string): string => singleLine(text.normalize('NFC'));

const maxLength = (length: number, each = false): PropertyDecorator =>
  MaxLength(length, { each, message: `$property may have at most ${length} characters.` });
const notBlank = (each = false): PropertyDecorator =>
  Matches(/[^\s\p{Cf}\p{Cc}]/u, { each, message: '$property cannot be empty.' });
export const maxListSize = (): PropertyDecorator =>
  ArrayMaxSize(LONGEST_LIST, { message: `$property may have at most ${LONGEST_LIST} entries.` });

/** One line of text that cannot be blank, such as a title or a name. */
export const NonBlankLine = (
  options: InputFieldOptions = {},
  longest = LONGEST_LINE,
  ...rules: PropertyDecorator[]
): PropertyDecorator =>
  InputField(() => String, options, cleanLine, notBlank(), maxLength(longest), ...rules);

/** One line of text. A blank line is stored as null, because that is what a form sends for a cleared field. */
export const Line = (options: InputFieldOptions = {}): PropertyDecorator =>
  InputField<string>(
    () => String,
    options,
    (text) => cleanLine(text) || null,
    maxLength(LONGEST_LINE),
  );

export const Lines = (options: InputFieldOptions = {}): PropertyDecorator =>
  InputField<string[]>(
    () => [String],
    options,
    (lines) => lines.map(cleanLine),
    maxListSize(),
    notBlank(true),
    maxLength(LONGEST_LINE, true),
  );

/** A list of URLs. An entry that is not an http(s) URL is kept, with a warning. */
export const Urls = (description: string): PropertyDecorator =>
  InputField<string[]>(
    () => [String],
    { description },
    (addresses, { warnings }, path) =>
      addresses.map(cleanLine).map((address, index) => {
        const message = `${quoted(address)} is no web address, and was kept as text.`;
        if (!/^https?:\/\/\S+$/i.test(address)) warnings.push({ field: [...path, String(index)], message });
        return address;
      }),
    maxListSize(),
    notBlank(true),
    maxLength(LONGEST_LINE, true),
  );

export const Prose = (options: InputFieldOptions = {}): PropertyDecorator =>
  InputField<string>(
    () => String,
    options,
    (text) => text.normalize('NFC').trim() || null,
    maxLength(LONGEST_PROSE),
    ...(options.presence ? [notBlank()] : []),
  );

export const Html = (options: InputFieldOptions = {}): PropertyDecorator =>
  InputField<string>(
    () => String,
    options,
    (html) => safeHtml(html.normalize('NFC')) || null,
    maxLength(LONGEST_PROSE),
  );

export const Count = (options: InputFieldOptions = {}): PropertyDecorator =>
  InputField(
    () => Int,
    options,
    undefined,
    Min(1, { message: '$property must be at least 1.' }),
    Max(1_000_000),
  );

/** A value that needs no validation beyond its GraphQL type, such as an enum or a Boolean. It cannot be null. */
export const Plain = (type: object, options: InputFieldOptions = {}): PropertyDecorator =>
  InputField(() => type, { presence: 'notNull', ...options });

/** A field that is an input of its own. It is validated, and left for its user to convert. */
export const Nested = (
  type: object,
  description: string,
  presence?: InputFieldOptions['presence'],
): PropertyDecorator => InputField(() => type, { description, presence }, undefined, ValidateNested());

/** A historical date, given as text. Text that cannot be parsed is kept, with a warning. */
export const DateText = (description: string): PropertyDecorator =>
  InputField<string>(
    () => String,
    { description: `${description} As typed, such as \`1701\`, \`1890?\` or \`1803–1804\`.` },
    (text, { warnings }, field) => {
      const line = cleanLine(text);
      return line ? readDate(line, (message) => warnings.push({ field, message })) : null;
    },
    maxLength(LONGEST_LINE),
  );

/**
 * Declares a date and two further input fields, `dateBasis` and `dateNote`, which are stored as part of the date.
 */
export const DateWithBasis =
  (description: string): PropertyDecorator =>
  (prototype, property) => {
    DateText(description)(prototype, property);
    InputField(() => DateBasis, { description: 'The evidence for the date.' })(prototype, 'dateBasis');
    Prose({ description: 'The reasons for this dating.' })(prototype, 'dateNote');
  };

/** One http(s) URL. Anything else is refused. */
export const HttpUrl = (description: string): PropertyDecorator =>
  NonBlankLine(
    { description },
    LONGEST_URL,
    Matches(/^\s*https?:\/\/[!-~]+\s*$/i, {
      message: '$property starts with http:// or https://, and is percent-encoded.',
    }),
  );

export const Language = (options: InputFieldOptions = {}): PropertyDecorator =>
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
    maxLength(LONGEST_LINE),
  );

/** The id to store for a link that a client gave: see `resolveLink`. */
export async function resolveLinkedId(
  id: string,
  kinds: readonly RecordKind[],
  editing: Editing,
  path: string[],
): Promise<string> {
  return resolveLink(editing.unitOfWork, await idOrKey(id, editing, path), kinds, path);
}

/** The id of another record, which must be of one of these kinds. */
export const LinkTo = (
  kinds: readonly RecordKind[],
  description: string,
  presence?: InputFieldOptions['presence'],
): PropertyDecorator =>
  InputField<string>(
    () => ID,
    { description, presence },
    (id, editing, path) => resolveLinkedId(id, kinds, editing, path),
  );
