// Sets of OAI-PMH that are defined by a saved search. A write knows nothing of them. Instead, before a harvester is answered,
// each search is run again if anything has changed. A record that has joined or left a set gets a new position in the
// public change log, as if it had been edited, and so is not behind any harvester.
import { type Database, Parameters, type Queryable } from '../database/database';
import { holdLock, Lock } from '../database/locks';
import { compile, sql } from '../database/sql';
import { HARVESTED } from '../entities/history/change-log';
import type { HarvestSet } from '../entities/history/harvest-set';
import { invalid, Refusal, RefusalCode } from '../values/errors';
import { isId, newId } from '../values/ids';
import { quoted } from '../values/text';
import { sees } from './access/policy';
import { NOBODY } from './access/viewer';
import { lastPosition } from './changes/numbering';
import type { SearchRequest } from './search/request';
import { Search } from './search/search';

export const BUILT_IN_SETS = { library: 'library', archive: 'archive' };

const LOG_END = sql`(SELECT coalesce(max(position), 0) FROM change_log)`;

/** Without a search, the set is emptied. A record that is not public has been reported as deleted, and leaves silently. */
async function setMembers(db: Queryable, spec: string, search?: SearchRequest): Promise<void> {
  const parameters = new Parameters();
  const name = parameters.add(spec, 'text');
  const matching = search
    ? (await Search.withoutTypos(db, NOBODY, search)).matching(parameters)
    : 'FROM search_document d WHERE false';
  await db.rows(
    `WITH matched AS MATERIALIZED (SELECT d.record_id, true AS is_member ${matching}),
     changed AS (
       SELECT record_id, is_member IS TRUE AS is_member, ${sees(NOBODY, 'record_id')} AS is_public, row_number() OVER (ORDER BY record_id) AS place
       FROM change_log LEFT JOIN matched USING (record_id)
       WHERE (${HARVESTED}) AND public_position IS NOT NULL AND (is_member IS TRUE) <> (${name} = ANY (set_specs))
     )
     UPDATE change_log l SET
       set_specs = CASE WHEN is_member THEN set_specs || ${name} ELSE array_remove(set_specs, ${name}) END,
       all_set_specs = array_remove(all_set_specs, ${name}) || ${name},
       public_position = CASE WHEN is_public THEN ${compile(lastPosition('public_position'))[0]} + place ELSE public_position END
     FROM changed WHERE l.record_id = changed.record_id`,
    parameters.values,
  );
}

const outdatedSets = (db: Queryable): Promise<Pick<HarvestSet, 'id' | 'spec' | 'search'>[]> =>
  db.rows(
    sql`SELECT id, spec, search FROM harvest_set WHERE refreshed_position IS DISTINCT FROM ${LOG_END} ORDER BY spec`,
  );

/** Whoever gives out positions must hold the numbering lock. */
const withLogLocked = <T>(database: Database, work: (db: Queryable) => Promise<T>): Promise<T> =>
  database.transaction(async (db) => {
    await holdLock(db, Lock.changeNumbering);
    return work(db);
  });

export async function refreshHarvestSets(database: Database): Promise<void> {
  if ((await outdatedSets(database)).length === 0) return;
  await withLogLocked(database, async (db) => {
    for (const { id, spec, search } of await outdatedSets(db)) {
      await setMembers(db, spec, search as SearchRequest);
      await db.rows(sql`UPDATE harvest_set SET refreshed_position = ${LOG_END} WHERE id = ${id}`);
    }
  });
}

export const listHarvestSets = (db: Queryable): Promise<Pick<HarvestSet, 'spec' | 'name'>[]> =>
  db.rows(sql`SELECT spec, name FROM harvest_set ORDER BY spec`);

/** Adds a set, or replaces the one with this spec. It is run at once, so that a search which fails is never saved. */
export function saveHarvestSet(
  database: Database,
  { spec, name, search }: Pick<HarvestSet, 'spec' | 'name'> & { search: SearchRequest },
): Promise<string> {
  if (Object.values(BUILT_IN_SETS).includes(spec))
    throw invalid('spec', `The set ${quoted(spec)} is built in.`);
  return withLogLocked(database, async (db) => {
    await setMembers(db, spec, search);
    const [{ id }] = (await db.rows(sql`
      INSERT INTO harvest_set (id, spec, name, search) VALUES (${newId()}, ${spec}, ${name}, ${JSON.stringify(search)})
      ON CONFLICT (spec) DO UPDATE SET name = excluded.name, search = excluded.search RETURNING id`)) as [
      { id: string },
    ];
    return id;
  });
}

/** Those who still harvest the set are told that its records are deleted there. */
export const deleteHarvestSet = (database: Database, id: string): Promise<void> =>
  withLogLocked(database, async (db) => {
    const [set] = isId(id)
      ? await db.rows<{ spec: string }>(sql`DELETE FROM harvest_set WHERE id = ${id} RETURNING spec`)
      : [];
    if (!set) throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No set has this id.');
    await setMembers(db, set.spec);
  });
