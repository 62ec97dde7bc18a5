// Gives the records that a changeset updated their earlier values, field by field.
import { setEarlierValues } from '../../catalogue/editing/revert';
import { referencesIn } from '../../catalogue/relations/references';
import type { Fields } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import { findTargets } from '../../catalogue/writing/check-references';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { idsOf } from '../../values/ids';
import { findHiddenSince, planEditRevert } from './edit-plan';
import { historiesOf } from './history';
import { planImportRevert } from './import-plan';
import { type Spared, SparingReason } from './spared';
import type { Undoable } from './undoable';

const restoredIdsIn = (reverts: Map<Draft, Fields>): string[] =>
  [...reverts].filter(([, { deleted }]) => deleted === false).map(([{ id }]) => id);

/** A record cannot go back under a parent that has been deleted since, so that change is dropped from `reverts`. */
async function spareDeletedParents(unitOfWork: UnitOfWork, reverts: Map<Draft, Fields>): Promise<Spared[]> {
  const parents = [...reverts].flatMap(([draft, values]) =>
    referencesIn(draft.kind, values.deleted === false ? { ...draft.state, ...values } : values)
      .filter(({ link }) => link.chain)
      .map(({ id, link }) => ({ draft, values, id, property: link.property })),
  );
  const targets = await findTargets(unitOfWork, idsOf(parents));
  const spared: Spared[] = [];
  // A record that stays deleted for this reason keeps those under it deleted in turn.
  for (let remaining = parents; ;) {
    const restoredIds = new Set(restoredIdsIn(reverts));
    const isLost = ({ id }: { id: string }): boolean =>
      Boolean(targets.get(id)?.deleted) && !restoredIds.has(id);
    const lost = remaining.filter(isLost);
    if (lost.length === 0) return spared;
    remaining = remaining.filter((parent) => !isLost(parent));
    for (const { draft, values, property } of lost) {
      Object.assign(values, { [property]: undefined, deleted: undefined });
      // The earlier extension may be taken under the present parent.
      if (property === 'parentId') values.extension = undefined;
      spared.push({ recordId: draft.id, reason: SparingReason.EDITED, fields: [property] });
    }
  }
}

/** `restoredIds` are the records that the changeset had deleted and that are back. The caller flushes. */
export async function revertUpdates(
  unitOfWork: UnitOfWork,
  { id: changesetId, isImportRun }: Undoable,
  ids: string[],
): Promise<{ revertedCount: number; restoredIds: string[]; spared: Spared[] }> {
  await unitOfWork.open(ids);
  const reverts = new Map<Draft, Fields>();
  const spared: Spared[] = [];
  const histories = await historiesOf(unitOfWork.db, changesetId, ids);
  const hiddenSince = await findHiddenSince(unitOfWork.db, changesetId, isImportRun ? [] : histories);
  for (const history of histories) {
    const draft = unitOfWork.opened(history.id);
    if (!draft) continue;
    const plan = isImportRun
      ? planImportRevert(draft, history)
      : planEditRevert(draft, history, hiddenSince.has(draft.id));
    if (plan.spared) spared.push(plan.spared);
    if (Object.keys(plan.values).length > 0) reverts.set(draft, plan.values);
  }
  const underDeletedParents = await spareDeletedParents(unitOfWork, reverts);
  await setEarlierValues(unitOfWork, reverts);
  return {
    revertedCount: [...reverts.keys()].filter((draft) => draft.needsWriting).length,
    restoredIds: restoredIdsIn(reverts),
    spared: [...spared, ...underDeletedParents],
  };
}
