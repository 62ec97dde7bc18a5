// Detects a file's media type and duration from its content alone, since its name may be wrong.
import { type FileHandle, open } from 'node:fs/promises';
import { bytesAt, isRf64, readMovie, rf64Seconds } from './containers';

export interface Media {
  mediaType: string;
  durationSeconds: number | null;
}

const HEAD_BYTES = 64 * 1024;
const TYPES_WITH_DURATION = /^(audio|video)\/|\/ogg$/;
/** The IANA names of types for which the file-type library gives an unregistered one. */
const REGISTERED_NAMES: Record<string, string> = { 'audio/x-m4a': 'audio/mp4', 'video/x-m4v': 'video/mp4' };

/** Undefined if the bytes are binary. */
function detectTextType(head: Buffer): string | undefined {
  const isUtf16 = /^(fffe|feff)/.test(head.toString('hex', 0, 2));
  if (!isUtf16 && head.some((byte) => byte < 9 || (byte > 13 && byte < 26))) return undefined;
  const text = head
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/^[\x80-\xff]{2,3}/, '');
  const root = /^\s*(?:<\?[^>]*>\s*|<!--(?:(?!-->).)*-->\s*)*<(?:!doctype\s+)?([\w:]+)/is
    .exec(text)?.[1]
    ?.toLowerCase();
  if (root === 'svg') return 'image/svg+xml';
  if (root && /^(html|head|body|script|iframe|h1|div|p|a|img|table|title|style)$/.test(root))
    return 'text/html';
  return /^\s*<\?xml/.test(text) ? 'application/xml' : 'text/plain';
}

async function detectMediaType(source: string | Buffer, head: Buffer): Promise<string> {
  if (isRf64(head)) return 'audio/wav';
  const { fileTypeFromBuffer, fileTypeFromFile } = await import('file-type');
  const content = head.length < HEAD_BYTES ? head : source;
  const detection = typeof content === 'string' ? fileTypeFromFile(content) : fileTypeFromBuffer(content);
  const signatureType = (await detection.catch(() => undefined))?.mime.replace(/;.*/, '');
  // The first letters of a text file, or a UTF-16 byte order mark, can look like the signature of a binary
  // format.
  const text =
    signatureType && /^(application\/(pdf|rtf|postscript)|text\/)/.test(signatureType)
      ? undefined
      : detectTextType(head);
  return (
    text ??
    (signatureType && (REGISTERED_NAMES[signatureType] ?? signatureType)) ??
    'application/octet-stream'
  );
}

export const mediaTypeOf = (content: Buffer): Promise<string> =>
  detectMediaType(content, content.subarray(0, HEAD_BYTES));

async function readTypeAndDuration(
  path: string,
  file: FileHandle,
  head: Buffer,
  mediaType: string,
): Promise<[string, number | undefined]> {
  if (isRf64(head)) return [mediaType, rf64Seconds(head)];
  const movie = /\/(mp4|quicktime|3gpp2?)$/.test(mediaType) ? await readMovie(file) : undefined;
  if (movie?.seconds)
    return [movie.isSoundOnly && mediaType === 'video/mp4' ? 'audio/mp4' : mediaType, movie.seconds];
  const { parseFromTokenizer } = await import('music-metadata');
  const source = await (await import('strtok3')).fromFile(path);
  // Given a path, music-metadata would choose its parser by the file's extension.
  source.fileInfo.path = undefined;
  const { format } = await parseFromTokenizer(source, { duration: true, skipCovers: true }).finally(() =>
    source.close(),
  );
  return [mediaType, format.duration];
}

/**
 * Pass `content` if the file's bytes are in memory already. A damaged recording is still worth keeping, so a
 * duration that cannot be read is null, and not an error.
 */
export async function inspect(path: string, content?: Buffer): Promise<Media> {
  const knownType = content && (await mediaTypeOf(content));
  if (knownType && !TYPES_WITH_DURATION.test(knownType))
    return { mediaType: knownType, durationSeconds: null };
  const file = await open(path);
  try {
    const head = await bytesAt(file, 0, HEAD_BYTES);
    const type = knownType ?? (await detectMediaType(path, head));
    const typeAndDuration = TYPES_WITH_DURATION.test(type)
      ? await readTypeAndDuration(path, file, head, type).catch(() => undefined)
      : undefined;
    const [mediaType, seconds = NaN] = typeAndDuration ?? [type];
    return {
      mediaType,
      durationSeconds: Number.isFinite(seconds) && seconds > 0 ? Math.round(seconds * 1000) / 1000 : null,
    };
  } finally {
    await file.close();
  }
}
