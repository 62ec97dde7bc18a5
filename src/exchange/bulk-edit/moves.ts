// Moves archival units under another unit.
import { withArticle } from '../../catalogue/records/kind-names';
import { kinds } from '../../catalogue/records/kinds';
import type { UnitDraft } from '../../catalogue/archive/rules';
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { ARCHIVAL_KINDS, type RecordKind } from '../../entities/records/record-values';
import { codeKey, derivedCode } from '../../values/codes';
import { groupBy } from '../../values/collections';
import { idsOf } from '../../values/ids';
import type { SelectedRecord } from './selected-records';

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

/** A unit keeps its extension if that is free under the new parent, and otherwise gets the next free number. */
async function giveUpTakenExtensions(db: Queryable, units: UnitDraft[], parentId: string): Promise<void> {
  const [parent] = await db.rows<{ code: string | null }>(
    sql`SELECT code FROM archival_unit WHERE id = ${parentId}`,
  );
  const numbered = units.filter(({ state, fields }) => state.extension !== null && !fields.typeId);
  const keyOf = ({ state }: UnitDraft): string =>
    codeKey(derivedCode(parent?.code ?? '', { extension: state.extension }));
  const taken = await db.rows<{ key: string; id: string }>(
    sql`SELECT code_key AS key, unit_id AS id FROM archival_code WHERE code_key = ANY (${numbered.map(keyOf)}::text[])`,
  );
  const owners = new Map(taken.map(({ key, id }) => [key, id]));
  for (const unit of numbered) {
    const key = keyOf(unit);
    if ((owners.get(key) ?? unit.id) === unit.id) owners.set(key, unit.id);
    else unit.set({ extension: null });
  }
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
  if (moved.length > 0) await giveUpTakenExtensions(db, moved, parent.id);
}
