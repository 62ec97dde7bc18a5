// Uploads that survive a broken connection. The bytes are kept in parts in the default store, until they are all there and
// the sender says what they are for. They are then read as if they were the body of that request.
import { raw, sql, type SqlFragment } from '../database/sql';
import type { Database, Queryable } from '../database/database';
import { cleanUpPendingBlobs, LOCATION_COLUMNS, type Location } from '../catalogue/files/blob-cleanup';
import { type Viewer, requireRole } from '../catalogue/access/viewer';
import { BlobUpload, claimBlobs, releaseBlobs } from '../catalogue/files/pending-blobs';
import { defaultStoreId } from '../catalogue/files/store-queries';
import { openStores } from '../catalogue/files/stores';
import { insertRows } from '../database/bulk';
import { ResumableUpload } from '../entities/jobs/resumable-upload';
import { Refusal, RefusalCode, invalid } from '../values/errors';
import { newId, isId, idsOf } from '../values/ids';
import { UserRole } from '../values/user-roles';
import { KEPT_DAYS, daysFromNow } from './temporary-files';
import { isNotFoundError } from '../storage/soundness';

/** A request that is longer is kept in several parts, so that a crash of the server loses little of it. */
const PART_BYTES = 32 * 2 ** 20;

export type UploadState = Readonly<ResumableUpload> & { offset: number };

const gone = (): Refusal =>
  new Refusal(
    RefusalCode.NOT_FOUND,
    [],
    `You have no such upload. One that is not used expires after ${KEPT_DAYS} days.`,
  );

export async function startUpload(
  database: Database,
  viewer: Viewer,
  described: Pick<ResumableUpload, 'size' | 'metadata'>,
): Promise<UploadState> {
  requireRole(viewer, UserRole.CONTRIBUTOR);
  const upload = {
    id: newId(),
    ownerId: viewer.userId ?? '',
    ...described,
    answer: null,
    expiresAt: daysFromNow(KEPT_DAYS),
  };
  await database.transaction((db) => insertRows(db, ResumableUpload, [upload]));
  return { ...upload, offset: 0 };
}

/** An upload that has been used is found only by a repetition of the request that used it. */
export async function requireOwnUpload(
  db: Queryable,
  viewer: Viewer,
  id: string,
  repeatedRequest: string | null = null,
): Promise<UploadState> {
  requireRole(viewer, UserRole.CONTRIBUTOR);
  const [upload] = await db.rows<UploadState>(sql`
    SELECT id, owner_id AS "ownerId", size, metadata, answer, expires_at AS "expiresAt",
      (SELECT coalesce(max(start + size), 0) FROM upload_part WHERE upload_id = u.id) AS offset
    FROM resumable_upload u WHERE id = ${isId(id) ? id : null} AND owner_id = ${viewer.userId} AND expires_at > now()
      AND (answer IS NULL OR answer ->> 'request' = ${repeatedRequest})`);
  if (!upload) throw gone();
  return upload;
}

export const wrongOffset = (): Refusal =>
  new Refusal(RefusalCode.CONFLICT, [], 'The upload is at another offset. Ask for it with HEAD.');

async function keepPart(
  database: Database,
  upload: UploadState,
  bytes: AsyncIterable<Buffer>,
): Promise<UploadState> {
  const storeId = await defaultStoreId(database);
  return BlobUpload.run(database, async (blobs) => {
    const { size, storageKey } = await blobs.receive(storeId, 'upload.part', bytes, () =>
      Promise.resolve({}),
    );
    if (upload.offset + size > upload.size)
      throw invalid([], 'More bytes were sent than Upload-Length announced.');
    const expiresAt = daysFromNow(KEPT_DAYS);
    await database.transaction(async (db) => {
      const kept = await db.rows(
        sql`UPDATE resumable_upload SET expires_at = ${expiresAt} WHERE id = ${upload.id} RETURNING id`,
      );
      if (kept.length === 0) throw gone();
      const inserted = await db.rows(sql`
        INSERT INTO upload_part (upload_id, start, size, store_id, storage_key)
        VALUES (${upload.id}, ${upload.offset}, ${size}, ${storeId}, ${storageKey}) ON CONFLICT DO NOTHING RETURNING start`);
      if (inserted.length === 0) throw wrongOffset();
      await claimBlobs(db, [{ storeId, storageKey }]);
    });
    return { ...upload, offset: upload.offset + size, expiresAt };
  });
}

/** Adds bytes at the upload's offset. */
export async function appendToUpload(
  database: Database,
  upload: UploadState,
  chunks: AsyncIterator<Buffer, unknown>,
): Promise<UploadState> {
  async function* partFrom(first: Buffer): AsyncGenerator<Buffer> {
    yield first;
    for (let size = first.length; size < PART_BYTES;) {
      const next = await chunks.next();
      if (next.done) return;
      size += next.value.length;
      yield next.value;
    }
  }
  let state = upload;
  for (let next = await chunks.next(); !next.done; next = await chunks.next())
    state = await keepPart(database, state, partFrom(next.value));
  return state;
}

export async function* bytesOfUpload(
  database: Database,
  { id, size, offset }: UploadState,
): AsyncGenerator<Buffer> {
  if (offset < size)
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['resumable'],
      `Only ${offset} of the ${size} bytes of the upload have arrived.`,
    );
  const parts = await database.rows<Location>(
    sql`SELECT ${raw(LOCATION_COLUMNS)} FROM upload_part WHERE upload_id = ${id} ORDER BY start`,
  );
  if (parts.length === 0 && size > 0) throw gone();
  const storeOf = await openStores(database);
  for (const { storeId, storageKey } of parts) {
    const part = await storeOf(storeId)
      .read(storageKey)
      .catch((error: unknown) => {
        throw isNotFoundError(error) ? gone() : error;
      });
    yield* part.bytes;
  }
}

/** Call `cleanUpPendingBlobs` afterwards, which removes the bytes. With an `answer`, the uploads stay without their parts. */
async function releaseUploads(
  database: Database,
  condition: SqlFragment,
  answer?: ResumableUpload['answer'],
): Promise<void> {
  await database.transaction(async (db) => {
    // Locked first, so that no part is added after the parts have been read.
    const ids = idsOf(
      await db.rows<{ id: string }>(sql`SELECT id FROM resumable_upload WHERE ${condition} FOR UPDATE`),
    );
    if (ids.length === 0) return;
    const parts = await db.rows<Location>(
      sql`DELETE FROM upload_part WHERE upload_id = ANY (${ids}::uuid[]) RETURNING ${raw(LOCATION_COLUMNS)}`,
    );
    await releaseBlobs(db, parts);
    await db.rows(
      answer
        ? sql`UPDATE resumable_upload SET answer = ${JSON.stringify(answer)} WHERE id = ANY (${ids}::uuid[])`
        : sql`DELETE FROM resumable_upload WHERE id = ANY (${ids}::uuid[])`,
    );
  });
}

export async function removeUpload(
  database: Database,
  id: string,
  answer?: ResumableUpload['answer'],
): Promise<void> {
  await releaseUploads(database, sql`id = ${id}`, answer);
  await cleanUpPendingBlobs(database);
}

export const releaseExpiredUploads = (database: Database): Promise<void> =>
  releaseUploads(database, sql`expires_at <= now()`);
