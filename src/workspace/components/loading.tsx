// The loading, failed and empty states of whatever is read from the API.
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { messageOf } from '../api/failures';
import type { ApiList } from '../api/queries';
import { t } from '../messages/common';
import { ActionButton, Button } from './button';
import { Notice } from './notice';

export const Loading = (): ReactNode => (
  <p className="loading" role="status">
    {t('loading')}
  </p>
);

export const Failed = ({ error, retry }: { error: unknown; retry: () => Promise<unknown> }): ReactNode => (
  <Notice tone="failure" action={<ActionButton action={retry}>{t('tryAgain')}</ActionButton>}>
    {messageOf(error)}
  </Notice>
);

/** Renders the answer once there is one. If a later reading fails, the earlier answer stays on the screen. */
export function Loaded<Result>({
  query,
  children,
}: {
  query: UseQueryResult<Result>;
  children: (result: Result) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.isError ? <Failed error={query.error} retry={query.refetch} /> : <Loading />;
}

/** Reads the next page when it comes near the window. It is a button too, for those who do not scroll. */
function NextPage({ query }: Pick<ApiList<unknown>, 'query'>): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  const { isFetching, fetchNextPage } = query;
  useEffect(() => {
    if (isFetching || !place.current) return;
    const observer = new IntersectionObserver(([entry]) => entry?.isIntersecting && void fetchNextPage(), {
      rootMargin: '300px',
    });
    observer.observe(place.current);
    return () => observer.disconnect();
  }, [isFetching, fetchNextPage]);
  return (
    <div ref={place} className="next-page">
      <Button isPending={query.isFetchingNextPage} onPress={() => void fetchNextPage()}>
        {t('showMore')}
      </Button>
    </div>
  );
}

/** Renders a list from `useApiList`, and reads more of it as the user scrolls. */
export function PagedList<Node>({
  list: { query, nodes },
  empty,
  children,
}: {
  list: ApiList<Node>;
  /** What to say if the list has nothing, and what the user can do about it. */
  empty: ReactNode;
  children: (nodes: Node[]) => ReactNode;
}): ReactNode {
  if (query.isPending) return <Loading />;
  const retry = query.isFetchNextPageError ? query.fetchNextPage : query.refetch;
  return (
    <>
      {nodes.length > 0 ? children(nodes) : !query.isError && empty && <div className="empty">{empty}</div>}
      {query.isError ? (
        <Failed error={query.error} retry={() => retry()} />
      ) : (
        query.hasNextPage && <NextPage query={query} />
      )}
    </>
  );
}
