// The parameters of /search, which are also the flags of `pressmark export`. The filters are those of GraphQL.
import { assertInputObjectType, getNullableType, isListType } from 'graphql';
import { facetValueIn } from '../catalogue/search/facet-values';
import { type Facet, FACETS, SearchOrder, type SearchRequest } from '../catalogue/search/request';
import type { Selection } from '../exchange/export/selection';
import { DUMP, writers } from '../formats';
import type { Writer } from '../formats/writer';
import { ManifestationFilter } from '../graphql/connections/filter-inputs';
import { schema } from '../graphql/schema';
import { groupBy } from '../values/collections';
import { invalid } from '../values/errors';
import { quoted, snakeCase, storable } from '../values/text';
import { BOOLEAN, choiceOf, membersOf, readerOf, type ValueReader } from './search-values';
import { validateFilter } from '../graphql/connections/filter-fields';
import { isId } from '../values/ids';

const MAX_TEXT_LENGTH = 1000;
const MAX_VALUES = 50;

export interface SearchParameter extends ValueReader {
  /** The name in the query string, in snake case. */
  name: string;
  description: string;
  /** Set for a parameter that may be repeated. It splits one occurrence into its values. */
  split?: (text: string) => string[];
  /** The field of `ManifestationFilter` that it fills. */
  field?: string;
}

const TEXT: ValueReader = { placeholder: 'text', expected: 'text', read: String };
const FORMATS = writers.map(({ name }) => name).join(', ');

/** Parses a facet and its value, such as `decade:1840`. */
export function parseFacetValue(text: string): [Facet, string] | undefined {
  const [, name, value] = /^(\w+) *: *(.+)$/s.exec(text) ?? [];
  const facet = FACETS.find((known) => known === name?.toLowerCase());
  return facet && value && facetValueIn(facet, value) ? [facet, value] : undefined;
}

const FACET_VALUE = {
  placeholder: 'facet:value',
  expected: `a facet and its value, such as decade:1840. The facets are ${FACETS.join(', ')}, and an author, a publisher or a fonds is given by its id`,
  read: parseFacetValue,
  split: (text: string) => [text],
};

const NON_FILTER_PARAMETERS: SearchParameter[] = [
  {
    name: 'format',
    description: `One of ${FORMATS}.`,
    placeholder: 'name',
    expected: `one of ${FORMATS}`,
    bounds: (text) => (text === DUMP ? `one of ${FORMATS}. A dump is at /dump` : undefined),
    read: (text) => writers.find(({ name }) => name === text.toLowerCase()),
  },
  { ...TEXT, name: 'q', description: 'Words to search for.' },
  { ...TEXT, name: 'code', placeholder: 'code', description: 'Only this archival unit and those under it.' },
  {
    ...FACET_VALUE,
    name: 'facet',
    description: 'Only matches with this value of a facet, such as decade:1840.',
  },
  { ...FACET_VALUE, name: 'exclude', description: 'Only matches without this value of a facet.' },
  {
    name: 'work',
    description: 'Only the manifestations of the work with this id.',
    placeholder: 'id',
    expected: 'the id of a work',
    read: (text) => (isId(text) ? text : undefined),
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
  const filters = fields
    .filter(({ name }) => name !== 'anyOf')
    .map(({ name, type, description }) => ({
      ...readerOf(type),
      name: snakeCase(name),
      field: name,
      description: description ?? '',
      split: isListType(getNullableType(type)) ? membersOf : undefined,
    }));
  return [...NON_FILTER_PARAMETERS, ...filters];
}

function valueOf(
  { name, split, read, expected, bounds }: SearchParameter,
  texts: string[],
  shownName: string,
): unknown {
  if (!split && texts.length > 1) throw invalid(name, `Give ${shownName} only once.`);
  const members = split ? texts.flatMap(split) : texts;
  if (members.length > MAX_VALUES) throw invalid(name, `${shownName} takes at most ${MAX_VALUES} values.`);
  const values = members.map((text) => {
    if (text.length > MAX_TEXT_LENGTH)
      throw invalid(name, `${shownName} takes at most ${MAX_TEXT_LENGTH} characters.`);
    const value = read(text);
    if (value === undefined)
      throw invalid(
        name,
        `${shownName} cannot be ${quoted(text)}. It must be ${bounds?.(text) ?? expected}.`,
      );
    return value;
  });
  return split && values.length > 0 ? values : values[0];
}

const byFacet = (pairs: [Facet, string][]): SearchRequest['narrow'] =>
  Object.fromEntries(
    [...groupBy(pairs, ([facet]) => facet)].map(([facet, all]) => [facet, all.map(([, value]) => value)]),
  );

type Given = Iterable<[name: string, text: string]>;

/**
 * Parses parameters into the records that they select. `displayName` gives the name that messages call a parameter by,
 * which differs between a URL and a command line.
 */
export function readSelection(
  given: Given,
  displayName: (name: string) => string = quoted,
): Selection & { writer?: Writer } {
  const parameters = searchParameters();
  const filled = [...given]
    .map(([name, text]) => [name, storable(text).trim()] as const)
    .filter(([, text]) => text);
  const options: Record<string, unknown> = {};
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
      displayName(name),
    );
    if (value !== undefined) (parameter.field ? fields : options)[parameter.field ?? name] = value;
  }

  const filter: ManifestationFilter = fields;
  const refusal = validateFilter(ManifestationFilter, filter);
  if (refusal) {
    const name = snakeCase(refusal.field[0] ?? '');
    throw invalid(name, `${displayName(name)} is not valid: ${refusal.message.replace(/\.$/, '')}.`);
  }
  if ((filter.yearFrom ?? -Infinity) > (filter.yearTo ?? Infinity))
    throw invalid('year_to', `${displayName('year_to')} is before ${displayName('year_from')}.`);
  const {
    format,
    q = '',
    code,
    facet,
    exclude,
    work: workId,
    order_by: orderBy,
    descending,
  } = options as {
    format?: Writer;
    q?: string;
    code?: string;
    facet?: [Facet, string][];
    exclude?: [Facet, string][];
    work?: string;
    order_by?: SearchOrder;
    descending?: boolean;
  };
  const request: SearchRequest = { query: q, workId, orderBy, descending };
  if (Object.keys(fields).length > 0) request.filter = filter;
  if (facet) request.narrow = byFacet(facet);
  if (exclude) request.exclude = byFacet(exclude);
  if (format?.writesTree && (!code || filled.some(([name]) => name !== 'format' && name !== 'code')))
    throw invalid(
      'code',
      `The format ${format.name} holds one whole fonds. Give ${displayName('code')}, and no filter or order.`,
    );
  return { writer: format, request, code };
}

/** Like `readSelection`, but requires the `format` to export in. */
export function readSearch(
  given: Given,
  displayName: (name: string) => string = quoted,
): Selection & { writer: Writer } {
  const { writer, ...selection } = readSelection(given, displayName);
  if (!writer) throw invalid('format', `Give ${displayName('format')}: one of ${FORMATS}.`);
  return { writer, ...selection };
}
