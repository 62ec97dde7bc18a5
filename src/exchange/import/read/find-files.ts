// Searches the given paths for files, and recognises the format of each from its first bytes.
import { createReadStream, readFileSync, realpathSync, statSync } from 'node:fs';
import { open, readdir } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { Queryable } from '../../../database/database';
import { DEPOSIT, formats } from '../../../formats';
import type { Format, InputFile, ReadHints } from '../../../formats/interchange';
import { isWorkbook, otherSpreadsheetAdvice } from '../../../formats/xlsx';
import { checksumOf, SMALL_BYTES } from '../../../storage/checksums';
import { bytesAt } from '../../../storage/containers';
import { append, compareText } from '../../../values/collections';
import { causeOf } from '../../../values/errors';
import { checkSize, INPUT_LIMITS } from '../../../values/input-limits';
import type { ReportBuilder } from '../report';
import type { SentFiles } from '../sent-files';
import type { OpenSource } from '../source';
import { unpackUnlessDeposits, zipsAmong } from './zips';
import { UNKNOWN_FORMAT, workbookRefusal } from './unknown-formats';

const HEAD_BYTES = 64 * 1024;
// Hidden files, the system files of macOS, Windows and Office, and the backups that text editors leave beside a file.
const IGNORED_NAMES = /^\.|^~\$|^(__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$|\.(bak|sav|orig|swp)$|~$/i;

/** A file in no format that we read. If its name is an archival code, it is deposited. */
export interface UnrecognisedFile extends Pick<InputFile, 'path' | 'givenPath'> {
  /** The message if it is not deposited, where its content shows more than its name does. */
  refusal?: string;
}

export interface FoundFiles {
  byFormat: Map<Format, InputFile[]>;
  unrecognised: UnrecognisedFile[];
}

async function readHead(file: string): Promise<Buffer> {
  const handle = await open(file);
  return bytesAt(handle, 0, HEAD_BYTES).finally(() => handle.close());
}

/** Defined outside `addFile`, so that the closure does not keep the file's bytes in memory. */
const openerOf = (file: string) => (): AsyncIterable<Buffer> => createReadStream(file);

class FileFinder implements FoundFiles {
  readonly byFormat = new Map<Format, InputFile[]>();
  readonly unrecognised: UnrecognisedFile[] = [];
  private readonly visited = new Set<string>();

  constructor(
    private readonly hints: ReadHints,
    private readonly report: ReportBuilder,
    private readonly sentFiles?: SentFiles,
  ) {}

  async visit(target: string, givenPath = target): Promise<void> {
    try {
      const info = statSync(target);
      if (info.isDirectory()) {
        // Symbolic links can form a cycle.
        if (!this.isFirstVisit(realpathSync.native(target))) return;
        const names = (await readdir(target)).filter((name) => !IGNORED_NAMES.test(name)).sort();
        const owner = await this.fileThatOwns(target, names);
        for (const name of owner ? [owner] : names) await this.visit(path.join(target, name), givenPath);
      } else if (info.isFile()) {
        if (this.isFirstVisit(path.join(realpathSync.native(path.dirname(target)), path.basename(target))))
          await this.addFile(target, givenPath, info.size);
      } else if (target === givenPath) await this.addPipe(target);
    } catch (error) {
      this.report.fail({ path: target }, null, `Cannot be read: ${causeOf(error)}.`);
    }
  }

  /** The files are sorted by path, so that the order in which the user named them makes no difference. */
  finish(paths: string[]): FoundFiles {
    const { byFormat, unrecognised, report } = this;
    if (byFormat.size + unrecognised.length + report.build().problems.length === 0)
      report.fail({ path: paths.join(', ') }, null, 'There is nothing here to import.');
    for (const files of [...byFormat.values(), unrecognised])
      files.sort((a, b) => compareText(path.resolve(a.path), path.resolve(b.path)));
    return { byFormat, unrecognised };
  }

  /** The name of the file that describes all else in a folder, as the database of a Calibre library does. */
  async fileThatOwns(folder: string, names: string[]): Promise<string | undefined> {
    const name = formats
      .map(({ folderIndexFile }) => folderIndexFile ?? '')
      .find((owner) => names.includes(owner));
    if (!name) return undefined;
    const file = path.join(folder, name);
    const head = await readHead(file).catch(() => Buffer.alloc(0));
    const inFolder = true;
    return this.formatOf(head, file, inFolder)?.folderIndexFile === name ? name : undefined;
  }

  private isFirstVisit(realPath: string): boolean {
    if (this.visited.has(realPath)) return false;
    this.visited.add(realPath);
    return true;
  }

  private formatOf(head: Buffer, file: string, inFolder: boolean): Format | undefined {
    const chosen = formats.find(({ names }) => names.includes(this.hints.format ?? ''));
    if (chosen && !inFolder) return chosen;
    return this.hints.format === DEPOSIT
      ? undefined
      : (chosen ? [chosen] : formats).find((format) => format.recognises(head, file, inFolder, this.hints));
  }

  private async addFile(file: string, givenPath: string, size: number): Promise<void> {
    const whole = size <= SMALL_BYTES ? readFileSync(file) : undefined;
    const head = whole?.subarray(0, HEAD_BYTES) ?? (await readHead(file));
    const format = this.formatOf(head, file, file !== givenPath);
    if (!format) {
      const advice = otherSpreadsheetAdvice(head, file);
      return void this.unrecognised.push({
        path: file,
        givenPath,
        refusal: advice && `${UNKNOWN_FORMAT} ${advice}`,
      });
    }
    // A workbook without a list is a document like any other, and may be meant for an item of the archive.
    const refusal =
      !this.hints.format &&
      format.names.includes('xlsx') &&
      isWorkbook(head, file) &&
      (await workbookRefusal(file, this.hints.columns));
    if (refusal) return void this.unrecognised.push({ path: file, givenPath, refusal });
    const checksum = await checksumOf(whole ? [whole] : createReadStream(file));
    const findSentFile = this.sentFiles?.finderFor(file);
    append(this.byFormat, format, { path: file, givenPath, ...checksum, open: openerOf(file), findSentFile });
  }

  /** A pipe can be read only once, so its bytes are kept in memory. */
  private async addPipe(pipe: string): Promise<void> {
    const bytes = await buffer(createReadStream(pipe, { end: INPUT_LIMITS.textFileBytes }));
    checkSize('it', bytes.length, INPUT_LIMITS.textFileBytes);
    const format = this.formatOf(bytes.subarray(0, HEAD_BYTES), pipe, false);
    if (!format) throw new Error('it is in no known format');
    if (format.needsPath) throw new Error('this format cannot be read from a pipe');
    const chunks = Array.from({ length: Math.ceil(bytes.length / HEAD_BYTES) }, (_, index) =>
      bytes.subarray(index * HEAD_BYTES, (index + 1) * HEAD_BYTES),
    );
    const checksum = await checksumOf(chunks);
    append(this.byFormat, format, {
      path: pipe,
      givenPath: pipe,
      ...checksum,
      open: () => Readable.from(chunks),
    });
  }
}

/** A Calibre library may be sent without the folder around it. The folders beside its database are then its books. */
async function withoutOwnedFolders({ paths, areSent }: OpenSource, finder: FileFinder): Promise<string[]> {
  const names = paths.map((target) => path.basename(target));
  const owner = areSent && (await finder.fileThatOwns(path.dirname(paths[0] ?? ''), names));
  return owner ? paths.filter((target) => statSync(target).isFile()) : paths;
}

export async function findFiles(
  paths: string[],
  format: string | undefined,
  report: ReportBuilder,
): Promise<FoundFiles> {
  const finder = new FileFinder({ format }, report);
  for (const target of paths) await finder.visit(target);
  return finder.finish(paths);
}

/** Like `findFiles`, and also unpacks the ZIPs that stand for folders. */
export async function findFilesOf(
  source: OpenSource,
  db: Queryable,
  options: ReadHints & { inPlace?: boolean },
  report: ReportBuilder,
): Promise<FoundFiles> {
  const finder = new FileFinder(options, report, source.sentFiles);
  const paths = await withoutOwnedFolders(source, finder);
  // What is unpacked is gone after the import, so it cannot be indexed in place.
  const zips = options.inPlace ? [] : await zipsAmong(paths, options.format);
  for (const target of paths) if (!zips.some((zip) => zip.path === target)) await finder.visit(target);
  const context = { db, source, hints: options, report };
  for (const target of await unpackUnlessDeposits(zips, finder.byFormat, context)) await finder.visit(target);
  return finder.finish(paths);
}
