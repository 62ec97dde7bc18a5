import { Args, ArgsType, Ctx, Field, ID, InputType, ObjectType, Query, Resolver } from 'type-graphql';
import { COMPARED_KINDS, type ComparedKind } from '../../catalogue/merging/different';
import { findNearMisses, type Pair } from '../../catalogue/near-misses';
import { cursorOf, windowOf } from '../../catalogue/reading/paging';
import type { Row } from '../../catalogue/reading/reader';
import { BY_ID } from '../../catalogue/relations/relation';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { compareText, present } from '../../values/collections';
import { connectionOf, PageArguments, pageInfoOf, rowsOfPage } from '../connections';
import type { Context } from '../context';
import { enumOfKinds } from './kind-enums';

const NearMissKind = enumOfKinds(COMPARED_KINDS, 'NearMissKind', 'A kind of record that is compared.');

@ObjectType({ description: 'Two records that may be the same. Merge them, or mark them as different.' })
class NearMiss {
  @Field(() => [CatalogueRecord], { description: 'The two, the older first.' })
  records!: Row[];

  @Field(() => String, { description: 'What they have in common, in a sentence.' })
  reason!: string;
}

@InputType({ description: 'Chooses among near misses. All that is given must hold.' })
class NearMissFilter {
  @Field(() => NearMissKind, { nullable: true, description: 'The kind of the two records.' })
  kind?: ComparedKind | null;

  @Field(() => ID, { nullable: true, description: 'A record that is one of the two.' })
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
    const window = windowOf(request, BY_PAIR);
    const { after, before } = window;
    const found = await findNearMisses(database, viewer, filter?.kind ? [filter.kind] : COMPARED_KINDS);
    const pairs = found.filter(({ ids }) => !filter?.recordId || ids.includes(filter.recordId));
    if (descending) pairs.reverse();
    const follows = (a: unknown[], b: unknown[]): boolean =>
      compareText(a.join(), b.join()) === (descending ? -1 : 1);
    const between = pairs.filter(
      ({ ids }) => (!after || follows(ids, after)) && (!before || follows(before, ids)),
    );
    if (window.backwards) between.reverse();
    const cursor = ({ ids }: Pair): string => cursorOf({ sort0: ids[0], sort1: ids[1] }, BY_PAIR);
    const edges = await Promise.all(
      rowsOfPage(between, window).map(async (pair) => {
        const records = await Promise.all(pair.ids.map((id) => loaders.byId(CatalogueRecord, id)));
        return { cursor: cursor(pair), node: { reason: pair.reason, records: records.filter(present) } };
      }),
    );
    return {
      edges,
      nodes: edges.map(({ node }) => node),
      totalCount: pairs.length,
      pageInfo: pageInfoOf(between, window, cursor),
    };
  }
}
