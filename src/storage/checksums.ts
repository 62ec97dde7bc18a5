import { createHash } from 'node:crypto';
import { openSync, writeFileSync } from 'node:fs';
import { open, rm } from 'node:fs/promises';
import { errorCode } from '../values/errors';
import { sha256 } from '../values/text';
import { AT_ONCE, type Flusher } from './flushing';

/** A file of up to this size is read and written at once: handing each step to another thread takes longer than the step. */
export const SMALL_BYTES = 2 ** 20;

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

async function saveAtOnce(bytes: Buffer, file: string, flusher: Flusher): Promise<Checksum> {
  const descriptor = openSync(file, 'wx', 0o640);
  try {
    writeFileSync(descriptor, bytes);
  } finally {
    await flusher.file(descriptor);
  }
  return { size: bytes.length, sha256: sha256(bytes) };
}

async function saveInChunks(bytes: AsyncIterable<Buffer>, file: string): Promise<Checksum> {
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

/** Writes bytes to a new file and flushes it, one chunk in memory at a time. */
export async function saveWithChecksum(
  bytes: AsyncIterable<Buffer> | Buffer,
  file: string,
  flusher = AT_ONCE,
): Promise<Checksum> {
  try {
    return await (Buffer.isBuffer(bytes) ? saveAtOnce(bytes, file, flusher) : saveInChunks(bytes, file));
  } catch (error) {
    // On a full disk, other files and the database need the room at once.
    if (errorCode(error) !== 'EEXIST') await rm(file, { force: true }).catch(() => undefined);
    throw error;
  }
}
