// A merged record is a deleted one that names its survivor. It keeps its own fields, so that it can come back.
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { parentsOf } from '../editing/deletion';
import { childrenOf, referrersOf, mergedInto } from '../editing/referrers';
import { kindsWith } from '../records/kinds';
import type { Draft } from '../writing/draft';
import { requireKind, requireLive } from '../writing/check-references';
import type { UnitOfWork } from '../writing/unit-of-work';
import { mergeFields, requireTakeable } from './merge-fields';
import { redirectReferences } from '../writing/redirect-references';

export const MERGEABLE_KINDS = kindsWith('isMergeable');

/** Marks a record as merged into the survivor, and redirects every reference to it. Copies no fields. */
export async function supersede(unitOfWork: UnitOfWork, merged: Draft, survivor: Draft): Promise<void> {
  merged.set({ deleted: true, mergedIntoId: survivor.id });
  const referrerIds = (await referrersOf(unitOfWork.db, [merged.id])).map(({ holder }) => holder);
  const successors = new Map([[merged.id, survivor.id]]);
  await unitOfWork.open(referrerIds);
  for (const draft of unitOfWork.openDrafts)
    if (draft !== merged) draft.set(redirectReferences(draft, successors));
  survivor.set(redirectReferences(survivor, new Map([[survivor.id, survivor.id]])));
  // Records that were merged into this one now name the survivor, so that an old id always resolves in one step.
  const earlier = await mergedInto(unitOfWork.db, [merged.id]);
  for (const draft of await unitOfWork.open(earlier.map(({ holder }) => holder)))
    draft.set({ mergedIntoId: survivor.id });
}

async function mergeOne(
  unitOfWork: UnitOfWork,
  merged: Draft,
  survivor: Draft,
  takeFields: string[] = [],
): Promise<void> {
  await mergeFields(unitOfWork, survivor, merged, takeFields);
  await supersede(unitOfWork, merged, survivor);
}

/** Two manifestations that are the same also have the same expression and work, so a parent that is left empty is merged too. */
async function mergeEmptiedParent(unitOfWork: UnitOfWork, merged: Draft, survivor: Draft): Promise<void> {
  const [from, into] = await unitOfWork.open(idsOf([merged, survivor].flatMap(parentsOf)));
  if (!from || !into || from.stored.isPublic !== into.stored.isPublic) return;
  const children = await childrenOf(unitOfWork.db, [from.id]);
  if (children.some(({ holder, deleted, kind }) => !deleted && kind !== 'File' && holder !== merged.id))
    return;
  await mergeEmptiedParent(unitOfWork, from, into);
  await mergeOne(unitOfWork, from, into);
}

/** Opens the record that is to remain, by `open`, and refuses if the two cannot be merged. It changes nothing. */
export async function openSurvivor(
  open: (ids: string[]) => Promise<Draft[]>,
  merged: Draft,
  intoId: string,
): Promise<Draft> {
  const [named] = await open([intoId]);
  const [found] = named?.state.mergedIntoId ? await open([named.state.mergedIntoId]) : [named];
  const survivor = requireKind(found, [merged.kind], ['intoId']);
  requireLive({ kind: survivor.kind, deleted: survivor.state.deleted }, ['intoId']);
  if (survivor.id === merged.id) throw invalid('intoId', 'A record cannot be merged into itself.');
  if (survivor.stored.isPublic !== merged.stored.isPublic) {
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['intoId'],
      'A hidden record and a public one cannot be merged. Show or hide one of them first.',
    );
  }
  return survivor;
}

/** Resolves to the survivor, which takes the values of `takeFields` from the merged record. */
export async function mergeRecord(
  unitOfWork: UnitOfWork,
  merged: Draft,
  intoId: string,
  takeFields: string[],
): Promise<Draft> {
  const survivor = await openSurvivor((ids) => unitOfWork.open(ids), merged, intoId);
  requireTakeable(survivor, takeFields);
  await mergeEmptiedParent(unitOfWork, merged, survivor);
  await mergeOne(unitOfWork, merged, survivor, takeFields);
  await unitOfWork.flush().catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    const message =
      error.field[0] === 'variantOfId'
        ? 'This would part a variant from its text. Merge the two works first.'
        : `The merged record would break a rule. ${error.message}`;
    throw new Refusal(RefusalCode.CONFLICT, ['intoId'], message);
  });
  return survivor;
}
