// The last step of an import: links each table of contents to the texts in it, and each derived work to its source. The
// links follow from what the sources of all editions say, so they do not depend on the order of the files. A list that an
// editor has changed is left alone, and so a link that they removed stays away.
import type { Rows } from '../../../catalogue/records/states';
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { WorkRelationType } from '../../../entities/owned-lists/work-lists';
import { inBatches } from '../../../values/batches';
import { groupBy, unique, uniqueBy } from '../../../values/collections';
import { idsOf } from '../../../values/ids';
import { deleteUnusedRecords, mergeEmptiedWorks } from '../commit/unused-records';
import { formerTargets } from '../stage/former-targets';
import { createPlaceholders, textFor, type Wanted } from './placeholders';
import { findLinkingWorks, type LinkingEdition, loadEditions } from './sources';
import { isPlaceholder, type Target, Targets } from './targets';
import { WorkGraph } from './work-graph';
import { sql } from '../../../database/sql';

/** A work may hold a hundred others, so a batch has fewer works than one of an import has records. */
const WORKS_IN_A_BATCH = 500;

/** One edition in a hundred that has another work as its subject says nothing about its own work. */
const LEAST_SHARE_OF_EDITIONS = 0.25;

/** What the editions say of their work's relations. A hidden edition says nothing about a public work. */
function wantedRelations(editions: LinkingEdition[]): Wanted[] {
  const telling = editions.filter(({ isPublic, isWorkPublic }) => isPublic || !isWorkPublic);
  const all = telling.flatMap((edition) =>
    edition.references.filter(({ type }) => type !== 'CONTAINS').map((reference) => ({ reference, edition })),
  );
  const stating = unique(all.map(({ edition }) => edition));
  return stating.length >= LEAST_SHARE_OF_EDITIONS * telling.length ? all : [];
}

const wantedContents = (edition: LinkingEdition): Wanted[] =>
  edition.references.filter(({ type }) => type === 'CONTAINS').map((reference) => ({ reference, edition }));

class Linking {
  /** Each placeholder that a better work has replaced, with that work. */
  readonly successors = new Map<string, string>();

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly targets: Targets,
    private readonly graph: WorkGraph,
  ) {}

  linkContents(draft: Draft<'Manifestation'>, wanted: Wanted[]): void {
    const rows: Rows['contents'][] = draft.state.contents
      .filter(({ heading, reason }) => heading !== null || !reason)
      .map((row) => (row.reason ? { ...row, expressionId: null, reason: null } : row));
    for (const one of wanted) {
      const target = this.targetOf(one);
      const expressionId = target && textFor(this.unitOfWork, target, one);
      if (!expressionId || rows.some((row) => row.expressionId === expressionId)) continue;
      const { line = rows.length, reason } = one.reference;
      const listed = rows[line]?.expressionId === null ? rows[line] : undefined;
      rows[listed ? line : rows.length] = {
        heading: null,
        depth: 0,
        firstPage: null,
        lastPage: null,
        ...listed,
        expressionId,
        reason,
      };
    }
    draft.set({ contents: rows });
  }

  linkRelations(draft: Draft<'Work'>, wanted: Wanted[]): void {
    const inferred = wanted.flatMap((one) => {
      const { type, reason } = one.reference;
      const target = this.targetOf(one);
      return target && type !== 'CONTAINS'
        ? [{ relatedWorkId: target.id, relationType: WorkRelationType[type], reason }]
        : [];
    });
    // Two works have one inferred relation at most, and the first that the sources state is the surest.
    draft.set({
      relations: [
        ...draft.state.relations.filter(({ reason }) => !reason),
        ...uniqueBy(inferred, ({ relatedWorkId }) => relatedWorkId),
      ],
    });
  }

  private targetOf({ reference, edition }: Wanted): Target | undefined {
    const [best, ...others] = this.targets.of(reference, edition);
    if (!best || best.isDeleted || !this.graph.tryLink(edition.workId, best.id)) return undefined;
    if (best.editionCount > 0 && best.isPublic)
      for (const { id } of others.filter(isPlaceholder)) this.successors.set(id, best.id);
    return best;
  }
}

