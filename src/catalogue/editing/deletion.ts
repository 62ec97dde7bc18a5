// Deleting is a change of state like any other, so history shows it and it can be taken back.
import { Visibility } from '../../entities/records/record-values';
import { Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { counted } from '../../values/text';
import { type Pointer, pointersIn, withoutPointers } from '../records/pointers';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import { childrenOf, dependantsOf, type Edge } from './holders';

export const parentsOf = ({ kind, state }: Draft): Pointer[] =>
  pointersIn(kind, state).filter(({ link }) => link.chain);

/**
 * The record and all that has no parent left without it, and the items that do have another.
 * Each level is locked before the next is read, so that nothing new gets under it meanwhile.
 */
export async function subtree(
  unit: UnitOfWork,
  root: Draft,
  { withDeleted }: { withDeleted: boolean },
): Promise<{ gone: Map<string, Draft>; shared: Draft[] }> {
  const gone = new Map([[root.id, root]]);
  const shared = new Set<Draft>();
  for (let level = [root]; level.length > 0;) {
    const edges = await childrenOf(unit.sql, idsOf(level));
    const children = (
      await unit.open(edges.filter(({ deleted }) => withDeleted || !deleted).map(({ holder }) => holder))
    ).filter(
      (child) => (withDeleted || !child.state.deleted) && parentsOf(child).some(({ id }) => gone.has(id)),
    );
    for (const child of children) shared.add(child);
    level = children.filter(
      (child) =>
        !gone.has(child.id) && (child.kind !== 'Item' || parentsOf(child).every(({ id }) => gone.has(id))),
    );
    for (const child of level) gone.set(child.id, child);
  }
  return { gone, shared: [...shared].filter(({ id }) => !gone.has(id)) };
}

export function refuseIfNeeded(dependants: Edge[], gone: Map<string, Draft>): void {
  const [first] = dependants.filter(({ holder }) => !gone.has(holder));
  if (!first) return;
  const message =
    first.kind === 'File'
      ? 'There are still files in it. Move them first.'
      : 'It is the default folder of its store. Choose another first.';
  throw new Refusal(RefusalCode.CONFLICT, ['id'], message);
}

/** An item's files always go with it. */
export async function deleteRecord(unit: UnitOfWork, record: Draft, withDescendants: boolean): Promise<void> {
  const children = withDescendants
    ? []
    : (await childrenOf(unit.sql, [record.id])).filter(({ deleted, kind }) => !deleted && kind !== 'File');
  if (children.length > 0) {
    const message = `It still has ${counted(children.length, 'record')} directly under it. Move them, or delete it with withDescendants.`;
    throw new Refusal(RefusalCode.CONFLICT, ['id'], message);
  }
  const { gone, shared } = await subtree(unit, record, { withDeleted: false });
  refuseIfNeeded(
    (await dependantsOf(unit.sql, [...gone.keys()])).filter(({ deleted }) => !deleted),
    gone,
  );
  for (const draft of gone.values()) draft.set({ deleted: true });
  for (const item of shared) {
    const lost = parentsOf(item).filter(({ id }) => gone.has(id));
    item.set(withoutPointers(item.state, lost));
    // Losing a hidden parent must not publish it.
    if (lost.some(({ id }) => !gone.get(id)?.stored.isPublic)) item.set({ visibility: Visibility.HIDDEN });
  }
}
