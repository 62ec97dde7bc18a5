// Bytes are written before their file is committed, and removed after it has let go. In between they are loose.
import type { Database, Sql } from '../../database/database';
import { type Checksum, saveWithChecksum } from '../../storage/checksums';
import { StoreFault } from '../../storage/file-store';
import { AT_ONCE, BatchFlusher } from '../../storage/flushing';
import { append } from '../../values/collections';
import { causeOf, isOfDisk, PlainError } from '../../values/errors';
import { fileExtension } from '../../values/file-names';
import { newId } from '../../values/ids';
import { type OpenStores, openStores } from './stores';
import { AMONG, LOCATION, type Location, locationColumns, sweepLooseBytes } from './sweeping';

export type { Location };

const RETRY_MS = 2000;

/** The end of an id is random, so it spreads the files over 256 directories. The extension is for people. */
function newKey(name: string): string {
  const [id, extension] = [newId(), fileExtension(name) ?? ''];
  return `${id.slice(-2)}/${id}${/^[a-z0-9]+$/.test(extension) ? `.${extension}` : ''}`;
}

export class StoreFailure extends PlainError {}

const asStoreFailure = (error: unknown): unknown =>
  isOfDisk(error) || error instanceof StoreFault
    ? new StoreFailure(`The file cannot be stored: ${causeOf(error)}.`)
    : error;

/** The writer lost its connection, and a sweep took it for gone. */
class ClaimTooLate extends StoreFailure {
  constructor(readonly locations: Location[]) {
    super('The connection to the database was lost while the file arrived. Send it again.');
  }
}

/** Bytes on their way into stores. Whatever no file has claimed by the end is removed. */
export class Intake {
  private readonly begun: Location[] = [];
  private readonly expected = new Map<string, Location[]>();
  private stores?: OpenStores;
  private flusher = AT_ONCE;

  private constructor(readonly database: Database) {}

  static async run<T>(database: Database, work: (intake: Intake) => Promise<T>): Promise<T> {
    const intake = new Intake(database);
    try {
      return await work(intake);
    } catch (error) {
      if (error instanceof ClaimTooLate) await intake.noteAgain(error.locations);
      throw error;
    } finally {
      await intake.clearUp();
    }
  }

  /** Notes many files in one commit, which `receive` would do for each. Any of them may fail to come. */
  async expect(files: { storeId: string; name: string }[]): Promise<void> {
    const noted = await this.note(files);
    files.forEach(({ storeId, name }, place) => append(this.expected, storeId + name, noted[place]));
  }

  private async note(files: { storeId: string; name: string }[]): Promise<Location[]> {
    if (files.length === 0) return [];
    const locations = files.map(({ storeId, name }) => ({ storeId, storageKey: newKey(name) }));
    for (const location of locations) this.begun.push(location);
    await this.database.rows(
      'INSERT INTO loose_bytes (store_id, storage_key, writer) SELECT *, $3 FROM unnest($1::uuid[], $2::text[])',
      [...locationColumns(locations), await this.database.presence.announce()],
    );
    return locations;
  }

  /** `look` may examine the bytes, or refuse them, before they are kept. */
  async receive<Seen>(
    storeId: string,
    name: string,
    bytes: AsyncIterable<Buffer> | Buffer,
    look: (stagedPath: string, checksum: Checksum) => Promise<Seen>,
  ): Promise<Location & Checksum & Seen> {
    const location: Location =
      this.expected.get(storeId + name)?.pop() ?? ((await this.note([{ storeId, name }]))[0] as Location);
    try {
      const store = (this.stores ??= await openStores(this.database))(storeId);
      const staged = await store.stagingPath(location.storageKey);
      const checksum = await saveWithChecksum(bytes, staged, this.flusher);
      const seen = await look(staged, checksum);
      await store.keepStaged(location.storageKey, this.flusher);
      return { ...location, ...checksum, ...seen };
    } catch (error) {
      throw asStoreFailure(error);
    }
  }

  /** Flushes together all that `work` receives. None of it may be claimed before this resolves. */
  async inOneGo(work: () => Promise<void>): Promise<void> {
    const batch = (this.flusher = new BatchFlusher());
    await work().finally(() => {
      this.flusher = AT_ONCE;
      return batch.finish().catch((error: unknown) => {
        throw asStoreFailure(error);
      });
    });
  }

  /** They may have been kept after a sweep had taken their rows. */
  private async noteAgain(locations: Location[]): Promise<void> {
    const unowned = await this.database.rows<Location>(
      `SELECT * FROM unnest($1::uuid[], $2::text[]) given ("storeId", "storageKey") EXCEPT SELECT store_id, storage_key FROM file`,
      locationColumns(locations),
    );
    await releaseBytes(this.database, unowned);
  }

  /** No sweep takes the bytes of a process that lives, so a server whose database is down must try again itself. */
  private clearUp(): Promise<void> {
    return this.abandonUnclaimed().catch(() => {
      if (this.database.dataSource.isInitialized) setTimeout(() => void this.clearUp(), RETRY_MS).unref();
    });
  }

  private async abandonUnclaimed(): Promise<void> {
    if (this.begun.length === 0) return;
    const unclaimed = await this.database.rows<Location>(
      `UPDATE loose_bytes SET writer = NULL WHERE ${AMONG} AND writer IS NOT NULL RETURNING ${LOCATION}`,
      locationColumns(this.begun),
    );
    await sweepLooseBytes(this.database, unclaimed);
  }
}

/** Call in the transaction that writes their files. It fails if a sweep has taken them meanwhile. */
export async function claimBytes(sql: Sql, locations: Location[]): Promise<void> {
  if (locations.length === 0) return;
  const claimed = await sql.rows(
    `DELETE FROM loose_bytes WHERE ${AMONG} AND writer IS NOT NULL RETURNING store_id`,
    locationColumns(locations),
  );
  if (claimed.length < locations.length) throw new ClaimTooLate(locations);
}

/** Call in the transaction in which their files let go of them, and sweep afterwards. */
export async function releaseBytes(sql: Sql, locations: Location[]): Promise<void> {
  await sql.rows(
    'INSERT INTO loose_bytes (store_id, storage_key) SELECT * FROM unnest($1::uuid[], $2::text[]) ON CONFLICT DO NOTHING',
    locationColumns(locations),
  );
}
