import type { Client } from 'pg';
import { clientFor } from '../../database/connection-url';
import { SESSION } from '../../database/data-source';
import type { Database, Sql } from '../../database/database';
import { Lock } from '../../database/locks';
import { fixSettings, nameList } from './tables';

export interface Snapshot extends Sql {
  client: Client;
}

/**
 * The catalogue at one moment, while others go on writing. The bytes of its files stay where they are until the
 * end, even those of a file that is purged or moved meanwhile.
 */
export async function withSnapshot<T>(
  database: Database,
  work: (snapshot: Snapshot) => Promise<T>,
): Promise<T> {
  // A connection of its own, since one that is left in the middle of a COPY cannot be used again.
  const client = clientFor(database.url);
  let lost: unknown;
  client.on('error', (error) => (lost ??= error));
  const rows = async <Row>(text: string, values?: unknown[]): Promise<Row[]> => {
    const result = await client.query({ text, values, types: SESSION.types }).catch((error: unknown) => {
      throw lost ?? error;
    });
    return result.rows as Row[];
  };
  try {
    await client.connect();
    await fixSettings({ rows }, 'session');
    await rows(`SELECT pg_advisory_lock(${Lock.releasedBytes})`);
    await rows('START TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY');
    // A table that a migration rewrites would look empty to the snapshot.
    await rows(`LOCK TABLE ${nameList(database.tableNames)} IN ACCESS SHARE MODE`);
    const result = await work({ client, rows });
    // This fails if the connection, and so the lock, was lost on the way.
    await rows(`COMMIT; SELECT pg_advisory_unlock(${Lock.releasedBytes})`);
    return result;
  } finally {
    await client.end();
  }
}
