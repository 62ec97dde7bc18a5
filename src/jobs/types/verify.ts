import { verifyCatalogue } from '../../catalogue/verifying';
import type { RunningJob } from '../running-job';

export async function runVerifyJob(job: RunningJob): Promise<void> {
  await job.finish(
    await verifyCatalogue(job.database, (done, total) => job.showProgress(done, total, 'Checking files')),
  );
}
