// Finds a series by its name, and creates it if it is new.
import type { Queryable } from '../../database/database';
import { Lock } from '../../database/locks';
import { raw, sql } from '../../database/sql';
import { Visibility } from '../../entities/records/record-values';
import { Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { SeriesType } from '../../values/series';
import { comparisonKey, quoted } from '../../values/text';
import { HIDDEN_UNTIL_CITED } from '../library/hidden-until-cited';
import type { UnitOfWork } from '../writing/unit-of-work';

export type MemberKind = 'Work' | 'Manifestation';

/** The id of the series that `findOrCreateSeries` would find. It writes and locks nothing. */
export async function findSeries(db: Queryable, name: string, field: string[]): Promise<string | undefined> {
  const [found, another] = await db.rows<{ id: string }>(sql`
    SELECT id FROM record WHERE deleted_at IS NULL AND id = ANY (ARRAY(
      SELECT coalesce(merged_into_id, id) FROM series JOIN record USING (id) WHERE name_key = ${comparisonKey(name)}))`);
  if (another)
    throw new Refusal(
      RefusalCode.CONFLICT,
      field,
      `Several series are called ${quoted(name)}. Give a seriesId.`,
    );
  return found?.id;
}

/** A deleted series keeps its name, so it comes back instead of a new one. */
async function createSeries(unitOfWork: UnitOfWork, name: string, memberKind: MemberKind): Promise<string> {
  const key = comparisonKey(name);
  // Two cataloguers who enter the same new series at once get one series.
  await unitOfWork.db.rows(sql`SELECT pg_advisory_xact_lock(${raw(Lock.agentName)}, hashtext(${key}))`);
  const namesakes = await unitOfWork.db.rows<{ id: string }>(sql`
    SELECT id FROM series JOIN record USING (id) WHERE name_key = ${key} AND creator_id IS NULL AND merged_into_id IS NULL`);
  await unitOfWork.open(idsOf(namesakes));
  const known = unitOfWork.openDrafts.find(
    (draft) =>
      draft.is('Series') && draft.state.creatorId === null && comparisonKey(draft.state.name) === key,
  );
  // Like a new series, one that comes back must not give a hidden book away.
  if (known?.state.deleted && known.state.visibility === Visibility.PUBLIC) known.derive(HIDDEN_UNTIL_CITED);
  const seriesType = memberKind === 'Work' ? SeriesType.SERIES : SeriesType.PUBLISHERS_SERIES;
  return (known?.set({ deleted: false }) ?? unitOfWork.create('Series', { name, seriesType })).id;
}

/** The id of the series that has this name, or of a new one if none has. Refuses if several have it. */
export async function findOrCreateSeries(
  unitOfWork: UnitOfWork,
  name: string,
  memberKind: MemberKind,
  field: string[],
): Promise<string> {
  return (await findSeries(unitOfWork.db, name, field)) ?? createSeries(unitOfWork, name, memberKind);
}
