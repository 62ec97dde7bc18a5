import { chmodSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { access, mkdir, open, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import type { ByteRange, FileStore } from './file-store';
import { IMMEDIATE_FLUSHER } from './flushing';

/** A file store in a directory on this machine. A key is a path below the directory. */
export class DirectoryStore implements FileStore {
  constructor(
    private readonly root: string,
    /** False for a directory that is indexed in place: Pressmark only reads its files. */
    private readonly writable: boolean,
  ) {}

  locate(key: string): string {
    return path.join(this.root, key);
  }

  localPath(key: string): string {
    return this.locate(key);
  }

  /** A staged file is on the same disk as the store, so that `commitStaged` only has to rename it. */
  private stagedPathFor(key: string): string {
    if (!this.writable) throw new Error(`${this.root} is indexed in place, and is never written`);
    return path.join(this.root, 'incoming', path.basename(key));
  }

  async stagingPath(key: string): Promise<string> {
    const stagedPathFor = this.stagedPathFor(key);
    if (existsSync(path.dirname(stagedPathFor))) return stagedPathFor;
    // Not recursive: a missing root means that a disk is not mounted, and files must not be written under its
    // mount point.
    await mkdir(path.dirname(stagedPathFor)).catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    });
    return stagedPathFor;
  }

  async keepStaged(key: string, flusher = IMMEDIATE_FLUSHER): Promise<void> {
    const [stagedPathFor, target] = [this.stagedPathFor(key), this.locate(key)];
    mkdirSync(path.dirname(target), { recursive: true });
    chmodSync(stagedPathFor, 0o440);
    renameSync(stagedPathFor, target);
    // The root is synced too, since another writer may have created the subdirectory and not synced it yet.
    for (const directory of [path.dirname(target), this.root]) await flusher.directory(directory);
  }

  async read(key: string, range?: ByteRange): Promise<{ bytes: Readable; size: number }> {
    const handle = await open(this.locate(key));
    const { size } = await handle.stat();
    return { bytes: handle.createReadStream(range), size };
  }

  async remove(key: string): Promise<void> {
    if (!this.writable) return;
    // Throws if the disk is not mounted. Otherwise `rm` would find nothing, and the file would count as
    // deleted.
    await access(this.root);
    await rm(this.stagedPathFor(key), { force: true });
    await rm(this.locate(key), { force: true });
  }
}
