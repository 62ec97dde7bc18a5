import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { crc32, inflateRawSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { type Entry, fromBufferPromise, openPromise, type ZipFile } from 'yauzl';
import { causeOf, errorCode, PlainError } from '../../values/errors';
import { checkCount, checkSize, INPUT_LIMITS } from '../../values/input-limits';
import { quoted, storable } from '../../values/text';

export function startsLikeZip(head: Buffer): boolean {
  return head.toString('latin1', 0, 4) === 'PK\x03\x04';
}

/** Many programs write UTF-8 names without setting the flag that says so. */
function nameOf({ fileNameRaw }: Entry): string {
  return storable(iconv.decode(fileNameRaw, isUtf8(fileNameRaw) ? 'utf-8' : 'cp437')).replaceAll('\\', '/');
}

export const isMacMetadata = (name: string): boolean => /(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store$)/.test(name);

/** Up to this size, reading or unpacking all at once takes less time than setting up streams. */
const MAX_IN_MEMORY_BYTES = 2 ** 21;
const DEFLATED = 8;

export const ZIP_OPTIONS = {
  lazyEntries: true,
  autoClose: false,
  decodeStrings: false,
  validateEntrySizes: true,
};

/** The bytes of an entry, which messages call `subject`. yauzl stops at the first chunk beyond the declared size. */
export async function* unpacked(zip: ZipFile, entry: Entry, subject: string): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) throw new PlainError(`${subject} is locked with a password`);
  try {
    yield* (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>;
  } catch (error) {
    const cause = causeOf(error);
    throw new PlainError(
      cause.startsWith('too many bytes')
        ? `${subject} unpacks to more than the size that it declares`
        : `${subject} cannot be unpacked (${cause})`,
    );
  }
}

/** Passes on the bytes of an entry, and throws at the end if they do not have its checksum. */
export async function* verified(
  chunks: AsyncIterable<Buffer>,
  entry: Entry,
  subject: string,
): AsyncGenerator<Buffer> {
  let checksum = 0;
  for await (const chunk of chunks) {
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (checksum !== entry.crc32) throw new PlainError(`${subject} is damaged (its checksum is wrong)`);
}

/** Gets the length of each chunk that an archive streams, and may throw to stop it. */
export type Meter = (bytes: number) => void;

/** An open zip file. Nothing is ever unpacked to disk. */
export class Archive {
  private byLowerCase?: Map<string, string>;

  constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
    /** The bytes of a small archive. */
    private readonly content?: Buffer,
    private readonly meter?: Meter,
  ) {}

  /** The names of the files, without folders and without the metadata files that macOS adds. */
  get names(): string[] {
    return [...this.entries.keys()].filter((name) => !name.endsWith('/') && !isMacMetadata(name));
  }

  /** Finds an entry's exact name, ignoring case if need be: e-books made on Windows often get it wrong. */
  find(name: string): string | undefined {
    if (this.entries.has(name)) return name;
    this.byLowerCase ??= new Map(this.names.reverse().map((other) => [other.toLowerCase(), other]));
    return this.byLowerCase.get(name.toLowerCase());
  }

  async read(name: string, limit: number): Promise<Buffer> {
    const entry = this.entryNamed(name);
    checkSize(quoted(name), entry.uncompressedSize, limit);
    const chunks: Buffer[] = [];
    for await (const chunk of this.unpack(entry)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  /** The bytes of an entry as they are unpacked. Throws at the end if they do not have the entry's checksum. */
  async *stream(name: string): AsyncGenerator<Buffer> {
    const entry = this.entryNamed(name);
    for await (const chunk of verified(this.unpack(entry), entry, quoted(name))) {
      this.meter?.(chunk.length);
      yield chunk;
    }
  }

  /** As the entries declare it. */
  get unpackedSize(): number {
    return [...this.entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  }

  close(): void {
    this.zip.close();
  }

  /**
   * The limits are checked against declared sizes. This unpacks every entry, to check that those are true.
   */
  async verifySizes(): Promise<void> {
    for (const entry of this.entries.values()) {
      if (entry.compressionMethod === 0) continue;
      const chunks = this.unpack(entry);
      while (!(await chunks.next()).done);
    }
  }

  private entryNamed(name: string): Entry {
    const entry = this.entries.get(name);
    if (!entry) throw new PlainError(`${quoted(name)} is not in the archive`);
    return entry;
  }

  /** Undefined if the entry is large or damaged. The caller then streams it, which gives a better error. */
  private async unpackInMemory(entry: Entry): Promise<Buffer | undefined> {
    const { compressionMethod, compressedSize, uncompressedSize } = entry;
    if (!this.content || compressionMethod !== DEFLATED || uncompressedSize > MAX_IN_MEMORY_BYTES)
      return undefined;
    try {
      const { fileDataStart } = await this.zip.readLocalFileHeaderPromise(entry, { minimal: true });
      const packed = this.content.subarray(fileDataStart, fileDataStart + compressedSize);
      const bytes = inflateRawSync(packed, { maxOutputLength: uncompressedSize });
      return bytes.length === uncompressedSize ? bytes : undefined;
    } catch {
      return undefined;
    }
  }

  private async *unpack(entry: Entry): AsyncGenerator<Buffer> {
    const bytes = entry.isEncrypted() ? undefined : await this.unpackInMemory(entry);
    yield* bytes ? [bytes] : unpacked(this.zip, entry, quoted(nameOf(entry)));
  }
}

async function readEntries(zip: ZipFile): Promise<Map<string, Entry>> {
  checkCount('it', zip.entryCount, INPUT_LIMITS.zipEntries, 'entries');
  const entries = new Map<string, Entry>();
  let totalSize = 0;
  for await (const entry of zip.eachEntry()) {
    const name = nameOf(entry);
    totalSize += entry.uncompressedSize;
    checkSize(`unpacked, ${quoted(name)}`, entry.uncompressedSize, INPUT_LIMITS.zipEntryBytes);
    checkSize('unpacked, it', totalSize, INPUT_LIMITS.zipBytes);
    entries.set(name, entry);
  }
  return entries;
}

export function explainDamage(error: unknown): never {
  if (error instanceof PlainError || errorCode(error)) throw error;
  const cause = /end of central directory record signature/i.test(causeOf(error))
    ? 'its list of entries is missing'
    : causeOf(error);
  throw new PlainError(`it is truncated, damaged or no zip archive (${cause})`);
}

function contentIfSmall(path: string): Buffer | undefined {
  const info = statSync(path);
  return info.isFile() && info.size <= MAX_IN_MEMORY_BYTES ? readFileSync(path) : undefined;
}

/** Opens a zip file, given by its path or its bytes, and checks it against the input limits. The caller closes it. */
export async function openArchive(source: string | Buffer, meter?: Meter): Promise<Archive> {
  const content = typeof source === 'string' ? contentIfSmall(source) : source;
  const zip = await (
    content ? fromBufferPromise(content, ZIP_OPTIONS) : openPromise(source as string, ZIP_OPTIONS)
  ).catch(explainDamage);
  try {
    return new Archive(zip, await readEntries(zip).catch(explainDamage), content, meter);
  } catch (error) {
    zip.close();
    throw error;
  }
}

export async function withArchive<T>(
  source: string | Buffer,
  use: (archive: Archive) => Promise<T>,
  meter?: Meter,
): Promise<T> {
  const archive = await openArchive(source, meter);
  try {
    return await use(archive);
  } finally {
    archive.close();
  }
}
