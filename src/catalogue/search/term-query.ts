// Writes one term of a query as a `tsquery`.
import { groupBy, unique } from '../../values/collections';
import type { QueryField, Term } from '../../values/search-query';
import { Mark, partsOf } from '../../values/search-words';
import { expand, type Expansion, type WordForm } from '../../values/word-expansions';
import { stemmersFor } from './stemmers';
import { IS_AGENT, WordWeight } from './word-vector';

/** No escaping is needed, since indexed words have no quotation marks or backslashes. */
export const lexeme = (word: string, modifiers = ''): string =>
  `'${word}'${modifiers ? `:${modifiers}` : ''}`;

export const anyOf = (queries: string[]): string => `(${unique(queries).join(' | ')})`;

/** Where in a document a term is looked for: among the words with this mark, or of this weight. */
export interface Scope {
  mark?: string;
  weight?: WordWeight;
}

const FIELD_SCOPES: Record<QueryField, Scope> = {
  author: { weight: WordWeight.CREATOR },
  title: { weight: WordWeight.TITLE },
  subject: { mark: Mark.subject },
};

/** Names are not inflected: `bank` does not find Banks. */
const INFLECTED_WEIGHTS = WordWeight.TITLE + WordWeight.DESCRIPTOR + WordWeight.NOTE;

/** A word with an apostrophe is a transliteration or has an article in it, which a stemmer would misread. `Alice's` is neither. */
export const mayBeInflected = ({ words: [word = '', ...others], isQuoted, field }: Term): boolean =>
  others.length === 0 &&
  !isQuoted &&
  field !== 'author' &&
  partsOf(word)
    .slice(1)
    .every((part) => part === 's');

/**
 * `dance` finds "dancing" in a record that has English text. Subjects and tags have no language of their own, so those
 * of any record count as being in the assumed language of their script.
 */
function inflectionQueries(forms: WordForm[], { mark = '', weight }: Scope): string[] {
  if (weight === WordWeight.CREATOR) return [];
  return [...groupBy(forms, ({ stemmer }) => stemmer ?? '')].flatMap(([stemmer, inflections]) => {
    const words = inflections.map(({ word }) => word);
    const inText = anyOf(words.map((word) => lexeme(mark + word, weight ?? INFLECTED_WEIGHTS)));
    const mayBeSubject =
      mark !== Mark.ancestor && (weight ?? WordWeight.DESCRIPTOR) === WordWeight.DESCRIPTOR;
    const inSubjects = mayBeSubject && stemmer === stemmersFor(words.join())[0] ? words : [];
    return [
      `${inText} & ${lexeme(Mark.property + stemmer)}`,
      ...inSubjects.map((word) => lexeme(Mark.subject + word)),
    ];
  });
}

export function termQuery(term: Term, expansions: Expansion[], given: Scope = {}): string {
  const { words, equivalents, unfinished, field } = term;
  const scope = { ...(field && FIELD_SCOPES[field]), ...given };
  const { mark = '', weight = '' } = scope;
  const phrase = (all: string[], isEnd: boolean, operator = ' <-> '): string =>
    all.map((word, index) => alternatives(word, isEnd && index === all.length - 1)).join(operator);
  const alternatives = (word: string, isLast: boolean): string => {
    const forms = expand(expansions, word, unfinished && isLast).filter(({ stemmer }) => !stemmer);
    const parts = partsOf(word);
    return anyOf([
      ...forms.map((form) => lexeme(mark + form.word, (form.isStart ? '*' : '') + weight)),
      // Some records have a space after the apostrophe: "L' été".
      ...(parts.length > 1 ? [phrase(parts, isLast)] : []),
    ]);
  };
  const [word = ''] = words;
  const inflections = mayBeInflected(term)
    ? expand(expansions, word, false).filter(({ stemmer }) => stemmer)
    : [];
  const query = anyOf([
    // A name may be typed with the family name first or last.
    phrase(words, true, field === 'author' ? ' & ' : ' <-> '),
    ...equivalents.map((equivalent) => alternatives(equivalent, true)),
    ...(words.length === 1 && !mark && /^\p{L}$/u.test(word) ? [lexeme(Mark.initial + word, weight)] : []),
    ...inflectionQueries(inflections, scope),
  ]);
  return field === 'title' ? `(${query} & !${lexeme(IS_AGENT)})` : query;
}
