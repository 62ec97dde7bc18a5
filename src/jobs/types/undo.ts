import { undoChangeset } from '../../exchange/undo';
import { describeSpared } from '../../exchange/undo/spared';
import type { RunningJob } from '../running-job';

const MOST_SPARED_LISTED = 1000;

export async function runUndoJob(job: RunningJob, { changesetId }: { changesetId: string }): Promise<void> {
  await undoChangeset(job.database, job.viewer, changesetId, {
    onProgress: (done, total) => job.showProgress(done, total, 'Undoing'),
    async beforeCommit(db, { spared, ...counts }, undoingId) {
      const listed = spared.slice(0, MOST_SPARED_LISTED);
      const records = await describeSpared(db, listed);
      const sparedRecords = listed.map(({ recordId, ...why }) => ({ ...records.get(recordId), ...why }));
      await job.finishInWrite(db, { ...counts, spared: spared.length, sparedRecords }, undoingId);
    },
  });
}
