// Reads the answers of the Google Books API, in which any field may be missing.
import { isbnForms } from '../../values/identifiers';
import { cleanLine } from '../../values/text';

export interface Volume {
  title: string;
  subtitle: string;
  authors: string[];
  publisher: string;
  language: string;
  /** A year, a month or a day, in ISO 8601. */
  publishedDate: string;
  year: number | null;
  /** Only valid ISBNs, in their 13-digit form. */
  isbns: string[];
  pageCount: number | null;
  maturityRating: string | null;
  /** Plain text or HTML, not sanitised. */
  description: string;
  /** Such as `Fiction / Historical`. */
  categories: string[];
}

const MAX_PAGE_COUNT = 100_000;

export const propertyOf = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[name] : undefined;
export const asArray = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const asText = (value: unknown): string => (typeof value === 'string' ? cleanLine(value) : '');

function parseVolume(info: unknown): Volume {
  const text = (name: string): string => asText(propertyOf(info, name));
  const pages = propertyOf(info, 'pageCount');
  const isbns = asArray(propertyOf(info, 'industryIdentifiers'))
    .filter((entry) => asText(propertyOf(entry, 'type')).startsWith('ISBN'))
    .flatMap((entry) => isbnForms(asText(propertyOf(entry, 'identifier')))?.isbn13 ?? []);
  return {
    title: text('title'),
    subtitle: text('subtitle'),
    authors: asArray(propertyOf(info, 'authors')).map(asText),
    publisher: text('publisher'),
    language: text('language'),
    publishedDate: text('publishedDate'),
    year: Number(/^\d{4}(?=-|$)/.exec(text('publishedDate'))?.[0]) || null,
    isbns: [...new Set(isbns)],
    // The service gives 0 where it does not know.
    pageCount:
      typeof pages === 'number' && Number.isInteger(pages) && pages > 0 && pages < MAX_PAGE_COUNT
        ? pages
        : null,
    maturityRating: text('maturityRating') || null,
    description: text('description'),
    categories: asArray(propertyOf(info, 'categories')).map(asText),
  };
}

/**
 * Undefined if the answer is not a list of volumes. An empty result has no `items`. The number in `totalItems` is not
 * used, because it is a guess that may be far too high or too low.
 */
export function parseVolumes(answer: unknown): Volume[] | undefined {
  const items = propertyOf(answer, 'items');
  if (Array.isArray(items)) return items.map((item) => parseVolume(propertyOf(item, 'volumeInfo')));
  const isList =
    propertyOf(answer, 'kind') === 'books#volumes' || propertyOf(answer, 'totalItems') !== undefined;
  return isList && items === undefined ? [] : undefined;
}
