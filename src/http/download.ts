import type { Request, RequestHandler, Response } from 'express';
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
import { markPrivate, requireMember, viewerOf, viewerOrReadingApp } from './authentication';
import { sendBlob } from './send-blob';
import { loadDerivative } from '../catalogue/files/derivatives';
import type { Derivative } from '../entities/files/conversion';
import { DERIVATIVE_FORMATS, DerivativeKind } from '../values/derivatives';

const notFound = (): Refusal => new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No file has this address.');

/** The file whose id is in the path, if the client may download it. */
async function authorisedFile(
  request: Request,
  response: Response,
  database: Database,
): Promise<{ file: File; isPublic: boolean }> {
  const id = String(request.params.id);
  // Always read the primary: a lagging replica could serve a file that was just hidden or moved.
  const fileFor = async (viewer: Viewer): Promise<File | undefined> =>
    (await new Reader(database, viewer).byIds(File, isId(id) ? [id] : [])).get(id) as File | undefined;

  // A public file is the same for everyone, so its answer does not depend on the cookie, and other sites can embed it.
  let file = request.headers.authorization ? undefined : await fileFor(NOBODY);
  let viewer = NOBODY;
  if (!file?.openAccess) {
    markPrivate(response);
    viewer = await viewerOrReadingApp(request, database);
    if (viewer !== NOBODY || request.headers.authorization) file = await fileFor(viewer);
  }
  if (!file) throw notFound();
  if (!file.openAccess) requireMember(viewer);
  return { file, isPublic: viewer === NOBODY };
}

/** A derivative has the access of its original. */
export async function authorisedDerivative(
  request: Request,
  response: Response,
  database: Database,
  kind: DerivativeKind,
): Promise<{ derivative: Derivative; isPublic: boolean }> {
  const { file, isPublic } = await authorisedFile(request, response, database);
  const derivative = await loadDerivative(database, file.id, kind);
  if (!derivative)
    throw new Refusal(RefusalCode.NOT_FOUND, [], 'The file has no such derivative, or not yet.');
  return { derivative, isPublic };
}

/** `GET /files/ID` */
export function download(database: Database): RequestHandler {
  return async (request, response) => {
    const { file, isPublic } = await authorisedFile(request, response, database);
    // The storage key is read separately, because the access policy shows it only to editors.
    const key = (await loadStorageKey(database, file.id)) ?? '';
    const store = (await openStores(database))(file.storeId);
    await sendBlob(request, response, file, {
      store,
      key,
      isPublic,
      asDownload: 'download' in request.query,
    });
  };
}

/** `GET /derivatives/ID/NAME` */
export function downloadDerivative(database: Database): RequestHandler {
  return async (request, response) => {
    const name = String(request.params.name);
    const kind = Object.values(DerivativeKind).find((one) => DERIVATIVE_FORMATS[one].name === name);
    if (!kind) throw notFound();
    const { derivative, isPublic } = await authorisedDerivative(request, response, database, kind);
    const { mediaType, size, sha256 } = derivative;
    const store = (await openStores(database))(derivative.storeId);
    await sendBlob(
      request,
      response,
      { name, mediaType, size, sha256 },
      { store, key: derivative.storageKey, isPublic, asDownload: 'download' in request.query },
    );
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
