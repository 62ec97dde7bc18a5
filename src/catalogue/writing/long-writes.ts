// Imports, bulk edits and their undoing: the writes that may run for minutes. One runs at a time, and edits give way to it.
import { KEEP_WATCH } from '../../database/connection-url';
import type { Queryable } from '../../database/database';
import { holdLock, Lock } from '../../database/locks';
import { sql } from '../../database/sql';

// What a transaction writes is invisible until it commits, but its `application_name` is not. That holds 63 ASCII bytes.
const PREFIX = 'pressmark: ';
const MAX_DESCRIPTION_BYTES = 63 - PREFIX.length;

const encoded = (text: string): string => text.replace(/[^ -~]+|%/g, encodeURIComponent);

function truncated(description: string): string {
  if (encoded(description).length <= MAX_DESCRIPTION_BYTES) return encoded(description);
  let start = '';
  for (const character of description) {
    if ((start + encoded(character)).length > MAX_DESCRIPTION_BYTES - 3) break;
    start += encoded(character);
  }
  return `${start}...`;
}

/** Waits for any other long write to end. `description` names this one to editors, as in `import of library.bib`. */
export async function beginLongWrite(db: Queryable, description: string): Promise<void> {
  await db.rows(KEEP_WATCH);
  await holdLock(db, Lock.imports);
  await db.rows(
    sql`SELECT set_config('application_name', ${PREFIX + truncated(description.toWellFormed())}, true)`,
  );
}

export interface LongWrite {
  description: string;
  startedAt: Date | null;
}

export async function runningLongWrite(db: Queryable): Promise<LongWrite | undefined> {
  const [running] = await db.rows<LongWrite>(sql`
    SELECT application_name AS description, xact_start AS "startedAt" FROM pg_stat_activity
    WHERE datname = current_database() AND starts_with(application_name, ${PREFIX})`);
  return running && { ...running, description: decodeURIComponent(running.description.slice(PREFIX.length)) };
}
