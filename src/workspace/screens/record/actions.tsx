import type { ReactNode } from 'react';
import { mutate, type UserWarning } from '../../api/client';
import { graphql, type Schema } from '../../schema/graphql';
import { queryString, serverPath } from '../../browser/addresses';
import { useAction } from '../../components/action';
import { ActionButton } from '../../components/button';
import { MenuButton, type MenuEntry } from '../../components/menu';
import { notify } from '../../components/notifications';
import { notifyWarnings } from '../../components/warnings';
import { isMergeable, mergePath } from '../../records/merging';
import { t } from './messages';
import { type Ancestor, ancestorsOf, isInternal, type Overview, wholeBookOf } from './overview';
import { restore } from './restoring';
import { revert } from '../../api/reverting';
import { recordPath } from '../../browser/navigation';
import { CHILD_LEVELS, levelOf } from '../../records/units';
import { ALL_KINDS } from '../../search/search';
import { useSession, hasRole } from '../../session/session';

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

async function setVisibility(records: Ancestor[], visibility: Schema<'Visibility'>): Promise<UserWarning[]> {
  let warnings: UserWarning[] = [];
  for (const { id } of records) ({ warnings } = await mutate(SET_VISIBILITY, { id, visibility }));
  return warnings;
}

/** The records that keep this one from the public, as far as they concern no other book. */
const hiddenPartsOf = (record: Overview): Ancestor[] =>
  [...(wholeBookOf(record) === record ? [] : ancestorsOf(record)), record].filter(
    ({ visibility }) => visibility === 'HIDDEN',
  );

/** An agent is reverted, since publishing one by hand would also keep them public from then on. */
const undoing =
  (record: Overview, changed: Ancestor[], visibility: Schema<'Visibility'>) => (): Promise<unknown> =>
    record.__typename === 'Agent'
      ? revert(record.id, record.version, record.version + 1)
      : setVisibility(changed, visibility);

async function hide(record: Overview): Promise<void> {
  const changed = [wholeBookOf(record)];
  notifyWarnings(await setVisibility(changed, 'HIDDEN'));
  notify(t('nowHidden', { label: record.label }), { undo: undoing(record, changed, 'PUBLIC') });
}

async function publish(record: Overview): Promise<void> {
  const changed = hiddenPartsOf(record);
  notifyWarnings(await setVisibility(changed, 'PUBLIC'));
  notify(t('nowPublic', { label: record.label }), { undo: undoing(record, changed, 'HIDDEN') });
}

export const PublishButton = ({ record }: { record: Overview }): ReactNode =>
  hiddenPartsOf(record).length > 0 && (
    <ActionButton action={() => publish(record)}>{t('publish')}</ActionButton>
  );

async function moveToBin({ __typename: kind, id, label }: Ancestor): Promise<void> {
  await mutate(DELETE, { id });
  const isLinkedTo = kind === 'Agent' || kind === 'Series';
  notify(t(isLinkedTo ? 'deletedAndUnlinked' : 'deleted', { label }), {
    undo: () => restore(id),
    tone: isLinkedTo ? 'warning' : undefined,
  });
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
      return [
        ...(record.manifestation
          ? [{ label: t('addCopy'), href: `/new/copy?parent=${record.manifestation.id}` }]
          : []),
        { label: t('addSecondary'), href: `${recordPath(id)}/secondary` },
      ];
    case 'Fonds':
    case 'Corpus':
    case 'Collection':
      return [
        ...CHILD_LEVELS[levelOf(record)].map((level) => ({
          label: t(`add${level}`),
          href: `/new/${level.toLowerCase()}?parent=${id}`,
        })),
        { label: t('addMany'), href: `/new-units/${id}` },
        { label: t('addFiles'), href: `/deposit?into=${id}` },
      ];
    case 'Store':
    case 'Folder':
      return [{ label: t('addFolder'), href: `/new/folder?parent=${id}` }];
    default:
      return [];
  }
}

export function Actions({ record }: { record: Overview }): ReactNode {
  const { run } = useAction((action: () => Promise<void>) => action());
  const additions = additionsTo(record);
  const [book, { user }] = [wholeBookOf(record), useSession()];
  const hasUnitsBelow = 'totals' in record && record.__typename !== 'Item';
  return (
    <>
      {record.isPublic && record.__typename !== 'File' && (
        <a className="button" href={serverPath(`/records/${record.id}`)}>
          {t('publicPage')}
        </a>
      )}
      {additions.length > 0 && <MenuButton label={t('add')} entries={additions} />}
      {(record.__typename !== 'Store' || hasRole(user, 'ADMIN')) && (
        <MenuButton
          label={t('actions')}
          entries={[
            !isInternal(record) &&
              (hiddenPartsOf(record).length > 0
                ? { label: t('publish'), onAction: () => run(() => publish(record)) }
                : { label: t('hide'), onAction: () => run(() => hide(record)) }),
            hasUnitsBelow && { label: t('listItems'), href: `/items?underId=${record.id}` },
            hasUnitsBelow && {
              label: t('editAll'),
              href: `/bulk-edit${queryString({ code: record.code, kind: ALL_KINDS })}`,
            },
            isMergeable(record.__typename) && { label: t('merge'), href: mergePath(record.id) },
            isMergeable(record.__typename) && { label: t('split'), href: `/split/${record.id}` },
            { label: t('delete'), onAction: () => run(() => moveToBin(book)) },
            book !== record && { label: t('deleteEdition'), onAction: () => run(() => moveToBin(record)) },
          ]}
        />
      )}
    </>
  );
}
