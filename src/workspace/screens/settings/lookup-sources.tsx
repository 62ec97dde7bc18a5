import { type ReactNode, useState } from 'react';
import { mutate } from '../../api/client';
import { useApiQuery } from '../../api/queries';
import { ActionButton } from '../../components/button';
import { Entry } from '../../components/entry';
import { Loaded } from '../../components/loading';
import { notify, notifyFailure } from '../../components/notifications';
import { Checkbox, choice } from '../../forms/controls/choices';
import { count, line, required } from '../../forms/controls/text';
import { type Field, inputOf, valuesOfRecord } from '../../forms/fields';
import { FormButton } from '../../forms/form-button';
import { t as common } from '../../messages/common';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';
import { protocols, t } from './messages';

const SOURCES = graphql(`
  query LookupSourceSettings {
    lookupSources {
      id
      name
      isEnabled
      protocol
      url
      sruVersion
      recordSchema
      isbnIndex
      isbnRelation
      timeoutSeconds
    }
  }
`);

const CREATE = graphql(`
  mutation CreateLookupSource($input: LookupSourceCreateInput!) {
    lookupSourceCreate(input: $input) {
      __typename
    }
  }
`);

const UPDATE = graphql(`
  mutation UpdateLookupSource($id: ID!, $input: LookupSourceUpdateInput!) {
    lookupSourceUpdate(id: $id, input: $input) {
      __typename
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteLookupSource($id: ID!) {
    lookupSourceDelete(id: $id) {
      __typename
    }
  }
`);

const ofSru = (label: string, value: string): Field => ({
  control: line,
  label,
  hint: t('byDefault', { value }),
  isRare: true,
  appliesTo: ({ protocol }) => protocol === 'SRU',
});

const FIELDS = {
  name: { control: required(line) },
  protocol: { control: choice(protocols), label: t('protocol'), initial: 'SRU' },
  url: { control: line, label: t('url') },
  sruVersion: ofSru(t('sruVersion'), '1.1'),
  recordSchema: ofSru(t('recordSchema'), 'marcxml'),
  isbnIndex: ofSru(t('isbnIndex'), 'bath.isbn'),
  isbnRelation: ofSru(t('isbnRelation'), '='),
  timeoutSeconds: { control: required(count), label: t('timeoutSeconds'), initial: '15', isRare: true },
};

function Source({ id, ...source }: ResultOf<typeof SOURCES>['lookupSources'][number]): ReactNode {
  const { name, url } = source;
  // The tick shows at once, and goes back if the server refuses.
  const [isEnabled, setIsEnabled] = useState(source.isEnabled);
  const enable = (wanted: boolean): void => {
    setIsEnabled(wanted);
    mutate(UPDATE, { id, input: { isEnabled: wanted } }).catch((error: unknown) => {
      setIsEnabled(!wanted);
      notifyFailure(error);
    });
  };
  const remove = async (): Promise<void> => {
    await mutate(DELETE, { id });
    notify(t('removed', { name }), { undo: () => mutate(CREATE, { input: source }) });
  };
  const initial = valuesOfRecord(FIELDS, source);
  const actions = (
    <>
      <FormButton
        look="quiet"
        label={common('edit')}
        title={t('editSource', { name })}
        fields={FIELDS}
        initial={initial}
        submitLabel={common('save')}
        onSubmit={(_, values) => mutate(UPDATE, { id, input: inputOf(FIELDS, values, initial) })}
      />
      <ActionButton look="quiet" aria-label={t('removeSource', { name })} action={remove}>
        {common('remove')}
      </ActionButton>
    </>
  );
  return (
    <Entry actions={actions}>
      <Checkbox label={<bdi>{name}</bdi>} isChecked={isEnabled} onChange={enable} />
      <p className="quiet">{url}</p>
    </Entry>
  );
}

export function LookupSources(): ReactNode {
  return (
    <>
      <p>{t('sourcesHelp')}</p>
      <Loaded query={useApiQuery(SOURCES, {})}>
        {({ lookupSources }) => (
          <ul className="entries">
            {lookupSources.map((source) => (
              <li key={source.id}>
                <Source {...source} />
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      <FormButton<Omit<Schema<'LookupSourceCreateInput'>, 'isEnabled'>>
        label={t('addSource')}
        title={t('addSource')}
        fields={FIELDS}
        submitLabel={common('save')}
        onSubmit={(input) => mutate(CREATE, { input: { ...input, isEnabled: true } })}
      />
    </>
  );
}
