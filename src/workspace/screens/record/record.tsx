import './record.css';
import { type ReactNode, useEffect } from 'react';
import { useApiQuery } from '../../api/queries';
import { recordPath, useGoTo, usePathParameter } from '../../browser/navigation';
import { ActionButton } from '../../components/button';
import { Loaded } from '../../components/loading';
import { Notice } from '../../components/notice';
import { Page } from '../../components/page';
import { RecordLink } from '../../components/record-link';
import { Tabs } from '../../components/tabs';
import { kinds } from '../../messages/enums';
import { fieldLabel } from '../../messages/fields';
import { formatList, formatTime } from '../../messages/format';
import { summaryOf } from '../../records/summaries';
import { Actions, PublishButton } from './actions';
import { t } from './messages';
import { ancestorsOf, OVERVIEW, type Overview, wholeBookOf } from './overview';
import { restore } from './restoring';
import { viewsOf } from './views';
import { WorkTree } from './work-tree';

function KindName({ record }: { record: Overview }): ReactNode {
  const kind = record.__typename;
  if (kind === 'Item' && record.manifestation) return t('copy');
  const isLevel = kind === 'Work' || kind === 'Expression' || kind === 'Manifestation';
  return (
    <>
      {kinds[kind]} {isLevel && <span className="kind-help">{t(kind)}</span>}
    </>
  );
}

/** Says if the public cannot see the record, and why. */
function Standing({ record }: { record: Overview }): ReactNode {
  if (record.deletedAt)
    return (
      <Notice
        tone="warning"
        action={<ActionButton action={() => restore(record.id)}>{t('restore')}</ActionButton>}
      >
        {t('isDeleted')}
      </Notice>
    );
  if (record.isPublic) return null;
  const hiding =
    wholeBookOf(record) === record && ancestorsOf(record).find(({ visibility }) => visibility === 'HIDDEN');
  return (
    <Notice tone="warning" action={<PublishButton record={record} />}>
      {hiding ? (
        <>
          {t('hiddenAbove')} <RecordLink record={hiding} /> ({kinds[hiding.__typename]})
        </>
      ) : (
        t('hiddenItself')
      )}
    </Notice>
  );
}

function Beside({ record }: { record: Overview }): ReactNode {
  const path = [...ancestorsOf(record), record];
  const [top] = path;
  const changed = { time: formatTime(record.updatedAt), name: record.updatedBy?.name ?? '' };
  return (
    <aside className="stack">
      {top?.__typename === 'Work' && !record.deletedAt && <WorkTree path={path} record={record} />}
      {record.__typename === 'File' && top && top !== record && (
        <p className="panel">
          {fieldLabel('parentId')} <RecordLink record={top} />
        </p>
      )}
      {record.__typename === 'Manifestation' && (
        <section className="panel">
          <h2 className="eyebrow">{t('citation')}</h2>
          <p className="serif" dir="auto">
            {record.citation}
          </p>
          {record.missingFields.length > 0 && (
            <p className="quiet">
              {t('missingFields', { fields: formatList(record.missingFields.map(fieldLabel)) })}
            </p>
          )}
        </section>
      )}
      <p className="quiet">{t(record.updatedBy ? 'changedBy' : 'changed', changed)}</p>
    </aside>
  );
}

function RecordScreen({ record }: { record: Overview }): ReactNode {
  const views = viewsOf(record);
  const asked = usePathParameter('view');
  const current = views.find(({ name }) => name === asked) ?? views[0];
  return (
    <Page
      title={record.label}
      above={<KindName record={record} />}
      below={summaryOf(record)}
      actions={!record.deletedAt && <Actions record={record} />}
    >
      <Standing record={record} />
      <div className="with-aside">
        <div className="stack">
          <Tabs
            label={t('views')}
            tabs={views.map((view) => ({
              label: view.label,
              href: recordPath(record.id) + (view.name && `/${view.name}`),
              isCurrent: view === current,
            }))}
          />
          {current && <current.View key={record.id} record={record} />}
        </div>
        <Beside record={record} />
      </div>
    </Page>
  );
}

export default function RecordRoute(): ReactNode {
  const id = usePathParameter('id');
  const goTo = useGoTo();
  const overview = useApiQuery(OVERVIEW, { id });
  const record = overview.data?.node ?? overview.data?.deletedRecord;
  // The id of a merged record leads to the record that remains.
  useEffect(() => {
    if (record?.id && record.id !== id) goTo(recordPath(record.id), { replace: true });
  }, [record?.id, id]);
  return (
    <Loaded query={overview}>
      {() =>
        record?.id ? (
          <RecordScreen record={record} />
        ) : (
          <Page title={t('missingTitle')} isNarrow>
            <p>{t('missing')}</p>
          </Page>
        )
      }
    </Loaded>
  );
}
