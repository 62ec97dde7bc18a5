import { IntlMessageFormat } from 'intl-messageformat';
import { readStored, store } from '../browser/storage';

export const LANGUAGES = { en: 'English', fr: 'Français' };
export type Language = keyof typeof LANGUAGES;

const isLanguage = (tag: unknown): tag is Language => typeof tag === 'string' && tag in LANGUAGES;

/** The user's choice, or else the first of the browser's languages that the workspace has. */
export const language: Language =
  [readStored('language'), ...navigator.languages.map((tag) => tag.slice(0, 2))].find(isLanguage) ?? 'en';

export function switchLanguage(chosen: Language): void {
  store('language', chosen);
  location.reload();
}

/** A text in English and in French. */
export type Translated = [en: string, fr: string];

const inLanguage = ([en, fr]: Translated): string => ({ en, fr })[language];

/** The same table, with each text in the user's language. For plain labels, which take no values. */
export const labels = <Key extends string>(table: Record<Key, Translated>): Record<Key, string> =>
  Object.fromEntries(
    Object.entries<Translated>(table).map(([key, texts]) => [key, inLanguage(texts)]),
  ) as Record<Key, string>;

/**
 * Declares messages in ICU syntax, and returns the function that formats them. Write apostrophes as ’, because ' is
 * ICU's escape character.
 *
 *     const t = messages({ books: ['{count, plural, one {# book} other {# books}}', '…'] });
 *     t('books', { count: 2 });
 */
export function messages<Key extends string>(
  table: Record<Key, Translated>,
): (key: Key, values?: Record<string, string | number>) => string {
  return (key, values) => {
    const text = inLanguage(table[key]);
    if (!values) return text;
    return new IntlMessageFormat(text, language, undefined, { ignoreTag: true }).format(values) as string;
  };
}
