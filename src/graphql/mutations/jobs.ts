// The mutations that start and cancel jobs. Those of imports are in import-jobs.ts.
import { ID, InputType } from 'type-graphql';
import { JobType } from '../../entities/jobs/job';
import { requireManifestations } from '../../exchange/enrich/books';
import { cancelJob } from '../../jobs/queue';
import { invalid } from '../../values/errors';
import { isId } from '../../values/ids';
import { UserRole } from '../../values/user-roles';
import { Count, InputField, maxListSize } from '../inputs/fields';
import { IdArguments, withInput } from './arguments';
import { JOB_PAYLOAD, jobMutation, jobPayload } from './define-job-mutation';
import { mutation } from './define-mutation';

@InputType({ description: 'Which books to look up in Google Books.' })
class EnrichStartInput {
  @InputField(
    () => [ID],
    { description: 'The manifestations. By default, every public book with an empty field.' },
    undefined,
    maxListSize(),
  )
  ids?: string[] | null;

  @Count({ description: 'The most books to look up.' }) limit?: number | null;

  @InputField(() => ID, { description: "Goes on from an earlier job's `report.resumeAfter`." })
  after?: string | null;

  @InputField(() => Boolean, { description: 'Looks the books up and reports, but writes nothing.' })
  dryRun?: boolean | null;
}

const enrichStart = jobMutation(
  {
    name: 'enrichStart',
    description:
      'Starts a job that fills empty page counts, maturity ratings and ISBNs, as `pressmark enrich` does.',
    jobType: JobType.ENRICH,
    args: withInput(EnrichStartInput),
  },
  async ({ input: { ids, limit, after, dryRun } }, { database }) => {
    if (after && !isId(after)) throw invalid('after', "Give the `resumeAfter` of an earlier job's report.");
    await requireManifestations(database, ids ?? []);
    return {
      label: 'Look-up in Google Books',
      input: {
        ids: ids ?? [],
        limit: limit ?? undefined,
        after: after || undefined,
        dryRun: dryRun ?? false,
      },
    };
  },
);

const startWithoutInput = (
  name: string,
  jobType: JobType.BACKUP | JobType.VERIFY | JobType.REINDEX,
  label: string,
  description: string,
) => jobMutation({ name, description, jobType }, () => ({ label, input: undefined }));

export const jobMutations = [
  enrichStart,
  startWithoutInput(
    'backupStart',
    JobType.BACKUP,
    'Backup',
    'Starts a job that makes a backup to download, as `pressmark backup` does.',
  ),
  startWithoutInput(
    'verifyStart',
    JobType.VERIFY,
    'Check of files and rules',
    "Starts a job that checks every file and the catalogue's rules, as `pressmark verify` does.",
  ),
  startWithoutInput(
    'reindexStart',
    JobType.REINDEX,
    'Rebuild of the indexes',
    'Starts a job that rebuilds all derived data, as `pressmark reindex` does.',
  ),
  mutation(
    {
      name: 'jobCancel',
      description:
        "Stops a job of one's own or, for an editor, any that they could have started. An import, a bulk edit or an undoing then changes nothing.",
      role: UserRole.READER,
      args: IdArguments,
      payload: JOB_PAYLOAD,
    },
    async ({ id }, context) => {
      await cancelJob(context.database, context.viewer, id);
      return jobPayload(context, id);
    },
  ),
];
