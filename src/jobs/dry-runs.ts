// A staged import is two jobs: a dry run, whose review the editor reads, and then the same import for real.
import type { Viewer } from '../catalogue/access/viewer';
import type { Database } from '../database/database';
import { sql } from '../database/sql';
import { type Job, JobStatus, JobType } from '../entities/jobs/job';
import { Refusal, RefusalCode } from '../values/errors';
import { isId } from '../values/ids';
import { startJob } from './queue';
import type { JobInput } from './types';
import { findUploads, type Upload } from './uploads';

type ImportType = JobType.IMPORT | JobType.SHEET_EDIT;

export function importLabel(jobType: ImportType, [first, ...others]: Upload[], isDryRun: boolean): string {
  const files = `${first?.name ?? ''}${others.length > 0 ? ` and ${others.length} more` : ''}`;
  return `${jobType === JobType.IMPORT ? 'Import of' : 'Corrections from'} ${files}${isDryRun ? ' (dry run)' : ''}`;
}

/** Queues the import that a dry run tried, and resolves to the id of its job. */
export async function commitDryRun(database: Database, viewer: Viewer, id: string): Promise<string> {
  const [job] = isId(id)
    ? await database.rows<
        Pick<Job, 'status' | 'uploadIds'> & { jobType: ImportType; input: JobInput<ImportType> }
      >(sql`
        SELECT status, job_type AS "jobType", input, upload_ids AS "uploadIds" FROM job WHERE id = ${id} AND upload_ids <> '{}'`)
    : [];
  if (!job?.input.dryRun)
    throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No dry run of an import has this id.');
  if (job.status !== JobStatus.DONE)
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['id'],
      `This dry run is ${job.status.toLowerCase()}. Only one that is done can be committed.`,
    );
  const { jobType, input, uploadIds } = job;
  const label = importLabel(jobType, await findUploads(database, uploadIds), false);
  return startJob(database, viewer, { jobType, label, input: { ...input, dryRun: false }, uploadIds });
}
