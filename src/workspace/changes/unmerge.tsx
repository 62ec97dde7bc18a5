import type { ReactNode } from 'react';
import { mutate, request } from '../api/client';
import { Refusal } from '../api/failures';
import { recordPath } from '../browser/navigation';
import { ActionButton } from '../components/button';
import { notify } from '../components/notifications';
import { notifyWarnings } from '../components/warnings';
import { graphql } from '../schema/graphql';
import { t } from './messages';

const UNMERGE = graphql(`
  mutation UnmergeRecord($id: ID!) {
    recordUnmerge(id: $id) {
      __typename
    }
  }
`);

const LABEL = graphql(`
  query MergedRecordLabel($id: ID!) {
    deletedRecord(id: $id) {
      label
    }
  }
`);

const ID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;

/** A refusal gives the id of the record that must be unmerged first, and the user knows that record by its label. */
async function withLabel(error: unknown): Promise<never> {
  const [id] = (error instanceof Refusal && ID.exec(error.message)) || [];
  const label = id && (await request(LABEL, { id })).deletedRecord?.label;
  if (!label) throw error;
  throw new Error((error as Refusal).message.replace(id, () => t('quoted', { label })));
}

export async function unmerge(id: string): Promise<void> {
  notifyWarnings((await mutate(UNMERGE, { id }).catch(withLabel)).warnings);
}

export const UnmergeButton = ({
  record: { id, label },
}: {
  record: { id: string; label: string };
}): ReactNode => (
  <ActionButton
    aria-label={t('unmergeRecord', { label })}
    action={async () => {
      await unmerge(id);
      notify(t('unmerged', { label }), { link: { href: recordPath(id), label: t('open') } });
    }}
  >
    {t('unmerge')}
  </ActionButton>
);
