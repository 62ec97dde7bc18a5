import type { Queryable } from './database';
import { raw, sql } from './sql';

// "PrMk" in ASCII. It keeps our locks apart from those of other programs.
const NAMESPACE = 0x50_72_4d_6b;

/** The arguments of each PostgreSQL advisory lock that Pressmark takes. */
export const Lock = {
  embeddedLeases: `${NAMESPACE}, 1`,
  migrations: `${NAMESPACE}, 2`,
  changeNumbering: `${NAMESPACE}, 3`,
  imports: `${NAMESPACE}, 4`,
  reparenting: `${NAMESPACE}, 5`,
  users: `${NAMESPACE}, 7`,
  /**
   * Keeps the bytes of purged files on disk during a backup. A backup holds it exclusively, and sweeps share
   * it.
   */
  releasedBytes: `${NAMESPACE}, 8`,
  restores: `${NAMESPACE}, 9`,
  /** Every edit shares it. An import holds it alone for its last moments. */
  edits: `${NAMESPACE}, 10`,
  /** Takes the hash of a name as its second argument. */
  agentName: `${NAMESPACE + 1}`,
  /** Takes a process's presence number as its second argument. See `Presence`. */
  presence: `${NAMESPACE + 2}`,
  /** Takes the hash of a job's id as its second argument. The process that runs the job holds it. */
  job: `${NAMESPACE + 3}`,
} as const;

/** Waits for a lock, and holds it until the transaction ends. */
export async function holdLock(db: Queryable, lock: (typeof Lock)[keyof typeof Lock]): Promise<void> {
  await db.rows(sql`SELECT pg_advisory_xact_lock(${raw(lock)})`);
}
