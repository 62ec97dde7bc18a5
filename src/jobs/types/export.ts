import { NOBODY } from '../../catalogue/access/viewer';
import { unexportedIds, unwritableIds } from '../../exchange/export/left-out';
import { selectedIds, type Selection } from '../../exchange/export/selection';
import { exportChunks } from '../../exchange/export/stream';
import { writers } from '../../formats';
import { PlainError } from '../../values/errors';
import type { RunningJob } from '../running-job';

export interface ExportJobInput {
  format: string;
  selection: Selection;
  includeHidden: boolean;
  /** That of the server which was asked, since a worker has none. */
  baseUrl: string;
}

export async function runExportJob(job: RunningJob, input: ExportJobInput): Promise<void> {
  const { format, selection, includeHidden, baseUrl } = input;
  const writer = writers.find(({ name }) => name === format);
  if (!writer) throw new PlainError(`This worker cannot write the format ${format}.`);
  const viewer = includeHidden ? job.viewer : NOBODY;
  const ids = await selectedIds(job.database, viewer, selection);
  const unexported = await unexportedIds(job.database, job.viewer, viewer, selection.ids ?? []);
  const unwritable = await unwritableIds(job.database, writer, ids);
  const exported = unwritable.reduce((rest, { count }) => rest - count, ids.length);
  const onProgress = (done: number): void => job.showProgress(done, ids.length, 'Exporting');
  const bytes = exportChunks(job.database, { viewer, baseUrl, writer, ids, onProgress });
  const mediaType = writer.pack ? writer.mediaType : `${writer.mediaType}; charset=utf-8`;
  await job.finishWithFile(
    { name: `pressmark-export.${writer.extension}`, mediaType, bytes },
    { selected: ids.length, exported, leftOut: [...unexported, ...unwritable] },
  );
}
