import { mutate, type UserWarning } from './client';
import { graphql } from '../schema/graphql';

const REVERT = graphql(`
  mutation RevertRecord($id: ID!, $toVersion: Int!, $expectedVersion: Int) {
    recordRevert(id: $id, toVersion: $toVersion, expectedVersion: $expectedVersion) {
      record {
        version
      }
    }
  }
`);

/** Makes a new version of a record that equals an earlier one. */
export const revert = (
  id: string,
  toVersion: number,
  expectedVersion?: number,
): Promise<{ record: { version: number } | null; warnings: UserWarning[] }> =>
  mutate(REVERT, { id, toVersion, expectedVersion });
