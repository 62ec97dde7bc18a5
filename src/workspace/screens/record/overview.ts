import { graphql, type ResultOf } from '../../schema/graphql';
import { SUMMARY } from '../../records/summaries';

const ANCESTOR = graphql(`
  fragment Ancestor on CatalogueRecord {
    __typename
    id
    label
    visibility
  }
`);

const OVERVIEW_FIELDS = graphql(
  `
    fragment Overview on CatalogueRecord {
      ...Summary
      version
      visibility
      deletedAt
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
          work {
            ...Ancestor
          }
        }
      }
      ... on Item {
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
        ancestors {
          ...Ancestor
        }
      }
      ... on File {
        item {
          ...Ancestor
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
    query RecordOverview($id: ID!) {
      node(id: $id) {
        ...Overview
      }
      deletedRecord(id: $id) {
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
      return [record.item ?? record.pictureOf ?? []].flat();
    default: {
      const edition = record.__typename === 'Item' ? record.manifestation : null;
      const inLibrary = edition ? [edition.expression.work, edition.expression, edition] : [];
      return [...inLibrary, ...('ancestors' in record ? record.ancestors : [])];
    }
  }
}
