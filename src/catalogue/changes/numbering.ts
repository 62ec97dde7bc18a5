// The second half of the change log (pending-changes.ts is the first): moves committed changes from `pending_change`
// to `change_log`, and gives each a position. One transaction does this at a time, so positions are committed in
// ascending order and none appears behind a reader's cursor.
//
// The log has one row for each record, with one position for editors and one for the public. For example, a public
// work has an author, an expression, and two manifestations: P is public and H is hidden. These records get new
// positions:
//
//     edit                             for editors                      for the public
//     rename the author                author, work, expression, P, H   author, work, expression, P
//     add a private note to the work   work, expression, P, H           none
//     retitle H                        H                                none
//     hide P                           P                                P, which is then listed as deleted
import type { Database, Queryable } from '../../database/database';
import { holdLock, Lock } from '../../database/locks';
import { joinSql, raw, sql, type SqlFragment } from '../../database/sql';
import { WriteConnection } from '../../database/write-connection';
import { ARCHIVAL_KINDS } from '../../entities/records/record-values';
import { idsOf, newId } from '../../values/ids';
import { sees } from '../access/policy';
import { NOBODY, OPERATOR } from '../access/viewer';
import { findDescendantUnits, findIncludingRecords } from './affected-records';

const DEFAULT_BATCH_SIZE = 10_000;

// Only the database's clock is read, since the clocks of servers and commands may differ.
const NOW = sql`(extract(epoch FROM statement_timestamp()) * 1000000)::bigint`;
const THIS_SECOND = sql`${NOW} / 1000000 * 1000000`;

/** New positions follow this one: the present time, unless the clock has been put back. */
export const lastPosition = (column: string): SqlFragment =>
  sql`(SELECT greatest(${NOW}, (SELECT max(${raw(column)}) FROM change_log), (SELECT max(position) FROM change_horizon)))`;

const IS_ARCHIVAL = sql`kind IN (${joinSql(ARCHIVAL_KINDS.map((kind) => raw(`'${kind}'`)))})`;

/** The fonds that the unit `changed.record_id` is in, or null if the unit is hidden. */
const PUBLIC_FONDS = sql`(WITH RECURSIVE up AS (
    SELECT id, parent_id, level FROM archival_unit WHERE id = changed.record_id AND ${raw(sees(NOBODY, 'changed.record_id'))}
    UNION ALL SELECT u.id, u.parent_id, u.level FROM up JOIN archival_unit u ON u.id = up.parent_id
  ) SELECT id FROM up WHERE level = 'Fonds')`;

/** The records that changed only because they include a changed record. */
interface AffectedIds {
  forEditors: string[];
  forPublic: string[];
}

const selectAffected = ({ forEditors, forPublic }: AffectedIds): SqlFragment => sql`
  SELECT id, kind, false AS is_public_change, false AS is_public FROM record WHERE id = ANY (${forEditors}::uuid[])
  UNION ALL SELECT id, kind, true, true FROM record WHERE id = ANY (${forPublic}::uuid[])`;

/** A record gets a public position for a public change, provided that it is public or was so before. */
const moveToLog = (changesetIds: string[], affected: AffectedIds): SqlFragment => sql`
  WITH committed AS (DELETE FROM pending_change WHERE changeset_id = ANY (${changesetIds}::uuid[]) RETURNING *),
  pending AS (
    SELECT record_id, kind, is_evident AS is_public_change, is_public FROM committed UNION ALL ${selectAffected(affected)}
  ),
  changed AS (
    SELECT record_id, kind, bool_or(is_public_change) AND (bool_or(is_public)
      OR (SELECT public_position FROM change_log l WHERE l.record_id = pending.record_id) IS NOT NULL) AS is_announced
    FROM pending GROUP BY record_id, kind
  ),
  with_fonds AS MATERIALIZED (
    SELECT *, CASE WHEN is_announced AND ${IS_ARCHIVAL} THEN ${PUBLIC_FONDS} END AS fonds_id FROM changed
  )
  INSERT INTO change_log AS l (record_id, kind, position, public_position, fonds_id, fonds_ids)
  SELECT record_id, kind, ${lastPosition('position')} + row_number() OVER by_id,
    CASE WHEN is_announced THEN ${lastPosition('public_position')} + count(*) FILTER (WHERE is_announced) OVER by_id END,
    fonds_id, array_remove(ARRAY[fonds_id], NULL)
  FROM with_fonds WINDOW by_id AS (ORDER BY record_id)
  ON CONFLICT (record_id) DO UPDATE SET position = excluded.position,
    public_position = coalesce(excluded.public_position, l.public_position),
    fonds_id = CASE WHEN excluded.public_position IS NULL THEN l.fonds_id ELSE excluded.fonds_id END,
    fonds_ids = CASE WHEN l.fonds_ids @> excluded.fonds_ids THEN l.fonds_ids ELSE l.fonds_ids || excluded.fonds_ids END`;

