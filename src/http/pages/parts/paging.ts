// Long lists are paged by the API's cursors. The number of a page travels along only to be shown.
import { DEFAULT_PAGE_SIZE } from '../../../catalogue/reading/paging';
import { type Content, local, markup } from '../markup';
import type { Variables, Visit } from '../page';
import { withParameters } from './links';
import { section } from './sections';
import { number } from './wording';

export const PAGING = `
fragment Paging on PageInfo { hasPreviousPage hasNextPage startCursor endCursor }`;

export interface Counted {
  totalCount: number;
}

export interface Listed<Node> extends Counted {
  nodes: Node[];
}

interface Placed extends Counted {
  pageInfo: {
    hasPreviousPage: boolean;
    hasNextPage: boolean;
    startCursor: string | null;
    endCursor: string | null;
  };
}

export type Paged<Node> = Listed<Node> & Placed;

/** A page's main list has the parameters `after`, `before` and `page`. Any other puts its name before them. */
export class Pager {
  constructor(
    private readonly name = '',
    private readonly size = DEFAULT_PAGE_SIZE,
  ) {}

  get parameterNames(): string[] {
    return ['after', 'before', 'page'].map((word) => this.parameter(word));
  }

  variables({ parameters }: Visit): Variables {
    const [after, before] = this.parameterNames.map((name) => parameters.get(name) || undefined);
    const cursors = this.name
      ? { [`${this.name}After`]: after, [`${this.name}Before`]: before }
      : { after, before };
    return this.size === DEFAULT_PAGE_SIZE ? cursors : { [before ? 'last' : 'first']: this.size, ...cursors };
  }

  links(visit: Visit, { totalCount, pageInfo }: Placed, label: string, anchor = ''): Content {
    const { hasPreviousPage, hasNextPage, startCursor, endCursor } = pageInfo;
    if (!hasPreviousPage && !hasNextPage) return null;
    const pages = Math.ceil(totalCount / this.size);
    const claimed = Number(visit.parameters.get(this.parameter('page')));
    const page = hasPreviousPage
      ? Number.isInteger(claimed) && claimed > 1
        ? Math.min(claimed, pages)
        : 0
      : 1;
    const step = (text: string, relation: string, side?: string, cursor?: string | null, by = 0): Content => {
      const parameters = new URLSearchParams(visit.parameters);
      for (const name of this.parameterNames) parameters.delete(name);
      if (side && cursor) parameters.set(this.parameter(side), cursor);
      if (cursor && page) parameters.set(this.parameter('page'), String(page + by));
      return markup`<a rel="${relation}" href="${local(withParameters(visit.path, parameters) + anchor)}">${text}</a>`;
    };
    return markup`<nav class="pager" aria-label="Pages of ${label}">
<span>${hasPreviousPage && page !== 2 && step('First', 'first')}${hasPreviousPage && step('← Previous', 'prev', 'before', page === 2 ? null : startCursor, -1)}</span>
<span class="quiet">${page > 0 && `Page ${number(page)} of ${number(pages)}`}</span>
<span>${hasNextPage && step('Next →', 'next', 'after', endCursor, 1)}</span>
</nav>`;
  }

  /** One page of a list, under a heading with its count. */
  section<Node>(
    visit: Visit,
    heading: string,
    paged: Paged<Node>,
    show: (nodes: Node[]) => Content,
  ): Content {
    const id = this.name || 'list';
    return section(
      [heading, paged.totalCount > 1 && markup` <span class="count">${number(paged.totalCount)}</span>`],
      paged.totalCount > 0 && [show(paged.nodes), this.links(visit, paged, heading.toLowerCase(), `#${id}`)],
      id,
    );
  }

  private parameter(word: string): string {
    return this.name ? `${this.name}_${word}` : word;
  }
}
