import { useState } from 'react';
import { type ApiList, useApiList } from '../../api/queries';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';

const CANDIDATES = graphql(`
  query DuplicateQueue($filter: DuplicateCandidateFilter, $after: String) {
    duplicateCandidates(filter: $filter, first: 30, after: $after) {
      isUpToDate
      cappedCount
      nodes {
        reason
        records {
          __typename
          id
          label
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

type Candidates = ResultOf<typeof CANDIDATES>['duplicateCandidates'];
export type Pair = Candidates['nodes'][number];

export const idsOf = ({ records }: Pick<Pair, 'records'>): [string, string] =>
  records.map(({ id }) => id) as [string, string];

export const keyOf = (pair: Pick<Pair, 'records'>): string => idsOf(pair).join('_');

const CATCHING_UP_POLL_MS = 5000;

interface Queue {
  list: ApiList<Pair, Candidates>;
  /** Takes settled pairs out at once, so that the next key does not act on them while the list is read again. */
  drop: (pairs: Pair[]) => void;
}

export function useQueue(filter: Schema<'DuplicateCandidateFilter'>): Queue {
  const [isCatchingUp, setIsCatchingUp] = useState(false);
  const list = useApiList(CANDIDATES, { filter }, ({ duplicateCandidates }) => duplicateCandidates, {
    poll: () => isCatchingUp && CATCHING_UP_POLL_MS,
  });
  if (isCatchingUp !== (list.firstPage?.isUpToDate === false)) setIsCatchingUp(!isCatchingUp);
  const [droppedAt, setDroppedAt] = useState<Record<string, number>>({});
  return {
    list: {
      ...list,
      nodes: list.nodes.filter((pair) => (droppedAt[keyOf(pair)] ?? 0) < list.query.dataUpdatedAt),
    },
    drop: (pairs) =>
      setDroppedAt({ ...droppedAt, ...Object.fromEntries(pairs.map((pair) => [keyOf(pair), Date.now()])) }),
  };
}
