// Picks, from the loaded index sources, the records that one search document draws on.
import { present } from '../../values/collections';
import type { CustomFieldType } from '../../values/custom-fields';
import type { Role } from '../../values/roles';
import type { IndexSource } from './index-sources';

export interface IndexedCredit {
  agent: IndexSource;
  role: Role;
  creditedAs: string | null;
}

/** A record with the linked records whose words go into its document. */
export interface DocumentSources {
  record: IndexSource;
  /** From its parent upwards. */
  ancestors: IndexSource[];
  /** For a manifestation, its expression, its work and its items. For a work, its expressions. */
  otherLevels: IndexSource[];
  series: { source: IndexSource; number: string | null }[];
  credits: IndexedCredit[];
}

const publicPart = (source: IndexSource): IndexSource => ({
  ...source,
  customValues: source.customValues.filter(({ isPrivate }) => !isPrivate),
});

/** With `isForPublic`, hidden records and private custom values are left out. */
export function gatherSources(
  own: IndexSource,
  sources: Map<string, IndexSource>,
  isForPublic = false,
): DocumentSources {
  const sourceOf = (id: string | null): IndexSource | undefined => {
    const source = sources.get(id ?? '');
    if (!isForPublic) return source;
    return source?.isPublic ? publicPart(source) : undefined;
  };
  const record = isForPublic ? publicPart(own) : own;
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
      return agent ? [{ agent, role, creditedAs }] : [];
    });
  const series = levels
    .flatMap(({ memberships }) => memberships)
    .flatMap(({ seriesId, number }) => {
      const source = sourceOf(seriesId);
      return source ? [{ source, number }] : [];
    });
  return { record, ancestors, otherLevels, series, credits };
}

export const levelsOf = ({ record, otherLevels }: DocumentSources): IndexSource[] => [record, ...otherLevels];

/** The units above an archival unit. Any other record has none. */
export const unitsAbove = ({ record, ancestors }: DocumentSources): IndexSource[] =>
  record.kind === 'Manifestation' ? [] : ancestors;

/** The paths of the tags, genres and subjects of all the levels and of their series. */
export const termsOf = (sources: DocumentSources): string[] =>
  [...levelsOf(sources), ...sources.series.map(({ source }) => source)].flatMap(
    ({ tags, genres, subjects }) => [...tags, ...genres, ...subjects],
  );

export const customValuesOf = (
  sources: DocumentSources,
  ...types: CustomFieldType[]
): IndexSource['customValues'] =>
  levelsOf(sources)
    .flatMap(({ customValues }) => customValues)
    .filter(({ fieldType }) => types.includes(fieldType));
