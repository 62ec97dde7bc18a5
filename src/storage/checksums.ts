import { createHash } from 'node:crypto';
import { open, rm } from 'node:fs/promises';

export interface Checksum {
  size: number;
  sha256: string;
}

export async function checksumOf(
  bytes: AsyncIterable<Buffer> | Iterable<Buffer>,
  alsoTo?: (chunk: Buffer) => Promise<void>,
): Promise<Checksum> {
  const hash = createHash('sha256');
  let size = 0;
  for await (const chunk of bytes) {
    hash.update(chunk);
    size += chunk.length;
    await alsoTo?.(chunk);
  }
  return { size, sha256: hash.digest('hex') };
}

/** Writes bytes to a new file and flushes it, one chunk in memory at a time. */
export async function saveWithChecksum(bytes: AsyncIterable<Buffer>, file: string): Promise<Checksum> {
  const handle = await open(file, 'wx', 0o640);
  try {
    // Unlike write, writeFile goes on after a partial write, and so reports a full disk.
    const checksum = await checksumOf(bytes, (chunk) => handle.writeFile(chunk));
    await handle.sync();
    return checksum;
  } catch (error) {
    // On a full disk, other files and the database need the room at once.
    await rm(file, { force: true }).catch(() => undefined);
    throw error;
  } finally {
    await handle.close();
  }
}
