// Moves archival units under a parent, and to a place among its children.
import type { Queryable } from '../../database/database';
import { raw, sql, type SqlFragment } from '../../database/sql';
import { ARCHIVAL_KINDS, Visibility } from '../../entities/records/record-values';
import { codeKey, derivedCode, numberedExtension } from '../../values/codes';
import { remembered, unique } from '../../values/collections';
import { invalid, Refusal } from '../../values/errors';
import { isId, idsOf } from '../../values/ids';
import { placesBetween, type Sibling } from '../../values/sibling-order';
import { selectPublicIds } from '../changes/public-changes';
import { parentIdsOf } from '../library/hidden-until-cited';
import { withArticle } from '../records/kind-names';
import { kinds } from '../records/kinds';
import { findTargets } from '../writing/check-references';
import type { UnitOfWork } from '../writing/unit-of-work';
import { loadHighestNumbers } from './codes';
import { lockFondsOf } from './locks';
import type { UnitDraft } from './rules';

async function codeOf(db: Queryable, id: string): Promise<string | null> {
  const [unit] = await db.rows<{ code: string | null }>(sql`SELECT code FROM archival_unit WHERE id = ${id}`);
  return unit?.code ?? null;
}

/**
 * The units keep their extensions if all are free under the new parent. Otherwise each whose extension is taken or is a
 * plain number gets the next free number, so that they stay in the order of the selection.
 */
export async function renumberIfTaken(db: Queryable, units: UnitDraft[], parentId: string): Promise<void> {
  const parentCode = await codeOf(db, parentId);
  if (!parentCode) return;
  const numbered = units.filter(({ state, fields }) => state.extension !== null && !fields.typeId);
  const keyOf = ({ state }: UnitDraft): string =>
    codeKey(derivedCode(parentCode, { extension: state.extension }));
  const taken = await db.rows<{ key: string; id: string }>(
    sql`SELECT code_key AS key, unit_id AS id FROM archival_code WHERE code_key = ANY (${numbered.map(keyOf)}::text[])`,
  );
  const owners = new Map(taken.map(({ key, id }) => [key, id]));
  const clashing = new Set(
    numbered.filter((unit) => remembered(owners, keyOf(unit), () => unit.id) !== unit.id),
  );
  if (clashing.size === 0) return;
  const isRenumbered = (unit: UnitDraft): boolean =>
    clashing.has(unit) || /^\d+$/.test(unit.state.extension ?? '');
  const renumbered = numbered.filter(isRenumbered);
  const kept = new Map([[parentCode, numbered.filter((unit) => !isRenumbered(unit))]]);
  let number = (await loadHighestNumbers(db, [parentCode], kept)).get(parentCode) ?? 0;
  for (const unit of renumbered) unit.set({ extension: numberedExtension(++number) });
}

export interface Destination {
  parentId: string;
  /** The child that the units are to follow. */
  afterId?: string | null;
  /** The child that is to follow the units. */
  beforeId?: string | null;
}

/** The children that stay on either side of the place. `following` has all that share the next key. */
async function neighboursAt(
  db: Queryable,
  { parentId, afterId, beforeId }: Destination,
  movedIds: string[],
): Promise<{ previous?: Sibling; following: Sibling[] }> {
  const siblings = (condition: SqlFragment, order: 'ASC' | 'DESC'): Promise<Sibling[]> =>
    db.rows<Sibling>(sql`
      SELECT * FROM (
        SELECT id, order_key AS key, manual_order AS "manualOrder" FROM archival_unit
        WHERE parent_id = ${parentId} AND id <> ALL (${movedIds}::uuid[]) AND ${condition}
        ORDER BY order_key ${raw(order)} FETCH FIRST ROW WITH TIES
      ) nearest ORDER BY id ${raw(order)}`);
  const namedId = afterId ?? beforeId;
  const [named] = namedId && isId(namedId) ? await siblings(sql`id = ${namedId}`, 'ASC') : [];
  if (namedId && !named)
    throw invalid(
      afterId ? 'afterId' : 'beforeId',
      'That is no other child of the parent. Read the parent again.',
    );
  const compared = (operator: string, { key, id }: Sibling): SqlFragment =>
    sql`(order_key, id) ${raw(operator)} (${key}, ${id}::uuid)`;
  const [previous] = afterId ? [named] : await siblings(named ? compared('<', named) : sql`true`, 'DESC');
  const following = await siblings(previous ? compared('>', previous) : sql`true`, 'ASC');
  if (!previous || following[0]?.key !== previous.key) return { previous, following: following.slice(0, 1) };
  return {
    previous,
    following: [...following, ...(await siblings(sql`order_key > ${previous.key}`, 'ASC')).slice(0, 1)],
  };
}

