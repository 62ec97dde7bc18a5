import { MaxLength, ValidateNested } from 'class-validator';
import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  FieldResolver,
  Int,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import type { Row } from '../../catalogue/reading/reader';
import { countFacets, MOST_BUCKETS, SAMPLE_SIZE } from '../../catalogue/search/facets';
import { FACETS, SearchOrder, type SearchRequest } from '../../catalogue/search/request';
import { EDITIONS_SHOWN, Search } from '../../catalogue/search/search';
import { describeEnum } from '../../entities/enums';
import { Manifestation } from '../../entities/library/manifestation';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { present } from '../../values/collections';
import { invalid } from '../../values/errors';
import { ConnectionPage, PageArguments, PageInfo } from '../connections/connection';
import type { Context } from '../context';
import { FacetChoice } from '../connections/facet-choice';
import { LONGEST_QUERY } from '../connections/filter-fields';
import { ManifestationFilter } from '../connections/filter-inputs';
import { ORDER_DESCRIPTIONS } from '../connections/order-inputs';
import { SearchFacets } from './search-facets';

const DEFAULT_BUCKETS = 20;

describeEnum(SearchOrder, 'SearchOrder', 'An order for the results of a search.', {
  RELEVANCE: 'The best match first.',
  SORT_KEY: ORDER_DESCRIPTIONS.SORT_KEY,
  TITLE: 'By title without its leading article, or by name.',
  AUTHOR: ORDER_DESCRIPTIONS.AUTHOR,
  DATE: ORDER_DESCRIPTIONS.DATE,
  ADDED: 'By the day that it was added, the earliest first.',
});

@ArgsType()
class SearchArguments extends PageArguments implements SearchRequest {
  @Field(() => String, { description: 'Words that a result must all have. Blank matches everything.' })
  @MaxLength(LONGEST_QUERY, { message: `A query may have ${LONGEST_QUERY} characters at most.` })
  query!: string;

  @Field(() => ManifestationFilter, {
    nullable: true,
    description:
      'Only those that match. The filter also applies to archival units and to works without an edition. A kind of record that lacks a given field is left out.',
  })
  @ValidateNested()
  filter?: ManifestationFilter | null;

  @Field(() => FacetChoice, { nullable: true, description: 'Only results with these values of `facets`.' })
  @ValidateNested()
  narrow?: FacetChoice | null;

  @Field(() => String, {
    nullable: true,
    description: 'Only the archival unit with this current or former code, and the units under it.',
  })
  code?: string | null;

  @Field(() => SearchOrder, { nullable: true, description: 'By default, `RELEVANCE`.' })
  orderBy?: SearchOrder | null;

  @Field(() => Boolean, { nullable: true, description: 'Reverses the order.' })
  descending?: boolean | null;
}

@ObjectType({ description: 'One result of a search, with its cursor.' })
class SearchEdge {
  @Field(() => CatalogueRecord, { description: 'The result itself.' })
  node!: Row & { editionIds: string[]; editionCount: number };

  @Field(() => String, { description: 'Its position in this list, to pass as `after` or `before`.' })
  cursor!: string;
}

@Resolver(() => SearchEdge)
class SearchEdgeResolver {
  @FieldResolver(() => Int, {
    description:
      'How many matching editions of one work are grouped in this result. 0 if editions are listed separately.',
  })
  editionCount(@Root() edge: SearchEdge): number {
    return edge.node.editionCount;
  }

  @FieldResolver(() => [Manifestation], { description: `The best ${EDITIONS_SHOWN} of those editions.` })
  async editions(@Root() edge: SearchEdge, @Ctx() { loaders }: Context): Promise<Row[]> {
    return (await Promise.all(edge.node.editionIds.map((id) => loaders.byId(Manifestation, id)))).filter(
      present,
    );
  }
}

@ObjectType({ description: 'One page of the results of a search.' })
class SearchConnection {
  constructor(
    readonly search: Search,
    private readonly page: ConnectionPage,
  ) {}

  @Field(() => [CatalogueRecord], {
    description: 'Works, manifestations, agents, series and archival units.',
  })
  get nodes(): ConnectionPage['nodes'] {
    return this.page.nodes;
  }

  @Field(() => [SearchEdge], { description: 'The same results, each with its cursor and its editions.' })
  get edges(): ConnectionPage['edges'] {
    return this.page.edges;
  }

  @Field(() => Int, {
    description:
      'The exact number of results. A work and its editions count as one, unless `kind` is narrowed to `Manifestation`.',
  })
  get totalCount(): ConnectionPage['totalCount'] {
    // Each result carries the count, which saves searching twice.
    return this.page.nodes.then(([first]) => (first?.hitCount as number | undefined) ?? this.page.totalCount);
  }

  @Field(() => PageInfo, { description: 'Where this page stands in the list.' })
  get pageInfo(): ConnectionPage['pageInfo'] {
    return this.page.pageInfo;
  }

  @Field(() => Boolean, {
    description:
      'True if nothing matches the words as typed, so that any results are transliterations or similar spellings.',
  })
  get isApproximate(): boolean {
    return this.search.words.isApproximate;
  }
}

@Resolver(() => SearchConnection)
class SearchResolver {
  @Query(() => SearchConnection, { description: 'Searches the library and the archive together.' })
  async search(
    @Args(() => SearchArguments) request: SearchArguments,
    @Ctx() { reads, viewer, loaders }: Context,
  ): Promise<object> {
    const search = await Search.of(reads, viewer, request);
    return new SearchConnection(search, new ConnectionPage(loaders, search.results, request));
  }

  @FieldResolver(() => SearchFacets, { description: 'Counts over all the results, not only this page.' })
  async facets(
    @Root() connection: object,
    @Ctx() { reads }: Context,
    @Arg('first', () => Int, {
      nullable: true,
      description: `How many values of each facet: ${DEFAULT_BUCKETS} by default, at most ${MOST_BUCKETS}. All decades are given.`,
    })
    first?: number | null,
    @Arg('estimate', () => Boolean, {
      nullable: true,
      description: `If more than ${SAMPLE_SIZE} records match, count a sample of about that size, which is faster. By default all are counted.`,
    })
    estimate?: boolean | null,
  ): Promise<SearchFacets> {
    const bucketCount = first ?? DEFAULT_BUCKETS;
    if (bucketCount < 0 || bucketCount > MOST_BUCKETS)
      throw invalid('first', `\`first\` must be between 0 and ${MOST_BUCKETS}.`);
    const { search } = connection as SearchConnection;
    const { buckets, isEstimate } = await countFacets(
      reads,
      search,
      bucketCount,
      estimate ? SAMPLE_SIZE : undefined,
    );
    return { isEstimate, ...Object.fromEntries(FACETS.map((facet) => [facet, buckets.get(facet) ?? []])) };
  }
}

export const searchResolvers = [SearchResolver, SearchEdgeResolver];
