import { type ReactNode, useState } from 'react';
import { type Picked, picker } from '../../forms/controls/pickers';
import type { Source } from '../../forms/controls/suggest';
import { required } from '../../forms/controls/text';
import { t as common } from '../../messages/common';
import { t } from './messages';
import { ActionButton } from '../../components/button';
import { Entry } from '../../components/entry';
import { notify } from '../../components/notifications';
import { RecordLink } from '../../components/record-link';
import { ShortForm } from '../../forms/short-form';

interface Linked {
  id: string;
  label: string;
}

interface OrderedLinksProps {
  records: Linked[];
  reorder: (order: string[]) => Promise<unknown>;
  /** Without it, the list can only be put in order. */
  linking?: {
    label: string;
    source: Source<Picked>;
    add: (id: string, at?: number) => Promise<unknown>;
    remove: (id: string) => Promise<unknown>;
  };
}

function AddLink({ label, source, add }: NonNullable<OrderedLinksProps['linking']>): ReactNode {
  const [fields] = useState({ id: { control: required(picker(source)), label, width: 8 } });
  return (
    <ShortForm<{ id: string }>
      fields={fields}
      focused={null}
      submitLabel={t('link')}
      onSubmit={({ id }) => add(id)}
    />
  );
}

/** A list of records in which each change is saved at once. */
export function OrderedLinks({ records, reorder, linking }: OrderedLinksProps): ReactNode {
  const ids = records.map(({ id }) => id);
  const remove = async ({ id, label: name }: Linked): Promise<void> => {
    await linking?.remove(id);
    notify(t('unlinked', { name }), { undo: async () => linking?.add(id, ids.indexOf(id)) });
  };
  const actionsOf = (record: Linked, index: number): ReactNode => (
    <>
      {index > 0 && (
        <ActionButton
          look="quiet"
          aria-label={t('moveUpOne', { name: record.label })}
          action={() => reorder(ids.toSpliced(index, 1).toSpliced(index - 1, 0, record.id))}
        >
          {t('moveUp')}
        </ActionButton>
      )}
      {linking && (
        <ActionButton
          look="quiet"
          aria-label={t('unlink', { name: record.label })}
          action={() => remove(record)}
        >
          {common('remove')}
        </ActionButton>
      )}
    </>
  );
  return (
    <>
      <ul className="entries">
        {records.map((record, index) => (
          <li key={record.id}>
            <Entry actions={actionsOf(record, index)}>
              <RecordLink record={record} />
            </Entry>
          </li>
        ))}
      </ul>
      {linking && <AddLink key={ids.join()} {...linking} />}
    </>
  );
}