interface PendingEdit {
  changesetId: string;
  id: string;
  isPublicChange: boolean;
  isMoved: boolean;
}

/** A page of the pending changes to records that are not new. Whatever includes a new record was changed along with it. */
function loadEdits(
  db: Queryable,
  changesetIds: string[],
  limit: number,
  after?: PendingEdit,
): Promise<PendingEdit[]> {
  return db.rows(sql`
    SELECT changeset_id AS "changesetId", record_id AS id, is_evident AND is_public AS "isPublicChange", is_moved AS "isMoved"
    FROM pending_change WHERE changeset_id = ANY (${changesetIds}::uuid[]) AND NOT is_new
      ${after ? sql`AND (changeset_id, record_id) > (${after.changesetId}, ${after.id})` : sql``}
    ORDER BY changeset_id, record_id LIMIT ${raw(String(limit))}`);
}

/**
 * These are looked for after the commit, because the write itself could not see everything: while it renamed an author,
 * another writer may have been adding a manifestation by that author.
 */
async function findAffected(db: Queryable, edits: PendingEdit[]): Promise<AffectedIds> {
  const publicEdits = edits.filter(({ isPublicChange }) => isPublicChange);
  const movedIds = idsOf(publicEdits.filter(({ isMoved }) => isMoved));
  return {
    forEditors: await findIncludingRecords(db, OPERATOR, idsOf(edits)),
    forPublic: [
      ...(await findIncludingRecords(db, NOBODY, idsOf(publicEdits))),
      ...(await findDescendantUnits(db, NOBODY, movedIds)),
    ],
  };
}

/** Keeps affected records in `pending_change`, and so out of memory, until all batches are numbered together. */
async function setAside(db: Queryable, changesetId: string, affected: AffectedIds): Promise<void> {
  await db.rows(sql`
    INSERT INTO pending_change AS p (changeset_id, record_id, kind, is_evident, is_public, is_new, is_moved)
    SELECT ${changesetId}, id, kind, bool_or(is_public_change), bool_or(is_public), false, false
    FROM (${selectAffected(affected)}) affected GROUP BY id, kind
    ON CONFLICT (changeset_id, record_id) DO UPDATE SET is_evident = true, is_public = true
      WHERE excluded.is_evident AND NOT p.is_evident`);
}

/** Numbers the changes of one changeset, or else all that are committed. */
async function numberPending(db: Queryable, batchSize = DEFAULT_BATCH_SIZE, onlyId?: string): Promise<void> {
  await holdLock(db, Lock.changeNumbering);
  const changesetIds = onlyId
    ? [onlyId]
    : idsOf(await db.rows<{ id: string }>(sql`SELECT DISTINCT changeset_id AS id FROM pending_change`));
  if (changesetIds.length === 0) return;
  const setAsideId = newId();
  let edits = await loadEdits(db, changesetIds, batchSize);
  while (edits.length === batchSize) {
    await setAside(db, setAsideId, await findAffected(db, edits));
    edits = await loadEdits(db, changesetIds, batchSize, edits.at(-1));
  }
  await db.rows(moveToLog([...changesetIds, setAsideId], await findAffected(db, edits)));
}

/** Numbers all committed changes. An import calls this after its commit. */
export function numberChanges(database: Database, batchSize?: number): Promise<void> {
  return database.transaction((_, runner) =>
    WriteConnection.during(runner, (db) => numberPending(db, batchSize)),
  );
}

/** An edit calls this after its commit. It rejects rather than wait while the changes of a large import are numbered. */
export function numberChangesOfEdit(
  database: Database,
  changesetId: string,
  batchSize: number,
): Promise<void> {
  return database.connections.edits.use(() =>
    database.transaction((_, runner) =>
      WriteConnection.during(runner, async (db) => {
        await db.rows(sql`SET LOCAL lock_timeout = '100ms'`);
        await numberPending(db, batchSize, changesetId);
      }),
    ),
  );
}

/** A reader of the log calls this first, in case a writer died after its commit, or could not wait for its turn to number. */
export async function numberLeftoverChanges(database: Database): Promise<void> {
  const pending = await database.rows(sql`SELECT FROM pending_change LIMIT 1`);
  if (pending.length > 0) await numberChanges(database);
}

/**
 * The present second, for a harvester to resume from. Every change that is dated before it can be read already, and no
 * later change will be dated before it: the time is taken under the numbering lock, and stored in `change_horizon` in
 * case the clock is put back.
 */
export function settledTime(database: Database): Promise<Date> {
  return database.transaction(async (db) => {
    await numberPending(db);
    const [{ now }] = (await db.rows(sql`
      WITH passed AS (DELETE FROM change_horizon WHERE position < ${THIS_SECOND}),
      reached AS (INSERT INTO change_horizon SELECT ${THIS_SECOND}
        WHERE NOT EXISTS (SELECT FROM change_horizon WHERE position >= ${THIS_SECOND}))
      SELECT date_trunc('second', statement_timestamp()) AS now`)) as [{ now: Date }];
    return now;
  });
}
