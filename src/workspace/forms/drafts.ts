// What is typed into the form of a record is kept in the browser until it is saved, so that it survives a reload,
// the Back button and a crash.
import { useEffect, useState } from 'react';
import { readStored, store } from '../browser/storage';
import { changedNames, type Fields, tidied, type Values } from './fields';
import type { FormState } from './form-state';

export interface Draft {
  /** The values from which the editing began, and the version of the record that had them. */
  base: Values;
  version: number | null;
  values: Values;
}

/** A draft that was kept by another release may have other fields. It keeps those that the form still has. */
export function readDraft(key: string, present: Values): Draft | null {
  const draft = readStored(`drafts/${key}`) as Draft | null;
  const known = (values: Values): Values =>
    Object.fromEntries(Object.entries(present).map(([name, value]) => [name, values[name] ?? value]));
  return draft && { base: known(draft.base), version: draft.version, values: known(draft.values) };
}

/** Hands values on to a form that is about to be opened. */
export const startDraft = (key: string, values: Values): void =>
  void store(`drafts/${key}`, { base: {}, version: null, values });

export const dropDraft = (key: string): void => void store(`drafts/${key}`, null);

export const hasChanges = (fields: Fields, values: Values, base: Values): boolean =>
  changedNames(tidied(fields, values), base).length > 0;

/** Keeps the form's values as a draft while they differ from `base`. */
export function useDraft(
  key: string,
  form: FormState,
  { base, version }: Omit<Draft, 'values'>,
): { isChanged: boolean; isKept: boolean } {
  const [isChanged, setIsChanged] = useState(false);
  const [isKept, setIsKept] = useState(true);
  useEffect(() => {
    const keep = (): void => {
      const values = form.getValues();
      const differs = hasChanges(form.fields, values, base);
      setIsChanged(differs);
      setIsKept(store(`drafts/${key}`, differs ? { base, version, values } : null) || !differs);
    };
    keep();
    return form.watch(keep);
  }, [key, base, version]);
  useEffect(() => {
    if (isKept) return;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [isKept]);
  return { isChanged, isKept };
}
