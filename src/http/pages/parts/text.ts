// Renders text from the catalogue, which may be in any language and script, within a page in another.
import { safeHtml } from '../../../values/html';
import { markdownPieces } from '../../../values/markdown';
import { type Content, Markup, markup } from '../markup';
import { externalLink } from './links';
import { pageLanguage } from '../messages';
import { scriptOfLanguage } from '../../../values/scripts';
import { isWrittenWithoutSpaces } from '../../../values/search-words';

const NOT_LATIN = /[^\P{L}\p{sc=Latin}\p{sc=Common}]/u;
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;
const BARE_URL = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]])/;

/**
 * The value of the `lang` attribute for a text, from which a browser chooses fonts and a screen reader its voice.
 * The record's language is used only if it fits the script: a romanised Japanese title gets `ja-Latn`, not `ja`.
 * An empty string means unknown, and undefined means that no attribute is needed.
 */
function languageOf(text: string, language?: string | null): string | undefined {
  const isLatin = !NOT_LATIN.test(text);
  if (language) {
    if (isLatin === (scriptOfLanguage(language) === 'Latn')) return language;
    if (isLatin) return new Intl.Locale(language, { script: 'Latn' }).toString();
  }
  if (isLatin) return scriptOfLanguage(pageLanguage()) === 'Latn' ? undefined : '';
  return KANA.test(text) ? 'ja' : '';
}

function languageAttribute(text: string, language?: string | null): Content {
  const tag = languageOf(text, language);
  return tag !== undefined && markup` lang="${tag}"`;
}

/**
 * Text from the catalogue in a `<bdi>` element with its language, so that right-to-left text does not reorder its
 * surroundings. Any of the `matches` that stand in it as words are marked.
 */
export function bidiText(
  text: string | null | undefined,
  language?: string | null,
  matches: string[] = [],
): Content {
  return text && markup`<bdi${languageAttribute(text, language)}>${withMarks(text, matches)}</bdi>`;
}

function withMarks(text: string, matches: string[]): Content {
  if (matches.length === 0) return text;
  const patterns = matches
    .toSorted((a, b) => b.length - a.length)
    .map((match) => {
      const literal = match.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
      return isWrittenWithoutSpaces(match) ? literal : `(?<![\\p{L}\\p{N}])${literal}(?![\\p{L}\\p{N}])`;
    });
  return text
    .split(new RegExp(`(${patterns.join('|')})`, 'iu'))
    .map((piece, index) => (index % 2 === 1 ? markup`<mark>${piece}</mark>` : piece));
}

/** The word for "or" that introduces an alternative title, as in "Kelp; or, The Weed". */
const ALTERNATIVE = /^(or|ou|oder|eller|ovvero|ossia|или),? /;

/**
 * Joins a title and its subtitle with a colon, unless the title ends in punctuation or the subtitle is an
 * alternative title.
 */
export function withSubtitle(title: string, subtitle: string | null): string {
  if (!subtitle) return title;
  if (/[?!:;,？！：]$/.test(title)) return `${title} ${subtitle}`;
  if (!ALTERNATIVE.test(subtitle)) return `${title}: ${subtitle}`;
  return `${title}${subtitle.startsWith('or') ? ';' : ','} ${subtitle}`;
}

/** Cuts a text at a word boundary. The titles of old books can run to hundreds of words. */
export function truncate(text: string, longest = 160): string {
  if (text.length <= longest) return text;
  const start = text.slice(0, longest).replace(/[\ud800-\udbff]$/, '');
  return `${start.replace(/[\s,;:.]+\S{0,30}$/, '')}…`;
}

function withLinks(text: string): Content {
  return markdownPieces(text).map((piece) =>
    typeof piece === 'string'
      ? piece.split(BARE_URL).map((part, index) => (index % 2 === 1 ? externalLink(part) : part))
      : externalLink(piece.address, piece.words),
  );
}

/** A note, as plain text or Markdown. */
export function prose(text: string | null, language?: string | null): Content {
  const paragraphs = text?.split(/\n\s*\n/).filter((paragraph) => paragraph.trim()) ?? [];
  return paragraphs.map(
    (paragraph) =>
      markup`<p class="prose" dir="auto"${languageAttribute(paragraph, language)}>${withLinks(paragraph.trim())}</p>`,
  );
}

/**
 * The only stored HTML that is rendered without escaping. It was sanitised when it was stored, and is sanitised
 * again here.
 */
export function htmlDescription(html: string | null): Content {
  return (
    html &&
    markup`<div class="description" dir="auto"${languageAttribute(html)}>${new Markup(() => safeHtml(html))}</div>`
  );
}
