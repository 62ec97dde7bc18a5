import type { Database } from '../../database/database';
import { UserRole } from '../../values/user-roles';
import { requireRole, type Viewer } from '../access/viewer';
import { write } from '../write';
import { checkedName, requireWholeUpload, type UploadRequest } from './upload-file';
import { claimBlobs, BlobUpload } from '../files/pending-blobs';
import { storageFoldersFor } from '../files/placement';
import { attachCover, COVER_OWNER_KINDS, receivePicture } from '../files/covers';

/** Sending a picture that the record has among its covers changes nothing. */
export async function uploadCover(
  database: Database,
  viewer: Viewer,
  request: UploadRequest & { sourceUrl?: string },
  bytes: AsyncIterable<Buffer>,
): Promise<{ fileId: string; isNew: boolean }> {
  requireRole(viewer, UserRole.EDITOR);
  const name = checkedName(request.name);
  const folder = await write(database, { viewer, dryRun: true }, async (unitOfWork) => {
    const { id } = await unitOfWork.edit(request, COVER_OWNER_KINDS);
    return (await storageFoldersFor(unitOfWork.db, [id])).get(id);
  });
  if (!folder) throw new Error('There is no default folder');
  return BlobUpload.run(database, async (upload) => {
    const picture = await receivePicture(upload, folder, name, bytes);
    requireWholeUpload(picture, request.sha256);
    return write(database, { viewer }, async (unitOfWork) => {
      const owner = await unitOfWork.edit(request, COVER_OWNER_KINDS);
      const held = await unitOfWork.openAll(
        'File',
        owner.state.covers.map(({ fileId }) => fileId ?? ''),
      );
      const same = held.find(({ state }) => state.sha256 === picture.sha256 && !state.deleted);
      if (same) return { fileId: same.id, isNew: false };
      await claimBlobs(unitOfWork.db, [picture]);
      return { fileId: attachCover(unitOfWork, owner, picture, request.sourceUrl), isNew: true };
    });
  });
}
