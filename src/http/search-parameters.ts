// The parameters of /search, which are also the flags of `pressmark export`. The filters are those of GraphQL.
import { validate } from 'class-validator';
import { assertInputObjectType, getNullableType, isListType } from 'graphql';
import { facetValueIn } from '../catalogue/search/facet-values';
import { type Facet, FACETS, SearchOrder, type SearchRequest } from '../catalogue/search/request';
import type { Selection } from '../exchange/export/selection';
import { writers } from '../formats';
import type { Writer } from '../formats/writer';
import { refusalsOf } from '../graphql/errors';
import { ManifestationFilter } from '../graphql/queries/filter-inputs';
import { schema } from '../graphql/schema';
import { groupBy } from '../values/collections';
import { invalid } from '../values/errors';
import { quoted, snakeCase, storable } from '../values/text';
import { BOOLEAN, choiceOf, membersOf, readerOf, type ValueReader } from './search-values';

const LONGEST_TEXT = 1000;
const MOST_VALUES = 50;

export interface SearchParameter extends ValueReader {
  /** As in an address. */
  name: string;
  description: string;
  /** For one that may be repeated: the values in one occurrence. */
  split?: (text: string) => string[];
  /** The field of `ManifestationFilter` that it fills. */
  field?: string;
}

const TEXT: ValueReader = { placeholder: 'text', expected: 'text', read: String };
const FORMATS = writers.map(({ name }) => name).join(', ');

export function narrowing(text: string): [Facet, string] | undefined {
  const [, name, value] = /^(\w+) *: *(.+)$/s.exec(text) ?? [];
  const facet = FACETS.find((known) => known === name?.toLowerCase());
  return facet && value && facetValueIn(facet, value) ? [facet, value] : undefined;
}

const OWN: SearchParameter[] = [
  {
    name: 'format',
    description: `One of ${FORMATS}.`,
    placeholder: 'name',
    expected: `one of ${FORMATS}`,
    read: (text) => writers.find(({ name }) => name === text.toLowerCase()),
  },
  { ...TEXT, name: 'q', description: 'Words to search for.' },
  { ...TEXT, name: 'code', placeholder: 'code', description: 'Only this archival unit and those under it.' },
  {
    name: 'facet',
    description: 'Only matches with this value of a facet, such as decade:1840.',
    placeholder: 'facet:value',
    expected: `a facet and its value, such as decade:1840. The facets are ${FACETS.join(', ')}, and an author or a fonds is given by its id`,
    read: narrowing,
    split: (text) => [text],
  },
  {
    ...choiceOf(SearchOrder),
    name: 'order_by',
    description: `The order: ${choiceOf(SearchOrder).expected}.`,
  },
  { ...BOOLEAN, name: 'descending', description: 'Reverses the order.' },
];

export function searchParameters(): SearchParameter[] {
  const fields = Object.values(assertInputObjectType(schema().getType('ManifestationFilter')).getFields());
  const filters = fields.map(({ name, type, description }) => ({
    ...readerOf(type),
    name: snakeCase(name),
    field: name,
    description: description ?? '',
    split: isListType(getNullableType(type)) ? membersOf : undefined,
  }));
  return [...OWN, ...filters];
}

function valueOf(
  { name, split, read, expected, bounds }: SearchParameter,
  texts: string[],
  called: string,
): unknown {
  if (!split && texts.length > 1) throw invalid(name, `Give ${called} only once.`);
  const members = split ? texts.flatMap(split) : texts;
  if (members.length > MOST_VALUES) throw invalid(name, `${called} takes at most ${MOST_VALUES} values.`);
  const values = members.map((text) => {
    if (text.length > LONGEST_TEXT)
      throw invalid(name, `${called} takes at most ${LONGEST_TEXT} characters.`);
    const value = read(text);
    if (value === undefined)
      throw invalid(name, `${called} cannot be ${quoted(text)}. It must be ${bounds?.(text) ?? expected}.`);
    return value;
  });
  return split && values.length > 0 ? values : values[0];
}

type Given = Iterable<[name: string, text: string]>;

/** `calledBy` gives the name that the user knows a parameter by, for messages. */
export async function readSelection(
  given: Given,
  calledBy: (name: string) => string = quoted,
): Promise<Selection & { writer?: Writer }> {
  const parameters = searchParameters();
  const filled = [...given]
    .map(([name, text]) => [name, storable(text).trim()] as const)
    .filter(([, text]) => text);
  const own: Record<string, unknown> = {};
  const fields: Record<string, unknown> = {};
  for (const [name, pairs] of groupBy(filled, ([key]) => key)) {
    const parameter = parameters.find((known) => known.name === name);
    if (!parameter) {
      const known = parameters.map((other) => other.name).join(', ');
      throw invalid(storable(name), `There is no parameter ${quoted(name)}. There are: ${known}.`);
    }
    const value = valueOf(
      parameter,
      pairs.map(([, text]) => text),
      calledBy(name),
    );
    if (value !== undefined) (parameter.field ? fields : own)[parameter.field ?? name] = value;
  }

  const filter = Object.assign(
    Object.create(ManifestationFilter.prototype as object) as ManifestationFilter,
    fields,
  );
  const [refusal] = refusalsOf(
    await validate(filter, { forbidUnknownValues: false, skipMissingProperties: true }),
  );
  if (refusal) {
    const name = snakeCase(refusal.field[0] ?? '');
    throw invalid(name, `${calledBy(name)} is not valid: ${refusal.message.replace(/\.$/, '')}.`);
  }
  if ((filter.yearFrom ?? -Infinity) > (filter.yearTo ?? Infinity))
    throw invalid('year_to', `${calledBy('year_to')} is before ${calledBy('year_from')}.`);
  const {
    format,
    q = '',
    code,
    facet,
    order_by: orderBy,
    descending,
  } = own as {
    format?: Writer;
    q?: string;
    code?: string;
    facet?: [Facet, string][];
    order_by?: SearchOrder;
    descending?: boolean;
  };
  const request: SearchRequest = { query: q, orderBy, descending };
  if (Object.keys(fields).length > 0) request.filter = filter;
  for (const [name, value] of facet ?? [])
    request.narrow = { ...request.narrow, [name]: [...(request.narrow?.[name] ?? []), value] };
  if (format?.writesTree && (!code || filled.some(([name]) => name !== 'format' && name !== 'code')))
    throw invalid(
      'code',
      `The format ${format.name} holds one whole fonds. Give ${calledBy('code')}, and no filter or order.`,
    );
  return { writer: format, request, code };
}

/** A selection with the format to export it in. */
export async function readSearch(
  given: Given,
  calledBy: (name: string) => string = quoted,
): Promise<Selection & { writer: Writer }> {
  const { writer, ...selection } = await readSelection(given, calledBy);
  if (!writer) throw invalid('format', `Give ${calledBy('format')}: one of ${FORMATS}.`);
  return { writer, ...selection };
}
