import type { FieldChanges } from '../../entities/history/revision';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { kinds } from '../records/kinds';
import { referencesIn, withoutReferences } from '../relations/references';
import type { Fields } from '../records/states';
import type { Draft } from '../writing/draft';
import { findTargets } from '../writing/check-references';
import type { UnitOfWork } from '../writing/unit-of-work';
import { deleteRecord } from './deletion';
import { refuseIfMerged, restoreRecord } from './restoring';

/** Sets earlier values again, without their links to records that have been purged since. */
export async function setEarlierValues(unitOfWork: UnitOfWork, changes: Map<Draft, Fields>): Promise<void> {
  const references = new Map(
    [...changes].map(([draft, values]) => [draft, referencesIn(draft.kind, values)]),
  );
  const targets = await findTargets(
    unitOfWork,
    [...references.values()].flat().map(({ id }) => id),
  );
  for (const [draft, values] of changes) {
    const lost = (references.get(draft) ?? []).filter(({ id }) => !targets.has(id));
    // A record needs a parent, so if its earlier parent has been purged, it keeps its present one.
    const parents = Object.fromEntries(
      lost.filter(({ link }) => link.chain ?? link.needed).map(({ link }) => [link.property, undefined]),
    );
    draft.set({ ...values, ...withoutReferences(values, lost), ...parents });
  }
}

/** Makes a new version that equals an earlier one. Its source records stay as they are. */
export async function revertRecord(unitOfWork: UnitOfWork, record: Draft, version: number): Promise<void> {
  refuseIfMerged(record);
  const latest = record.stored.version;
  if (version < 1 || version > latest)
    throw invalid('toVersion', `The record has the versions 1 to ${latest}.`);
  const later = await unitOfWork.db.rows<{ changes: FieldChanges }>(
    'SELECT changes FROM revision WHERE record_id = $1 AND version > $2 ORDER BY version DESC',
    [record.id, version],
  );
  const keptFields: string[] = [
    'sources',
    'authorities',
    'mergedIntoId',
    ...(kinds[record.kind].keptOnRevert ?? []),
  ];
  const undone = later
    .flatMap(({ changes }) => Object.entries(changes))
    // A field that the state lacks is the spelling of a term, which is not one record's to change.
    .filter(([field]) => field in record.fields && !keptFields.includes(field))
    .map(([field, { before }]) => [field, before]);
  const { deleted = record.state.deleted, ...values } = Object.fromEntries(undone) as Fields;
  await setEarlierValues(unitOfWork, new Map([[record, values]]));
  const parents = referencesIn(record.kind, record.state).filter(
    ({ link }) => link.chain && record.changes(link.property),
  );
  const [lost] = [...(await findTargets(unitOfWork, idsOf(parents))).values()].filter(
    (parent) => parent.deleted,
  );
  if (lost && !deleted) {
    throw new Refusal(
      RefusalCode.CONFLICT,
      ['toVersion'],
      `The ${lost.kind.toLowerCase()} that it was under then is deleted. Restore that first.`,
    );
  }
  if (deleted && !record.state.deleted) await deleteRecord(unitOfWork, record, false);
  else if (!deleted && record.state.deleted) await restoreRecord(unitOfWork, record);
}
