import { childrenOf, mergedInto, unusedAmong, usersOf } from '../../../catalogue/editing/referrers';
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { ARCHIVAL_KINDS } from '../../../entities/records/record-values';
import { groupBy } from '../../../values/collections';
import { idsOf } from '../../../values/ids';
import { formerTargets } from '../stage/former-targets';

/**
 * A corrected source can leave behind a work, an expression, an agent, a series or a copy that nothing refers to.
 * Those that no editor has touched are deleted, so that a misspelt author does not linger.
 */
export async function deleteUnusedRecords(unitOfWork: UnitOfWork, candidates: string[]): Promise<void> {
  while (candidates.length > 0) {
    // Most are in use, and are not locked. The others are checked again under the lock, in case someone has linked to one.
    const drafts = await unitOfWork.open(await unusedAmong(unitOfWork.db, candidates));
    const stillUnused = new Set(await unusedAmong(unitOfWork.db, idsOf(drafts)));
    const unused = drafts.filter(
      (draft) =>
        stillUnused.has(draft.id) &&
        !draft.is('Manifestation') &&
        !(draft.is(...ARCHIVAL_KINDS) && draft.state.code !== null) &&
        !(draft.is('Agent') && draft.state.authorities.length > 0) &&
        !draft.state.deleted &&
        draft.editedFields.size === 0,
    );
    for (const draft of unused) draft.set({ deleted: true });
    await unitOfWork.flush();
    candidates = unused.flatMap(formerTargets);
  }
}

/** Merges each work whose only edition has left into the work that the edition went to. Resolves to what they referred to. */
export async function mergeEmptiedWorks(
  unitOfWork: UnitOfWork,
  successors: Map<string, string>,
): Promise<string[]> {
  if (successors.size === 0) return [];
  const children = await childrenOf(unitOfWork.db, [...successors.keys()]);
  const expressions = await unitOfWork.open(
    children.filter(({ deleted }) => !deleted).map(({ holder }) => holder),
  );
  const inUse = new Set((await usersOf(unitOfWork.db, idsOf(expressions))).map(({ target }) => target));
  const expressionsOf = groupBy(expressions, ({ fields }) => fields.workId);
  await unitOfWork.open([...successors].flat());
  const merged: Draft[] = [];
  for (const [id, successorId] of successors) {
    const [work, successor, own = []] = [
      unitOfWork.opened(id),
      unitOfWork.opened(successorId),
      expressionsOf.get(id),
    ];
    if (!work?.is('Work') || !successor || own.some((expression) => inUse.has(expression.id))) continue;
    for (const expression of own) expression.set({ deleted: true });
    // The merged work loses its credits, or they would keep a misspelt author from being deleted as unused.
    work.set({ deleted: true, mergedIntoId: successorId, contributions: [], series: [] });
    for (const earlier of await unitOfWork.open(
      (await mergedInto(unitOfWork.db, [id])).map(({ holder }) => holder),
    ))
      earlier.set({ mergedIntoId: successorId });
    merged.push(work, ...own);
  }
  await unitOfWork.flush();
  return merged.flatMap(formerTargets);
}
