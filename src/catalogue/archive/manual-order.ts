// Keeps the place that an editor gave a unit while the keys of its siblings change: see values/sibling-order.ts.
import { sql } from '../../database/sql';
import { ARCHIVAL_KINDS } from '../../entities/records/record-values';
import { unique } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { underNewCode, siblingOrderKey } from '../../values/sibling-order';
import type { UnitOfWork } from '../writing/unit-of-work';
import type { UnitDraft } from './rules';

/** A unit keeps the place that an editor gave it when its parent is re-coded, and loses it under another parent. */
export function keepManualOrder(draft: UnitDraft, parentCode: string | null): void {
  const { manualOrder } = draft.state;
  if (!manualOrder) return;
  const hasLeft = draft.changes('parentId') && !draft.changes('manualOrder');
  draft.derive({ manualOrder: hasLeft ? null : underNewCode(manualOrder, parentCode) });
}

/** A corrected finding aid numbers its components anew. A unit that was placed after one of them stays after it. */
export async function followSourceOrder(unitOfWork: UnitOfWork, units: UnitDraft[]): Promise<void> {
  const renumbered = units.filter(
    (unit) =>
      !unit.isNew &&
      unit.changes('sourceOrder') &&
      unit.state.sourceOrder !== null &&
      !unit.changes('parentId'),
  );
  if (renumbered.length === 0) return;
  const placed = await unitOfWork.db.rows<{ id: string }>(sql`
    SELECT id FROM archival_unit
    WHERE parent_id = ANY (${unique(renumbered.map(({ state }) => state.parentId))}::uuid[]) AND manual_order IS NOT NULL`);
  const byId = new Map<string | null, UnitDraft>(renumbered.map((unit) => [unit.id, unit]));
  for (const unit of await unitOfWork.open(idsOf(placed))) {
    if (!unit.is(...ARCHIVAL_KINDS)) continue;
    const { manualOrder } = unit.state;
    const sibling = manualOrder && byId.get(manualOrder.afterId);
    if (sibling)
      unit.derive({
        manualOrder: { ...manualOrder, after: siblingOrderKey({ ...sibling.state, manualOrder: null }) },
      });
  }
}
