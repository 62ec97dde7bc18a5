// The files that records bring with them: e-books, and the files that the rows of an archive's sheet name.
import { createReadStream } from 'node:fs';
import path from 'node:path';
import type { InterchangeRecord, UnitRecord } from '../../../formats/interchange';
import { checksumOf } from '../../../storage/checksums';
import { causeOf } from '../../../values/errors';
import { storable } from '../../../values/text';

/** A file that an item is to get. */
export interface Deposit {
  path: string;
  /** The file or folder that the user named. With `--in-place`, that folder becomes a store. */
  givenPath: string;
  /** Why it cannot be read, if that is known without trying. */
  error?: string;
}

/** A file of an e-book, with its checksum or else the reason why it cannot be read. */
export type EbookFile = Deposit & { sha256?: string };

export const fileNameOf = (file: { path: string }): string => storable(path.basename(file.path));

/** The same for every way to write one path. */
export const canonicalPath = (file: { path: string }): string => path.resolve(file.path).normalize('NFC');

/** The file that a row names. Its path starts from the sheet's own folder, and may have been typed on Windows. */
export function depositOf({ file, unit: { filePath } }: UnitRecord): Deposit | undefined {
  if (filePath === null) return undefined;
  const folder = path.dirname(file.path);
  const typed = filePath.replaceAll('\\', '/');
  if (file.findSentFile) return { path: '', givenPath: folder, ...file.findSentFile(typed) };
  return { path: path.isAbsolute(typed) ? typed : path.join(folder, typed), givenPath: folder };
}

export const checksumsOf = ({ ebookFiles }: { ebookFiles: EbookFile[] }): string[] =>
  ebookFiles.flatMap(({ sha256 }) => sha256 ?? []);

/** An e-book is also matched by the checksums of its files, so these are read before anything is decided. */
export async function readEbookFiles({ file, files = [] }: InterchangeRecord): Promise<EbookFile[]> {
  const givenPath = file.givenPath === file.path ? path.dirname(file.path) : file.givenPath;
  const ebookFiles: EbookFile[] = [];
  for (const filePath of files) {
    try {
      const { sha256 } = filePath === file.path ? file : await checksumOf(createReadStream(filePath));
      ebookFiles.push({ path: filePath, givenPath, sha256 });
    } catch (error) {
      ebookFiles.push({ path: filePath, givenPath, error: `${filePath} cannot be read: ${causeOf(error)}.` });
    }
  }
  return ebookFiles;
}
