// Finds the words of a query in a text as it is written, and cuts out the passage around them.
import { remembered } from '../../values/collections';
import type { Term } from '../../values/search-query';
import { foldForSearch, formsOf, wordsIn, WRITTEN_WORD } from '../../values/search-words';
import { expand } from '../../values/word-expansions';
import { mayBeInflected } from './term-query';
import type { WordQuery } from './word-query';

/** Where a term occurs in a text. */
export interface Occurrence {
  term: Term;
  start: number;
  end: number;
}

export interface TextPart {
  text: string;
  isMatch: boolean;
}

/** Returns a function that gives the occurrences in a text, in order. */
export function occurrenceFinder({ terms, expansions }: WordQuery): (text: string) => Occurrence[] {
  const testFor = (term: Term, typed: string, isLast: boolean): ((forms?: string[]) => boolean) => {
    const wanted = expand(expansions, typed, term.unfinished && isLast).filter(
      ({ stemmer }) => !stemmer || mayBeInflected(term),
    );
    return (forms = []) =>
      wanted.some(({ word, isStart }) =>
        forms.some((form) => (isStart ? form.startsWith(word) : form === word)),
      );
  };
  const phrases = terms.flatMap((term) =>
    [
      term.words,
      ...term.equivalents.map((word) => [word]),
      ...(term.field === 'author' ? term.words.map((word) => [word]) : []),
    ].map((words) => ({
      term,
      tests: words.map((word, index) => testFor(term, word, index === words.length - 1)),
    })),
  );
  const formsByWord = new Map<string, string[]>();
  return (text) => {
    const words = [...text.matchAll(WRITTEN_WORD)].map(({ 0: word, index }) => ({
      start: index,
      end: index + word.length,
      forms: remembered(formsByWord, word, () => wordsIn(foldForSearch(word)).flatMap(formsOf)),
    }));
    return words.flatMap(({ start }, at) =>
      phrases
        .filter(({ tests }) => tests.every((test, offset) => test(words[at + offset]?.forms)))
        .map(({ term, tests }) => ({ term, start, end: words[at + tests.length - 1]?.end ?? start })),
    );
  };
}

const LONGEST_PASSAGE = 180;
const CONTEXT_BEFORE = 50;

/** Splits a text at its occurrences. A long text is cut to whole words around the position `focus`, and marked with `…`. */
export function markedPassage(text: string, occurrences: Occurrence[], focus: number): TextPart[] {
  const roughStart = Math.max(Math.min(focus - CONTEXT_BEFORE, text.length - LONGEST_PASSAGE), 0);
  const from = roughStart === 0 ? 0 : roughStart + text.slice(roughStart, focus).indexOf(' ') + 1;
  const roughEnd = from + LONGEST_PASSAGE;
  const to =
    roughEnd >= text.length
      ? text.length
      : roughEnd - (/ \S{0,30}$/.exec(text.slice(from, roughEnd))?.[0].length ?? 0);
  const parts: TextPart[] = [];
  const add = (piece: string, isMatch: boolean): void => {
    const last = parts.at(-1);
    if (last?.isMatch === isMatch) last.text += piece;
    else if (piece) parts.push({ text: piece, isMatch });
  };
  let position = from;
  if (from > 0) add('… ', false);
  for (const { start, end } of occurrences) {
    if (end <= position || start >= to) continue;
    if (start > position) add(text.slice(position, start), false);
    add(text.slice(Math.max(start, position), end), true);
    position = end;
  }
  if (position < to) add(text.slice(position, to), false);
  if (Math.max(position, to) < text.length) add(' …', false);
  // A cut may have split a surrogate pair.
  return parts.map((part) => ({ ...part, text: part.text.toWellFormed().replaceAll('\ufffd', '') }));
}
