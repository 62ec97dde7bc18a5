import { mutate, request } from '../api/client';
import { refreshQueries } from '../api/cache';
import { graphql, type Operation, type ResultOf } from '../schema/graphql';
import { t } from './messages';

export const JOB = graphql(`
  fragment JobFields on Job {
    id
    jobType
    label
    status
    stage
    done
    total
    error
    isDryRun
    createdAt
    endedAt
    owner {
      name
    }
    changeset {
      id
      undoneAt
    }
    download {
      name
      size
      expiresAt
    }
  }
`);

export type Job = ResultOf<typeof JOB>;

export const READ_JOB = graphql(
  `
    query ReadJob($id: ID!) {
      job(id: $id) {
        ...JobFields
        report
      }
    }
  `,
  [JOB],
);

const UNDO = graphql(`
  mutation StartUndoing($changesetId: ID!) {
    undoStart(changesetId: $changesetId) {
      job {
        id
      }
    }
  }
`);

export const POLL_MS = 700;

export const jobPath = (id: string): string => `/jobs/${id}`;

export const hasEnded = ({ status }: Pick<Job, 'status'>): boolean =>
  status !== 'QUEUED' && status !== 'RUNNING';

/** Resolves to a job when it is done, and throws if it ends in another way. Then it reads what is on the screen again. */
export async function untilDone(id: string): Promise<NonNullable<ResultOf<typeof READ_JOB>['job']>> {
  for (;;) {
    const { job } = await request(READ_JOB, { id });
    if (!job || hasEnded(job)) {
      refreshQueries();
      if (job?.status !== 'DONE') throw new Error(job?.error ?? t('stopped'));
      return job;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** Runs a mutation that starts a job, and resolves to the id of the job. */
export const startJob = async <
  Result extends Record<keyof Result, { job: { id: string } | null }>,
  Variables,
>(
  mutation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
): Promise<string> => (await mutate(mutation, variables)).job?.id ?? '';

export const startUndoing = (changesetId: string): Promise<string> => startJob(UNDO, { changesetId });
