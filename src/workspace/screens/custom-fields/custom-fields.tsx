import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { Page } from '../../components/page';
import { choice, choices, flag } from '../../forms/controls/choices';
import { line, prose, required } from '../../forms/controls/text';
import { t as common } from '../../messages/common';
import { graphql, type Schema } from '../../schema/graphql';
import { t } from './messages';
import { useApiQuery } from '../../api/queries';
import { ActionButton } from '../../components/button';
import { Entry } from '../../components/entry';
import { Loaded } from '../../components/loading';
import { notify } from '../../components/notifications';
import { type FieldsOf, valuesOfRecord, inputOf, type Values } from '../../forms/fields';
import { FormButton } from '../../forms/form-button';
import { dotted } from '../../messages/format';
import { kinds } from '../../messages/enums';
import { CUSTOM_FIELDS, type CustomField, LINK_CONTROLS } from '../../records/custom-values';
import type { Control } from '../../forms/control';

const CREATE = graphql(`
  mutation CreateCustomField($input: CustomFieldCreateInput!) {
    customFieldCreate(input: $input) {
      __typename
    }
  }
`);

const UPDATE = graphql(`
  mutation UpdateCustomField($id: ID!, $input: CustomFieldUpdateInput!) {
    customFieldUpdate(id: $id, input: $input) {
      __typename
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteCustomField($id: ID!) {
    customFieldDelete(id: $id) {
      __typename
    }
  }
`);

const TYPES = ['TEXT', 'NUMBER', 'DATE', 'BOOLEAN', 'CHOICE', 'LINK'] as const;

const kindLabels = (isOffered: (kind: string) => boolean): Record<string, string> =>
  Object.fromEntries(
    Object.entries(kinds)
      .map(([kind, label]) => [kind.toUpperCase(), label] as const)
      .filter(([kind]) => isOffered(kind)),
  );

const OWNERS = kindLabels((kind) => kind in LINK_CONTROLS || kind === 'FILE');

const oneToALine: Control<string> = {
  ...prose,
  fromRecord: (stored) => (stored as string[]).join('\n'),
  toInput: (text) => text.split('\n').filter((one) => one.trim()),
};

const FIELD = {
  label: { control: required(line), label: t('label'), width: 6 },
  kinds: { control: required(choices(OWNERS)), label: t('kinds') },
  choices: { control: oneToALine, label: t('choices'), hint: t('choicesHint') },
  description: { control: line, label: t('hint') },
  isRepeated: { control: flag, label: t('isRepeated') },
  isPrivate: { control: flag, label: t('isPrivate') },
} satisfies FieldsOf<Schema<'CustomFieldUpdateInput'>, CustomField>;

const { label: labelField, choices: choicesField, ...otherFields } = FIELD;

const NEW_FIELD = {
  label: labelField,
  fieldType: {
    control: choice(Object.fromEntries(TYPES.map((type) => [type, t(type)]))),
    label: t('fieldType'),
    initial: 'TEXT',
    width: 6,
  },
  choices: { ...choicesField, appliesTo: ({ fieldType }: Values) => fieldType === 'CHOICE' },
  linkKind: {
    control: required(choice(kindLabels((kind) => kind in LINK_CONTROLS))),
    label: t('linkKind'),
    appliesTo: ({ fieldType }: Values) => fieldType === 'LINK',
  },
  ...otherFields,
  name: { control: line, label: t('name'), hint: t('nameHint') },
};

/** `Date d’impression` gives `date_d_impression`. */
const nameFrom = (label: string): string =>
  (
    label
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? []
  ).join('_');

type NewField = Schema<'CustomFieldCreateInput'>;

const create = ({ name, ...input }: Omit<NewField, 'name'> & { name?: string | null }): Promise<unknown> =>
  mutate(CREATE, { input: { ...input, name: name ?? nameFrom(input.label) } });

async function remove({ id, ...input }: CustomField): Promise<void> {
  await mutate(DELETE, { id });
  notify(t('removed', { name: input.label }), { undo: () => create(input) });
}

function FieldEntry({ field }: { field: CustomField }): ReactNode {
  const { id, name, label, fieldType, isRepeated, isPrivate } = field;
  const fields = fieldType === 'CHOICE' ? FIELD : { label: labelField, ...otherFields };
  const initial = valuesOfRecord(fields, field);
  const actions = (
    <>
      <ActionButton look="quiet" aria-label={t('remove', { name: label })} action={() => remove(field)}>
        {common('remove')}
      </ActionButton>
      <FormButton
        label={common('edit')}
        title={t('edit', { name: label })}
        fields={fields}
        initial={initial}
        submitLabel={common('save')}
        onSubmit={(_, values) => mutate(UPDATE, { id, input: inputOf(fields, values, initial) })}
      />
    </>
  );
  return (
    <Entry actions={actions}>
      <bdi>{label}</bdi> <code>{name}</code>{' '}
      {isPrivate && <span className="badge warning">{t('private')}</span>}
      <p className="quiet">
        {dotted(
          t(fieldType),
          isRepeated && t('repeated'),
          field.kinds.map((kind) => OWNERS[kind]).join(', '),
        )}
      </p>
    </Entry>
  );
}

export default function CustomFields(): ReactNode {
  const add = (
    <FormButton<NewField>
      look="primary"
      label={t('add')}
      title={t('add')}
      fields={NEW_FIELD}
      submitLabel={common('add')}
      onSubmit={create}
    />
  );
  return (
    <Page title={t('title')} below={t('help')} actions={add}>
      <Loaded query={useApiQuery(CUSTOM_FIELDS, {})}>
        {({ customFields }) =>
          customFields.length === 0 ? (
            <p className="empty">{t('none')}</p>
          ) : (
            <ul className="entries form-column">
              {customFields.map((field) => (
                <li key={field.id}>
                  <FieldEntry field={field} />
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Page>
  );
}
