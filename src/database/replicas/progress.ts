// Lag is measured against where the primary's log stood at known moments. A replica's own figures would not do:
// one that is cut off has replayed all that it received, and one of an idle primary has replayed nothing lately.
import type { Sql } from '../database';

export interface Progress {
  /** Equal only for copies of one database. */
  identity: string;
  /** Bytes of write-ahead log. */
  position: string;
  isStandby: boolean;
}

/** Whatever the primary had committed `at` this time of our own clock lies before `position`. */
export interface Mark extends Progress {
  at: number;
}

export async function progressOf(server: Sql): Promise<Progress> {
  const [progress] = await server.rows<Progress>(
    `SELECT system_identifier || ' ' || current_database() AS identity, pg_is_in_recovery() AS "isStandby",
       (CASE WHEN pg_is_in_recovery() THEN pg_last_wal_replay_lsn() ELSE pg_current_wal_flush_lsn() END - '0/0')::text AS position
     FROM pg_control_system()`,
  );
  if (!progress) throw new Error('it does not tell its position');
  return progress;
}

/** The time of the latest mark that a replica has passed. Throws if it is no replica of that primary. */
export function currentAsOf(replica: Progress, marks: readonly Mark[]): number {
  if (marks.some(({ identity }) => identity !== replica.identity))
    throw new Error('it is no copy of the database that DATABASE_URL names');
  if (!replica.isStandby) throw new Error('it is not a standby');
  return marks.findLast(({ position }) => BigInt(position) <= BigInt(replica.position))?.at ?? -Infinity;
}
