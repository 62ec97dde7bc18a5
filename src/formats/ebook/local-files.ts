import { readFile, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { checkSize } from '../../values/input-limits';
import { quoted } from '../../values/text';

export async function readUpTo(limit: number, filePath: string): Promise<Buffer> {
  checkSize(quoted(path.basename(filePath)), (await stat(filePath)).size, limit);
  return readFile(filePath);
}

/** The path of a file that a source names, if it exists and neither `..` nor a link leads out of the folder. */
export async function fileInside(folder: string, relativePath: string): Promise<string | undefined> {
  // A folder that was copied from a Mac has its accents decomposed.
  for (const spelling of new Set([relativePath, relativePath.normalize('NFD')])) {
    const filePath = path.join(folder, spelling);
    const real = await realpath(filePath).catch(() => undefined);
    if (!real) continue;
    const inside = real.startsWith(path.join(await realpath(folder), path.sep));
    if (inside && (await stat(real)).isFile()) return filePath;
  }
  return undefined;
}
