import type { FileHandle } from 'node:fs/promises';
import { PlainError } from '../../values/errors';
import { BLOCK, ENDING, padded, readHeader } from './header';

export interface TarEntry {
  path: string;
  size: number;
  /** May be read at any time, and more than once. */
  bytes: () => AsyncGenerator<Buffer>;
}

/** Its message is a clause. */
export class DamagedArchive extends PlainError {}

const CHUNK_BYTES = 2 ** 18;

async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(length);
  for (let done = 0; done < length;) {
    const { bytesRead } = await file.read(bytes, done, length - done, position + done);
    if (bytesRead === 0) throw new DamagedArchive('it is cut short');
    done += bytesRead;
  }
  return bytes;
}

export async function* bytesIn(file: FileHandle, start: number, size: number): AsyncGenerator<Buffer> {
  for (let done = 0; done < size; done += CHUNK_BYTES)
    yield await readAt(file, start + done, Math.min(CHUNK_BYTES, size - done));
}

/** Steps from header to header, and throws unless the archive is closed as it should be. */
export async function* entriesIn(file: FileHandle): AsyncGenerator<TarEntry> {
  for (let position = 0; ;) {
    const header = readHeader(await readAt(file, position, BLOCK));
    if (!header) {
      if ((await readAt(file, position, ENDING)).every((byte) => byte === 0)) return;
      throw new DamagedArchive(`it is damaged at byte ${position.toLocaleString('en')}`);
    }
    const start = position + BLOCK;
    yield { ...header, bytes: () => bytesIn(file, start, header.size) };
    position = start + padded(header.size);
  }
}
