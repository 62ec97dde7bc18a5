// Gives committed changes their place in the log, one numberer at a time, so that none lands behind a reader.
import type { Database, Sql } from '../../database/database';
import { Lock } from '../../database/locks';
import { WriteConnection } from '../../database/write-connection';
import { idsOf } from '../../values/ids';
import { sees } from '../access/policy';
import { NOBODY, OPERATOR } from '../access/viewer';
import { showing, unitsAnywhereUnder } from './showing';

// Only the database's clock is ever read, since servers and commands may each have another.
const NOW = '(extract(epoch FROM statement_timestamp()) * 1000000)::bigint';
const THIS_SECOND = `${NOW} / 1000000 * 1000000`;

const lastPosition = (column: string): string =>
  `(SELECT greatest(${NOW}, (SELECT max(${column}) FROM change_log), (SELECT max(position) FROM change_horizon)))`;

const PUBLIC_FONDS = `(WITH RECURSIVE up AS (
    SELECT id, parent_id, level FROM archival_unit WHERE id = changed.record_id AND ${sees(NOBODY, 'changed.record_id')}
    UNION ALL SELECT u.id, u.parent_id, u.level FROM up JOIN archival_unit u ON u.id = up.parent_id
  ) SELECT id FROM up WHERE level = 'Fonds')`;

const NUMBER = `
  WITH committed AS (DELETE FROM pending_change WHERE changeset_id = ANY ($1::uuid[]) RETURNING *),
  noted AS (
    SELECT record_id, kind, is_evident, is_public FROM committed
    UNION ALL SELECT id, kind, false, false FROM record WHERE id = ANY ($2::uuid[])
    UNION ALL SELECT id, kind, true, true FROM record WHERE id = ANY ($3::uuid[])
  ),
  changed AS (
    SELECT record_id, kind, bool_or(is_evident) AND (bool_or(is_public)
      OR (SELECT public_position FROM change_log l WHERE l.record_id = noted.record_id) IS NOT NULL) AS is_announced
    FROM noted GROUP BY record_id, kind
  ),
  placed AS MATERIALIZED (
    SELECT *, CASE WHEN is_announced AND kind IN ('Fonds', 'Corpus', 'Collection', 'Item') THEN ${PUBLIC_FONDS} END AS fonds_id
    FROM changed
  )
  INSERT INTO change_log AS l (record_id, kind, position, public_position, fonds_id, fonds_ids)
  SELECT record_id, kind, ${lastPosition('position')} + row_number() OVER by_id,
    CASE WHEN is_announced THEN ${lastPosition('public_position')} + count(*) FILTER (WHERE is_announced) OVER by_id END,
    fonds_id, array_remove(ARRAY[fonds_id], NULL)
  FROM placed WINDOW by_id AS (ORDER BY record_id)
  ON CONFLICT (record_id) DO UPDATE SET position = excluded.position,
    public_position = coalesce(excluded.public_position, l.public_position),
    fonds_id = CASE WHEN excluded.public_position IS NULL THEN l.fonds_id ELSE excluded.fonds_id END,
    fonds_ids = CASE WHEN l.fonds_ids @> excluded.fonds_ids THEN l.fonds_ids ELSE l.fonds_ids || excluded.fonds_ids END`;

interface Cause {
  id: string;
  isEvident: boolean;
  isMoved: boolean;
}

/**
 * What shows a changed record is looked for now and not in its transaction, which could not see a book
 * that another writer was adding to the same author.
 */
async function numberPending(sql: Sql): Promise<void> {
  await sql.rows(`SELECT pg_advisory_xact_lock(${Lock.changeNumbering})`);
  const waiting = await sql.rows<{ id: string }>('SELECT DISTINCT changeset_id AS id FROM pending_change');
  if (waiting.length === 0) return;
  const changesets = idsOf(waiting);
  const causes = await sql.rows<Cause>(
    `SELECT record_id AS id, is_evident AND is_public AS "isEvident", is_moved AS "isMoved"
     FROM pending_change WHERE changeset_id = ANY ($1::uuid[]) AND NOT is_new`,
    [changesets],
  );
  const evident = causes.filter(({ isEvident }) => isEvident);
  const forEditors = await showing(sql, OPERATOR, idsOf(causes));
  const forPublic = await showing(sql, NOBODY, idsOf(evident));
  const moved = await unitsAnywhereUnder(sql, NOBODY, idsOf(evident.filter(({ isMoved }) => isMoved)));
  await sql.rows(NUMBER, [changesets, forEditors, [...forPublic, ...moved]]);
}

/** Every writer calls this after its commit. */
export function numberOwnChanges(database: Database): Promise<void> {
  return database.transaction((_, runner) => WriteConnection.during(runner, numberPending));
}

/** Every reader calls this first, in case a writer did not live to number its changes. */
export async function numberChanges(database: Database): Promise<void> {
  const waiting = await database.rows('SELECT FROM pending_change LIMIT 1');
  if (waiting.length > 0) await numberOwnChanges(database);
}

/**
 * The present second. Every change that is dated before it can be read, and no other will be: it is told under
 * the numberers' lock, so one that has taken its dates has committed them.
 */
export function settledTime(database: Database): Promise<Date> {
  return database.transaction(async (sql) => {
    await numberPending(sql);
    const [{ now }] = (await sql.rows(
      `WITH passed AS (DELETE FROM change_horizon WHERE position < ${THIS_SECOND}),
       reached AS (INSERT INTO change_horizon SELECT ${THIS_SECOND}
         WHERE NOT EXISTS (SELECT FROM change_horizon WHERE position >= ${THIS_SECOND}))
       SELECT date_trunc('second', statement_timestamp()) AS now`,
    )) as [{ now: Date }];
    return now;
  });
}
