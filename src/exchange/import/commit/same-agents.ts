// Merges the agents that a run has found to be one, so that the catalogue is as if all its files had come in one run.
// `recordUnmerge` and undoing the run both take a merge back. Agents that an editor has worked on are left to an editor.
import { mergedInto, referrersOf } from '../../../catalogue/editing/referrers';
import { mergeFields } from '../../../catalogue/merging/merge-fields';
import { referencesIn } from '../../../catalogue/relations/references';
import type { Draft } from '../../../catalogue/writing/draft';
import { redirectReferences } from '../../../catalogue/writing/redirect-references';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { Queryable } from '../../../database/database';
import { sql } from '../../../database/sql';
import { ChangeOrigin } from '../../../entities/history/changeset';
import { inBatches } from '../../../values/batches';
import { groupBy } from '../../../values/collections';
import { idsOf } from '../../../values/ids';
import { quoted } from '../../../values/text';
import { isOtherPerson, livesDiffer } from '../match/agent-identifiers';
import { type SameAgents, takeSameAgents } from '../match/same-agents';
import type { ReportBuilder } from '../report';
import { regroupAfterMerges } from './merged-creators';

type Agent = Draft<'Agent'>;

/** Each merge opens all the records of an agent. */
const MERGES_PER_BATCH = 200;

const labelOf = ({ state }: Agent): string => quoted(state.names[0]?.name ?? '');

/** Marking as different, unmerging and splitting are all edits. Being hidden or shown with a book is not. */
async function findEdited(db: Queryable, ids: string[]): Promise<Set<string>> {
  const rows = await db.rows<{ id: string }>(sql`
    SELECT DISTINCT v.record_id AS id FROM revision v JOIN changeset c ON c.id = v.changeset_id
    WHERE v.record_id = ANY (${ids}::uuid[]) AND c.origin = ${ChangeOrigin.EDIT} AND c.undone_at IS NULL
      AND NOT (v.changes ? 'hiddenUntilCited' AND v.changes - 'hiddenUntilCited' - 'visibility' = '{}')
    UNION SELECT unnest(ARRAY[record_id, other_id]) FROM lookalike WHERE record_id = ANY (${ids}::uuid[])`);
  return new Set(idsOf(rows));
}

const isCitedByHand = (referrers: Draft[], { id }: Agent): boolean =>
  referrers.some(({ kind, state, editedFields }) =>
    referencesIn(kind, state).some(
      (reference) => reference.id === id && editedFields.has(reference.field[0] ?? ''),
    ),
  );

async function mergeBatch(unitOfWork: UnitOfWork, batch: SameAgents[], report: ReportBuilder): Promise<void> {
  const { db } = unitOfWork;
  const noted = await unitOfWork.openAll(
    'Agent',
    batch.flatMap(({ ids }) => ids),
  );
  const agents = await unitOfWork.openAll(
    'Agent',
    noted.map(({ id, state }) => state.mergedIntoId ?? id),
  );
  const edited = await findEdited(db, idsOf(agents));
  const present = (id: string): Agent[] => {
    const agent = unitOfWork.opened(id);
    if (!agent?.is('Agent')) return [];
    if (agent.state.mergedIntoId) return present(agent.state.mergedIntoId);
    return agent.state.deleted ? [] : [agent];
  };
  const links = await referrersOf(db, idsOf(agents));
  const referrers = groupBy(links, ({ target }) => target);
  const editedReferrers = await unitOfWork.open([
    ...(await findEdited(
      db,
      links.map(({ holder }) => holder),
    )),
  ]);

  const [mergedIds, holders] = [[] as string[], new Set<Draft>()];
  for (const { ids, file, where } of batch)
    for (const id of ids.slice(1)) {
      const pair = [ids[0] ?? '', id].flatMap(present);
      // An authority record's heading is the main name, whichever came first.
      const [survivor, merged] = pair.sort(
        (a, b) => Number(b.state.authorities.length > 0) - Number(a.state.authorities.length > 0),
      );
      if (!survivor || !merged || survivor === merged || survivor.stored.isPublic !== merged.stored.isPublic)
        continue;
      if (livesDiffer(survivor.state, merged.state) || isOtherPerson(survivor.state, merged.state)) continue;
      const citing = await unitOfWork.open((referrers.get(merged.id) ?? []).map(({ holder }) => holder));
      const both = `It shows that ${labelOf(merged)} is ${labelOf(survivor)}`;
      if (
        edited.has(survivor.id) ||
        edited.has(merged.id) ||
        pair.some((agent) => isCitedByHand(editedReferrers, agent))
      ) {
        report.warn(file, where, `${both}. They stay two agents, since an editor has worked on them.`);
        continue;
      }
      await mergeFields(unitOfWork, survivor, merged, []);
      merged.set({ deleted: true, mergedIntoId: survivor.id });
      mergedIds.push(merged.id);
      for (const draft of [survivor, ...citing]) holders.add(draft);
      report.warn(file, where, `${both}, so the two agents were merged.`);
    }

  const successors = new Map(mergedIds.flatMap((id) => present(id).map((agent) => [id, agent.id] as const)));
  for (const draft of holders) {
    if (successors.has(draft.id)) continue;
    draft.derive(redirectReferences(draft, successors));
    // A survivor has taken over the other's relations, and one of those may lead to itself.
    if (draft.is('Agent')) draft.derive(redirectReferences(draft, new Map([[draft.id, draft.id]])));
  }
  // An old id always leads to its survivor in one step.
  const earlierIds = (await mergedInto(db, mergedIds)).map(({ holder }) => holder);
  for (const draft of await unitOfWork.open([...earlierIds, ...mergedIds])) {
    const successor = successors.get(draft.state.mergedIntoId ?? '');
    if (successor) draft.derive({ mergedIntoId: successor });
  }
  await unitOfWork.flush();
  await regroupAfterMerges(unitOfWork, [...successors.values()]);
  await unitOfWork.endBatch();
}

/** Call after a flush. */
export async function mergeSameAgents(unitOfWork: UnitOfWork, report: ReportBuilder): Promise<void> {
  for await (const batch of inBatches(takeSameAgents(unitOfWork), MERGES_PER_BATCH))
    await mergeBatch(unitOfWork, batch, report);
}
