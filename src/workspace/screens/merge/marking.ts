import { mutate } from '../../api/client';
import { graphql } from '../../schema/graphql';

const MARK = graphql(`
  mutation MarkDifferent($id: ID!, $otherId: ID!) {
    recordMarkDifferent(id: $id, otherId: $otherId) {
      __typename
    }
  }
`);

const UNMARK = graphql(`
  mutation UnmarkDifferent($id: ID!, $otherId: ID!) {
    recordUnmarkDifferent(id: $id, otherId: $otherId) {
      __typename
    }
  }
`);

export const markDifferent = (id: string, otherId: string): Promise<unknown> => mutate(MARK, { id, otherId });

export const unmarkDifferent = (id: string, otherId: string): Promise<unknown> =>
  mutate(UNMARK, { id, otherId });
