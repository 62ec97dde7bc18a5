// The indexes that SRU offers, and what a clause on each means to our search.
import type { Criterion } from '../../catalogue/search/boolean-search';
import { lookUp } from '../../values/collections';
import type { CqlNode, SearchClause } from '../../values/cql';
import { bareIdentifier } from '../../values/identifiers';
import { parseTerm, type QueryField, type Term } from '../../values/search-query';
import { Diagnostic } from '../../values/sru-diagnostics';

export const CONTEXT_SETS: Record<string, string[]> = {
  cql: ['info:srw/cql-context-set/1/cql-v1.2', 'info:srw/cql-context-set/1/cql-v1.1'],
  dc: ['info:srw/cql-context-set/1/dc-v1.1'],
  bath: ['http://zing.z3950.org/cql/bath/2.0/'],
  rec: ['info:srw/cql-context-set/2/rec-1.1'],
};

interface Index {
  title: string;
  names: string[];
  /** What a term means under each relation. */
  relations: Record<string, (term: string) => Criterion>;
}

/** These ask for what is done anyway. */
const HARMLESS_MODIFIERS = [
  'word',
  'string',
  'masked',
  'relevant',
  'ignorecase',
  'ignoreaccents',
  'number',
  'isodate',
];

/** Resolves the backslashes of a term. `*` may end a word if `mayTruncate` is set. */
function unescaped(term: string, mayTruncate = false): { text: string; isTruncated: boolean } {
  let isTruncated = false;
  const text = term.replace(/\\(.)|[*?^]/gs, (sign, escaped: string | undefined, at: number) => {
    if (escaped) return escaped;
    if (sign === '^') throw new Diagnostic('Anchoring character not supported', term);
    if (sign === '?' || !mayTruncate) throw new Diagnostic('Masking character not supported', term);
    if (at < term.length - 1) throw new Diagnostic('Masking character in unsupported position', term);
    isTruncated = true;
    return '';
  });
  return { text, isTruncated };
}

function termsIn(pieces: string[], field?: QueryField): Term[] {
  return pieces.flatMap((piece) => {
    const { text, isTruncated } = unescaped(piece, true);
    const term = parseTerm({ text, field }, isTruncated);
    if (isTruncated && !term.unfinished) throw new Diagnostic('Masked words too short', '2');
    return term.words.length > 0 ? term : [];
  });
}

const wordsOf = (term: string): string[] => term.trim().split(/\s+/);

/** `scr` and `exact` are the names in CQL 1.1 of `=` and `==`. */
function wordIndex(field?: QueryField): Index['relations'] {
  const all = (term: string): Criterion => ({ terms: termsIn(wordsOf(term), field), needsAll: true });
  const adj = (term: string): Criterion => ({ terms: termsIn([term], field), needsAll: true });
  const exact = (term: string): Criterion => ({ wholeTitle: unescaped(term).text });
  const any = (term: string): Criterion => ({ ...all(term), needsAll: false });
  // Only of titles does the index know where they start and end.
  return { '=': all, scr: all, all, any, adj, ...(field === 'title' && { '==': exact, exact }) };
}

function valueIndex(criterionOf: (value: string) => Criterion): Index['relations'] {
  const whole = (term: string): Criterion => criterionOf(unescaped(term).text);
  const any = (term: string): Criterion =>
    wordsOf(term)
      .map(whole)
      .reduce((left, right) => ({ operator: 'or', left, right }));
  return { '=': whole, scr: whole, '==': whole, exact: whole, adj: whole, all: whole, any };
}

/** Dublin Core gives an identifier as a URI, and older MARC records have a qualifier after it, such as `(pbk.)`. */
const identifierIndex = (identifierScheme?: string): Index['relations'] =>
  valueIndex((term) => {
    const id = /\/records\/([\da-f-]{36})$/.exec(term)?.[1];
    const identifier = bareIdentifier('doi', term.replace(/^urn:is[bs]n:| \([^()]*\)$/gi, ''));
    return id ? { id } : { filter: { identifier, identifierScheme } };
  });

function yearIn(term: string): number {
  const year = /^\s*(\d{1,4})(?:-\d\d){0,2}\s*$/.exec(term)?.[1];
  if (!year) throw new Diagnostic('Term in invalid format for index or relation', term);
  return Number(year);
}

const years = (yearFrom?: number, yearTo?: number): Criterion => ({ filter: { yearFrom, yearTo } });

