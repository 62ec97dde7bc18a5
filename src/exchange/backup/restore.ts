import type { Database, Sql } from '../../database/database';
import { Lock } from '../../database/locks';
import { openDatabase } from '../../database/open';
import type { DatabaseSettings } from '../../database/settings';
import { StoreType } from '../../entities/files/store';
import { DamagedArchive } from '../../formats/tar/reader';
import { causeOf, isOfDisk, PlainError } from '../../values/errors';
import { counted } from '../../values/text';
import { Arrivals } from './arrivals';
import { BagReader } from './bag-reader';
import { checkEntries, readContents } from './checking';
import { checkDestinations, movedStores } from './destinations';
import { type Contents, fileIn, filesIn } from './layout';
import { loadTables } from './load-tables';
import { fixSettings, nameList } from './tables';

interface RestoreOptions {
  /** Each is `OLD=NEW`, for a store that is elsewhere now. */
  moves?: string[];
  /** `share` runs from 0 to 1. */
  onProgress?: (share: number, stage: string) => void;
}

interface Restored {
  contents: Contents;
  files: number;
  warnings: string[];
}

/** Every edit and import leaves a changeset, and all else is done by a user. */
async function requireEmpty(sql: Sql): Promise<void> {
  const found = await sql.rows('SELECT FROM changeset UNION ALL SELECT FROM user_account LIMIT 1');
  if (found.length > 0)
    throw new PlainError(
      'This catalogue is not empty: it has records or users. Restore into a new PRESSMARK_DATA_DIR, or a new database in DATABASE_URL.',
    );
}

function replaceTables(
  database: Database,
  bag: BagReader,
  contents: Contents,
  arrivals: Arrivals,
): Promise<void> {
  return database.transaction(async (sql, runner) => {
    const tables = nameList([...database.tableNames, 'migration']);
    await fixSettings(sql, 'transaction');
    await sql.rows(`SELECT pg_advisory_xact_lock(${Lock.migrations}); LOCK TABLE ${tables}`);
    // A server may be running, and someone may have written since the first look.
    await requireEmpty(sql);
    await arrivals.claim(sql);
    await sql.rows(`DROP TABLE ${tables}`);
    await loadTables(sql, runner, bag, contents);
    // They were the original's to remove, and it may since have given them to a file.
    await sql.rows('DELETE FROM loose_bytes');
    await sql.rows(
      `UPDATE store SET path = given.path FROM json_to_recordset($1) given (id uuid, path text)
       WHERE store.id = given.id AND store.path <> given.path`,
      [JSON.stringify(contents.stores)],
    );
    await sql.rows(`ANALYZE ${tables}`);
  });
}

/** The files go first, so the catalogue appears whole in one commit. Resolves to their number, and how many are sound. */
function fill(
  database: Database,
  bag: BagReader,
  contents: Contents,
  { onProgress }: RestoreOptions,
): Promise<{ files: number; sound: number }> {
  return Arrivals.run(database, async (arrivals) => {
    const counts = { files: 0, sound: 0 };
    for await (const entry of bag.entries()) {
      const file = fileIn(entry.name);
      const store = contents.stores.find(({ id }) => id === file?.storeId);
      if (!file || !store) continue;
      onProgress?.(0.3 + (0.5 * counts.files++) / filesIn(contents, StoreType.MANAGED), 'Files');
      await arrivals.put(entry, file, store);
      if (!file.isAltered) counts.sound++;
    }
    onProgress?.(0.8, 'Tables');
    await replaceTables(database, bag, contents, arrivals);
    return counts;
  });
}

async function withEmptyCatalogue<T>(
  settings: DatabaseSettings,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  const database = await openDatabase(settings);
  try {
    return await database.withRunner(async (runner) => {
      // Restores queue behind each other. The lock goes when the database is closed.
      await runner.query(
        `SET statement_timeout = 0; SET idle_session_timeout = 0; SELECT pg_advisory_lock(${Lock.restores})`,
      );
      await requireEmpty(database);
      return work(database);
    });
  } finally {
    await database.close();
  }
}

async function restoreFrom(
  bag: BagReader,
  settings: DatabaseSettings,
  options: RestoreOptions,
): Promise<Restored> {
  const saved = await readContents(bag);
  const contents = { ...saved, stores: movedStores(saved.stores, options.moves ?? []) };
  await checkEntries(bag, contents, (share) => options.onProgress?.(0.3 * share, 'Checking'));
  const warnings = await checkDestinations(contents.stores);
  const { files, sound } = await withEmptyCatalogue(settings, (database) =>
    fill(database, bag, contents, options),
  );
  const unsound = filesIn(contents, StoreType.MANAGED) - sound;
  if (unsound > 0)
    warnings.push(
      `The backup was made with ${counted(unsound, 'file')} missing or altered. Run pressmark verify.`,
    );
  return { contents, files, warnings };
}

/** Fills an empty catalogue, wholly or not at all. The database is not opened until all the backup is found sound. */
export async function restore(
  settings: DatabaseSettings,
  file: string,
  options: RestoreOptions = {},
): Promise<Restored> {
  try {
    const bag = await BagReader.open(file);
    return await restoreFrom(bag, settings, options).finally(() => bag.close());
  } catch (error) {
    if (!(error instanceof DamagedArchive) && !isOfDisk(error)) throw error;
    throw new PlainError(`Cannot restore ${file}: ${causeOf(error)}. Nothing was restored.`);
  }
}
