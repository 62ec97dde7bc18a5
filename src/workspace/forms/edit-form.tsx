// The form of a record that exists. It sends only the fields that were changed, with the version that they were
// changed from. If someone else has saved meanwhile, the two sets of changes are compared field by field:
//
//     field   base     mine     theirs   saved
//     title   Emma     Emma.    Emma     Emma.     only I changed it
//     date    1815     1815     1816     1816      only they changed it
//     pages   400      412      420      ?         both changed it, so I choose
import { type ReactNode, useEffect, useState } from 'react';
import type { UserWarning } from '../api/client';
import { isRefusal } from '../api/failures';
import { revert } from '../api/reverting';
import { notify } from '../components/notifications';
import { notifyWarnings } from '../components/warnings';
import { t as common } from '../messages/common';
import { formatList } from '../messages/format';
import { type Conflict, ConflictDialog } from './conflict-dialog';
import { type Draft, readDraft } from './drafts';
import {
  changedNames,
  type Field,
  type Fields,
  inputOf,
  isSame,
  labelOf,
  tidied,
  type Values,
  valuesOfRecord,
  withChanges,
} from './fields';
import { type FormOptions, useFormState } from './form-state';
import { LongForm } from './long-form';
import { t } from './messages';

export interface Versioned {
  id: string;
  version: number;
  updatedBy: { name: string } | null;
}

interface EditFormProps extends Pick<FormOptions, 'placeOf'> {
  userId: string;
  /** Whether a save is offered to be undone. */
  mayRevert: boolean;
  fields: Fields;
  record: Versioned;
  /** Reads the record as it is now. */
  reread: () => Promise<Versioned>;
  update: (input: Values, expectedVersion: number) => Promise<{ record: Versioned; warnings: UserWarning[] }>;
}

type Base = Omit<Draft, 'values'> & { version: number };

const conflictingNames = (base: Values, mine: Values, theirs: Values): string[] =>
  changedNames(mine, base).filter(
    (name) => !isSame(theirs[name], base[name]) && !isSame(theirs[name], mine[name]),
  );

export function EditForm({
  userId,
  mayRevert,
  fields,
  record,
  reread,
  update,
  placeOf,
}: EditFormProps): ReactNode {
  const draftKey = `${userId}/${record.id}`;
  const baseOf = (read: Versioned): Base => ({ base: valuesOfRecord(fields, read), version: read.version });
  const [draft] = useState(() => readDraft(draftKey, baseOf(record).base));
  const [start, setStart] = useState<Base>(() => (draft as Base | null) ?? baseOf(record));
  const form = useFormState(fields, { initial: draft?.values ?? start.base, placeOf });
  const [conflict, setConflict] = useState<Conflict | null>(null);

  /** Makes `to` the base of the form, and keeps what was typed since the form had the values `from`. */
  const rebase = (from: Values, to: Base): void => {
    form.setValues(withChanges(to.base, from, form.getValues()));
    setStart(to);
  };

  // The record is read again after an upload or an undoing, and when the window gets the focus. The names of
  // the records that it links to can change without a new version.
  useEffect(() => {
    if (record.version < start.version || form.isPending) return;
    const latest = baseOf(record);
    if (conflictingNames(start.base, tidied(fields, form.getValues()), latest.base).length === 0)
      rebase(start.base, latest);
  }, [record, form.isPending]);

  async function save(mine: Values, { base, version }: Base = start, message = t('saved')): Promise<void> {
    try {
      const { record: saved, warnings } = await update(inputOf(fields, mine, base), version);
      rebase(mine, baseOf(saved));
      const undo = (): Promise<unknown> => revert(saved.id, version, saved.version);
      notify(message, mayRevert && saved.version > version ? { undo } : {});
      notifyWarnings(warnings);
    } catch (error) {
      if (!isRefusal(error, 'STALE_VERSION')) throw error;
      await saveOverTheirs(mine, base, await reread());
    }
  }

  async function saveOverTheirs(mine: Values, base: Values, read: Versioned): Promise<void> {
    const theirs = baseOf(read);
    const names = conflictingNames(base, mine, theirs.base);
    const merged = withChanges(theirs.base, base, mine);
    const chosen =
      names.length === 0
        ? merged
        : await new Promise<Values | null>((resolve) =>
            setConflict({
              names,
              mine: merged,
              theirs: theirs.base,
              otherEditor: read.updatedBy?.name,
              resolve,
            }),
          );
    setConflict(null);
    if (!chosen) return;
    form.setValues(withChanges(chosen, mine, form.getValues()));
    setStart(theirs);
    const taken = changedNames(merged, mine).map((name) => labelOf(name, fields[name] as Field));
    await save(
      chosen,
      theirs,
      taken.length > 0 ? t('savedWithTheirs', { fields: formatList(taken) }) : t('saved'),
    );
  }

  return (
    <>
      <LongForm
        form={form}
        draftKey={draftKey}
        isRestored={draft !== null}
        {...start}
        buttons={[{ label: common('save'), save: (values) => save(values) }]}
      />
      {conflict && <ConflictDialog fields={fields} conflict={conflict} />}
    </>
  );
}
