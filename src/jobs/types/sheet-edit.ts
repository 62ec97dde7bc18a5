import { applySheetEdits, type SheetEditOptions } from '../../exchange/sheet-edits';
import type { RunningJob } from '../running-job';
import { runOnUploads } from './import';

export function runSheetEditJob(
  job: RunningJob,
  input: Pick<SheetEditOptions, 'dryRun' | 'encoding'>,
): Promise<void> {
  return runOnUploads(job, input, applySheetEdits);
}
