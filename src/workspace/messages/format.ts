// Numbers, times and names of languages, as the user's language writes them.
import { language } from './language';

export const formatNumber = (count: number): string => count.toLocaleString(language);

export const formatTime = (time: string): string =>
  new Date(time).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' });

export const formatList = (parts: string[]): string => new Intl.ListFormat(language).format(parts);

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

export function formatSize(bytes: number): string {
  const power = Math.min(SIZE_UNITS.length - 1, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return (bytes / 1000 ** power).toLocaleString(language, {
    style: 'unit',
    unit: SIZE_UNITS[power],
    unitDisplay: power === 0 ? 'long' : 'short',
    maximumSignificantDigits: 3,
  });
}

const languageNames = new Intl.DisplayNames(language, { type: 'language' });

/** `French` for `fr`. Anything that is no language tag is returned as it is. */
export function languageName(tag: string): string {
  try {
    return languageNames.of(tag) ?? tag;
  } catch {
    return tag;
  }
}

/** Joins the parts that are not blank: `Verne, Jules · 1873 · French`. */
export const dotted = (...parts: (string | number | false | null | undefined)[]): string =>
  parts.filter(Boolean).join(' · ');
