// Turns a query into conditions on the search document `d`.
import type { Parameters } from '../../database/database';
import { invalid } from '../../values/errors';
import { ANY_ARTICLE } from '../../values/filing';
import { parseQuery, type ParsedQuery, type Term } from '../../values/search-query';
import { CONJUNCTIONS, keyWord, Mark, titleKeyWord } from '../../values/search-words';
import {
  asTyped,
  completed,
  type Expansion,
  otherSigns,
  transliterated,
  transliteratedAndCompleted,
} from '../../values/word-expansions';
import { anyOf, lexeme, termQuery } from './term-query';
import { WordWeight } from './word-vector';

const MOST_WORDS = 100;

export const hasWords = (query: string, parameters: Parameters): string =>
  `d.words @@ ${parameters.add(query, 'tsquery')}`;

const isStopWord = (word: string): boolean =>
  /^[a-zа-я]{1,2}$/.test(word) || ANY_ARTICLE.has(word) || CONJUNCTIONS.includes(word);

/** What a query matches, apart from the words as they are typed. */
interface Matching {
  /** The expansions that earn full points. */
  exact: Expansion[];
  /** Those that also match, for fewer points. */
  loose: Expansion[];
  /** Those that an excluded word leaves out too. */
  excluding?: Expansion[];
  isApproximate?: boolean;
}

export class WordQuery {
  /** The terms that are looked for, in the order in which they were typed. */
  readonly terms: Term[];

  constructor(
    readonly text: string,
    readonly matching: Matching,
    readonly parsed: ParsedQuery = parseQuery(text),
  ) {
    this.terms = parsed.clauses.flat();
    if ([...this.terms, ...parsed.excluded].flatMap(({ words }) => words).length > MOST_WORDS)
      throw invalid('query', `A query may have ${MOST_WORDS} words at most.`);
  }

  with(changes: Partial<Matching>): WordQuery {
    return new WordQuery(this.text, { ...this.matching, ...changes }, this.parsed);
  }

  get expansions(): Expansion[] {
    return [...this.matching.exact, ...this.matching.loose];
  }

  /** The condition that the record has the words. It ignores those that are excluded. */
  condition(parameters: Parameters): string {
    const text = this.text.trim();
    if (this.terms.length === 0) {
      if (text === '' || this.parsed.excluded.length > 0) return 'true';
      // A query without words, such as `?`, is looked for literally in the labels.
      return `d.record_id IN (SELECT id FROM record WHERE strpos(label, ${parameters.add(text, 'text')}) > 0)`;
    }
    // A former code is indexed only as a whole.
    return hasWords(`${this.tsquery} | ${lexeme(keyWord(text), WordWeight.DESCRIPTOR)}`, parameters);
  }

  /** The condition that the record has an excluded word. Undefined if the query excludes none. */
  exclusion(parameters: Parameters): string | undefined {
    const { exact, excluding = [] } = this.matching;
    const queries = this.parsed.excluded.map((term) => termQuery(term, [...exact, ...excluding]));
    return queries.length > 0 ? hasWords(anyOf(queries), parameters) : undefined;
  }

  /** The condition that the text is the record's title, or the part of it before a colon or the like. */
  isWholeTitle(parameters: Parameters): string {
    return hasWords(lexeme(titleKeyWord(this.text), WordWeight.TITLE), parameters);
  }

  /** The condition that the record has the words, and one of them in its own title. */
  matchesByTitle(parameters: Parameters): string {
    const inTitle = this.terms
      .filter(({ field = 'title' }) => field === 'title')
      .map((term) => termQuery(term, this.expansions, { weight: WordWeight.TITLE }));
    return inTitle.length > 0 ? hasWords(`${this.tsquery} & ${anyOf(inTitle)}`, parameters) : 'false';
  }

  /**
   * An archival unit may take some of the words from the titles above it, but needs one of its own that is no stop word.
   * Otherwise the title of a fonds would find every unit in it.
   */
  private get tsquery(): string {
    const { clauses } = this.parsed;
    const own = (terms: Term[]): string[] => terms.map((term) => termQuery(term, this.expansions));
    const significant = this.terms.filter(({ words }) => !words.every(isStopWord));
    if (clauses.length === 1 || significant.length === 0)
      return clauses.map((terms) => anyOf(own(terms))).join(' & ');
    const inherited = (terms: Term[]): string[] =>
      terms
        .filter(({ field }) => !field)
        .map((term) => termQuery(term, this.expansions, { mark: Mark.ancestor }));
    return [
      ...clauses.map((terms) => anyOf([...own(terms), ...inherited(terms)])),
      anyOf(own(significant)),
    ].join(' & ');
  }
}

/** The query for words as typed or transliterated, of which the last may be unfinished. */
export const unrelaxed = (text: string): WordQuery =>
  new WordQuery(text, {
    exact: [asTyped, transliterated],
    loose: [completed, transliteratedAndCompleted, otherSigns],
  });

/** The query for whole words as typed. The index finds a common word much sooner than all words that start with it. */
export const wholeWordsOf = (query: WordQuery): WordQuery => query.with({ exact: [asTyped], loose: [] });
