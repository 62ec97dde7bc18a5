import { sees } from '../../catalogue/access/policy';
import type { Viewer } from '../../catalogue/access/viewer';
import { unitByCode } from '../../catalogue/reading/look-ups';
import { NO_PARENT, Reader } from '../../catalogue/reading/reader';
import { unitsUnder } from '../../catalogue/relations/subqueries';
import { matchingIds } from '../../catalogue/search/matches';
import type { SearchRequest } from '../../catalogue/search/request';
import type { Queryable } from '../../database/database';
import { groupBy, unique } from '../../values/collections';
import { Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { quoted } from '../../values/text';

/** Which records to export or to edit in bulk. It is plain JSON. */
export interface Selection {
  request: SearchRequest;
  /** Only the archival unit with this code, and those under it. */
  code?: string;
  /** These records, instead of what `request` and `code` find. */
  ids?: string[];
}

/**
 * The exported records that these ids stand for, in their order. A search shows a work in place of its editions, so a work
 * or an expression stands for its editions. Other records, and those that the viewer cannot see, are left out.
 */
export function exportedAmong(
  db: Queryable,
  viewer: Viewer,
  ids: string[],
): Promise<{ id: string; givenId: string }[]> {
  return db.rows(
    `WITH given AS (SELECT * FROM unnest($1::uuid[]) WITH ORDINALITY AS given (id, place))
     SELECT found.id, given.id AS "givenId" FROM (
       SELECT id, place FROM given JOIN manifestation USING (id)
       UNION ALL SELECT id, place FROM given JOIN archival_unit USING (id) WHERE code IS NOT NULL
       UNION ALL SELECT m.id, place FROM given JOIN manifestation m ON m.expression_id = given.id
       UNION ALL SELECT m.id, place FROM given JOIN expression e ON e.work_id = given.id JOIN manifestation m ON m.expression_id = e.id
     ) found JOIN given USING (place) WHERE ${sees(viewer, 'found.id')} ORDER BY place, found.id`,
    [ids],
  );
}

async function unitIdOf(db: Queryable, viewer: Viewer, code: string): Promise<string> {
  const [top] = (await new Reader(db, viewer).byParents(unitByCode(code), [NO_PARENT])).get(NO_PARENT) ?? [];
  if (!top)
    throw new Refusal(RefusalCode.NOT_FOUND, ['code'], `No archival unit has the code ${quoted(code)}.`);
  return top.id as string;
}

/** The ids of a unit and its descendants, in the order of a finding aid: each unit, then its children. */
export async function subtreeIds(db: Queryable, viewer: Viewer, topId: string): Promise<string[]> {
  const units = await db.rows<{ id: string; parentId: string }>(
    `SELECT u.id, u.parent_id AS "parentId" FROM archival_unit u
     WHERE u.id IN ${unitsUnder('$1::uuid')} AND ${sees(viewer, 'u.id')} ORDER BY u.order_key, u.id`,
    [topId],
  );
  const children = groupBy(units, ({ parentId }) => parentId);
  const withDescendants = (id: string): string[] => [
    id,
    ...(children.get(id) ?? []).flatMap((child) => withDescendants(child.id)),
  ];
  return withDescendants(topId);
}

/**
 * The ids of the selected records. Under a `code` they are in archival order, unless the request names another
 * order.
 */
export async function selectedIds(
  db: Queryable,
  viewer: Viewer,
  { request, code, ids }: Selection,
): Promise<string[]> {
  if (ids) return unique(idsOf(await exportedAmong(db, viewer, ids)));
  if (code === undefined) return matchingIds(db, viewer, request);
  const units = await subtreeIds(db, viewer, await unitIdOf(db, viewer, code));
  const { query, filter, narrow, exclude, workId, orderBy } = request;
  if (![query, filter, narrow, exclude, workId, orderBy].some(Boolean)) return units;
  const matches = await matchingIds(db, viewer, request);
  const [inOrder, allowed] = orderBy ? [matches, new Set(units)] : [units, new Set(matches)];
  return inOrder.filter((id) => allowed.has(id));
}
