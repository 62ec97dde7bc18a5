// Keeps the search documents up to date with a write, inside its transaction. A document holds words of linked
// records too, so renaming an author rewrites the documents of all that they wrote.
import { insertRowsOf } from '../../database/bulk';
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import type { WriteConnection } from '../../database/write-connection';
import { Heading } from '../../entities/records/heading';
import { ARCHIVAL_KINDS, type RecordKind } from '../../entities/records/record-values';
import { SearchDocument } from '../../entities/records/search-document';
import { inBatches } from '../../values/batches';
import { unique } from '../../values/collections';
import { idsOf } from '../../values/ids';
import type { Fields } from '../records/states';
import { manifestationsUnder, unitsUnder } from '../relations/subqueries';
import type { Draft } from '../writing/draft';
import type { Flush } from '../writing/write-steps';
import { indexCreditedRecords } from './credited-records';
import { buildDocuments } from './documents';
import { forgetHeadings, buildHeadings } from './headings';
import { loadIndexSources } from './index-sources';
import { WordsSeen } from './word-list';

/**
 * How many records have their index sources in memory at once. An import of 10,000 books, about 35,000 records, fits
 * in one batch, and so reads each shared author and series only once.
 */
export const INDEX_BATCH_SIZE = 40_000;

/**
 * The fields of an agent or a series that go into the documents of linked records. A publisher may have thousands
 * of those, so a change to any other field does not reindex them.
 */
const FIELDS_IN_LINKED_DOCUMENTS: Partial<Record<RecordKind, string[]>> = {
  Agent: ['names', 'deleted'],
  Series: ['name', 'formerName', 'alternativeTitles', 'tags', 'genres', 'deleted'],
};

interface IndexChanges {
  /** Records whose own documents, and those of the levels next to them, are out of date. */
  recordIds: unknown[];
  /** Agents and series whose linked records are out of date. */
  sharedIds: string[];
  /** Archival units that have moved or have a new title, both of which the documents of all under them hold. */
  parentUnitIds: string[];
}

/** The records whose documents the changes affect. `groupId` is the work of a manifestation or expression, else the id itself. */
function findAffected(
  db: Queryable,
  { recordIds, sharedIds, parentUnitIds }: IndexChanges,
): Promise<{ id: string; groupId: string }[]> {
  return db.rows(sql`
    WITH touched (id) AS (
      SELECT unnest(${recordIds}::uuid[])
      UNION SELECT record_id FROM contribution WHERE agent_id = ANY (${sharedIds}::uuid[])
        AND (SELECT deleted_at IS NULL FROM record WHERE id = record_id)
      UNION SELECT record_id FROM series_membership WHERE series_id = ANY (${sharedIds}::uuid[])
    ), parent_unit (id) AS (
      SELECT unnest(${parentUnitIds}::uuid[])
    ), affected (id) AS (
      (${raw(manifestationsUnder('SELECT id FROM touched'))})
      UNION SELECT work_id FROM expression WHERE id IN (SELECT id FROM touched)
      UNION SELECT manifestation_id FROM archival_unit WHERE id IN (SELECT id FROM touched) AND manifestation_id IS NOT NULL
      UNION ${raw(unitsUnder('SELECT id FROM parent_unit'))}
    )
    SELECT a.id, coalesce((
      SELECT work_id FROM expression WHERE id = coalesce((SELECT expression_id FROM manifestation WHERE id = a.id), a.id)
    ), a.id) AS "groupId" FROM affected a`);
}

/** The ids of new agents and works, and of the new expressions and manifestations under those. No older document depends on them. */
function selfContainedIds(drafts: Draft[]): Set<string> {
  const newDrafts = drafts.filter((draft) => draft.isNew);
  const ids = new Set(idsOf(newDrafts.filter((draft) => draft.is('Agent', 'Work'))));
  for (const draft of newDrafts) if (draft.is('Expression') && ids.has(draft.state.workId)) ids.add(draft.id);
  for (const draft of newDrafts)
    if (draft.is('Manifestation') && ids.has(draft.state.expressionId)) ids.add(draft.id);
  return ids;
}

