// Formats values of the API in the reader's language: enum values, languages, numbers, dates, file sizes and durations.
import { COUNT_CAP } from '../../../catalogue/reading/paging';
import { capitalised } from '../../../formats/citations/punctuation';
import { lookUp, remembered } from '../../../values/collections';
import { message, pageLanguage, t, translationOf } from '../messages';
import { joined } from '../../../values/text';

/** The names of types and enum values that are not plain English as they stand. */
const DISPLAY_NAMES: Record<string, string> = {
  Manifestation: 'publication', Expression: 'text', Agent: 'person or organisation',
  MVBOOK: 'book in several volumes', MVCOLLECTION: 'collection in several volumes',
  MVPROCEEDINGS: 'proceedings in several volumes', MVREFERENCE: 'reference work in several volumes',
  INBOOK: 'part of a book', BOOKINBOOK: 'book within a book', INCOLLECTION: 'part of a collection',
  INPROCEEDINGS: 'conference paper', INREFERENCE: 'entry in a reference work', REFERENCE: 'reference work',
  SUPPBOOK: 'supplement to a book', SUPPCOLLECTION: 'supplement to a collection',
  SUPPPERIODICAL: 'supplement to a periodical', UNPUBLISHED: 'manuscript', MISC: 'other publication',
  ONLINE: 'online resource', AUDIO: 'sound recording', MOVIE: 'film', PUBLISHERS_SERIES: 'publisher’s series',
  CENSORS_MARK: 'censor’s mark', FIX_UP: 'fix-up', SHORT_SHORT: 'short-short story',
  recordgrp: 'record group', subgrp: 'subgroup', otherlevel: 'unit',
}; // prettier-ignore

/** The English words for an enum value or a type name: `SHORT_STORY` gives `short story`. They are its message. */
export const enumMessage = (value: string): string =>
  lookUp(DISPLAY_NAMES, value) ?? value.toLowerCase().replace(/[_-]/g, ' ');

/** A collection is one thing in the archive, another as the form of a work, and a third as a type of publication. */
type EnumContext = 'level' | 'form';

export function enumWords(value: string, context?: EnumContext): string {
  const english = enumMessage(value);
  return (context && translationOf(`${english}|${context}`)) ?? translationOf(english) ?? english;
}

/** Like `enumWords`, with a capital letter. */
export const enumLabel = (value: string, context?: EnumContext): string =>
  capitalised(enumWords(value, context));

/** Like `enumLabel`, but null for a value that tells the reader nothing, such as `UNKNOWN`. */
export const knownEnumLabel = (value: string, context?: EnumContext): string | null =>
  ['UNKNOWN', 'OTHER', 'NOTHING'].includes(value) ? null : enumLabel(value, context);

/** Making a formatter takes far longer than using it, so each is kept for its language. */
function perLanguage<Formatter>(make: (locale: string) => Formatter): () => Formatter {
  const made = new Map<string, Formatter>();
  return () =>
    remembered(made, pageLanguage(), () => make(pageLanguage() === 'en' ? 'en-GB' : pageLanguage()));
}

const languageNames = perLanguage((locale) => new Intl.DisplayNames(locale, { type: 'language' }));
const numbers = perLanguage((locale) => new Intl.NumberFormat(locale));
const days = perLanguage((locale) => new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' }));
const months = perLanguage(
  (locale) => new Intl.DateTimeFormat(locale, { year: 'numeric', month: 'long', timeZone: 'UTC' }),
);
const conjunctions = perLanguage((locale) => new Intl.ListFormat(locale));
export const collator = perLanguage((locale) => new Intl.Collator(locale));

/** As it stands inside a sentence, which in French and Russian is without a capital. */
export const languageWords = (tag: string): string => languageNames().of(tag) ?? tag;

export const languageLabel = (tag: string | null | undefined): string | null =>
  tag ? capitalised(languageWords(tag)) : null;

export const formatNumber = (count: number): string => numbers().format(count);

export const formatList = (words: string[]): string => conjunctions().format(words);

/** For a count that may be a `cappedCount`. */
export const formatCount = (count: number): string =>
  count === COUNT_CAP ? `${formatNumber(COUNT_CAP - 1)}+` : formatNumber(count);

/** Formats a message that has the argument `count`, for a count that may be a `cappedCount`. */
export function cappedMessage(text: string, count: number): string {
  if (count !== COUNT_CAP) return t(text, { count });
  return t(text, { count: COUNT_CAP - 1 }).replace(formatNumber(COUNT_CAP - 1), formatCount(count));
}

const COUNTED = {
  edition: message('{count, plural, one {# edition} other {# editions}}'),
  work: message('{count, plural, one {# work} other {# works}}'),
  title: message('{count, plural, one {# title} other {# titles}}'),
  unit: message('{count, plural, one {# unit} other {# units}}'),
  item: message('{count, plural, one {# item} other {# items}}'),
  file: message('{count, plural, one {# file} other {# files}}'),
  volume: message('{count, plural, one {# volume} other {# volumes}}'),
  page: message('{count, plural, one {# page} other {# pages}}'),
  result: message('{count, plural, one {# result} other {# results}}'),
  record: message('{count, plural, one {# record} other {# records}}'),
};
export type CountedNoun = keyof typeof COUNTED;

export const counted = (count: number | null, noun: CountedNoun): string | false =>
  count !== null && count > 0 && t(COUNTED[noun], { count });

/** Like `counted`, for a `cappedCount`. */
export const countedUpToCap = (count: number, noun: CountedNoun): string | false =>
  count > 0 && cappedMessage(COUNTED[noun], count);

export interface ShownDate {
  text: string;
  edtf: string | null;
}

const ISO_POINT = /^[1-9]\d{3}(?:-(?:0\d|1[0-2])(?:-\d\d)?)?$/;

/** A date that was entered as `1847-03-05` or `1848/1851` is written out. Any other keeps the cataloguer's words. */
export function formatDate(date: ShownDate | null | undefined): string | undefined {
  const points = date?.text.split('/') ?? [];
  if (date?.text !== date?.edtf || !points.every((point) => ISO_POINT.test(point))) return date?.text;
  const written = points.map((point) =>
    point.length === 4 ? point : (point.length === 7 ? months : days)().format(new Date(point)),
  );
  return written.join(points.every(({ length }) => length === 4) ? '–' : ' – ') || undefined;
}

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

const inUnit = (amount: number, unit?: string, unitDisplay: 'short' | 'long' = 'short'): string =>
  amount
    .toLocaleString(pageLanguage(), { style: 'unit', unit, unitDisplay, maximumSignificantDigits: 3 })
    .replaceAll(' ', '\u00a0');

export function formatSize(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return inUnit(bytes / 1000 ** power, SIZE_UNITS[power], power === 0 ? 'long' : 'short');
}

export function formatDuration(seconds: number | null): string | null {
  if (!seconds) return null;
  const whole = Math.max(1, Math.round(seconds));
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  return joined(
    ' ',
    hours && t('{hours, number} h', { hours }),
    minutes && t('{minutes} min', { minutes }),
    whole % 60 && t('{seconds} s', { seconds: whole % 60 }),
  );
}
