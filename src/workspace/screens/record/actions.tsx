import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { graphql, type Schema } from '../../schema/graphql';
import { queryString, serverPath } from '../../browser/addresses';
import { useAction } from '../../components/action';
import { ActionButton } from '../../components/button';
import { MenuButton, type MenuEntry } from '../../components/menu';
import { notify } from '../../components/notifications';
import { notifyWarnings } from '../../components/warnings';
import { t } from './messages';
import type { Overview } from './overview';

const SET_VISIBILITY = graphql(`
  mutation SetVisibility($id: ID!, $visibility: Visibility!) {
    recordSetVisibility(id: $id, visibility: $visibility) {
      __typename
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteRecord($id: ID!) {
    recordDelete(id: $id, withDescendants: true) {
      __typename
    }
  }
`);

const RESTORE = graphql(`
  mutation UndoDeletion($id: ID!) {
    recordRestore(id: $id) {
      __typename
    }
  }
`);

export const RestoreButton = ({ record: { id } }: { record: Overview }): ReactNode => (
  <ActionButton action={() => mutate(RESTORE, { id })}>{t('restore')}</ActionButton>
);

async function setVisibility(
  { id, label, visibility: before }: Overview,
  visibility: Schema<'Visibility'>,
): Promise<void> {
  const { warnings } = await mutate(SET_VISIBILITY, { id, visibility });
  notify(t(visibility === 'HIDDEN' ? 'nowHidden' : 'nowPublic', { label }), {
    undo: () => mutate(SET_VISIBILITY, { id, visibility: before }),
  });
  notifyWarnings(warnings);
}

async function moveToBin({ id, label }: Overview): Promise<void> {
  await mutate(DELETE, { id });
  notify(t('deleted', { label }), { undo: () => mutate(RESTORE, { id }) });
}

function additionsTo(record: Overview): MenuEntry[] {
  const { id } = record;
  const addBook = (label: string, parameter: string, from = id): MenuEntry => ({
    label,
    href: `/add${queryString({ [parameter]: from })}`,
  });
  switch (record.__typename) {
    case 'Work':
      return [addBook(t('addFirstEdition'), 'work'), { label: t('addText'), href: `/new/text?parent=${id}` }];
    case 'Expression':
      return [addBook(t('addFirstEdition'), 'text'), addBook(t('addTranslation'), 'work', record.work.id)];
    case 'Manifestation':
      return [
        { label: t('addCopy'), href: `/new/copy?parent=${id}` },
        addBook(t('addEdition'), 'text', record.expression.id),
        addBook(t('addTranslation'), 'work', record.expression.work.id),
        addBook(t('addPart'), 'host'),
      ];
    case 'Item':
      return record.manifestation
        ? [{ label: t('addCopy'), href: `/new/copy?parent=${record.manifestation.id}` }]
        : [];
    default:
      return [];
  }
}

export function Actions({ record }: { record: Overview }): ReactNode {
  const { run } = useAction((action: () => Promise<void>) => action());
  const additions = additionsTo(record);
  const isHidden = record.visibility === 'HIDDEN';
  return (
    <>
      {record.isPublic && record.__typename !== 'File' && (
        <a className="button" href={serverPath(`/records/${record.id}`)}>
          {t('publicPage')}
        </a>
      )}
      {additions.length > 0 && <MenuButton label={t('add')} entries={additions} />}
      <MenuButton
        label={t('actions')}
        entries={[
          {
            label: t(isHidden ? 'publish' : 'hide'),
            onAction: () => run(() => setVisibility(record, isHidden ? 'PUBLIC' : 'HIDDEN')),
          },
          { label: t('delete'), onAction: () => run(() => moveToBin(record)) },
        ]}
      />
    </>
  );
}
