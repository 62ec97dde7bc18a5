// The facet values of a record.
import { present } from '../../values/collections';
import { CustomFieldType } from '../../values/custom-fields';
import { baseLanguage } from '../../values/languages';
import { Role } from '../../values/roles';
import { pathsWithParents, tagKey } from '../../values/tags';
import { WorkForm } from '../../values/works';
import { type DocumentSources, levelsOf, customValuesOf } from './document-sources';
import type { IndexSource } from './index-sources';
import { type Facet, facetValue } from './request';
import { isArchivalKind } from '../../entities/records/record-values';

const MAX_DECADES = 30;

/** The decades that the record's date overlaps: 1848/1851 gives 1840 and 1850. Of an open range only the known end counts. */
function decadesOf({ date }: IndexSource): string[] {
  const decades = [date?.earliestYear, date?.latestYear].filter(present).map((year) => Math.floor(year / 10));
  const [first, last] = [decades[0], decades.at(-1)];
  if (first === undefined || last === undefined) return [];
  return Array.from({ length: Math.min(last - first + 1, MAX_DECADES) }, (_, step) =>
    String((first + step) * 10),
  );
}

const keysWithParents = (paths: string[]): string[] => paths.flatMap(pathsWithParents).map(tagKey);

// A tsvector holds 1 MB, and a character takes up to three bytes.
const MAX_FACET_CHARACTERS = 300_000;

export function buildFacetVector(sources: DocumentSources): string {
  const { record, ancestors, otherLevels, series, credits } = sources;
  const levels = levelsOf(sources);
  const creditedAs = (wanted: Role): string[] =>
    credits.filter(({ role }) => role === wanted).map(({ agent }) => agent.id);
  const expressions = otherLevels.filter(({ kind }) => kind === 'Expression');
  const values: Record<Facet, (string | null)[]> = {
    // Narrowing to works must keep a work that matches only through one of its manifestations.
    kind: [record.kind, record.kind === 'Manifestation' ? 'Work' : null],
    type: [record.type],
    language: [record, ...expressions].map(({ language }) => language && baseLanguage(language)),
    decade: decadesOf(record),
    fonds: [record, ...ancestors].filter(({ kind }) => kind === 'Fonds').map(({ id }) => id),
    author: creditedAs(Role.AUTHOR),
    publisher: creditedAs(Role.PUBLISHER),
    level: isArchivalKind(record.kind) ? [(record.levelName ?? record.kind).toLowerCase()] : [],
    form: levels.map(({ form }) => (form === WorkForm.UNKNOWN ? null : form)),
    custom: customValuesOf(sources, CustomFieldType.CHOICE, CustomFieldType.BOOLEAN).map(
      ({ name, value }) => `${name}=${value}`,
    ),
    genre: keysWithParents(levels.flatMap(({ genres }) => genres)),
    subject: keysWithParents(levels.flatMap(({ subjects }) => subjects)),
    tag: keysWithParents([...levels, ...series.map(({ source }) => source)].flatMap(({ tags }) => tags)),
  };
  const facets = new Set<string>();
  for (const facet in values)
    for (const value of values[facet as Facet]) if (value !== null) facets.add(facetValue(facet, value));
  let charactersLeft = MAX_FACET_CHARACTERS;
  return [...facets].filter(({ length }) => (charactersLeft -= length) >= 0).join(' ');
}
