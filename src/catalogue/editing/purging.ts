import { Visibility } from '../../entities/records/record-values';
import { Refusal, RefusalCode } from '../../values/errors';
import { UserRole } from '../../values/user-roles';
import { requireRole } from '../access/viewer';
import { releaseBytes } from '../files/loose-bytes';
import { pointersIn, withoutPointers } from '../records/pointers';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import { parentsOf, refuseIfNeeded, subtree } from './deletion';
import { dependantsOf, holdersOf, mergedInto } from './holders';

/** A merged record is erased with its survivor, and not with the parent that it once had. */
async function settleMerged(unit: UnitOfWork, root: Draft, gone: Map<string, Draft>): Promise<void> {
  for (const draft of [...gone.values()].filter((other) => other !== root)) {
    const [survivor] = await unit.open([draft.state.mergedIntoId ?? '']);
    if (!survivor || gone.has(survivor.id)) continue;
    gone.delete(draft.id);
    draft.set(Object.fromEntries(parentsOf(survivor).map(({ link, id }) => [link.property, id])));
  }
  const merged = await mergedInto(unit.sql, [...gone.keys()]);
  for (const draft of await unit.open(merged.map(({ holder }) => holder))) gone.set(draft.id, draft);
}

/** Erases a deleted record and all under it for good. Resolves to how many records that was. Sweep afterwards. */
export async function purgeRecord(unit: UnitOfWork, record: Draft): Promise<number> {
  requireRole(unit.viewer, UserRole.ADMIN);
  if (!record.state.deleted)
    throw new Refusal(RefusalCode.CONFLICT, ['id'], 'Only a deleted record can be purged. Delete it first.');
  const { gone } = await subtree(unit, record, { withDeleted: true });
  await settleMerged(unit, record, gone);
  refuseIfNeeded(await dependantsOf(unit.sql, [...gone.keys()]), gone);
  const files = [...gone.values()].filter((draft) => draft.is('File'));
  await releaseBytes(
    unit.sql,
    files.map(({ state }) => state),
  );
  const holders = (await holdersOf(unit.sql, [...gone.keys()]))
    .map(({ holder }) => holder)
    .filter((id) => !gone.has(id));
  for (const draft of await unit.open(holders)) {
    const lost = pointersIn(draft.kind, draft.state).filter(({ id }) => gone.has(id));
    draft.set(withoutPointers(draft.state, lost));
    if (lost.some(({ link }) => link.chain)) draft.set({ visibility: Visibility.HIDDEN });
  }
  await unit.erase([...gone.keys()]).catch((error: unknown) => {
    if (!/^series_name/.test((error as { constraint?: string }).constraint ?? '')) throw error;
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['id'],
      'Without this creator, one of their series would have the name of another. Rename that series first.',
    );
  });
  return gone.size;
}
