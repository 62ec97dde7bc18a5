// Waiting until the disk has what was written.
import { closeSync, fsync, openSync } from 'node:fs';
import { promisify } from 'node:util';

// Well under the 256 open files that macOS allows a process.
const MOST_OPEN = 100;

const flush = promisify(fsync);
const flushAndClose = (descriptor: number): Promise<void> =>
  flush(descriptor).finally(() => closeSync(descriptor));

export interface Flusher {
  /** Takes over an open file, and closes it. */
  file(descriptor: number): Promise<void>;
  directory(path: string): Promise<void>;
}

export const AT_ONCE: Flusher = {
  file: flushAndClose,
  directory: (path) => flushAndClose(openSync(path, 'r')),
};

/** Flushes many files together, since one that is being flushed holds up the making of the next. Nothing is safe before `finish`. */
export class BatchFlusher implements Flusher {
  private readonly open: number[] = [];
  private readonly directories = new Set<string>();
  private readonly failures: unknown[] = [];
  private underWay: Promise<unknown> = Promise.resolve();

  async file(descriptor: number): Promise<void> {
    if (this.open.push(descriptor) >= MOST_OPEN) this.flushOpen();
    await this.underWay;
  }

  directory(path: string): Promise<void> {
    this.directories.add(path);
    return Promise.resolve();
  }

  /** Rejects if any file or directory failed, whichever it was. */
  async finish(): Promise<void> {
    try {
      for (const path of this.directories) await this.file(openSync(path, 'r'));
    } finally {
      this.flushOpen();
      await this.underWay;
    }
    if (this.failures.length > 0) throw this.failures[0];
  }

  private flushOpen(): void {
    const flushes = this.open
      .splice(0)
      .map((descriptor) =>
        flushAndClose(descriptor).catch((error: unknown) => void this.failures.push(error)),
      );
    this.underWay = Promise.all([this.underWay, ...flushes]);
  }
}
