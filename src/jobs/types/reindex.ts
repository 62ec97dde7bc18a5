import { rebuildAll } from '../../exchange/reindex/rebuild';
import type { RunningJob } from '../running-job';

export async function runReindexJob(job: RunningJob): Promise<void> {
  const problems: string[] = [];
  const result = await rebuildAll(job.database, {
    onProgress: (share, isWaiting) =>
      job.showShare(share, isWaiting ? 'Waiting for another writer' : 'Rebuilding'),
    onConflict: (message) => problems.push(message),
  });
  await job.finish({ records: result?.records ?? 0, problems }, { total: 100 });
}
