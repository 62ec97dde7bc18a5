// The catalogue's own words, in whatever script, set into an English page.
import { remembered } from '../../../values/collections';
import { safeHtml } from '../../../values/html';
import { markdownPieces } from '../../../values/markdown';
import { type Content, Markup, markup } from '../markup';
import { outsideLink } from './links';

const NOT_LATIN = /[^\P{L}\p{sc=Latin}\p{sc=Common}]/u;
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;
const BARE_ADDRESS = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]])/;

const usualScripts = new Map<string, string | undefined>();

/**
 * A browser chooses its fonts and its voice by this. A record's language says nothing of a romanised title, or of
 * a name in another script, so it is used only where it fits the letters. Empty means unknown.
 */
function languageOf(text: string, language?: string | null): string | undefined {
  const isLatin = !NOT_LATIN.test(text);
  if (language) {
    const script = remembered(usualScripts, language, () => new Intl.Locale(language).maximize().script);
    if (isLatin === (script === 'Latn')) return language;
    if (isLatin) return new Intl.Locale(language, { script: 'Latn' }).toString();
  }
  if (isLatin) return undefined;
  return KANA.test(text) ? 'ja' : '';
}

function languageAttribute(text: string, language?: string | null): Content {
  const tag = languageOf(text, language);
  return tag !== undefined && markup` lang="${tag}"`;
}

/** Isolated, so that a right-to-left title does not reorder what stands round it. */
export function phrase(text: string | null | undefined, language?: string | null): Content {
  return text && markup`<bdi${languageAttribute(text, language)}>${text}</bdi>`;
}

/** Cut at a word, for lists. Old title pages run to hundreds of words. */
export function shortened(text: string, longest = 160): string {
  if (text.length <= longest) return text;
  const start = text.slice(0, longest).replace(/[\ud800-\udbff]$/, '');
  return `${start.replace(/[\s,;:.]+\S{0,30}$/, '')}…`;
}

function withLinks(text: string): Content {
  return markdownPieces(text).map((piece) =>
    typeof piece === 'string'
      ? piece.split(BARE_ADDRESS).map((part, place) => (place % 2 === 1 ? outsideLink(part) : part))
      : outsideLink(piece.address, piece.words),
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

/** The only HTML that is not escaped. It was sanitised when it was stored, and is once more. */
export function description(html: string | null): Content {
  return (
    html &&
    markup`<div class="description" dir="auto"${languageAttribute(html)}>${new Markup(() => safeHtml(html))}</div>`
  );
}
