import { sql } from '../../database/sql';
import type { Fields } from '../records/states';
import { together } from '../writing/together';
import type { UnitOfWork } from '../writing/unit-of-work';

const loadTitles = together(async ({ db }, ids: string[]) => {
  const rows = await db.rows<{ id: string; title: string | null }>(sql`
    SELECT id, title FROM work WHERE id = ANY (${ids}::uuid[]) UNION ALL SELECT id, title FROM expression WHERE id = ANY (${ids}::uuid[])`);
  return new Map(rows.map(({ id, title }) => [id, title]));
});

/** The title of the work or expression that the `workId` or `expressionId` in `fields` points at. */
export async function loadParentTitle(
  unitOfWork: UnitOfWork,
  parentTable: 'work' | 'expression',
  fields: Fields,
): Promise<unknown> {
  const id = fields[`${parentTable}Id`] as string;
  const draft = unitOfWork.opened(id);
  return draft ? draft.fields.title : (await loadTitles(unitOfWork, [id])).get(id);
}
