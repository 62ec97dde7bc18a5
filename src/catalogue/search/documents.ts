// Builds the search documents of a record, one for each audience that may see something else of it.
import type { SearchAudience, SearchDocument } from '../../entities/records/search-document';
import { wordsIn } from '../../values/search-words';
import { fold } from '../../values/text';
import { hasCapability } from '../records/kinds';
import { buildFacetVector } from './document-facets';
import { type DocumentSources, gatherSources } from './document-sources';
import { buildWordVector } from './document-words';
import type { IndexSource } from './index-sources';
import type { WordsSeen } from './word-list';

/**
 * Raise this when a record would get another search text or other documents than before, whether through this folder,
 * `values/search-words.ts` or the folding of text. Existing catalogues then rebuild their index.
 */
export const SEARCH_WORDS_VERSION = 2;

function buildDocument(
  sources: DocumentSources,
  audience: SearchAudience,
  wordsSeen: WordsSeen,
): SearchDocument {
  const { id, kind, label, isPerson, date } = sources.record;
  return {
    recordId: id,
    audience,
    kind,
    groupId: sources.ancestors.find((level) => level.kind === 'Work')?.id ?? id,
    words: buildWordVector(sources, wordsSeen).toString(),
    // A query for a family name alone should rank a person as high as one for the whole name.
    titleLength: isPerson ? 1 : Math.max(wordsIn(fold(label)).length, 1),
    year: date?.earliestYear ?? date?.latestYear ?? null,
    facets: buildFacetVector(sources),
  };
}

/**
 * Builds a record's documents, and adds their words to `wordsSeen`. Most records have one. A public record that is linked
 * to a hidden one, such as a hidden author, or that has a private custom value, has two: one for editors, and one for the public without the hidden words.
 */
export function buildDocuments(
  id: string,
  sources: Map<string, IndexSource>,
  wordsSeen: WordsSeen,
): SearchDocument[] {
  const record = sources.get(id);
  if (!record || !hasCapability(record.kind, 'isSearchResult') || record.isLibraryCopy) return [];
  const all = gatherSources(record, sources);
  if (!record.isPublic) return [buildDocument(all, 'EDITORS', wordsSeen)];
  const linked = [
    ...all.otherLevels,
    ...all.series.map(({ source }) => source),
    ...all.credits.map(({ agent }) => agent),
  ];
  const isAllPublic = ({ isPublic, customValues }: IndexSource): boolean =>
    isPublic && !customValues.some(({ isPrivate }) => isPrivate);
  if (isAllPublic(record) && linked.every(isAllPublic)) return [buildDocument(all, 'ALL', wordsSeen)];
  const publicOnly = gatherSources(record, sources, true);
  return [buildDocument(all, 'EDITORS', wordsSeen), buildDocument(publicOnly, 'PUBLIC', wordsSeen)];
}
