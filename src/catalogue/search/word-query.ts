// Turns the terms of a query into conditions and a score on the search document `d`.
import type { Parameters } from '../../database/database';
import { invalid } from '../../values/errors';
import { unique, uniqueBy } from '../../values/collections';
import { type Term, termsOf } from '../../values/search-query';
import { keyWord, Mark } from '../../values/search-words';
import { cyrillicReadings, reformedSpelling } from '../../values/transliteration';
import { WordWeight } from './word-vector';

/** Gives the indexed words that a typed word matches. `unfinished` allows words that only start with it. */
export type Expansion = (word: string, unfinished: boolean) => { word: string; isStart?: boolean }[];

const SHORTEST_COMPLETED_TRANSLITERATION = 4;

export const transliterations = (word: string): string[] =>
  cyrillicReadings(word).map((key) => Mark.transliterated + key);

export const asTyped: Expansion = (word) =>
  unique([word, reformedSpelling(word)]).map((form) => ({ word: form }));

export const completed: Expansion = (word, unfinished) =>
  asTyped(word, unfinished).map((form) => ({ ...form, isStart: unfinished }));

export const transliterated: Expansion = (word) => transliterations(word).map((key) => ({ word: key }));

export const transliteratedAndCompleted: Expansion = (word, unfinished) =>
  transliterations(word).map((key) => ({
    word: key,
    isStart: unfinished && word.length >= SHORTEST_COMPLETED_TRANSLITERATION,
  }));

/** No escaping is needed, since indexed words have no quotation marks or backslashes. */
const lexeme = (word: string, modifiers = ''): string => `'${word}'${modifiers ? `:${modifiers}` : ''}`;

function termQuery({ words, equivalents, unfinished }: Term, expansions: Expansion[], weight = ''): string {
  const alternatives = (word: string, isLast: boolean): string => {
    const all = expansions.flatMap((expansion) => expansion(word, unfinished && isLast));
    // A prefix also matches the whole word, so each form is listed once. Every further form would slow the scoring.
    const starts = new Set(all.filter(({ isStart }) => isStart).map((form) => form.word));
    const forms = uniqueBy(all, (form) => form.word).map((form) => ({
      ...form,
      isStart: starts.has(form.word),
    }));
    return `(${forms.map((form) => lexeme(form.word, (form.isStart ? '*' : '') + weight)).join(' | ')})`;
  };
  const phrase = words.map((word, index) => alternatives(word, index === words.length - 1)).join(' <-> ');
  const initial =
    words.length === 1 && /^\p{L}$/u.test(words.join()) ? [lexeme(Mark.initial + words.join(), weight)] : [];
  return `(${[phrase, ...equivalents.map((word) => alternatives(word, true)), ...initial].join(' | ')})`;
}

/** A term scores the points of the first row that it matches. A surname counts more as the author than inside a title. */
const POINTS: [WordWeight, 'exact' | 'any', number][] = [
  [WordWeight.CREATOR, 'exact', 125],
  [WordWeight.TITLE, 'exact', 100],
  [WordWeight.CREATOR, 'any', 85],
  [WordWeight.TITLE, 'any', 60],
  [WordWeight.DESCRIPTOR, 'exact', 50],
  [WordWeight.DESCRIPTOR, 'any', 30],
  [WordWeight.NOTE, 'exact', 25],
];
const LEAST_POINTS = 15;
const WHOLE_TITLE_BONUS = 60;
const TITLE_START_BONUS = 45;
const PHRASE_BONUS = 30;
const EXACT_SPELLING_BONUS = 30;
const WHOLE_CODE_BONUS = 200;

export class WordQuery {
  readonly terms: Term[];

  constructor(
    readonly text: string,
    /** The expansions that earn full points. */
    private readonly exact: Expansion[],
    /** Those that also match, for fewer points. */
    private readonly loose: Expansion[],
    readonly isApproximate = false,
  ) {
    this.terms = termsOf(text);
  }

  condition(parameters: Parameters): string {
    if (this.text.trim() === '') return 'true';
    // A query without words, such as `?`, is looked for literally in the labels.
    if (this.terms.length === 0)
      return `d.record_id IN (SELECT id FROM record WHERE strpos(label, ${parameters.add(this.text.trim(), 'text')}) > 0)`;
    return this.has(parameters, this.terms.map((term) => termQuery(term, this.any)).join(' & '));
  }

  /** The condition that the text is the record's title, or the part of it before a colon or the like. */
  isWholeTitle(parameters: Parameters): string {
    return this.has(parameters, lexeme(keyWord(this.text), WordWeight.TITLE));
  }

  score(parameters: Parameters): string {
    if (this.terms.length === 0) return '0::float8';
    const has = (query: string): string => this.has(parameters, query);
    const points = this.terms.map((term) => {
      const cases = POINTS.map(
        ([weight, how, value]) => `WHEN ${has(termQuery(term, this[how], weight))} THEN ${value}`,
      );
      return `CASE ${cases.join(' ')} ELSE ${LEAST_POINTS} END`;
    });
    const inTitle = this.terms.map(
      (term) =>
        `(${has(termQuery(term, this.any, WordWeight.TITLE))} AND NOT ${has(termQuery(term, this.exact, WordWeight.CREATOR))})::integer * ${term.words.length}`,
    );
    const words = this.terms.flatMap((term) => term.words);
    const phrase = (expansions: Expansion[]): string =>
      termQuery({ words, equivalents: [], unfinished: false }, expansions);
    const ownSpelling = this.terms.map((term) => termQuery(term, [asTyped])).join(' & ');
    const key = (weight?: WordWeight): string => lexeme(keyWord(this.text), weight);
    const bonus = (query: string, value: number): string => `(${has(query)})::integer * ${value}`;
    return [
      ...points,
      `${WHOLE_TITLE_BONUS}::float8 * least(${inTitle.join(' + ')}, d.title_length) / d.title_length`,
      // Most matches have the phrase as typed, and for those one test decides both bonuses.
      `CASE WHEN ${has(phrase([asTyped]))} THEN ${PHRASE_BONUS + EXACT_SPELLING_BONUS}
        ELSE ${bonus(phrase(this.exact), PHRASE_BONUS)} + ${bonus(ownSpelling, EXACT_SPELLING_BONUS)} END`,
      `CASE WHEN ${has(key())} THEN ${bonus(key(WordWeight.TITLE), TITLE_START_BONUS)} + ${bonus(key(WordWeight.DESCRIPTOR), WHOLE_CODE_BONUS)} ELSE 0 END`,
    ].join(' + ');
  }

  private get any(): Expansion[] {
    return [...this.exact, ...this.loose];
  }

  private has(parameters: Parameters, query: string): string {
    return `d.words @@ ${parameters.add(query, 'tsquery')}`;
  }
}

const MOST_WORDS = 100;

/** The query for words as typed or transliterated, of which the last may be unfinished. */
export function unrelaxed(text: string): WordQuery {
  const query = new WordQuery(text, [asTyped, transliterated], [completed, transliteratedAndCompleted]);
  if (query.terms.flatMap(({ words }) => words).length > MOST_WORDS)
    throw invalid('query', `A query may have ${MOST_WORDS} words at most.`);
  return query;
}
