import { createReadStream, readFileSync, realpathSync, statSync } from 'node:fs';
import { open, readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { DEPOSIT, formats } from '../../formats';
import type { Format, InputFile } from '../../formats/interchange';
import { checksumOf, SMALL_BYTES } from '../../storage/checksums';
import { bytesAt } from '../../storage/containers';
import { append, compareText } from '../../values/collections';
import { causeOf } from '../../values/errors';
import { checkSize, INPUT_LIMITS } from '../../values/input-limits';
import { sha256 } from '../../values/text';
import type { Tally } from './report';

const HEAD_BYTES = 64 * 1024;

// Hidden files, the litter of macOS, Windows and Office, and the backups that editors leave beside a file.
const PASSED_OVER = /^\.|^~\$|^(__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$|\.(bak|sav|orig|swp)$|~$/i;

/** A file in no format that we read, which may be one to deposit. */
export interface OtherFile {
  path: string;
  /** The path that the user named: the file itself, or a folder that it is in. */
  named: string;
}

export interface Found {
  byFormat: Map<Format, InputFile[]>;
  others: OtherFile[];
}

async function headOf(file: string): Promise<Buffer> {
  const handle = await open(file);
  return bytesAt(handle, 0, HEAD_BYTES).finally(() => handle.close());
}

class Finder implements Found {
  readonly byFormat = new Map<Format, InputFile[]>();
  readonly others: OtherFile[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly formatName: string | undefined,
    private readonly tally: Tally,
  ) {}

  async visit(target: string, named = target): Promise<void> {
    try {
      const info = statSync(target);
      if (info.isDirectory()) {
        // Links can lead round in a circle.
        if (!this.isNew(realpathSync.native(target))) return;
        const names = (await readdir(target)).filter((name) => !PASSED_OVER.test(name)).sort();
        for (const name of (await this.standingForFolder(target, names)) ?? names)
          await this.visit(path.join(target, name), named);
      } else if (info.isFile()) {
        if (this.isNew(path.join(realpathSync.native(path.dirname(target)), path.basename(target))))
          await this.take(target, named, info.size);
      } else if (target === named) await this.takePipe(target);
    } catch (error) {
      this.tally.fail({ path: target }, null, `Cannot be read: ${causeOf(error)}.`);
    }
  }

  /** The database of a library describes all that is in its folder. */
  private async standingForFolder(folder: string, names: string[]): Promise<string[] | undefined> {
    const name = formats.map(({ ownsFolderOf }) => ownsFolderOf ?? '').find((owner) => names.includes(owner));
    if (!name) return undefined;
    const file = path.join(folder, name);
    const head = await headOf(file).catch(() => Buffer.alloc(0));
    return this.formatOf(head, file, true)?.ownsFolderOf === name ? [name] : undefined;
  }

  private isNew(real: string): boolean {
    return this.seen.size < this.seen.add(real).size;
  }

  private formatOf(head: Buffer, file: string, inFolder: boolean): Format | undefined {
    const named = formats.find(({ names }) => names.includes(this.formatName ?? ''));
    if (named && !inFolder) return named;
    return this.formatName === DEPOSIT
      ? undefined
      : (named ? [named] : formats).find((format) => format.recognises(head, file, inFolder));
  }

  private async take(file: string, named: string, size: number): Promise<void> {
    const small = size <= SMALL_BYTES ? readFileSync(file) : undefined;
    const format = this.formatOf(
      small?.subarray(0, HEAD_BYTES) ?? (await headOf(file)),
      file,
      file !== named,
    );
    if (!format) return void this.others.push({ path: file, named });
    if (format.opensFiles) {
      const checksum = small
        ? { size: small.length, sha256: sha256(small) }
        : await checksumOf(createReadStream(file));
      return append(this.byFormat, format, { path: file, named, bytes: Buffer.alloc(0), checksum });
    }
    checkSize('it', size, INPUT_LIMITS.textFileBytes);
    append(this.byFormat, format, { path: file, bytes: small ?? (await readFile(file)) });
  }

  /** A pipe can be read only once. */
  private async takePipe(pipe: string): Promise<void> {
    const bytes = await buffer(createReadStream(pipe, { end: INPUT_LIMITS.textFileBytes }));
    checkSize('it', bytes.length, INPUT_LIMITS.textFileBytes);
    const format = this.formatOf(bytes.subarray(0, HEAD_BYTES), pipe, false);
    if (!format) throw new Error('it is in no known format');
    if (format.opensFiles && !format.readsPipes) throw new Error('this format cannot be read from a pipe');
    append(this.byFormat, format, { path: pipe, bytes });
  }
}

/** The files under some paths, in an order that does not depend on how they were named. */
export async function findFiles(
  paths: string[],
  formatName: string | undefined,
  tally: Tally,
): Promise<Found> {
  const finder = new Finder(formatName, tally);
  for (const target of paths) await finder.visit(target);
  if (finder.byFormat.size + finder.others.length + tally.report().problems.length === 0) {
    tally.fail({ path: paths.join(', ') }, null, 'There is nothing here to import.');
  }
  for (const files of [...finder.byFormat.values(), finder.others])
    files.sort((a, b) => compareText(path.resolve(a.path), path.resolve(b.path)));
  return finder;
}
