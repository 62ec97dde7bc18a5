import { createHash } from 'node:crypto';
import { closeSync, fsync, openSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { promisify } from 'node:util';
import { sha256 } from '../values/text';

/** A file of up to this size is read and written at once: handing each step to another thread takes longer than the step. */
export const SMALL_BYTES = 2 ** 20;

export interface Checksum {
  size: number;
  sha256: string;
}

export async function checksumOf(
  bytes: AsyncIterable<Buffer>,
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

/** Waits until the disk has the file or directory, and closes it. */
export function flushAndClose(descriptor: number): Promise<void> {
  return promisify(fsync)(descriptor).finally(() => closeSync(descriptor));
}

async function saveAtOnce(bytes: Buffer, file: string): Promise<Checksum> {
  const descriptor = openSync(file, 'wx', 0o640);
  try {
    writeFileSync(descriptor, bytes);
  } finally {
    await flushAndClose(descriptor);
  }
  return { size: bytes.length, sha256: sha256(bytes) };
}

/** Writes bytes to a new file and flushes it, one chunk in memory at a time. */
export async function saveWithChecksum(
  bytes: AsyncIterable<Buffer> | Buffer,
  file: string,
): Promise<Checksum> {
  if (Buffer.isBuffer(bytes)) return saveAtOnce(bytes, file);
  const handle = await open(file, 'wx', 0o640);
  try {
    // Unlike write, writeFile goes on after a partial write, and so reports a full disk.
    const checksum = await checksumOf(bytes, (chunk) => handle.writeFile(chunk));
    await handle.sync();
    return checksum;
  } finally {
    await handle.close();
  }
}
