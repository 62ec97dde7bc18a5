// Stages what sources say of a work and not of an edition: its series, ratings, subjects, genres and form.
import { lists } from '../../../catalogue/records/lists';
import type { Rows } from '../../../catalogue/records/states';
import { GENRES, SUBJECTS, type Vocabulary } from '../../../catalogue/records/vocabularies';
import type { Draft } from '../../../catalogue/writing/draft';
import { ensureTerms } from '../../../catalogue/writing/terms';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { sql } from '../../../database/sql';
import type { Fingerprint } from '../../../entities/imports/source-record';
import type { SeriesEntry } from '../../../formats/interchange';
import { append, groupBy, present, uniqueBy } from '../../../values/collections';
import { positionIn } from '../../../values/series';
import { tagKey } from '../../../values/tags';
import { comparisonKey } from '../../../values/text';
import { WorkForm } from '../../../values/works';
import type { AgentIds } from '../match/agents';
import type { IncomingRecord } from '../match/source-records';

interface Mention {
  entry: SeriesEntry;
  key: string;
  position: number | null;
  creatorIds: string[];
}

type Member = Pick<Mention, 'position' | 'creatorIds'>;

interface KnownSeries {
  id: string;
  key: string;
  creatorId: string | null;
  members: Member[];
}

const shareACreator = (a: Member, b: Member): boolean => a.creatorIds.some((id) => b.creatorIds.includes(id));

/** One series may have many authors. But if two with no author in common each have a volume 1, these are two series of one name. */
function isNamesake(mentions: Member[], members: Member[]): boolean {
  const pairs = mentions.flatMap((a) => members.map((b) => [a, b] as const));
  return (
    !pairs.some(([a, b]) => shareACreator(a, b)) &&
    pairs.some(([a, b]) => a.position !== null && a.position === b.position && b.creatorIds.length > 0)
  );
}

async function seriesIds(unitOfWork: UnitOfWork, mentions: Mention[]): Promise<Map<SeriesEntry, string>> {
  const ids = new Map<SeriesEntry, string>();
  if (mentions.length === 0) return ids;
  const known = await unitOfWork.db.rows<KnownSeries>(
    sql`SELECT s.id, s.name_key AS key, s.creator_id AS "creatorId", (
       SELECT coalesce(json_agg(json_build_object('position', m.position,
         'creatorIds', ARRAY(SELECT agent_id FROM contribution WHERE record_id = m.record_id))), '[]')
       FROM series_membership m JOIN record r ON r.id = m.record_id WHERE m.series_id = s.id AND r.deleted_at IS NULL
     ) AS members FROM series s WHERE s.name_key = ANY (${mentions.map(({ key }) => key)}::text[])`,
  );
  const byName = groupBy(known, ({ key }) => key);
  for (const alike of groupBy(mentions, ({ key, creatorIds }) => `${creatorIds[0] ?? ''} ${key}`).values()) {
    const [{ entry, key, creatorIds }] = alike as [Mention];
    const named = byName.get(key) ?? [];
    const withoutCreator = named.find(({ creatorId }) => creatorId === null);
    const ownerId =
      withoutCreator && isNamesake(alike, withoutCreator.members) ? (creatorIds[0] ?? null) : null;
    let series =
      named.find(({ creatorId }) => creatorId !== null && creatorIds.includes(creatorId)) ??
      (ownerId ? undefined : withoutCreator);
    if (!series) {
      const { id } = unitOfWork.create('Series', {
        name: entry.name,
        seriesType: entry.seriesType,
        creatorId: ownerId,
      });
      append(byName, key, (series = { id, key, creatorId: ownerId, members: [] }));
    }
    series.members.push(...alike);
    for (const mention of alike) ids.set(mention.entry, series.id);
  }
  // A deleted series keeps its name, and comes back unless an editor deleted it.
  for (const series of await unitOfWork.openAll('Series', [...ids.values()])) series.set({ deleted: false });
  return ids;
}

/** Adds the rows that a source gives now to a list, and removes those that it gave `before` and no longer does. */
function merged<Row>(rows: Row[], given: Row[], before: unknown[], identity: (row: Row) => unknown): Row[] {
  const now = new Map(given.map((row) => [identity(row), row]));
  const kept = rows.filter((row) => now.has(identity(row)) || !before.includes(identity(row)));
  return uniqueBy([...kept.map((row) => now.get(identity(row)) ?? row), ...given], identity);
}

