import type { FieldChanges } from '../../entities/history/revision';
import { Visibility } from '../../entities/records/record-values';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { pointersIn, withoutPointers } from '../records/pointers';
import { chainLinks } from '../relations/edges';
import type { Draft } from '../writing/draft';
import { findTargets } from '../writing/references';
import type { UnitOfWork } from '../writing/unit-of-work';
import { parentsOf } from './deletion';
import { childrenOf } from './holders';

/** All that was changed by the deletion that a record last went in. */
export async function changesOfDeletion(
  unit: UnitOfWork,
  { id }: Draft,
): Promise<Map<string, { changes: FieldChanges; deletedAgain: boolean }>> {
  const rows = await unit.sql.rows<{ id: string; changes: FieldChanges; deletedAgain: boolean }>(
    `SELECT v.record_id AS id, v.changes, EXISTS (
       SELECT FROM revision later WHERE later.record_id = v.record_id AND later.version > v.version AND later.changes ? 'deleted'
     ) AS "deletedAgain"
     FROM revision v WHERE v.changeset_id = (
       SELECT changeset_id FROM revision WHERE record_id = $1 AND changes ? 'deleted' ORDER BY version DESC LIMIT 1
     ) ORDER BY v.changes ? 'deleted'`,
    [id],
  );
  return new Map(rows.map((row) => [row.id, row]));
}

export function refuseIfMerged({ state }: Draft): void {
  if (state.mergedIntoId) throw invalid('id', 'This record is merged into another. Use recordUnmerge.');
}

/** Brings back the record and what was deleted with it, and attaches again the items that it had to let go. */
export async function restoreRecord(unit: UnitOfWork, record: Draft): Promise<void> {
  if (!record.state.deleted) throw invalid('id', 'This record is not deleted.');
  refuseIfMerged(record);
  const deletion = await changesOfDeletion(unit, record);
  const wentWithIt = (id: string): boolean =>
    deletion.get(id)?.changes.deleted?.after === true && !deletion.get(id)?.deletedAgain;
  const restored = new Map([[record.id, record]]);
  for (let level = [record]; level.length > 0;) {
    const children = (await childrenOf(unit.sql, idsOf(level))).filter(
      ({ holder }) => !restored.has(holder) && wentWithIt(holder),
    );
    level = await unit.open(children.map(({ holder }) => holder));
    for (const child of level) restored.set(child.id, child);
  }
  // Undoing an import also deletes authors and series, which the records need again.
  const linked = [...restored.values()]
    .flatMap(({ kind, state }) => pointersIn(kind, state))
    .filter(({ id, link }) => !link.chain && wentWithIt(id));
  const companions = (await unit.open(idsOf(linked))).filter((draft) => draft.is('Agent', 'Series'));
  for (const draft of [...restored.values(), ...companions]) draft.set({ deleted: false });

  // An item whose other parent has been deleted since comes back on one side only.
  const parents = await findTargets(
    unit,
    [...restored.values()].flatMap(parentsOf).map(({ id }) => id),
  );
  for (const draft of restored.values()) {
    const lost = parentsOf(draft).filter(({ id }) => parents.get(id)?.deleted);
    if (lost.length > 0 && (draft.kind !== 'Item' || lost.length === parentsOf(draft).length)) {
      const kind = parents.get(lost[0]?.id ?? '')?.kind.toLowerCase() ?? 'record';
      throw new Refusal(RefusalCode.CONFLICT, ['id'], `The ${kind} above it is deleted. Restore that first.`);
    }
    // The deleted parent may have been what hid it.
    if (lost.length > 0) draft.set({ ...withoutPointers(draft.state, lost), visibility: Visibility.HIDDEN });
  }

  const detachedFrom = (changes: FieldChanges): string | undefined =>
    chainLinks
      .map(({ property }) => property)
      .find((property) => restored.has(changes[property]?.before as string));
  const detached = [...deletion].filter(([, { changes }]) => detachedFrom(changes));
  for (const item of await unit.open(detached.map(([id]) => id))) {
    const changes = deletion.get(item.id)?.changes ?? {};
    const property = detachedFrom(changes) ?? '';
    if (item.fields[property] !== null) continue;
    const untouched = Object.entries(changes).filter(([field, { after }]) => item.fields[field] === after);
    item.set(Object.fromEntries(untouched.map(([field, { before }]) => [field, before])));
  }
}
