// Parses a search query. `author:twain tom OR huck -abroad` has two clauses and one excluded term. Any punctuation
// that is no syntax is text, so no query is an error.
import { bareIdentifier, isbnForms } from './identifiers';
import { foldForSearch, wordsIn } from './search-words';

export const QUERY_FIELDS = ['author', 'title', 'subject'] as const;
export type QueryField = (typeof QUERY_FIELDS)[number];

/** A word or a phrase of a query. */
export interface Term {
  /** Words that must be adjacent, as in a code, a hyphenated name or a quoted phrase. */
  words: string[];
  /** Single words that match in place of all of `words`, such as the 13-digit form of an ISBN. */
  equivalents: string[];
  /** The last word is matched as a prefix, because the user may still be typing it. */
  unfinished: boolean;
  /** A quoted word matches no other inflection. */
  isQuoted: boolean;
  /** Where the term must occur. By default, anywhere. */
  field?: QueryField;
}

export interface ParsedQuery {
  /** A record must match every clause, and so one of the terms in each. */
  clauses: Term[][];
  excluded: Term[];
  /** Words that are written like a field but are none, such as `year` in `year:1850`. They are searched as text. */
  unknownFields: string[];
}

const CHUNKS = new RegExp(
  [
    /(?<not>(?<!\S)[-!](?=[\p{L}\p{N}"“„«]))?/u.source,
    `(?:(?<field>${QUERY_FIELDS.join('|')}):\\s*(?=[^\\s,;]))?`,
    /(?<text>["“„«](?<quoted>[^"“”„«»]+)["”“»]|[^\s,;]+)/u.source,
  ].join(''),
  'giu',
);
const LIKE_A_FIELD = /^(?!(?:doi|urn|ark|isbn|issn):)(\p{L}{2,}):[\p{L}\p{N}"“„«]/iu;
const INITIAL = /(?<=(?:^|[\s.:-])\p{L}\.)(?=\S)/gu;
const ISBN =
  /(?:ISBN(?:-1[03])?:? *)?(?<![\p{L}\d])((?:97[89][\p{Pd} ]?)?(?:\d[\p{Pd} ]?){9}[\dX])(?![\p{L}\d])/giu;

export function parseTerm(
  { text = '', quoted, field }: Partial<Record<string, string>>,
  unfinished: boolean,
): Term {
  const written = wordsIn(foldForSearch(bareIdentifier('doi', text)));
  // An ampersand counts only between the words of a phrase.
  const words = written.filter((word, index) => word !== '&' || (index > 0 && index < written.length - 1));
  const together = words.filter((word) => word !== '&').join('');
  const isbn = isbnForms(together)?.isbn13;
  const joined = words.length > 1 ? wordsIn(together) : [];
  return {
    words,
    equivalents: isbn ? [isbn] : joined.length === 1 ? joined : [],
    unfinished: unfinished && !isbn && (words.at(-1)?.length ?? 0) > 1,
    isQuoted: quoted !== undefined,
    field: QUERY_FIELDS.find((name) => name === field?.toLowerCase()),
  };
}

/** A space or punctuation after the last word shows that the word is finished. */
export const endsInWord = (query: string): boolean => /[\p{L}\p{N}\p{M}]$/u.test(query);

export function parseQuery(query: string): ParsedQuery {
  const text = query
    .replace(ISBN, (typed, digits: string) => (isbnForms(digits) ? `"${digits}"` : typed))
    .replace(INITIAL, ' ');
  const chunks = [...text.matchAll(CHUNKS)];
  const parsed: ParsedQuery = { clauses: [], excluded: [], unknownFields: [] };
  let followsOr = false;
  for (const [index, { 0: chunk, groups = {} }] of chunks.entries()) {
    const isLast = index === chunks.length - 1;
    if ((chunk === 'OR' || chunk === 'AND') && parsed.clauses.length > 0 && !isLast) {
      followsOr = chunk === 'OR';
      continue;
    }
    const term = parseTerm(groups, isLast && endsInWord(text) && !groups.not);
    if (term.words.length === 0) continue;
    parsed.unknownFields.push(...(LIKE_A_FIELD.exec(groups.text ?? '')?.slice(1) ?? []));
    if (groups.not) parsed.excluded.push(term);
    else if (followsOr) parsed.clauses.at(-1)?.push(term);
    else parsed.clauses.push([term]);
    followsOr = false;
  }
  return parsed;
}
