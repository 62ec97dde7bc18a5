// The words of the search index. They are made here and not by PostgreSQL's parser, which follows the
// server's locale and knows neither our folding nor scripts without spaces.
import { fold } from './text';
import { cyrillicKey, reformedSpelling } from './transliteration';

/** Marks that set apart what is not a word of the text. Folding leaves none of them. */
export const Mark = { transliterated: '~', initial: '.', key: '=' } as const;

const UNSPACED =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}ー';
const WORD = new RegExp(`[${UNSPACED}]\\p{M}*|[^ ${UNSPACED}]+`, 'gu');
const LONGEST_WORD = 100;

const shortened = (word: string): string =>
  word.length > LONGEST_WORD ? word.slice(0, LONGEST_WORD).toWellFormed() : word;

/** In a script without spaces each character is a word, and a query for several is a phrase. */
export function wordsIn(folded: string): string[] {
  // Those scripts all lie from U+0E00 on, and the plain pattern is several times as fast.
  return (folded.match(/[\u0e00-\uffff]/.test(folded) ? WORD : /[^ ]+/g) ?? []).map(shortened);
}

/** Stands for a whole code or identifier. */
export const keyWord = (text: string): string => Mark.key + shortened(fold(text));

/** All that finds a word, itself first. */
export function formsOf(word: string): string[] {
  const key = cyrillicKey(word);
  if (!key) return [word];
  const reformed = reformedSpelling(word);
  return [word, ...(reformed === word ? [] : [reformed]), Mark.transliterated + key];
}

const SHORTEST_FORGIVEN = 4;

/** Short words and numbers are too close to others for a typo to be told from a choice. */
export const mayBeMistyped = (word: string): boolean =>
  /^~?\p{L}+$/u.test(word) && word.replace(Mark.transliterated, '').length >= SHORTEST_FORGIVEN;

export const mayBeMeant = (word: string): boolean => /^~?\p{L}{3,}$/u.test(word);

/** Whether one letter is added, dropped or changed, or two neighbours are swapped. */
export function differsByOneTypo(a: string, b: string): boolean {
  if (a === b) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const sameAfter = (ofA: number, ofB: number): boolean => a.slice(at + ofA) === b.slice(at + ofB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && sameAfter(2, 2);
  return sameAfter(1, 1) || sameAfter(1, 0) || sameAfter(0, 1) || swapped;
}
