// The lines of the A to Z indexes that a record is filed under.
import { BrowseIndex, type Heading } from '../../entities/records/heading';
import { present, uniqueBy } from '../../values/collections';
import { withoutArticle } from '../../values/filing';
import { invertedName, withoutParticle } from '../../values/names';
import { foldForSearch, withoutApostrophes } from '../../values/search-words';
import { pathsWithParents, tagKey, tagNames } from '../../values/tags';
import { indexable, naturalKey } from '../../values/text';
import type { IndexSource } from './index-sources';
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';

/** It sorts before every character of a text, so `Salt` comes before `Salt road`. */
const END_OF_TEXT = '\u0001';

const sortable = (text: string): string =>
  naturalKey(withoutApostrophes(foldForSearch(text)).replace(/^[& ]+/, ''));

/** Where a text stands in an index. Two spaces between the names of a subject keep its narrower subjects next to it. */
export function filingText(index: BrowseIndex, text: string, language: string | null = null): string {
  if (index === BrowseIndex.SUBJECTS) return tagNames(text).map(sortable).join('  ');
  return sortable(index === BrowseIndex.NAMES ? text : withoutArticle(text, language));
}

/**
 * An agent is filed under each of its names, and a work under its own title and those of its expressions, so that both
 * are found in each script that they are written in. A subject also counts for the subjects above it.
 */
export function buildHeadings(id: string, sources: Map<string, IndexSource>): Heading[] {
  const record = sources.get(id);
  if (!record || record.isLibraryCopy) return [];
  const heading = (
    browseIndex: BrowseIndex,
    text: string,
    filedAs: string,
    { isPublic } = record,
  ): Heading[] => {
    // A line of subjects gathers many records, and any other line is one record.
    const identity = browseIndex === BrowseIndex.SUBJECTS ? tagKey(text) : id;
    const key = indexable(filedAs + END_OF_TEXT + identity);
    return /^\S/.test(filedAs)
      ? [{ recordId: id, key, browseIndex, text, agentType: record.agentType, isPublic }]
      : [];
  };
  const byLabel = (index: BrowseIndex, source: IndexSource): Heading[] =>
    source.titles
      ? heading(index, source.label, filingText(index, source.label, source.language), source)
      : [];
  const titled =
    record.kind === 'Work'
      ? [record, ...record.childIds.map((child) => sources.get(child)).filter(present)]
      : [];
  const all = [
    ...record.agentNames.flatMap((name) => {
      const inverted = invertedName(name);
      return heading(
        BrowseIndex.NAMES,
        inverted,
        filingText(BrowseIndex.NAMES, name.familyName ? withoutParticle(inverted) : inverted),
      );
    }),
    ...(record.kind === 'Series' ? byLabel(BrowseIndex.SERIES, record) : []),
    // Of two equal titles the first is kept, so the public ones come first.
    ...titled
      .toSorted((a, b) => Number(b.isPublic) - Number(a.isPublic))
      .flatMap((source) => byLabel(BrowseIndex.TITLES, source)),
    ...[...record.subjects.flatMap(pathsWithParents), ...(record.variantSubjects ?? [])].flatMap((path) =>
      heading(BrowseIndex.SUBJECTS, path, filingText(BrowseIndex.SUBJECTS, path)),
    ),
  ];
  return uniqueBy(all, ({ key }) => key);
}

export async function forgetHeadings(db: Queryable, ids: string[]): Promise<void> {
  await db.rows(sql`DELETE FROM heading WHERE record_id = ANY (${ids}::uuid[])`);
}
