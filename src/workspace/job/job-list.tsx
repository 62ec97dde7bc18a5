import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { authorship } from '../changes/authorship';
import { dotted } from '../messages/format';
import { graphql } from '../schema/graphql';
import { hasEnded, type Job, JOB, jobPath, POLL_MS } from './job';
import { jobTypes, statuses, t } from './messages';

export const JOBS = graphql(
  `
    query ListJobs($filter: JobFilter, $first: Int!, $after: String) {
      jobs(filter: $filter, first: $first, after: $after) {
        nodes {
          ...JobFields
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [JOB],
);

export const whileAnyRuns = (jobs: Job[]): number | false => !jobs.every(hasEnded) && 2 * POLL_MS;

const TONES: Partial<Record<Job['status'], string>> = {
  DONE: 'success',
  FAILED: 'failure',
  RUNNING: 'warning',
};

export const JobBadges = ({ job }: { job: Job }): ReactNode => (
  <>
    <span className={`badge ${TONES[job.status] ?? ''}`}>{statuses[job.status]}</span>{' '}
    {job.isDryRun && <span className="badge">{t('trial')}</span>}
    {job.changeset?.undoneAt && <span className="badge">{t('undone')}</span>}
  </>
);

export function JobProgress({ job: { stage, status, done, total } }: { job: Job }): ReactNode {
  return (
    <label className="quiet">
      {dotted(stage ?? statuses[status], total ? t('progress', { done, total }) : null)}
      <progress max={total ?? undefined} value={total ? done : undefined} />
    </label>
  );
}

export const JobList = ({ jobs }: { jobs: Job[] }): ReactNode => (
  <ul className="entries">
    {jobs.map((job) => (
      <li key={job.id}>
        <Link href={jobPath(job.id)}>
          <bdi lang="en">{job.label}</bdi>
        </Link>
        <JobBadges job={job} />
        <p className="quiet">{dotted(jobTypes[job.jobType], authorship(job.createdAt, job.owner))}</p>
        {!hasEnded(job) && <JobProgress job={job} />}
      </li>
    ))}
  </ul>
);
