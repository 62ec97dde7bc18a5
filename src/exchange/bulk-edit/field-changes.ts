// Sets fields, and replaces text in them.
import { setValues } from '../../catalogue/editing/set-values';
import type { Fields } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import { remembered } from '../../values/collections';
import { Refusal } from '../../values/errors';
import type { ReplaceChange, SetChange } from './changes';
import { holdersOf } from './levels';
import type { SelectedRecord } from './selected-records';
import { textReplacer } from './text-replacement';

/** The message of the refusal that `change` throws, if it does. */
function refusalOf(change: () => void): string | undefined {
  try {
    change();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

/** The basis and the note of a date are stored in the date. */
const storedIn = (field: string): string => (['dateBasis', 'dateNote'].includes(field) ? 'date' : field);

export function setFields(records: SelectedRecord[], { values, level }: SetChange): void {
  const byField = new Map<string, Fields>();
  for (const [name, value] of Object.entries(values))
    remembered(byField, storedIn(name), (): Fields => ({}))[name] = value;
  for (const record of records)
    for (const [field, given] of byField)
      for (const target of holdersOf(record, field, level)) {
        const reason =
          field === 'language' && target.is('Item')
            ? 'The language of an item is part of its code, and is not changed in bulk.'
            : refusalOf(() => setValues(target, given));
        if (reason) record.reasons.add(reason);
      }
}

export function replaceText(records: SelectedRecord[], change: ReplaceChange): void {
  const { field, level } = change;
  const replaced = textReplacer(change);
  // Editions share their work, in which the text must be replaced only once.
  const done = new Map<Draft, string | undefined>();
  for (const record of records)
    for (const target of holdersOf(record, field, level)) {
      if (!done.has(target))
        done.set(
          target,
          refusalOf(() => {
            const value = replaced(target.fields[field]);
            if (value !== undefined) setValues(target, { [field]: value });
          }),
        );
      const reason = done.get(target);
      if (reason) record.reasons.add(reason);
    }
}
