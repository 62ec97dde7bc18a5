import { stat } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { to as copyTo } from 'pg-copy-streams';
import { sweepLooseBytes } from '../../catalogue/files/sweeping';
import type { Database, Sql } from '../../database/database';
import { StoreType } from '../../entities/files/store';
import { causeOf, errorCode, isOfDisk, PlainError } from '../../values/errors';
import { RELEASE } from '../../values/release';
import { BagWriter } from './bag-writer';
import { GUIDE_TEXT } from './guide';
import { CONTENTS, type Contents, filesIn, FORMAT, GUIDE, tableEntry } from './layout';
import { saveFiles } from './save-files';
import { type Snapshot, withSnapshot } from './snapshot';
import { copyStatement, describeTables } from './tables';
import { writeWhole } from './whole-file';

interface BackupOptions {
  /** `share` runs from 0 to 1. */
  onProgress?: (share: number, stage: string) => void;
  /** Told of each file that is missing, unreadable or altered. */
  onFault?: (sentence: string) => void;
}

async function contentsOf(database: Database, snapshot: Sql): Promise<Contents> {
  const [facts] = (await snapshot.rows(
    `SELECT now() AS "madeAt", (SELECT json_agg(name ORDER BY id) FROM migration) AS migrations,
       (SELECT count(*) FROM record WHERE kind NOT IN ('Store', 'Folder')) AS records,
       (SELECT json_agg(s ORDER BY id) FROM (
         SELECT id, name, store_type AS "storeType", path, (SELECT count(*) FROM file WHERE store_id = store.id) AS files FROM store
       ) s) AS stores`,
  )) as [Pick<Contents, 'migrations' | 'records' | 'stores'> & { madeAt: Date }];
  const tables = await describeTables(snapshot, database.tableNames);
  return { format: FORMAT, release: RELEASE, ...facts, madeAt: facts.madeAt.toISOString(), tables };
}

async function fill(
  bag: BagWriter,
  database: Database,
  snapshot: Snapshot,
  { onProgress, onFault }: BackupOptions,
): Promise<Contents> {
  const contents = await contentsOf(database, snapshot);
  const steps = contents.tables.length + filesIn(contents, StoreType.MANAGED);
  let done = 0;
  await bag.add(CONTENTS, [Buffer.from(`${JSON.stringify(contents, null, 2)}\n`)]);
  await bag.add(GUIDE, [Buffer.from(GUIDE_TEXT)]);
  for (const table of contents.tables) {
    onProgress?.(done++ / steps, 'Tables');
    await pipeline(snapshot.client.query(copyTo(copyStatement(table, 'TO STDOUT'))), createGzip(), (bytes) =>
      bag.add(tableEntry(table), bytes as AsyncIterable<Buffer>),
    );
  }
  await saveFiles(database, snapshot, bag, (fault) => {
    if (fault) onFault?.(fault);
    onProgress?.(++done / steps, 'Files');
  });
  await bag.end();
  return contents;
}

async function fileFor(target: string, time: Date): Promise<string> {
  const isFolder = target.endsWith(path.sep) || (await stat(target).catch(() => undefined))?.isDirectory();
  return isFolder ? path.join(target, `pressmark-${time.toISOString().replace(/:|\.\d+/g, '')}.tar`) : target;
}

/** Writes the catalogue as it is at one moment, to a new file, or to one named by the time if `target` is a folder. */
export async function backUp(
  database: Database,
  target: string,
  options: BackupOptions = {},
): Promise<{ file: string; contents: Contents }> {
  const time = new Date();
  const file = await fileFor(target, time);
  try {
    const contents = await writeWhole(file, async (handle, scratch) => {
      const bag = await BagWriter.begin(handle, scratch, time);
      return withSnapshot(database, (snapshot) => fill(bag, database, snapshot, options));
    });
    return { file, contents };
  } catch (error) {
    if (errorCode(error) === 'ENOENT')
      throw new PlainError(`There is no folder ${path.dirname(file)}. No backup was made.`);
    throw isOfDisk(error)
      ? new PlainError(`Cannot write ${file}: ${causeOf(error)}. No backup was made.`)
      : error;
  } finally {
    // What was purged or moved meanwhile has waited for this. If it fails, a later sweep does it.
    await sweepLooseBytes(database).catch(() => undefined);
  }
}
