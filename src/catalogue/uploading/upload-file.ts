import type { Database } from '../../database/database';
import type { Checksum } from '../../storage/checksums';
import { inspect } from '../../storage/inspection';
import { isSound } from '../../storage/soundness';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { MAX_FILE_NAME_LENGTH } from '../../values/file-names';
import { UserRole } from '../../values/user-roles';
import { requireRole, type Viewer } from '../access/viewer';
import { extensionFault, typesOf } from '../archive/item-rules';
import { write } from '../write';
import type { EditTarget } from '../writing/unit-of-work';
import { claimBlobs, BlobUpload } from '../files/pending-blobs';
import { repairFile } from '../files/moving';
import { storageFoldersFor } from '../files/placement';
import { openStores } from '../files/stores';
import { attachFile } from '../files/attach-file';

export interface UploadRequest extends EditTarget {
  name: string;
  openAccess: boolean;
  /** The checksum that the sender expects. The upload is refused if the bytes have another. */
  sha256?: string;
}

export function checkedName(typed: string): string {
  const name = typed.normalize('NFC').trim();
  if (name && name.length <= MAX_FILE_NAME_LENGTH && !/\p{Cc}/u.test(name)) return name;
  throw invalid(
    'name',
    `Give the file's name as ?name=, in at most ${MAX_FILE_NAME_LENGTH} characters and without control characters.`,
  );
}

export class WrongChecksum extends Refusal {
  constructor(found: string) {
    super(RefusalCode.INVALID, ['sha256'], `What arrived has the checksum ${found}.`);
  }
}

/** `expected` is the checksum that the sender gave, if any. */
export function requireWholeUpload({ size, sha256 }: Checksum, expected = sha256): void {
  if (size === 0) throw invalid([], 'The file is empty. Send its bytes as the body of the request.');
  if (expected.toLowerCase() !== sha256) throw new WrongChecksum(sha256);
}

/** Stores bytes as an item's file. Sending the same bytes under the same name again changes nothing. */
export async function uploadItemFile(
  database: Database,
  viewer: Viewer,
  request: UploadRequest,
  bytes: AsyncIterable<Buffer>,
): Promise<{ fileId: string; isNew: boolean }> {
  requireRole(viewer, request.openAccess ? UserRole.EDITOR : UserRole.CONTRIBUTOR);
  const name = checkedName(request.name);
  // A dry run makes every check that it can before the bytes are sent, which may take hours. No lock is held meanwhile.
  const { folder, stored } = await write(database, { viewer, dryRun: true }, async (unitOfWork) => {
    const item = await unitOfWork.edit(request, ['Item']);
    const fault = extensionFault((await typesOf(unitOfWork.db, [item])).get(item.state.typeId), name);
    if (fault) throw invalid('name', fault);
    const [file] = await unitOfWork.openAll('File', [item.state.fileId ?? '']);
    return { folder: (await storageFoldersFor(unitOfWork.db, [item.id])).get(item.id), stored: file?.state };
  });
  if (!folder) throw new Error('There is no default folder');

  return BlobUpload.run(database, async (upload) => {
    const received = await upload.receive(folder.storeId, name, bytes, (path, checksum) => {
      requireWholeUpload(checksum, request.sha256);
      return inspect(path);
    });
    // If the stored bytes are damaged, sending them again is the way to repair them.
    const isDamaged =
      stored?.sha256 === received.sha256 &&
      !(await isSound((await openStores(database))(stored.storeId), stored));
    return write(database, { viewer }, async (unitOfWork) => {
      const item = await unitOfWork.edit(request, ['Item']);
      const [current] = await unitOfWork.openAll('File', [item.state.fileId ?? '']);
      if (
        current?.state.sha256 === received.sha256 &&
        current.state.name === name &&
        !current.state.deleted
      ) {
        if (request.openAccess) current.set({ openAccess: true });
        if (isDamaged) await repairFile(unitOfWork, current, { ...folder, ...received });
        return { fileId: current.id, isNew: false };
      }
      await claimBlobs(unitOfWork.db, [received]);
      return {
        fileId: attachFile(unitOfWork, item, {
          ...folder,
          ...received,
          name,
          openAccess: request.openAccess,
        }),
        isNew: true,
      };
    });
  });
}
