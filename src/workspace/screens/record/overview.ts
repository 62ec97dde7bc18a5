import { graphql, type ResultOf } from '../../schema/graphql';
import { SUMMARY } from '../../records/summaries';
import type { UseQueryResult } from '@tanstack/react-query';
import { useApiQuery } from '../../api/queries';
import { useIsEditor } from '../../session/session';

const ANCESTOR = graphql(`
  fragment Ancestor on CatalogueRecord {
    __typename
    id
    label
    visibility
    deletedAt
  }
`);

const OVERVIEW_FIELDS = graphql(
  `
    fragment Overview on CatalogueRecord {
      ...Summary
      version
      visibility
      hiddenUntilCited
      deletedAt
      createdBy {
        id
      }
      updatedAt
      updatedBy {
        name
      }
      ... on Expression {
        work {
          ...Ancestor
        }
      }
      ... on Manifestation {
        citation
        missingFields
        expression {
          ...Ancestor
          language
          translators {
            agent {
              label
            }
          }
          work {
            ...Ancestor
            contributions {
              agent {
                label
              }
            }
            subjects {
              path
            }
            expressions(first: 2) {
              nodes {
                id
              }
            }
            appearances(first: 2) {
              nodes {
                isWhole
              }
            }
          }
        }
      }
      ... on Agent {
        alwaysPublic
      }
      ... on Item {
        file {
          id
          isPublic
          openAccess
        }
        type {
          name
        }
        manifestation {
          ...Ancestor
          expression {
            ...Ancestor
            work {
              ...Ancestor
            }
          }
        }
      }
      ... on ArchivalUnit {
        formerCodes {
          code
        }
        totals {
          itemCount
          fileCount
          size
          durationSeconds
        }
        ancestors {
          ...Ancestor
        }
      }
      ... on Folder {
        store {
          ...Ancestor
        }
        parentFolder {
          ...Ancestor
        }
      }
      ... on File {
        openAccess
        item {
          ...Ancestor
          ancestors {
            ...Ancestor
          }
        }
        pictureOf {
          ...Ancestor
        }
      }
    }
  `,
  [SUMMARY, ANCESTOR],
);

/** What the screen of a record shows around its form. The id of a merged record gives the record that remains. */
export const OVERVIEW = graphql(
  `
    query RecordOverview($id: ID!, $isEditor: Boolean!) {
      node(id: $id) {
        ...Overview
      }
      deletedRecord(id: $id) @include(if: $isEditor) {
        ...Overview
      }
    }
  `,
  [OVERVIEW_FIELDS],
);

export type Overview = ResultOf<typeof OVERVIEW_FIELDS>;
export type Ancestor = ResultOf<typeof ANCESTOR>;

/** The records above this one, from the top down: for a copy, its work, its text and its edition. */
export function ancestorsOf(record: Overview): Ancestor[] {
  switch (record.__typename) {
    case 'Expression':
      return [record.work];
    case 'Manifestation':
      return [record.expression.work, record.expression];
    case 'File':
      return [record.item?.ancestors ?? [], record.item ?? record.pictureOf ?? []].flat();
    case 'Folder':
      return [record.store ?? [], record.parentFolder ?? []].flat();
    default: {
      const edition = record.__typename === 'Item' ? record.manifestation : null;
      const inLibrary = edition ? [edition.expression.work, edition.expression, edition] : [];
      return [...inLibrary, ...('ancestors' in record ? record.ancestors : [])];
    }
  }
}

export type Edition = Extract<Overview, { __typename: 'Manifestation' }>;

/** For the only edition of a work, the work: to a cataloguer the three records are one book, and go together. */
export function wholeBookOf(record: Overview): Ancestor {
  if (record.__typename !== 'Manifestation') return record;
  const { work } = record.expression;
  return work.expressions.nodes.length === 1 && work.appearances.nodes.length === 1 ? work : record;
}

export type UnitOverview = Extract<Overview, { code: unknown }>;

export const isInArchive = (record: Overview): record is UnitOverview =>
  'code' in record && record.code !== null;

/** Stores, folders and devices are never public. */
export const isInternal = ({ __typename }: Overview): boolean =>
  ['Store', 'Folder', 'Device'].includes(__typename);

/** Undefined while it is being read, and null if there is no such record. */
export function useOverview(id: string): { query: UseQueryResult; record?: Overview | null } {
  const query = useApiQuery(OVERVIEW, { id, isEditor: useIsEditor() }, { enabled: id !== '' });
  const record = query.data && (query.data.node ?? query.data.deletedRecord);
  return { query, record: query.data && (record?.id ? record : null) };
}
