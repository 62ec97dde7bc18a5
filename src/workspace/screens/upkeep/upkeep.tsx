import type { ReactNode } from 'react';
import { PAGE, useApiList, useApiQuery } from '../../api/queries';
import { Page, Section } from '../../components/page';
import { JOBS } from '../../job/job-list';
import { graphql } from '../../schema/graphql';
import { t } from './messages';
import { serverPath } from '../../browser/addresses';
import { useGoTo } from '../../browser/navigation';
import { ActionButton } from '../../components/button';
import { Entry } from '../../components/entry';
import { PagedList, Loaded } from '../../components/loading';
import { Notice } from '../../components/notice';
import { RecordLink } from '../../components/record-link';
import { jobPath, startJob } from '../../job/job';
import { fileConditions } from '../../messages/enums';
import { formatSize, formatTime } from '../../messages/format';
import { Derivatives } from './derivatives';

const STATE = graphql(`
  query UpkeepState {
    catalogue {
      lastBackupAt
    }
    fixity {
      fileCount
      uncheckedCount
      lastCheckedAt
    }
  }
`);

const DAMAGED = graphql(
  `
    query DamagedFiles($after: String) {
      damagedFiles(first: 30, after: $after) {
        nodes {
          id
          label
          item {
            id
            label
          }
          lastCheck {
            condition
            lastIntactAt
          }
        }
        pageInfo {
          ...Page
        }
      }
    }
  `,
  [PAGE],
);

const BACK_UP = graphql(`
  mutation StartBackup {
    started: backupStart {
      job {
        id
      }
    }
  }
`);

const VERIFY = graphql(`
  mutation StartVerifying {
    started: verifyStart {
      job {
        id
      }
    }
  }
`);

const REINDEX = graphql(`
  mutation StartReindexing {
    started: reindexStart {
      job {
        id
      }
    }
  }
`);

function StartButton({ mutation, label }: { mutation: typeof BACK_UP; label: string }): ReactNode {
  const goTo = useGoTo();
  return (
    <ActionButton action={async () => goTo(jobPath(await startJob(mutation, {})))}>{label}</ActionButton>
  );
}

function Downloads(): ReactNode {
  const jobs = useApiQuery(JOBS, { first: 10, filter: { jobType: 'BACKUP' } }).data?.jobs.nodes ?? [];
  return (
    <ul className="entries">
      {jobs.map(
        ({ id, download }) =>
          download && (
            <li key={id}>
              <Entry
                actions={
                  <a className="button" href={serverPath(`/jobs/${id}/download`)} download>
                    {t('download', { size: formatSize(download.size) })}
                  </a>
                }
              >
                {download.name}
                <p className="quiet">{t('keptUntil', { time: formatTime(download.expiresAt) })}</p>
              </Entry>
            </li>
          ),
      )}
    </ul>
  );
}

function DamagedFiles(): ReactNode {
  return (
    <PagedList list={useApiList(DAMAGED, {}, ({ damagedFiles }) => damagedFiles)} empty={t('noDamage')}>
      {(files) => (
        <>
          <Notice tone="warning">{t('repairHelp')}</Notice>
          <ul className="entries">
            {files.map(({ item, lastCheck, ...file }) => (
              <li key={file.id}>
                <RecordLink record={file} />
                {lastCheck && <span className="badge failure">{fileConditions[lastCheck.condition]}</span>}
                <p className="quiet">
                  {item && <RecordLink record={item} />}{' '}
                  {lastCheck?.lastIntactAt && t('lastIntact', { time: formatTime(lastCheck.lastIntactAt) })}
                </p>
              </li>
            ))}
          </ul>
        </>
      )}
    </PagedList>
  );
}

export default function Upkeep(): ReactNode {
  return (
    <Page title={t('title')}>
      <Loaded query={useApiQuery(STATE, {})}>
        {({ catalogue: { lastBackupAt }, fixity: { fileCount, uncheckedCount, lastCheckedAt } }) => (
          <div className="halves">
            <div className="stack">
              <Section title={t('backups')}>
                <Notice tone={lastBackupAt ? 'information' : 'warning'}>
                  {lastBackupAt ? t('lastBackup', { time: formatTime(lastBackupAt) }) : t('noBackup')}
                </Notice>
                <p>{t('backupHelp')}</p>
                <StartButton mutation={BACK_UP} label={t('makeBackup')} />
                <Downloads />
              </Section>
              <Section title={t('indexes')}>
                <p>{t('reindexHelp')}</p>
                <StartButton mutation={REINDEX} label={t('reindex')} />
              </Section>
            </div>
            <div className="stack">
              <Section title={t('checks')}>
                <Notice>
                  {lastCheckedAt ? t('lastCheck', { time: formatTime(lastCheckedAt) }) : t('noCheck')}{' '}
                  {lastCheckedAt &&
                    uncheckedCount > 0 &&
                    t('unchecked', { unchecked: uncheckedCount, count: fileCount })}
                </Notice>
                <p>{t('checkHelp')}</p>
                <StartButton mutation={VERIFY} label={t('verify')} />
                <DamagedFiles />
              </Section>
              <Derivatives />
            </div>
          </div>
        )}
      </Loaded>
    </Page>
  );
}
