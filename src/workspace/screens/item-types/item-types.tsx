import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { mutate } from '../../api/client';
import { Page } from '../../components/page';
import { flag } from '../../forms/controls/choices';
import { line, prose, required } from '../../forms/controls/text';
import { t as common } from '../../messages/common';
import { ITEM_TYPE } from '../../records/item-types';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';
import { t } from './messages';
import type { Control } from '../../forms/control';
import { useApiQuery } from '../../api/queries';
import { ActionButton } from '../../components/button';
import { Entry } from '../../components/entry';
import { Loaded } from '../../components/loading';
import { notify } from '../../components/notifications';
import { type FieldsOf, valuesOfRecord, inputOf } from '../../forms/fields';
import { FormButton } from '../../forms/form-button';
import { dotted } from '../../messages/format';

const TYPES = graphql(
  `
    query ItemTypesInUse {
      itemTypes {
        ...ItemTypeFields
        description
        items(first: 0) {
          totalCount
        }
      }
    }
  `,
  [ITEM_TYPE],
);

const CREATE = graphql(`
  mutation CreateItemType($input: ItemTypeCreateInput!) {
    itemTypeCreate(input: $input) {
      __typename
    }
  }
`);

const UPDATE = graphql(`
  mutation UpdateItemType($id: ID!, $input: ItemTypeUpdateInput!) {
    itemTypeUpdate(id: $id, input: $input) {
      __typename
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteItemType($id: ID!) {
    itemTypeDelete(id: $id) {
      __typename
    }
  }
`);

type Type = ResultOf<typeof TYPES>['itemTypes'][number];

const extensions: Control<string> = {
  ...line,
  fromRecord: (stored) => (stored as string[]).join(', '),
  toInput: (text) => text.match(/[^\s,;]+/g) ?? [],
};

const NEW_TYPE = {
  name: { control: required(line), width: 8 },
  suffix: { control: required(line), label: t('suffix'), hint: t('suffixHint'), width: 4 },
  requiresLanguage: { control: flag, label: t('requiresLanguage') },
  fileExtensions: { control: extensions, label: t('extensions'), hint: t('extensionsHint') },
  description: { control: prose },
};

const TYPE = { ...NEW_TYPE, active: { control: flag, label: t('active') } } satisfies FieldsOf<
  Schema<'ItemTypeUpdateInput'>,
  Type
>;

async function remove({ id, items, ...input }: Type): Promise<void> {
  await mutate(DELETE, { id });
  notify(t('removed', { name: input.name }), { undo: () => mutate(CREATE, { input }) });
}

function TypeEntry({ type }: { type: Type }): ReactNode {
  const { id, name, suffix, requiresLanguage, fileExtensions, description, active } = type;
  const [count, initial] = [type.items.totalCount, valuesOfRecord(TYPE, type)];
  const actions = (
    <>
      {count === 0 && (
        <ActionButton look="quiet" aria-label={t('remove', { name })} action={() => remove(type)}>
          {common('remove')}
        </ActionButton>
      )}
      <FormButton
        label={common('edit')}
        title={t('edit', { name })}
        help={count > 0 ? t('recodes', { count }) : undefined}
        fields={TYPE}
        initial={initial}
        submitLabel={common('save')}
        onSubmit={(_, values) => mutate(UPDATE, { id, input: inputOf(TYPE, values, initial) })}
      />
    </>
  );
  return (
    <Entry actions={actions}>
      <bdi>{name}</bdi> <code>{suffix}</code>{' '}
      {!active && <span className="badge warning">{t('inactive')}</span>}
      <p className="quiet">
        {count > 0 ? (
          <Link href={`/items?typeId=${id}`}>{t('items', { count })}</Link>
        ) : (
          t('items', { count })
        )}{' '}
        ·{' '}
        {dotted(requiresLanguage && t('hasLanguage'), fileExtensions.join(', ') || t('anyFile'), description)}
      </p>
    </Entry>
  );
}

export default function ItemTypes(): ReactNode {
  const add = (
    <FormButton<Omit<Schema<'ItemTypeCreateInput'>, 'active'>>
      look="primary"
      label={t('add')}
      title={t('add')}
      fields={NEW_TYPE}
      submitLabel={common('add')}
      onSubmit={(input) => mutate(CREATE, { input })}
    />
  );
  return (
    <Page title={t('title')} below={t('help')} actions={add}>
      <Loaded query={useApiQuery(TYPES, {})}>
        {({ itemTypes }) =>
          itemTypes.length === 0 ? (
            <p className="empty">{t('none')}</p>
          ) : (
            <ul className="entries form-column">
              {itemTypes.map((type) => (
                <li key={type.id}>
                  <TypeEntry type={type} />
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Page>
  );
}
