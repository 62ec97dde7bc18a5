import { type FileHandle, open } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { BLOCK } from '../../formats/tar/header';
import { DamagedArchive, entriesIn, type TarEntry } from '../../formats/tar/reader';
import { checksumOf } from '../../storage/checksums';
import { quoted, sha256 as sha256Of } from '../../values/text';
import { BAG, checksumLine, CHECKSUMS, DECLARATION } from './layout';

export interface BagEntry extends Omit<TarEntry, 'path'> {
  name: string;
  /** As the bag lists it. */
  sha256: string;
}

const LONGEST_LINE = 1000;
const GZIP = 0x1f8b;
const DECLARATION_LINE = checksumLine(sha256Of(DECLARATION.text), DECLARATION.name);

async function* linesOf({ bytes }: TarEntry): AsyncGenerator<string, undefined> {
  let rest = '';
  for await (const chunk of bytes()) {
    const lines = (rest + chunk.toString('latin1')).split('\n');
    rest = (lines.pop() ?? '').slice(0, LONGEST_LINE);
    yield* lines.map((line) => `${line}\n`);
  }
  if (rest) yield rest;
}

/** Reads only the headers, so a truncated file is refused at once. */
async function findChecksums(file: FileHandle): Promise<TarEntry> {
  const { buffer: head } = await file.read(Buffer.alloc(BLOCK), 0, BLOCK, 0);
  if (head.readUInt16BE() === GZIP) throw new DamagedArchive('it is compressed, so give it to gunzip first');
  if (!head.toString().startsWith(DECLARATION.name))
    throw new DamagedArchive('it is not a backup of Pressmark');
  let last: TarEntry | undefined;
  for await (const entry of entriesIn(file)) last = entry;
  if (last?.path !== BAG + CHECKSUMS) throw new DamagedArchive('it is cut short');
  return last;
}

export class BagReader {
  private constructor(
    private readonly file: FileHandle,
    private readonly checksums: TarEntry,
    readonly size: number,
  ) {}

  static async open(path: string): Promise<BagReader> {
    const file = await open(path);
    try {
      return new BagReader(file, await findChecksums(file), (await file.stat()).size);
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  /** The checksums are listed in the order of the entries, so neither is held in memory. */
  async *entries(): AsyncGenerator<BagEntry> {
    const lines = linesOf(this.checksums);
    for await (const { path, ...entry } of entriesIn(this.file)) {
      const name = path.slice(BAG.length);
      if (name === CHECKSUMS) continue;
      const line = name === DECLARATION.name ? DECLARATION_LINE : ((await lines.next()).value ?? '');
      const sha256 = line.slice(0, 64);
      if (line !== checksumLine(sha256, name))
        throw new DamagedArchive(`it is damaged: it lists no checksum for ${quoted(name)}`);
      yield { ...entry, name, sha256 };
    }
    if (!(await lines.next()).done)
      throw new DamagedArchive('it is damaged: it lacks something that it lists');
  }

  async find(name: string): Promise<BagEntry> {
    for await (const entry of this.entries()) if (entry.name === name) return entry;
    throw new DamagedArchive(`it is damaged: it lacks ${name}`);
  }

  async text(name: string): Promise<string> {
    const entry = await this.find(name);
    await checkEntry(entry);
    return (await buffer(entry.bytes())).toString();
  }

  close(): Promise<void> {
    return this.file.close();
  }
}

export function requireChecksum({ name, sha256 }: BagEntry, found: { sha256: string }): void {
  if (found.sha256 !== sha256) throw new DamagedArchive(`it is damaged: ${name} does not match its checksum`);
}

export async function checkEntry(entry: BagEntry): Promise<void> {
  requireChecksum(entry, await checksumOf(entry.bytes()));
}
