// Finds a series by its name, and creates it if it is new.
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { Visibility } from '../../entities/records/record-values';
import { unique, groupBy, remembered } from '../../values/collections';
import { Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { SeriesType } from '../../values/series';
import { comparisonKey, quoted } from '../../values/text';
import { HIDDEN_UNTIL_CITED } from '../library/hidden-until-cited';
import type { Draft } from '../writing/draft';
import { together } from '../writing/together';
import type { UnitOfWork } from '../writing/unit-of-work';
import { lockNewNames } from './name-locks';

export type MemberKind = 'Work' | 'Manifestation';

/** The ids of the series that have each of these name keys, or that such a series was merged into. */
async function findByNameKeys(db: Queryable, keys: string[]): Promise<Map<string, { id: string }[]>> {
  const found = await db.rows<{ key: string; id: string }>(sql`
    SELECT DISTINCT key, id FROM (
      SELECT name_key AS key, (SELECT coalesce(merged_into_id, id) FROM record WHERE id = series.id) AS id
      FROM series WHERE name_key = ANY (${unique(keys)}::text[])
    ) named WHERE (SELECT deleted_at IS NULL FROM record WHERE id = named.id)`);
  return groupBy(found, ({ key }) => key);
}

const findTogether = together(({ db }, keys: string[]) => findByNameKeys(db, keys));

function onlyOne(byKey: Map<string, { id: string }[]>, name: string, field: string[]): string | undefined {
  const [found, another] = byKey.get(comparisonKey(name)) ?? [];
  if (another)
    throw new Refusal(
      RefusalCode.CONFLICT,
      field,
      `Several series are called ${quoted(name)}. Choose one of them.`,
    );
  return found?.id;
}

/** The id of the series that `findOrCreateSeries` would find. It writes and locks nothing. */
export const findSeries = async (db: Queryable, name: string, field: string[]): Promise<string | undefined> =>
  onlyOne(await findByNameKeys(db, [comparisonKey(name)]), name, field);

/** Resolves to the series, by the keys of the names. A deleted series of the name comes back instead of a new one. */
const createSeries = together(async (unitOfWork, wanted: { name: string; memberKind: MemberKind }[]) => {
  const keys = unique(wanted.map(({ name }) => comparisonKey(name)));
  await lockNewNames(unitOfWork, keys);
  const namesakes = await unitOfWork.db.rows<{ id: string }>(sql`
    SELECT id FROM series JOIN record USING (id)
    WHERE name_key = ANY (${keys}::text[]) AND creator_id IS NULL AND merged_into_id IS NULL`);
  await unitOfWork.open(idsOf(namesakes));
  const open = unitOfWork.openDrafts
    .filter((draft) => draft.is('Series'))
    .filter(({ state }) => state.creatorId === null);
  const known = new Map(open.map((draft) => [comparisonKey(draft.state.name), draft]));
  for (const { name, memberKind } of wanted) {
    const seriesType = memberKind === 'Work' ? SeriesType.SERIES : SeriesType.PUBLISHERS_SERIES;
    const series = remembered(known, comparisonKey(name), () =>
      unitOfWork.create('Series', { name, seriesType }),
    );
    if (!series.state.deleted) continue;
    // Like a new series, one that comes back must not give a hidden book away.
    if (series.state.visibility === Visibility.PUBLIC) series.derive(HIDDEN_UNTIL_CITED);
    series.set({ deleted: false });
  }
  return known;
});

/** The id of the series that has this name, or of a new one if none has. Refuses if several have it. */
export async function findOrCreateSeries(
  unitOfWork: UnitOfWork,
  name: string,
  memberKind: MemberKind,
  field: string[],
): Promise<string> {
  const key = comparisonKey(name);
  const found = onlyOne(await findTogether(unitOfWork, [key]), name, field);
  return found ?? ((await createSeries(unitOfWork, [{ name, memberKind }])).get(key) as Draft).id;
}

/** The other series that have the name and the creator of this one, and whose labels do not tell them from it. */
export function findSeriesNamesakes(db: Queryable, id: string): Promise<{ id: string; label: string }[]> {
  return db.rows(sql`
    SELECT other.id, r.label FROM series own
    JOIN series other ON other.name_key = own.name_key AND other.id <> own.id
    JOIN record r ON r.id = other.id AND r.deleted_at IS NULL
    WHERE own.id = ${id} AND (other.creator_id, other.qualifier, other.date ->> 'text')
      IS NOT DISTINCT FROM (own.creator_id, own.qualifier, own.date ->> 'text')
    ORDER BY other.id`);
}
