import type { BulkEdit } from '../../exchange/bulk-edit/changes';
import { type BulkEditOptions, runBulkEdit } from '../../exchange/bulk-edit/run';
import { runTermRenaming, type TermRenaming } from '../../exchange/bulk-edit/term-renaming';
import type { RunningJob } from '../running-job';

export async function runBulkEditJob(job: RunningJob, edit: BulkEdit | TermRenaming): Promise<void> {
  const options: BulkEditOptions = {
    onProgress: (done, total) => job.showProgress(done, total, 'Editing'),
    beforeCommit: job.finishInWrite,
  };
  await ('newPath' in edit
    ? runTermRenaming(job.database, job.viewer, edit, options)
    : runBulkEdit(job.database, job.viewer, edit, options));
}
