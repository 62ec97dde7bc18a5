// Turns the terms of a query into conditions and a score on the search document `d`.
import type { Parameters } from '../../database/database';
import { unique, uniqueBy } from '../../values/collections';
import { type Term, termsOf } from '../../values/search-query';
import { keyWord, Mark } from '../../values/search-words';
import { cyrillicReadings, reformedSpelling } from '../../values/transliteration';
import { Zone } from './word-vector';

/** The words of the index that a typed word stands for. */
export type Reading = (word: string, unfinished: boolean) => { word: string; isStart?: boolean }[];

const SHORTEST_COMPLETED_READING = 4;

export const transliterations = (word: string): string[] =>
  cyrillicReadings(word).map((key) => Mark.transliterated + key);

export const asTyped: Reading = (word) =>
  unique([word, reformedSpelling(word)]).map((form) => ({ word: form }));

export const completed: Reading = (word, unfinished) =>
  asTyped(word, unfinished).map((form) => ({ ...form, isStart: unfinished }));

export const transliterated: Reading = (word) => transliterations(word).map((key) => ({ word: key }));

export const transliteratedAndCompleted: Reading = (word, unfinished) =>
  transliterations(word).map((key) => ({
    word: key,
    isStart: unfinished && word.length >= SHORTEST_COMPLETED_READING,
  }));

/** Words of the index hold no quotation mark or backslash. */
const lexeme = (word: string, modifiers = ''): string => `'${word}'${modifiers ? `:${modifiers}` : ''}`;

function termQuery({ words, equivalents, unfinished }: Term, readings: Reading[], zone = ''): string {
  const either = (word: string, isLast: boolean): string => {
    const all = readings.flatMap((reading) => reading(word, unfinished && isLast));
    // The start of a word finds the word too, and each form is looked for in every match.
    const starts = new Set(all.filter(({ isStart }) => isStart).map((form) => form.word));
    const forms = uniqueBy(all, (form) => form.word).map((form) => ({
      ...form,
      isStart: starts.has(form.word),
    }));
    return `(${forms.map((form) => lexeme(form.word, (form.isStart ? '*' : '') + zone)).join(' | ')})`;
  };
  const phrase = words.map((word, place) => either(word, place === words.length - 1)).join(' <-> ');
  const initial =
    words.length === 1 && /^\p{L}$/u.test(words.join()) ? [lexeme(Mark.initial + words.join(), zone)] : [];
  return `(${[phrase, ...equivalents.map((word) => either(word, true)), ...initial].join(' | ')})`;
}

/** What a term scores: the first that fits. A surname weighs more as the author than inside a title. */
const POINTS: [Zone, 'sure' | 'any', number][] = [
  [Zone.CREATOR, 'sure', 125],
  [Zone.TITLE, 'sure', 100],
  [Zone.CREATOR, 'any', 85],
  [Zone.TITLE, 'any', 60],
  [Zone.DESCRIPTOR, 'sure', 50],
  [Zone.DESCRIPTOR, 'any', 30],
  [Zone.NOTE, 'sure', 25],
];
const LEAST_POINTS = 15;
const FOR_WHOLE_TITLE = 60;
const FOR_START_OF_TITLE = 45;
const FOR_PHRASE = 30;
const FOR_OWN_SPELLING = 30;
const FOR_WHOLE_CODE = 200;

export class WordQuery {
  readonly terms: Term[];

  constructor(
    readonly text: string,
    /** The readings that count in full. */
    private readonly sure: Reading[],
    /** Those that match too, for fewer points. */
    private readonly unsure: Reading[],
    readonly isApproximate = false,
  ) {
    this.terms = termsOf(text);
  }

  condition(parameters: Parameters): string {
    if (this.text.trim() === '') return 'true';
    // A query of signs alone, such as `?`, can only be looked for as it stands.
    if (this.terms.length === 0)
      return `d.record_id IN (SELECT id FROM record WHERE strpos(label, ${parameters.add(this.text.trim(), 'text')}) > 0)`;
    return this.has(parameters, this.terms.map((term) => termQuery(term, this.any)).join(' & '));
  }

  score(parameters: Parameters): string {
    if (this.terms.length === 0) return '0::float8';
    const has = (query: string): string => this.has(parameters, query);
    const points = this.terms.map((term) => {
      const cases = POINTS.map(
        ([zone, how, value]) => `WHEN ${has(termQuery(term, this[how], zone))} THEN ${value}`,
      );
      return `CASE ${cases.join(' ')} ELSE ${LEAST_POINTS} END`;
    });
    const inTitle = this.terms.map(
      (term) =>
        `(${has(termQuery(term, this.any, Zone.TITLE))} AND NOT ${has(termQuery(term, this.sure, Zone.CREATOR))})::integer * ${term.words.length}`,
    );
    const words = this.terms.flatMap((term) => term.words);
    const phrase = (readings: Reading[]): string =>
      termQuery({ words, equivalents: [], unfinished: false }, readings);
    const ownSpelling = this.terms.map((term) => termQuery(term, [asTyped])).join(' & ');
    const key = (zone?: Zone): string => lexeme(keyWord(this.text), zone);
    const bonus = (query: string, value: number): string => `(${has(query)})::integer * ${value}`;
    return [
      ...points,
      `${FOR_WHOLE_TITLE}::float8 * least(${inTitle.join(' + ')}, d.title_length) / d.title_length`,
      // Every match is scored, so one look settles two bonuses for most.
      `CASE WHEN ${has(phrase([asTyped]))} THEN ${FOR_PHRASE + FOR_OWN_SPELLING}
        ELSE ${bonus(phrase(this.sure), FOR_PHRASE)} + ${bonus(ownSpelling, FOR_OWN_SPELLING)} END`,
      `CASE WHEN ${has(key())} THEN ${bonus(key(Zone.TITLE), FOR_START_OF_TITLE)} + ${bonus(key(Zone.DESCRIPTOR), FOR_WHOLE_CODE)} ELSE 0 END`,
    ].join(' + ');
  }

  private get any(): Reading[] {
    return [...this.sure, ...this.unsure];
  }

  private has(parameters: Parameters, query: string): string {
    return `d.words @@ ${parameters.add(query, 'tsquery')}`;
  }
}
