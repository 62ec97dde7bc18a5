import './record.css';
import { type ReactNode, Suspense } from 'react';
import { recordPath, unitPath, usePathParameter } from '../../browser/navigation';
import { Page } from '../../components/page';
import { RecordLink } from '../../components/record-link';
import { Tabs } from '../../components/tabs';
import { archivalLevels, kinds } from '../../messages/enums';
import { fieldLabel } from '../../messages/fields';
import { dotted, formatDuration, formatList, formatSize, formatTime } from '../../messages/format';
import { summaryOf } from '../../records/summaries';
import { Actions } from './actions';
import { t } from './messages';
import { ancestorsOf, isInArchive, type Overview, type UnitOverview } from './overview';
import { viewsOf } from './views';
import { WorkTree } from './work-tree';
import { Link } from 'react-aria-components';
import { useSession, useIsEditor } from '../../session/session';
import { Standing } from './standing';

function KindName({ record }: { record: Overview }): ReactNode {
  const kind = record.__typename;
  if (kind === 'Item') return record.type?.name ?? (record.manifestation ? t('copy') : archivalLevels.ITEM);
  const isLevel = kind === 'Work' || kind === 'Expression' || kind === 'Manifestation';
  return (
    <>
      {kinds[kind]} {isLevel && <span className="kind-help">{t(kind)}</span>}
    </>
  );
}

/** The history has the others. */
const MOST_FORMER_CODES = 3;

function UnitSummary({ unit: { code, formerCodes, totals } }: { unit: UnitOverview }): ReactNode {
  const shownCodes = formerCodes.slice(-MOST_FORMER_CODES).map((former) => former.code);
  return (
    <>
      <code>{code}</code>{' '}
      {dotted(
        formerCodes.length > 0 && t('formerCodes', { codes: shownCodes.join(', ') }),
        totals.itemCount > 0 && t('itemCount', { count: totals.itemCount }),
        totals.fileCount > 0 && t('fileCount', { count: totals.fileCount, size: formatSize(totals.size) }),
        totals.durationSeconds > 0 && formatDuration(totals.durationSeconds),
      ).replace(/^./, '· $&')}
    </>
  );
}

function LastChange({ record: { updatedAt, updatedBy } }: { record: Overview }): ReactNode {
  const changed = { time: formatTime(updatedAt), name: updatedBy?.name ?? '' };
  return <p className="quiet">{t(updatedBy ? 'changedBy' : 'changed', changed)}</p>;
}

function Beside({ record }: { record: Overview }): ReactNode {
  const path = [...ancestorsOf(record), record];
  const [top] = path;
  const parent = path.at(-2);
  return (
    <aside className="stack">
      {top?.__typename === 'Work' && !record.deletedAt && <WorkTree path={path} record={record} />}
      {(record.__typename === 'File' || record.__typename === 'Folder') && parent && (
        <p className="panel">
          {fieldLabel('parentId')} <RecordLink record={parent} />
        </p>
      )}
      {isInArchive(record) && !record.deletedAt && (
        <p className="panel">
          <Link href={unitPath(record.id)}>{t('showInArchive')}</Link>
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
      <LastChange record={record} />
    </aside>
  );
}

/** An untitled copy in the archive has its code as its label, which says less than the title of its edition. */
const titleOf = (record: Overview): string =>
  (record.__typename === 'Item' && record.label === record.code && record.manifestation?.label) ||
  record.label;

export const Missing = (): ReactNode => (
  <Page title={t('missingTitle')} isNarrow>
    <p>{t('missing')}</p>
  </Page>
);

/** Beside the tree of the archive, the screen has no column of its own at the side. */
export function RecordScreen({
  record,
  isBesideTree,
}: {
  record: Overview;
  isBesideTree?: boolean;
}): ReactNode {
  const { user } = useSession();
  const [views, asked, isEditor] = [viewsOf(record, user), usePathParameter('view'), useIsEditor()];
  const current = views.find(({ name }) => name === asked) ?? views[0];
  const path = isBesideTree ? unitPath(record.id) : recordPath(record.id);
  return (
    <Page
      title={titleOf(record)}
      above={<KindName record={record} />}
      below={isInArchive(record) ? <UnitSummary unit={record} /> : summaryOf(record)}
      actions={isEditor && !record.deletedAt && <Actions record={record} />}
    >
      <Standing record={record} />
      <div className="with-aside">
        <div className="stack">
          <Tabs
            label={t('views')}
            tabs={views.map((view) => ({
              label: view.label,
              href: view === views[0] ? path : `${path}/${view.name}`,
              isCurrent: view === current,
            }))}
          />
          <Suspense>{current && <current.View key={record.id} record={record} />}</Suspense>
          {isBesideTree && <LastChange record={record} />}
        </div>
        {isEditor && !isBesideTree && <Beside record={record} />}
      </div>
    </Page>
  );
}
