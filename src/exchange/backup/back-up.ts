import { stat } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { to as copyTo } from 'pg-copy-streams';
import { cleanUpPendingBlobs } from '../../catalogue/files/blob-cleanup';
import type { Database, Queryable } from '../../database/database';
import { tableOf } from '../../database/tables';
import { entitiesOutsideBackups } from '../../entities';
import { StoreType } from '../../entities/files/store';
import { causeOf, errorCode, isFileSystemError, PlainError } from '../../values/errors';
import { RELEASE } from '../../values/release';
import { BagWriter } from './bag-writer';
import { README_TEXT } from './readme';
import {
  CONTENTS_ENTRY,
  type BackupContents,
  countFiles,
  FORMAT_VERSION,
  README_ENTRY,
  tableEntryName,
} from './layout';
import { saveFiles } from './save-files';
import { type Snapshot, withSnapshot } from './snapshot';
import { copyStatement, describeTables } from './tables';
import { writeFileAtomically } from './atomic-file';
import { noteBackup } from './last-backup';

interface BackupOptions {
  /** `share` runs from 0 to 1. */
  onProgress?: (share: number, stage: string) => void;
  /** Called with a message for each file that is missing, unreadable or does not match its checksum. */
  onFileProblem?: (message: string) => void;
}

async function loadBackupContents(database: Database, snapshot: Queryable): Promise<BackupContents> {
  const [summary] = (await snapshot.rows(
    `SELECT now() AS "madeAt", (SELECT json_agg(name ORDER BY id) FROM migration) AS migrations,
       (SELECT count(*) FROM record WHERE kind NOT IN ('Store', 'Folder')) AS records,
       (SELECT json_agg(s ORDER BY id) FROM (
         SELECT id, name, store_type AS "storeType", path, (SELECT count(*) FROM file WHERE store_id = store.id) AS files FROM store
       ) s) AS stores`,
  )) as [Pick<BackupContents, 'migrations' | 'records' | 'stores'> & { madeAt: Date }];
  const leftOut = entitiesOutsideBackups.map((entity) => tableOf(entity).name);
  const tables = await describeTables(
    snapshot,
    database.tableNames.filter((name) => !leftOut.includes(name)),
  );
  return {
    format: FORMAT_VERSION,
    release: RELEASE,
    ...summary,
    madeAt: summary.madeAt.toISOString(),
    tables,
  };
}

async function writeBag(
  bag: BagWriter,
  database: Database,
  snapshot: Snapshot,
  { onProgress, onFileProblem: onFault }: BackupOptions,
): Promise<BackupContents> {
  const contents = await loadBackupContents(database, snapshot);
  const steps = contents.tables.length + countFiles(contents, StoreType.MANAGED);
  let done = 0;
  await bag.add(CONTENTS_ENTRY, [Buffer.from(`${JSON.stringify(contents, null, 2)}\n`)]);
  await bag.add(README_ENTRY, [Buffer.from(README_TEXT)]);
  for (const table of contents.tables) {
    onProgress?.(done++ / steps, 'Tables');
    await pipeline(snapshot.client.query(copyTo(copyStatement(table, 'TO STDOUT'))), createGzip(), (bytes) =>
      bag.add(tableEntryName(table), bytes as AsyncIterable<Buffer>),
    );
  }
  await saveFiles(database, snapshot, bag, (problem) => {
    if (problem) onFault?.(problem);
    onProgress?.(++done / steps, 'Files');
  });
  await bag.end();
  return contents;
}

async function backupFilePath(target: string, time: Date): Promise<string> {
  const isFolder = target.endsWith(path.sep) || (await stat(target).catch(() => undefined))?.isDirectory();
  return isFolder ? path.join(target, `pressmark-${time.toISOString().replace(/:|\.\d+/g, '')}.tar`) : target;
}

/**
 * Writes a backup of the catalogue, as it is at one moment, to the new file `target`. If `target` is a
 * folder, the file is created in it and named after the current time.
 */
export async function backUp(
  database: Database,
  target: string,
  options: BackupOptions = {},
): Promise<{ file: string; contents: BackupContents }> {
  const time = new Date();
  const file = await backupFilePath(target, time);
  try {
    const contents = await writeFileAtomically(file, async (handle, scratch) => {
      const bag = await BagWriter.begin(handle, scratch, time);
      return withSnapshot(database, (snapshot) => writeBag(bag, database, snapshot, options));
    });
    await noteBackup(database, time);
    return { file, contents };
  } catch (error) {
    if (errorCode(error) === 'ENOENT')
      throw new PlainError(`There is no folder ${path.dirname(file)}. No backup was made.`);
    throw isFileSystemError(error)
      ? new PlainError(`Cannot write ${file}: ${causeOf(error)}. No backup was made.`)
      : error;
  } finally {
    // Sweeps leave purged and moved files alone during a backup, so delete them now. If this fails, a later
    // sweep does.
    await cleanUpPendingBlobs(database).catch(() => undefined);
  }
}
