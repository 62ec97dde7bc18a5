import { chmodSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { access, mkdir, open, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import type { ByteRange, FileStore } from './file-store';
import { AT_ONCE } from './flushing';

export class DirectoryStore implements FileStore {
  constructor(
    private readonly root: string,
    /** A directory that is indexed in place is someone else's, and is never written. */
    private readonly writable: boolean,
  ) {}

  locate(key: string): string {
    return path.join(this.root, key);
  }

  /** On the same disk as the store, so that keeping it is a rename. */
  private staged(key: string): string {
    if (!this.writable) throw new Error(`${this.root} is indexed in place, and is never written`);
    return path.join(this.root, 'incoming', path.basename(key));
  }

  async stagingPath(key: string): Promise<string> {
    const staged = this.staged(key);
    if (existsSync(path.dirname(staged))) return staged;
    // Not recursive: if the root is missing, a disk is not mounted, and files must not land under its mount point.
    await mkdir(path.dirname(staged)).catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    });
    return staged;
  }

  async keepStaged(key: string, flusher = AT_ONCE): Promise<void> {
    const [staged, kept] = [this.staged(key), this.locate(key)];
    mkdirSync(path.dirname(kept), { recursive: true });
    chmodSync(staged, 0o440);
    renameSync(staged, kept);
    // The root too, since another writer may have made the directory and not flushed it yet.
    for (const directory of [path.dirname(kept), this.root]) await flusher.directory(directory);
  }

  async read(key: string, range?: ByteRange): Promise<{ bytes: Readable; size: number }> {
    const handle = await open(this.locate(key));
    const { size } = await handle.stat();
    return { bytes: handle.createReadStream(range), size };
  }

  async remove(key: string): Promise<void> {
    if (!this.writable) return;
    // Where the disk is not mounted, the bytes only seem to be gone.
    await access(this.root);
    await rm(this.staged(key), { force: true });
    await rm(this.locate(key), { force: true });
  }
}
