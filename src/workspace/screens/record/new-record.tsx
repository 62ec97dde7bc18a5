// The form for one new record. A book, which is several, has a screen of its own.
import { type ReactNode, useState } from 'react';
import { graphql } from '../../schema/graphql';
import { useApiQuery } from '../../api/queries';
import { recordPath, useGoTo, usePathParameter, useSearchParameters } from '../../browser/navigation';
import { Loaded, Loading } from '../../components/loading';
import { notify } from '../../components/notifications';
import { Page } from '../../components/page';
import { notifyWarnings } from '../../components/warnings';
import { dropDraft, readDraft } from '../../forms/drafts';
import { initialValues, inputOf, type Values } from '../../forms/fields';
import { useFormState } from '../../forms/form-state';
import { LongForm } from '../../forms/long-form';
import { NotFound } from '../../frame/failure-pages';
import { t as common } from '../../messages/common';
import { agent } from '../../records/agent';
import type { EditableKind } from '../../records/editable-kind';
import { expression } from '../../records/expression';
import { item } from '../../records/item';
import { series } from '../../records/series';
import { work } from '../../records/work';
import { useSession } from '../../session/session';
import { t } from './messages';

const PARENT = graphql(`
  query NewRecordParent($id: ID!) {
    node(id: $id) {
      ... on CatalogueRecord {
        id
        label
      }
    }
  }
`);

interface NewKind {
  kind: EditableKind;
  title: string;
  /** The field that takes the record named by `?parent=`. */
  parentField?: string;
}

const NEW_KINDS: Record<string, NewKind | undefined> = {
  agent: { kind: agent, title: t('newAgent') },
  series: { kind: series, title: t('newSeries') },
  work: { kind: work, title: t('newWork') },
  text: { kind: expression, title: t('newExpression'), parentField: 'workId' },
  copy: { kind: item, title: t('newItem'), parentField: 'manifestationId' },
};

function NewRecordForm({
  kind,
  name,
  given,
}: {
  kind: EditableKind;
  name: string;
  given: Values;
}): ReactNode {
  const goTo = useGoTo();
  const draftKey = `${useSession().user.id}/new/${name}`;
  const [base] = useState(() => ({ ...initialValues(kind.fields), ...given }));
  const [draft] = useState(() => readDraft(draftKey, base));
  const form = useFormState(kind.fields, { initial: draft?.values ?? base });
  const [isSaved, setIsSaved] = useState(false);
  const save = async (values: Values): Promise<void> => {
    const { record, warnings = [] } = (await kind.create?.({ input: inputOf(kind.fields, values) })) ?? {};
    dropDraft(draftKey);
    setIsSaved(true);
    notify(t('created'));
    notifyWarnings(warnings);
    if (record) goTo(recordPath(record.id), { replace: true });
  };
  if (isSaved) return <Loading />;
  return (
    <LongForm
      form={form}
      draftKey={draftKey}
      isRestored={draft !== null}
      base={base}
      version={null}
      focused={Object.keys(kind.fields)[0]}
      buttons={[{ label: common('save'), save }]}
    />
  );
}

export default function NewRecord(): ReactNode {
  const name = usePathParameter('kind');
  const id = useSearchParameters().get('parent') ?? '';
  const parent = useApiQuery(PARENT, { id });
  const { kind, title = '', parentField } = NEW_KINDS[name] ?? {};
  if (!kind) return <NotFound />;
  return (
    <Page title={title}>
      <div className="form-column">
        <Loaded query={parent}>
          {({ node }) => (
            <NewRecordForm
              key={name + id}
              kind={kind}
              name={name + id}
              given={parentField && node ? { [parentField]: node } : {}}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
