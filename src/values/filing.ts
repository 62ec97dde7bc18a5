// Slugs and sort keys.
import { inLatinLetters } from './latin-letters';
import { groupBy } from './collections';
import { baseLanguage } from './languages';
import { fold, foldedWords, indexable, naturalKey } from './text';

const LONGEST_SLUG = 100;

/** Empty if the text has no letter or digit. */
export function slugOf(text: string): string {
  const words = text
    .slice(0, LONGEST_SLUG * 4)
    .replace(/(?<=\p{L})['’](?=(s|t|ll|re|ve)(?!\p{L}))/giu, '')
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ');
  // An apostrophe or quotation mark that is left stands for a soft sign or the like, inside a word.
  const slug = inLatinLetters(words)
    .toLowerCase()
    .replace(/['"`]/g, '')
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');
  return slug.length > LONGEST_SLUG ? slug.slice(0, LONGEST_SLUG).replace(/-[^-]*$/, '') : slug;
}

const ARTICLES: Record<string, string> = {
  en: 'the a an',
  fr: "le la les l' un une des",
  de: 'der die das ein eine',
  es: 'el la los las un una unos unas',
  it: "il lo la i gli le l' un uno una un'",
  pt: 'o a os as um uma',
  ca: "el la els les l' un una",
  nl: 'de het een',
  sv: 'den det de en ett',
  da: 'den det de en et',
  nb: 'den det de en ei et',
  no: 'den det de en ei et',
  hu: 'a az egy',
  el: 'ο η το οι τα',
  eo: 'la',
};

const LANGUAGES_OF_ARTICLE = groupBy(
  Object.entries(ARTICLES).flatMap(([tag, articles]) =>
    articles.split(' ').map((article) => ({ tag, article })),
  ),
  ({ article }) => article,
);

/** Those of any language, folded. */
export const ANY_ARTICLE = new Set(Object.values(ARTICLES).flatMap(foldedWords));

/** An article that the cataloguer `marked` comes before those of the language, while the title still starts with it. */
export function withoutArticle(title: string, language: string | null, marked?: string | null): string {
  const after = marked && title.startsWith(marked) ? title.slice(marked.length) : '';
  if (after && slugOf(after) && !/^\p{L}{2}$/u.test(`${marked?.slice(-1) ?? ''}${after.charAt(0)}`))
    return after.trim();
  const [start = '', word = '', apostrophe] = /^[^\p{L}\p{N}]*(\p{L}+)(?:(['’])|\s)/u.exec(title) ?? [];
  const rest = title.slice(start.length);
  const languages = LANGUAGES_OF_ARTICLE.get(word.toLowerCase() + (apostrophe ? "'" : ''));
  const isArticle = languages?.some(({ tag }) =>
    language ? tag === baseLanguage(language) : tag === 'en' || tag === 'fr',
  );
  return isArticle && slugOf(rest) ? rest : title;
}

/** What the order by title compares, in the title's own script. `numbering` orders those of one title. */
export function filingTitle(
  title: string | null,
  language: string | null,
  numbering: (string | null)[] = [],
  nonFilingArticle?: string | null,
): string | null {
  if (!title) return null;
  const parts = [
    fold(withoutArticle(title, language, nonFilingArticle)) || title,
    ...numbering.map((part) => fold(part ?? '')),
  ];
  // Two spaces come before a space and a word, so a title precedes the longer ones that start with it.
  return indexable(naturalKey(parts.join('  ').trimEnd()) || title);
}

/** Whether the books of a series could disagree on its first word, by their languages. */
export const mayHaveArticle = (name: string): boolean =>
  Object.keys(ARTICLES).some((language) => withoutArticle(name, language) !== name);

/** The one form that a series is shelved under: without its article, unless most of its books' languages keep the word. */
export function shelvedName(name: string, languages: (string | null)[]): string {
  const shortened = languages
    .map((language) => withoutArticle(name, language))
    .filter((form) => form !== name);
  return shortened.length * 2 >= languages.length ? (shortened[0] ?? name) : name;
}

export interface Filed {
  id: string;
  title: string | null;
  nonFilingArticle?: string | null;
  language: string | null;
  series: { id: string; name: string; position: number | null } | null;
}

const withLanguage = (slug: string, { id, language }: Filed): string =>
  [slug || id, language && slugOf(baseLanguage(language))].filter(Boolean).join('-');

/** Before any number that a clash adds. */
export const bookSlug = (book: Filed): string => withLanguage(slugOf(book.title ?? ''), book);

/** Text that sorts as the number does: the bits of a double, turned so that negative ones come first. */
function sortableNumber(value: number): string {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value || 0);
  return (bytes.readBigUInt64BE() ^ (value < 0 ? 2n ** 64n - 1n : 2n ** 63n)).toString(16).padStart(16, '0');
}

/** `sortKey` is for people. `orderKey` is what the server compares. */
export function sortKeys(book: Filed, shelvedUnder?: string): { sortKey: string; orderKey: string } {
  const filed = (title: string, article?: string | null): string =>
    slugOf(withoutArticle(title, book.language, article));
  const title = filed(book.title ?? '', book.nonFilingArticle);
  const [sortKey, orderKey] = [
    withLanguage(title, book),
    `${naturalKey(title || '~')}  ${book.language ?? ''}`,
  ];
  if (!book.series) return { sortKey, orderKey };
  const { id, position } = book.series;
  const name = filed(book.series.name) || id;
  const volume = position === null ? '' : `-${String(position).replace(/^\d(?!\d)/, '0$&')}`;
  return {
    sortKey: `${name}${volume}_${sortKey}`,
    // The id keeps two series of one name apart.
    orderKey: `${naturalKey(shelvedUnder === undefined ? name : slugOf(shelvedUnder) || id)} ${id} ${sortableNumber(position ?? Infinity)} ${orderKey}`,
  };
}
