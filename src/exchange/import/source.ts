// Where the files of an import come from: paths on this machine, or named byte streams such as uploads.
import { closeSync, mkdirSync, openSync, unlinkSync, writeFileSync } from 'node:fs';
import { mkdir, mkdtemp, rm, statfs } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { ZippedFolder } from '../../formats/zip';
import { unique } from '../../values/collections';
import { causeOf, errorCode, PlainError } from '../../values/errors';
import { isRelativePath } from '../../values/file-names';
import { quoted } from '../../values/text';
import { SentFiles } from './sent-files';

export interface NamedStream {
  /** May have folders, as `Calibre Library/metadata.db` does, so that the files can refer to each other. */
  name: string;
  bytes: AsyncIterable<Buffer>;
}

export type ImportSource =
  { paths: string[] } | { streams: Iterable<NamedStream> | AsyncIterable<NamedStream> };

const MB = 2 ** 20;
/** Unpacking leaves this much of the disk free, since the database may be on it too. */
const SPARE_BYTES = 256 * MB;

/**
 * A source whose files can be opened by path. Streams are first saved in a temporary folder, because some readers
 * go through a file twice, and a ZIP archive or a database cannot be read from start to end at all. Such a folder gets
 * only plain files, so no link leads out of it.
 */
export class OpenSource {
  /** The files and folders to import. */
  paths: string[] = [];
  readonly sentFiles = new SentFiles();
  /** Each has a separator at its end. The value is what the user sees in its place. */
  private readonly temporaryFolders = new Map<string, string>();

  private constructor(
    /** Whether the source is one of streams. */
    readonly areSent: boolean,
  ) {}

  static async during<T>(source: ImportSource, work: (opened: OpenSource) => Promise<T>): Promise<T> {
    const opened = new OpenSource('streams' in source);
    try {
      opened.paths = 'paths' in source ? source.paths : await opened.save(source.streams);
      return await work(opened);
    } finally {
      for (const folder of opened.temporaryFolders.keys()) await rm(folder, { recursive: true, force: true });
    }
  }

  /** A path or a message as the user is to see it: with the names of their files, and not our temporary folders. */
  readonly forUser = (text: string): string => {
    for (const [folder, shown] of this.temporaryFolders) text = text.replaceAll(folder, () => shown);
    return text;
  };

  /**
   * Unpacks one of `paths`, and resolves to a folder that the user sees under the name of the ZIP. `onRefused` gets each file
   * that is left out. Throws if the ZIP as a whole is refused.
   */
  async unpack(
    zip: string,
    zipped: ZippedFolder,
    onRefused: (name: string, cause: string) => void,
  ): Promise<string> {
    zipped.check();
    const ownName = path.basename(zip);
    // The number keeps the ZIPs in order when the files are sorted by path.
    const label = `zip-${String(this.temporaryFolders.size).padStart(6, '0')}`;
    const parent = await this.newFolder(label, this.forUser(zip.slice(0, -ownName.length)));
    await checkRoom(parent, zipped.diskBytes);
    const folder = path.join(parent, ownName);
    await mkdir(folder);
    const signatures = new Map<string, string>();
    for await (const { name, refusal, signature, bytes } of zipped.files()) {
      if (signatures.get(name) === signature) continue;
      try {
        if (refusal) throw new PlainError(refusal);
        this.sentFiles.add({ path: await saveFile(folder, { name, bytes: bytes() }), name, zip });
        signatures.set(name, signature);
      } catch (error) {
        if (['ENOSPC', 'EDQUOT'].includes(errorCode(error) ?? '')) throw error;
        onRefused(name, causeOf(error));
      }
    }
    if (this.areSent) await rm(zip);
    return folder;
  }

  private async newFolder(label: string, shown: string): Promise<string> {
    const folder =
      (await mkdtemp(path.join(path.resolve(tmpdir()), `pressmark-import-${label}-`))) + path.sep;
    this.temporaryFolders.set(folder, shown);
    return folder;
  }

  private async save(streams: Iterable<NamedStream> | AsyncIterable<NamedStream>): Promise<string[]> {
    const folder = await this.newFolder('sent', '');
    const paths: string[] = [];
    for await (const stream of streams) {
      const { name } = stream;
      const saved = await saveFile(folder, stream).catch((error: unknown) => {
        throw new PlainError(`The file ${quoted(name)} cannot be imported: ${causeOf(error)}.`);
      });
      this.sentFiles.add({ path: saved, name });
      paths.push(folder + (name.split('/')[0] ?? ''));
    }
    return unique(paths);
  }
}

async function checkRoom(folder: string, bytes: number): Promise<void> {
  const { bavail, bsize } = await statfs(folder);
  const needed = Math.ceil((bytes + SPARE_BYTES) / MB).toLocaleString('en');
  if (bytes + SPARE_BYTES > bavail * bsize)
    throw new PlainError(`it needs ${needed} MB on the disk for temporary files, which has less free`);
}

/** Resolves to the path of the file. Nothing is left of one that breaks off. */
async function saveFile(folder: string, { name, bytes }: NamedStream): Promise<string> {
  if (!isRelativePath(name))
    throw new PlainError('its name must be a relative path with "/" between folders, and without ".."');
  const file = path.join(folder, name);
  const descriptor = createFile(file);
  try {
    for await (const chunk of bytes) writeFileSync(descriptor, chunk);
  } catch (error) {
    unlinkSync(file);
    throw error;
  } finally {
    closeSync(descriptor);
  }
  return file;
}

/** Not asynchronous, because a library has very many small files, and each turn through the thread pool costs more than the write. */
function createFile(file: string): number {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    return openSync(file, 'wx');
  } catch (error) {
    throw errorCode(error) === 'EEXIST' ? new PlainError('another file has the same name') : error;
  }
}
