import type { Request, RequestHandler } from 'express';
import { uploadCover } from '../catalogue/uploading/upload-cover';
import { type UploadRequest, WrongChecksum, uploadItemFile } from '../catalogue/uploading/upload-file';
import { Reader } from '../catalogue/reading/reader';
import type { Database } from '../database/database';
import { File } from '../entities/files/file';
import { keepUpload } from '../jobs/uploads';
import { invalid } from '../values/errors';
import { fileAddress } from '../values/file-names';
import { MAX_PICTURE_MB } from '../values/pictures';
import { viewerOf } from './authentication';
import { parameter } from './parameter';
import type { HttpSettings } from './settings';
import type { Viewer } from '../catalogue/access/viewer';
import { requireOwnUpload, bytesOfUpload, removeUpload } from '../jobs/resumable-uploads';
import { remembered } from '../values/collections';
import { checkSize, bodyOf } from './upload-body';
import { requestDerivatives } from '../jobs/derivatives';

interface Answer {
  status: number;
  body: { url?: string } & Record<string, unknown>;
}

/**
 * Putting together a file of many gigabytes can take longer than a proxy waits. The sender then repeats the request,
 * and waits for the answer of the first.
 */
const answersByRequest = new Map<string, Promise<Answer>>();

/** Stores the body of a request or, with `?resumable=ID`, the bytes of that upload. */
function receive(
  database: Database,
  megabytes: number,
  store: (request: Request<{ id: string }>, viewer: Viewer, bytes: AsyncIterable<Buffer>) => Promise<Answer>,
): RequestHandler<{ id: string }> {
  const storeResumable = async (
    request: Request<{ id: string }>,
    viewer: Viewer,
    id: string,
  ): Promise<Answer> => {
    const upload = await requireOwnUpload(database, viewer, id, request.originalUrl);
    if (upload.answer) return upload.answer;
    checkSize(upload.size, megabytes);
    const answer = await store(request, viewer, bytesOfUpload(database, upload)).catch(
      async (error: unknown) => {
        // After any other refusal the bytes are still good, and may be sent to another item.
        if (error instanceof WrongChecksum) await removeUpload(database, id);
        throw error;
      },
    );
    await removeUpload(database, id, { ...answer, request: request.originalUrl });
    return answer;
  };
  const storeOnce = (request: Request<{ id: string }>, viewer: Viewer, id: string): Promise<Answer> => {
    const key = `${viewer.userId ?? ''} ${request.originalUrl}`;
    return remembered(answersByRequest, key, () =>
      storeResumable(request, viewer, id).finally(() => answersByRequest.delete(key)),
    );
  };
  return async (request, response) => {
    const viewer = await viewerOf(request, database);
    const resumableId = parameter(request, 'resumable');
    checkSize(Number(request.get('Content-Length') ?? 0), megabytes);
    const { status, body } = await (resumableId === undefined
      ? store(request, viewer, bodyOf(request, megabytes))
      : storeOnce(request, viewer, resumableId));
    if (body.url) response.location(body.url);
    response.status(status).json(body);
  };
}

/** What every upload says of its file. */
function fileOptionsOf(request: Request): Pick<UploadRequest, 'name' | 'sha256'> {
  if (
    request.is('multipart/form-data') ||
    (request.headers['content-encoding'] ?? 'identity') !== 'identity'
  ) {
    throw invalid(
      [],
      'Send the bytes of the file themselves as the body, as `curl --upload-file` does: not a form, and not compressed.',
    );
  }
  return {
    name: parameter(request, 'name') ?? '',
    sha256: parameter(request, 'sha256', /^[0-9a-f]{64}$/i, 'as 64 hexadecimal digits'),
  };
}

function uploadOptionsOf(request: Request<{ id: string }>): UploadRequest & { sourceUrl?: string } {
  const version = parameter(request, 'expectedVersion', /^\d{1,9}$/, 'as a number');
  return {
    ...fileOptionsOf(request),
    id: request.params.id,
    openAccess: parameter(request, 'public', /^(true|false)$/, 'as true or false') === 'true',
    sourceUrl: parameter(request, 'sourceUrl', /^https?:\/\/[!-~]{1,1990}$/i, 'as an http or https address'),
    expectedVersion: version === undefined ? undefined : Number(version),
  };
}

export function receiveUpload(
  database: Database,
  baseUrl: string,
  { uploadMegabytes }: HttpSettings,
  target: 'file' | 'cover',
): RequestHandler<{ id: string }> {
  const [store, megabytes] =
    target === 'cover'
      ? [uploadCover, Math.min(uploadMegabytes, MAX_PICTURE_MB)]
      : [uploadItemFile, uploadMegabytes];
  return receive(database, megabytes, async (request, viewer, bytes) => {
    const options = uploadOptionsOf(request);
    const { fileId, isNew } = await store(database, viewer, options, bytes);
    // The file is stored whatever becomes of this, and a worker looks for it within a minute anyway.
    await requestDerivatives(database).catch(() => undefined);
    const file = (await new Reader(database, viewer).byIds(File, [fileId])).get(fileId) as File | undefined;
    const { name = options.name, size, mediaType, sha256, durationSeconds, openAccess } = file ?? {};
    const url = fileAddress(baseUrl, { id: fileId, name });
    return {
      status: isNew ? 201 : 200,
      body: { id: fileId, name, size, mediaType, sha256, durationSeconds, openAccess, url },
    };
  });
}

/** `PUT /uploads`: keeps the body for a later import. */
export function receiveUploadToImport(
  database: Database,
  { uploadMegabytes }: HttpSettings,
): RequestHandler<{ id: string }> {
  return receive(database, uploadMegabytes, async (request, viewer, bytes) => {
    const { id, name, size, sha256, expiresAt } = await keepUpload(
      database,
      viewer,
      fileOptionsOf(request),
      bytes,
    );
    return { status: 201, body: { id, name, size, sha256, expiresAt } };
  });
}
