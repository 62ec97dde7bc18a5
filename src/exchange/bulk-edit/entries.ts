// Finds the term, series or agent that a change names, and creates it if it is new.
import type { Viewer } from '../../catalogue/access/viewer';
import { createAgent, findAgent, findOrCreateAgent } from '../../catalogue/editing/agents';
import { findOrCreateSeries, findSeries } from '../../catalogue/editing/series';
import { type Vocabulary, vocabularies } from '../../catalogue/records/vocabularies';
import { requireKind, requireLive, type Target } from '../../catalogue/writing/check-references';
import { ensureTerms } from '../../catalogue/writing/terms';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import type { RecordKind } from '../../entities/records/record-values';
import { idsOf, isId } from '../../values/ids';
import { AgentType } from '../../values/names';
import { tagKey } from '../../values/tags';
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
  if (change.isNew) return undefined;
  const vocabulary = vocabularyOf(change);
  if (vocabulary) return findTerm(db, vocabulary, name);
  return list === 'series' ? findSeries(db, name, field) : findAgent(db, viewer, name, agentType, field);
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
  if (list === 'series')
    return findOrCreateSeries(
      unitOfWork,
      name,
      change.level === BookLevel.WORK ? 'Work' : 'Manifestation',
      field,
    );
  return change.isNew
    ? createAgent(unitOfWork, name, agentType)
    : findOrCreateAgent(unitOfWork, name, agentType, field);
}
