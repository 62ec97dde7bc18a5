// Makes the derivatives that files lack. There is no list of work to lose: a file is due until its conversion is stored, so
// after a crash, an upgrade or a restore the next run finds it again.
import { cleanUpPendingBlobs } from '../../catalogue/files/blob-cleanup';
import { findUnconverted, type Original } from '../../catalogue/files/derivatives';
import type { Database } from '../../database/database';
import { sql } from '../../database/sql';
import { hasFfmpeg } from '../../media/ffmpeg';
import { installQueue } from '../queue';
import { convertFile } from './convert-file';

/** The name of the graphile-worker task, and of its queue. */
export const DERIVATIVES_TASK = 'makeDerivatives';

const FILES_IN_A_ROUND = 50;
/** A cover that arrives meanwhile then waits for one film, and not for fifty. */
const LONGEST_ROUND_MS = 20_000;

export const areDerivativesDue = async (database: Database): Promise<boolean> =>
  (await findUnconverted(database, hasFfmpeg(), 1)).length > 0;

/** `onConverted` gets each file, with why it is not done if it is not. */
export async function makeDerivatives(
  database: Database,
  onConverted: (file: Original, problem: string | null) => void = () => undefined,
): Promise<void> {
  for (;;) {
    const files = await findUnconverted(database, hasFfmpeg(), FILES_IN_A_ROUND);
    if (files.length === 0) return cleanUpPendingBlobs(database);
    const started = Date.now();
    for (const file of files) {
      onConverted(file, await convertFile(database, file));
      if (Date.now() - started > LONGEST_ROUND_MS) break;
    }
  }
}

/** Has a worker look now, and not at the next full minute. */
export async function requestDerivatives(database: Database): Promise<void> {
  await installQueue(database);
  await database.rows(sql`
    SELECT FROM graphile_worker.add_job(${DERIVATIVES_TASK}, queue_name => ${DERIVATIVES_TASK}, job_key => ${DERIVATIVES_TASK}, max_attempts => 1)`);
}
