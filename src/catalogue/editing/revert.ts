import type { FieldChanges } from '../../entities/history/revision';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { kinds } from '../records/kinds';
import { pointersIn, withoutPointers } from '../records/pointers';
import type { Fields } from '../records/states';
import type { Draft } from '../writing/draft';
import { findTargets } from '../writing/references';
import type { UnitOfWork } from '../writing/unit-of-work';
import { deleteRecord } from './deletion';
import { refuseIfMerged, restoreRecord } from './restoring';

/** Sets earlier values again, without their links to records that have been purged since. */
export async function setEarlierValues(unit: UnitOfWork, changes: Map<Draft, Fields>): Promise<void> {
  const pointers = new Map([...changes].map(([draft, values]) => [draft, pointersIn(draft.kind, values)]));
  const targets = await findTargets(
    unit,
    [...pointers.values()].flat().map(({ id }) => id),
  );
  for (const [draft, values] of changes) {
    const lost = (pointers.get(draft) ?? []).filter(({ id }) => !targets.has(id));
    // It has to hang from something, so it keeps the parent that it has.
    const parents = Object.fromEntries(
      lost.filter(({ link }) => link.chain ?? link.needed).map(({ link }) => [link.property, undefined]),
    );
    draft.set({ ...values, ...withoutPointers(values, lost), ...parents });
  }
}

/** Makes a new version that equals an earlier one. What the record was imported from stays as it is. */
export async function revertRecord(unit: UnitOfWork, record: Draft, version: number): Promise<void> {
  refuseIfMerged(record);
  const latest = record.stored.version;
  if (version < 1 || version > latest)
    throw invalid('toVersion', `The record has the versions 1 to ${latest}.`);
  const later = await unit.sql.rows<{ changes: FieldChanges }>(
    'SELECT changes FROM revision WHERE record_id = $1 AND version > $2 ORDER BY version DESC',
    [record.id, version],
  );
  const facts: string[] = ['sources', 'mergedIntoId', ...(kinds[record.kind].facts ?? [])];
  const undone = later
    .flatMap(({ changes }) => Object.entries(changes))
    .filter(([field]) => !facts.includes(field))
    .map(([field, { before }]) => [field, before]);
  const { deleted = record.state.deleted, ...values } = Object.fromEntries(undone) as Fields;
  await setEarlierValues(unit, new Map([[record, values]]));
  const parents = pointersIn(record.kind, record.state).filter(
    ({ link }) => link.chain && record.changes(link.property),
  );
  const [lost] = [...(await findTargets(unit, idsOf(parents))).values()].filter((parent) => parent.deleted);
  if (lost && !deleted) {
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['toVersion'],
      `The ${lost.kind.toLowerCase()} that it was under then is deleted. Restore that first.`,
    );
  }
  if (deleted && !record.state.deleted) await deleteRecord(unit, record, false);
  else if (!deleted && record.state.deleted) await restoreRecord(unit, record);
}