/** Resolves to the ids of the editions whose sources have changed a link. */
async function linkBatch(
  unitOfWork: UnitOfWork,
  workIds: string[],
  successors: Map<string, string>,
  formerIds: string[],
): Promise<string[]> {
  const { db } = unitOfWork;
  const editions = await loadEditions(db, workIds);
  const byWork = groupBy(editions, ({ workId }) => workId);
  const containers = new Map(
    editions
      .filter((edition) => edition.hasInferredContents || wantedContents(edition).length > 0)
      .map((edition) => [edition.id, edition]),
  );
  const isOpen = (draft: Draft, list: string): boolean =>
    !draft.state.deleted && !draft.editedFields.has(list);
  const contents = (await unitOfWork.openAll('Manifestation', [...containers.keys()]))
    .filter((draft) => isOpen(draft, 'contents'))
    .map((draft) => ({ draft, wanted: wantedContents(containers.get(draft.id) as LinkingEdition) }));
  const relations = (await unitOfWork.openAll('Work', workIds))
    .filter((draft) => isOpen(draft, 'relations'))
    .map((draft) => ({ draft, wanted: wantedRelations(byWork.get(draft.id) ?? []) }));

  const wanted = [...contents, ...relations].flatMap((one) => one.wanted);
  const targets = await Targets.load(
    db,
    wanted.map(({ reference }) => reference),
  );
  const known = wanted.flatMap(({ reference, edition }) => targets.of(reference, edition).slice(0, 1));
  const linking = new Linking(unitOfWork, targets, await WorkGraph.from(db, unique(idsOf(known))));
  await createPlaceholders(unitOfWork, wanted, targets);
  for (const one of contents) linking.linkContents(one.draft, one.wanted);
  for (const one of relations) linking.linkRelations(one.draft, one.wanted);

  const changed = [...contents, ...relations].map(({ draft }) => draft).filter((draft) => draft.needsWriting);
  for (const [id, successor] of linking.successors) successors.set(id, successor);
  formerIds.push(...changed.flatMap(formerTargets));
  await unitOfWork.flush();
  const changedIds = new Set(idsOf(changed));
  return idsOf(
    editions.filter(
      ({ id, workId, references }) =>
        changedIds.has(id) || (changedIds.has(workId) && references.some(({ type }) => type !== 'CONTAINS')),
    ),
  );
}

/** A placeholder that an editor has worked on or linked to stays. */
async function retirePlaceholders(
  unitOfWork: UnitOfWork,
  successors: Map<string, string>,
): Promise<string[]> {
  const related = await unitOfWork.db.rows<{ id: string }>(sql`
    SELECT related_work_id AS id FROM work_relation WHERE related_work_id = ANY (${[...successors.keys()]}::uuid[])`);
  const edited = (await unitOfWork.open([...successors.keys()])).filter(
    ({ editedFields, state }) => editedFields.size > 0 || state.deleted,
  );
  for (const { id } of [...related, ...edited]) successors.delete(id);
  return mergeEmptiedWorks(unitOfWork, successors);
}

/** Makes the links that this write affects or, with `ofAll`, those of the whole catalogue. Resolves to the ids of the editions whose sources have changed a link. */
export async function linkWorks(unitOfWork: UnitOfWork, { ofAll = false } = {}): Promise<Set<string>> {
  await unitOfWork.flush();
  const [changedIds, successors, formerIds] = [new Set<string>(), new Map<string, string>(), [] as string[]];
  if (!ofAll && !unitOfWork.hasWritten) return changedIds;
  await unitOfWork.db.planForRows(0);
  const workIds = await findLinkingWorks(
    unitOfWork.db,
    ofAll ? undefined : (await unitOfWork.changeset()).changesetId,
  );
  if (workIds.length === 0) return changedIds;
  for await (const batch of inBatches(workIds, WORKS_IN_A_BATCH)) {
    await unitOfWork.db.planForRows(0);
    for (const id of await linkBatch(unitOfWork, batch, successors, formerIds)) changedIds.add(id);
  }
  await deleteUnusedRecords(
    unitOfWork,
    unique([...(await retirePlaceholders(unitOfWork, successors)), ...formerIds]),
  );
  return changedIds;
}
