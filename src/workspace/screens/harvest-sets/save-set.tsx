import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { useSearchParameters } from '../../browser/navigation';
import { notify } from '../../components/notifications';
import { line, required } from '../../forms/controls/text';
import { FormButton } from '../../forms/form-button';
import { t as common } from '../../messages/common';
import { graphql, type Schema } from '../../schema/graphql';
import { selectionOf } from '../../search/selection';
import { t } from './messages';

export const SAVE_SET = graphql(`
  mutation SaveHarvestSet($input: HarvestSetInput!) {
    harvestSetSave(input: $input) {
      __typename
    }
  }
`);

const FIELDS = {
  name: { control: required(line) },
  spec: { control: required(line), label: t('spec'), hint: t('specHint') },
};

/** Saves the search that the address holds. */
export function SaveSetButton(): ReactNode {
  const search = selectionOf(useSearchParameters()).search ?? {};
  return (
    <FormButton<Omit<Schema<'HarvestSetInput'>, 'search'>>
      look="quiet"
      label={t('save')}
      title={t('saveTitle')}
      help={t('saveHelp')}
      fields={FIELDS}
      submitLabel={common('save')}
      onSubmit={async (input) => {
        await mutate(SAVE_SET, { input: { ...input, search } });
        notify(t('saved', { name: input.name }), { link: { href: '/harvest-sets', label: t('title') } });
      }}
    />
  );
}
