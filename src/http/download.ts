import type { RequestHandler, Response } from 'express';
import { NOBODY, requireRole, type Viewer } from '../catalogue/access/viewer';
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

/** A refusal depends on the viewer too, so no cache may keep one for someone else, or for after a sign-in. */
function markPrivate(response: Response): void {
  response.vary('Authorization, Cookie').set('Cache-Control', 'private, no-cache');
}

/** `GET /files/ID` */
export function download(database: Database): RequestHandler {
  // Always read the primary: a lagging replica could serve a file that was just hidden or moved.
  const fileFor = async (viewer: Viewer, id: string): Promise<File | undefined> =>
    (await new Reader(database, viewer).byIds(File, isId(id) ? [id] : [])).get(id) as File | undefined;

  return async (request, response) => {
    const id = String(request.params.id);
    // A public file is the same for everyone, so its answer does not depend on the cookie, and other sites can embed it.
    let file = request.headers.authorization ? undefined : await fileFor(NOBODY, id);
    let viewer = NOBODY;
    if (!file?.openAccess) {
      markPrivate(response);
      viewer = await viewerOrReadingApp(request, database);
      if (viewer !== NOBODY || request.headers.authorization) file = await fileFor(viewer, id);
    }
    if (!file) throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No file has this address.');
    if (!file.openAccess) requireMember(viewer);

    // The storage key is read separately, because the access policy shows it only to editors.
    const key = (await loadStorageKey(database, id)) ?? '';
    const store = (await openStores(database))(file.storeId);
    const options = { store, key, isPublic: viewer === NOBODY, asDownload: 'download' in request.query };
    await sendBlob(request, response, file, options);
  };
}

/** `GET /jobs/ID/download` */
export function downloadOfJob(database: Database): RequestHandler {
  return async (request, response) => {
    markPrivate(response);
    const viewer = await viewerOf(request, database);
    requireRole(viewer, UserRole.READER);
    const file = await findDownload(database, viewer, String(request.params.id));
    if (!file)
      throw new Refusal(
        RefusalCode.NOT_FOUND,
        ['id'],
        'There is no download for you at this address. It may have expired.',
      );
    const store = (await openStores(database))(file.storeId);
    await sendBlob(request, response, file, {
      store,
      key: file.storageKey,
      isPublic: false,
      asDownload: true,
    });
  };
}
