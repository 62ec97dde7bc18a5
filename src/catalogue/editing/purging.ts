// Hard deletion: removes a soft-deleted record, its descendants and their history from the database.
import { sql } from '../../database/sql';
import { Visibility } from '../../entities/records/record-values';
import { Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { UserRole } from '../../values/user-roles';
import { requireRole } from '../access/viewer';
import { type Location, releaseBlobs } from '../files/pending-blobs';
import { referencesIn, withoutReferences } from '../relations/references';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import { parentsOf, refuseIfNeeded, lockSubtree } from './deletion';
import { dependantsOf, referrersOf, mergedInto } from './referrers';
import { releaseDerivatives } from '../files/derivatives';

/**
 * A merged record is erased with its survivor, not with the parent that it once had. So one whose survivor stays is
 * taken out of `members` and moved to the survivor's parent, and one whose survivor is erased is added.
 */
async function adjustForMerges(
  unitOfWork: UnitOfWork,
  root: Draft,
  members: Map<string, boolean>,
): Promise<void> {
  const mergedMembers = await unitOfWork.db.rows<{ id: string }>(sql`
    SELECT id FROM unnest(${[...members.keys()]}::uuid[]) WITH ORDINALITY member (id, ordinal) JOIN record USING (id)
    WHERE merged_into_id IS NOT NULL AND id <> ${root.id} ORDER BY ordinal`);
  for (const draft of await unitOfWork.open(idsOf(mergedMembers))) {
    const [survivor] = await unitOfWork.open([draft.state.mergedIntoId ?? '']);
    if (!survivor || members.has(survivor.id)) continue;
    members.delete(draft.id);
    draft.set(Object.fromEntries(parentsOf(survivor).map(({ link, id }) => [link.property, id])));
  }
  const merged = await mergedInto(unitOfWork.db, [...members.keys()]);
  for (const { id, stored } of await unitOfWork.open(merged.map(({ holder }) => holder)))
    members.set(id, stored.isPublic);
}

/**
 * Returns how many records were erased. Call `cleanUpPendingBlobs` after the commit, to remove the bytes of their
 * files.
 */
export async function purgeRecord(unitOfWork: UnitOfWork, record: Draft): Promise<number> {
  requireRole(unitOfWork.viewer, UserRole.ADMIN);
  if (!record.state.deleted)
    throw new Refusal(RefusalCode.CONFLICT, ['id'], 'Only a deleted record can be purged. Delete it first.');
  const { members } = await lockSubtree(unitOfWork, [record], { withDeleted: true });
  await adjustForMerges(unitOfWork, record, members);
  const [{ db }, ids] = [unitOfWork, [...members.keys()]];
  refuseIfNeeded(await dependantsOf(db, ids), members);
  const blobs = await db.rows<Location>(
    sql`SELECT store_id AS "storeId", storage_key AS "storageKey" FROM file WHERE id = ANY (${ids}::uuid[])`,
  );
  await releaseBlobs(db, blobs);
  await releaseDerivatives(db, record.kind === 'Store' ? 'store_id' : 'file_id', ids);
  const referrerIds = (await referrersOf(db, ids))
    .map(({ holder }) => holder)
    .filter((id) => !members.has(id));
  const dropReferences = (drafts: Draft[]): void => {
    for (const draft of drafts) {
      const lost = referencesIn(draft.kind, draft.state).filter(({ id }) => members.has(id));
      draft.set(withoutReferences(draft.state, lost));
      if (lost.some(({ link }) => link.chain)) draft.set({ visibility: Visibility.HIDDEN });
    }
  };
  await unitOfWork
    .changeInBatches(referrerIds, dropReferences)
    .then(() => unitOfWork.erase(ids))
    .catch((error: unknown) => {
      if (!/^series_name/.test((error as { constraint?: string }).constraint ?? '')) throw error;
      throw new Refusal(
        RefusalCode.CONFLICT,
        ['id'],
        'Without this creator, one of their series would have the name of another. Rename that series first.',
      );
    });
  return members.size;
}
