import type { Rows } from '../../../catalogue/records/states';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { sql } from '../../../database/sql';
import type { SeriesEntry } from '../../../formats/interchange';
import { remembered } from '../../../values/collections';
import { positionIn } from '../../../values/series';
import { comparisonKey } from '../../../values/text';

export type MembershipOf = (entry: SeriesEntry, knownId?: string) => Rows['series'];

/**
 * Finds or creates each series by its name. Of namesakes, it takes the one without a qualifier or dates, or else the
 * oldest. Resolves to a function that gives the membership for an entry.
 */
export async function resolveSeries(unitOfWork: UnitOfWork, entries: SeriesEntry[]): Promise<MembershipOf> {
  const known = await unitOfWork.db.rows<{ key: string; id: string; isDeleted: boolean }>(
    sql`SELECT DISTINCT ON (key) key, id, "isDeleted" FROM (
        SELECT name_key AS key, id, qualifier IS NOT NULL OR date IS NOT NULL AS "isQualified",
          (SELECT deleted_at IS NOT NULL FROM record r WHERE r.id = series.id) AS "isDeleted"
        FROM series WHERE name_key = ANY (${entries.map(({ name }) => comparisonKey(name))}::text[]) AND creator_id IS NULL
      ) namesakes ORDER BY key, "isDeleted", "isQualified", id`,
  );
  // A deleted series keeps its name, and comes back if a source still lists books in it, unless an editor deleted it.
  for (const series of await unitOfWork.openAll(
    'Series',
    known.filter(({ isDeleted }) => isDeleted).map(({ id }) => id),
  ))
    series.set({ deleted: false });
  const ids = new Map(known.map(({ key, id }) => [key, id]));
  // The series of this batch's works have been created already and are not stored yet. One may have the same name.
  for (const { id, state } of unitOfWork.openDrafts.filter((draft) => draft.is('Series')))
    if (state.creatorId === null) ids.set(comparisonKey(state.name), id);
  return ({ name, seriesType, number, position }, knownId) => {
    const key = comparisonKey(name);
    const seriesId =
      knownId ?? remembered(ids, key, () => unitOfWork.create('Series', { name, seriesType }).id);
    return { seriesId, number, position: position ?? positionIn(number) };
  };
}
