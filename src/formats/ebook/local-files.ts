import { readFile, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { checkSize } from '../../values/input-limits';
import { quoted } from '../../values/text';

export async function readUpTo(limit: number, filePath: string): Promise<Buffer> {
  checkSize(quoted(path.basename(filePath)), (await stat(filePath)).size, limit);
  return readFile(filePath);
}

/**
 * The path of a file that a source names, if it exists and neither `..` nor a link leads out of the folder. A reader must
 * make no path from a file's content in another way, or an upload could reach the server's disk.
 */
export async function fileInside(folder: string, relativePath: string): Promise<string | undefined> {
  // A folder that was copied from a Mac has its accents decomposed, and one that was unpacked from a ZIP has not.
  for (const spelling of new Set([
    relativePath,
    relativePath.normalize('NFD'),
    relativePath.normalize('NFC'),
  ])) {
    const filePath = path.join(folder, spelling);
    // Decided from the name alone, so that nothing outside the folder is even looked up.
    if (path.normalize(`.${path.sep}${spelling}`).split(path.sep)[0] === '..') return undefined;
    const real = await realpath(filePath).catch(() => undefined);
    if (!real) continue;
    const inside = real.startsWith(path.join(await realpath(folder), path.sep));
    if (inside && (await stat(real)).isFile()) return filePath;
  }
  return undefined;
}
