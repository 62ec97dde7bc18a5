import { createReadStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { StoreType } from '../../entities/files/store';
import { backUp } from '../../exchange/backup/back-up';
import { countFiles } from '../../exchange/backup/layout';
import type { RunningJob } from '../running-job';

/** The rest of the progress bar is for copying the backup into the store. */
const WRITING_SHARE = 0.8;

/** A backup is first written to a local file, because the size of a tar entry is filled in after its bytes. */
export async function runBackupJob(job: RunningJob): Promise<void> {
  const folder = await mkdtemp(path.join(tmpdir(), 'pressmark-backup-'));
  try {
    const problems: string[] = [];
    const { file, contents } = await backUp(job.database, folder, {
      onProgress: (share, stage) => job.showShare(share * WRITING_SHARE, stage),
      onFileProblem: (message) => problems.push(message),
    });
    job.showShare(WRITING_SHARE, 'Storing the backup');
    async function* bytes(): AsyncGenerator<Buffer> {
      yield* createReadStream(file);
    }
    await job.finishWithFile(
      { name: path.basename(file), mediaType: 'application/x-tar', bytes: bytes() },
      {
        records: contents.records,
        files: countFiles(contents, StoreType.MANAGED) - problems.length,
        indexedFiles: countFiles(contents, StoreType.INDEXED),
        problems,
      },
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
