import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Arg, Ctx, Field, ID, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { readFeed } from '../../catalogue/changes/feed';
import { DEFAULT_PAGE_SIZE, LARGEST_PAGE } from '../../catalogue/reading/paging';
import type { Row } from '../../catalogue/reading/reader';
import { describeEnum } from '../../entities/enums';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { PageInfo } from '../connections';
import type { Context } from '../context';

enum ChangeAction {
  UPSERTED = 'UPSERTED',
  DELETED = 'DELETED',
  MERGED = 'MERGED',
}
describeEnum(ChangeAction, 'ChangeAction', 'What to do with a copy of the record.', {
  UPSERTED: 'Add it or replace it: the record, or something that it shows, is new or has changed.',
  DELETED: 'Remove it: the record was deleted or purged, or is hidden from the viewer.',
  MERGED: 'Remove it, and point what pointed at it to `mergedIntoId`.',
});

@ObjectType({ description: 'The latest change to one record.' })
class Change {
  @Field(() => ID, { description: 'The id of the record, which is given even when that is gone.' })
  recordId!: string;

  @Field(() => ChangeAction, { description: 'What to do with a copy of the record.' })
  action!: ChangeAction;

  @Field(() => ID, {
    nullable: true,
    description: 'The record that remains. Null unless the action is `MERGED`.',
  })
  mergedIntoId?: string;

  @Field(() => CatalogueRecord, {
    nullable: true,
    description: 'The record as it is now. Null unless the action is `UPSERTED`.',
  })
  record!: Row | null;

  @Field(() => GraphQLDateTimeISO, {
    description: 'When the change entered this feed, just after it was committed.',
  })
  changedAt!: Date;
}

@ObjectType({ description: 'One Change in a page, with its place.' })
class ChangeEdge {
  @Field(() => Change, { description: 'The entry itself.' })
  node!: Change;

  @Field(() => String, { description: 'Its place in the feed, for `after`.' })
  cursor!: string;
}

@ObjectType({ description: 'One page of the change feed.' })
class ChangeConnection {
  @Field(() => [Change], { description: 'The entries of this page, the oldest first.' })
  nodes!: Change[];

  @Field(() => [ChangeEdge], { description: 'The same entries, each with its cursor.' })
  edges!: ChangeEdge[];

  @Field(() => PageInfo, { description: 'Where this page stands in the feed.' })
  pageInfo!: PageInfo;
}

@Resolver()
export class ChangesResolver {
  @Query(() => ChangeConnection, {
    description:
      'What changed since the cursor, or everything without one. `endCursor` is set even on an empty page.',
  })
  async changes(
    @Ctx() context: Context,
    @Arg('first', () => Int, {
      nullable: true,
      description: `How many: ${DEFAULT_PAGE_SIZE} by default, at most ${LARGEST_PAGE}.`,
    })
    first?: number | null,
    @Arg('after', () => String, {
      nullable: true,
      description: 'Start after this cursor, which never expires.',
    })
    after?: string | null,
  ): Promise<ChangeConnection> {
    const { entries, endCursor, hasMore } = await readFeed(context.database, context.viewer, {
      first,
      after,
    });
    // Another field of this request may have read a record before the change that is announced here, and a
    // replica may not have it yet.
    context.forgetReads();
    const edges = await Promise.all(
      entries.map(async ({ cursor, ...entry }) => {
        // The action follows from the record, so a write that lands after the log was read cannot part the two.
        const record = await context.loaders.byId(CatalogueRecord, entry.recordId);
        const mergedIntoId = record ? undefined : await context.loaders.survivorId(entry.recordId);
        const ending = mergedIntoId ? ChangeAction.MERGED : ChangeAction.DELETED;
        return {
          cursor,
          node: { ...entry, record, mergedIntoId, action: record ? ChangeAction.UPSERTED : ending },
        };
      }),
    );
    return {
      edges,
      nodes: edges.map(({ node }) => node),
      pageInfo: {
        hasNextPage: hasMore,
        hasPreviousPage: Boolean(after),
        startCursor: edges[0]?.cursor ?? null,
        endCursor,
      },
    };
  }
}
