// Loads what search documents are built from. Hidden records are included: `documents.ts` keeps them from the public.
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import { type Entity, tableOf } from '../../database/tables';
import { Contribution } from '../../entities/agents/contribution';
import { CustomValue } from '../../entities/owned-lists/custom-values';
import { type OwnedListRow, ownersOf } from '../../entities/owned-lists/owned-list-row';
import { SeriesMembership } from '../../entities/owned-lists/series-membership';
import type { RecordKind } from '../../entities/records/record-values';
import type { SearchText } from '../../entities/records/search-text';
import type { CustomFieldType } from '../../values/custom-fields';
import type { DateValue } from '../../values/dates';
import type { Role } from '../../values/roles';
import { GENRES, SUBJECTS, TAGS, type Vocabulary } from '../records/vocabularies';
import { withoutOtherForms } from '../../values/search-words';
import type { AgentType, Name } from '../../values/names';
import { AgentName } from '../../entities/agents/agent-name';
import type { WorkForm } from '../../values/works';
import { addVariantTerms } from './variant-terms';

/** One record as indexing sees it: its own search text, its facet values, and the ids of the records that it links to. */
export interface IndexSource extends Omit<SearchText, 'recordId'> {
  id: string;
  kind: RecordKind;
  label: string;
  isPublic: boolean;
  isPerson: boolean;
  /** The expression of a manifestation, the work of an expression, or the parent of an archival unit. */
  parentId: string | null;
  /** The expressions of a work, or the items of a manifestation. */
  childIds: string[];
  /** An item of a manifestation that has no place in the archive. It has no document: its words find the manifestation. */
  isLibraryCopy: boolean;
  /** The entry type of a manifestation, or the id of an item's type. */
  type: string | null;
  language: string | null;
  date: DateValue | null;
  /** The name of an item's type. */
  typeName: string | null;
  /** What the finding aid calls the level of an archival unit. */
  levelName: string | null;
  formerCodes: string[];
  form: WorkForm | null;
  /** An agent's names as they are written, the preferred one first. */
  agentNames: Name[];
  agentType: AgentType | null;
  tags: string[];
  genres: string[];
  subjects: string[];
  /** The names that authority records give for those, and that are not used. */
  variantSubjects?: string[];
  variantGenres?: string[];
  customValues: { name: string; fieldType: CustomFieldType; isPrivate: boolean; value: string | null }[];
  memberships: { seriesId: string; number: string | null }[];
  credits: { agentId: string; role: Role; creditedAs: string | null }[];
}

/** SQL for an array with `value` for each row `l` of an owned list of the record `r`. Kinds without that list skip the look-up. */
function ownedListArray(entity: Entity<OwnedListRow>, value: string): string {
  const owners = ownersOf(entity).map((kind) => `'${kind}'`);
  return `CASE WHEN r.kind IN (${owners.join()})
    THEN ARRAY(SELECT ${value} FROM ${tableOf(entity).name} l WHERE l.record_id = r.id ORDER BY l.ordinal) ELSE '{}' END`;
}

// A subquery and not a join: a large write turns nested loops off, and would scan the whole vocabulary for each record.
const termPaths = ({ noun, link }: Vocabulary): string =>
  ownedListArray(link, `(SELECT path FROM ${noun} WHERE id = l.${noun}_id)`);

const CREDIT = `json_build_object('agentId', agent_id, 'role', role, 'creditedAs', credited_as)`;

const MEMBERSHIP = `json_build_object('seriesId', series_id, 'number', number)`;
const NAME = `json_build_object('name', name, 'familyName', family_name, 'givenName', given_name)`;

const CUSTOM_VALUE = `(SELECT json_build_object('name', name, 'fieldType', field_type, 'isPrivate', is_private, 'value', l.value)
  FROM custom_field WHERE id = l.field_id)`;

const SELECT_SOURCES =
  raw(`SELECT r.id, r.kind, r.label, r.is_public AS "isPublic", s.titles, s.names, s.places, s.codes, s.details,
    a.family_name IS NOT NULL AS "isPerson",
    coalesce(m.expression_id, e.work_id, u.parent_id) AS "parentId",
    CASE r.kind WHEN 'Work' THEN ARRAY(SELECT id FROM expression WHERE work_id = r.id ORDER BY id)
      WHEN 'Manifestation' THEN ARRAY(SELECT id FROM archival_unit WHERE manifestation_id = r.id ORDER BY id) ELSE '{}' END AS "childIds",
    u.manifestation_id IS NOT NULL AND u.code IS NULL AS "isLibraryCopy",
    coalesce(m.entry_type, u.type_id::text) AS type,
    coalesce(w.original_language, e.language, u.language) AS language,
    coalesce(w.date, m.date, u.date) AS date,
    ${termPaths(TAGS)} AS tags, ${termPaths(GENRES)} AS genres, ${termPaths(SUBJECTS)} AS subjects,
    to_json(${ownedListArray(SeriesMembership, MEMBERSHIP)}) AS memberships,
  to_json(${ownedListArray(AgentName, NAME)}) AS "agentNames", a.agent_type AS "agentType", w.form, u.level_name AS "levelName",
  CASE WHEN u.type_id IS NOT NULL THEN (SELECT name FROM item_type WHERE id = u.type_id) END AS "typeName",
  CASE WHEN u.code IS NULL THEN '{}' ELSE ARRAY(
    SELECT code FROM archival_code WHERE unit_id = u.id AND code_key <> u.code_key ORDER BY code_key) END AS "formerCodes", CASE WHEN EXISTS (SELECT FROM custom_field) THEN to_json(${ownedListArray(CustomValue, CUSTOM_VALUE)}) ELSE '[]' END AS "customValues",
    to_json(${ownedListArray(Contribution, CREDIT)}) AS credits
  FROM record r JOIN search_text s ON s.record_id = r.id
    LEFT JOIN work w ON w.id = r.id LEFT JOIN expression e ON e.id = r.id LEFT JOIN manifestation m ON m.id = r.id
    LEFT JOIN archival_unit u ON u.id = r.id LEFT JOIN agent a ON a.id = r.id`);

/** Loads these records and, link by link, all records that their documents draw on. Deleted records are left out. */
export async function loadIndexSources(db: Queryable, ids: string[]): Promise<Map<string, IndexSource>> {
  const sources = new Map<string, IndexSource>();
  const requested = new Set<string>();
  const beingIndexed = new Set(ids);
  for (let nextIds = ids; nextIds.length > 0;) {
    for (const id of nextIds) requested.add(id);
    const rows = await db.rows<IndexSource>(
      sql`${SELECT_SOURCES} WHERE r.id = ANY (${nextIds}::uuid[]) AND r.deleted_at IS NULL`,
    );
    for (const row of rows) {
      row.titles = withoutOtherForms(row.titles);
      row.names = row.names.map(withoutOtherForms);
      row.places = row.places.map(withoutOtherForms);
      sources.set(row.id, row);
    }
    const missing = new Set<string>();
    const request = (id: string | null): void => {
      if (id !== null && !requested.has(id)) missing.add(id);
    };
    for (const { id, parentId, childIds, memberships, credits } of rows) {
      request(parentId);
      if (beingIndexed.has(id)) childIds.forEach(request);
      for (const { seriesId } of memberships) request(seriesId);
      for (const { agentId } of credits) request(agentId);
    }
    nextIds = [...missing];
  }
  await addVariantTerms(db, [...sources.values()]);
  return sources;
}
