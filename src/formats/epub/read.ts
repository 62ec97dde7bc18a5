// Reads an EPUB, or an OPF file by itself.
import path from 'node:path';
import { PlainError } from '../../values/errors';
import { fileExtension } from '../../values/file-names';
import { INPUT_LIMITS } from '../../values/input-limits';
import { quoted } from '../../values/text';
import { type EbookRecord, type ReadOptions, withOwnTitle } from '../ebook/books';
import { coverInArchive, coverInFolder } from '../ebook/covers';
import { readUpTo } from '../ebook/local-files';
import type { Format } from '../interchange';
import { attribute, descendants, readXml, xmlAsJson, xmlFromJson } from '../xml';
import { type Archive, withArchive } from '../zip';
import { coverPathIn, pathOfHref } from './cover-path';
import { PackageDocument } from './package-document';
import { publicationIn } from './publication';

export const EPUB = 'epub';
export const OPF = 'opf';

/** The first rendition is the default one. Where the container names none, any package will do. */
export async function packageNameIn(archive: Archive, options: ReadOptions): Promise<string> {
  const container = archive.find('META-INF/container.xml');
  const rootFiles = container
    ? descendants(
        readXml(await archive.read(container, INPUT_LIMITS.bookMetadataBytes), quoted(container), options),
        'rootfile',
      )
    : [];
  const listed = rootFiles
    .filter((rootFile) => /^$|oebps/.test(attribute(rootFile, 'media-type')))
    .map((rootFile) => archive.find(pathOfHref(attribute(rootFile, 'full-path'))));
  const name = listed.find(Boolean) ?? archive.names.find((entry) => fileExtension(entry) === OPF);
  if (!name) throw new PlainError('it holds no package document (OPF file)');
  return name;
}

function bookOf(format: string, opf: PackageDocument, { warn }: ReadOptions): EbookRecord {
  return {
    format,
    key: opf.uniqueIdentifier,
    content: xmlAsJson(opf.metadata),
    publication: publicationIn(opf, warn),
  };
}

export function readEpub(filePath: string, options: ReadOptions): Promise<EbookRecord> {
  return withArchive(filePath, async (archive) => {
    await archive.verifySizes();
    const name = await packageNameIn(archive, options);
    const opf = new PackageDocument(
      readXml(await archive.read(name, INPUT_LIMITS.bookMetadataBytes), quoted(name), options),
    );
    const coverPath = coverPathIn(opf);
    const cover = coverPath
      ? await coverInArchive(
          filePath,
          archive,
          path.posix.join(path.posix.dirname(name), coverPath),
          options.warn,
        )
      : undefined;
    return { ...bookOf(EPUB, opf, options), files: [filePath], cover };
  });
}

export async function readLooseOpf(filePath: string, options: ReadOptions): Promise<EbookRecord> {
  const opf = new PackageDocument(
    readXml(await readUpTo(INPUT_LIMITS.bookMetadataBytes, filePath), 'it', options),
  );
  const coverPath = coverPathIn(opf);
  const cover = coverPath ? await coverInFolder(path.dirname(filePath), coverPath, options.warn) : undefined;
  return { ...bookOf(OPF, opf, options), cover };
}

export const readStored: Format['readStored'] = ({ content }, { warn }) => {
  const opf = new PackageDocument({ name: 'package', attributes: {}, children: [xmlFromJson(content)] });
  return withOwnTitle(publicationIn(opf, warn));
};
