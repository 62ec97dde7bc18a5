import { GoogleBooks } from '../../exchange/enrich/google-books';
import { enrich, type EnrichOptions } from '../../exchange/enrich/run';
import type { RunningJob } from '../running-job';

const TIMEOUT_SECONDS = 20;

export async function runEnrichJob(
  job: RunningJob,
  input: Pick<EnrichOptions, 'ids' | 'after' | 'limit' | 'dryRun'>,
): Promise<void> {
  const report = await enrich(job.database, new GoogleBooks(TIMEOUT_SECONDS, () => undefined), {
    ...input,
    viewer: job.viewer,
    onProgress: (done, total) => job.showProgress(done, total, 'Looking up books'),
  });
  await job.finish(report, { error: report.error });
}
