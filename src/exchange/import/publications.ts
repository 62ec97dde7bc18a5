// Writes the new and changed records of a run as manifestations, with all that hangs from them.
import { lists } from '../../catalogue/records/lists';
import type { Fields, Rows, State } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import { TAGS } from '../../catalogue/records/vocabularies';
import { ensureTerms } from '../../catalogue/writing/terms';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { TitleKind } from '../../entities/attachments/texts';
import type { InterchangeRecord } from '../../formats/interchange';
import { compareText, groupBy, present, uniqueBy } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { sameJson } from '../../values/json';
import { tagKey } from '../../values/tags';
import { ownKey } from '../matching/clusters';
import { regroup } from '../matching/regrouping';
import { contributionsOf, resolveAgents } from './agents';
import { importedCopies, writeCopies } from './copies';
import { deleteLeftovers, formerTargets, retireWorks } from './leftovers';
import type { Arrival } from './recognition';
import type { Tally } from './report';
import { resolveSeries } from './series';
import { settleSharedFields } from './shared-fields';
import { resolveWorkFacts } from './work-facts';
import { Works } from './works';

function sourcesWith(
  { record, source, key, turn, fingerprint }: Arrival,
  others: Rows['sources'][],
  joinReason = others[0]?.joinReason ?? null,
): Rows['sources'][] {
  const { format, content } = record;
  const row = { source: source.name, key, turn, format, joinReason, content, fingerprint };
  return uniqueBy([row, ...others], lists.sources.identity);
}

/** The first edition to arrive describes its work, so the original goes first, whatever the order of the files. */
function inOrderOfPrecedence(arrivals: Arrival[], { seatings }: Works): Arrival[] {
  const translated = ({ placement, record }: Arrival): number =>
    Number(placement.translators.length > 0 || record.publication.original.title !== null);
  const yearOf = ({ fingerprint }: Arrival): number => fingerprint.year ?? Number.MAX_SAFE_INTEGER;
  const byWork = groupBy(arrivals, ({ id }) => seatings.get(id)?.workId);
  return [...byWork.values()].flatMap((editions) =>
    editions.sort(
      (a, b) =>
        Number(!a.known) - Number(!b.known) ||
        translated(a) - translated(b) ||
        yearOf(a) - yearOf(b) ||
        compareText(a.fingerprint.whole, b.fingerprint.whole),
    ),
  );
}

/** Editions of one text may print a name with other accents. Such an edition repeats the credit in its own spelling. */
function speltOtherwise(
  printed: Rows['contributions'][],
  levels: Draft<'Work' | 'Expression'>[],
): Rows['contributions'][] {
  if (levels.some(({ keptFields }) => keptFields.has('contributions'))) return [];
  const letters = ({ creditedAs }: Rows['contributions']): string =>
    (creditedAs ?? '').toLowerCase().replace(/\P{L}/gu, '');
  const above = levels.flatMap(({ state }) => state.contributions);
  return printed.filter((row) => {
    const shown = above.find(
      (other) => lists.contributions.identity(other) === lists.contributions.identity(row),
    );
    return shown?.creditedAs && letters(shown) !== letters(row);
  });
}

function rewrite(
  draft: Draft<'Manifestation'>,
  fields: Partial<State<'Manifestation'>>,
  { file, where }: InterchangeRecord,
  tally: Tally,
): void {
  const keptBack = [...draft.keptFields].filter(
    (field) =>
      (fields as Fields)[field] !== undefined && !sameJson((fields as Fields)[field], draft.fields[field]),
  );
  if (keptBack.length > 0)
    tally.warn(file, where, `These stay as an editor left them: ${keptBack.join(', ')}.`);
  draft.set(fields);
}

