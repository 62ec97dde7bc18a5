// Resumable uploads by the protocol tus 1.0.0, with its extensions Creation, Expiration and Termination. The package
// @tus/server is not used: it installs two Redis clients, and its stores keep an upload on one machine or bypass ours.
import { type Request, type RequestHandler, type Response, Router } from 'express';
import type { Database } from '../database/database';
import {
  type UploadState,
  requireOwnUpload,
  startUpload,
  wrongOffset,
  appendToUpload,
  removeUpload,
} from '../jobs/resumable-uploads';
import { invalid } from '../values/errors';
import { MEGABYTE } from '../values/request-limits';
import { viewerOf } from './authentication';
import type { HttpSettings } from './settings';
import { bodyOf, checkSize } from './upload-body';
import { basePathOf } from './base-path';

export const TUS_PATH = '/resumable-uploads';
const VERSION = '1.0.0';
const BYTES = 'application/offset+octet-stream';

/** Comes before the CORS handler, which answers every OPTIONS request. */
export const announceTus =
  ({ uploadMegabytes }: HttpSettings): RequestHandler =>
  (_, response, next) => {
    response.set({
      'Tus-Resumable': VERSION,
      'Tus-Version': VERSION,
      'Tus-Extension': 'creation,expiration,termination',
      'Tus-Max-Size': String(Math.floor(uploadMegabytes * MEGABYTE)),
      'Cache-Control': 'no-store',
    });
    next();
  };

const unreadable = (status: number, message: string): Error => Object.assign(new Error(message), { status });

function countIn(request: Request, header: string): number {
  const value = request.get(header) ?? '';
  if (!/^\d{1,15}$/.test(value)) throw invalid([], `Give the header ${header}, as a number of bytes.`);
  return Number(value);
}

const describe = (response: Response, { offset, size, metadata, expiresAt }: UploadState): Response =>
  response.set({
    'Upload-Offset': String(offset),
    'Upload-Length': String(size),
    'Upload-Expires': expiresAt.toUTCString(),
    ...(metadata && { 'Upload-Metadata': metadata }),
  });

/** Ends quietly if the connection breaks, so that what has arrived is kept. */
async function* whatArrives(request: Request, megabytes: number): AsyncGenerator<Buffer> {
  try {
    yield* bodyOf(request, megabytes);
  } catch (error) {
    if (!request.socket.destroyed) throw error;
  }
}

export function tus(database: Database, baseUrl: string, { uploadMegabytes }: HttpSettings): Router {
  const uploadOf = async (request: Request<{ id: string }>): Promise<UploadState> =>
    requireOwnUpload(database, await viewerOf(request, database), request.params.id);
  return Router()
    .use((request, _, next) => {
      if (request.get('Tus-Resumable') !== VERSION)
        throw unreadable(412, `it needs the header "Tus-Resumable: ${VERSION}".`);
      request.method = request.get('X-HTTP-Method-Override')?.toUpperCase() ?? request.method;
      next();
    })
    .post('/', async (request, response) => {
      const viewer = await viewerOf(request, database);
      const size = countIn(request, 'Upload-Length');
      checkSize(size, uploadMegabytes);
      const upload = await startUpload(database, viewer, {
        size,
        metadata: request.get('Upload-Metadata') ?? null,
      });
      describe(response, upload)
        .status(201)
        .location(`${basePathOf(baseUrl)}${TUS_PATH}/${upload.id}`)
        .end();
    })
    .head('/:id', async (request, response) => {
      describe(response, await uploadOf(request)).end();
    })
    .patch('/:id', async (request, response) => {
      const upload = await uploadOf(request);
      if (request.get('Content-Type') !== BYTES) throw unreadable(415, `its Content-Type must be ${BYTES}.`);
      if (countIn(request, 'Upload-Offset') !== upload.offset) throw wrongOffset();
      const chunks = whatArrives(request, uploadMegabytes);
      const appended = await appendToUpload(database, upload, chunks).finally(() => chunks.return(undefined));
      describe(response, appended).status(204).end();
    })
    .delete('/:id', async (request, response) => {
      await removeUpload(database, (await uploadOf(request)).id);
      response.status(204).end();
    });
}
