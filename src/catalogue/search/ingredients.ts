// Reads what search documents are made of, hidden records included: `documents.ts` sorts them by audience.
import type { Sql } from '../../database/database';
import { type Entity, tableOf } from '../../database/tables';
import { Contribution } from '../../entities/agents/contribution';
import { type Attachment, ownersOf } from '../../entities/attachments/attachment';
import { SeriesMembership } from '../../entities/attachments/series-membership';
import type { RecordKind } from '../../entities/records/record-values';
import type { SearchText } from '../../entities/records/search-text';
import { present, unique } from '../../values/collections';
import type { DateValue } from '../../values/dates';
import type { Role } from '../../values/roles';
import { GENRES, SUBJECTS, TAGS, type Vocabulary } from '../records/vocabularies';

export interface Ingredient extends Omit<SearchText, 'recordId'> {
  id: string;
  kind: RecordKind;
  label: string;
  isPublic: boolean;
  isPerson: boolean;
  /** The expression of a manifestation, the work of an expression, or the parent of a unit. */
  parentId: string | null;
  /** The expressions of a work, or the copies of a manifestation. */
  childIds: string[];
  /** A copy outside the archive, which is found as its manifestation. */
  isMereCopy: boolean;
  type: string | null;
  language: string | null;
  date: DateValue | null;
  tags: string[];
  otherTerms: string[];
  seriesIds: string[];
  credits: { agentId: string; role: Role; creditedAs: string | null }[];
}

/** A list of the record, which is not looked for if its kind has none. */
function listOf(entity: Entity<Attachment>, item: string): string {
  const owners = ownersOf(entity).map((kind) => `'${kind}'`);
  return `CASE WHEN r.kind IN (${owners.join()})
    THEN ARRAY(SELECT ${item} FROM ${tableOf(entity).name} l WHERE l.record_id = r.id ORDER BY l.ordinal) ELSE '{}' END`;
}

// No join, which a large write would run as a scan of the vocabulary for each record.
const pathsOf = ({ noun, link }: Vocabulary): string =>
  listOf(link, `(SELECT path FROM ${noun} WHERE id = l.${noun}_id)`);

const CREDIT = `json_build_object('agentId', agent_id, 'role', role, 'creditedAs', credited_as)`;

const INGREDIENTS = `SELECT r.id, r.kind, r.label, r.is_public AS "isPublic", s.titles, s.names, s.places, s.codes, s.details,
    a.family_name IS NOT NULL AS "isPerson",
    coalesce(m.expression_id, e.work_id, u.parent_id) AS "parentId",
    CASE r.kind WHEN 'Work' THEN ARRAY(SELECT id FROM expression WHERE work_id = r.id ORDER BY id)
      WHEN 'Manifestation' THEN ARRAY(SELECT id FROM archival_unit WHERE manifestation_id = r.id ORDER BY id) ELSE '{}' END AS "childIds",
    u.manifestation_id IS NOT NULL AND u.code IS NULL AS "isMereCopy",
    coalesce(m.entry_type, u.type_id::text) AS type,
    coalesce(w.original_language, e.language, u.language) AS language,
    coalesce(w.date, m.date, u.date) AS date,
    ${pathsOf(TAGS)} AS tags, ${pathsOf(GENRES)} || ${pathsOf(SUBJECTS)} AS "otherTerms",
    ${listOf(SeriesMembership, 'series_id')} AS "seriesIds", to_json(${listOf(Contribution, CREDIT)}) AS credits
  FROM record r JOIN search_text s ON s.record_id = r.id
    LEFT JOIN work w ON w.id = r.id LEFT JOIN expression e ON e.id = r.id LEFT JOIN manifestation m ON m.id = r.id
    LEFT JOIN archival_unit u ON u.id = r.id LEFT JOIN agent a ON a.id = r.id
  WHERE r.id = ANY ($1::uuid[]) AND r.deleted_at IS NULL`;

/** These records and all that their documents draw on, by id. Deleted ones are left out. */
export async function readIngredients(sql: Sql, ids: string[]): Promise<Map<string, Ingredient>> {
  const found = new Map<string, Ingredient>();
  const asked = new Set<string>();
  const indexed = new Set(ids);
  for (let wanted = ids; wanted.length > 0;) {
    for (const id of wanted) asked.add(id);
    const rows = await sql.rows<Ingredient>(INGREDIENTS, [wanted]);
    for (const row of rows) found.set(row.id, row);
    const linked = rows.flatMap(({ id, parentId, childIds, seriesIds, credits }) => [
      parentId,
      ...(indexed.has(id) ? childIds : []),
      ...seriesIds,
      ...credits.map(({ agentId }) => agentId),
    ]);
    wanted = unique(linked.filter(present)).filter((id) => !asked.has(id));
  }
  return found;
}
