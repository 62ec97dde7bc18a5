// Uploads: the files that editors send to `PUT /uploads`, for an import to read later.
import { requireRole, type Viewer } from '../catalogue/access/viewer';
import { openStores } from '../catalogue/files/stores';
import type { Database, Queryable } from '../database/database';
import { sql } from '../database/sql';
import type { TemporaryFile } from '../entities/jobs/temporary-file';
import type { NamedStream } from '../exchange/import/source';
import { requireWholeUpload } from '../catalogue/uploading/upload-file';
import { isNotFoundError } from '../storage/soundness';
import { invalid, PlainError, Refusal, RefusalCode } from '../values/errors';
import { isRelativePath } from '../values/file-names';
import { isId } from '../values/ids';
import { quoted } from '../values/text';
import { UserRole } from '../values/user-roles';
import { daysFromNow, keepTemporaryFile, KEPT_DAYS } from './temporary-files';

const LONGEST_NAME = 1000;
const DAYS_AFTER_IMPORT = 1;

export type Upload = Omit<TemporaryFile, 'jobId' | 'mediaType'>;

function checkedName(typed: string): string {
  const name = typed.normalize('NFC').trim();
  if (name.length <= LONGEST_NAME && isRelativePath(name) && !/\p{Cc}/u.test(name)) return name;
  throw invalid(
    'name',
    `Give the file's name as ?name=, such as library.bib or recordings/01.wav. It cannot start with "/", or have "..", "\\" or control characters.`,
  );
}

export function keepUpload(
  database: Database,
  viewer: Viewer,
  request: { name: string; sha256?: string },
  bytes: AsyncIterable<Buffer>,
): Promise<Upload> {
  requireRole(viewer, UserRole.EDITOR);
  return keepTemporaryFile(database, {
    ownerId: viewer.userId ?? '',
    jobId: null,
    name: checkedName(request.name),
    mediaType: 'application/octet-stream',
    bytes,
    check: (checksum) => requireWholeUpload(checksum, request.sha256),
  });
}

/** The uploads that still exist, in the order of `ids`. */
export function findUploads(db: Queryable, ids: string[]): Promise<Upload[]> {
  const validIds = ids.filter(isId);
  return db.rows<Upload>(sql`
    SELECT id, owner_id AS "ownerId", name, size, sha256, store_id AS "storeId", storage_key AS "storageKey", expires_at AS "expiresAt"
    FROM temporary_file WHERE id = ANY (${validIds}::uuid[]) AND job_id IS NULL ORDER BY array_position(${validIds}::uuid[], id)`);
}

/** Refuses an id that is not one of the viewer's own uploads. `path` leads to the list of ids. */
export async function requireOwnUploads(
  db: Queryable,
  { userId }: Viewer,
  ids: string[],
  path: string[],
): Promise<Upload[]> {
  const own = (await findUploads(db, ids)).filter(({ ownerId }) => ownerId === userId);
  const ownIds = new Set(own.map(({ id }) => id));
  const missing = ids.findIndex((id) => !ownIds.has(id.toLowerCase()));
  if (missing < 0) return own;
  throw new Refusal(
    RefusalCode.NOT_FOUND,
    [...path, String(missing)],
    `You have no upload with this id. One that is not used expires after ${KEPT_DAYS} days.`,
  );
}

async function keepUntil(db: Queryable, ids: string[], expiresAt: Date): Promise<number> {
  const kept = await db.rows(
    sql`UPDATE temporary_file SET expires_at = ${expiresAt} WHERE id = ANY (${ids}::uuid[]) RETURNING id`,
  );
  return kept.length;
}

/** Call in the transaction that queues a job which reads these uploads. Their time starts anew. */
export async function holdUploads(db: Queryable, ids: string[]): Promise<void> {
  if (ids.length > 0 && (await keepUntil(db, ids, daysFromNow(KEPT_DAYS))) < ids.length)
    throw new Refusal(RefusalCode.NOT_FOUND, [], 'The uploads have expired. Send the files again.');
}

/** Uploads that have been imported are not needed for long, and a folder of recordings takes much room. */
export async function expireUploadsSoon(db: Queryable, ids: string[]): Promise<void> {
  await keepUntil(db, ids, daysFromNow(DAYS_AFTER_IMPORT));
}

export async function openUpload(
  database: Database,
  { name, storeId, storageKey }: Upload,
): Promise<NamedStream> {
  try {
    return { name, bytes: (await (await openStores(database))(storeId).read(storageKey)).bytes };
  } catch (error) {
    if (!isNotFoundError(error)) throw error;
    throw new PlainError(
      `The upload ${quoted(name)} is missing from its store. A worker on another machine needs the same store: a bucket, or a shared directory.`,
    );
  }
}
