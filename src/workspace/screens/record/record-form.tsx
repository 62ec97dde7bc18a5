import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Loaded } from '../../components/loading';
import { Notice } from '../../components/notice';
import { EditForm, type Versioned } from '../../forms/edit-form';
import type { EditableKind } from '../../records/editable-kind';
import { editableKinds } from '../../records/editable-kinds';
import { useSession } from '../../session/session';
import { t } from './messages';
import type { Overview } from './overview';

function found(record: Versioned | null): Versioned {
  if (!record) throw new Error(t('isDeleted'));
  return record;
}

function KindForm({ id, kind }: { id: string; kind: EditableKind }): ReactNode {
  const { user } = useSession();
  const read = async (): Promise<Versioned> => found(await kind.read(id));
  // Without a cache time, a form would open with the values from an earlier visit.
  const query = useQuery({ queryKey: ['form', id], queryFn: read, gcTime: 0 });
  return (
    <Loaded query={query}>
      {(record) => (
        <EditForm
          userId={user.id}
          fields={kind.fields}
          record={record}
          reread={read}
          update={async (input, expectedVersion) => {
            const { record: saved, warnings } = await kind.update({ id, expectedVersion, input }, record);
            return { record: found(saved), warnings };
          }}
        />
      )}
    </Loaded>
  );
}

export function RecordForm({ record }: { record: Overview }): ReactNode {
  const kind = editableKinds[record.__typename];
  return kind ? <KindForm id={record.id} kind={kind} /> : <Notice>{t('noForm')}</Notice>;
}
