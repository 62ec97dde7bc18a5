// Translates the words of the pages. A message is its English text, in ICU syntax:
//
//     t('{count, plural, one {# edition} other {# editions}}', { count: 2 })
//
// Write apostrophes as ’, because ' is ICU's escape character. Where one English word needs several translations, add
// a context after a bar, as in `Series|plural`. A test reads the messages from the source, so write each as a literal.
import { IntlMessageFormat } from 'intl-messageformat';
import { remembered } from '../../values/collections';
import { translations } from './languages';
import type { Content } from './markup';

let current: string | undefined;

/** Rendering is synchronous, so the language can be held here for its duration, and need not be passed to every part. */
export function inLanguage<Result>(language: string, render: () => Result): Result {
  current = language;
  try {
    return render();
  } finally {
    current = undefined;
  }
}

export function pageLanguage(): string {
  if (!current) throw new Error('A page was rendered outside of inLanguage');
  return current;
}

/** For a text that is not known until it is shown, such as the type of a note. */
export const translationOf = (text: string): string | undefined =>
  translations().get(pageLanguage())?.get(text);

const formats = new Map<string, IntlMessageFormat>();

/** Like `t`, for a message whose values are markup. */
export function rich(message: string, values: Record<string, Content>): Content {
  const language = pageLanguage();
  const format = remembered(
    formats,
    `${language} ${message}`,
    () => new IntlMessageFormat(t(message), language, undefined, { ignoreTag: true }),
  );
  return format.format<Content>(values);
}

export function t(message: string, values?: Record<string, string | number>): string {
  return values ? (rich(message, values) as string) : (translationOf(message) ?? message.replace(/\|.*/, ''));
}

/** Marks a message in a table, which is translated with `t` when it is shown. */
export const message = (text: string): string => text;
