import type { Request, RequestHandler } from 'express';
import { uploadCover } from '../catalogue/uploading/upload-cover';
import { type UploadRequest, uploadItemFile } from '../catalogue/uploading/upload-file';
import { Reader } from '../catalogue/reading/reader';
import type { Database } from '../database/database';
import { File } from '../entities/files/file';
import { keepUpload } from '../jobs/uploads';
import { invalid } from '../values/errors';
import { fileAddress } from '../values/file-names';
import { MAX_PICTURE_MB } from '../values/pictures';
import { grouped, MEGABYTE, OverLimit } from '../values/request-limits';
import { viewerOf } from './authentication';
import { parameter } from './parameter';
import type { HttpSettings } from './settings';

const IDLE_TIMEOUT_MS = 120_000;

function checkSize(bytes: number, megabytes: number): void {
  if (bytes > megabytes * MEGABYTE)
    throw new OverLimit(
      'UPLOAD_SIZE',
      `The file is larger than ${grouped(megabytes)} MB, which is the limit.`,
    );
}

/**
 * Streams the body up to a size limit. An upload may take hours, but must not stall. If it is refused halfway, the
 * connection stays open so that the client can be told why.
 */
async function* bodyOf(request: Request, megabytes: number): AsyncGenerator<Buffer> {
  request.socket.setTimeout(IDLE_TIMEOUT_MS);
  let size = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      checkSize((size += chunk.length), megabytes);
      yield chunk;
    }
  } finally {
    request.socket.setTimeout(0);
    request.resume();
  }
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
  return async (request, response) => {
    const viewer = await viewerOf(request, database);
    const options = uploadOptionsOf(request);
    checkSize(Number(request.get('Content-Length') ?? 0), megabytes);
    const { fileId, isNew } = await store(database, viewer, options, bodyOf(request, megabytes));
    const file = (await new Reader(database, viewer).byIds(File, [fileId])).get(fileId) as File | undefined;
    const { name = options.name, size, mediaType, sha256, durationSeconds, openAccess } = file ?? {};
    const url = fileAddress(baseUrl, { id: fileId, name });
    response
      .status(isNew ? 201 : 200)
      .location(url)
      .json({ id: fileId, name, size, mediaType, sha256, durationSeconds, openAccess, url });
  };
}

/** `PUT /uploads`: keeps the body for a later import. */
export function receiveUploadToImport(database: Database, { uploadMegabytes }: HttpSettings): RequestHandler {
  return async (request, response) => {
    const viewer = await viewerOf(request, database);
    const options = fileOptionsOf(request);
    checkSize(Number(request.get('Content-Length') ?? 0), uploadMegabytes);
    const { id, name, size, sha256, expiresAt } = await keepUpload(
      database,
      viewer,
      options,
      bodyOf(request, uploadMegabytes),
    );
    response.status(201).json({ id, name, size, sha256, expiresAt });
  };
}
