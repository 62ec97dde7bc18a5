// What is known of a book that is being catalogued, and the keys by which the catalogue is searched for it.
import { present, unique } from '../../../values/collections';
import type { DateValue } from '../../../values/dates';
import type { EntryType } from '../../../values/entry-types';
import { ANY_ARTICLE } from '../../../values/filing';
import { identifierKey, type IdentifierValue } from '../../../values/identifiers';
import { foldedWords, indexable, joined, naturalKey } from '../../../values/text';
import { keyOfMainTitle, statesTheForm, titleKey, titleParts } from '../../../values/work-titles';
import { beforeSubtitle, IDENTIFYING_SCHEMES } from '../rules';

export interface Titled {
  title?: string | null;
  subtitle?: string | null;
}

export interface Edition extends Titled {
  entryType?: EntryType | null;
  date?: DateValue | null;
  edition?: string | null;
  volume?: string | null;
  number?: string | null;
  part?: string | null;
  hostTitle?: string | null;
}

export interface BookDescription extends Edition {
  /** The title of the work, if that is another. */
  originalTitle?: string | null;
  /** The numbering of the work. By default it follows from the volume, number and part. */
  numbering?: string | null;
  identifiers?: Pick<IdentifierValue, 'scheme' | 'value'>[];
  /** As typed, in either order. */
  authorNames?: string[];
  authorIds?: string[];
  /** The stored work or manifestation that is described. It is no match for itself, and its work's creators are authors. */
  ownId?: string | null;
  /** It is still being typed, so its authors may be missing, and their names need not be in the catalogue's form. */
  isUnfinished?: boolean;
}

export interface TitleKeys {
  /** Of the title without any subtitle, even one that is run in after a colon. */
  short: string;
  /** Of the title as the catalogue keys it. */
  main: string;
  /** Of the title with its subtitle. */
  whole: string;
  /** Empty if there is no subtitle, or if it only says `a novel`. */
  subtitle: string;
}

export function titleKeysOf({ title, subtitle = null }: Titled): TitleKeys | undefined {
  if (!title) return undefined;
  const parts = titleParts(title, subtitle);
  const start = beforeSubtitle(parts.title);
  // The full stop of `Mr. Pim` or `J. S. Bach` starts no subtitle.
  const short =
    /(?:^|[ .])\p{L}{0,4}$/u.test(start) && parts.title[start.length] === '.'
      ? parts.title
      : start || parts.title;
  const rest = joined(' ', parts.title.slice(short.length), parts.subtitle);
  return {
    short: titleKey(short),
    main: keyOfMainTitle(title),
    whole: titleKey(joined(' ', title, subtitle)),
    subtitle: foldedWords(rest).length === 0 || statesTheForm(rest) ? '' : titleKey(rest),
  };
}

/** A very long key is stored with a digest in place of its end, so only the start can be looked up. */
const startOf = (key: string): string => Array.from(key).slice(0, 60).join('');

/** What the `title_key` of a work or expression with one of these titles starts with. */
export function titleKeyPrefixes(titles: Titled[]): string[] {
  const keys = titles.map(titleKeysOf).filter(present);
  const prefixes = unique(keys.flatMap(({ short, main }) => [short, main].map(startOf)));
  return prefixes.filter((prefix) => !prefixes.some((other) => other !== prefix && prefix.startsWith(other)));
}

/** What the `filing_title` of a manifestation with this title starts with. Its language decides whether an article is kept. */
export function filingTitlePrefixes({ title }: Titled): string[] {
  const words = foldedWords(title ?? '');
  const forms = ANY_ARTICLE.has(words[0] ?? '') ? [words, words.slice(1)] : [words];
  return forms.filter((form) => form.length > 0).map((form) => startOf(naturalKey(form.join(' '))));
}

/** The identifiers as `scheme key`, which is the same for both lengths of an ISBN. */
export const identifierKeysOf = ({ identifiers = [] }: BookDescription): string[] =>
  identifiers
    .filter(({ scheme, value }) => value && IDENTIFYING_SCHEMES.includes(scheme))
    .map(({ scheme, value }) => `${scheme} ${indexable(identifierKey(scheme, value))}`);
