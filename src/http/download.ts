import type { Request, Response } from 'express';
import { NOBODY, requireRole } from '../catalogue/access/viewer';
import { loadStorageKey } from '../catalogue/files/store-queries';
import { openStores } from '../catalogue/files/stores';
import { Reader } from '../catalogue/reading/reader';
import type { Database } from '../database/database';
import { File } from '../entities/files/file';
import { findDownload } from '../jobs/temporary-files';
import { Refusal, RefusalCode } from '../values/errors';
import { isId } from '../values/ids';
import { UserRole } from '../values/user-roles';
import { requireMember, viewerOf, viewerOrReadingApp } from './authentication';
import { sendBlob } from './send-blob';

/** `GET /files/ID` */
export async function download(
  database: Database,
  id: string,
  request: Request,
  response: Response,
): Promise<void> {
  const viewer = await viewerOrReadingApp(request, response, database);
  // Always read the primary: a lagging replica could serve a file that was just hidden or moved.
  const file = (await new Reader(database, viewer).byIds(File, isId(id) ? [id] : [])).get(id) as
    File | undefined;
  if (!file) throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No file has this address.');
  if (!file.openAccess) requireMember(viewer);

  // The storage key is read separately, because the access policy shows it only to editors.
  const key = (await loadStorageKey(database, id)) ?? '';
  const store = (await openStores(database))(file.storeId);
  const options = { store, key, isPublic: viewer === NOBODY, asDownload: 'download' in request.query };
  await sendBlob(request, response, file, options);
}

/** `GET /jobs/ID/download` */
export async function downloadOfJob(
  database: Database,
  jobId: string,
  request: Request,
  response: Response,
): Promise<void> {
  const viewer = await viewerOf(request, database);
  requireRole(viewer, UserRole.READER);
  const file = await findDownload(database, viewer, jobId);
  if (!file)
    throw new Refusal(
      RefusalCode.NOT_FOUND,
      ['id'],
      'There is no download for you at this address. It may have expired.',
    );
  const store = (await openStores(database))(file.storeId);
  await sendBlob(request, response, file, { store, key: file.storageKey, isPublic: false, asDownload: true });
}
