// Builds the search documents of a record: which words find it, how much each weighs, and its facet values.
import type { SearchAudience, SearchDocument } from '../../entities/records/search-document';
import { present } from '../../values/collections';
import { CustomFieldType } from '../../values/custom-fields';
import { withoutArticle } from '../../values/filing';
import { baseLanguage } from '../../values/languages';
import { PUBLISHING_ROLES, Role } from '../../values/roles';
import { wordsIn } from '../../values/search-words';
import { TAG_SEPARATOR, tagKey } from '../../values/tags';
import { fold } from '../../values/text';
import { hasCapability } from '../records/kinds';
import type { IndexSource } from './index-sources';
import { type Facet, facetValue } from './request';
import { WordVector, WordWeight } from './word-vector';

/**
 * Raise this when a record would get another search text or other documents than before, whether through this folder,
 * `values/search-words.ts` or the folding of text. Existing catalogues then rebuild their index.
 */
export const SEARCH_WORDS_VERSION = 1;

interface IndexedCredit {
  agent: IndexSource;
  role: Role;
  /** The agent's names, and the name that the record credits them under. */
  names: string[];
}

/** A record with the linked records whose words go into its document. */
interface DocumentSources {
  record: IndexSource;
  /** From its parent upwards. */
  ancestors: IndexSource[];
  /** For a manifestation, its expression, its work and its items. For a work, its expressions. */
  otherLevels: IndexSource[];
  series: IndexSource[];
  credits: IndexedCredit[];
}

function gatherSources(
  record: IndexSource,
  sourceOf: (id: string | null) => IndexSource | undefined,
): DocumentSources {
  const ancestors: IndexSource[] = [];
  for (let next = sourceOf(record.parentId); next; next = sourceOf(next.parentId)) ancestors.push(next);
  const otherLevels = [
    ...(record.kind === 'Manifestation' ? ancestors : []),
    ...record.childIds.map(sourceOf).filter(present),
  ];
  const levels = [record, ...otherLevels];
  const credits = levels
    .flatMap((level) => level.credits)
    .flatMap(({ agentId, role, creditedAs }) => {
      const agent = sourceOf(agentId);
      return agent ? [{ agent, role, names: [...agent.names, fold(creditedAs ?? '')] }] : [];
    });
  const series = levels.flatMap(({ seriesIds }) => seriesIds.map(sourceOf)).filter(present);
  return { record, ancestors, otherLevels, series, credits };
}

/** An editor or a translator weighs as much as an author only if the record has no author. */
function weightOfCredit({ role }: IndexedCredit, hasAuthor: boolean): WordWeight {
  if (PUBLISHING_ROLES.includes(role)) return WordWeight.NOTE;
  return role === Role.AUTHOR || !hasAuthor ? WordWeight.CREATOR : WordWeight.DESCRIPTOR;
}

const customValuesOf = (levels: IndexSource[], ...types: CustomFieldType[]): IndexSource['customValues'] =>
  levels.flatMap(({ customValues }) => customValues).filter(({ fieldType }) => types.includes(fieldType));

function buildWordVector({ record, otherLevels, series, credits }: DocumentSources): WordVector {
  const levels = [record, ...otherLevels];
  const hasAuthor = credits.some(({ role }) => role === Role.AUTHOR);
  const vector = new WordVector();
  vector.addTexts(WordWeight.TITLE, [record.titles]);
  // A long title is known by its start, as "Frankenstein; or, The Modern Prometheus" is. Typing just that earns a bonus.
  const [start = ''] = record.titles ? record.label.split(/[:;.] |, or\b/i, 1) : [];
  vector.addKeys(WordWeight.TITLE, start ? [start, withoutArticle(start, null)] : []);
  vector.addNames(
    record.kind === 'Agent' ? WordWeight.TITLE : WordWeight.CREATOR,
    levels.flatMap(({ names }) => names),
  );
  for (const credit of credits) vector.addNames(weightOfCredit(credit, hasAuthor), credit.names);
  vector.addCodes(
    WordWeight.DESCRIPTOR,
    levels.flatMap(({ codes }) => codes),
  );
  vector.addTexts(
    WordWeight.DESCRIPTOR,
    [...otherLevels, ...series].map(({ titles }) => titles).filter((titles) => titles !== record.titles),
  );
  vector.addTexts(
    WordWeight.DESCRIPTOR,
    [...levels, ...series].flatMap(({ tags, genresAndSubjects }) =>
      [...tags, ...genresAndSubjects].map(fold),
    ),
  );
  vector.addTexts(
    WordWeight.NOTE,
    levels.flatMap(({ places, details }) => [...places, details]),
  );
  vector.addTexts(
    WordWeight.NOTE,
    customValuesOf(
      levels,
      CustomFieldType.TEXT,
      CustomFieldType.CHOICE,
      CustomFieldType.NUMBER,
      CustomFieldType.DATE,
    ).map(({ value }) => fold(value ?? '')),
  );
  return vector;
}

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

