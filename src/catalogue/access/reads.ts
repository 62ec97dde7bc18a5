import type { Database, Queryable } from '../../database/database';
import { cancelled } from '../../database/failures';
import { isStaff, type Viewer } from './viewer';

/** Reads from the primary, on the connections that are set apart for the staff or for the public. */
export function primaryReads(database: Database, viewer: Viewer, gone?: AbortSignal): Queryable {
  const connections = database.connections[isStaff(viewer) ? 'staffReads' : 'publicReads'];
  return { rows: (statement, values) => connections.use(() => database.rows(statement, values, gone)) };
}

/**
 * The connection that a request reads from. Anonymous viewers read a replica, if there is one. Signed-in users read
 * the primary, so that they see their own writes. `gone` aborts when nobody waits for the answer any more.
 */
export function readsFor(database: Database, viewer: Viewer, gone?: AbortSignal): Queryable {
  const primary = primaryReads(database, viewer, gone);
  const db = (viewer.role === null && database.replicas?.reads(primary, gone)) || primary;
  return {
    rows: (statement, values) => (gone?.aborted ? Promise.reject(cancelled()) : db.rows(statement, values)),
  };
}
