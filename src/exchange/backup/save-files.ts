import { openStores } from '../../catalogue/files/stores';
import type { Database, Sql } from '../../database/database';
import type { File } from '../../entities/files/file';
import { StoreType } from '../../entities/files/store';
import { type FileStore, StoreFault } from '../../storage/file-store';
import { causeOf, PlainError } from '../../values/errors';
import { quoted } from '../../values/text';
import type { BagWriter } from './bag-writer';
import { fileEntry } from './layout';

type Managed = Pick<File, 'name' | 'sha256' | 'storeId' | 'storageKey'>;

const BATCH = 1000;

/** Tells a failure to read the store from a failure to write the backup. */
class Unreadable extends Error {}

async function* bytesOf(store: FileStore, key: string): AsyncGenerator<Buffer> {
  try {
    yield* (await store.read(key)).bytes as AsyncIterable<Buffer>;
  } catch (error) {
    // A service that is down or refuses the key would leave out every file.
    if (error instanceof StoreFault && !error.isAbsence)
      throw new PlainError(`Cannot read ${store.locate(key)}: ${causeOf(error)}. No backup was made.`);
    throw new Unreadable(causeOf(error));
  }
}

/** Resolves to what is wrong with it, if anything is. */
async function saveFile(bag: BagWriter, store: FileStore, file: Managed): Promise<string | undefined> {
  try {
    const found = await bag.add(
      (sha256) => fileEntry({ ...file, isAltered: sha256 !== file.sha256 }),
      bytesOf(store, file.storageKey),
    );
    return found === file.sha256 ? undefined : 'does not match its checksum, and is kept as it is';
  } catch (error) {
    if (error instanceof Unreadable) return `is left out: ${error.message}`;
    throw error;
  }
}

/** One lost file must not keep all the others from being saved. */
export async function saveFiles(
  database: Database,
  snapshot: Sql,
  bag: BagWriter,
  onFile: (fault: string | undefined) => void,
): Promise<void> {
  const storeOf = await openStores(database, snapshot);
  await snapshot.rows(
    `DECLARE managed NO SCROLL CURSOR FOR SELECT f.name, f.sha256, f.store_id AS "storeId", f.storage_key AS "storageKey"
     FROM file f JOIN store s ON s.id = f.store_id WHERE s.store_type = '${StoreType.MANAGED}' ORDER BY f.id`,
  );
  for (let more = true; more;) {
    const files = await snapshot.rows<Managed>(`FETCH ${BATCH} FROM managed`);
    for (const file of files) {
      const store = storeOf(file.storeId);
      const fault = await saveFile(bag, store, file);
      onFile(fault && `${quoted(file.name)}, at ${store.locate(file.storageKey)}, ${fault}.`);
    }
    more = files.length === BATCH;
  }
}
