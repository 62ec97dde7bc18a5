// Puts members of a series in a new order. Each member holds its own position, so it is the members that change.
import { sql } from '../../database/sql';
import { present, unique } from '../../values/collections';
import { Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import type { UnitOfWork } from '../writing/unit-of-work';

interface Member {
  id: string;
  position: number | null;
}

/**
 * The members in `order` exchange their places, and the others keep theirs. If they have distinct positions, they exchange
 * those. Otherwise the whole series is numbered from 1.
 */
function newPositions(members: Member[], order: string[]): Map<string, number | undefined> {
  const moving = new Set(order);
  const held = unique(members.filter(({ id }) => moving.has(id)).map(({ position }) => position)).filter(
    present,
  );
  if (held.length === order.length) return new Map(order.map((id, index) => [id, held[index]]));
  let next = 0;
  return new Map(members.map(({ id }, index) => [moving.has(id) ? (order[next++] ?? id) : id, index + 1]));
}

export async function reorderMembers(
  unitOfWork: UnitOfWork,
  seriesId: string,
  order: string[],
): Promise<void> {
  await unitOfWork.open(order);
  const members = await unitOfWork.db.rows<Member>(sql`
    SELECT record_id AS id, position FROM series_membership
    WHERE series_id = ${seriesId} AND (SELECT deleted_at IS NULL FROM record WHERE id = record_id) ORDER BY position, record_id`);
  const memberIds = new Set(idsOf(members));
  for (const [index, id] of order.entries()) {
    const field = ['order', String(index)];
    if (!memberIds.has(id))
      throw new Refusal(RefusalCode.NOT_FOUND, field, 'No work or manifestation in the series has this id.');
    if (order.indexOf(id) < index)
      throw new Refusal(RefusalCode.CONFLICT, field, 'This is in the list twice.');
  }
  const positions = newPositions(members, order);
  const moved = members.filter(({ id, position }) => positions.has(id) && positions.get(id) !== position);
  for (const member of await unitOfWork.open(idsOf(moved))) {
    if (!member.is('Work', 'Manifestation')) continue;
    const position = positions.get(member.id) ?? null;
    member.set({
      series: member.state.series.map((row) => (row.seriesId === seriesId ? { ...row, position } : row)),
    });
  }
}
