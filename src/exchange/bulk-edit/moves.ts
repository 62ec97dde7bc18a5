// Moves archival units under another unit.
import { withArticle } from '../../catalogue/records/kind-names';
import { kinds } from '../../catalogue/records/kinds';
import type { UnitDraft } from '../../catalogue/archive/rules';
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { ARCHIVAL_KINDS, type RecordKind } from '../../entities/records/record-values';
import { groupBy } from '../../values/collections';
import { idsOf } from '../../values/ids';
import type { SelectedRecord } from './selected-records';
import { renumberIfTaken } from '../../catalogue/archive/moving';

interface Unit {
  id: string;
  kind: RecordKind;
}

/** For each unit, the units above it. */
async function ancestorsOf(db: Queryable, ids: string[]): Promise<Map<string, Unit[]>> {
  const rows = await db.rows<Unit & { start: string }>(sql`
    WITH RECURSIVE above (start, id) AS (
      SELECT id, parent_id FROM archival_unit WHERE id = ANY (${ids}::uuid[])
      UNION ALL SELECT start, (SELECT parent_id FROM archival_unit WHERE id = above.id) FROM above WHERE id IS NOT NULL
    ) SELECT start, id, (SELECT level FROM archival_unit WHERE id = above.id) AS kind FROM above WHERE id IS NOT NULL`);
  return groupBy(rows, ({ start }) => start);
}

/** A selected unit that is under another unit that moves stays under that one, so a subtree moves as a whole. */
export async function moveUnits(
  db: Queryable,
  records: SelectedRecord[],
  parent: Unit,
  allSelectedIds: ReadonlySet<string>,
): Promise<void> {
  const ancestors = await ancestorsOf(db, [parent.id, ...idsOf(records)]);
  const aroundParent = new Set([parent.id, ...idsOf(ancestors.get(parent.id) ?? [])]);
  const whyNot = ({ id, kind }: Unit, isSecondary = false): string | undefined => {
    if (
      !(kinds[kind].parentKinds ?? (kind === 'Item' ? ARCHIVAL_KINDS : [])).some((one) => one === parent.kind)
    )
      return `It is ${withArticle(kind)}, which cannot be under ${withArticle(parent.kind)}.`;
    if (aroundParent.has(id)) return 'This would put it inside itself.';
    return parent.kind === 'Item' && !isSecondary ? 'An item under another item needs a type.' : undefined;
  };
  const moved: UnitDraft[] = [];
  for (const { levels, reasons } of records) {
    const [draft] = levels;
    if (!draft) continue;
    const goesAlong = ancestors
      .get(draft.id)
      ?.some((above) => allSelectedIds.has(above.id) && !whyNot(above));
    const reason = goesAlong
      ? 'It stays under a selected unit, and moves with that.'
      : whyNot(draft, Boolean(draft.fields.typeId));
    if (reason) reasons.add(reason);
    else if (draft.is(...ARCHIVAL_KINDS) && draft.state.parentId !== parent.id)
      moved.push(draft.set({ parentId: parent.id }));
  }
  if (moved.length > 0) await renumberIfTaken(db, moved, parent.id);
}
