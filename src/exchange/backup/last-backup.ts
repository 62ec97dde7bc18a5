import type { Database, Queryable } from '../../database/database';
import { sql } from '../../database/sql';

/** A database that is full or read-only cannot note it, and is just the one whose backup must not fail. */
export async function noteBackup(database: Database, madeAt: Date): Promise<void> {
  await database
    .rows(
      sql`INSERT INTO last_backup VALUES (1, ${madeAt}) ON CONFLICT (id) DO UPDATE SET made_at = excluded.made_at`,
    )
    .catch(() => undefined);
}

export async function lastBackupTime(db: Queryable): Promise<Date | null> {
  const [last] = await db.rows<{ madeAt: Date }>('SELECT made_at AS "madeAt" FROM last_backup');
  return last?.madeAt ?? null;
}
