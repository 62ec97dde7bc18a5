// Loads the works of the catalogue that incoming editions may belong to, each with the match keys of all its editions.
import type { Queryable } from '../../database/database';
import { raw, sql, type SqlFragment } from '../../database/sql';
import { ChangeOrigin } from '../../entities/history/changeset';
import type { WorkMatchKeys } from '../../entities/imports/source-record';
import { present, unique } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { keyOfMainTitle } from '../../values/work-titles';
import type { Edition } from './reconciling';
import { findBySimilarTitles, findByIdentifiers } from './similar-works';

export interface CandidateWork {
  id: string;
  creators: string;
  firstCreator?: string;
  scope: string | null;
  title: string | null;
  titleKey: string | null;
  /** Its alternative titles, and the titles of its expressions. */
  titles: string[];
  /** An editor has changed it, its expressions or their grouping. An import may add editions to it, but moves none out. */
  isEdited: boolean;
  editions: { id: string; matchKeys: WorkMatchKeys; isHidden: boolean }[];
}

export const creatorsKey = (agentIds: string[]): string => unique(agentIds).sort().join();

/** The title of a merged work finds the work that it was merged into. */
const selectWorksByTitle = (titleKeys: string[], exactTitles: string[]): SqlFragment => sql`
  SELECT w.id, ARRAY(SELECT agent_id FROM contribution WHERE record_id = w.id ORDER BY ordinal) AS "agentIds" FROM work w
  WHERE w.id = ANY (ARRAY(
    SELECT coalesce(r.merged_into_id, r.id) FROM work JOIN record r USING (id) WHERE title_key = ANY (${titleKeys}::text[])
    UNION SELECT work_id FROM expression WHERE title_key = ANY (${titleKeys}::text[])
    UNION SELECT record_id FROM alternative_title WHERE key = ANY (${exactTitles}::text[]) AND record_kind = 'Work'
  ))`;

const wasEdited = (id: SqlFragment, condition = sql`true`): SqlFragment =>
  sql`EXISTS (SELECT FROM revision v JOIN changeset c ON c.id = v.changeset_id
    WHERE v.record_id = ${id} AND c.origin = ${ChangeOrigin.EDIT} AND c.undone_at IS NULL AND ${condition})`;

/** A revision in which only the date followed the editions is no editor's choice. */
const byHand = (alias: string): SqlFragment =>
  sql`NOT (${raw(alias)}.date_follows_editions AND v.version > 1 AND v.changes - 'date' = '{}')`;

// OFFSET keeps the planner from working out the answer for every work of the catalogue.
const selectCandidateWorks = (ids: string[]): SqlFragment => sql`
  SELECT w.id, w.match_scope AS scope, w.title, w.title_key AS "titleKey",
    ARRAY(SELECT agent_id FROM contribution WHERE record_id = w.id ORDER BY ordinal) AS "agentIds",
    ARRAY(SELECT title FROM alternative_title WHERE record_id = w.id UNION
      SELECT e.title FROM expression e JOIN record er USING (id)
      WHERE e.work_id = w.id AND e.title IS NOT NULL AND er.deleted_at IS NULL) AS titles,
    ${wasEdited(sql`w.id`, byHand('w'))} OR EXISTS (SELECT FROM work_relation WHERE related_work_id = w.id AND reason IS NULL) OR EXISTS (
      SELECT FROM expression e LEFT JOIN manifestation m ON m.expression_id = e.id WHERE e.work_id = w.id AND (
        ${wasEdited(sql`e.id`, byHand('e'))} OR ${wasEdited(sql`m.id`, sql`v.changes ? 'expressionId'`)}
        OR EXISTS (SELECT FROM contents_entry WHERE expression_id = e.id AND reason IS NULL))
      OFFSET 0
    ) AS "isEdited",
    (SELECT coalesce(json_agg(json_build_object('id', m.id, 'matchKeys', s.fingerprint->'evidence', 'isHidden', NOT mr.is_public) ORDER BY m.id), '[]')
      FROM expression e JOIN manifestation m ON m.expression_id = e.id JOIN record mr ON mr.id = m.id
      JOIN source_record s ON s.record_id = m.id AND s.ordinal = 0 WHERE e.work_id = w.id AND mr.deleted_at IS NULL) AS editions
  FROM work w JOIN record r USING (id) WHERE w.id = ANY (${ids}::uuid[]) AND r.deleted_at IS NULL ORDER BY w.id`;

type WithAgentIds<Row> = Omit<Row, 'creators' | 'firstCreator'> & { agentIds: string[] };

const keysOf = ({ printed, original }: WorkMatchKeys): string[] => [printed, original].filter(present);

/**
 * Repeats with the titles of the editions that it finds, since an edition with a printed and an original title links the
 * works that have either. `currentWorkIds` are loaded whatever their titles. `exactTitles` are the comparison keys of the
 * incoming titles, which is how alternative titles are indexed.
 */
export async function loadCandidateWorks(
  db: Queryable,
  incomingEditions: Edition[],
  exactTitles: string[],
  currentWorkIds: string[],
): Promise<CandidateWork[]> {
  const found = new Map<string, CandidateWork>();
  const [creators, asked] = [new Set<string>(), new Set<string>()];
  let [editions, titles] = [incomingEditions, exactTitles];
  let wanted = [...currentWorkIds, ...(await findBySimilarTitles(db, incomingEditions))];
  do {
    const joinable = editions.filter(({ matchKeys }) => matchKeys.scope !== null);
    const keys = joinable.flatMap((edition) =>
      keysOf(edition.matchKeys).filter((key) => asked.size < asked.add(`${edition.creators} ${key}`).size),
    );
    for (const edition of joinable) creators.add(edition.creators).add(edition.firstCreator ?? '');
    const titled =
      keys.length > 0 ? await db.rows<WithAgentIds<{ id: string }>>(selectWorksByTitle(keys, titles)) : [];
    const byOwnCreators = titled.filter(
      ({ agentIds }) => creators.has(creatorsKey(agentIds)) || creators.has(agentIds[0] ?? ''),
    );
    const ids = unique([
      ...wanted,
      ...idsOf(byOwnCreators),
      ...(await findByIdentifiers(db, editions, asked)),
    ]);
    const unread = ids.filter((id) => !found.has(id));
    const rows =
      unread.length > 0 ? await db.rows<WithAgentIds<CandidateWork>>(selectCandidateWorks(unread)) : [];
    const works = rows.map(({ agentIds, ...work }) => ({
      ...work,
      creators: creatorsKey(agentIds),
      firstCreator: agentIds[0],
    }));
    for (const work of works) found.set(work.id, work);
    editions = works.flatMap((work) => work.editions.map(({ matchKeys }) => ({ ...work, matchKeys })));
    [wanted, titles] = [[], []];
  } while (editions.length > 0);
  return [...found.values()];
}

/** Match keys for the titles of a work that none of its editions gives, which an editor must have entered. */
export function matchKeysFromEditors(
  { titleKey, titles, scope, editions }: CandidateWork,
  corrected: Set<string | undefined>,
): WorkMatchKeys[] {
  const known = new Set(
    editions.flatMap(({ id, matchKeys }) => (corrected.has(id) ? [] : keysOf(matchKeys))),
  );
  const keys = unique([titleKey, ...titles.map(keyOfMainTitle)].filter(present));
  return keys.filter((key) => !known.has(key)).map((printed) => ({ name: '', printed, scope }));
}
