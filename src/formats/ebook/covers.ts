import path from 'node:path';
import { causeOf } from '../../values/errors';
import { INPUT_LIMITS } from '../../values/input-limits';
import { quoted, sha256 } from '../../values/text';
import type { CoverImage } from '../interchange';
import { type Archive, withArchive } from '../zip';
import type { Warn } from './books';
import { fileInside, readUpTo } from './local-files';

// Covers are public, and an SVG can hold scripts, so the bytes must be JPEG, PNG, GIF, WebP or AVIF.
const RASTER_SIGNATURE = /^(?:\xff\xd8\xff|\x89PNG|GIF8[79]a|RIFF.{4}WEBP|.{4}ftypavif)/s;

async function coverOf(
  name: string,
  readNow: CoverImage['read'],
  read: CoverImage['read'],
  warn: Warn,
): Promise<CoverImage | undefined> {
  try {
    const bytes = await readNow();
    if (RASTER_SIGNATURE.test(bytes.toString('latin1', 0, 12)))
      return { name: path.basename(name), sha256: sha256(bytes), read };
    warn(`The cover ${quoted(name)} is no JPEG, PNG, GIF, WebP or AVIF image, and was left out.`);
  } catch (error) {
    warn(`The cover was left out: ${causeOf(error)}.`);
  }
  return undefined;
}

/** Made apart, so that the function holds no open archive in memory. */
const entryReader = (archivePath: string, name: string) => (): Promise<Buffer> =>
  withArchive(archivePath, (archive) => archive.read(name, INPUT_LIMITS.coverBytes));

export function coverInArchive(
  archivePath: string,
  archive: Archive,
  wanted: string,
  warn: Warn,
): Promise<CoverImage | undefined> {
  const name = archive.find(wanted) ?? wanted;
  return coverOf(
    name,
    () => archive.read(name, INPUT_LIMITS.coverBytes),
    entryReader(archivePath, name),
    warn,
  );
}

export async function coverInFolder(
  folder: string,
  name: string,
  warn: Warn,
): Promise<CoverImage | undefined> {
  const filePath = await fileInside(folder, name);
  if (!filePath) return undefined;
  const read = (): Promise<Buffer> => readUpTo(INPUT_LIMITS.coverBytes, filePath);
  const cover = await coverOf(name, read, read, warn);
  return cover && { ...cover, path: filePath };
}
