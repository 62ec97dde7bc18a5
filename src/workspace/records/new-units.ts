import { mutate, type UserWarning } from '../api/client';
import { graphql, type Schema } from '../schema/graphql';

const ADD_UNITS = graphql(`
  mutation AddUnits($parentId: ID!, $rows: [ArchivalUnitRowInput!]!) {
    archivalUnitsCreate(parentId: $parentId, rows: $rows) {
      units {
        id
      }
    }
  }
`);

export const addUnits = (
  parentId: string,
  rows: Schema<'ArchivalUnitRowInput'>[],
): Promise<{ units: { id: string }[] | null; warnings: UserWarning[] }> =>
  mutate(ADD_UNITS, { parentId, rows });

/** It stores nothing, so it is sent like a query. */
export const PREVIEW_UNITS = graphql(`
  mutation PreviewUnits($parentId: ID!, $rows: [ArchivalUnitRowInput!]!) {
    preview: archivalUnitsCreate(parentId: $parentId, rows: $rows, dryRun: true) {
      codes
      warnings {
        field
        message
      }
      userErrors {
        code
        field
        message
      }
    }
  }
`);
