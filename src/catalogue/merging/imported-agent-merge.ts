// Works out what belongs to an import's merge of two agents, among all else that the same run did.
import { sql } from '../../database/sql';
import { ChangeOrigin } from '../../entities/history/changeset';
import type { FieldChanges } from '../../entities/history/revision';
import { groupBy } from '../../values/collections';
import { type Json, sameJson } from '../../values/json';
import { lists, listsOf } from '../records/lists';
import type { Fields } from '../records/states';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import { changesOfImportedMerge } from './imported-merge';

type Revisions = Map<string, { changes: FieldChanges }>;

/** What the survivor gained in the run and the merged agent has: its names, its identifiers, its dates and so on. */
function gainedFrom(merged: Draft, survivor: Draft, revisions: FieldChanges[]): FieldChanges {
  const changes: FieldChanges = {};
  for (const [field, now] of Object.entries(survivor.fields)) {
    const first = revisions.find((revision) => field in revision)?.[field];
    if (!first || ['visibility', 'hiddenUntilCited', 'deleted', 'mergedIntoId', 'agentType'].includes(field))
      continue;
    const list = listsOf('Agent').find((name) => name === field);
    if (list) {
      const identity = lists[list].identity as (row: Fields) => unknown;
      const isIn = (rows: unknown, row: Fields): boolean =>
        (rows as Fields[]).some((other) => identity(other) === identity(row) || sameJson(other, row));
      const isOwn = (row: Fields, index: number): boolean =>
        (list === 'names' && index === 0) || isIn(first.before, row) || !isIn(merged.fields[field], row);
      changes[field] = { before: (now as Fields[]).filter(isOwn) as Json, after: now as Json };
    } else if (first.before === null && sameJson(now, merged.fields[field]))
      changes[field] = { before: null, after: now as Json };
  }
  return changes;
}

/** The changes that merged an agent, and the works that were merged for that reason, by record. Undefined if an editor merged it. */
export async function changesOfImportedAgentMerge(
  unitOfWork: UnitOfWork,
  merged: Draft,
): Promise<Revisions | undefined> {
  const { db } = unitOfWork;
  const [own] = await db.rows<{ runId: string; origin: ChangeOrigin; changes: FieldChanges }>(sql`
    SELECT c.id AS "runId", c.origin, v.changes FROM revision v JOIN changeset c ON c.id = v.changeset_id
    WHERE v.record_id = ${merged.id} AND v.changes ? 'deleted' ORDER BY v.version DESC LIMIT 1`);
  const survivorId = own?.changes.mergedIntoId?.after;
  if (own?.origin !== ChangeOrigin.IMPORT || typeof survivorId !== 'string') return undefined;
  const rows = await db.rows<{ id: string; changes: FieldChanges }>(sql`
    SELECT record_id AS id, changes FROM revision WHERE changeset_id = ${own.runId} AND record_id <> ${merged.id}
      AND (record_id = ${survivorId} OR strpos(changes::text, ${merged.id}) > 0) ORDER BY version`);

  const result: Revisions = new Map([[merged.id, own]]);
  const add = (id: string, changes: FieldChanges): void =>
    void result.set(id, { changes: { ...result.get(id)?.changes, ...changes } });
  const byRecord = groupBy(rows, ({ id }) => id);
  const [survivor] = await unitOfWork.open([survivorId]);
  if (survivor)
    add(
      survivorId,
      gainedFrom(
        merged,
        survivor,
        (byRecord.get(survivorId) ?? []).map(({ changes }) => changes),
      ),
    );
  const namesIt = (value: unknown): boolean => JSON.stringify(value ?? null).includes(merged.id);
  const redirectedIds: string[] = [];
  for (const { id, changes } of rows.filter((row) => row.id !== survivorId)) {
    const redirected = Object.entries(changes).filter(
      ([, { before, after }]) => namesIt(before) && !namesIt(after),
    );
    if (redirected.length === 0) continue;
    add(id, Object.fromEntries(redirected));
    redirectedIds.push(id);
  }

  const regrouped = await db.rows<{ id: string }>(sql`
    SELECT DISTINCT r.id FROM revision v JOIN record r ON r.id = v.record_id
    WHERE v.changeset_id = ${own.runId} AND v.changes ? 'deleted' AND r.kind IN ('Work', 'Expression') AND r.merged_into_id IS NOT NULL
      AND (r.id = ANY (${redirectedIds}::uuid[]) OR r.merged_into_id = ANY (${redirectedIds}::uuid[]))`);
  for (const draft of await unitOfWork.open(regrouped.map(({ id }) => id)))
    for (const [id, { changes }] of (await changesOfImportedMerge(unitOfWork, draft)) ?? []) add(id, changes);
  return result;
}
