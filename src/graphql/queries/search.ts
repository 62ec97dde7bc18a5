import { MaxLength, ValidateNested } from 'class-validator';
import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  FieldResolver,
  ID,
  Int,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import { countFacets, MOST_BUCKETS, SAMPLE_SIZE } from '../../catalogue/search/facets';
import { FACETS, SearchOrder, type SearchRequest } from '../../catalogue/search/request';
import { Search } from '../../catalogue/search/search';
import { describeEnum } from '../../entities/enums';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { unique } from '../../values/collections';
import { invalid } from '../../values/errors';
import { ConnectionPage, PageArguments, PageInfo } from '../connections/connection';
import type { Context } from '../context';
import { FacetChoice } from '../connections/facet-choice';
import { LONGEST_QUERY } from '../connections/filter-fields';
import { ManifestationFilter } from '../connections/filter-inputs';
import { ORDER_DESCRIPTIONS } from '../connections/order-inputs';
import { ChosenFacetValue, SearchFacets } from './search-facets';
import { didYouMean } from '../../catalogue/search/did-you-mean';
import { type LabelledChoice, labelChoices } from '../../catalogue/search/facet-labels';
import { unknownKeywords } from '../../catalogue/search/filtering';
import { highlightsOf } from '../../catalogue/search/highlights';
import type { Queryable } from '../../database/database';
import { SearchEdge, type Hit, matchedId, SearchEdgeResolver } from './search-edges';
import { onDemand } from '../../values/on-demand';

const DEFAULT_BUCKETS = 20;

describeEnum(SearchOrder, 'SearchOrder', 'An order for the results of a search.', {
  RELEVANCE: 'The best match first.',
  SORT_KEY: ORDER_DESCRIPTIONS.SORT_KEY,
  TITLE: 'By title without its leading article, or by name.',
  AUTHOR: ORDER_DESCRIPTIONS.AUTHOR,
  DATE: `${ORDER_DESCRIPTIONS.DATE} A work goes by its oldest matching edition or, in descending order, by its newest.`,
  FINDING_AID:
    'Archival units as their finding aids list them, fonds by fonds. Other records follow by title.',
  ADDED: 'By the day that it was added, the earliest first.',
});

@ArgsType()
class SearchArguments extends PageArguments implements SearchRequest {
  @Field(() => String, {
    description:
      'Words that a result must all have. Blank matches everything. It may use "phrases", `OR`, `-word`, `author:`, `title:` and `subject:`.',
  })
  @MaxLength(LONGEST_QUERY, { message: `A query may have ${LONGEST_QUERY} characters at most.` })
  query!: string;

  @Field(() => ManifestationFilter, {
    nullable: true,
    description:
      'Only those that match. The filter also applies to archival units and to works without an edition. A kind of record that lacks a given field is left out.',
  })
  @ValidateNested()
  filter?: ManifestationFilter | null;

  @Field(() => FacetChoice, {
    nullable: true,
    description: 'Only results with all these values of `facets`.',
  })
  @ValidateNested()
  narrow?: FacetChoice | null;

  @Field(() => FacetChoice, {
    nullable: true,
    description:
      'Leaves out the records with any of these values of `facets`. A work stays if another of its editions matches.',
  })
  @ValidateNested()
  exclude?: FacetChoice | null;

  @Field(() => ID, { nullable: true, description: 'Only this work and its manifestations.' })
  workId?: string | null;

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

@ObjectType({ description: 'One page of the results of a search.' })
class SearchConnection {
  constructor(
    readonly search: Search,
    private readonly page: ConnectionPage,
    private readonly db: Queryable,
  ) {}

  @Field(() => [CatalogueRecord], {
    description: 'Works, manifestations, agents, series and archival units.',
  })
  get nodes(): ConnectionPage['nodes'] {
    return this.page.nodes;
  }

  @Field(() => [SearchEdge], { description: 'The same results, each with its cursor and its editions.' })
  get edges(): Promise<SearchEdge[]> {
    return this.page.edges.then((edges) => {
      const hits = edges.map(({ node }) => node as Hit);
      const highlightsOfPage = onDemand(() => highlightsOf(this.db, this.search, hits.map(matchedId)));
      return edges.map(({ node, cursor }) => ({ node: node as Hit, cursor, highlightsOfPage }));
    });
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
    return this.search.words.matching.isApproximate ?? false;
  }

  @Field(() => String, {
    nullable: true,
    description:
      'The query with its likely typos corrected, if it finds little or nothing and the corrected one finds more.',
  })
  get didYouMean(): Promise<string | undefined> {
    return didYouMean(this.db, this.search.viewer, this.search.words);
  }

  @Field(() => [String], {
    description:
      'Words of the query that are written like a field but are none, such as `year` in `year:1850`. They are searched as text.',
  })
  get unknownFields(): string[] {
    return unique(this.search.words.parsed.unknownFields);
  }

  @Field(() => [String], { description: 'The `keywords` of the filter that no record has.' })
  get unknownKeywords(): Promise<string[]> {
    return unknownKeywords(this.db, this.search.viewer, this.search.request);
  }

  @Field(() => [ChosenFacetValue], {
    description: 'The values of `narrow` and `exclude`, which have labels even if nothing is found.',
  })
  get chosenValues(): Promise<LabelledChoice[]> {
    return labelChoices(this.db, this.search);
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
    return new SearchConnection(search, new ConnectionPage(loaders, search.results, request), reads);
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
    @Arg('offset', () => Int, {
      nullable: true,
      description: 'How many values of each facet to skip, to page through a long one.',
    })
    offset?: number | null,
  ): Promise<SearchFacets> {
    const bucketCount = first ?? DEFAULT_BUCKETS;
    if (bucketCount < 0 || bucketCount > MOST_BUCKETS)
      throw invalid('first', `\`first\` must be between 0 and ${MOST_BUCKETS}.`);
    if ((offset ?? 0) < 0) throw invalid('offset', '`offset` must not be negative.');
    const { search } = connection as SearchConnection;
    const { buckets, isEstimate } = await countFacets(reads, search, {
      first: bucketCount,
      offset: offset ?? 0,
      sampleSize: estimate ? SAMPLE_SIZE : undefined,
    });
    return { isEstimate, ...Object.fromEntries(FACETS.map((facet) => [facet, buckets.get(facet) ?? []])) };
  }
}

export const searchResolvers = [SearchResolver, SearchEdgeResolver];
