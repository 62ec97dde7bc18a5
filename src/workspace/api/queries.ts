import {
  type InfiniteData,
  keepPreviousData,
  useInfiniteQuery,
  type UseInfiniteQueryResult,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import { type DocumentNode, getOperationAST } from 'graphql';
import { request, type RequestOptions } from './client';
import { graphql, type Operation } from '../schema/graphql';

interface QueryOptions<Result> extends Pick<RequestOptions, 'session'> {
  enabled?: boolean;
  /** Shows the answer for the earlier variables until the new one comes, so that the screen does not flicker. */
  keepPrevious?: boolean;
  /** The answer is not read again after a write, or when the window gets the focus. */
  isAskedOnce?: boolean;
  /** How many milliseconds to wait before asking again, or false to stop. */
  poll?: (result: Result) => number | false;
}

/** Answers are cached by the name of the operation, so no two operations may share one. */
const keyOf = (query: unknown, variables: unknown): unknown[] => [
  getOperationAST(query as DocumentNode)?.name?.value,
  variables,
];

export function useApiQuery<Result, Variables>(
  query: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  { enabled, keepPrevious, isAskedOnce, poll, session }: QueryOptions<Result> = {},
): UseQueryResult<Result> {
  return useQuery<Result>({
    queryKey: keyOf(query, variables),
    queryFn: ({ signal }) => request(query, variables, { signal, session }),
    enabled,
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    ...(isAskedOnce && { staleTime: 'static', gcTime: 0 }),
    refetchInterval: ({ state: { data } }) => data !== undefined && (poll?.(data) ?? false),
  });
}

export const PAGE = graphql(`
  fragment Page on PageInfo {
    hasNextPage
    endCursor
  }
`);

interface Connection {
  nodes: unknown[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export interface ApiList<Node, Page = unknown> {
  query: UseInfiniteQueryResult<InfiniteData<unknown>>;
  /** The nodes of all the pages that have been read. */
  nodes: Node[];
  firstPage: Page | undefined;
}

/** Reads a connection page by page. The query takes `$after: String`. `<PagedList>` shows the result. */
export function useApiList<Result, Variables extends { after?: string | null }, Page extends Connection>(
  query: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  connectionOf: (result: Result) => Page | null | undefined,
  { enabled, keepPrevious, poll }: QueryOptions<Page['nodes']> = {},
): ApiList<Page['nodes'][number], Page> {
  const nodesOf = (pages: (Page | null)[] = []): Page['nodes'] => pages.flatMap((page) => page?.nodes ?? []);
  const list = useInfiniteQuery({
    queryKey: keyOf(query, variables),
    queryFn: async ({ signal, pageParam }) =>
      connectionOf(await request(query, { ...variables, after: pageParam }, { signal })) ?? null,
    initialPageParam: null as string | null,
    getNextPageParam: (page) => (page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : null),
    enabled,
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    refetchInterval: ({ state: { data } }) => poll?.(nodesOf(data?.pages)) ?? false,
  });
  return { query: list, nodes: nodesOf(list.data?.pages), firstPage: list.data?.pages[0] ?? undefined };
}
