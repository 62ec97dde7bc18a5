// Reads a ZIP that stands for a folder. Unlike an `Archive`, it may have very many entries, and entries of any size. So its
// list is read once to measure it and once more to unpack it, and is never held in memory.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { type Entry, fromRandomAccessReaderPromise, getFileNameLowLevel, type ZipFile } from 'yauzl';
import { PlainError } from '../../values/errors';
import { fileExtension } from '../../values/file-names';
import { checkCount, INPUT_LIMITS } from '../../values/input-limits';
import { quoted, storable } from '../../values/text';
import { explainDamage, isMacMetadata, unpacked, verified, ZIP_OPTIONS } from './archive';
import { guessCodePage } from './code-pages';
import { FileReader } from './file-reader';

const UTF8_FLAG = 0x800;
const UNICODE_PATH_FIELD = 0x7075;
const [FILE_TYPE_BITS, SYMBOLIC_LINK] = [0o170000, 0o120000];
const METHODS = { stored: 0, deflate: 8, deflate64: 9 };
/** What a file or a folder takes on a disk, at least. */
const BLOCK_BYTES = 4096;
const SAMPLE_NAMES = 1000;

/** At the top of a ZIP, these show an EPUB, or a document of OpenDocument or Office. */
const DOCUMENT_PARTS = /^(?:mimetype|META-INF\/container\.xml|\[Content_Types\]\.xml|xl\/workbook\.xml)$/i;

export interface ZippedFile {
  /** As the ZIP has it, but with `/` between folders. Only if there is no `refusal` is it a safe relative path. */
  name: string;
  /** Why it must not be unpacked, as a clause. */
  refusal?: string;
  /** The same for two entries with the same bytes. */
  signature: string;
  /** Throws a `PlainError` if the entry is damaged, or larger than it declares. */
  bytes: () => AsyncIterable<Buffer>;
}

/** Undefined if the name is in a code page. Many programs write UTF-8 without setting the flag that says so. */
function unicodeNameOf({ fileNameRaw, extraFields }: Entry): string | undefined {
  const isUnicode = isUtf8(fileNameRaw) || extraFields.some(({ id }) => id === UNICODE_PATH_FIELD);
  return isUnicode ? getFileNameLowLevel(UTF8_FLAG, fileNameRaw, extraFields, false) : undefined;
}

function nameOf(entry: Entry, codePage: string): string {
  const name = unicodeNameOf(entry) ?? iconv.decode(entry.fileNameRaw, codePage);
  return storable(name)
    .replace(/[\\/]+/g, '/')
    .replace(/(?<=^|\/)\.\//g, '');
}

const isFile = (name: string): boolean => !/(?:^|\/)\.?$/.test(name) && !isMacMetadata(name);

function refusalOf(entry: Entry, name: string): string | undefined {
  if (/^(?:\/|[a-z]:\/)/i.test(name)) return 'its path is absolute';
  if (name.split('/').includes('..')) return 'its path has ".." in it';
  if (((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK)
    return 'it is a symbolic link';
  if (entry.isEncrypted()) return 'it is locked with a password';
  if ([METHODS.stored, METHODS.deflate].includes(entry.compressionMethod)) return undefined;
  const method =
    entry.compressionMethod === METHODS.deflate64
      ? 'Deflate64, as Windows packs very large files'
      : `method ${entry.compressionMethod}`;
  return `it is packed with ${method}. Import it outside the ZIP, or pack it with Deflate`;
}

async function* entriesOf(path: string): AsyncGenerator<[Entry, ZipFile]> {
  const reader = new FileReader(path);
  try {
    const zip = await fromRandomAccessReaderPromise(reader, reader.size, ZIP_OPTIONS);
    checkCount('it', zip.entryCount, INPUT_LIMITS.unpackedEntries, 'entries');
    for await (const entry of zip.eachEntry()) yield [entry, zip];
  } catch (error) {
    explainDamage(error);
  } finally {
    reader.release();
  }
}

export class ZippedFolder {
  /** The room that its files need on a disk, going by the sizes that they declare. */
  diskBytes = 0;
  /** Set if the code page of its names is a guess. */
  warning?: string;
  private codePage = 'cp437';
  private readonly counts = { packedBytes: 0, files: 0, locked: 0 };
  private readonly extensions = new Set<string | null>();
  private readonly has = { documentPart: false, comicInfo: false };

  private constructor(private readonly path: string) {}

  /** Throws a `PlainError` if its list of entries is damaged or too long. */
  static async open(path: string): Promise<ZippedFolder> {
    const folder = new ZippedFolder(path);
    const legacyNames: Buffer[] = [];
    for await (const [entry, zip] of entriesOf(path)) {
      folder.counts.packedBytes = zip.fileSize;
      folder.measure(entry);
      if (legacyNames.length < SAMPLE_NAMES && unicodeNameOf(entry) === undefined)
        legacyNames.push(entry.fileNameRaw);
    }
    if (legacyNames[0]) {
      folder.codePage = guessCodePage(legacyNames);
      const example = quoted(iconv.decode(legacyNames[0], folder.codePage));
      folder.warning = `The names in it are not UTF-8, so they were read as ${folder.codePage}, which gives ${example}.`;
    }
    return folder;
  }

  /** Whether it is no folder after all, but an e-book, a comic or a document. `format` is the one that the user named. */
  isDocument(format?: string): boolean {
    if (this.has.documentPart) return true;
    const bookFormat = format ?? (this.has.comicInfo ? 'cbz' : '');
    return ['epub', 'cbz'].includes(bookFormat) && !this.extensions.has(bookFormat);
  }

  /** Throws a `PlainError` if the ZIP as a whole must not be unpacked. */
  check(): void {
    const { packedBytes, files, locked } = this.counts;
    const { unpackedBytes, unpackedPerByte } = INPUT_LIMITS;
    if (files === 0) throw new PlainError('it holds no files');
    if (locked === files) throw new PlainError('it is locked with a password');
    if (this.diskBytes > unpackedBytes + unpackedPerByte * packedBytes)
      throw new PlainError(`it would grow to more than the limit of ${unpackedPerByte} times its size`);
  }

  /** Without folders, and without the metadata that macOS adds. Read the bytes of each before asking for the next. */
  async *files(): AsyncGenerator<ZippedFile> {
    for await (const [entry, zip] of entriesOf(this.path)) {
      const name = nameOf(entry, this.codePage);
      if (!isFile(name)) continue;
      yield {
        name,
        refusal: refusalOf(entry, name),
        signature: `${entry.uncompressedSize} ${entry.crc32}`,
        bytes: () => verified(unpacked(zip, entry, 'it'), entry, 'it'),
      };
    }
  }

  private measure(entry: Entry): void {
    const name = nameOf(entry, this.codePage);
    // Counted even if it looks like no file, since it may be one in the code page that is chosen later.
    this.diskBytes += entry.uncompressedSize + BLOCK_BYTES * name.split('/').length;
    if (!isFile(name)) return;
    this.counts.files++;
    if (entry.isEncrypted()) this.counts.locked++;
    this.extensions.add(fileExtension(name));
    this.has.documentPart ||= DOCUMENT_PARTS.test(name);
    this.has.comicInfo ||= /(?:^|\/)ComicInfo\.xml$/i.test(name);
  }
}