/** Whoever rewrites a record's documents must hold this lock. It is on the `search_text` row, which every record has. */
export async function lockDocuments(db: Queryable, ids: string[]): Promise<void> {
  await db.rows(sql`SELECT count(*) FROM (
    SELECT FROM search_text WHERE record_id = ANY (${ids}::uuid[]) ORDER BY record_id FOR NO KEY UPDATE) locked`);
}

/**
 * Locks the documents that the changes affect, and returns the ids of their records.
 *
 * Two writers may change different parts of one document, such as a title and an author's name. So each locks the
 * record and its work, and then searches again: the writer who had to wait sees what the other has committed.
 */
async function lockUntilStable(db: Queryable, changes: IndexChanges, locked: Set<string>): Promise<string[]> {
  for (;;) {
    const affected = await findAffected(db, changes);
    const unlocked = unique(affected.flatMap(({ id, groupId }) => [id, groupId])).filter(
      (id) => !locked.has(id),
    );
    if (unlocked.length === 0) return idsOf(affected);
    await lockDocuments(db, unlocked);
    for (const id of unlocked) locked.add(id);
  }
}

/** Locks the documents that hold words of these records, and returns the ids of their records. */
export const lockDocumentsAround = (db: Queryable, recordIds: string[]): Promise<string[]> =>
  lockUntilStable(db, { recordIds, sharedIds: [], parentUnitIds: [] }, new Set());

/**
 * Locks the documents that a flush makes out of date, and returns the ids of their records. Call it after the drafts are
 * stored. `visibilityChanged` has the ids of the records that may have become public or ceased to be.
 */
export async function lockAffected(
  { db, changed: drafts, amendedIds }: Flush,
  visibilityChanged: ReadonlySet<string>,
): Promise<string[]> {
  const edited = drafts.filter((draft) => !draft.isNew);
  const formerParentIds = edited.flatMap((draft) =>
    ['workId', 'manifestationId']
      .filter((field) => draft.changes(field))
      .map((field) => (draft.stored.state as Fields)[field]),
  );
  const changesLinkedDocuments = (draft: Draft): boolean =>
    !amendedIds.has(draft.id) &&
    (FIELDS_IN_LINKED_DOCUMENTS[draft.kind]?.some((field) => draft.changes(field)) ?? false);
  const selfContained = selfContainedIds(drafts);
  const changes: IndexChanges = {
    recordIds: [
      ...idsOf(drafts).filter((id) => !selfContained.has(id)),
      ...visibilityChanged,
      ...formerParentIds.filter(Boolean),
    ],
    sharedIds: [...idsOf(edited.filter(changesLinkedDocuments)), ...visibilityChanged],
    parentUnitIds: idsOf(
      edited.filter(
        (draft) => draft.is(...ARCHIVAL_KINDS) && (draft.changes('parentId') || draft.changes('title')),
      ),
    ),
  };
  // Storing a draft has written its search text, and so locked it.
  return [...selfContained, ...(await lockUntilStable(db, changes, new Set(idsOf(drafts))))];
}

async function indexBatch(db: WriteConnection, ids: string[]): Promise<void> {
  const sources = await loadIndexSources(db, ids);
  const words = new WordsSeen();
  await db.rows(sql`DELETE FROM search_document WHERE record_id = ANY (${ids}::uuid[])`);
  await forgetHeadings(db, ids);
  db.checkKeysMeanwhile();
  await insertRowsOf(db, SearchDocument, ids, (id) => buildDocuments(id, sources, words));
  await words.addToWordList(db);
  await insertRowsOf(db, Heading, ids, (id) => buildHeadings(id, sources));
  await indexCreditedRecords(db, ids);
}

/** Replaces the search documents, the headings and the places in agents' lists of these records, and adds their words to the word list. */
export async function indexRecords(
  db: WriteConnection,
  ids: string[],
  batchSize = INDEX_BATCH_SIZE,
): Promise<void> {
  for await (const batch of inBatches(ids, batchSize)) await indexBatch(db, batch);
}
