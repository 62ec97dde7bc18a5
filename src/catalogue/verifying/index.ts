import type { Database } from '../../database/database';
import { cleanUpPendingBlobs } from '../files/blob-cleanup';
import { type FileFault, verifyFiles } from './files';
import { verifyRules } from './rules';

/** What `pressmark verify --json` prints. */
export interface VerifyReport {
  checked: number;
  files: FileFault[];
  superseded: FileFault[];
  records: Awaited<ReturnType<typeof verifyRules>>;
}

/** Checks every file against its checksum, and the catalogue's own rules. `onProgress` counts files. */
export async function verifyCatalogue(
  database: Database,
  onProgress: (done: number, total: number) => void,
): Promise<VerifyReport> {
  await cleanUpPendingBlobs(database);
  const { checked, faults, superseded } = await verifyFiles(database, onProgress);
  return { checked, files: faults, superseded, records: await verifyRules(database) };
}
