// Undoes a merge by reversing its revisions, and keeps what has been edited since.
import type { FieldChanges } from '../../entities/history/revision';
import { Visibility } from '../../entities/records/record-values';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { type Json, sameJson } from '../../values/json';
import { changesOfDeletion } from '../editing/restoring';
import { setEarlierValues } from '../editing/revert';
import { listsOf } from '../records/lists';
import { referencesIn } from '../relations/references';
import type { Fields, ListName } from '../records/states';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import { changesOfImportedAgentMerge } from './imported-agent-merge';
import { changesOfImportedMerge } from './imported-merge';
import { distinctRows } from '../writing/redirect-references';

/** A field that was not put back. */
interface Kept {
  record: Draft;
  field: string;
}

const missingFrom =
  (others: Fields[]) =>
  (row: Fields): boolean =>
    !others.some((other) => sameJson(other, row));

/**
 * A list that has been edited since loses the rows that the merge added, and regains those that it replaced.
 * Undefined if a row that stands in for one of those has itself been edited or removed.
 */
function unmergedRows(
  list: ListName,
  before: Fields[],
  after: Fields[],
  now: Fields[],
): Fields[] | undefined {
  const [added, replaced] = [after.filter(missingFrom(before)), before.filter(missingFrom(after))];
  if (replaced.length > 0 && added.some(missingFrom(now))) return undefined;
  const rows = now.filter(missingFrom(added));
  for (const row of replaced) rows.splice(before.indexOf(row), 0, row);
  return distinctRows(list, rows);
}

function earlierValue(
  record: Draft,
  field: string,
  { before, after }: FieldChanges[string],
): Json | Fields[] | undefined {
  const now = record.fields[field];
  if (sameJson(now, after)) return before;
  const list = listsOf(record.kind).find((name) => name === field);
  return list && unmergedRows(list, before as Fields[], after as Fields[], now as Fields[]);
}

export async function unmergeRecord(unitOfWork: UnitOfWork, merged: Draft): Promise<Kept[]> {
  if (merged.state.mergedIntoId === null) throw invalid('id', 'This record is not merged into another.');
  const changesOfImport = merged.is('Agent') ? changesOfImportedAgentMerge : changesOfImportedMerge;
  const revisions =
    (await changesOfImport(unitOfWork, merged)) ?? (await changesOfDeletion(unitOfWork, merged));
  await unitOfWork.open([...revisions.keys()]);
  const [values, kept] = [new Map<Draft, Fields>(), [] as Kept[]];
  for (const [id, { changes }] of revisions) {
    const record = unitOfWork.opened(id);
    if (!record) continue;
    if (changes.deleted && changes.mergedIntoId)
      await requireSurvivor(unitOfWork, record, changes.mergedIntoId.after);
    const earlier = Object.entries(changes).map(
      ([field, change]) => [field, earlierValue(record, field, change)] as const,
    );
    kept.push(
      ...earlier
        .filter(([field, value]) => value === undefined && field !== 'mergedIntoId')
        .map(([field]) => ({ record, field })),
    );
    values.set(record, { ...Object.fromEntries(earlier), ...(changes.deleted && { mergedIntoId: null }) });
  }
  await setEarlierValues(unitOfWork, values);
  // An import deletes an author whom only the merged work credited, so that author is restored too.
  const needed = referencesIn(merged.kind, merged.state).filter(({ list }) => list && merged.changes(list));
  for (const target of await unitOfWork.open(idsOf(needed)))
    if (target.state.deleted && !target.state.mergedIntoId) target.set({ deleted: false });
  return kept;
}

/** Refuses if the survivor has since been merged, deleted or merged into. If it has been hidden, the restored record is too. */
async function requireSurvivor(
  unitOfWork: UnitOfWork,
  merged: Draft,
  firstId: Json | undefined,
): Promise<void> {
  const refuse = (message: string): never => {
    throw new Refusal(RefusalCode.CONFLICT, ['id'], message);
  };
  const [first] = await unitOfWork.open([typeof firstId === 'string' ? firstId : '']);
  if (first?.stored.state.mergedIntoId)
    refuse(`It was merged into ${first.id}, which has been merged since. Unmerge that first.`);
  // A later merge skipped the values that this one had already added, so undoing this one first would lose them.
  const [later] = await unitOfWork.db.rows<{ id: string }>(
    `SELECT other.id FROM record own JOIN record other ON other.merged_into_id = own.merged_into_id AND other.deleted_at > own.deleted_at
     WHERE own.id = $1 ORDER BY other.deleted_at DESC LIMIT 1`,
    [merged.id],
  );
  if (later) refuse(`${later.id} was merged into the same record later. Unmerge that first.`);
  const [survivor] = await unitOfWork.open([merged.state.mergedIntoId ?? '']);
  if (!survivor || survivor.stored.state.deleted)
    return refuse('The record that it was merged into is deleted. Restore that first.');
  if (survivor.stored.state.visibility === Visibility.HIDDEN) merged.set({ visibility: Visibility.HIDDEN });
}
