import type { FileHandle } from 'node:fs/promises';
import { BLOCK, ENDING, headerOf, padded } from './header';

/** A header is written after its body, so neither size nor name need be known first, and an entry can be given up. */
export class TarWriter {
  private start = 0;
  private size = 0;

  constructor(
    private readonly file: FileHandle,
    private readonly time: Date,
  ) {}

  async append(chunk: Buffer): Promise<void> {
    await this.put(chunk, this.start + BLOCK + this.size);
    this.size += chunk.length;
  }

  /** Makes an entry of what was appended. */
  async keep(path: string): Promise<void> {
    const { start, size } = this;
    await this.append(Buffer.alloc(padded(size) - size));
    await this.put(headerOf(path, size, this.time), start);
    [this.start, this.size] = [start + BLOCK + padded(size), 0];
  }

  discard(): void {
    this.size = 0;
  }

  async end(): Promise<void> {
    await this.put(Buffer.alloc(ENDING), this.start);
    await this.file.truncate(this.start + ENDING);
  }

  /** A disk that fills up takes part of a write, and reports only the next. */
  private async put(bytes: Buffer, position: number): Promise<void> {
    for (let done = 0; done < bytes.length;)
      done += (await this.file.write(bytes, done, bytes.length - done, position + done)).bytesWritten;
  }
}
