import { randomBytes } from 'node:crypto';
import { rmSync, statSync } from 'node:fs';
import { type FileHandle, open, rename } from 'node:fs/promises';
import path from 'node:path';
import { AT_ONCE } from '../../storage/flushing';
import { PlainError } from '../../values/errors';

/** The catalogue may be the wrong one, or damaged, and the file its only good backup. */
function refuseToReplace(target: string): void {
  const found = statSync(target, { throwIfNoEntry: false });
  if (found && !(found.isFile() && found.size === 0))
    throw new PlainError(`${target} exists, and is never replaced. Give a new name, or a folder.`);
}

/** The file gets its name only when it is whole and on the disk. Only its owner can read it, or the `scratch` file. */
export async function writeWhole<T>(
  target: string,
  write: (file: FileHandle, scratch: FileHandle) => Promise<T>,
): Promise<T> {
  refuseToReplace(target);
  const unfinished = `${target}.unfinished-${randomBytes(4).toString('hex')}`;
  const remove = (): void => rmSync(unfinished, { force: true });
  const scratch = await open(unfinished, 'wx+', 0o600);
  let file: FileHandle | undefined;
  process.once('exit', remove);
  try {
    remove();
    file = await open(unfinished, 'wx', 0o600);
    const result = await write(file, scratch);
    await file.sync();
    refuseToReplace(target);
    await rename(unfinished, target);
    await AT_ONCE.directory(path.dirname(target));
    return result;
  } finally {
    process.off('exit', remove);
    remove();
    await Promise.all([file?.close(), scratch.close()]);
  }
}
