// Keeps the stored duplicate candidates up to date, by following the change log. The log has a row for every record,
// so a rebuild only has to start from its beginning again.
//
// A refresh is a series of short transactions, each of which locks the row of `duplicate_progress` and moves it on. So a
// refresh that is killed loses one step, and several that run at once share the work. No step locks a record.
import type { Database, Queryable } from '../../database/database';
import { isLockTimeout } from '../../database/failures';
import { raw, sql } from '../../database/sql';
import type { DuplicateProgress } from '../../entities/records/duplicates';
import { present, unique } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { numberLeftoverChanges } from '../changes/numbering';
import { START_POSITION } from '../changes/positions';
import { compareNext, DUPLICATE_RULES_VERSION, queueStoredPairs, replaceKeys } from './comparing';

/** The changes, and the comparisons, of one step. */
const BATCH_SIZE = 1000;

/** What a request catches up with by itself. A new book is about four changes. */
const SMALL_BACKLOG = 2000;
const REQUEST_WAIT_MS = 2000;

export interface RefreshOptions {
  /** Stops the refresh after the current step. A later call continues it. */
  signal?: AbortSignal;
  batchSize?: number;
  /** How long a step waits for that of another refresh before it throws. By default, for ever. */
  lockTimeoutMs?: number;
}

/** Every statement of a step looks rows up by key, but the statistics of a table that is being filled suggest scans. */
const INDEXES_ONLY = ['seqscan', 'bitmapscan', 'hashjoin', 'mergejoin']
  .map((method) => `SET LOCAL enable_${method} = off`)
  .join('; ');

/** Takes the next changes, and replaces the keys of their records. Resolves to whether more are waiting. */
async function followChanges(db: Queryable, position: number, batchSize: number): Promise<boolean> {
  const limit = raw(String(batchSize));
  // The titles of its expressions count for a work, although the log does not list it when they change.
  const changes = await db.rows<{ id: string | null; position: number }>(sql`
    SELECT position, CASE kind WHEN 'Expression' THEN (SELECT work_id FROM expression WHERE id = record_id)
      ELSE record_id END AS id
    FROM change_log WHERE position > ${position} ORDER BY position LIMIT ${limit}`);
  const works = await db.rows<{ id: string }>(sql`
    DELETE FROM lost_expression WHERE id = ANY (ARRAY(SELECT id FROM lost_expression ORDER BY id LIMIT ${limit}))
    RETURNING work_id AS id`);
  await replaceKeys(db, unique([...changes.map(({ id }) => id).filter(present), ...idsOf(works)]));
  const last = changes.at(-1);
  if (last) await db.rows(sql`UPDATE duplicate_progress SET position = ${last.position}`);
  return changes.length === batchSize || works.length === batchSize;
}

/** Resolves to whether more is to do. Comparing starts once all keys are in place, or most of it would be done twice. */
async function step(
  db: Queryable,
  { batchSize = BATCH_SIZE, lockTimeoutMs = 0 }: RefreshOptions,
): Promise<boolean> {
  await db.rows(`SET LOCAL lock_timeout = ${lockTimeoutMs}; ${INDEXES_ONLY}`);
  const [{ version, position }] = (await db.rows(
    sql`SELECT version, position FROM duplicate_progress ORDER BY id FOR UPDATE`,
  )) as [DuplicateProgress];
  // A later release's pairs are left alone, or an old and a new server would keep undoing each other's work.
  if (version > DUPLICATE_RULES_VERSION) return false;
  if (version < DUPLICATE_RULES_VERSION) {
    await queueStoredPairs(db);
    await db.rows(
      sql`UPDATE duplicate_progress SET version = ${DUPLICATE_RULES_VERSION}, position = ${START_POSITION}`,
    );
    return true;
  }
  return (await followChanges(db, position, batchSize)) || (await compareNext(db, batchSize)) === batchSize;
}

/** How much a refresh has to do, counted up to `limit`. */
async function countBacklog(db: Queryable, limit: number): Promise<number> {
  const [row] = await db.rows<{ count: number }>(`
    SELECT (SELECT count(*) FROM (
      SELECT WHERE NOT is_current
      UNION ALL (SELECT FROM change_log WHERE position > CASE WHEN is_current THEN done.position ELSE ${START_POSITION} END
        ORDER BY position LIMIT ${limit})
      UNION ALL SELECT FROM pending_change UNION ALL SELECT FROM lost_expression UNION ALL SELECT FROM pending_comparison
      LIMIT ${limit}) backlog)
    FROM (SELECT position, version = ${DUPLICATE_RULES_VERSION} AS is_current FROM duplicate_progress
      WHERE version <= ${DUPLICATE_RULES_VERSION}) done`);
  return row?.count ?? 0;
}

/** Whether a refresh has anything to do. It is one quick statement, so it may be asked every few seconds. */
export const areDuplicateCandidatesOutdated = async (db: Queryable): Promise<boolean> =>
  (await countBacklog(db, 1)) > 0;

/**
 * Brings the candidates up to date with all that was committed before the call. Resolves to false if `signal` stopped
 * it first. Call it outside any transaction.
 */
export async function refreshDuplicateCandidates(
  database: Database,
  options: RefreshOptions = {},
): Promise<boolean> {
  const { staffReads } = database.connections;
  if (!(await areDuplicateCandidatesOutdated(database))) return true;
  await staffReads.use(() => numberLeftoverChanges(database));
  while (!options.signal?.aborted)
    if (!(await staffReads.use(() => database.transaction((db) => step(db, options))))) return true;
  return false;
}

/** For a request: catches up with a few changes, and leaves more to the job. Resolves to whether all is up to date. */
export async function refreshIfQuick(database: Database): Promise<boolean> {
  const backlog = await countBacklog(database, SMALL_BACKLOG + 1);
  if (backlog === 0 || backlog > SMALL_BACKLOG) return backlog === 0;
  const signal = AbortSignal.timeout(REQUEST_WAIT_MS);
  return refreshDuplicateCandidates(database, { signal, lockTimeoutMs: REQUEST_WAIT_MS }).catch(
    (error: unknown) => {
      if (!isLockTimeout(error)) throw error;
      return false;
    },
  );
}

/** Has the next refresh compare every record again. The stored pairs are listed until it replaces them. */
export async function outdateDuplicateCandidates(db: Queryable): Promise<void> {
  await db.rows(sql`UPDATE duplicate_progress SET version = 0 WHERE version <= ${DUPLICATE_RULES_VERSION}`);
}
