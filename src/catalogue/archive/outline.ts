// The archive as a tree view shows it: the fonds and, under each unit that is expanded, its children, in one flat list.
// A view asks for the rows that are on the screen, by their index, so that it can scroll and jump anywhere.
import type { Queryable } from '../../database/database';
import { sql, type SqlFragment } from '../../database/sql';
import { unique } from '../../values/collections';
import { isId } from '../../values/ids';

export interface OutlineRow {
  id: string;
  index: number;
  depth: number;
  /** Its place among its siblings, from 1. */
  position: number;
  siblingCount: number;
  previousSiblingId: string | null;
  nextSiblingId: string | null;
}

/** The ids of the children of each unit, in order. The fonds are those of null. */
async function childrenByParent(db: Queryable, ids: string[]): Promise<Map<string | null, string[]>> {
  const childIds = (condition: SqlFragment): SqlFragment => sql`(
    SELECT string_agg(id::text, ',' ORDER BY order_key, id) FROM archival_unit
    WHERE ${condition} AND (id IN (SELECT id FROM record WHERE deleted_at IS NOT NULL)) IS NOT TRUE)`;
  const rows = await db.rows<{ id: string | null; children: string | null }>(sql`
    SELECT parent AS id, ${childIds(sql`parent_id = parent`)} AS children FROM unnest(${ids}::uuid[]) parent
    UNION ALL SELECT NULL, ${childIds(sql`parent_id IS NULL AND level = 'Fonds'`)}`);
  return new Map(rows.map(({ id, children }) => [id, children?.split(',') ?? []]));
}

/** All the rows, hidden units included, so this is for editors only. */
export async function loadOutline(db: Queryable, expandedIds: string[]): Promise<OutlineRow[]> {
  const childrenOf = await childrenByParent(db, unique(expandedIds.filter(isId)));
  const rows: OutlineRow[] = [];
  const add = (parentId: string | null, depth: number): void =>
    childrenOf.get(parentId)?.forEach((id, place, siblings) => {
      rows.push({
        id,
        index: rows.length,
        depth,
        position: place + 1,
        siblingCount: siblings.length,
        previousSiblingId: siblings[place - 1] ?? null,
        nextSiblingId: siblings[place + 1] ?? null,
      });
      add(id, depth + 1);
    });
  add(null, 0);
  return rows;
}
