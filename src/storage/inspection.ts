// What a file is, from its content alone: its name may say anything.
import { type FileHandle, open } from 'node:fs/promises';
import { bytesAt, isRf64, readMovie, rf64Seconds } from './containers';

export interface Media {
  mediaType: string;
  durationSeconds: number | null;
}

const HEAD_BYTES = 64 * 1024;
const TIMED = /^(audio|video)\/|\/ogg$/;
const REGISTERED_NAMES: Record<string, string> = { 'audio/x-m4a': 'audio/mp4', 'video/x-m4v': 'video/mp4' };

function textType(head: Buffer): string | undefined {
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

async function typeOf(source: string | Buffer, head: Buffer): Promise<string> {
  if (isRf64(head)) return 'audio/wav';
  const { fileTypeFromBuffer, fileTypeFromFile } = await import('file-type');
  const whole = head.length < HEAD_BYTES ? head : source;
  const finding = typeof whole === 'string' ? fileTypeFromFile(whole) : fileTypeFromBuffer(whole);
  const signed = (await finding.catch(() => undefined))?.mime.replace(/;.*/, '');
  // A few letters at the start of a text, or the mark of UTF-16, can pass for the signature of a format.
  const text =
    signed && /^(application\/(pdf|rtf|postscript)|text\/)/.test(signed) ? undefined : textType(head);
  return text ?? (signed && (REGISTERED_NAMES[signed] ?? signed)) ?? 'application/octet-stream';
}

async function withDuration(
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
  // Given a path, the parser would go by its extension.
  source.fileInfo.path = undefined;
  const { format } = await parseFromTokenizer(source, { duration: true, skipCovers: true }).finally(() =>
    source.close(),
  );
  return [mediaType, format.duration];
}

/** A damaged recording is still worth keeping, so one whose duration cannot be read just has none. */
export async function inspect(path: string, whole?: Buffer): Promise<Media> {
  const known = whole && (await typeOf(whole, whole.subarray(0, HEAD_BYTES)));
  if (known && !TIMED.test(known)) return { mediaType: known, durationSeconds: null };
  const file = await open(path);
  try {
    const head = await bytesAt(file, 0, HEAD_BYTES);
    const type = known ?? (await typeOf(path, head));
    const timed = TIMED.test(type)
      ? await withDuration(path, file, head, type).catch(() => undefined)
      : undefined;
    const [mediaType, seconds = NaN] = timed ?? [type];
    return {
      mediaType,
      durationSeconds: Number.isFinite(seconds) && seconds > 0 ? Math.round(seconds * 1000) / 1000 : null,
    };
  } finally {
    await file.close();
  }
}
