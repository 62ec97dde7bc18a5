// Stores what authority records say of subjects and genres, as versions, and takes the versions of a run away again.
import { vocabularies } from '../../../catalogue/records/vocabularies';
import { bearersOf } from '../../../catalogue/relations/subqueries';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { insertRows } from '../../../database/bulk';
import type { Queryable } from '../../../database/database';
import { raw, sql } from '../../../database/sql';
import { TermReference, TermVersion } from '../../../entities/authorities/term-authorities';
import { TermReferenceType } from '../../../values/authority-relations';
import { inBatches } from '../../../values/batches';
import { unique, uniqueBy } from '../../../values/collections';
import { idsOf, newId } from '../../../values/ids';
import { sameJson } from '../../../values/json';
import { tagKey } from '../../../values/tags';
import type { Outcome } from '../report';

export type IncomingTerm = Pick<TermVersion, 'key' | 'authority' | 'content'>;

const OPPOSITES: Partial<Record<TermReferenceType, TermReferenceType>> = {
  BROADER: TermReferenceType.NARROWER,
  NARROWER: TermReferenceType.BROADER,
  RELATED: TermReferenceType.RELATED,
};

function referencesOf({ id: versionId, authority }: Pick<TermVersion, 'id' | 'authority'>): TermReference[] {
  const { vocabulary, path: own } = authority;
  const row = (termPath: string, referenceType: TermReferenceType, path: string): TermReference => ({
    ...{ id: newId(), versionId, vocabulary, referenceType },
    ...{ termPath, termKey: tagKey(termPath), path, key: tagKey(path) },
  });
  return uniqueBy(authority.references, ({ referenceType, path }) => `${referenceType} ${tagKey(path)}`)
    .filter(({ path }) => tagKey(path) !== tagKey(own))
    .flatMap(({ referenceType, path }) => {
      const opposite = OPPOSITES[referenceType];
      return [row(own, referenceType, path), ...(opposite ? [row(path, opposite, own)] : [])];
    });
}

const versionsInForce = (db: Queryable, keys: string[]): Promise<Omit<TermVersion, 'changesetId'>[]> =>
  db.rows(sql`
    SELECT DISTINCT ON (key) id, key, version, authority, content FROM term_version
    WHERE key = ANY (${keys}::text[]) ORDER BY key, version DESC`);

/** Runs `change`, which adds or removes versions with these keys, and then derives their references again. */
async function changeVersions(
  unitOfWork: UnitOfWork,
  keys: string[],
  change: () => Promise<unknown>,
): Promise<void> {
  const { db } = unitOfWork;
  const former = await db.rows<Pick<TermReference, 'vocabulary' | 'termKey' | 'referenceType'>>(sql`
    DELETE FROM term_reference WHERE version_id = ANY (ARRAY(SELECT id FROM term_version WHERE key = ANY (${keys}::text[])))
    RETURNING vocabulary, term_key AS "termKey", reference_type AS "referenceType"`);
  await change();
  const present = (await versionsInForce(db, keys)).flatMap(referencesOf);
  await insertRows(db, TermReference, present);

  // The search documents of a term's records hold its variant names.
  const variants = [...former, ...present].filter(
    ({ referenceType }) => referenceType === TermReferenceType.VARIANT,
  );
  for (const vocabulary of vocabularies) {
    const termKeys = unique(
      variants.filter((row) => row.vocabulary === vocabulary.noun).map(({ termKey }) => termKey),
    );
    if (termKeys.length === 0) continue;
    const bearers = await db.rows<{ id: string }>(sql`
      SELECT DISTINCT record_id AS id FROM ${raw(vocabulary.noun)} given, LATERAL (${raw(bearersOf(vocabulary, 'given.key'))} OFFSET 0) bearer
      WHERE given.key = ANY (${termKeys}::text[])`);
    for await (const ids of inBatches(idsOf(bearers), unitOfWork.batchSize)) {
      await unitOfWork.refreshDerivedData(ids);
      await unitOfWork.endBatch();
    }
  }
}

/** Resolves to the outcome of each. The keys must differ. With `onlyNew`, a record that the catalogue has is left. */
export async function storeTerms(
  unitOfWork: UnitOfWork,
  terms: IncomingTerm[],
  onlyNew = false,
): Promise<Outcome[]> {
  if (terms.length === 0) return [];
  const inForce = await versionsInForce(
    unitOfWork.db,
    terms.map(({ key }) => key),
  );
  const stored = new Map(inForce.map((version) => [version.key, version]));
  const outcomes = terms.map(({ key, authority, content }): Outcome => {
    const before = stored.get(key);
    if (!before) return 'created';
    return onlyNew || (sameJson(before.authority, authority) && sameJson(before.content, content))
      ? 'unchanged'
      : 'updated';
  });
  const changed = terms.filter((_, index) => outcomes[index] !== 'unchanged');
  if (changed.length === 0) return outcomes;
  const { changesetId } = await unitOfWork.changeset();
  const rows = changed.map(({ key, authority, content }) => ({
    ...{ id: newId(), key, authority, content, changesetId },
    version: (stored.get(key)?.version ?? 0) + 1,
  }));
  await changeVersions(
    unitOfWork,
    rows.map(({ key }) => key),
    () => insertRows(unitOfWork.db, TermVersion, rows),
  );
  return outcomes;
}

/** Removes the versions that a run added, so that the earlier ones are in force again. */
export async function undoTerms(
  unitOfWork: UnitOfWork,
  runId: string,
): Promise<{ deleted: number; reverted: number }> {
  const { db, batchSize } = unitOfWork;
  const added = await db.rows<{ key: string; isNew: boolean }>(
    sql`SELECT key, min(version) = 1 AS "isNew" FROM term_version WHERE changeset_id = ${runId} GROUP BY key`,
  );
  for await (const batch of inBatches(added, batchSize)) {
    const keys = batch.map(({ key }) => key);
    await changeVersions(unitOfWork, keys, () =>
      db.rows(sql`DELETE FROM term_version WHERE changeset_id = ${runId} AND key = ANY (${keys}::text[])`),
    );
  }
  const deleted = added.filter(({ isNew }) => isNew).length;
  return { deleted, reverted: added.length - deleted };
}
