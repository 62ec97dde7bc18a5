// Makes the drafts for the new and changed records of a batch: manifestations, with their parents, agents, series and items.
import { lists } from '../../../catalogue/records/lists';
import type { Fields, Rows, State } from '../../../catalogue/records/states';
import type { Draft } from '../../../catalogue/writing/draft';
import { TAGS } from '../../../catalogue/records/vocabularies';
import { ensureTerms } from '../../../catalogue/writing/terms';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { TitleKind } from '../../../entities/owned-lists/texts';
import { Visibility } from '../../../entities/records/record-values';
import { compareText, groupBy, present, uniqueBy } from '../../../values/collections';
import { idsOf } from '../../../values/ids';
import { sameJson } from '../../../values/json';
import { tagKey } from '../../../values/tags';
import type { WorkAssignment } from '../../matching/work-assignment';
import { type AgentIds, contributionsOf, resolveAgents } from '../match/agents';
import { importedCopies, stageCopies } from './copies';
import type { IncomingRecord } from '../match/source-records';
import type { PublicationRecord } from '../read';
import type { ReportBuilder } from '../report';
import { resolveSeries } from './series';
import { formerTargets } from './former-targets';
import { resolveWorkFacts } from './work-facts';
import { Works } from './works';
import { stageCustomValues } from './custom-values';
import { workTitleKey } from '../../matching/reconciling';
import type { Credit } from '../../../formats/interchange';

function sourcesWith(
  { record, source, key, turn, fingerprint }: IncomingRecord,
  others: Rows['sources'][],
  joinReason = others[0]?.joinReason ?? null,
): Rows['sources'][] {
  const { format, content } = record;
  const row = { source: source.name, key, turn, format, joinReason, content, fingerprint };
  return uniqueBy([row, ...others], lists.sources.identity);
}

/** A new work is described from the first of its editions, so the earliest untranslated one goes first, whatever the order of the files. */
function inOrderOfPrecedence(incomingRecords: IncomingRecord[], { assignments }: Works): IncomingRecord[] {
  const translated = ({ parentLevels, record }: IncomingRecord): number =>
    Number(parentLevels.translators.length > 0 || record.publication.original.title !== null);
  const yearOf = ({ fingerprint }: IncomingRecord): number => fingerprint.year ?? Number.MAX_SAFE_INTEGER;
  const byWork = groupBy(incomingRecords, ({ id }) => assignments.get(id)?.workId);
  return [...byWork.values()].flatMap((editions) =>
    editions.sort(
      (a, b) =>
        Number(a.isHidden) - Number(b.isHidden) ||
        Number(a.parentLevels.creators.length !== 1) - Number(b.parentLevels.creators.length !== 1) ||
        Number(!a.stored) - Number(!b.stored) ||
        translated(a) - translated(b) ||
        yearOf(a) - yearOf(b) ||
        compareText(a.fingerprint.whole, b.fingerprint.whole),
    ),
  );
}

