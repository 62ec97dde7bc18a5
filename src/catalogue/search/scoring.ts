// How well the search document `d` matches a query, as SQL.
import type { Parameters, Queryable } from '../../database/database';
import type { Term } from '../../values/search-query';
import { keyWord, titleKeyWord } from '../../values/search-words';
import type { Viewer } from '../access/viewer';
import { countMatches } from './counting';
import { asTyped, type Expansion } from '../../values/word-expansions';
import { lexeme, termQuery } from './term-query';
import { hasWords, type WordQuery } from './word-query';
import { WordWeight } from './word-vector';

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
/** For each term and one more, so that a whole code or a volume of a series beats a title with all the same words. */
const WHOLE_CODE_BONUS = 110;

/** All terms that are in this many documents or more are equally common. */
const COMMON = 1024;

/**
 * What the points of each term are multiplied by: from 1.3 for a term in one document down to 0.7 for a common one. It
 * changes only when the count doubles, so that scores, which cursors hold, seldom change between two pages.
 */
export async function weighTerms(db: Queryable, viewer: Viewer, query: WordQuery): Promise<number[]> {
  if (query.terms.length < 2) return [];
  const conditions = query.terms.map(
    (term) => (parameters: Parameters) =>
      hasWords(termQuery({ ...term, unfinished: false }, query.expansions), parameters),
  );
  const counts = await countMatches(db, viewer, conditions, COMMON);
  return counts.map((count) => (count === 0 ? 1 : 1.3 - 0.06 * Math.floor(Math.log2(count))));
}

const asPhrase = ({ terms }: WordQuery): Term => ({
  words: terms.flatMap(({ words }) => words),
  equivalents: [],
  unfinished: terms.at(-1)?.unfinished ?? false,
  isQuoted: true,
});

export function scoreOf(query: WordQuery, parameters: Parameters, termWeights: number[] = []): string {
  const { terms, text, parsed } = query;
  if (terms.length === 0) return '0::float8';
  const expansions = { exact: query.matching.exact, any: query.expansions };
  const has = (tsquery: string): string => hasWords(tsquery, parameters);
  // A term with a field matches only there, so only its spelling is left to judge.
  const hasIn = (term: Term, weight: WordWeight, how: 'exact' | 'any'): string => {
    const own =
      term.field &&
      { author: WordWeight.CREATOR, title: WordWeight.TITLE, subject: WordWeight.DESCRIPTOR }[term.field];
    return own && own !== weight ? 'false' : has(termQuery(term, expansions[how], { weight }));
  };
  const points = terms.map((term, index) => {
    const cases = POINTS.map(([weight, how, value]) => `WHEN ${hasIn(term, weight, how)} THEN ${value}`);
    const isAlternative = parsed.clauses.some((clause) => clause.length > 1 && clause.includes(term));
    const matches = isAlternative ? has(termQuery(term, expansions.any)) : 'true';
    return `${(termWeights[index] ?? 1).toFixed(2)}::float8 * CASE ${cases.join(' ')} WHEN ${matches} THEN ${LEAST_POINTS} ELSE 0 END`;
  });
  const inTitle = terms.map(
    (term) =>
      `(${hasIn(term, WordWeight.TITLE, 'any')} AND NOT ${hasIn(term, WordWeight.CREATOR, 'exact')})::integer * ${term.words.length}`,
  );
  const phrase = (spellings: Expansion[]): string => termQuery(asPhrase(query), spellings);
  const ownSpelling = terms.map((term) => termQuery(term, [asTyped])).join(' & ');
  const bonus = (tsquery: string, value: number): string => `(${has(tsquery)})::integer * ${value}`;
  return [
    ...points,
    `${WHOLE_TITLE_BONUS}::float8 * least(${inTitle.join(' + ')}, d.title_length) / d.title_length`,
    // Most matches have the phrase as typed, and for those one test decides both bonuses.
    `CASE WHEN ${has(phrase([asTyped]))} THEN ${PHRASE_BONUS + EXACT_SPELLING_BONUS}
      ELSE ${bonus(phrase(expansions.exact), PHRASE_BONUS)} + ${bonus(ownSpelling, EXACT_SPELLING_BONUS)} END`,
    bonus(lexeme(titleKeyWord(text), WordWeight.TITLE), TITLE_START_BONUS),
    bonus(lexeme(keyWord(text), WordWeight.DESCRIPTOR), WHOLE_CODE_BONUS * (terms.length + 1)),
  ].join(' + ');
}

/** The condition that the record's own title has the words one after the other. */
export function hasPhraseInTitle(query: WordQuery, parameters: Parameters): string {
  if (query.terms.length === 0) return 'false';
  return hasWords(termQuery(asPhrase(query), query.expansions, { weight: WordWeight.TITLE }), parameters);
}

/**
 * Among results that match about as well, a work that was printed more often comes first. The editions that are `titled`
 * as the query is count most, so that a much printed novel does not lead every search for one of its subjects.
 */
export const editionBonus = (count: string, titled = '1'): string =>
  `8 * ln(greatest(${count}, 1)) + 28 * ln(greatest(${titled}, 1))`;
