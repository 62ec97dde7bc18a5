import { type ApiList, PAGE, useApiList } from '../../api/queries';
import { SUMMARY } from '../../records/summaries';
import { graphql, type ResultOf } from '../../schema/graphql';
import type { Search } from '../../search/search';

const FOUND = graphql(
  `
    fragment Found on CatalogueRecord {
      ...Summary
      quality
      updatedAt
      ... on Manifestation {
        isbn13
        hostTitle
        expression {
          language
        }
        series {
          number
          series {
            label
          }
        }
        tags {
          path
        }
        items(first: 3) {
          nodes {
            shelfMark
          }
        }
      }
      ... on Work {
        originalLanguage
        tags {
          path
        }
      }
      ... on ArchivalUnit {
        date {
          text
        }
      }
    }
  `,
  [SUMMARY],
);

export type Found = ResultOf<typeof FOUND>;

const SEARCH = graphql(
  `
    query FindRecords(
      $query: String!
      $filter: ManifestationFilter
      $narrow: FacetChoice
      $orderBy: SearchOrder
      $descending: Boolean
      $after: String
    ) {
      list: search(
        query: $query
        filter: $filter
        narrow: $narrow
        orderBy: $orderBy
        descending: $descending
        first: 30
        after: $after
      ) {
        isApproximate
        totalCount
        nodes {
          ...Found
        }
        pageInfo {
          ...Page
        }
      }
    }
  `,
  [FOUND, PAGE],
);

const EDITIONS = graphql(
  `
    query ListEditions($orderBy: ManifestationOrder, $descending: Boolean, $after: String) {
      list: manifestations(orderBy: $orderBy, descending: $descending, first: 30, after: $after) {
        nodes {
          ...Found
        }
        pageInfo {
          ...Page
        }
      }
    }
  `,
  [FOUND, PAGE],
);

const WORKS = graphql(
  `
    query ListWorks($orderBy: WorkOrder, $descending: Boolean, $after: String) {
      list: works(orderBy: $orderBy, descending: $descending, first: 30, after: $after) {
        nodes {
          ...Found
        }
        pageInfo {
          ...Page
        }
      }
    }
  `,
  [FOUND, PAGE],
);

const AGENTS = graphql(
  `
    query ListAgents($descending: Boolean, $after: String) {
      list: agents(descending: $descending, first: 30, after: $after) {
        nodes {
          ...Found
        }
        pageInfo {
          ...Page
        }
      }
    }
  `,
  [FOUND, PAGE],
);

/** A search sorts all that it finds. So a whole kind of record is read from its own list instead, which has an index. */
export function ownListOf({
  kind,
  query,
  filter,
  narrow,
  orderBy,
}: Search): 'editions' | 'works' | 'agents' | undefined {
  if (query || Object.keys({ ...filter, ...narrow }).length !== 1 || orderBy === 'RELEVANCE')
    return undefined;
  if (kind === 'Manifestation') return 'editions';
  if (kind === 'Work' && orderBy !== 'SORT_KEY') return 'works';
  return kind === 'Agent' && orderBy === 'TITLE' ? 'agents' : undefined;
}

export type Results = ApiList<Found, { isApproximate?: boolean; totalCount?: number }>;

export function useResults(search: Search): Results {
  const { query, filter, narrow, orderBy, descending } = search;
  // Each operation takes those of the variables that it declares.
  const operation = { editions: EDITIONS, works: WORKS, agents: AGENTS, search: SEARCH }[
    ownListOf(search) ?? 'search'
  ] as typeof SEARCH;
  return useApiList(operation, { query, filter, narrow, orderBy, descending }, ({ list }) => list, {
    keepPrevious: true,
  });
}
