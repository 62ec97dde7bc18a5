import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import { ARCHIVAL_KINDS } from '../../entities/records/record-values';
import { assignCodes, assignNextCodes, type CodeBacklog } from './codes';
import { checkItems, typesOf } from './item-rules';
import { invalid } from '../../values/errors';
import type { Fields } from '../records/states';
import { followSourceOrder } from './manual-order';
import { idsOf } from '../../values/ids';
import { lockFondsOf } from './locks';

export type UnitDraft = Draft<(typeof ARCHIVAL_KINDS)[number]>;

/** The fields that decide where a unit is and what its code is. */
const PLACEMENT_FIELDS = [
  'parentId',
  'manifestationId',
  'code',
  'ownCode',
  'extension',
  'typeId',
  'language',
  'manualOrder',
];

/**
 * Checks the items and assigns the codes of the units that are new, have moved, or have changed a part of their code.
 * In a flush that only continues an earlier one, it re-codes the next batch of the backlog.
 */
export async function applyArchiveRules(unitOfWork: UnitOfWork, backlog: CodeBacklog): Promise<void> {
  if (backlog.unitIds.length > 0) return assignNextCodes(unitOfWork, backlog);
  const units = unitOfWork.openDrafts.filter((draft) => draft.is(...ARCHIVAL_KINDS));
  await followSourceOrder(unitOfWork, units);
  const affected = units.filter(
    (draft) => draft.isNew || PLACEMENT_FIELDS.some((field) => draft.changes(field)),
  );
  // The search documents under a unit hold its title, so no other writer may add a unit there meanwhile.
  const retitled = units.filter((draft) => !draft.isNew && draft.changes('title'));
  if (retitled.length > 0) await lockFondsOf(unitOfWork.db, idsOf(retitled));
  if (affected.length === 0) return;
  const items = affected.filter((draft) => draft.is('Item'));
  await checkItems(unitOfWork, items, await typesOf(unitOfWork.db, items));
  // A copy that is only in the library, and was never in the archive, has no code.
  await assignCodes(
    unitOfWork,
    affected.filter(({ state, stored }) => state.parentId ?? state.code ?? stored.state.code),
    backlog,
  );
}

/**
 * Sets `ownCode`: giving a whole `code` fixes the unit's code, and giving an `extension` derives it from the parent's.
 */
export function withCodeSource(fields: Fields, draft: Draft<'Corpus' | 'Collection' | 'Item'>): Fields {
  const { code, extension } = fields;
  if (code && extension) throw invalid('code', 'Give an extension or a whole code, not both.');
  if (code || extension || code === null) draft.derive({ ownCode: Boolean(code) });
  return fields;
}