/** The credits that this edition prints with other accents than its expression or work has. It repeats those in its own spelling. */
function differentlySpeltCredits(
  printed: Rows['contributions'][],
  levels: Draft<'Work' | 'Expression'>[],
): Rows['contributions'][] {
  if (levels.some(({ editedFields }) => editedFields.has('contributions'))) return [];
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

/** The creators that an edition names and its work does not, since it joined that by an identifier or by its first author. */
function creatorsBeyond(work: Draft<'Work'>, creators: Credit[], agents: AgentIds): Credit[] {
  if (work.editedFields.has('contributions')) return [];
  return creators.filter(
    (credit) => !work.state.contributions.some(({ agentId }) => agentId === agents.get(credit)),
  );
}

/** A line that the source still has keeps its link until the links are made again, at the end of the import. */
function contentsRows(headings: string[], stored: Rows['contents'][] = []): Rows['contents'][] {
  const linked = stored.filter(({ reason }) => reason);
  const rows = headings.map((heading, line) => {
    const link =
      headings.indexOf(heading) === line ? linked.find((row) => row.heading === heading) : undefined;
    return link ?? { heading, expressionId: null, depth: 0, firstPage: null, lastPage: null, reason: null };
  });
  return [...rows, ...linked.filter(({ heading }) => heading === null)];
}

function updateManifestation(
  draft: Draft<'Manifestation'>,
  fields: Partial<State<'Manifestation'>>,
  { file, where }: PublicationRecord,
  report: ReportBuilder,
): void {
  const keptFields = [...draft.editedFields].filter(
    (field) =>
      (fields as Fields)[field] !== undefined && !sameJson((fields as Fields)[field], draft.fields[field]),
  );
  if (keptFields.length > 0)
    report.warn(file, where, `These stay as an editor left them: ${keptFields.join(', ')}.`);
  if (
    draft.state.sources[0]?.fingerprint.isHidden &&
    !fields.visibility &&
    draft.state.visibility === Visibility.HIDDEN
  )
    report.warn(file, where, 'Its source no longer hides it. It stays hidden until an editor publishes it.');
  draft.set(fields);
}

/** What is left to do once the drafts of a batch are stored. */
export interface FollowUp {
  /** The editions of the catalogue that were clustered with the batch's, and may now belong to another work. */
  storedEditions: WorkAssignment[];
  /** The id of each work whose only edition has left, with that of the work that the edition went to. */
  emptiedWorks: Map<string, string>;
  /** The works that a corrected edition shared with other editions. */
  sharedWorkIds: string[];
  /** The records that corrected records referred to, and that nothing may refer to any more. */
  perhapsUnusedIds: string[];
}

export async function stageManifestations(
  unitOfWork: UnitOfWork,
  incomingRecords: IncomingRecord[],
  hostIdOf: (record: PublicationRecord) => string | null,
  report: ReportBuilder,
  hidesNew = false,
): Promise<FollowUp> {
  const publications = incomingRecords.map(({ record }) => record.publication);
  const knownIds = incomingRecords.filter(({ stored }) => stored).map(({ id }) => id);
  const existing = new Map(
    (await unitOfWork.openAll('Manifestation', knownIds)).map((draft) => [draft.id, draft]),
  );
  for (const incoming of incomingRecords) {
    const draft = existing.get(incoming.id);
    const isMarked = incoming.record.publication.isHidden === true && !draft?.editedFields.has('visibility');
    incoming.isHidden = isMarked || (draft ? draft.state.visibility === Visibility.HIDDEN : hidesNew);
  }
  const agents = await resolveAgents(unitOfWork, incomingRecords, report);
  const describeWork = await resolveWorkFacts(unitOfWork, incomingRecords, agents);
  const membershipOf = await resolveSeries(
    unitOfWork,
    publications.flatMap(({ series }) => series),
  );
  const tags = await ensureTerms(
    unitOfWork.db,
    TAGS,
    publications.flatMap(({ keywords }) => keywords),
  );
  const works = await Works.open(unitOfWork, agents, incomingRecords);
  const items = await importedCopies(unitOfWork, knownIds);

  const perhapsUnused: (string | undefined)[] = [];
  const emptied = new Map<string, string>();

  for (const incoming of inOrderOfPrecedence(incomingRecords, works)) {
    const { id, record, parentLevels, stored, fingerprint } = incoming;
    const { description, series, keywords, copies, parallelTitles, contents, notes, isHidden } =
      record.publication;
    const draft = existing.get(id);
    // If the source names the same series as before, it stays in those, even if an editor has renamed them.
    const knownSeries = draft && stored?.fingerprint.series === fingerprint.series ? draft.state.series : [];
    const tagIds = keywords.map((keyword) => tags.get(tagKey(keyword))?.id).filter(present);
    const { work, expression, joinReason } = works.assign(incoming);
    if (works.mayDescribe(incoming, work)) describeWork(incoming, work);
    else fingerprint.gaveWork = stored?.fingerprint.gaveWork;
    const current = works.currentParents.get(id);
    if (current && current.work !== work && current.aloneInWork) emptied.set(current.work.id, work.id);
    const isRenamed =
      stored && workTitleKey(stored.fingerprint.evidence) !== workTitleKey(parentLevels.matchKeys);
    if (isRenamed && works.assignments.get(id)?.edition.isPinned && !current?.aloneInWork)
      report.warn(
        record.file,
        record.where,
        'Its title has changed, but it stays in a work that an editor has worked on.',
      );
    const fields: Partial<State<'Manifestation'>> = {
      expressionId: expression.id,
      // An import never publishes, since a file may have lost its marks on the way.
      visibility: isHidden ? Visibility.HIDDEN : undefined,
      alternativeTitles:
        parallelTitles &&
        uniqueBy(
          parallelTitles.map((title) => ({ title, titleKind: TitleKind.ALTERNATIVE, language: null })),
          lists.alternativeTitles.identity,
        ),
      contents: contents && contentsRows(contents, draft?.state.contents),
      notes,
      hostId: hostIdOf(record),
      contributions: [
        ...differentlySpeltCredits(
          contributionsOf([...parentLevels.creators, ...parentLevels.translators], agents),
          [expression, work],
        ),
        ...contributionsOf(
          [...creatorsBeyond(work, parentLevels.creators, agents), ...parentLevels.others],
          agents,
        ),
      ],
      identifiers: uniqueBy(description.identifiers, lists.identifiers.identity),
      series: uniqueBy(
        series.map((entry, index) => membershipOf(entry, knownSeries[index]?.seriesId)),
        lists.series.identity,
      ),
      tags: uniqueBy(
        tagIds.map((tagId) => ({ tagId })),
        lists.tags.identity,
      ),
      sources: sourcesWith(incoming, draft?.state.sources ?? [], joinReason),
    };
    if (draft) updateManifestation(draft, { ...description, ...fields }, record, report);
    else unitOfWork.create('Manifestation', description, id).set(fields);
    if (record.publication.customValues)
      await stageCustomValues(
        unitOfWork,
        [unitOfWork.opened(id), expression, work].filter(present),
        record.publication,
        (message) => report.warn(record.file, record.where, message),
        (level) => level.id === id || (current?.aloneInWork === true && current.work === work),
      );
    const dropped = stageCopies(unitOfWork, id, copies, items.get(id) ?? []);
    if (!stored) continue;
    // An agent that was created for this record is unused if an editor's list of credits was kept instead.
    perhapsUnused.push(
      ...record.publication.credits.map((credit) => agents.get(credit)),
      ...dropped.map((item) => item.id),
    );
  }

  const rewritten = [
    ...existing.values(),
    ...[...works.currentParents.values()].flatMap(({ work, expression }) => [work, expression]),
  ];
  const incomingIds = new Set(idsOf(incomingRecords));
  return {
    storedEditions: [...works.assignments].flatMap(([id, assignment]) =>
      incomingIds.has(id) ? [] : [assignment],
    ),
    emptiedWorks: emptied,
    sharedWorkIds: [...works.currentParents.values()].flatMap(({ work, aloneInWork }) =>
      aloneInWork ? [] : [work.id],
    ),
    perhapsUnusedIds: [
      ...rewritten.filter((draft) => draft.needsWriting).flatMap(formerTargets),
      ...perhapsUnused.filter(present),
    ],
  };
}
