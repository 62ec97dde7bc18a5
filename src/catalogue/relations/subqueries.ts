import { tableOf } from '../../database/tables';
import { TAG_SEPARATOR } from '../../values/tags';
import type { Vocabulary } from '../records/vocabularies';

/** The ids of the manifestations that are, or are under, the records whose ids a subquery gives. */
export function manifestationsUnder(ids: string): string {
  return `SELECT m.id FROM expression e JOIN manifestation m ON m.expression_id = e.id WHERE e.work_id IN (${ids})
    UNION ALL SELECT m.id FROM manifestation m WHERE m.expression_id IN (${ids})
    UNION ALL ${ids}`;
}

/** The ids of the records that have the term with this key, or a narrower term. */
export function bearersOf({ noun, link }: Vocabulary, key: string): string {
  // Keys are ordered bytewise, so those under a term form a range that the index can find.
  const under = `g.key > ${key} || '${TAG_SEPARATOR}' AND g.key < ${key} || ':!'`;
  return `SELECT borne.record_id FROM ${noun} g JOIN ${tableOf(link).name} borne ON borne.${noun}_id = g.id WHERE g.key = ${key} OR (${under})`;
}

/** The ids of the archival units at any depth under those whose ids a subquery gives. */
export function unitsUnder(ids: string): string {
  return `(WITH RECURSIVE below (id) AS (
    SELECT id FROM archival_unit WHERE parent_id IN (${ids})
    UNION SELECT child.id FROM below JOIN archival_unit child ON child.parent_id = below.id
  ) SELECT id FROM below)`;
}

/** The UTC day of a timestamp, as `YYYY-MM-DD`. */
export const dayOf = (moment: string): string => `to_char(${moment} AT TIME ZONE 'UTC', 'YYYY-MM-DD')`;

/** For the archival units whose ids a subquery gives, the ids of the units at the top of their trees, which are mostly fonds. */
export function topUnitsOf(ids: string): string {
  return `(WITH RECURSIVE above (id) AS (
    (${ids}) UNION SELECT (SELECT parent_id FROM archival_unit WHERE id = above.id) FROM above WHERE id IS NOT NULL
  ) SELECT id FROM above WHERE (SELECT parent_id IS NULL FROM archival_unit WHERE id = above.id))`;
}

/** The language of the manifestation `t`. */
export const MANIFESTATION_LANGUAGE = '(SELECT language FROM expression WHERE id = t.expression_id)';
