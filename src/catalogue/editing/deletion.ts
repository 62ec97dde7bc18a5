// Soft deletion. `deleted` is a field like any other, so the history shows a deletion, and restoring.ts can take it
// back.
import { raw, sql } from '../../database/sql';
import { Visibility } from '../../entities/records/record-values';
import { inBatches } from '../../values/batches';
import { Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { counted } from '../../values/text';
import { type Reference, referencesIn, withoutReferences } from '../relations/references';
import { CHAIN_EDGES } from '../relations/edges';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import { lockChildren } from '../writing/visibility';
import { childrenOf, dependantsOf, type Referrer } from './referrers';

export const parentsOf = ({ kind, state }: Draft): Reference[] =>
  referencesIn(kind, state).filter(({ link }) => link.chain);

interface Subtree {
  /** The roots and every record that has no parent outside the subtree, parents first, each with whether it is public. */
  members: Map<string, boolean>;
  /** The items that have a parent outside too, such as a copy of a manifestation that is also in a collection. */
  sharedItemIds: string[];
}

/** Finds and locks what is under the roots. Each level is locked before the next is read, so that nothing is added under it meanwhile. */
export async function lockSubtree(
  { db, batchSize }: UnitOfWork,
  roots: Draft[],
  { withDeleted }: { withDeleted: boolean },
): Promise<Subtree> {
  const members = new Map(roots.map(({ id, stored }) => [id, stored.isPublic]));
  const shared = new Set<string>();
  for (let level = idsOf(roots); level.length > 0;) {
    const childIds = await lockChildren(db, level);
    level = [];
    for await (const ids of inBatches(childIds, batchSize)) {
      const children = await db.rows<{
        id: string;
        isItem: boolean;
        isPublic: boolean;
        parentIds: string[];
      }>(sql`
        SELECT id, kind = 'Item' AS "isItem", is_public AS "isPublic",
          ARRAY(SELECT target FROM ${raw(CHAIN_EDGES)} edge WHERE holder = r.id) AS "parentIds"
        FROM record r WHERE id = ANY (${ids}::uuid[]) AND (${withDeleted} OR deleted_at IS NULL)`);
      for (const { id, isItem, isPublic, parentIds } of children) {
        const parentsInside = parentIds.filter((parentId) => members.has(parentId));
        // A child has no parent inside if it was moved away while this waited for its lock.
        if (members.has(id) || parentsInside.length === 0) continue;
        if (isItem && parentsInside.length < parentIds.length) shared.add(id);
        else {
          members.set(id, isPublic);
          level.push(id);
        }
      }
    }
  }
  return { members, sharedItemIds: [...shared].filter((id) => !members.has(id)) };
}

/** Refuses to remove a subtree that a record outside it depends on. */
export function refuseIfNeeded(dependants: Referrer[], members: Subtree['members']): void {
  const first = dependants.find(({ holder }) => !members.has(holder));
  if (!first) return;
  const message =
    first.kind === 'File'
      ? 'There are still files in it. Move them first.'
      : 'It is the default folder of its store. Choose another first.';
  throw new Refusal(RefusalCode.CONFLICT, ['id'], message);
}

function detachItem(item: Draft, members: Subtree['members']): void {
  const lost = parentsOf(item).filter(({ id }) => members.has(id));
  item.set(withoutReferences(item.state, lost));
  // An item that was hidden by its parent must not become public by losing that parent.
  if (lost.some(({ id }) => members.get(id) === false)) item.set({ visibility: Visibility.HIDDEN });
}

/** Deletes records with all that is under them, and resolves to the ids of both. */
export async function deleteSubtrees(unitOfWork: UnitOfWork, roots: Draft[]): Promise<string[]> {
  if (roots.length === 0) return [];
  const { members, sharedItemIds } = await lockSubtree(unitOfWork, roots, { withDeleted: false });
  refuseIfNeeded(
    (await dependantsOf(unitOfWork.db, [...members.keys()])).filter(({ deleted }) => !deleted),
    members,
  );
  await unitOfWork.changeInBatches([...sharedItemIds, ...members.keys()], (drafts) => {
    for (const draft of drafts) {
      if (members.has(draft.id)) draft.set({ deleted: true });
      else detachItem(draft, members);
    }
  });
  return [...members.keys()];
}

/** Deletes a record. Its files are always deleted with it, and other children only if `withDescendants` is set. */
export async function deleteRecord(
  unitOfWork: UnitOfWork,
  record: Draft,
  withDescendants: boolean,
): Promise<void> {
  const children = withDescendants
    ? []
    : (await childrenOf(unitOfWork.db, [record.id])).filter(
        ({ deleted, kind }) => !deleted && kind !== 'File',
      );
  if (children.length > 0) {
    const message = `It still has ${counted(children.length, 'record')} directly under it. Move them, or delete it with withDescendants.`;
    throw new Refusal(RefusalCode.CONFLICT, ['id'], message);
  }
  await deleteSubtrees(unitOfWork, [record]);
}
