// Small fields that EPUB, ComicInfo and Calibre have in common.
import { uniqueBy } from '../../values/collections';
import { safeHtml } from '../../values/html';
import { checkCount, checkLength, INPUT_LIMITS } from '../../values/input-limits';
import { languageTag } from '../../values/languages';
import { positionIn, SeriesType } from '../../values/series';
import { LONGEST_TAG, TAG_SEPARATOR, tagKey, tagNames } from '../../values/tags';
import { escapeHtml, paragraphs, quoted } from '../../values/text';
import type { SeriesEntry, WorkFacts } from '../interchange';
import type { Warn } from './books';

const NO_LANGUAGE = /^(?:|und|mul|zxx|mis|unknown)$/i;

export function firstLanguage(stated: string[], warn: Warn): string | null {
  for (const text of stated.filter((candidate) => !NO_LANGUAGE.test(candidate))) {
    const tag = languageTag(text);
    if (tag) return tag;
    warn(`The language ${quoted(text)} is unknown, and was left out.`);
  }
  return null;
}

/** A leading `!` would negate the tag in a filter. */
export function keywordsFrom(subjects: string[], warn: Warn): string[] {
  const keywords = subjects
    .flatMap((subject) => subject.split(';'))
    .map((subject) => tagNames(subject.replace(/^[!\s]+/, '')).join(TAG_SEPARATOR))
    .filter((keyword) => {
      if (keyword.length > LONGEST_TAG)
        warn(`The keyword ${quoted(keyword)} is too long for a tag, and was left out.`);
      return keyword !== '' && keyword.length <= LONGEST_TAG;
    });
  return uniqueBy(keywords, tagKey);
}

/** From HTML or plain text. The second pass unnests the paragraphs that the first makes of Calibre's `div`. */
export function descriptionHtml(text: string): string | null {
  checkLength('its description', text.length);
  checkCount('its description', text.split('<').length - 1, INPUT_LIMITS.descriptionTags, 'tags');
  const html = /<\/?[a-z][a-z\d]*(?:\s[^<>]*)?\/?>|&#?\w+;/i.test(text)
    ? safeHtml(safeHtml(text))
        .replace(/<p>\s*<\/p>/g, '')
        .trim()
    : paragraphs(text)
        .map((paragraph) => `<p>${escapeHtml(paragraph)}</p>`)
        .join('');
  return html || null;
}

export function seriesEntries(name: string, label: string): SeriesEntry[] {
  if (name === '') return [];
  const decimal = /^-?\d{1,12}(?:\.\d+)?$/.test(label) ? Number(label) : null;
  // Calibre writes `2.0`. The zero of `1.10` may count.
  const number = label.replace(/^(-?\d+)\.0+$/, '$1').replace(/^(\d+\.5)0$/, '$1') || null;
  return [{ name, seriesType: SeriesType.SERIES, number, position: decimal ?? positionIn(number) }];
}

/** Calibre counts half stars, and 0 is a book that nobody has rated. */
export function calibreRatings(halfStars: string): NonNullable<WorkFacts['ratings']> {
  const halves = Math.round(Number(halfStars));
  return halves >= 1 && halves <= 10 ? [{ source: 'calibre', stars: halves / 2 }] : [];
}
