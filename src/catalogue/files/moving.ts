import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import { claimBlobs, type Location, releaseBlobs } from './pending-blobs';
import type { StorageFolder } from './placement';
import { markOutdated } from './derivatives';

/** Points a file at another copy of its bytes. The next clean-up removes the old copy, unless that is indexed in place. */
export async function relocate(
  unitOfWork: UnitOfWork,
  file: Draft<'File'>,
  { storeId, folderId, storageKey }: StorageFolder & Location,
): Promise<void> {
  await claimBlobs(unitOfWork.db, [{ storeId, storageKey }]);
  await releaseBlobs(unitOfWork.db, [file.state]);
  await unitOfWork.db.rows('DELETE FROM file_check WHERE id = $1', [file.id]);
  // The derivatives follow it to its new store, and a repaired file gets sound ones.
  await markOutdated(unitOfWork.db, [file.id]);
  file.derive({ storeId, folderId, storageKey });
}

/** Points a damaged file at an intact copy. It keeps its folder if the copy is in the same store. */
export function repairFile(
  unitOfWork: UnitOfWork,
  file: Draft<'File'>,
  copy: StorageFolder & Location,
): Promise<void> {
  const { storeId, folderId } = file.state;
  return relocate(unitOfWork, file, copy.storeId === storeId ? { ...copy, folderId } : copy);
}
