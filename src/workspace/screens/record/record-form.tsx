import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Loaded } from '../../components/loading';
import { notify } from '../../components/notifications';
import { EditForm, type Versioned } from '../../forms/edit-form';
import type { EditableKind } from '../../records/editable-kind';
import { editableKinds } from '../../records/editable-kinds';
import { useIsEditor, useSession } from '../../session/session';
import { FromAbove } from './from-above';
import { t } from './messages';
import { ancestorsOf, type Overview } from './overview';
import { confirmedInput } from '../../records/code-changes';
import { archivalItem, contributedItem } from '../../records/item';

function found(record: Versioned | null): Versioned {
  if (!record) throw new Error(t('isDeleted'));
  return record;
}

/** A typo in the title of an edition is usually in those of its text and its work too, but a new title is not. */
function offerToCorrectTitles(record: Overview, title: string): void {
  const alike = ancestorsOf(record).filter(
    ({ __typename, label }) =>
      (__typename === 'Work' || __typename === 'Expression') && label === record.label,
  );
  if (alike.length === 0) return;
  const action = async (): Promise<void> => {
    for (const { __typename, id } of alike) {
      const kind = editableKinds[__typename];
      const read = found(await kind.read(id));
      await kind.update({ id, expectedVersion: read.version, input: { title } }, read);
    }
  };
  notify(t('titleLeft', { title: record.label }), {
    tone: 'warning',
    offer: { label: t('correctTitles'), action },
  });
}

function KindForm({ overview, kind }: { overview: Overview; kind: EditableKind }): ReactNode {
  const { id } = overview;
  const [{ user }, isEditor] = [useSession(), useIsEditor()];
  const read = async (): Promise<Versioned> => found(await kind.read(id));
  // Without a cache time, a form would open with the values from an earlier visit.
  const query = useQuery({ queryKey: ['form', id], queryFn: read, gcTime: 0 });
  return (
    <Loaded query={query}>
      {(record) => (
        <EditForm
          userId={user.id}
          mayRevert={isEditor}
          fields={kind.fields}
          record={record}
          reread={read}
          update={async (typed, expectedVersion) => {
            const input = isEditor && 'code' in overview ? await confirmedInput(id, typed) : typed;
            const { record: saved, warnings } = await kind.update({ id, expectedVersion, input }, record);
            if (typeof input.title === 'string' && !('code' in overview))
              offerToCorrectTitles(overview, input.title);
            return { record: found(saved), warnings };
          }}
        />
      )}
    </Loaded>
  );
}

export function RecordForm({ record }: { record: Overview }): ReactNode {
  const isArchivalItem = record.__typename === 'Item' && !record.manifestation;
  const forEditors = isArchivalItem ? archivalItem : editableKinds[record.__typename];
  const kind = useIsEditor() ? forEditors : contributedItem;
  return (
    <>
      {record.__typename === 'Manifestation' && <FromAbove edition={record} />}
      <KindForm overview={record} kind={kind} />
    </>
  );
}
