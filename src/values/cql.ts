// Parses CQL 1.1 and 1.2, the query language of SRU.
import { Diagnostic } from './sru-diagnostics';

export interface SearchClause {
  /** The identifier of the index's context set, if the query has assigned one to its prefix. */
  contextSet?: string;
  /** In lower case, with its prefix if it has one. */
  index: string;
  /** In lower case, without the prefix `cql.`, as are the modifiers. */
  relation: string;
  modifiers: string[];
  /** With its backslashes, which tell masking characters from plain ones. */
  term: string;
}

export interface Combination<Leaf> {
  operator: 'and' | 'or' | 'not';
  left: Leaf | Combination<Leaf>;
  right: Leaf | Combination<Leaf>;
}

export type CqlNode = SearchClause | Combination<SearchClause>;

export const CQL_LIMITS = { characters: 1000, operators: 30 };

interface Token {
  type: 'symbol' | 'word' | 'quoted';
  text: string;
}

const TOKEN = /([<>=]=|<>|[<>=()/])|"((?:[^"\\]|\\.)*)"|([^\s<>=()/"]+)|"/gs;
const COMPARISONS = ['=', '==', '<', '>', '<=', '>=', '<>'];
const OPERATORS = ['and', 'or', 'not', 'prox'];

const tokensOf = (query: string): Token[] =>
  [...query.matchAll(TOKEN)].map(([, symbol, quoted, word]): Token => {
    if (symbol) return { type: 'symbol', text: symbol };
    if (word) return { type: 'word', text: word };
    if (quoted === undefined) throw new Diagnostic('Invalid or unsupported use of quotes');
    return { type: 'quoted', text: quoted };
  });

const withoutCql = (name: string): string => name.toLowerCase().replace(/^cql\./, '');

class Parser {
  private operatorCount = 0;

  constructor(private readonly tokens: Token[]) {}

  wholeQuery(): { root: CqlNode; asksForSorting: boolean } {
    const root = this.query(new Map());
    const asksForSorting = this.take('sortby') !== undefined;
    if (asksForSorting)
      do {
        this.term();
        this.modifiers();
      } while (this.tokens.length > 0);
    if (this.tokens.length > 0) throw this.unexpected();
    return { root, asksForSorting };
  }

  private isAt(...texts: string[]): boolean {
    const [next] = this.tokens;
    return next !== undefined && next.type !== 'quoted' && texts.includes(next.text.toLowerCase());
  }

  private take(...texts: string[]): string | undefined {
    return this.isAt(...texts) ? this.tokens.shift()?.text.toLowerCase() : undefined;
  }

  private unexpected(): Diagnostic {
    if (this.isAt('(', ')')) return new Diagnostic('Invalid or unsupported use of parentheses');
    const [next] = this.tokens;
    return new Diagnostic(
      'Query syntax error',
      next
        ? `"${next.text}" was not expected`
        : 'The query ends too soon. A term of several words needs quotes',
    );
  }

  private term(): string {
    const [next] = this.tokens;
    if (!next || next.type === 'symbol') throw this.unexpected();
    this.tokens.shift();
    return next.text;
  }

  private modifiers(): string[] {
    const names: string[] = [];
    while (this.take('/')) {
      names.push(withoutCql(this.term()));
      if (this.take(...COMPARISONS)) this.term();
    }
    return names;
  }

  /** All operators bind equally, from left to right. */
  private query(outerSets: Map<string, string>): CqlNode {
    const sets = new Map(outerSets);
    while (this.take('>')) {
      const first = this.term();
      if (this.take('=')) sets.set(first.toLowerCase(), this.term());
      else sets.set('', first);
    }
    let left = this.clause(sets);
    for (let operator; (operator = this.take(...OPERATORS));) {
      if (operator === 'prox') throw new Diagnostic('Proximity not supported');
      if (++this.operatorCount > CQL_LIMITS.operators)
        throw new Diagnostic('Too many boolean operators in query', String(CQL_LIMITS.operators));
      const [modifier] = this.modifiers();
      if (modifier !== undefined) throw new Diagnostic('Unsupported boolean modifier', modifier);
      left = { operator: operator as 'and' | 'or' | 'not', left, right: this.clause(sets) };
    }
    return left;
  }

  private clause(sets: Map<string, string>): CqlNode {
    if (this.take('(')) {
      const inner = this.query(sets);
      if (!this.take(')')) throw new Diagnostic('Invalid or unsupported use of parentheses');
      return inner;
    }
    const first = this.term();
    if (this.tokens.length === 0 || this.isAt(')', 'sortby', ...OPERATORS))
      return { index: 'cql.serverchoice', relation: '=', modifiers: [], term: first };
    // Before CQL 1.1, its own context set was called `srw`.
    const index = first.toLowerCase().replace(/^srw\./, 'cql.');
    const relation = this.take(...COMPARISONS) ?? withoutCql(this.term());
    const contextSet = sets.get(/^(.*?)\./.exec(index)?.[1] ?? '');
    return { contextSet, index, relation, modifiers: this.modifiers(), term: this.term() };
  }
}

/** Throws a `Diagnostic` for whatever is not CQL, or is over a limit. */
export function parseCql(query: string): { root: CqlNode; asksForSorting: boolean } {
  if (query.length > CQL_LIMITS.characters)
    throw new Diagnostic('Too many characters in query', String(CQL_LIMITS.characters));
  return new Parser(tokensOf(query)).wholeQuery();
}
