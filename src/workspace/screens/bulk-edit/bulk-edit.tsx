import { type ReactNode, useState } from 'react';
import { Link } from 'react-aria-components';
import { useWatch } from 'react-hook-form';
import { useApiQuery } from '../../api/queries';
import { useDebounced } from '../../browser/debounce';
import { useGoTo, useSearchParameters } from '../../browser/navigation';
import { Loaded } from '../../components/loading';
import { Page } from '../../components/page';
import { dropDraft, readDraft } from '../../forms/drafts';
import { inputOf, isSame, problemsOf, tidied, type Values } from '../../forms/fields';
import { useFormState } from '../../forms/form-state';
import { LongForm } from '../../forms/long-form';
import { startBulkEdit } from '../../job/bulk-edit';
import { jobPath } from '../../job/job';
import type { Schema } from '../../schema/graphql';
import { findPath } from '../../search/search';
import { useSelectionInAddress } from '../../search/selection';
import { useSession } from '../../session/session';
import { changeList, changeWith } from './change-list';
import { t } from './messages';
import { PREVIEW, Preview } from './preview';

const FIELDS = { changes: { control: changeList, label: t('changes') } };

export default function BulkEdit(): ReactNode {
  const [parameters, goTo, selection] = [useSearchParameters(), useGoTo(), useSelectionInAddress()];
  const code = selection.search?.code;
  const action = parameters.get('change') ?? '';
  const draftKey = `${useSession().user.id}/bulk-edit/${action}`;
  const [base] = useState(() => ({ changes: [changeWith({ action })] }));
  const [draft] = useState(() => readDraft(draftKey, base));
  const form = useFormState(FIELDS, { initial: draft?.values ?? base });
  const inputFor = (values: Values): Schema<'BulkEditInput'> =>
    ({ selection, ...inputOf(FIELDS, values) }) as Schema<'BulkEditInput'>;

  const values = useDebounced(tidied(FIELDS, useWatch({ control: form.control })), 400);
  const isComplete = problemsOf(FIELDS, values).length === 0;
  const preview = useApiQuery(
    PREVIEW,
    { input: inputFor(values) },
    { enabled: isComplete, isAskedOnce: true },
  );

  const save = async (typed: Values): Promise<void> => {
    const expectedCount = isSame(typed, values) ? preview.data?.preview.count : undefined;
    const id = await startBulkEdit({ ...inputFor(typed), expectedCount });
    dropDraft(draftKey);
    goTo(jobPath(id), { replace: true });
  };
  return (
    <Page
      title={t('title')}
      above={!code && <Link href={findPath(parameters, { change: null })}>{t('back')}</Link>}
      below={
        selection.ids
          ? t('ticked', { count: selection.ids.length })
          : code
            ? t('allUnder', { code })
            : t('allFound')
      }
    >
      <div className="halves">
        <LongForm
          form={form}
          draftKey={draftKey}
          base={base}
          version={null}
          isRestored={draft !== null}
          buttons={[{ label: t('apply'), save }]}
        />
        <section className="stack" aria-label={t('preview')}>
          <h2>{t('preview')}</h2>
          {isComplete ? (
            <Loaded query={preview}>{Preview}</Loaded>
          ) : (
            <p className="empty">{t('noPreview')}</p>
          )}
        </section>
      </div>
    </Page>
  );
}