/** The keys of a tag and of the tags above it: `Dance: Waltz` gives `dance` and `dance: waltz`. */
function tagKeysWithParents(path: string): string[] {
  const names = tagKey(path).split(TAG_SEPARATOR);
  return names.map((_, depth) => names.slice(0, depth + 1).join(TAG_SEPARATOR));
}

// A tsvector holds 1 MB, and a character takes up to three bytes.
const MAX_FACET_CHARACTERS = 300_000;

function buildFacetVector({ record, ancestors, otherLevels, series, credits }: DocumentSources): string {
  const expressions = otherLevels.filter(({ kind }) => kind === 'Expression');
  const values: Record<Facet, (string | null)[]> = {
    // Narrowing to works must keep a work that matches only through one of its manifestations.
    kind: [record.kind, record.kind === 'Manifestation' ? 'Work' : null],
    type: [record.type],
    language: [record, ...expressions].map(({ language }) => language && baseLanguage(language)),
    decade: decadesOf(record),
    fonds: [record, ...ancestors].filter(({ kind }) => kind === 'Fonds').map(({ id }) => id),
    author: credits.filter(({ role }) => role === Role.AUTHOR).map(({ agent }) => agent.id),
    custom: customValuesOf([record, ...otherLevels], CustomFieldType.CHOICE, CustomFieldType.BOOLEAN).map(
      ({ name, value }) => `${name}=${value}`,
    ),
    tag: [record, ...otherLevels, ...series].flatMap(({ tags }) => tags.flatMap(tagKeysWithParents)),
  };
  const facets = new Set<string>();
  for (const facet in values)
    for (const value of values[facet as Facet]) if (value !== null) facets.add(facetValue(facet, value));
  let charactersLeft = MAX_FACET_CHARACTERS;
  return [...facets].filter(({ length }) => (charactersLeft -= length) >= 0).join(' ');
}

function buildDocument(
  sources: DocumentSources,
  audience: SearchAudience,
  wordsSeen: Set<string>,
): SearchDocument {
  const { id, kind, label, isPerson, date } = sources.record;
  const vector = buildWordVector(sources);
  for (const word of vector.words) wordsSeen.add(word);
  return {
    recordId: id,
    audience,
    kind,
    groupId: sources.ancestors.find((level) => level.kind === 'Work')?.id ?? id,
    words: vector.toString(),
    // A query for a family name alone should rank a person as high as one for the whole name.
    titleLength: isPerson ? 1 : Math.max(wordsIn(fold(label)).length, 1),
    year: date?.earliestYear ?? date?.latestYear ?? null,
    facets: buildFacetVector(sources),
  };
}

const publicPart = (source: IndexSource): IndexSource => ({
  ...source,
  customValues: source.customValues.filter(({ isPrivate }) => !isPrivate),
});

/**
 * Builds a record's documents, and adds their words to `wordsSeen`. Most records have one. A public record that is linked
 * to a hidden one, such as a hidden author, or that has a private custom value, has two: one for editors, and one for the public without the hidden words.
 */
export function buildDocuments(
  id: string,
  sources: Map<string, IndexSource>,
  wordsSeen: Set<string>,
): SearchDocument[] {
  const record = sources.get(id);
  if (!record || !hasCapability(record.kind, 'isSearchResult') || record.isLibraryCopy) return [];
  const all = gatherSources(record, (other) => sources.get(other ?? ''));
  if (!record.isPublic) return [buildDocument(all, 'EDITORS', wordsSeen)];
  const linked = [...all.otherLevels, ...all.series, ...all.credits.map(({ agent }) => agent)];
  const isAllPublic = ({ isPublic, customValues }: IndexSource): boolean =>
    isPublic && !customValues.some(({ isPrivate }) => isPrivate);
  if (isAllPublic(record) && linked.every(isAllPublic)) return [buildDocument(all, 'ALL', wordsSeen)];
  const publicOnly = gatherSources(publicPart(record), (other) => {
    const source = sources.get(other ?? '');
    return source?.isPublic ? publicPart(source) : undefined;
  });
  return [buildDocument(all, 'EDITORS', wordsSeen), buildDocument(publicOnly, 'PUBLIC', wordsSeen)];
}