const DATE_INDEX: Index['relations'] = {
  ...valueIndex((term) => years(yearIn(term), yearIn(term))),
  '<': (term) => years(undefined, yearIn(term) - 1),
  '<=': (term) => years(undefined, yearIn(term)),
  '>': (term) => years(yearIn(term) + 1),
  '>=': (term) => years(yearIn(term)),
  within(term) {
    const [first = '', ...rest] = wordsOf(term);
    return years(yearIn(first), yearIn(rest.join(' ')));
  },
};

export const INDEXES: Index[] = [
  {
    title: 'Any words',
    names: ['cql.serverChoice', 'cql.anywhere', 'cql.keywords', 'cql.allIndexes'],
    relations: wordIndex(),
  },
  {
    title: 'Title',
    names: ['dc.title', 'bath.title', 'bath.keyTitle', 'bath.uniformTitle'],
    relations: wordIndex('title'),
  },
  { title: 'Creator', names: ['dc.creator', 'dc.author', 'bath.author'], relations: wordIndex('author') },
  {
    title: 'Subject',
    names: ['dc.subject', 'bath.subject', 'bath.topicalSubject', 'bath.geographicName'],
    relations: wordIndex('subject'),
  },
  {
    title: 'Name in any role',
    names: ['dc.contributor', 'bath.name', 'bath.personalName', 'bath.corporateName'],
    relations: valueIndex((contributor) => ({ filter: { contributor } })),
  },
  {
    title: 'Publisher',
    names: ['dc.publisher'],
    relations: valueIndex((publisher) => ({ filter: { publisher } })),
  },
  { title: 'Year', names: ['dc.date'], relations: DATE_INDEX },
  {
    title: 'Language',
    names: ['dc.language'],
    relations: valueIndex((language) => ({ filter: { language } })),
  },
  { title: 'ISBN', names: ['bath.isbn', 'dc.isbn'], relations: identifierIndex('isbn') },
  { title: 'ISSN', names: ['bath.issn', 'dc.issn'], relations: identifierIndex('issn') },
  { title: 'LCCN', names: ['bath.lccn'], relations: identifierIndex('lccn') },
  {
    title: 'Any identifier',
    names: ['dc.identifier', 'bath.standardIdentifier'],
    relations: identifierIndex(),
  },
  { title: 'Record id', names: ['rec.identifier', 'rec.id'], relations: valueIndex((id) => ({ id })) },
  { title: 'All records', names: ['cql.allRecords'], relations: { '=': () => ({ filter: {} }) } },
];

/** An index without a prefix is looked for in every context set. */
function indexOf({ index, contextSet }: SearchClause): Index {
  const [, typedPrefix, name = ''] = /^(?:(.*?)\.)?(.*)$/s.exec(index) ?? [];
  const prefix = contextSet
    ? (Object.keys(CONTEXT_SETS).find((set) => CONTEXT_SETS[set]?.includes(contextSet)) ?? contextSet)
    : typedPrefix;
  if (prefix !== undefined && !lookUp(CONTEXT_SETS, prefix))
    throw new Diagnostic('Unsupported context set', prefix);
  const wanted = (prefix ? [prefix] : Object.keys(CONTEXT_SETS)).map((set) => `${set}.${name}`);
  const found = INDEXES.find(({ names }) => names.some((known) => wanted.includes(known.toLowerCase())));
  if (!found) throw new Diagnostic('Unsupported index', index);
  return found;
}

const MOST_WORDS = 60;

export function criterionOf(root: CqlNode): Criterion {
  let wordCount = 0;
  const convert = (node: CqlNode): Criterion => {
    if ('operator' in node)
      return { operator: node.operator, left: convert(node.left), right: convert(node.right) };
    const meaningOf = lookUp(indexOf(node).relations, node.relation);
    if (!meaningOf) throw new Diagnostic('Unsupported relation', node.relation);
    const modifier = node.modifiers.find((name) => !HARMLESS_MODIFIERS.includes(name));
    if (modifier !== undefined) throw new Diagnostic('Unsupported relation modifier', modifier);
    if (!node.term.trim()) throw new Diagnostic('Empty term unsupported');
    wordCount += Math.max(parseTerm({ text: node.term }, false).words.length, wordsOf(node.term).length);
    if (wordCount > MOST_WORDS)
      throw new Diagnostic('Too many characters in term', `A query may have ${MOST_WORDS} words at most`);
    return meaningOf(node.term);
  };
  return convert(root);
}
