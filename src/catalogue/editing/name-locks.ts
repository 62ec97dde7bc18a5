import { Lock } from '../../database/locks';
import { raw, sql } from '../../database/sql';
import { together } from '../writing/together';

/** Names share so many locks, because PostgreSQL has room for only a few thousand and one write may bring more names. */
const LOCK_COUNT = 512;

/** Two cataloguers who enter the same new author or series at once get one record. */
export const lockNewNames = together(({ db }, keys: string[]) =>
  db.rows(sql`SELECT pg_advisory_xact_lock(${raw(Lock.agentName)}, lock) FROM (
    SELECT DISTINCT hashtext(key) & ${raw(String(LOCK_COUNT - 1))} AS lock FROM unnest(${keys}::text[]) key ORDER BY 1) locks`),
);
