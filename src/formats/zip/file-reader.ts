import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { Readable } from 'node:stream';
import { RandomAccessReader } from 'yauzl';

const CHUNK_BYTES = 2 ** 18;

/** Gives yauzl the bytes of a file. Its own reader takes six turns through the thread pool for each entry, however small. */
export class FileReader extends RandomAccessReader {
  readonly size: number;
  private readonly descriptor: number;

  constructor(path: string) {
    super();
    this.descriptor = openSync(path, 'r');
    this.size = fstatSync(this.descriptor).size;
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    callback: (error: Error | null, bytesRead?: number) => void,
  ): void {
    try {
      // A damaged ZIP may give any position.
      const count = position < this.size ? readSync(this.descriptor, buffer, offset, length, position) : 0;
      setImmediate(callback, null, count);
    } catch (error) {
      setImmediate(callback, error as Error);
    }
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.chunks(start, end), { objectMode: false });
  }

  release(): void {
    closeSync(this.descriptor);
  }

  private *chunks(start: number, end: number): Generator<Buffer> {
    for (let position = start; position < end; position += CHUNK_BYTES) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - position));
      yield chunk.subarray(0, readSync(this.descriptor, chunk, 0, chunk.length, position));
    }
  }
}
