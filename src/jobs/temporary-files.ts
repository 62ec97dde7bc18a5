// Uploads and downloads are kept for a while in the default store, so that every server and worker can read them.
import { visibleRows } from '../catalogue/access/policy';
import type { Viewer } from '../catalogue/access/viewer';
import { type Location, LOCATION_COLUMNS } from '../catalogue/files/blob-cleanup';
import { BlobUpload, claimBlobs, releaseBlobs } from '../catalogue/files/pending-blobs';
import { defaultStoreId } from '../catalogue/files/store-queries';
import { insertRows } from '../database/bulk';
import type { Database, Queryable } from '../database/database';
import { raw, sql } from '../database/sql';
import { TemporaryFile } from '../entities/jobs/temporary-file';
import type { Checksum } from '../storage/checksums';
import { isId, newId } from '../values/ids';

export const KEPT_DAYS = 7;
/** Backups and exports can be large, so only the latest few of each user are kept that long. */
export const KEPT_DOWNLOADS = 10;

export const daysFromNow = (days: number): Date => new Date(Date.now() + days * 86_400_000);

interface NewFile extends Pick<TemporaryFile, 'ownerId' | 'jobId' | 'name' | 'mediaType'> {
  bytes: AsyncIterable<Buffer>;
  /** May throw to refuse the bytes. */
  check?: (checksum: Checksum) => void;
  /** Runs in the transaction that keeps the file. */
  beforeCommit?: (db: Queryable) => Promise<void>;
}

export async function keepTemporaryFile(
  database: Database,
  { bytes, check, beforeCommit, ...described }: NewFile,
): Promise<TemporaryFile> {
  const storeId = await defaultStoreId(database);
  return BlobUpload.run(database, async (upload) => {
    const blob = await upload.receive(storeId, described.name, bytes, (_, checksum) =>
      Promise.resolve(check?.(checksum)).then(() => ({})),
    );
    const file = { id: newId(), ...described, ...blob, expiresAt: daysFromNow(KEPT_DAYS) };
    await database.transaction(async (db) => {
      await claimBlobs(db, [blob]);
      await insertRows(db, TemporaryFile, [file]);
      await beforeCommit?.(db);
    });
    return file;
  });
}

/** The file that a job made, if the viewer may fetch it. Never show its storage key to a client. */
export async function findDownload(
  db: Queryable,
  viewer: Viewer,
  jobId: string,
): Promise<TemporaryFile | undefined> {
  if (!isId(jobId)) return undefined;
  const { from, conditions } = visibleRows(viewer, TemporaryFile);
  const [file] = await db.rows<TemporaryFile>(sql`
    SELECT name, media_type AS "mediaType", size, sha256, ${raw(LOCATION_COLUMNS)}
    FROM ${raw(from)} WHERE job_id = ${jobId} AND ${raw(conditions.join(' AND '))}`);
  return file;
}

/** Call `cleanUpPendingBlobs` afterwards, which removes the bytes. */
export function releaseExpiredFiles(database: Database): Promise<void> {
  return database.transaction(async (db) => {
    const expired = await db.rows<Location>(sql`
      DELETE FROM temporary_file t
      WHERE expires_at <= now() AND NOT EXISTS (SELECT FROM job WHERE ended_at IS NULL AND t.id = ANY (upload_ids))
        OR id IN (
          SELECT id FROM (
            SELECT id, row_number() OVER (PARTITION BY owner_id ORDER BY expires_at DESC) AS place
            FROM temporary_file WHERE job_id IS NOT NULL
          ) download WHERE place > ${KEPT_DOWNLOADS})
      RETURNING ${raw(LOCATION_COLUMNS)}`);
    if (expired.length > 0) await releaseBlobs(db, expired);
  });
}
