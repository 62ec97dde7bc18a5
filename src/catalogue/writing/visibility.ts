import type { Sql } from '../../database/database';
import { idsOf } from '../../values/ids';
import { CHAIN_EDGES, chainLinks } from '../relations/edges';
import type { Draft } from './draft';

const DECIDING_FIELDS = ['visibility', 'deleted', ...chainLinks.map(({ property }) => property)];

async function recompute(sql: Sql, ids: string[]): Promise<string[]> {
  const turned = await sql.rows<{ id: string }>(
    `UPDATE record r SET is_public = NOT r.is_public
     WHERE r.id = ANY ($1::uuid[]) AND r.is_public <> (r.visibility = 'PUBLIC' AND r.deleted_at IS NULL AND NOT EXISTS (
       SELECT FROM ${CHAIN_EDGES} edge JOIN record above ON above.id = edge.target
       WHERE edge.holder = r.id AND NOT above.is_public))
     RETURNING r.id`,
    [ids],
  );
  return idsOf(turned);
}

/** Locked before they are recomputed: an item with two parents may be changing on its other side too. */
async function lockChildren(sql: Sql, ids: string[]): Promise<string[]> {
  const children = await sql.rows<{ id: string }>(
    `SELECT id FROM record WHERE id IN (SELECT holder FROM ${CHAIN_EDGES} edge WHERE target = ANY ($1::uuid[]))
     ORDER BY id FOR NO KEY UPDATE`,
    [ids],
  );
  return idsOf(children);
}

/**
 * Brings `is_public` up to date under the drafts, and returns the records that it may have turned for.
 * It goes a level to a statement, so that it sees a child that was committed while it waited for the parent.
 */
export async function refreshVisibility(sql: Sql, drafts: Draft[]): Promise<Set<string>> {
  const touched = drafts.filter((draft) => DECIDING_FIELDS.some((field) => draft.changes(field)));
  const turned = new Set<string>();
  if (touched.length === 0) return turned;
  const withdrawn = touched.filter(
    (draft) => draft.stored.isPublic && (draft.changes('visibility') || draft.changes('deleted')),
  );
  let level = [...idsOf(withdrawn), ...(await recompute(sql, idsOf(touched)))];
  while (level.length > 0) {
    for (const id of level) turned.add(id);
    const children = await lockChildren(sql, level);
    level = children.length > 0 ? await recompute(sql, children) : [];
  }
  return turned;
}
