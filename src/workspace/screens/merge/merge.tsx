import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { queryString } from '../../browser/addresses';
import { recordPath, useGoTo, useSearchParameters } from '../../browser/navigation';
import { Page } from '../../components/page';
import { type Picked, picker } from '../../forms/controls/pickers';
import type { Source } from '../../forms/controls/suggest';
import { required } from '../../forms/controls/text';
import { ShortForm } from '../../forms/short-form';
import { kinds } from '../../messages/enums';
import { recordsOfKind, texts } from '../../records/sources';
import { type Summary, summaryOf } from '../../records/summaries';
import { Comparison } from './comparison';
import { hasDuplicateCheck, type MergeableKind, mergePath } from '../../records/merging';
import { Mergeable } from './mergeable';
import { t } from './messages';

function othersOfKind({ id, __typename }: Summary): Source<Picked> {
  const source =
    __typename === 'Expression' ? texts : recordsOfKind(__typename as Exclude<MergeableKind, 'Expression'>);
  return {
    name: `${source.name} but ${id}`,
    find: async (text, signal) => (await source.find(text, signal)).filter((other) => other.id !== id),
  };
}

function PickOther({ record }: { record: Summary }): ReactNode {
  const goTo = useGoTo();
  return (
    <Page
      title={t('pickTitle', { label: record.label })}
      above={kinds[record.__typename]}
      below={summaryOf(record)}
      isNarrow
    >
      <ShortForm<{ into: string }>
        fields={{ into: { label: t('other'), control: required(picker(othersOfKind(record))) } }}
        submitLabel={t('compare')}
        onSubmit={({ into }) => Promise.resolve(goTo(mergePath(record.id, into)))}
        onCancel={() => goTo(recordPath(record.id))}
      />
      {hasDuplicateCheck(record.__typename) && (
        <Link href={`/duplicates${queryString({ record: record.id })}`}>{t('seeDuplicates')}</Link>
      )}
    </Page>
  );
}

export default function Merge(): ReactNode {
  const [parameters, goTo] = [useSearchParameters(), useGoTo()];
  const [id, into] = [parameters.get('id') ?? '', parameters.get('into')];
  if (!into) return <Mergeable id={id}>{(record) => <PickOther record={record} />}</Mergeable>;
  return (
    <Page title={t('title')}>
      <div className="form-column">
        <Comparison
          // Ids sort by age. The older record stays on the left when the two are swapped.
          ids={id < into ? [id, into] : [into, id]}
          survivorId={into}
          onSurvivorChange={() => goTo(mergePath(into, id), { replace: true })}
          onMerged={() => goTo(recordPath(into), { replace: true })}
          onMarkedDifferent={() => goTo(recordPath(id), { replace: true })}
        />
      </div>
    </Page>
  );
}
