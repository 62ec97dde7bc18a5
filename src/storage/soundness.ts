import { errorCode } from '../values/errors';
import { type Checksum, checksumOf } from './checksums';
import { type FileStore, StoreFault } from './file-store';

export const isAbsence = (error: unknown): boolean =>
  error instanceof StoreFault ? error.isAbsence : ['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '');

/** Whether the store gives back these very bytes now. */
export async function isSound(
  store: FileStore,
  { storageKey, sha256 }: Checksum & { storageKey: string },
): Promise<boolean> {
  try {
    return (await checksumOf((await store.read(storageKey)).bytes)).sha256 === sha256;
  } catch {
    return false;
  }
}
