import { createClient, KEEP_WATCH } from '../database/connection-url';
import type { Database } from '../database/database';
import { compile, sql } from '../database/sql';
import { lockOfJob } from './attempts';

/**
 * Runs `work` while this process holds the job's lock, so that no job runs twice at once. If the lock is lost with its
 * connection, `onLost` must end the process.
 */
export async function withJobLock<T>(
  database: Database,
  jobId: string,
  onLost: () => void,
  work: () => Promise<T>,
): Promise<T> {
  const client = createClient(database.url);
  try {
    await client.connect();
    await client.query(`${KEEP_WATCH}; SET statement_timeout = 0`);
    await client.query(...compile(sql`SELECT pg_advisory_lock(${lockOfJob(jobId)})`));
    client.once('end', onLost);
    return await work();
  } finally {
    await client.off('end', onLost).end();
  }
}
