import { mutate, request } from '../api/client';
import { refreshQueries } from '../api/cache';
import { graphql, type ResultOf } from '../schema/graphql';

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

/** Resolves when a job has ended, however it ended, and then reads what is on the screen again. */
export async function untilEnded(id: string): Promise<ResultOf<typeof READ_JOB>['job']> {
  for (;;) {
    const { job } = await request(READ_JOB, { id });
    if (!job || hasEnded(job)) {
      refreshQueries();
      return job;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** Starts to undo a changeset, and resolves to the id of the job that does it. */
export const startUndoing = async (changesetId: string): Promise<string> =>
  (await mutate(UNDO, { changesetId })).job?.id ?? '';
