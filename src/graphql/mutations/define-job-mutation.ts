import type { Entity } from '../../database/tables';
import { Job, JOB_ROLES, type JobType } from '../../entities/jobs/job';
import { type JobRequest, startJob } from '../../jobs/queue';
import type { Context } from '../context';
import { mutation } from './define-mutation';
import { payloadOf, type UserWarning } from './payloads';

export const JOB_PAYLOAD = payloadOf(Job).type;

export async function jobPayload(context: Context, id: string): Promise<object> {
  context.refreshReads();
  return { job: await context.loaders.byId(Job, id) };
}

type Prepared<Type extends JobType> = Omit<JobRequest<Type>, 'jobType'> & { warnings?: UserWarning[] };

/** Declares a mutation that queues a job. `prepare` refuses what it can see is wrong, so that the caller hears of it at once. */
export function jobMutation<Arguments extends object, Type extends JobType>(
  { jobType, ...signature }: { name: string; description: string; jobType: Type; args?: Entity<Arguments> },
  prepare: (args: Arguments, context: Context) => Prepared<Type> | Promise<Prepared<Type>>,
): Entity {
  return mutation({ ...signature, role: JOB_ROLES[jobType], payload: JOB_PAYLOAD }, async (args, context) => {
    const { warnings = [], ...request } = await prepare(args, context);
    const id = await startJob(context.database, context.viewer, { jobType, ...request });
    return { ...(await jobPayload(context, id)), warnings };
  });
}
