// Finds the term, series or agent that a change names, and creates it if it is new.
import type { Viewer } from '../../catalogue/access/viewer';
import { findAgent, findOrCreateAgent } from '../../catalogue/editing/agents';
import { type Vocabulary, vocabularies } from '../../catalogue/records/vocabularies';
import { requireKind, requireLive, type Target } from '../../catalogue/writing/check-references';
import { ensureTerms } from '../../catalogue/writing/terms';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import type { RecordKind } from '../../entities/records/record-values';
import { Refusal, RefusalCode } from '../../values/errors';
import { idsOf, isId } from '../../values/ids';
import { AgentType } from '../../values/names';
import { SeriesType } from '../../values/series';
import { tagKey } from '../../values/tags';
import { comparisonKey, quoted } from '../../values/text';
import { BookLevel, type ListChange } from './changes';

const vocabularyOf = ({ list }: ListChange): Vocabulary | undefined =>
  vocabularies.find(({ noun }) => list === `${noun}s`);

/** What the entries of the list are called. A row names its entry in the column `<noun>Id`. */
export const nounOf = (change: ListChange): string =>
  vocabularyOf(change)?.noun ?? (change.list === 'series' ? 'series' : 'agent');

/** The id of a live record of one of the kinds, or of the record that it was merged into. It locks nothing. */
export async function requireRecord(
  db: Queryable,
  id: string,
  kinds: readonly RecordKind[],
  field: string[],
): Promise<Target & { id: string }> {
  const [found] = isId(id)
    ? await db.rows<Target & { id: string }>(sql`
        SELECT id, kind, deleted_at IS NOT NULL AS deleted FROM record
        WHERE id = (SELECT coalesce(merged_into_id, id) FROM record WHERE id = ${id})`)
    : [];
  const record = requireKind(found, kinds, field);
  requireLive(record, field);
  return record;
}

async function findSeries(db: Queryable, name: string, field: string[]): Promise<string | undefined> {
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

async function findTerm(db: Queryable, { noun }: Vocabulary, path: string): Promise<string | undefined> {
  return idsOf(
    await db.rows<{ id: string }>(sql`SELECT id FROM ${raw(noun)} WHERE key = ${tagKey(path)}`),
  )[0];
}

/** The id of the entry, or undefined if it is new. It writes and locks nothing. */
export async function findEntry(
  db: Queryable,
  viewer: Viewer,
  change: ListChange,
  field: string[],
): Promise<string | undefined> {
  const { list, id, name = '', agentType = AgentType.PERSON } = change;
  if (id !== undefined)
    return (await requireRecord(db, id, [list === 'series' ? 'Series' : 'Agent'], field)).id;
  const vocabulary = vocabularyOf(change);
  if (vocabulary) return findTerm(db, vocabulary, name);
  return list === 'series' ? findSeries(db, name, field) : findAgent(db, viewer, name, agentType, field);
}

/** A deleted series keeps its name, so it comes back instead of a new one. */
async function createSeries(unitOfWork: UnitOfWork, name: string, level?: BookLevel): Promise<string> {
  const key = comparisonKey(name);
  const namesakes = await unitOfWork.db.rows<{ id: string }>(sql`
    SELECT id FROM series JOIN record USING (id) WHERE name_key = ${key} AND creator_id IS NULL AND merged_into_id IS NULL`);
  await unitOfWork.open(idsOf(namesakes));
  const known = unitOfWork.openDrafts.find(
    (draft) =>
      draft.is('Series') && draft.state.creatorId === null && comparisonKey(draft.state.name) === key,
  );
  const seriesType = level === BookLevel.WORK ? SeriesType.SERIES : SeriesType.PUBLISHERS_SERIES;
  return (known?.set({ deleted: false }) ?? unitOfWork.create('Series', { name, seriesType })).id;
}

/** Resolves to the id of the new entry. */
export async function createEntry(
  unitOfWork: UnitOfWork,
  change: ListChange,
  field: string[],
): Promise<string> {
  const { list, name = '', agentType = AgentType.PERSON } = change;
  const vocabulary = vocabularyOf(change);
  if (vocabulary) return (await ensureTerms(unitOfWork.db, vocabulary, [name])).get(tagKey(name))?.id ?? '';
  return list === 'series'
    ? createSeries(unitOfWork, name, change.level)
    : findOrCreateAgent(unitOfWork, name, agentType, field);
}
