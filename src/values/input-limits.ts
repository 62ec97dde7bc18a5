// Limits on imported files. Each is well above what real files need, and bounds the time and memory that a
// damaged file can take.
import { PlainError } from './errors';
import { MAX_PICTURE_MB } from './pictures';

const MB = 2 ** 20;

export const INPUT_LIMITS = {
  /** A bibliography, spreadsheet or finding aid, or anything read from a pipe. */
  textFileBytes: 256 * MB,
  /** A MARC record, or a row of a sheet. */
  recordBytes: 8 * MB,
  /** A field, a cell, or the text between two tags. */
  valueCharacters: 1_000_000,
  /** The names, keywords or other rows of one list of a publication. */
  listLength: 10_000,
  descriptionTags: 20_000,

  xmlDepth: 100,
  /** How deeply XML entities, BibTeX @strings and LaTeX commands may be nested. */
  definitionDepth: 40,
  /**
   * Expanding entities, @strings, commands and cross-references may add `addedCharacters` to a file, plus
   * `addedPerByte` for each of its bytes.
   */
  addedCharacters: 10_000_000,
  addedPerByte: 10,
  /** The length of a chain of cross-references: from a part to its host, to the host's host, and so on. */
  referenceDepth: 20,
  /** How many rows of an archive spreadsheet may be waiting for a parent that comes further down. */
  forwardParents: 200,
  /** The number of copies that one row of a book list may state. */
  copiesInRow: 500,

  /** All the parts of a workbook, unpacked. */
  workbookBytes: 1024 * MB,
  workbookSheets: 1000,
  /** The texts that the cells of a workbook share. They are held in memory. */
  sharedStrings: 5_000_000,
  /** The number formats, the cell styles, or one sheet's ranges of merged cells. */
  workbookListLength: 500_000,
  /** The size of Excel's grid. */
  sheetRows: 1_048_576,
  sheetColumns: 16_384,

  zipEntries: 20_000,
  zipEntryBytes: 256 * MB,
  zipBytes: 2048 * MB,
  /** A ZIP that is imported as a folder may unpack to `unpackedBytes`, plus `unpackedPerByte` for each of its bytes. */
  unpackedBytes: 256 * MB,
  unpackedPerByte: 100,
  unpackedEntries: 250_000,
  /** An OPF, container or ComicInfo file. */
  bookMetadataBytes: 8 * MB,
  coverBytes: MAX_PICTURE_MB * MB,
  movieHeaderBytes: 32 * MB,
} as const;

// These messages are clauses. The caller puts the file and line before them.

export const tooLarge = (subject: string, limit: number): PlainError =>
  new PlainError(`${subject} is larger than the limit of ${limit / MB} MB`);

export function checkSize(subject: string, size: number, limit: number): void {
  if (size > limit) throw tooLarge(subject, limit);
}

export function checkCount(subject: string, count: number, limit: number, plural: string): void {
  if (count > limit)
    throw new PlainError(`${subject} has more than the limit of ${limit.toLocaleString('en')} ${plural}`);
}

export function checkLength(subject: string, length: number): void {
  checkCount(subject, length, INPUT_LIMITS.valueCharacters, 'characters');
}

/**
 * Returns a counter for the characters that expansion adds to a file of this size. It throws beyond the
 * limit.
 */
export function growthOf(fileSize: number): (added: number) => void {
  const limit = INPUT_LIMITS.addedCharacters + INPUT_LIMITS.addedPerByte * fileSize;
  let total = 0;
  return (added) => {
    if (added > 0) checkCount('spelt out, the file', (total += added), limit, 'added characters');
  };
}
