// Deleting and hiding books. Neither leaves a work behind that has nothing to show.
import { childrenOf, USE_EDGES } from '../../catalogue/editing/referrers';
import { HIDDEN_UNTIL_CITED } from '../../catalogue/library/hidden-until-cited';
import type { Draft } from '../../catalogue/writing/draft';
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import { Visibility } from '../../entities/records/record-values';
import { groupBy, unique } from '../../values/collections';
import { idsOf } from '../../values/ids';
import type { DeleteChange } from './changes';
import type { SelectedRecord } from './selected-records';

/**
 * Calls `remove` for each expression, and then each work, above a record that `isGone`, if all that refers to it is gone
 * too. So an expression stays that an anthology prints, and a work that another is related to.
 */
async function removeEmptied(
  db: Queryable,
  records: SelectedRecord[],
  {
    onlyPublic,
    isGone,
    remove,
  }: { onlyPublic: boolean; isGone: (draft: Draft) => boolean; remove: (draft: Draft) => void },
): Promise<void> {
  const gone = records.filter(({ levels: [own] }) => own && isGone(own));
  const above = unique(gone.flatMap(({ levels }) => levels.slice(1)));
  if (above.length === 0) return;
  const uses = await db.rows<{ holder: string; target: string }>(sql`
    SELECT holder, target FROM ${raw(USE_EDGES)} edge JOIN record r ON r.id = edge.holder
    WHERE target = ANY (${idsOf(above)}::uuid[]) AND r.deleted_at IS NULL AND r.kind <> 'File' AND (r.is_public OR NOT ${onlyPublic})`);
  const usesOf = groupBy(uses, ({ target }) => target);
  const goneIds = new Set(idsOf(gone));
  for (const kind of ['Expression', 'Work'])
    for (const draft of above) {
      if (draft.kind !== kind || usesOf.get(draft.id)?.some(({ holder }) => !goneIds.has(holder))) continue;
      remove(draft);
      goneIds.add(draft.id);
    }
}

/** The work and the expression become public again as soon as one of their editions does. */
export function hideEmptiedWorks(db: Queryable, records: SelectedRecord[]): Promise<void> {
  return removeEmptied(db, records, {
    onlyPublic: true,
    isGone: (draft) => draft.changes('visibility') && draft.state.visibility === Visibility.HIDDEN,
    remove: (draft) =>
      draft.stored.isPublic && !draft.changes('visibility') && draft.derive(HIDDEN_UNTIL_CITED),
  });
}

/** Those of `ids` that have a record under them, at any depth, that is not selected. Files go with their items anyway. */
async function withUnselectedDescendants(
  db: Queryable,
  ids: string[],
  selectedIds: ReadonlySet<string>,
): Promise<Set<string>> {
  if (ids.length === 0) return new Set();
  const children = (await childrenOf(db, ids)).filter(({ deleted, kind }) => !deleted && kind !== 'File');
  const selectedChildIds = unique(children.map(({ holder }) => holder)).filter((id) => selectedIds.has(id));
  const staying = await withUnselectedDescendants(db, selectedChildIds, selectedIds);
  return new Set(
    children
      .filter(({ holder }) => !selectedIds.has(holder) || staying.has(holder))
      .map(({ target }) => target),
  );
}

/** Marks the drafts as deleted. The caller deletes what is under them. */
export async function markDeleted(
  db: Queryable,
  records: SelectedRecord[],
  { withDescendants }: DeleteChange,
  selectedIds: ReadonlySet<string>,
): Promise<void> {
  const staying = await withUnselectedDescendants(db, withDescendants ? [] : idsOf(records), selectedIds);
  for (const { id, levels } of records) if (!staying.has(id)) levels[0]?.set({ deleted: true });
  await removeEmptied(db, records, {
    onlyPublic: false,
    isGone: ({ state }) => state.deleted,
    remove: (draft) => draft.set({ deleted: true }),
  });
  for (const { levels, reasons } of records) {
    const [own] = levels;
    if (!own || own.state.deleted) continue;
    const under = own.is('Manifestation') ? 'copies' : 'records under it';
    reasons.add(`It has ${under}. To delete those too, pass withDescendants.`);
  }
}
