import type { BulkEdit } from '../../exchange/bulk-edit/changes';
import { runBulkEdit } from '../../exchange/bulk-edit/run';
import type { RunningJob } from '../running-job';

export async function runBulkEditJob(job: RunningJob, edit: BulkEdit): Promise<void> {
  await runBulkEdit(job.database, job.viewer, edit, {
    onProgress: (done, total) => job.showProgress(done, total, 'Editing'),
    beforeCommit: job.finishInWrite,
  });
}
