// A blob is the bytes of a file in a store. Stores have no transactions, so a blob is written before its file record is
// committed, and removed only after the record has released it. At both times it is "pending": it has a row in the table
// `loose_bytes`, so that blob-cleanup.ts can remove it if the process dies.
//
//     upload   insert the row, write the blob, then commit the file record and delete the row (`claimBlobs`)
//     purge    delete the file record and insert the row (`releaseBlobs`), then remove the blob and the row
import type { Database, Queryable } from '../../database/database';
import { type Checksum, saveWithChecksum } from '../../storage/checksums';
import { StoreFault } from '../../storage/file-store';
import { IMMEDIATE_FLUSHER, BatchFlusher } from '../../storage/flushing';
import { append } from '../../values/collections';
import { causeOf, isFileSystemError, PlainError } from '../../values/errors';
import { fileExtension } from '../../values/file-names';
import { newId } from '../../values/ids';
import { type OpenStores, openStores } from './stores';
import {
  IS_AT_LOCATIONS,
  LOCATION_COLUMNS,
  type Location,
  locationColumns,
  cleanUpPendingBlobs,
} from './blob-cleanup';

export type { Location };

const RETRY_MS = 2000;

/** The end of an id is random, so it spreads the files over 256 directories. The extension only helps someone who looks at the directory. */
function newKey(name: string): string {
  const [id, extension] = [newId(), fileExtension(name) ?? ''];
  return `${id.slice(-2)}/${id}${/^[a-z0-9]+$/.test(extension) ? `.${extension}` : ''}`;
}

export class StoreFailure extends PlainError {}

const asStoreFailure = (error: unknown): unknown =>
  isFileSystemError(error) || error instanceof StoreFault
    ? new StoreFailure(`The file cannot be stored: ${causeOf(error)}.`)
    : error;

/** The writer lost its database connection, so a clean-up took it for dead and removed its blobs. */
class ClaimTooLate extends StoreFailure {
  constructor(readonly locations: Location[]) {
    super('The connection to the database was lost while the file arrived. Send it again.');
  }
}

/**
 * Writes blobs into stores. When `run` ends, those that no file record has claimed are removed.
 *
 * @example
 * await BlobUpload.run(database, async (upload) => {
 *   const blob = await upload.receive(storeId, name, bytes, (path) => inspect(path));
 *   await write(database, { viewer }, ({ db }) => claimBlobs(db, [blob])); // and create its file record
 * });
 */
export class BlobUpload {
  private readonly started: Location[] = [];
  private readonly expected = new Map<string, Location[]>();
  private stores?: OpenStores;
  private flusher = IMMEDIATE_FLUSHER;

  private constructor(
    readonly database: Database,
    private readonly keyPrefix: string,
  ) {}

  /** `keyPrefix` is a directory of the store, with a slash at its end. */
  static async run<T>(
    database: Database,
    work: (upload: BlobUpload) => Promise<T>,
    keyPrefix = '',
  ): Promise<T> {
    const upload = new BlobUpload(database, keyPrefix);
    try {
      return await work(upload);
    } catch (error) {
      if (error instanceof ClaimTooLate) await upload.markPendingAgain(error.locations);
      throw error;
    } finally {
      await upload.clearUp();
    }
  }

  /** Marks many blobs as pending in one commit, where `receive` would need a commit for each. They need not all arrive. */
  async expect(files: { storeId: string; name: string }[]): Promise<void> {
    const locations = await this.markPending(files);
    files.forEach(({ storeId, name }, index) => append(this.expected, storeId + name, locations[index]));
  }

  private async markPending(files: { storeId: string; name: string }[]): Promise<Location[]> {
    if (files.length === 0) return [];
    const locations = files.map(({ storeId, name }) => ({
      storeId,
      storageKey: this.keyPrefix + newKey(name),
    }));
    for (const location of locations) this.started.push(location);
    await this.database.rows(
      'INSERT INTO loose_bytes (store_id, storage_key, writer) SELECT *, $3 FROM unnest($1::uuid[], $2::text[])',
      [...locationColumns(locations), await this.database.presence.announce()],
    );
    return locations;
  }

  /** `examine` gets the staged file before it is kept. It may throw to refuse it, and its result is added to this one's. */
  async receive<Findings>(
    storeId: string,
    name: string,
    bytes: AsyncIterable<Buffer> | Buffer,
    examine: (stagedPath: string, checksum: Checksum) => Promise<Findings>,
  ): Promise<Location & Checksum & Findings> {
    const location: Location =
      this.expected.get(storeId + name)?.pop() ??
      ((await this.markPending([{ storeId, name }]))[0] as Location);
    try {
      const store = (this.stores ??= await openStores(this.database))(storeId);
      const staged = await store.stagingPath(location.storageKey);
      const checksum = await saveWithChecksum(bytes, staged, this.flusher);
      const findings = await examine(staged, checksum);
      await store.keepStaged(location.storageKey, this.flusher);
      return { ...location, ...checksum, ...findings };
    } catch (error) {
      throw asStoreFailure(error);
    }
  }

  /** Flushes the blobs that `work` receives to disk together. None of them may be claimed before this resolves. */
  async flushedTogether(work: () => Promise<void>): Promise<void> {
    const batch = (this.flusher = new BatchFlusher());
    await work().finally(() => {
      this.flusher = IMMEDIATE_FLUSHER;
      return batch.finish().catch((error: unknown) => {
        throw asStoreFailure(error);
      });
    });
  }

  /** Marks blobs as pending again, since they may have reached the store after a clean-up had deleted their rows. */
  private async markPendingAgain(locations: Location[]): Promise<void> {
    const unowned = await this.database.rows<Location>(
      `SELECT * FROM unnest($1::uuid[], $2::text[]) given ("storeId", "storageKey") EXCEPT SELECT store_id, storage_key FROM file`,
      locationColumns(locations),
    );
    await releaseBlobs(this.database, unowned);
  }

  /** A clean-up leaves the blobs of a live process alone, so if the database is down, this process must try again itself. */
  private clearUp(): Promise<void> {
    return this.abandonUnclaimed().catch(() => {
      if (this.database.dataSource.isInitialized) setTimeout(() => void this.clearUp(), RETRY_MS).unref();
    });
  }

  private async abandonUnclaimed(): Promise<void> {
    if (this.started.length === 0) return;
    const unclaimed = await this.database.rows<Location>(
      `UPDATE loose_bytes SET writer = NULL WHERE ${IS_AT_LOCATIONS} AND writer IS NOT NULL RETURNING ${LOCATION_COLUMNS}`,
      locationColumns(this.started),
    );
    await cleanUpPendingBlobs(this.database, unclaimed);
  }
}

/** Call in the transaction that writes their file records. It fails if a clean-up has taken the blobs meanwhile. */
export async function claimBlobs(db: Queryable, locations: Location[]): Promise<void> {
  if (locations.length === 0) return;
  const claimed = await db.rows(
    `DELETE FROM loose_bytes WHERE ${IS_AT_LOCATIONS} AND writer IS NOT NULL RETURNING store_id`,
    locationColumns(locations),
  );
  if (claimed.length < locations.length) throw new ClaimTooLate(locations);
}

/** Call in the transaction in which file records stop using these blobs, and call `cleanUpPendingBlobs` afterwards. */
export async function releaseBlobs(db: Queryable, locations: Location[]): Promise<void> {
  await db.rows(
    'INSERT INTO loose_bytes (store_id, storage_key) SELECT * FROM unnest($1::uuid[], $2::text[]) ON CONFLICT DO NOTHING',
    locationColumns(locations),
  );
}
