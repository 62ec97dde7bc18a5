// A search as the address holds it, such as `?q=verne&language=fr&quality=DRAFT`, and as the API takes it.
import { choice, whether } from '../forms/controls/choices';
import { language } from '../forms/controls/language';
import { suggestedLine } from '../forms/controls/pickers';
import { count, day, line } from '../forms/controls/text';
import type { Field } from '../forms/fields';
import { audiences, qualities, scopes, workForms } from '../messages/enums';
import { terms } from '../records/sources';
import type { Schema } from '../schema/graphql';
import { t } from './messages';

export type Facet = Exclude<keyof Schema<'FacetChoice'>, 'kind'>;

/** In the order in which they are shown. */
export const facetLabels: Record<Facet, string> = {
  type: t('type'),
  language: t('language'),
  decade: t('decade'),
  author: t('author'),
  subject: t('subject'),
  genre: t('genre'),
  form: t('form'),
  tag: t('tag'),
  publisher: t('publisher'),
  fonds: t('fonds'),
  level: t('level'),
  custom: t('custom'),
};

export const FACETS = Object.keys(facetLabels) as Facet[];

/** The value of the parameter `kind` that narrows nothing. */
export const ALL_KINDS = 'all';

/** The filters of the form. Each has a parameter of its name. */
export const FILTERS = {
  title: { control: line },
  contributor: { control: line, label: t('contributor'), width: 6 },
  publisher: { control: line, label: t('publisher'), width: 6 },
  subject: { control: suggestedLine(terms('subjects')), label: t('subject'), width: 6 },
  genre: { control: suggestedLine(terms('genres')), label: t('genre'), width: 6 },
  series: { control: line, width: 6 },
  place: { control: line, label: t('place'), width: 6 },
  yearFrom: { control: count, label: t('yearFrom'), width: 3 },
  yearTo: { control: count, label: t('yearTo'), width: 3 },
  addedFrom: { control: day, label: t('addedFrom'), width: 3 },
  addedTo: { control: day, label: t('addedTo'), width: 3 },
  isPublic: { control: whether(t('public'), t('hidden')), label: t('visibility'), width: 4 },
  quality: { control: choice(qualities, { isOptional: true }), width: 4 },
  form: { control: choice(workForms, { isOptional: true }), width: 4 },
  originalLanguage: { control: language, width: 4 },
  hasCover: { control: whether(), label: t('hasCover'), width: 4 },
  hasFile: { control: whether(), label: t('hasFile'), width: 4 },
  identifier: { control: line, label: t('identifier'), width: 4, isRare: true },
  identifierScheme: { control: line, label: t('identifierScheme'), width: 4, isRare: true },
  customValues: {
    control: { ...line, toInput: (text: string) => text.split(';') },
    label: t('customCondition'),
    hint: t('customHint'),
    isRare: true,
  },
  citationKey: { control: line, width: 4, isRare: true },
  isTranslation: { control: whether(), label: t('isTranslation'), width: 4, isRare: true },
  audience: { control: choice(audiences, { isOptional: true }), width: 4, isRare: true },
  inScope: { control: choice(scopes, { isOptional: true }), width: 4, isRare: true },
} satisfies Partial<Record<keyof Schema<'ManifestationFilter'>, Field>>;

/** A facet's parameter has its name, unless a filter has that. */
export const parameterOf = (facet: Facet | 'kind'): string => (facet in FILTERS ? `${facet}Facet` : facet);

/** The filters that the address has, each with its value as its control holds it. */
export const filtersIn = (parameters: URLSearchParams): { name: string; field: Field; value: unknown }[] =>
  Object.entries<Field>(FILTERS).flatMap(([name, field]) => {
    const text = parameters.get(name);
    return text ? [{ name, field, value: field.control.fromRecord(text) }] : [];
  });

export interface Search {
  query: string;
  /** A GraphQL type, or `ALL_KINDS`. */
  kind: string;
  filter: Schema<'ManifestationFilter'>;
  narrow: Schema<'FacetChoice'>;
  orderBy: Schema<'SearchOrder'>;
  descending: boolean;
}

const ORDERS: Schema<'SearchOrder'>[] = [
  'RELEVANCE',
  'TITLE',
  'AUTHOR',
  'DATE',
  'ADDED',
  'SORT_KEY',
  'FINDING_AID',
];

/** Words look for every kind of record, the best first. Without words it lists the editions, the latest first. */
export function searchIn(parameters: URLSearchParams): Search {
  const query = parameters.get('q')?.trim() ?? '';
  const kind = parameters.get('kind') ?? (query ? ALL_KINDS : 'Manifestation');
  const order = ORDERS.find((name) => name === parameters.get('order'));
  const isNamed = kind === 'Agent' || kind === 'Series';
  const orderBy = order ?? (query ? 'RELEVANCE' : isNamed ? 'TITLE' : 'ADDED');
  const chosen = FACETS.filter((facet) => parameters.has(parameterOf(facet)));
  return {
    query,
    kind,
    filter: Object.fromEntries(
      filtersIn(parameters).map(({ name, field, value }) => [name, field.control.toInput(value)]),
    ),
    narrow: {
      ...Object.fromEntries(chosen.map((facet) => [facet, parameters.getAll(parameterOf(facet))])),
      ...(kind !== ALL_KINDS && { kind: [kind] }),
    },
    orderBy,
    descending: order ? parameters.has('descending') : orderBy === 'ADDED',
  };
}

/** The address of the screen Find, with some parameters replaced. Null removes one. */
export function findPath(
  parameters: URLSearchParams,
  changes: Record<string, string | string[] | null> = {},
): string {
  const changed = new URLSearchParams(parameters);
  for (const [name, values] of Object.entries(changes)) {
    changed.delete(name);
    for (const value of [values].flat()) if (value) changed.append(name, value);
  }
  return changed.size > 0 ? `/find?${changed.toString()}` : '/find';
}
