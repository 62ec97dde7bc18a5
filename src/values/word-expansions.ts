// The ways in which a typed word may differ from the indexed word that it finds.
import { unique } from './collections';
import { CONJUNCTIONS, Mark, withoutApostrophes, withoutSigns } from './search-words';
import { cyrillicReadings, reformedSpelling } from './transliteration';

/** An indexed word that a typed word matches. */
export interface WordForm {
  word: string;
  /** It also matches the words that start with it. */
  isStart?: boolean;
  /** For another inflection: it matches only in a record that has text for this stemmer. */
  stemmer?: string;
}

/** `unfinished` allows words that only start with the typed one. */
export type Expansion = (word: string, unfinished: boolean) => WordForm[];

const SHORTEST_COMPLETED_TRANSLITERATION = 4;

const asForms = (words: string[]): WordForm[] => unique(words).map((word) => ({ word }));

export const transliterations = (word: string): string[] =>
  cyrillicReadings(word).map((key) => Mark.transliterated + key);

export const asTyped: Expansion = (word) => asForms([word, reformedSpelling(word), withoutApostrophes(word)]);

/** The apostrophes stay, or `d'or` would find Dorothy. */
export const completed: Expansion = (word, unfinished) =>
  unique([word, reformedSpelling(word)]).map((form) => ({ word: form, isStart: unfinished }));

/** `c#` finds C, `and` finds an ampersand, and the reverse. */
export const otherSigns: Expansion = (word) =>
  asForms(word === '&' ? CONJUNCTIONS : [CONJUNCTIONS.includes(word) ? '&' : withoutSigns(word) || word]);

export const transliterated: Expansion = (word) => asForms(transliterations(word));

export const transliteratedAndCompleted: Expansion = (word, unfinished) =>
  transliterations(word).map((key) => ({
    word: key,
    isStart: unfinished && word.length >= SHORTEST_COMPLETED_TRANSLITERATION,
  }));

/** Expands to words that were looked up beforehand, under each of the `spellingsOf` the typed word. */
export const lookedUp =
  (found: Map<string, WordForm[]>, spellingsOf: (word: string) => string[]): Expansion =>
  (word) =>
    spellingsOf(word).flatMap((spelling) => found.get(spelling) ?? []);

/** The forms of all the expansions, each once. A prefix stands for the whole word too. */
export function expand(expansions: Expansion[], word: string, unfinished: boolean): WordForm[] {
  const all = expansions.flatMap((expansion) => expansion(word, unfinished));
  const starts = new Set(all.filter(({ isStart }) => isStart).map((form) => form.word));
  const plain = unique(all.filter(({ stemmer }) => !stemmer).map((form) => form.word));
  return [
    ...plain.map((form) => ({ word: form, isStart: starts.has(form) })),
    ...all.filter((form) => form.stemmer && !plain.includes(form.word)),
  ];
}
