// Where the manifestations that a run corrects were before it.
import type { Draft } from '../../catalogue/writing/draft';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';

export interface Seat {
  manifestation: Draft<'Manifestation'>;
  expression: Draft<'Expression'>;
  work: Draft<'Work'>;
  aloneInWork: boolean;
  aloneInExpression: boolean;
}

const isAlone = (condition: string): string =>
  `(SELECT count(*) FROM manifestation o JOIN expression oe ON oe.id = o.expression_id WHERE ${condition}) = 1`;

export async function openSeats(unit: UnitOfWork, manifestationIds: string[]): Promise<Map<string, Seat>> {
  const seats = new Map<string, Seat>();
  if (manifestationIds.length === 0) return seats;
  const rows = await unit.sql.rows<{ ids: string[] } & Pick<Seat, 'aloneInWork' | 'aloneInExpression'>>(
    `SELECT ARRAY[m.id, e.id, e.work_id] AS ids,
       ${isAlone('oe.work_id = e.work_id')} AS "aloneInWork", ${isAlone('oe.id = e.id')} AS "aloneInExpression"
     FROM manifestation m JOIN expression e ON e.id = m.expression_id WHERE m.id = ANY ($1::uuid[])`,
    [manifestationIds],
  );
  await unit.open(rows.flatMap(({ ids }) => ids));
  for (const { ids, ...alone } of rows) {
    const [manifestation, expression, work] = ids.map((id) => unit.opened(id));
    if (manifestation?.is('Manifestation') && expression?.is('Expression') && work?.is('Work'))
      seats.set(manifestation.id, { ...alone, manifestation, expression, work });
  }
  return seats;
}

/** Moving it would undo an editor's choice, strand what they wrote, or publish what they hid. */
export function keepsItsText({ manifestation, expression }: Seat): boolean {
  return (
    expression.keptFields.size > 0 ||
    !expression.stored.isPublic ||
    manifestation.keptFields.has('expressionId')
  );
}
