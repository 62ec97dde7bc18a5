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
import { Page, PageArguments, PageInfo } from '../connections';
import type { Context } from '../context';
import { LONGEST_QUERY } from './filter-fields';
import { ManifestationFilter } from './filter-inputs';
import { ORDER_MEANINGS } from './order-inputs';
import { FacetChoice, SearchFacets } from './search-facets';

const USUAL_BUCKETS = 20;

describeEnum(SearchOrder, 'SearchOrder', 'An order for the results of a search.', {
  RELEVANCE: 'The best match first.',
  SORT_KEY: ORDER_MEANINGS.SORT_KEY,
  TITLE: 'By title without its leading article, or by name.',
  AUTHOR: ORDER_MEANINGS.AUTHOR,
  DATE: ORDER_MEANINGS.DATE,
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
      'Only those that match. It applies to archival units and works without an edition too, and leaves out the kinds that lack a given field.',
  })
  @ValidateNested()
  filter?: ManifestationFilter | null;

  @Field(() => FacetChoice, { nullable: true, description: 'Only results with these values of `facets`.' })
  @ValidateNested()
  narrow?: FacetChoice | null;

  @Field(() => String, {
    nullable: true,
    description: 'Only the archival unit with this present or former code, and those under it.',
  })
  code?: string | null;

  @Field(() => SearchOrder, { nullable: true, description: 'By default, `RELEVANCE`.' })
  orderBy?: SearchOrder | null;

  @Field(() => Boolean, { nullable: true, description: 'Reverses the order.' })
  descending?: boolean | null;
}

@ObjectType({ description: 'One result of a search, with its place.' })
class SearchEdge {
  @Field(() => CatalogueRecord, { description: 'The result itself.' })
  node!: Row & { editionIds: string[]; editionCount: number };

  @Field(() => String, { description: 'Its place in this list, for `after` or `before`.' })
  cursor!: string;
}

@Resolver(() => SearchEdge)
class SearchEdgeResolver {
  @FieldResolver(() => Int, {
    description:
      'How many matching editions of one work this result stands for. 0 where each edition is listed by itself.',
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
    private readonly page: Page,
  ) {}

  @Field(() => [CatalogueRecord], {
    description: 'Works, manifestations, agents, series and archival units.',
  })
  get nodes(): Page['nodes'] {
    return this.page.nodes;
  }

  @Field(() => [SearchEdge], { description: 'The same results, each with its cursor and its editions.' })
  get edges(): Page['edges'] {
    return this.page.edges;
  }

  @Field(() => Int, {
    description:
      'The exact number of results. A work and its editions are one, unless the `kind` is narrowed to `Manifestation`.',
  })
  get totalCount(): Page['totalCount'] {
    // Each result carries the count, which saves searching twice.
    return this.page.nodes.then(([first]) => (first?.hitCount as number | undefined) ?? this.page.totalCount);
  }

  @Field(() => PageInfo, { description: 'Where this page stands in the list.' })
  get pageInfo(): Page['pageInfo'] {
    return this.page.pageInfo;
  }

  @Field(() => Boolean, {
    description:
      'Whether nothing has the words as they were typed, so that any results are transliterations or near spellings.',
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
    return new SearchConnection(search, new Page(loaders, search.results, request));
  }

  @FieldResolver(() => SearchFacets, { description: 'Counts over all the results, not only this page.' })
  async facets(
    @Root() connection: object,
    @Ctx() { reads }: Context,
    @Arg('first', () => Int, {
      nullable: true,
      description: `How many values of each facet: ${USUAL_BUCKETS} by default, at most ${MOST_BUCKETS}. All decades are given.`,
    })
    first?: number | null,
    @Arg('estimate', () => Boolean, {
      nullable: true,
      description: `Where more than ${SAMPLE_SIZE} records match, count a sample of about so many, which is faster. By default all are counted.`,
    })
    estimate?: boolean | null,
  ): Promise<SearchFacets> {
    const most = first ?? USUAL_BUCKETS;
    if (most < 0 || most > MOST_BUCKETS)
      throw invalid('first', `\`first\` must be between 0 and ${MOST_BUCKETS}.`);
    const { search } = connection as SearchConnection;
    const { buckets, isEstimate } = await countFacets(
      reads,
      search,
      most,
      estimate ? SAMPLE_SIZE : undefined,
    );
    return { isEstimate, ...Object.fromEntries(FACETS.map((facet) => [facet, buckets.get(facet) ?? []])) };
  }
}

export const searchResolvers = [SearchResolver, SearchEdgeResolver];
