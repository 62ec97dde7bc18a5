// Sends the bytes of a stored file, with ranges and with the headers that keep a browser from running it.
import { pipeline } from 'node:stream/promises';
import contentDisposition from 'content-disposition';
import type { Request, Response } from 'express';
import parseRange from 'range-parser';
import type { File } from '../entities/files/file';
import { isUtf8 } from '../storage/charset';
import { type ByteRange, type FileStore, StoreFault } from '../storage/file-store';
import { isNotFoundError } from '../storage/soundness';
import { causeOf, errorCode } from '../values/errors';
import { safeFileName } from '../values/file-names';
import { servedType } from '../values/served-types';
import { OWN_PAGES_ONLY } from './authentication';
import { UnusableFile } from './errors';

type SentFile = Pick<File, 'name' | 'mediaType' | 'size' | 'sha256'>;

interface BlobOptions {
  store: FileStore;
  key: string;
  isPublic: boolean;
  asDownload: boolean;
}

// Browsers display these types without running scripts. Their media and PDF viewers do not work in a sandbox.
const VIEWER_TYPES = /^(audio|video)\/|^application\/pdf$/;
const INLINE_TYPES = /^image\/(png|jpeg|gif|webp|avif)$|^text\/plain$/;

function safetyHeaders({ name, mediaType }: SentFile, asDownload: boolean): Record<string, string> {
  const inline = !asDownload && (VIEWER_TYPES.test(mediaType) || INLINE_TYPES.test(mediaType));
  return {
    'Content-Disposition': contentDisposition(safeFileName(name), {
      type: inline ? 'inline' : 'attachment',
      fallback: safeFileName(name).replace(/[^ -~]|%/g, '_'),
    }),
    'X-Content-Type-Options': 'nosniff',
    // If a browser does open an uploaded HTML or SVG file, it runs no script and does not get this server's origin.
    ...(!VIEWER_TYPES.test(mediaType) && {
      'Content-Security-Policy': "sandbox; default-src 'none'; img-src 'self'; style-src 'unsafe-inline'",
    }),
  };
}

/** Several ranges, or a malformed one, get the whole file, as HTTP allows. */
function rangeOf(request: Request, size: number, etag: string): ByteRange | 'unsatisfiable' | undefined {
  const { range, 'if-range': ifRange = etag } = request.headers;
  if (!range?.startsWith('bytes=') || ifRange !== etag) return undefined;
  // A suffix range, such as `bytes=-500`, that is longer than the file means the whole file.
  const ranges = parseRange(size, Number(/^bytes=-(\d+)$/.exec(range)?.[1]) > size ? 'bytes=0-' : range, {
    combine: true,
  });
  if (ranges === -1) return 'unsatisfiable';
  return ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
}

function reasonOf(error: unknown): string {
  if (isNotFoundError(error)) return 'it is missing from its store';
  if (error instanceof StoreFault) return error.message;
  // Only the error code is shown, because the system's message contains the file's path.
  const code = errorCode(error);
  return `it cannot be read from its store (${causeOf({ code, message: code ?? 'for no known cause' })})`;
}

export async function sendBlob(
  request: Request,
  response: Response,
  file: SentFile,
  { store, key, isPublic, asDownload }: BlobOptions,
): Promise<void> {
  const etag = `"${file.sha256}"`;
  // Caches must revalidate each time, since the file may have been hidden. Compression would break ranges and the
  // ETag.
  response.set({
    ETag: etag,
    'Accept-Ranges': 'bytes',
    'Cache-Control': `${isPublic ? '' : 'private, '}no-cache, no-transform`,
    ...(!isPublic && OWN_PAGES_ONLY),
  });
  const isCached = request.headers['if-none-match']
    ?.split(',')
    .some((tag) => ['*', etag].includes(tag.trim().replace(/^W\//, '')));
  if (isCached) return void response.status(304).end();
  const range = rangeOf(request, file.size, etag);
  if (range === 'unsatisfiable')
    return void response.status(416).set('Content-Range', `bytes */${file.size}`).end();

  const unusable = (reason: string): UnusableFile => {
    // A cache must not take the error for the file.
    response.removeHeader('ETag');
    return new UnusableFile(store.locate(key), reason);
  };
  const unreadable = (error: unknown): never => {
    throw unusable(reasonOf(error));
  };
  const inUtf8 = file.mediaType === 'text/plain' && (await isUtf8(store, key, file.size).catch(unreadable));
  const { bytes, size } = await store.read(key, range).catch(unreadable);
  if (size !== file.size || request.method === 'HEAD') bytes.destroy();
  if (size !== file.size) throw unusable('its size has changed');

  response.writeHead(range ? 206 : 200, {
    ...safetyHeaders(file, asDownload),
    'Content-Type': inUtf8 ? `${file.mediaType}; charset=utf-8` : servedType(file),
    'Content-Length': range ? range.end - range.start + 1 : size,
    ...(range && { 'Content-Range': `bytes ${range.start}-${range.end}/${size}` }),
  });
  if (request.method === 'HEAD') response.end();
  else await pipeline(bytes, response);
}
