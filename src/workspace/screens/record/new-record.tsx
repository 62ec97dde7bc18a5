// The form for one new record. A book, which is several, has a screen of its own.
import { type ReactNode, useState } from 'react';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';
import { useApiQuery } from '../../api/queries';
import { recordPath, useGoTo, usePathParameter, useSearchParameters } from '../../browser/navigation';
import { Loaded, Loading } from '../../components/loading';
import { notify } from '../../components/notifications';
import { Page } from '../../components/page';
import { notifyWarnings } from '../../components/warnings';
import { dropDraft, readDraft } from '../../forms/drafts';
import { initialValues, inputOf, type Values } from '../../forms/fields';
import { type FormState, useFormState } from '../../forms/form-state';
import { LongForm } from '../../forms/long-form';
import { NotFound } from '../../frame/failure-pages';
import { t as common } from '../../messages/common';
import { agent } from '../../records/agent';
import type { EditableKind } from '../../records/editable-kind';
import { expression } from '../../records/expression';
import { archivalItem, item } from '../../records/item';
import { series } from '../../records/series';
import { work } from '../../records/work';
import { useSession } from '../../session/session';
import { t } from './messages';
import { useWatch } from 'react-hook-form';
import { collection, corpus, fonds } from '../../records/levels';
import { device, folder, store } from '../../records/storage';
import { useDebounced } from '../../browser/debounce';
import { Notice } from '../../components/notice';
import { PREVIEW_UNITS } from '../../records/new-units';
import { type Level, unitLabel } from '../../records/units';

const PARENT = graphql(`
  query NewRecordParent($id: ID!) {
    node(id: $id) {
      ... on CatalogueRecord {
        __typename
        id
        label
      }
      ... on ArchivalUnit {
        code
        title
      }
    }
  }
`);

interface NewKind {
  kind: EditableKind;
  title: string;
  /** The field that takes the record named by `?parent=`. */
  parentField?: string;
  /** For an archival unit under another, whose code is then shown beforehand. */
  level?: Level;
}

const NEW_KINDS: Record<string, NewKind | undefined> = {
  agent: { kind: agent, title: t('newAgent') },
  series: { kind: series, title: t('newSeries') },
  work: { kind: work, title: t('newWork') },
  text: { kind: expression, title: t('newExpression'), parentField: 'workId' },
  copy: { kind: item, title: t('newItem'), parentField: 'manifestationId' },
  fonds: { kind: fonds, title: t('newFonds') },
  corpus: { kind: corpus, title: t('newCorpus'), parentField: 'parentId', level: 'CORPUS' },
  collection: { kind: collection, title: t('newCollection'), parentField: 'parentId', level: 'COLLECTION' },
  item: { kind: archivalItem, title: t('newArchivalItem'), parentField: 'parentId', level: 'ITEM' },
  store: { kind: store, title: t('newStore') },
  folder: { kind: folder, title: t('newFolder'), parentField: 'parentId' },
  device: { kind: device, title: t('newDevice') },
};

/** The code that a new unit will get, as the form stands. */
function CodePreview({ form, level }: { form: FormState; level: Level }): ReactNode {
  const input = inputOf(form.fields, useWatch({ control: form.control }));
  const {
    parentId = '',
    extension,
    code,
    typeId,
    language,
  } = input as Partial<Schema<'ArchivalUnitRowInput'>> & { parentId?: string };
  const asked = useDebounced({ parentId, rows: [{ level, extension, code, typeId, language }] }, 300);
  const { data } = useApiQuery(PREVIEW_UNITS, asked, {
    enabled: Boolean(asked.parentId),
    keepPrevious: true,
  });
  const [given, [error]] = [data?.preview.codes?.[0], data?.preview.userErrors ?? []];
  return (
    <Notice tone={error && 'warning'}>
      {given ? (
        <>
          {t('willGetCode')} <code>{given}</code>
        </>
      ) : (
        (error?.message ?? '…')
      )}
    </Notice>
  );
}

function NewRecordForm({ kind, level, name, given }: NewKind & { name: string; given: Values }): ReactNode {
  const fields = kind.newFields ?? kind.fields;
  const goTo = useGoTo();
  const draftKey = `${useSession().user.id}/new/${name}`;
  const [base] = useState(() => ({ ...initialValues(fields), ...given }));
  const [draft] = useState(() => readDraft(draftKey, base));
  const form = useFormState(fields, { initial: draft?.values ?? base });
  const [isSaved, setIsSaved] = useState(false);
  const save = async (values: Values): Promise<void> => {
    const { record, warnings = [] } = (await kind.create?.({ input: inputOf(fields, values) })) ?? {};
    dropDraft(draftKey);
    setIsSaved(true);
    notify(t('created'));
    notifyWarnings(warnings);
    if (record) goTo(recordPath(record.id), { replace: true });
  };
  if (isSaved) return <Loading />;
  return (
    <>
      {level && <CodePreview form={form} level={level} />}
      <LongForm
        form={form}
        draftKey={draftKey}
        isRestored={draft !== null}
        base={base}
        version={null}
        focused={Object.keys(fields)[0]}
        buttons={[{ label: common('save'), save }]}
      />
    </>
  );
}

function valuesFrom(parent: ResultOf<typeof PARENT>['node'], parentField: string | undefined): Values {
  if (!parentField || !parent) return {};
  const label = 'code' in parent ? unitLabel(parent) : parent.label;
  return { [parent.__typename === 'Store' ? 'storeId' : parentField]: { id: parent.id, label } };
}

export default function NewRecord(): ReactNode {
  const name = usePathParameter('kind');
  const id = useSearchParameters().get('parent') ?? '';
  const parent = useApiQuery(PARENT, { id });
  const newKind = NEW_KINDS[name];
  if (!newKind) return <NotFound />;
  return (
    <Page title={newKind.title}>
      <div className="stack form-column">
        <Loaded query={parent}>
          {({ node }) => (
            <NewRecordForm
              key={name + id}
              {...newKind}
              name={name + id}
              given={valuesFrom(node, newKind.parentField)}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
