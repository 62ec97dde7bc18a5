// Builds the search query for a book, and decides which of the results (Google calls them volumes) are that
// book. The rules are strict, because a wrong value is worse than none.
import { present, unique } from '../../values/collections';
import { baseLanguage } from '../../values/languages';
import { AgentType, evidentlySame, type Name, typedName } from '../../values/names';
import { comparisonKey, fold, foldedWords } from '../../values/text';
import type { IncompleteBook } from './books';
import { PAGE_SIZE } from './google-books';
import type { Volume } from './volumes';

export interface Enrichment {
  pageCount?: number;
  maturityRating?: string;
  isbn?: string;
}

/**
 * ISBNs date from 1970. A result with an earlier year and an ISBN is a reprint listed under the original's
 * date.
 */
const FIRST_ISBN_YEAR = 1970;
const GENERIC_PUBLISHER_WORDS =
  /^(the|and|books?|press|publish\w+|editions?|verlag|university|company|inc|ltd|co|de|du)$/;

const person = (name: string): Name => typedName(name, AgentType.PERSON);
const phrase = (text: string): string => `"${text.replaceAll('"', ' ')}"`;

/** Undefined if too little is known to tell the book from its other editions, or from its other volumes. */
export function queryFor({
  isbn13,
  title,
  authors: [author],
  language,
  year,
  volume,
}: IncompleteBook): string | undefined {
  if (isbn13) return `isbn:${isbn13}`;
  if (!title || !author || !language || year === null || volume !== null) return undefined;
  return `intitle:${phrase(title)} inauthor:${phrase(person(author).familyName ?? author)}`;
}

function titlesAgree(book: IncompleteBook, volume: Volume): boolean {
  const fullTitle = ({ title, subtitle }: IncompleteBook | Volume): string =>
    comparisonKey(`${title ?? ''} ${subtitle ?? ''}`);
  if (fullTitle(book) === fullTitle(volume)) return true;
  // One side may lack the subtitle, unless the subtitle numbers a volume, as "Part 2" does.
  const subtitles = [book.subtitle, volume.subtitle].filter(Boolean);
  const mayDiffer = subtitles.length === 1 && !/\d|\b(vol|volume|tome|band|part)\b/i.test(subtitles.join());
  return mayDiffer && comparisonKey(book.title ?? '') === comparisonKey(volume.title);
}

function authorsAgree(ours: string, theirs: string): boolean {
  const [a, b] = [person(ours), person(theirs)];
  const [givenA = '', givenB = ''] = [a, b].map(({ givenName }) => foldedWords(givenName ?? '')[0]);
  // The general comparison of names tolerates other spellings, so by itself it would take Jane for June.
  const spelledAlike = givenA.startsWith(givenB) || givenB.startsWith(givenA);
  return spelledAlike && fold(a.familyName ?? ours) === fold(b.familyName ?? theirs) && evidentlySame(a, b);
}

function publishersDiffer(book: IncompleteBook, volume: Volume): boolean {
  const distinctiveWords = (name: string): string[] =>
    foldedWords(name).filter((word) => !GENERIC_PUBLISHER_WORDS.test(word));
  const [ours, theirs] = [book.publishers.flatMap(distinctiveWords), distinctiveWords(volume.publisher)];
  return ours.length > 0 && theirs.length > 0 && !ours.some((word) => theirs.includes(word));
}

function isSameEdition(book: IncompleteBook, volume: Volume): boolean {
  return (
    volume.year === book.year &&
    baseLanguage(volume.language) === baseLanguage(book.language ?? '') &&
    titlesAgree(book, volume) &&
    volume.authors.some((author) => authorsAgree(book.authors[0] ?? '', author)) &&
    !publishersDiffer(book, volume)
  );
}

/** The value on which all that are not null agree, or else undefined. */
function unanimous<T>(values: (T | null)[]): T | undefined {
  const [value, another] = unique(values.filter(present));
  return another === undefined ? value : undefined;
}

function unanimousValues(volumes: Volume[]): Enrichment {
  return {
    pageCount: unanimous(volumes.map(({ pageCount }) => pageCount)),
    maturityRating: unanimous(volumes.map(({ maturityRating }) => maturityRating)),
  };
}

export function findEnrichment(
  book: IncompleteBook,
  volumes: Volume[],
): Enrichment | 'notFound' | 'ambiguous' {
  const { isbn13, year } = book;
  const matches = volumes.filter((volume) =>
    isbn13 ? volume.isbns.includes(isbn13) : isSameEdition(book, volume),
  );
  if (matches.length === 0) return 'notFound';
  if (isbn13) return unanimousValues(matches);
  const isbn = unanimous(matches.flatMap(({ isbns }) => isbns));
  const oneEdition =
    matches.length === 1 || (isbn !== undefined && matches.every(({ isbns }) => isbns.length > 0));
  const mayHaveMorePages = volumes.length >= PAGE_SIZE;
  if (!oneEdition || mayHaveMorePages) return 'ambiguous';
  if ((year ?? 0) >= FIRST_ISBN_YEAR) return { ...unanimousValues(matches), isbn };
  return matches.some(({ isbns }) => isbns.length > 0) ? 'notFound' : unanimousValues(matches);
}
