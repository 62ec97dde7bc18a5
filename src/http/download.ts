import { pipeline } from 'node:stream/promises';
import contentDisposition from 'content-disposition';
import type { Request, Response } from 'express';
import parseRange from 'range-parser';
import { NOBODY } from '../catalogue/access/viewer';
import { openStores } from '../catalogue/files/stores';
import { Reader } from '../catalogue/reading/reader';
import type { Database } from '../database/database';
import { File } from '../entities/files/file';
import { isUtf8 } from '../storage/charset';
import { type ByteRange, StoreFault } from '../storage/file-store';
import { isAbsence } from '../storage/soundness';
import { causeOf, errorCode, Refusal, RefusalCode } from '../values/errors';
import { harmlessName } from '../values/file-names';
import { isId } from '../values/ids';
import { servedType } from '../values/served-types';
import { requireMember, viewerOrReadingApp } from './authentication';
import { UnusableFile } from './errors';

// Browsers play or show these without running anything. Their own viewers do not work in a sandbox.
const PLAYED = /^(audio|video)\/|^application\/pdf$/;
const SHOWN = /^image\/(png|jpeg|gif|webp|avif)$|^text\/plain$/;

function safetyHeaders({ name, mediaType }: File, asDownload: boolean): Record<string, string> {
  const inline = !asDownload && (PLAYED.test(mediaType) || SHOWN.test(mediaType));
  return {
    'Content-Disposition': contentDisposition(harmlessName(name), {
      type: inline ? 'inline' : 'attachment',
      fallback: harmlessName(name).replace(/[^ -~]|%/g, '_'),
    }),
    'X-Content-Type-Options': 'nosniff',
    // Even if a browser does open an uploaded page or drawing, it has no script and not our origin.
    ...(!PLAYED.test(mediaType) && {
      'Content-Security-Policy': "sandbox; default-src 'none'; img-src 'self'; style-src 'unsafe-inline'",
    }),
  };
}

/** Several ranges, or a malformed one, get the whole file, as HTTP allows. */
function rangeOf(request: Request, size: number, etag: string): ByteRange | 'unsatisfiable' | undefined {
  const { range, 'if-range': ifRange = etag } = request.headers;
  if (!range?.startsWith('bytes=') || ifRange !== etag) return undefined;
  // A suffix that is longer than the file means all of it.
  const ranges = parseRange(size, Number(/^bytes=-(\d+)$/.exec(range)?.[1]) > size ? 'bytes=0-' : range, {
    combine: true,
  });
  if (ranges === -1) return 'unsatisfiable';
  return ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
}

function reasonOf(error: unknown): string {
  if (isAbsence(error)) return 'it is missing from its store';
  if (error instanceof StoreFault) return error.message;
  // Only the code, since the system's own message has the path.
  const code = errorCode(error);
  return `it cannot be read from its store (${causeOf({ code, message: code ?? 'for no known cause' })})`;
}

export async function download(
  database: Database,
  id: string,
  request: Request,
  response: Response,
): Promise<void> {
  const viewer = await viewerOrReadingApp(request, response, database);
  // Never a replica: a file that was just hidden or moved must not be served from what it remembers.
  const file = (await new Reader(database, viewer).byIds(File, isId(id) ? [id] : [])).get(id) as
    File | undefined;
  if (!file) throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No file has this address.');
  if (!file.openAccess) requireMember(viewer);

  const etag = `"${file.sha256}"`;
  // A cache must ask each time, since the file may have been hidden. Compressing would break ranges and the ETag.
  response.set({
    ETag: etag,
    'Accept-Ranges': 'bytes',
    'Cache-Control': `${viewer === NOBODY ? '' : 'private, '}no-cache, no-transform`,
  });
  const known = request.headers['if-none-match']
    ?.split(',')
    .some((tag) => ['*', etag].includes(tag.trim().replace(/^W\//, '')));
  if (known) return void response.status(304).end();
  const range = rangeOf(request, file.size, etag);
  if (range === 'unsatisfiable')
    return void response.status(416).set('Content-Range', `bytes */${file.size}`).end();

  // The viewer may fetch the bytes but not know where they lie.
  const [{ key } = { key: '' }] = await database.rows<{ key: string }>(
    'SELECT storage_key AS key FROM file WHERE id = $1',
    [id],
  );
  const store = (await openStores(database))(file.storeId);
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
    ...safetyHeaders(file, 'download' in request.query),
    'Content-Type': inUtf8 ? `${file.mediaType}; charset=utf-8` : servedType(file),
    'Content-Length': range ? range.end - range.start + 1 : size,
    ...(range && { 'Content-Range': `bytes ${range.start}-${range.end}/${size}` }),
  });
  if (request.method === 'HEAD') response.end();
  else await pipeline(bytes, response);
}
