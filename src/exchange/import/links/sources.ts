// Loads the editions whose links an import must make again.
import type { Queryable } from '../../../database/database';
import { raw, sql, type SqlFragment } from '../../../database/sql';
import { idsOf } from '../../../values/ids';
import type { WorkReference } from '../../../values/work-references';

export interface LinkingEdition {
  id: string;
  workId: string;
  isPublic: boolean;
  isWorkPublic: boolean;
  language: string | null;
  originalLanguage: string | null;
  translatorIds: string[];
  references: WorkReference[];
  hasInferredContents: boolean;
}

/**
 * The works whose links may be out of date: those that the changeset wrote, and those with an edition that names a title
 * which it wrote. So a film finds its novel whichever came first. Without a changeset, all that have or need links.
 */
export async function findLinkingWorks(db: Queryable, changesetId?: string): Promise<string[]> {
  const written = sql`SELECT record_id FROM revision WHERE changeset_id = ${changesetId}`;
  const isWritten = (id: string): SqlFragment => (changesetId ? sql`${raw(id)} IN (${written})` : sql`true`);
  const [needed] = await db.rows(sql`
    SELECT FROM source_record WHERE fingerprint ? 'soughtKeys' UNION ALL SELECT FROM work_relation WHERE reason IS NOT NULL
    UNION ALL SELECT FROM contents_entry WHERE reason IS NOT NULL LIMIT 1`);
  if (!needed) return [];
  const seeking = changesetId
    ? sql`UNION SELECT record_id FROM source_record WHERE fingerprint ? 'soughtKeys' AND fingerprint -> 'soughtKeys' ?| ARRAY(
        SELECT title_key FROM work WHERE id IN (${written}) UNION SELECT title_key FROM expression WHERE id IN (${written})
        UNION SELECT e.title_key FROM manifestation m JOIN expression e ON e.id = m.expression_id WHERE m.id IN (${written}))`
    : sql``;
  return idsOf(
    await db.rows<{ id: string }>(sql`
      SELECT e.work_id AS id FROM manifestation m JOIN expression e ON e.id = m.expression_id WHERE m.id IN (
        SELECT record_id FROM source_record WHERE fingerprint ? 'soughtKeys' AND ${isWritten('record_id')}
        UNION SELECT record_id FROM contents_entry WHERE reason IS NOT NULL AND ${isWritten('record_id')} ${seeking})
      UNION SELECT r.record_id FROM work_relation r WHERE reason IS NOT NULL AND (${isWritten('r.record_id')} OR EXISTS (
        SELECT FROM expression e JOIN manifestation m ON m.expression_id = e.id WHERE e.work_id = r.record_id AND ${isWritten('m.id')}))
      ORDER BY 1`),
  );
}

export function loadEditions(db: Queryable, workIds: string[]): Promise<LinkingEdition[]> {
  return db.rows(sql`
    SELECT m.id, w.id AS "workId", r.is_public AS "isPublic", (SELECT is_public FROM record WHERE id = w.id) AS "isWorkPublic",
      e.language, w.original_language AS "originalLanguage",
      ARRAY(SELECT agent_id FROM contribution WHERE record_id = e.id AND role = 'TRANSLATOR') AS "translatorIds",
      coalesce((SELECT fingerprint -> 'references' FROM source_record WHERE record_id = m.id AND ordinal = 0), '[]') AS "references",
      EXISTS (SELECT FROM contents_entry WHERE record_id = m.id AND reason IS NOT NULL) AS "hasInferredContents"
    FROM work w JOIN expression e ON e.work_id = w.id JOIN manifestation m ON m.expression_id = e.id JOIN record r ON r.id = m.id
    WHERE w.id = ANY (${workIds}::uuid[]) AND r.deleted_at IS NULL ORDER BY m.id`);
}
