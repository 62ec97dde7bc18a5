import { rm } from 'node:fs/promises';
import { StoreFailure } from '../../catalogue/files/loose-bytes';
import { builtInDirectory, storeAt } from '../../catalogue/files/stores';
import { sweepLooseBytes } from '../../catalogue/files/sweeping';
import type { Database, Sql } from '../../database/database';
import { checksumOf, saveWithChecksum } from '../../storage/checksums';
import { type FileStore, StoreFault } from '../../storage/file-store';
import { isAbsence } from '../../storage/soundness';
import { causeOf, isOfDisk, PlainError } from '../../values/errors';
import { type BagEntry, requireChecksum } from './bag-reader';
import type { StoreContents, StoredFile } from './layout';

const OF_A_RESTORE = 'store_path IS NOT NULL';

async function sweepArrivals(database: Database): Promise<void> {
  await database.rows(`UPDATE loose_bytes SET writer = NULL WHERE ${OF_A_RESTORE}`);
  await sweepLooseBytes(database);
}

async function checksumAt(store: FileStore, key: string): Promise<string | undefined> {
  try {
    return (await checksumOf((await store.read(key)).bytes)).sha256;
  } catch (error) {
    if (isAbsence(error)) return undefined;
    throw error;
  }
}

/** The files that a restore adds to stores. They are loose bytes until it commits, so a sweep undoes one that dies. */
export class Arrivals {
  private noted = 0;

  private constructor(
    private readonly database: Database,
    private readonly writer: number,
  ) {}

  /** Only one may run at a time. What it has added is removed if `work` fails. */
  static async run<T>(database: Database, work: (arrivals: Arrivals) => Promise<T>): Promise<T> {
    // What an earlier one left would look present, and might then be swept away.
    await sweepArrivals(database);
    await database.rows(`DELETE FROM loose_bytes WHERE ${OF_A_RESTORE}`);
    try {
      return await work(new Arrivals(database, await database.presence.announce()));
    } catch (error) {
      // If this fails too, a later sweep does it.
      await sweepArrivals(database).catch(() => undefined);
      throw error;
    }
  }

  /** A store may have outlived its database. What is there already is never noted, so no sweep can take it. */
  async put(
    entry: BagEntry,
    { storeId, storageKey, isAltered }: StoredFile,
    { path }: StoreContents,
  ): Promise<void> {
    const store = storeAt(this.database, path);
    const explained = (error: unknown): never => {
      if (!isOfDisk(error) && !(error instanceof StoreFault)) throw error;
      throw new StoreFailure(
        `Cannot write ${store.locate(storageKey)}: ${causeOf(error)}. Nothing was restored.`,
      );
    };
    const present = await checksumAt(store, storageKey).catch(explained);
    if (present === entry.sha256 || (present && isAltered)) return;
    if (!present) {
      await this.database.rows(
        'INSERT INTO loose_bytes (store_id, storage_key, store_path, writer) VALUES ($1, $2, $3, $4)',
        [storeId, storageKey, path ?? builtInDirectory(this.database), this.writer],
      );
      this.noted++;
    }
    const staged = await store.stagingPath(storageKey).catch(explained);
    try {
      await rm(staged, { force: true });
      requireChecksum(entry, await saveWithChecksum(entry.bytes(), staged));
      await store.keepStaged(storageKey);
    } catch (error) {
      await rm(staged, { force: true }).catch(() => undefined);
      explained(error);
    }
  }

  /** Call in the transaction that replaces the tables. */
  async claim(sql: Sql): Promise<void> {
    const [{ count }] = (await sql.rows('SELECT count(*) FROM loose_bytes WHERE writer = $1', [
      this.writer,
    ])) as [{ count: number }];
    if (count < this.noted)
      throw new PlainError('The connection to the database was lost on the way. Nothing was restored.');
  }
}
