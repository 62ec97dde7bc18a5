// Reads the rows of the tree that are on the screen. The server numbers all the rows, so the tree can have a true scroll
// bar, and go to the 13,000th child, without reading those before it.
import { useState } from 'react';
import { useApiQuery } from '../../api/queries';
import { readStored, store } from '../../browser/storage';
import { UNIT } from '../../records/units';
import { graphql, type ResultOf } from '../../schema/graphql';
import type { UseQueryResult } from '@tanstack/react-query';

const OUTLINE = graphql(
  `
    query ArchiveOutline($expandedIds: [ID!]!, $offset: Int!, $first: Int!, $soughtId: ID) {
      outline: archiveOutline(
        expandedIds: $expandedIds
        offset: $offset
        first: $first
        soughtId: $soughtId
      ) {
        totalCount
        soughtIndex
        rows {
          index
          depth
          position
          siblingCount
          previousSiblingId
          nextSiblingId
          unit {
            ...Unit
            version
            visibility
            totals {
              childCount
            }
            parentUnit {
              __typename
              id
              code
            }
            ... on Item {
              type {
                name
              }
              manifestation {
                label
              }
              file {
                name
              }
            }
          }
        }
      }
    }
  `,
  [UNIT],
);

export type Outline = ResultOf<typeof OUTLINE>['outline'];
export type Row = Outline['rows'][number];
export type TreeUnit = Row['unit'];

/** The rows are read in steps of this many, with one step to spare on either side. */
const STEP = 30;
const MOST_EXPANDED = 500;

export function useOutline(
  expandedIds: string[],
  [first, count]: [number, number],
  soughtId?: string,
): UseQueryResult<{ outline: Outline }> {
  const offset = Math.max(0, Math.floor(first / STEP) - 1) * STEP;
  const limit = (Math.ceil(count / STEP) + 3) * STEP;
  return useApiQuery(OUTLINE, { expandedIds, offset, first: limit, soughtId }, { keepPrevious: true });
}

export interface Expansion {
  ids: string[];
  expand: (ids: string[]) => void;
  /** Without an id, it collapses every unit. */
  collapse: (id?: string) => void;
}

/** The units whose children are shown. The tab remembers them. */
export function useExpansion(): Expansion {
  const [ids, setIds] = useState(() => (readStored('expanded', 'tab') ?? []) as string[]);
  const change = (to: (ids: string[]) => string[]): void =>
    setIds((before) => {
      const after = to(before).slice(-MOST_EXPANDED);
      store('expanded', after, 'tab');
      return after;
    });
  return {
    ids,
    expand: (added) => change((before) => [...new Set([...before, ...added])]),
    collapse: (id) => change((before) => before.filter((other) => id !== undefined && other !== id)),
  };
}
