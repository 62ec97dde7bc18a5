import { mutate, request } from '../../api/client';
import { notifyWarnings } from '../../components/warnings';
import { graphql } from '../../schema/graphql';
import { ancestorsOf, OVERVIEW } from './overview';

const RESTORE = graphql(`
  mutation RestoreRecord($id: ID!) {
    recordRestore(id: $id) {
      __typename
    }
  }
`);

/** Restores a record, and before it those above it that are in the bin too, since it cannot be there without them. */
export async function restore(id: string): Promise<void> {
  for (;;) {
    const { deletedRecord: record } = await request(OVERVIEW, { id, isEditor: true });
    if (!record) return;
    const highest = ancestorsOf(record).find(({ deletedAt }) => deletedAt) ?? record;
    notifyWarnings((await mutate(RESTORE, { id: highest.id })).warnings);
  }
}
