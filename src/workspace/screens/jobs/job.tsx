import './job.css';
import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { mutate } from '../../api/client';
import { useApiQuery } from '../../api/queries';
import { serverPath } from '../../browser/addresses';
import { useGoTo, usePathParameter } from '../../browser/navigation';
import { authorship } from '../../changes/authorship';
import { changesetPath } from '../../changes/changeset';
import { ActionButton } from '../../components/button';
import { Loaded } from '../../components/loading';
import { Notice } from '../../components/notice';
import { Page } from '../../components/page';
import { EnrichButton } from '../../job/enrich';
import { hasEnded, jobPath, POLL_MS, READ_JOB, startJob, startUndoing } from '../../job/job';
import { JobBadges, JobProgress } from '../../job/job-list';
import { formatSize, formatTime } from '../../messages/format';
import { graphql, type ResultOf } from '../../schema/graphql';
import { useSession } from '../../session/session';
import { forgetUploads } from '../import/uploads';
import { t } from './messages';
import { Report } from './report';
import { Review } from './review';

const CANCEL = graphql(`
  mutation CancelJob($id: ID!) {
    jobCancel(id: $id) {
      __typename
    }
  }
`);

const COMMIT = graphql(`
  mutation CommitImport($id: ID!) {
    importCommit(id: $id) {
      job {
        id
      }
    }
  }
`);

type Job = NonNullable<ResultOf<typeof READ_JOB>['job']>;

function Commit({ job: { id, jobType, report } }: { job: Job }): ReactNode {
  const [goTo, { user }] = [useGoTo(), useSession()];
  const { created, updated } = report as { created: number; updated: number };
  const commit = async (): Promise<void> => {
    const started = await startJob(COMMIT, { id });
    forgetUploads(user.id);
    goTo(jobPath(started), { replace: true });
  };
  const actions = (
    <div className="actions">
      <ActionButton look={created + updated > 0 ? 'primary' : 'plain'} action={commit}>
        {t(jobType === 'IMPORT' ? 'commitImport' : 'commitSheet')}
      </ActionButton>
      <Link className="button" href="/import">
        {t('changeFiles')}
      </Link>
    </div>
  );
  return <Notice action={actions}>{t(created + updated > 0 ? 'nothingStored' : 'nothingToStore')}</Notice>;
}

function NextSteps({ job: { id, jobType, changeset, download, report } }: { job: Job }): ReactNode {
  const goTo = useGoTo();
  const { resumeAfter } = (report ?? {}) as { resumeAfter?: string | null };
  return (
    <div className="actions">
      {download && (
        <>
          <a className="button primary" href={serverPath(`/jobs/${id}/download`)} download>
            {t('download', { name: download.name, size: formatSize(download.size) })}
          </a>
          <span className="quiet">{t('keptUntil', { time: formatTime(download.expiresAt) })}</span>
        </>
      )}
      {changeset && (
        <Link className="button" href={changesetPath(changeset.id)}>
          {t('seeChanges')}
        </Link>
      )}
      {changeset && jobType === 'IMPORT' && (
        <Link className="button" href="/duplicates">
          {t('seeDuplicates')}
        </Link>
      )}
      {changeset && !changeset.undoneAt && jobType !== 'UNDO' && (
        <ActionButton action={async () => goTo(jobPath(await startUndoing(changeset.id)))}>
          {t('undo')}
        </ActionButton>
      )}
      {resumeAfter && <EnrichButton label={t('enrichRest')} after={resumeAfter} />}
    </div>
  );
}

function JobScreen({ job }: { job: Job }): ReactNode {
  const { id, jobType, status, error, report } = job;
  const hasReview = status === 'DONE' && job.isDryRun && jobType !== 'ENRICH';
  const below = (
    <>
      <JobBadges job={job} /> {authorship(job.createdAt, job.owner)}
    </>
  );
  return (
    <Page title={job.label} above={<Link href="/jobs">{t('title')}</Link>} below={below}>
      <div className="stack form-column">
        {error && <Notice tone="failure">{error}</Notice>}
        {status === 'CANCELLED' && <Notice>{t('wasStopped')}</Notice>}
        {!hasEnded(job) && (
          <>
            <JobProgress job={job} />
            <div className="actions">
              <ActionButton action={() => mutate(CANCEL, { id })}>{t('stop')}</ActionButton>
              <span className="quiet">{t('goesOn')}</span>
            </div>
          </>
        )}
        {hasReview ? <Commit job={job} /> : hasEnded(job) && <NextSteps job={job} />}
        {report !== null && <Report jobType={jobType} report={report as Record<string, unknown>} />}
        {hasReview && <Review id={id} />}
      </div>
    </Page>
  );
}

export default function JobRoute(): ReactNode {
  const query = useApiQuery(
    READ_JOB,
    { id: usePathParameter('id') },
    { poll: ({ job }) => job !== null && !hasEnded(job) && POLL_MS },
  );
  return (
    <Loaded query={query}>
      {({ job }) =>
        job ? (
          <JobScreen key={job.id} job={job} />
        ) : (
          <Page title={t('missing')} isNarrow>
            <Link href="/jobs">{t('title')}</Link>
          </Page>
        )
      }
    </Loaded>
  );
}