/** Resolves to a function that gives the ids of the terms that a record names. */
async function resolveTerms(
  unitOfWork: UnitOfWork,
  vocabulary: Vocabulary,
  list: 'subjects' | 'genres',
  incomingRecords: IncomingRecord[],
): Promise<(incoming: IncomingRecord) => string[]> {
  const pathsOf = ({ record }: IncomingRecord): string[] => record.publication.work?.[list] ?? [];
  const terms = await ensureTerms(unitOfWork.db, vocabulary, incomingRecords.flatMap(pathsOf));
  return (incoming) =>
    pathsOf(incoming)
      .map((path) => terms.get(tagKey(path))?.id)
      .filter(present);
}

type Terms = Pick<NonNullable<Fingerprint['gaveWork']>, 'subjects' | 'genres'>;

export function setTerms(work: Draft<'Work'>, { subjects, genres }: Terms, before?: Terms): void {
  work.set({
    subjects: merged(
      work.state.subjects,
      subjects.map((subjectId) => ({ subjectId })),
      before?.subjects ?? [],
      lists.subjects.identity,
    ),
    genres: merged(
      work.state.genres,
      genres.map((genreId) => ({ genreId })),
      before?.genres ?? [],
      lists.genres.identity,
    ),
  });
}

/** Resolves to a function that gives a work what a record says of it, and notes that in the record's fingerprint. */
export async function resolveWorkFacts(
  unitOfWork: UnitOfWork,
  incomingRecords: IncomingRecord[],
  agents: AgentIds,
): Promise<(incoming: IncomingRecord, work: Draft<'Work'>) => void> {
  // A series name that the source gave before means the same series, even if an editor has renamed it.
  const formerId = ({ stored }: IncomingRecord, { name }: SeriesEntry): string | undefined =>
    stored?.fingerprint.gaveWork?.series.find(({ key }) => key === comparisonKey(name))?.id;
  const existing = await unitOfWork.readAll(
    'Series',
    incomingRecords.flatMap(({ stored }) => stored?.fingerprint.gaveWork?.series.map(({ id }) => id) ?? []),
  );
  const stillThere = new Set<string | undefined>(existing.map(({ id }) => id));
  const positionOf = (entry: SeriesEntry): number | null => entry.position ?? positionIn(entry.number);
  const ids = await seriesIds(
    unitOfWork,
    incomingRecords.flatMap((incoming) =>
      (incoming.record.publication.work?.series ?? [])
        .filter((entry) => !stillThere.has(formerId(incoming, entry)))
        .map((entry) => ({
          entry,
          key: comparisonKey(entry.name),
          position: positionOf(entry),
          creatorIds: incoming.parentLevels.creators.map((credit) => agents.get(credit)).filter(present),
        })),
    ),
  );
  const subjectsOf = await resolveTerms(unitOfWork, SUBJECTS, 'subjects', incomingRecords);
  const genresOf = await resolveTerms(unitOfWork, GENRES, 'genres', incomingRecords);
  return (incoming, work) => {
    const terms = { subjects: subjectsOf(incoming), genres: genresOf(incoming) };
    const { series = [], ratings = [], form } = incoming.record.publication.work ?? {};
    const before = incoming.stored?.fingerprint.gaveWork;
    if (work.state.form === WorkForm.UNKNOWN) work.set({ form });
    if (series.length + ratings.length + terms.subjects.length + terms.genres.length === 0 && !before) return;
    const idOf = (entry: SeriesEntry): string => ids.get(entry) ?? formerId(incoming, entry) ?? '';
    // Editions may number their work differently. One that repeats its own number does not replace another's.
    const memberships = series.map((entry): Rows['series'] => {
      const given = { seriesId: idOf(entry), number: entry.number, position: positionOf(entry) };
      const isRepeated = before?.series.some(
        ({ id, number, position }) =>
          id === given.seriesId && number === given.number && position === given.position,
      );
      const held = work.state.series.find(({ seriesId }) => seriesId === given.seriesId);
      return isRepeated && held ? held : given;
    });
    incoming.fingerprint.gaveWork = {
      series: series.map((entry) => ({
        key: comparisonKey(entry.name),
        id: idOf(entry),
        number: entry.number,
        position: positionOf(entry),
      })),
      ratings: ratings.map(({ source }) => comparisonKey(source)),
      ...terms,
    };
    setTerms(work, terms, before);
    work.set({
      series: merged(
        work.state.series,
        memberships,
        before?.series.map(({ id }) => id) ?? [],
        lists.series.identity,
      ),
      ratings: merged(work.state.ratings, ratings, before?.ratings ?? [], lists.ratings.identity),
    });
  };
}
