// The records that a split can move: those that a record is mainly made of, and others that link to it.
import { type ApiList, PAGE, useApiList } from '../../api/queries';
import { SUMMARY, type Summary } from '../../records/summaries';
import { graphql } from '../../schema/graphql';

const MAIN = graphql(
  `
    query MainRecordsToSplit($id: ID!, $after: String) {
      node(id: $id) {
        __typename
        ... on Work {
          list: expressions(first: 50, after: $after) {
            nodes {
              ...Summary
            }
            pageInfo {
              ...Page
            }
          }
        }
        ... on Expression {
          list: manifestations(first: 50, after: $after) {
            nodes {
              ...Summary
            }
            pageInfo {
              ...Page
            }
          }
        }
        ... on Manifestation {
          list: items(first: 50, after: $after) {
            nodes {
              ...Summary
            }
            pageInfo {
              ...Page
            }
          }
        }
        ... on Agent {
          list: participations(first: 50, after: $after) {
            nodes {
              record {
                ...Summary
              }
            }
            pageInfo {
              ...Page
            }
          }
        }
        ... on Series {
          list: members(first: 50, after: $after) {
            nodes {
              record {
                ...Summary
              }
            }
            pageInfo {
              ...Page
            }
          }
        }
      }
    }
  `,
  [SUMMARY, PAGE],
);

const LINKED = graphql(
  `
    query LinkedRecordsToSplit($id: ID!, $after: String) {
      node(id: $id) {
        __typename
        ... on Work {
          list: inverseRelations(first: 50, after: $after) {
            nodes {
              record {
                ...Summary
              }
            }
            pageInfo {
              ...Page
            }
          }
        }
        ... on Expression {
          list: appearances(first: 50, after: $after) {
            nodes {
              record {
                ...Summary
              }
            }
            pageInfo {
              ...Page
            }
          }
        }
        ... on Manifestation {
          list: parts(first: 50, after: $after) {
            nodes {
              ...Summary
            }
            pageInfo {
              ...Page
            }
          }
        }
        ... on Agent {
          list: createdSeries(first: 50, after: $after) {
            nodes {
              ...Summary
            }
            pageInfo {
              ...Page
            }
          }
        }
        ... on Series {
          list: subseries(first: 50, after: $after) {
            nodes {
              ...Summary
            }
            pageInfo {
              ...Page
            }
          }
        }
      }
    }
  `,
  [SUMMARY, PAGE],
);

interface Page<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

type Holder = { __typename: string; list?: Page<Summary | { record: Summary }> } | null;

const recordsIn = ({ node }: { node: Holder }): Page<Summary> | undefined =>
  node?.list && { ...node.list, nodes: node.list.nodes.map((row) => ('record' in row ? row.record : row)) };

export const useMovableRecords = (id: string): ApiList<Summary>[] => [
  useApiList(MAIN, { id }, recordsIn),
  useApiList(LINKED, { id }, recordsIn),
];
