import { type ImportOptions, runImport } from '../../exchange/import/run';
import type { RunningJob } from '../running-job';
import { expireUploadsSoon } from '../uploads';

export type ImportJobInput = Pick<
  ImportOptions,
  'source' | 'dryRun' | 'hidden' | 'format' | 'encoding' | 'publicFiles'
>;

export async function runImportJob(job: RunningJob, input: ImportJobInput): Promise<void> {
  const report = await runImport(
    job.database,
    { streams: job.uploads() },
    {
      ...input,
      viewer: job.viewer,
      onProgress: (share, stage, records) => job.showShare(share, stage, records ?? null),
      async beforeCommit(db, result, changesetId) {
        await expireUploadsSoon(db, job.row.uploadIds);
        await job.finishInWrite(db, result, changesetId);
      },
    },
  );
  if (input.dryRun) await job.finish(report);
}
