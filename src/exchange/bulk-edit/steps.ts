// Turns the changes of a bulk edit into steps on drafts. A run stores the drafts, and a preview only shows them.
import { requireRole, type Viewer } from '../../catalogue/access/viewer';
import type { Fields } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { Queryable } from '../../database/database';
import { ARCHIVAL_KINDS } from '../../entities/records/record-values';
import { Refusal, RefusalCode } from '../../values/errors';
import { quoted } from '../../values/text';
import { UserRole } from '../../values/user-roles';
import { refuseUnseenApproximation } from './approximate-search';
import { type BulkChange, type BulkEdit, fieldsWithoutLevel, type ListChange } from './changes';
import { isCopyField, openCopies } from './copies';
import { createEntry, findEntry, nounOf, requireRecord } from './entries';
import { replaceText, setFields } from './field-changes';
import { addEntry, removeEntry, usualLevel } from './list-changes';
import { moveUnits } from './moves';
import { passOnCorrections } from './only-editions';
import { hideEmptiedWorks, markDeleted } from './removals';
import type { SelectedRecord } from './selected-records';

interface Scope {
  db: Queryable;
  viewer: Viewer;
  /** The whole selection, of which a step gets one batch at a time. */
  ids: string[];
  open: (ids: string[]) => Promise<Draft[]>;
  /** Absent in a preview, which creates nothing. */
  unitOfWork?: UnitOfWork;
}

type Step = (records: SelectedRecord[]) => void | Promise<void>;

async function listStep(
  { db, viewer, unitOfWork }: Scope,
  change: ListChange,
  field: string[],
): Promise<Step> {
  const noun = nounOf(change);
  const knownId = await findEntry(db, viewer, change, field);
  if (change.type === 'remove') {
    if (knownId !== undefined) return (records) => removeEntry(records, change, knownId);
    throw new Refusal(RefusalCode.NOT_FOUND, field, `No ${noun} is called ${quoted(change.name ?? '')}.`);
  }
  const level = await usualLevel(db, change, knownId);
  let id = knownId;
  const entry = async (): Promise<Fields> => {
    id ??= unitOfWork && (await createEntry(unitOfWork, change, field));
    return id ? { [`${noun}Id`]: id } : { [`${noun}Id`]: null, label: change.name };
  };
  return (records) => addEntry(records, change, level, entry);
}

async function stepOf(
  scope: Scope,
  selectedIds: ReadonlySet<string>,
  change: BulkChange,
  field: string[],
): Promise<Step> {
  switch (change.type) {
    case 'set':
      return (records) => setFields(records, change);
    case 'replace':
      return (records) => replaceText(records, change);
    case 'add':
    case 'remove':
      return listStep(scope, change, field);
    case 'move': {
      const parent = await requireRecord(scope.db, change.parentId, ARCHIVAL_KINDS, field);
      return (records) => moveUnits(scope.db, records, parent, selectedIds);
    }
    case 'delete':
      return (records) => markDeleted(scope.db, records, change, selectedIds);
  }
}

/** Looks up what the changes name, and resolves to a function that applies them all to one batch. */
export async function prepareChanges(
  scope: Scope,
  changes: BulkChange[],
): Promise<(records: SelectedRecord[]) => Promise<void>> {
  requireRole(scope.viewer, UserRole.EDITOR);
  const [selectedIds, fields] = [new Set(scope.ids), fieldsWithoutLevel(changes)];
  const steps: Step[] = [];
  for (const [index, change] of changes.entries())
    steps.push(await stepOf(scope, selectedIds, change, ['changes', String(index)]));
  return async (records) => {
    if (fields.some(isCopyField)) await openCopies(scope.db, records, selectedIds, scope.open);
    for (const step of steps) await step(records);
    await passOnCorrections(scope.db, records, fields);
    await hideEmptiedWorks(scope.db, records);
  };
}

/** Refuses an edit whose search is mistyped, or whose changes name something that is missing or ambiguous. It writes nothing. */
export async function checkBulkEdit(db: Queryable, viewer: Viewer, edit: BulkEdit): Promise<void> {
  await prepareChanges({ db, viewer, ids: [], open: () => Promise.resolve([]) }, edit.changes);
  await refuseUnseenApproximation(db, viewer, edit);
}
