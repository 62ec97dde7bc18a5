// A list cell shows only some rows of a stored list: not the hidden ones, the deleted ones, or those of other columns.
import type { Listed } from '../../../formats/export-csv/lists';
import { quoted, singleLine } from '../../../values/text';
import { refuse } from './cell-values';

export const noteOf = ({ notes }: Listed, name: string): string => singleLine(notes[name] ?? '');

export const sameValue = (a: Listed, b: Listed): boolean => singleLine(a.value) === singleLine(b.value);

export const sameNotes = (a: Listed, b: Listed): boolean =>
  Object.keys({ ...a.notes, ...b.notes }).every((name) => noteOf(a, name) === noteOf(b, name));

export const sameEntry = (a: Listed, b: Listed): boolean => sameValue(a, b) && sameNotes(a, b);

/** Finds what each entry of a cell was before the edit, if anything. The tests go from the surest to the weakest. */
export function pairEntries<Shown extends Listed>(
  entries: Listed[],
  shown: Shown[],
  tests: ((entry: Listed, before: Shown) => boolean)[] = [sameEntry, sameValue],
): Map<Listed, Shown> {
  const [pairs, unpaired] = [new Map<Listed, Shown>(), [...shown]];
  for (const test of tests)
    for (const entry of entries) {
      const index = pairs.has(entry) ? -1 : unpaired.findIndex((before) => test(entry, before));
      if (index !== -1) pairs.set(entry, unpaired.splice(index, 1)[0] as Shown);
    }
  return pairs;
}

/** `keys` has one key for each entry. */
export function refuseRepeats(entries: Listed[], keys: unknown[]): void {
  const repeated = entries[keys.findIndex((key, index) => keys.indexOf(key) < index)];
  if (repeated) refuse(`${quoted(repeated.value)} is in the list twice.`);
}

/**
 * Puts `wanted` in the places of the rows that the cell showed. The other rows stay where they are, also if they are
 * among the wanted. With h not shown, `a h b` becomes `x h b` for the cell `x | b`, and `h b` for the cell `b`.
 */
export function replaceShown<Row>(
  stored: Row[],
  keyOf: (row: Row) => unknown,
  shownKeys: ReadonlySet<unknown>,
  wanted: Row[],
): Row[] {
  const isShown = (row: Row): boolean => shownKeys.has(keyOf(row));
  const otherKeys = new Set(stored.filter((row) => !isShown(row)).map(keyOf));
  const waiting = wanted.filter((row) => !otherKeys.has(keyOf(row)));
  const wantedKeys = new Set(waiting.map(keyOf));
  let surplus = stored.filter(isShown).length - waiting.length;
  const last = stored.findLast(isShown);
  const rows = stored.flatMap((row) => {
    if (!isShown(row)) return [row];
    if (!wantedKeys.has(keyOf(row)) && surplus-- > 0) return [];
    return waiting.splice(0, row === last ? waiting.length : 1);
  });
  return [...rows, ...waiting];
}
