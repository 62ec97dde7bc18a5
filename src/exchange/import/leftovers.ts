import { childrenOf, mergedInto, usersOf } from '../../catalogue/editing/holders';
import { pointersIn } from '../../catalogue/records/pointers';
import type { Draft } from '../../catalogue/writing/draft';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { ARCHIVAL_KINDS } from '../../entities/attachments/attachment';
import { groupBy } from '../../values/collections';
import { idsOf } from '../../values/ids';

/** The records that a draft pointed to before it was changed. */
export function formerTargets({ kind, stored }: Draft): string[] {
  return pointersIn(kind, stored.state).map(({ id }) => id);
}

/**
 * A corrected source can leave behind a work, an expression, an agent, a series or a copy that nothing refers to.
 * Those that no editor has touched are deleted, so that a misspelt author does not linger.
 */
export async function deleteLeftovers(unit: UnitOfWork, candidates: string[]): Promise<void> {
  while (candidates.length > 0) {
    // Locked first, so that nobody links to one between the look and the deletion.
    const drafts = await unit.open(candidates);
    const used = new Set((await usersOf(unit.sql, candidates)).map(({ target }) => target));
    const leftovers = drafts.filter(
      (draft) =>
        !used.has(draft.id) &&
        !draft.is('Manifestation') &&
        !(draft.is(...ARCHIVAL_KINDS) && draft.state.code !== null) &&
        !draft.state.deleted &&
        draft.keptFields.size === 0,
    );
    for (const draft of leftovers) draft.set({ deleted: true });
    await unit.flush();
    candidates = leftovers.flatMap(formerTargets);
  }
}

/** Leads each work that its only edition has left to the one it went to. Resolves to what those linked to. */
export async function retireWorks(unit: UnitOfWork, successors: Map<string, string>): Promise<string[]> {
  if (successors.size === 0) return [];
  const children = await childrenOf(unit.sql, [...successors.keys()]);
  const texts = await unit.open(children.filter(({ deleted }) => !deleted).map(({ holder }) => holder));
  const inUse = new Set((await usersOf(unit.sql, idsOf(texts))).map(({ target }) => target));
  const textsOf = groupBy(texts, ({ fields }) => fields.workId);
  await unit.open([...successors].flat());
  const retired: Draft[] = [];
  for (const [id, successorId] of successors) {
    const [work, successor, own = []] = [unit.opened(id), unit.opened(successorId), textsOf.get(id)];
    if (!work?.is('Work') || !successor || own.some((text) => inUse.has(text.id))) continue;
    for (const text of own) text.set({ deleted: true });
    // Or a misspelt author would linger for its sake.
    work.set({ deleted: true, mergedIntoId: successorId, contributions: [], series: [] });
    for (const earlier of await unit.open((await mergedInto(unit.sql, [id])).map(({ holder }) => holder)))
      earlier.set({ mergedIntoId: successorId });
    retired.push(work, ...own);
  }
  await unit.flush();
  return retired.flatMap(formerTargets);
}
