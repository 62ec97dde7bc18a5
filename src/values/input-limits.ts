// What an imported file may hold. Each is well above real files, and bounds the time and memory of a damaged one.
import { PlainError } from './errors';
import { LARGEST_PICTURE_MB } from './pictures';

const MB = 2 ** 20;

export const INPUT_LIMITS = {
  /** A bibliography, sheet or finding aid, or anything from a pipe. */
  textFileBytes: 256 * MB,
  /** A MARC record, or a row of a sheet. */
  recordBytes: 8 * MB,
  /** A field, a cell, or the text between two tags. */
  valueCharacters: 1_000_000,
  /** The names, keywords or other rows of one list of a publication. */
  listLength: 10_000,
  descriptionTags: 20_000,

  xmlDepth: 100,
  /** Of entities, @strings and LaTeX commands inside each other. */
  definitionDepth: 40,
  /** What entities, @strings, commands and cross-references may add to a file: this much, and so many times its size. */
  addedCharacters: 10_000_000,
  addedPerByte: 10,
  /** From a part to its host, and on to that one's host. */
  referenceDepth: 20,
  /** The rows of a sheet of units that wait for a parent further down. */
  forwardParents: 200,

  zipEntries: 20_000,
  zipEntryBytes: 256 * MB,
  zipBytes: 2048 * MB,
  /** An OPF, container or ComicInfo file. */
  bookMetadataBytes: 8 * MB,
  coverBytes: LARGEST_PICTURE_MB * MB,
  movieHeaderBytes: 32 * MB,
} as const;

// The messages are clauses, to follow the place and a colon.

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

/** Counts the characters that definitions add to a file of this size, and refuses those beyond the limit. */
export function growthOf(fileSize: number): (added: number) => void {
  const limit = INPUT_LIMITS.addedCharacters + INPUT_LIMITS.addedPerByte * fileSize;
  let total = 0;
  return (added) => {
    if (added > 0) checkCount('spelt out, the file', (total += added), limit, 'added characters');
  };
}
