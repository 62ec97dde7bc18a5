import { ArgsType, Field, Int, ObjectType } from 'type-graphql';
import {
  COUNT_CAP,
  cursorOf,
  DEFAULT_PAGE_SIZE,
  LARGEST_PAGE,
  type PageRequest,
  type PageWindow,
  windowOf,
} from '../../catalogue/reading/paging';
import { type Group, type Listing, NO_PARENT, type Row } from '../../catalogue/reading/reader';
import type { Entity } from '../../database/tables';
import { remembered } from '../../values/collections';
import type { Loaders } from '../request/loaders';

@ArgsType()
export class PageArguments implements PageRequest {
  @Field(() => Int, {
    nullable: true,
    description: `How many from the start: ${DEFAULT_PAGE_SIZE} by default, at most ${LARGEST_PAGE}.`,
  })
  first?: number | null;

  @Field(() => String, { nullable: true, description: 'Start after this cursor.' })
  after?: string | null;

  @Field(() => Int, { nullable: true, description: `How many from the end, at most ${LARGEST_PAGE}.` })
  last?: number | null;

  @Field(() => String, { nullable: true, description: 'End before this cursor.' })
  before?: string | null;
}

@ObjectType({ description: 'Where a page stands in its list.' })
export class PageInfo {
  @Field(() => Boolean, {
    description: 'Whether another page follows. When paging backwards: whether `before` was given.',
  })
  hasNextPage!: boolean;

  @Field(() => Boolean, {
    description: 'Whether another page comes before. When paging forwards: whether `after` was given.',
  })
  hasPreviousPage!: boolean;

  @Field(() => String, { nullable: true, description: 'Pass it as `before` for the previous page.' })
  startCursor!: string | null;

  @Field(() => String, { nullable: true, description: 'Pass it as `after` for the next page.' })
  endCursor!: string | null;
}

/** The rows of a page in list order. `found` is in the direction of paging, with one extra row if more follow. */
export function rowsOfPage<T>(found: T[], { size, backwards }: PageWindow): T[] {
  const rows = found.slice(0, size);
  return backwards ? rows.reverse() : rows;
}

export function pageInfoOf<T>(found: T[], window: PageWindow, cursor: (row: T) => string): PageInfo {
  const { backwards, after, before } = window;
  const rows = rowsOfPage(found, window);
  const [first, last, more] = [rows[0], rows.at(-1), found.length > rows.length];
  return {
    hasNextPage: backwards ? before !== undefined : more,
    hasPreviousPage: backwards ? more : after !== undefined,
    startCursor: first ? cursor(first) : null,
    endCursor: last ? cursor(last) : null,
  };
}

/** What a connection's resolver returns: one page of a listing. Its rows and count are read only if selected. */
export class ConnectionPage {
  private readonly window: PageWindow;

  constructor(
    private readonly loaders: Loaders,
    private readonly listing: Listing,
    request: PageRequest,
    private readonly key = NO_PARENT,
  ) {
    this.window = windowOf(request, listing.order);
  }

  get totalCount(): Promise<number> {
    return this.loaders.count(this.listing, this.key);
  }

  get cappedCount(): Promise<number> {
    return this.loaders.count(this.listing, this.key, COUNT_CAP);
  }

  groupsBy(columns: string[]): Promise<Group[]> {
    return this.loaders.groups(this.listing, this.key, columns);
  }

  get nodes(): Promise<Row[]> {
    return this.loaders
      .list(this.listing, this.key, this.window)
      .then((found) => rowsOfPage(found, this.window));
  }

  get edges(): Promise<{ node: Row; cursor: string }[]> {
    return this.nodes.then((rows) =>
      rows.map((node) => ({ node, cursor: cursorOf(node, this.listing.order) })),
    );
  }

  get pageInfo(): Promise<PageInfo> {
    return this.loaders
      .peek(this.listing, this.key, this.window)
      .then((found) => pageInfoOf(found, this.window, (row) => cursorOf(row, this.listing.order)));
  }
}

const connectionTypes = new Map<Entity, Entity>();

/** The GraphQL connection type of an entity. Call this before the schema is built, not inside a `() => type` thunk. */
export function connectionOf(entity: Entity, typeName = entity.name): Entity {
  return remembered(connectionTypes, entity, () => {
    @ObjectType(`${typeName}Edge`, { description: `One ${typeName} in a page, with its cursor.` })
    class Edge {
      @Field(() => entity, { description: 'The entry itself.' })
      node!: Row;

      @Field(() => String, { description: 'Its position in this list, to pass as `after` or `before`.' })
      cursor!: string;
    }

    @ObjectType(`${typeName}Connection`, { description: `One page from a list of ${typeName}.` })
    class Connection {
      @Field(() => [entity], { description: 'The entries of this page.' })
      nodes!: Row[];

      @Field(() => [Edge], { description: 'The same entries, each with its cursor.' })
      edges!: Edge[];

      @Field(() => Int, { description: 'The exact length of the whole list.' })
      totalCount!: number;

      @Field(() => Int, {
        description: `The length of the whole list, or ${COUNT_CAP} if it is longer. Unlike \`totalCount\`, it is quick for a list of any length.`,
      })
      cappedCount!: number;

      @Field(() => PageInfo, { description: 'Where this page stands in the list.' })
      pageInfo!: PageInfo;
    }
    return Connection;
  });
}
