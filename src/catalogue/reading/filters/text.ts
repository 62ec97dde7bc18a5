// How the text that a client types into a filter is matched against a column.
import type { Parameters } from '../../../database/database';
import { unique } from '../../../values/collections';
import { languageTag } from '../../../values/languages';
import { isWrittenWithoutSpaces, partsOf, foldForSearch } from '../../../values/search-words';
import { storable } from '../../../values/text';
import {
  asTyped,
  completed,
  transliteratedAndCompleted,
  otherSigns,
  expand,
} from '../../../values/word-expansions';
import type { Condition } from './conditions';
import { endsInWord } from '../../../values/search-query';

/** Gives an SQL condition: a column of `filterableText` contains every word of the query. */
export type WordMatch = (column: string, query: string, parameters: Parameters) => string;

const EXPANSIONS = [asTyped, completed, transliteratedAndCompleted, otherSigns];

/** The words need no escaping, because folding removes the wildcards of LIKE. */
function patternsOf(word: string, isUnfinished: boolean): string[] {
  if (isWrittenWithoutSpaces(word)) return [`%${word}%`];
  const spaced = { word: partsOf(word).join(' '), isStart: isUnfinished };
  return unique(
    [...expand(EXPANSIONS, word, isUnfinished), spaced].map(
      (form) => `% ${form.word}${form.isStart ? '' : ' '}%`,
    ),
  );
}

const hasWords =
  (mayBeUnfinished: (word: string, isAtEnd: boolean) => boolean): WordMatch =>
  (column, query, parameters) => {
    const words = foldForSearch(storable(query))
      .split(' ')
      .filter((word) => word && word !== '&');
    const conditions = words.map((word, index) => {
      const patterns = patternsOf(
        word,
        mayBeUnfinished(word, index === words.length - 1 && endsInWord(query)),
      );
      return `' ' || ${column} || ' ' LIKE ANY (${parameters.add(patterns, 'text[]')})`;
    });
    return conditions.length > 0 ? `(${conditions.join(' AND ')})` : 'false';
  };

/** Matches whole words, except that a single letter matches as an initial. */
export const wholeWords = hasWords((word) => word.length === 1);
export const lastWordUnfinished = hasWords((word, isAtEnd) => word.length === 1 || isAtEnd);
export const wordBeginnings = hasWords(() => true);

/**
 * A case-insensitive substring match on a column that is not folded. PostgreSQL's `lower` handles only ASCII in some
 * locales, so `translate` lowers just the letters that were typed.
 */
export const contains =
  (column: string): Condition<string> =>
  (typed, parameters) => {
    const wanted = storable(typed).trim().toLowerCase();
    const letters = unique(wanted).filter((letter) => letter.toUpperCase().length === letter.length);
    const small = letters.join('');
    const texts = [small.toUpperCase(), small, wanted].map((text) => parameters.add(text, 'text'));
    return `strpos(translate(${column}, ${texts[0]}, ${texts[1]}), ${texts[2]}) > 0`;
  };

export const isLanguage =
  (column: string): Condition<string> =>
  (typed, parameters) => {
    const tag = languageTag(typed);
    return tag ? `starts_with(${column} || '-', ${parameters.add(`${tag}-`, 'text')})` : 'false';
  };
