import { Visibility } from '../../entities/records/record-values';
import type { DateValue } from '../../values/dates';
import { invalid } from '../../values/errors';
import { sameJson } from '../../values/json';
import { blankState } from '../records/state-columns';
import type { Fields } from '../records/states';
import type { Draft } from '../writing/draft';

/**
 * Merges the inputs `dateBasis` and `dateNote` into the date, where they are stored. If only a new date is given, it
 * keeps the old basis and note.
 */
function withDateBasisAndNote({ dateBasis, dateNote, ...fields }: Fields, draft: Draft): Fields {
  if (fields.date === undefined && dateBasis === undefined && dateNote === undefined) return fields;
  const before = draft.fields.date as DateValue | null;
  const date = fields.date === undefined ? before : (fields.date as DateValue | null);
  if (!date && (dateBasis ?? dateNote)) throw invalid('date', 'There is no date for this to be about.');
  const merged = {
    ...date,
    basis: dateBasis === undefined ? before?.basis : dateBasis,
    note: dateNote === undefined ? before?.note : dateNote,
  };
  const unset = ([name, value]: [string, unknown]): boolean =>
    (name === 'basis' || name === 'note') && !value;
  return {
    ...fields,
    date: date && Object.fromEntries(Object.entries(merged).filter((entry) => !unset(entry))),
  };
}

/** Sets values that an editor gave for fields other than owned lists. Null gives a field its blank value. */
export function setValues(draft: Draft, fields: Fields): void {
  const blank = blankState(draft.kind);
  const dated = withDateBasisAndNote(fields, draft);
  // A form may send the date back unchanged, which does not make it the editor's own.
  const isNewDate = 'date' in dated && !sameJson(dated.date, draft.fields.date);
  if (isNewDate && draft.is('Work', 'Expression')) draft.set({ dateFollowsEditions: false });
  const isPublished =
    fields.visibility === Visibility.PUBLIC && (draft.isNew || draft.state.visibility === Visibility.HIDDEN);
  if (isPublished && draft.is('Agent')) draft.set({ alwaysPublic: true });
  draft.set(Object.fromEntries(Object.entries(dated).map(([name, given]) => [name, given ?? blank[name]])));
}
