import { mutate } from '../../api/client';
import { notify } from '../../components/notifications';
import { notifyWarnings } from '../../components/warnings';
import { SUMMARY } from '../../records/summaries';
import { graphql, type ResultOf } from '../../schema/graphql';
import { t } from './messages';

export const MEMBER = graphql(
  `
    fragment SeriesMember on SeriesMembership {
      number
      position
      record {
        ...Summary
      }
    }
  `,
  [SUMMARY],
);

export type Member = ResultOf<typeof MEMBER>;

const ADD = graphql(`
  mutation AddToSeries($id: ID!, $input: SeriesMembershipInput!) {
    seriesMembershipAdd(id: $id, input: $input) {
      record {
        label
      }
    }
  }
`);

const REMOVE = graphql(`
  mutation RemoveFromSeries($id: ID!, $seriesId: ID!) {
    seriesMembershipRemove(id: $id, key: $seriesId) {
      __typename
    }
  }
`);

export async function addMember(seriesId: string, id: string, number?: string): Promise<void> {
  const { record, warnings } = await mutate(ADD, { id, input: { seriesId, number } });
  notify(t('added', { label: record?.label ?? '' }), { undo: () => mutate(REMOVE, { id, seriesId }) });
  notifyWarnings(warnings);
}

export async function removeMember(
  seriesId: string,
  { record: { id, label }, number, position }: Member,
): Promise<void> {
  await mutate(REMOVE, { id, seriesId });
  notify(t('removed', { label }), { undo: () => mutate(ADD, { id, input: { seriesId, number, position } }) });
}
