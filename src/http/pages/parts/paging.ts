// Pages through long lists with the API's cursors. The page number in a URL is only for display.
import { COUNT_CAP, DEFAULT_PAGE_SIZE } from '../../../catalogue/reading/paging';
import { capitalised } from '../../../formats/citations/punctuation';
import { type Content, localUrl, markup } from '../markup';
import type { Variables, PageContext } from '../page';
import { withParameters } from './links';
import { section } from './sections';
import { formatCount } from './display-values';
import { t } from '../messages';

export const PAGING_FRAGMENT = `
fragment Paging on PageInfo { hasPreviousPage hasNextPage startCursor endCursor }`;

/** A record's page asks for `cappedCount`, because `totalCount` takes longer the more there is to count. */
export interface Counted {
  cappedCount: number;
}

export interface Connection<Node> extends Counted {
  nodes: Node[];
}

export interface PageInfo {
  hasPreviousPage: boolean;
  hasNextPage: boolean;
  startCursor: string | null;
  endCursor: string | null;
}

export type PagedConnection<Node> = Connection<Node> & { pageInfo: PageInfo };

/**
 * The paging of one list on a page: reads its URL parameters, and renders its links. The main list uses the
 * parameters `after`, `before` and `page`. Any other list prefixes them with its name, so `new Pager('archive')`
 * uses `archive_after`, and the GraphQL variable `$archiveAfter`.
 */
export class Pager {
  constructor(
    private readonly name = '',
    private readonly size = DEFAULT_PAGE_SIZE,
  ) {}

  get parameterNames(): string[] {
    return ['after', 'before', 'page'].map((word) => this.parameter(word));
  }

  /** Each GraphQL variable of this list, with its type. */
  get variableTypes(): [name: string, type: string][] {
    return Object.entries({ first: 'Int', after: 'String', last: 'Int', before: 'String' }).map(
      ([word, type]) => [this.variable(word), type],
    );
  }

  variables({ parameters }: PageContext): Variables {
    const [after, before] = this.parameterNames.map((name) => parameters.get(name) || undefined);
    const size = this.size === DEFAULT_PAGE_SIZE ? {} : { [before ? 'last' : 'first']: this.size };
    return Object.fromEntries(
      Object.entries({ ...size, after, before }).map(([word, value]) => [this.variable(word), value]),
    );
  }

  links(context: PageContext, pageInfo: PageInfo, count: number, label: string, anchor = ''): Content {
    const { hasPreviousPage, hasNextPage, startCursor, endCursor } = pageInfo;
    if (!hasPreviousPage && !hasNextPage) return null;
    const pages = count === COUNT_CAP ? Infinity : Math.ceil(count / this.size);
    const requestedPage = Number(context.parameters.get(this.parameter('page')));
    // 0 means that the number is unknown, and is not shown.
    const laterPage =
      Number.isInteger(requestedPage) && requestedPage > 1 ? Math.min(requestedPage, pages) : 0;
    const page = hasPreviousPage ? laterPage : 1;
    const position =
      pages < Infinity
        ? t('Page {page, number} of {pages, number}', { page, pages })
        : t('Page {page, number}', { page });
    const pageLink = (
      text: string,
      relation: string,
      side?: string,
      cursor?: string | null,
      by = 0,
    ): Content => {
      const parameters = new URLSearchParams(context.parameters);
      for (const name of this.parameterNames) parameters.delete(name);
      if (side && cursor) parameters.set(this.parameter(side), cursor);
      if (cursor && page) parameters.set(this.parameter('page'), String(page + by));
      return markup`<a rel="${relation}" href="${localUrl(withParameters(context.path, parameters) + anchor)}">${text}</a>`;
    };
    return markup`<nav class="pager" aria-label="${t('Pages: {list}', { list: label })}">
<span>${hasPreviousPage && page !== 2 && pageLink(t('First'), 'first')}${hasPreviousPage && pageLink(t('← Previous'), 'prev', 'before', page === 2 ? null : startCursor, -1)}</span>
<span class="quiet">${page > 0 && position}</span>
<span>${hasNextPage && pageLink(t('Next →'), 'next', 'after', endCursor, 1)}</span>
</nav>`;
  }

  /** One page of a list, under a heading with its count. */
  section<Node>(
    context: PageContext,
    heading: string,
    paged: PagedConnection<Node>,
    show: (nodes: Node[]) => Content,
  ): Content {
    const id = this.name || 'list';
    return section(
      [
        heading,
        paged.cappedCount > 1 && markup` <span class="count">${formatCount(paged.cappedCount)}</span>`,
      ],
      paged.cappedCount > 0 && [
        show(paged.nodes),
        this.links(context, paged.pageInfo, paged.cappedCount, heading, `#${id}`),
      ],
      id,
    );
  }

  private variable(word: string): string {
    return this.name ? this.name + capitalised(word) : word;
  }

  private parameter(word: string): string {
    return this.name ? `${this.name}_${word}` : word;
  }
}
