import { ArgsType, Field, Int, ObjectType } from 'type-graphql';
import {
  cursorOf,
  DEFAULT_PAGE_SIZE,
  LARGEST_PAGE,
  type PageRequest,
  type Window,
  windowOf,
} from '../catalogue/reading/paging';
import { type Listing, NO_PARENT, type Row } from '../catalogue/reading/reader';
import type { Entity } from '../database/tables';
import { remembered } from '../values/collections';
import type { Loaders } from './loaders';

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
    description: 'Whether more follow. When paging backwards: whether `before` was given.',
  })
  hasNextPage!: boolean;

  @Field(() => Boolean, {
    description: 'Whether more precede. When paging forwards: whether `after` was given.',
  })
  hasPreviousPage!: boolean;

  @Field(() => String, { nullable: true, description: 'Pass it as `before` for the previous page.' })
  startCursor!: string | null;

  @Field(() => String, { nullable: true, description: 'Pass it as `after` for the next page.' })
  endCursor!: string | null;
}

/** `found` is in the direction of travel, and has a row more than the page if there are more. */
export function rowsOfPage<T>(found: T[], { size, backwards }: Window): T[] {
  const rows = found.slice(0, size);
  return backwards ? rows.reverse() : rows;
}

export function pageInfoOf<T>(found: T[], window: Window, cursor: (row: T) => string): PageInfo {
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

/** One page of a listing. Its rows and its count are each read only if they are selected. */
export class Page {
  private readonly window: Window;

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

  get nodes(): Promise<Row[]> {
    return this.loaders
      .rows(this.listing, this.key, this.window)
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

/** The GraphQL type of a page of some entity. Call it before the schema is built, not in a type function. */
export function connectionOf(entity: Entity): Entity {
  return remembered(connectionTypes, entity, () => {
    @ObjectType(`${entity.name}Edge`, { description: `One ${entity.name} in a page, with its place.` })
    class Edge {
      @Field(() => entity, { description: 'The entry itself.' })
      node!: Row;

      @Field(() => String, { description: 'Its place in this list, for `after` or `before`.' })
      cursor!: string;
    }

    @ObjectType(`${entity.name}Connection`, { description: `One page from a list of ${entity.name}.` })
    class Connection {
      @Field(() => [entity], { description: 'The entries of this page.' })
      nodes!: Row[];

      @Field(() => [Edge], { description: 'The same entries, each with its cursor.' })
      edges!: Edge[];

      @Field(() => Int, { description: 'The exact length of the whole list.' })
      totalCount!: number;

      @Field(() => PageInfo, { description: 'Where this page stands in the list.' })
      pageInfo!: PageInfo;
    }
    return Connection;
  });
}
