import { reviewInto } from '../../exchange/import/review/store';
import { type ImportOptions, runImport } from '../../exchange/import/run';
import type { RunningJob } from '../running-job';
import { expireUploadsSoon } from '../uploads';

type ImportJobInput = Pick<
  ImportOptions,
  'source' | 'dryRun' | 'hidden' | 'format' | 'encoding' | 'columns' | 'publicFiles'
>;

export async function runOnUploads(
  job: RunningJob,
  input: ImportJobInput,
  run: typeof runImport,
): Promise<void> {
  const report = await run(
    job.database,
    { streams: job.uploads() },
    {
      ...input,
      viewer: job.viewer,
      // A review makes an import take half as long again, and a real one holds its locks meanwhile.
      review: input.dryRun ? reviewInto(job.database, job.row.id) : undefined,
      onProgress: (_share, stage, count) => job.showProgress(count?.done ?? 0, count?.total ?? null, stage),
      async beforeCommit(db, result, changesetId) {
        await expireUploadsSoon(db, job.row.uploadIds);
        await job.finishInWrite(db, result, changesetId);
      },
    },
  );
  if (input.dryRun) await job.finish(report);
}

export const runImportJob = (job: RunningJob, input: ImportJobInput): Promise<void> =>
  runOnUploads(job, input, runImport);
