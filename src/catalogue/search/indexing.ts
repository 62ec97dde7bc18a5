// Keeps the search documents in step with a write, in its transaction.
import { insertRowsOf } from '../../database/bulk';
import type { Sql } from '../../database/database';
import type { WriteConnection } from '../../database/write-connection';
import type { RecordKind } from '../../entities/records/record-values';
import { SearchDocument } from '../../entities/records/search-document';
import { unique } from '../../values/collections';
import { idsOf } from '../../values/ids';
import type { Fields } from '../records/states';
import { manifestationsUnder, unitsUnder } from '../relations/subqueries';
import type { Draft } from '../writing/draft';
import { documentsOf } from './documents';
import { readIngredients } from './ingredients';
import { learnWords } from './typos';

/** A publisher or a series may have thousands of books, which take only these fields from it. */
const LENT_FIELDS: Partial<Record<RecordKind, string[]>> = {
  Agent: ['names', 'deleted'],
  Series: ['name', 'formerName', 'alternativeTitles', 'tags', 'genres', 'deleted'],
};

const AFFECTED = `WITH touched (id) AS (
    SELECT unnest($1::uuid[])
    UNION SELECT record_id FROM contribution WHERE agent_id = ANY ($2::uuid[])
    UNION SELECT record_id FROM series_membership WHERE series_id = ANY ($2::uuid[])
  ), affected (id) AS (
    (${manifestationsUnder('SELECT id FROM touched')})
    UNION SELECT work_id FROM expression WHERE id IN (SELECT id FROM touched)
    UNION SELECT manifestation_id FROM archival_unit WHERE id IN (SELECT id FROM touched) AND manifestation_id IS NOT NULL
    UNION ${unitsUnder('SELECT unnest($3::uuid[])')}
  )
  SELECT a.id, coalesce((
    SELECT work_id FROM expression WHERE id = coalesce((SELECT expression_id FROM manifestation WHERE id = a.id), a.id)
  ), a.id) AS "groupId" FROM affected a`;

/** The new agents and works, with their new texts and editions. They bear on no document that was there before. */
function standingApart(drafts: Draft[]): Set<string> {
  const fresh = drafts.filter((draft) => draft.isNew);
  const apart = new Set(idsOf(fresh.filter((draft) => draft.is('Agent', 'Work'))));
  for (const draft of fresh) if (draft.is('Expression') && apart.has(draft.state.workId)) apart.add(draft.id);
  for (const draft of fresh)
    if (draft.is('Manifestation') && apart.has(draft.state.expressionId)) apart.add(draft.id);
  return apart;
}

/**
 * Two writers may change different parts of one document, such as a title and an author's name. So each locks
 * the search text of the record and of its work, and looks again: the second then sees the first's commit.
 * Call after the drafts are written. `turned` are the records that may have become public, or ceased to be.
 */
export async function lockAffected(sql: Sql, drafts: Draft[], turned: Set<string>): Promise<string[]> {
  const old = drafts.filter((draft) => !draft.isNew);
  const formerParents = old.flatMap((draft) =>
    ['workId', 'manifestationId']
      .filter((field) => draft.changes(field))
      .map((field) => (draft.stored.state as Fields)[field]),
  );

  const apart = standingApart(drafts);
  const values = [
    [...idsOf(drafts).filter((id) => !apart.has(id)), ...turned, ...formerParents.filter(Boolean)],
    [
      ...idsOf(old.filter((draft) => LENT_FIELDS[draft.kind]?.some((field) => draft.changes(field)))),
      ...turned,
    ],
    idsOf(old.filter((draft) => draft.changes('parentId'))),
  ];
  const locked = new Set(idsOf(drafts));
  for (;;) {
    const affected = await sql.rows<{ id: string; groupId: string }>(AFFECTED, values);
    const unlocked = unique(affected.flatMap(({ id, groupId }) => [id, groupId])).filter(
      (id) => !locked.has(id),
    );
    if (unlocked.length === 0) return [...apart, ...idsOf(affected)];
    await sql.rows(
      `SELECT count(*) FROM (SELECT FROM search_text WHERE record_id = ANY ($1::uuid[]) ORDER BY record_id FOR NO KEY UPDATE) locked`,
      [unlocked],
    );
    for (const id of unlocked) locked.add(id);
  }
}

/** Makes the documents of these records anew. */
export async function indexRecords(sql: WriteConnection, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const ingredients = await readIngredients(sql, ids);
  const words = new Set<string>();
  await sql.rows('DELETE FROM search_document WHERE record_id = ANY ($1::uuid[])', [ids]);
  sql.checkKeysMeanwhile();
  await insertRowsOf(sql, SearchDocument, ids, (id) =>
    documentsOf(id, ingredients).map((built) => {
      for (const word of built.words) words.add(word);
      return built.document;
    }),
  );
  await learnWords(sql, words);
}