async function placeAmongChildren(
  unitOfWork: UnitOfWork,
  units: UnitDraft[],
  to: Destination,
): Promise<void> {
  const { previous, following } = await neighboursAt(unitOfWork.db, to, idsOf(units));
  // There is no place between two equal keys, so the siblings that share the previous key are placed too.
  const tied = following.filter(({ key }) => key === previous?.key);
  const placed = [
    ...units,
    ...(await unitOfWork.open(idsOf(tied))).filter((draft) => draft.is(...ARCHIVAL_KINDS)),
  ];
  const parentCode = await codeOf(unitOfWork.db, to.parentId);
  const places = placesBetween(previous, following[tied.length], placed.length, parentCode);
  placed.forEach((unit, index) => unit.set({ manualOrder: places[index] }));
}

/** Without a place, the units sort by their new codes. Those that were in an order of their own go to the end. */
export async function moveUnitsTo(
  unitOfWork: UnitOfWork,
  ids: string[],
  to: Destination,
): Promise<UnitDraft[]> {
  const { parentId, afterId, beforeId } = to;
  if (afterId && beforeId) throw invalid('afterId', 'Give afterId or beforeId, not both.');
  await unitOfWork.open(ids);
  const parent = (await findTargets(unitOfWork, [parentId])).get(parentId);
  const units: UnitDraft[] = [];
  for (const id of unique(ids)) {
    const field = ['ids', String(ids.indexOf(id))];
    const unit = await unitOfWork.edit({ id }, ['Corpus', 'Collection', 'Item']).catch((error: unknown) => {
      throw error instanceof Refusal ? new Refusal(error.code, field, error.message) : error;
    });
    if (parent && kinds[unit.kind].parentKinds?.includes(parent.kind) === false)
      throw invalid(field, `A ${unit.kind.toLowerCase()} cannot be under ${withArticle(parent.kind)}.`);
    if (parent?.kind === 'Item' && !unit.fields.typeId)
      throw invalid(field, 'An item under another item needs a type.');
    units.push(unit);
  }
  await lockFondsOf(unitOfWork.db, [parentId, ...ids]);
  const arriving = units
    .filter(({ state }) => state.parentId !== parentId)
    .map((unit) => unit.set({ parentId }));
  await renumberIfTaken(unitOfWork.db, arriving, parentId);
  if (afterId ?? beforeId ?? arriving.some(({ state }) => state.sourceOrder !== null))
    await placeAmongChildren(unitOfWork, units, to);
  return units;
}

/** Of units whose parent is being changed, those that only their former parent has kept from the public. */
export async function unitsBecomingPublic(db: Queryable, units: UnitDraft[]): Promise<UnitDraft[]> {
  const moved = units.filter(
    (unit) =>
      unit.changes('parentId') && !unit.stored.isPublic && unit.state.visibility === Visibility.PUBLIC,
  );
  const publicIds = await selectPublicIds(db, moved.flatMap(parentIdsOf));
  return moved.filter((unit) => parentIdsOf(unit).every((id) => publicIds.has(id)));
}
