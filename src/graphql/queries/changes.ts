import { GraphQLDateTimeISO, GraphQLJSON } from 'graphql-scalars';
import { Arg, Ctx, Field, ID, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { readFeed } from '../../catalogue/changes/feed';
import { DEFAULT_PAGE_SIZE, LARGEST_PAGE } from '../../catalogue/reading/paging';
import type { Row } from '../../catalogue/reading/reader';
import { describeEnum } from '../../entities/enums';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { PageInfo } from '../connections/connection';
import type { Context } from '../context';
import { dumpLines } from '../../exchange/export/dump-lines';
import { onDemand } from '../../values/on-demand';

enum ChangeAction {
  UPSERTED = 'UPSERTED',
  DELETED = 'DELETED',
  MERGED = 'MERGED',
}
describeEnum(ChangeAction, 'ChangeAction', 'What a client should do with its own copy of the record.', {
  UPSERTED: 'Add or replace it: the record is new, or it or a related record that it shows has changed.',
  DELETED: 'Remove it: the record was deleted or purged, or is hidden from the viewer.',
  MERGED: 'Remove it, and redirect references to it to `mergedIntoId`.',
});

@ObjectType({ description: 'The latest change to one record.' })
class Change {
  @Field(() => ID, { description: 'The id of the record, which is given even if the record is gone.' })
  recordId!: string;

  @Field(() => ChangeAction, { description: 'What a client should do with its own copy of the record.' })
  action!: ChangeAction;

  @Field(() => ID, {
    nullable: true,
    description: 'The record that it was merged into. Null unless the action is `MERGED`.',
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

  @Field(() => GraphQLJSON, {
    nullable: true,
    description: "The record as a line of the viewer's dump. Null if that dump would not have it.",
  })
  dumpLine!: Promise<Row | undefined>;
}

@ObjectType({ description: 'One Change in a page, with its cursor.' })
class ChangeEdge {
  @Field(() => Change, { description: 'The entry itself.' })
  node!: Change;

  @Field(() => String, { description: 'Its position in the feed, to pass as `after`.' })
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
    // Read the records afresh and from the primary. Another field of this request may have cached a record from before
    // its change, and a replica may not have the change yet.
    context.refreshReads();
    const lines = onDemand(async () => {
      const found = await dumpLines(
        context.reads,
        context.viewer,
        entries.map(({ recordId }) => recordId),
      );
      return new Map(found.map((line) => [line.id, line]));
    });
    const edges = await Promise.all(
      entries.map(async ({ cursor, ...entry }) => {
        // The action is derived from the record as just read, so the two agree even if a write has landed meanwhile.
        const record = await context.loaders.byId(CatalogueRecord, entry.recordId);
        const mergedIntoId = record ? undefined : await context.loaders.survivorId(entry.recordId);
        const actionIfGone = mergedIntoId ? ChangeAction.MERGED : ChangeAction.DELETED;
        return {
          cursor,
          node: {
            ...entry,
            record,
            mergedIntoId,
            action: record ? ChangeAction.UPSERTED : actionIfGone,
            get dumpLine() {
              return lines().then((byId) => byId.get(entry.recordId));
            },
          },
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
