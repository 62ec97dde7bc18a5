import type { DateValue } from '../../values/dates';
import { joined, type Piece } from '../../values/text';

/** A full stop is not doubled after an abbreviation, nor added to a question. */
export const stopped = (text: string): string =>
  text.replace(/(?<![,;: ])[,;: ]+$/, '').replace(/(?<![.?!…]”?)$/, '.');

export const sentences = (...pieces: Piece[]): string =>
  joined(' ', ...pieces.map((piece) => piece && stopped(piece)));

export const withDash = (range: string): string =>
  range.replace(/(?<=\d[rv]?|\b[ivxlc]{1,20}) ?\p{Pd}+ ?(?=\w)/gu, '–');

export const capitalised = (text: string): string =>
  text.replace(/^\p{L}/u, (letter) => letter.toUpperCase());

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });

export function englishOrdinal(number: number): string {
  const endings: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };
  return `${number}${endings[ORDINALS.select(number)] ?? 'th'}`;
}

const ORDINAL_WORDS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

/** An edition that is only a number, as `2`, `2nd` and `Second` are, gets the word that `numbered` adds. */
export function editionStatement(stated: string | null, numbered: (number: number) => string): string | null {
  if (stated === null) return null;
  const number = Number(
    /^(\d+)(?:st|nd|rd|th|\.)?$/.exec(stated)?.[1] ?? ORDINAL_WORDS.indexOf(stated.toLowerCase()) + 1,
  );
  return number > 0 ? numbered(number) : capitalised(stated);
}

/** The day and month of a date that has both. A newspaper is found by them. */
export function dayOf(date: DateValue | null, locale: string, month: 'short' | 'long'): string | undefined {
  const [, number, day] = /^\d{4}-(\d\d)-(\d\d)$/.exec(date?.edtf ?? '') ?? [];
  if (!number) return undefined;
  const moment = new Date(Date.UTC(2000, Number(number) - 1, Number(day)));
  return moment.toLocaleDateString(locale, { day: 'numeric', month, timeZone: 'UTC' });
}
