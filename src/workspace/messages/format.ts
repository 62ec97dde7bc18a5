// Numbers, times and names of languages, as the user's language writes them.
import { labels, language } from './language';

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

/** `1:02:03`, or `2:03` for less than an hour. */
export function formatDuration(seconds: number): string {
  const [hours, time] = [
    Math.floor(Math.round(seconds) / 3600),
    new Date(Math.round(seconds) * 1000).toISOString(),
  ];
  return hours > 0 ? `${formatNumber(hours)}:${time.slice(14, 19)}` : time.slice(14, 19).replace(/^0/, '');
}

const languageNames = new Intl.DisplayNames(language, { type: 'language' });

/** Libraries have books in these, and some browsers have no names for them. */
export const historicalLanguages: Record<string, string> = labels({
  grc: ['Ancient Greek', 'grec ancien'],
  ang: ['Old English', 'vieil anglais'],
  enm: ['Middle English', 'moyen anglais'],
  fro: ['Old French', 'ancien français'],
  frm: ['Middle French', 'moyen français'],
  goh: ['Old High German', 'vieux haut allemand'],
  gmh: ['Middle High German', 'moyen haut allemand'],
  non: ['Old Norse', 'vieux norrois'],
  pro: ['Old Occitan', 'ancien occitan'],
});

/** `French` for `fr`. Anything that is no language tag is returned as it is. */
export function languageName(tag: string): string {
  try {
    return historicalLanguages[tag] ?? languageNames.of(tag) ?? tag;
  } catch {
    return tag;
  }
}

/** Joins the parts that are not blank: `Verne, Jules · 1873 · French`. */
export const dotted = (...parts: (string | number | false | null | undefined)[]): string =>
  parts.filter(Boolean).join(' · ');