export async function writePublications(
  unit: UnitOfWork,
  arrivals: Arrival[],
  hostIdOf: (record: InterchangeRecord) => string | null,
  tally: Tally,
  beforeWriting?: () => Promise<void>,
): Promise<void> {
  const publications = arrivals.map(({ record }) => record.publication);
  const knownIds = arrivals.filter(({ known }) => known).map(({ id }) => id);
  const existing = new Map((await unit.openAll('Manifestation', knownIds)).map((draft) => [draft.id, draft]));
  const agents = await resolveAgents(unit, arrivals, tally);
  const describeWork = await resolveWorkFacts(unit, arrivals, agents);
  const membershipOf = await resolveSeries(
    unit,
    publications.flatMap(({ series }) => series),
  );
  const tags = await ensureTerms(
    unit.sql,
    TAGS,
    publications.flatMap(({ keywords }) => keywords),
  );
  const works = await Works.open(unit, agents, arrivals);
  const items = await importedCopies(unit, knownIds);

  const perhapsUnused: (string | undefined)[] = [];
  const emptied = new Map<string, string>();

  for (const arrival of inOrderOfPrecedence(arrivals, works)) {
    const { id, record, placement, known, fingerprint } = arrival;
    const { description, series, keywords, copies, parallelTitles, contents, notes } = record.publication;
    const draft = existing.get(id);
    // A series that the source names as before is the one it was in, whatever an editor has called that since.
    const knownSeries = draft && known?.fingerprint.series === fingerprint.series ? draft.state.series : [];
    const tagIds = keywords.map((keyword) => tags.get(tagKey(keyword))?.id).filter(present);
    const { work, expression, joinReason } = works.place(arrival);
    describeWork(arrival, work);
    const seat = works.seats.get(id);
    if (seat && seat.work !== work && seat.aloneInWork) emptied.set(seat.work.id, work.id);
    const isRenamed = known && ownKey(known.fingerprint.evidence) !== ownKey(placement.evidence);
    if (isRenamed && works.seatings.get(id)?.edition.isPinned && !seat?.aloneInWork)
      tally.warn(
        record.file,
        record.where,
        'Its title has changed, but it stays in a work that an editor has worked on.',
      );
    const fields: Partial<State<'Manifestation'>> = {
      expressionId: expression.id,
      alternativeTitles:
        parallelTitles &&
        uniqueBy(
          parallelTitles.map((title) => ({ title, titleKind: TitleKind.ALTERNATIVE, language: null })),
          lists.alternativeTitles.identity,
        ),
      contents: contents?.map((heading) => ({
        heading,
        expressionId: null,
        depth: 0,
        firstPage: null,
        lastPage: null,
      })),
      notes,
      hostId: hostIdOf(record),
      contributions: [
        ...speltOtherwise(contributionsOf([...placement.creators, ...placement.translators], agents), [
          expression,
          work,
        ]),
        ...contributionsOf(placement.others, agents),
      ],
      identifiers: uniqueBy(description.identifiers, lists.identifiers.identity),
      series: uniqueBy(
        series.map((entry, place) => membershipOf(entry, knownSeries[place]?.seriesId)),
        lists.series.identity,
      ),
      tags: uniqueBy(
        tagIds.map((tagId) => ({ tagId })),
        lists.tags.identity,
      ),
      sources: sourcesWith(arrival, draft?.state.sources ?? [], joinReason),
    };
    if (draft) rewrite(draft, { ...description, ...fields }, record, tally);
    else unit.create('Manifestation', description, id).set(fields);
    const dropped = writeCopies(unit, id, copies, items.get(id) ?? []);
    if (!known) continue;
    // An editor's list may have kept out an agent that was made for it.
    perhapsUnused.push(
      ...record.publication.credits.map((credit) => agents.get(credit)),
      ...dropped.map((item) => item.id),
    );
  }

  const rewritten = [
    ...existing.values(),
    ...[...works.seats.values()].flatMap(({ work, expression }) => [work, expression]),
  ];
  const candidates = rewritten.filter((draft) => draft.needsWriting).flatMap(formerTargets);
  await beforeWriting?.();
  await unit.flush();
  const arrived = new Set(idsOf(arrivals));
  const earlier = [...works.seatings].flatMap(([id, seating]) => (arrived.has(id) ? [] : [seating]));
  const shared = [...works.seats.values()].flatMap(({ work, aloneInWork }) => (aloneInWork ? [] : [work.id]));
  const regrouped = await regroup(unit, earlier);
  perhapsUnused.push(...(await retireWorks(unit, emptied)));
  await settleSharedFields(unit, [...shared, ...regrouped]);
  await deleteLeftovers(unit, [...candidates, ...perhapsUnused.filter(present)]);
}
