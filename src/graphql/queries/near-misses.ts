import { Args, ArgsType, Ctx, Field, ID, InputType, ObjectType, Query, Resolver } from 'type-graphql';
import { COMPARED_KINDS, type ComparedKind } from '../../catalogue/merging/different';
import { findNearMisses } from '../../catalogue/near-misses';
import { cursorOf, windowOf } from '../../catalogue/reading/paging';
import type { Row } from '../../catalogue/reading/reader';
import { BY_ID } from '../../catalogue/relations/relation';
import { describeEnum } from '../../entities/columns';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { compareText, present } from '../../values/collections';
import { connectionOf, PageArguments } from '../connections';
import type { Context } from '../context';

const NearMissKind = Object.fromEntries(COMPARED_KINDS.map((kind) => [kind.toUpperCase(), kind]));
describeEnum(NearMissKind, 'NearMissKind', 'The kinds of record that are compared.');

@ObjectType({ description: 'Two records that may be the same. Merge them, or mark them as different.' })
class NearMiss {
  @Field(() => [CatalogueRecord], { description: 'The two, the older first.' })
  records!: Row[];

  @Field(() => String, { description: 'What they have in common, in a sentence.' })
  reason!: string;
}

@InputType({ description: 'Narrows the near misses. All that is given must hold.' })
class NearMissFilter {
  @Field(() => NearMissKind, { nullable: true, description: 'Of this kind.' })
  kind?: ComparedKind | null;

  @Field(() => ID, { nullable: true, description: 'With this record as one of the two.' })
  recordId?: string | null;
}

@ArgsType()
class NearMissArguments extends PageArguments {
  @Field(() => NearMissFilter, { nullable: true, description: 'Only those that match.' })
  filter?: NearMissFilter | null;

  @Field(() => Boolean, { nullable: true, description: 'Reverses the order.' })
  descending?: boolean | null;
}

const NearMissConnection = connectionOf(NearMiss);
const BY_PAIR = [...BY_ID, ...BY_ID];

@Resolver()
export class NearMissResolver {
  @Query(() => NearMissConnection, {
    description:
      'Works, agents and manifestations that may be duplicates, the oldest first. Needs the role editor.',
  })
  async nearMisses(
    @Args(() => NearMissArguments) { filter, descending, ...request }: NearMissArguments,
    @Ctx() { database, viewer, loaders }: Context,
  ): Promise<object> {
    const { size, backwards, after, before } = windowOf(request, BY_PAIR);
    const found = await findNearMisses(database, viewer, filter?.kind ? [filter.kind] : COMPARED_KINDS);
    const pairs = found.filter(({ ids }) => !filter?.recordId || ids.includes(filter.recordId));
    if (descending) pairs.reverse();
    const follows = (a: unknown[], b: unknown[]): boolean =>
      compareText(a.join(), b.join()) === (descending ? -1 : 1);
    const between = pairs.filter(
      ({ ids }) => (!after || follows(ids, after)) && (!before || follows(before, ids)),
    );
    const start = backwards ? Math.max(between.length - size, 0) : 0;
    const page = between.slice(start, start + size);
    const records = await Promise.all(
      page.map(({ ids }) => Promise.all(ids.map((id) => loaders.byId(CatalogueRecord, id)))),
    );
    const edges = page.map(({ ids, reason }, place) => ({
      cursor: cursorOf({ sort0: ids[0], sort1: ids[1] }, BY_PAIR),
      node: {
        reason,
        records: records[place]?.filter(present),
      },
    }));
    const more = between.length > size;
    return {
      edges,
      nodes: edges.map(({ node }) => node),
      totalCount: pairs.length,
      pageInfo: {
        hasNextPage: backwards ? before !== undefined : more,
        hasPreviousPage: backwards ? more : after !== undefined,
        startCursor: edges[0]?.cursor ?? null,
        endCursor: edges.at(-1)?.cursor ?? null,
      },
    };
  }
}
