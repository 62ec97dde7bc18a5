import type { Database, Sql } from '../../database/database';
import type { Viewer } from './viewer';

/** Where one request reads. Anyone who is signed in reads the primary, and so sees their own writes. */
export function readsFor(database: Database, { role }: Viewer): Sql {
  return (role === null && database.replicas?.reads()) || database;
}
