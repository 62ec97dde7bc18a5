// Reads the works of the catalogue that the editions of a run may belong to, with all their editions.
import type { Sql } from '../../database/database';
import { ChangeOrigin } from '../../entities/history/changeset';
import type { WorkEvidence } from '../../entities/imports/source-record';
import { present, unique } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { keyOfMainTitle } from '../../values/work-titles';
import type { Edition } from './clusters';

export interface Neighbour {
  id: string;
  creators: string;
  scope: string | null;
  title: string | null;
  titleKey: string | null;
  /** Its other titles, and those of its texts. */
  titles: string[];
  /** An editor has had a hand in it, so an import may add editions to it but moves none out. */
  isSettled: boolean;
  editions: { id: string; evidence: WorkEvidence }[];
}

export const creatorsKey = (agentIds: string[]): string => unique(agentIds).sort().join();

/** A title that a merged work had leads to its survivor. */
const TITLED = `SELECT w.id, ARRAY(SELECT agent_id FROM contribution WHERE record_id = w.id) AS "agentIds" FROM work w
  WHERE w.id = ANY (ARRAY(
    SELECT coalesce(r.merged_into_id, r.id) FROM work JOIN record r USING (id) WHERE title_key = ANY ($1::text[])
    UNION SELECT work_id FROM expression WHERE title_key = ANY ($1::text[])
    UNION SELECT record_id FROM alternative_title WHERE key = ANY ($2::text[]) AND record_kind = 'Work'
  ))`;

const edited = (id: string, how = 'true'): string =>
  `EXISTS (SELECT FROM revision v JOIN changeset c ON c.id = v.changeset_id
    WHERE v.record_id = ${id} AND c.origin = '${ChangeOrigin.EDIT}' AND ${how})`;

// OFFSET keeps the planner from working out the answer for every work of the catalogue.
const NEIGHBOURS = `SELECT w.id, w.match_scope AS scope, w.title, w.title_key AS "titleKey",
    ARRAY(SELECT agent_id FROM contribution WHERE record_id = w.id) AS "agentIds",
    ARRAY(SELECT title FROM alternative_title WHERE record_id = w.id UNION
      SELECT e.title FROM expression e JOIN record er USING (id)
      WHERE e.work_id = w.id AND e.title IS NOT NULL AND er.deleted_at IS NULL) AS titles,
    ${edited('w.id')} OR EXISTS (SELECT FROM work_relation WHERE related_work_id = w.id) OR EXISTS (
      SELECT FROM expression e LEFT JOIN manifestation m ON m.expression_id = e.id WHERE e.work_id = w.id AND (
        ${edited('e.id')} OR ${edited('m.id', "v.changes ? 'expressionId'")}
        OR EXISTS (SELECT FROM contents_entry WHERE expression_id = e.id))
      OFFSET 0
    ) AS "isSettled",
    (SELECT coalesce(json_agg(json_build_object('id', m.id, 'evidence', s.fingerprint->'evidence') ORDER BY m.id), '[]')
      FROM expression e JOIN manifestation m ON m.expression_id = e.id JOIN record mr ON mr.id = m.id
      JOIN source_record s ON s.record_id = m.id AND s.ordinal = 0 WHERE e.work_id = w.id AND mr.deleted_at IS NULL) AS editions
  FROM work w JOIN record r USING (id) WHERE w.id = ANY ($1::uuid[]) AND r.deleted_at IS NULL ORDER BY w.id`;

type Credited<Row> = Omit<Row, 'creators'> & { agentIds: string[] };

const keysOf = ({ printed, original }: WorkEvidence): string[] => [printed, original].filter(present);

/**
 * Follows titles from work to work, since an edition with two titles links those that have either.
 * `seatIds` are read whatever they are called. `exactTitles` are comparison keys, which other titles are filed by.
 */
export async function readNeighbours(
  sql: Sql,
  arriving: Edition[],
  exactTitles: string[],
  seatIds: string[],
): Promise<Neighbour[]> {
  const found = new Map<string, Neighbour>();
  const [creators, asked] = [new Set<string>(), new Set<string>()];
  let [editions, wanted, titles] = [arriving, seatIds, exactTitles];
  do {
    const joinable = editions.filter(({ evidence }) => evidence.scope !== null);
    const keys = joinable.flatMap((edition) =>
      keysOf(edition.evidence).filter((key) => asked.size < asked.add(`${edition.creators} ${key}`).size),
    );
    for (const edition of joinable) creators.add(edition.creators);
    const titled = keys.length > 0 ? await sql.rows<Credited<{ id: string }>>(TITLED, [keys, titles]) : [];
    const ids = [...wanted, ...idsOf(titled.filter(({ agentIds }) => creators.has(creatorsKey(agentIds))))];
    const unread = ids.filter((id) => !found.has(id));
    const rows = unread.length > 0 ? await sql.rows<Credited<Neighbour>>(NEIGHBOURS, [unread]) : [];
    const works = rows.map(({ agentIds, ...work }) => ({ ...work, creators: creatorsKey(agentIds) }));
    for (const work of works) found.set(work.id, work);
    editions = works.flatMap((work) => work.editions.map(({ evidence }) => ({ ...work, evidence })));
    [wanted, titles] = [[], []];
  } while (editions.length > 0);
  return [...found.values()];
}

/** What a work answers to beyond what its editions say: the titles that an editor gave it. */
export function evidenceOfEditors(
  { titleKey, titles, scope, editions }: Neighbour,
  corrected: Set<string | undefined>,
): WorkEvidence[] {
  const known = new Set(editions.flatMap(({ id, evidence }) => (corrected.has(id) ? [] : keysOf(evidence))));
  const keys = unique([titleKey, ...titles.map(keyOfMainTitle)].filter(present));
  return keys.filter((key) => !known.has(key)).map((printed) => ({ name: '', printed, scope }));
}
