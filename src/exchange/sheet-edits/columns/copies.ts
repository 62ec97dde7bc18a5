// Applies the column `copies`, and the four columns that say where the first copy is kept.
import type { Fields, Rows } from '../../../catalogue/records/states';
import { Visibility } from '../../../entities/records/record-values';
import { isMarkedHidden } from '../../../formats/csv/visibility';
import type { Column } from '../../../formats/export-csv/columns';
import { hasWhereabouts, listedCopy, shownCopies } from '../../../formats/export-csv/copies';
import type { Listed } from '../../../formats/export-csv/lists';
import type { ExportedCopy, ExportedPublication } from '../../../formats/exported';
import { BARCODE } from '../../../values/identifiers';
import { quoted } from '../../../values/text';
import type { RowEdit } from '../row-edit';
import { entriesIn, lineIn, refuse } from './cell-values';
import { noteOf, pairEntries, refuseRepeats, sameEntry, sameNotes, sameValue } from './list-rows';
import { refuseRounded } from './lists';

const WHEREABOUTS = [
  { column: 'holding_institution', note: 'institution', field: 'holdingInstitution' },
  { column: 'city', note: 'city', field: 'city' },
  { column: 'shelf_mark', note: 'mark', field: 'shelfMark' },
  { column: 'location', note: 'location', field: 'location' },
] as const;

export const COPY_COLUMNS: Column[] = ['copies', ...WHEREABOUTS.map(({ column }) => column)];
const NOTES = ['barcode', 'visibility', ...WHEREABOUTS.map(({ note }) => note)];

type ShownCopy = Listed & { copy: ExportedCopy };

/** An unknown word is refused, where an import of new records would hide the row. */
export const visibilityIn = (typed: string): Visibility =>
  typed &&
  isMarkedHidden({ visibility: typed }, () => refuse(`${quoted(typed)} is neither "hidden" nor "public".`))
    ? Visibility.HIDDEN
    : Visibility.PUBLIC;

/** The fields for the annotations that differ from those of `before`. */
function changedFields(edit: RowEdit, entry: Listed, before: ShownCopy | undefined): Fields {
  const differs = (name: string): boolean => noteOf(entry, name) !== (before ? noteOf(before, name) : '');
  const fields: Fields = {};
  for (const { note, field } of WHEREABOUTS) if (differs(note)) fields[field] = noteOf(entry, note) || null;
  if (differs('visibility')) fields.visibility = visibilityIn(noteOf(entry, 'visibility'));
  if (!differs('barcode')) return fields;
  if (before?.copy.code)
    refuse(
      `Copy ${before.value} is the item ${quoted(before.copy.code)}. Change its barcode in that item's row.`,
    );
  const value = noteOf(entry, 'barcode');
  refuseRounded(value);
  const stored = (before ? edit.draftOf(before.copy.id).fields.identifiers : []) as Rows['identifiers'][];
  const first = stored.findIndex(({ scheme }) => scheme === BARCODE);
  const isRepeat = ({ scheme, value: other }: Rows['identifiers'], index: number): boolean =>
    index > first && scheme === BARCODE && other.toLowerCase() === value.toLowerCase();
  const barcodes = value ? [{ scheme: BARCODE, value, misprinted: false }] : [];
  const identifiers = stored.filter((row, index) => !isRepeat(row, index));
  return {
    ...fields,
    identifiers: first === -1 ? [...identifiers, ...barcodes] : identifiers.toSpliced(first, 1, ...barcodes),
  };
}

/** The entries that the row asks for. The cell need not list the first copy if the four columns describe it. */
function wantedEntries(edit: RowEdit, shown: ShownCopy[]): Listed[] {
  if (!edit.cells.has('copies')) return [...shown];
  const entries = entriesIn(edit.cells.get('copies') ?? '', NOTES);
  const unnumbered = entries.find(({ value }) => !/^\d+$/.test(value));
  if (unnumbered)
    refuse(
      `${quoted(unnumbered.value)} is no number of a copy. Write copies as 1 [barcode: B1] | 2 [barcode: B2].`,
    );
  refuseRepeats(
    entries,
    entries.map(({ value }) => value),
  );
  const [first] = shown;
  const isImplied =
    first &&
    hasWhereabouts(first.copy) &&
    (entries.length === 0 || edit.wasEmpty('copies')) &&
    !entries.some((entry) => sameValue(entry, first));
  return isImplied ? [{ value: '1', notes: {} }, ...entries] : entries;
}

export function editCopies(edit: RowEdit, publication: ExportedPublication): void {
  const shown = shownCopies(publication).map((copy, place) => ({
    ...listedCopy(copy, place, publication),
    copy,
  }));
  const entries = wantedEntries(edit, shown);
  // Copies are known by what is said of them before their numbers, since a user may renumber them after removing one.
  const sameBarcode = (a: Listed, b: Listed): boolean =>
    noteOf(a, 'barcode') !== '' && noteOf(a, 'barcode') === noteOf(b, 'barcode');
  const saysAll = (entry: Listed, { copy, notes }: ShownCopy): boolean =>
    sameNotes(entry, {
      value: '',
      notes: {
        ...notes,
        ...Object.fromEntries(WHEREABOUTS.map(({ note, field }) => [note, copy[field] ?? ''])),
      },
    });
  const pairs = pairEntries(entries, shown, [sameEntry, sameBarcode, saysAll, sameValue]);

  const inColumns: Fields = {};
  for (const { column, field } of WHEREABOUTS)
    if (edit.cells.has(column)) inColumns[field] = lineIn(edit.cells.get(column) ?? '');
  const describesCopy = Object.values(inColumns).some(Boolean);
  if (describesCopy && shown.length + entries.length === 0) entries.push({ value: '1', notes: {} });
  const first = shown[0] ? entries.find((entry) => pairs.get(entry) === shown[0]) : entries[0];
  if (describesCopy && !first) refuse('The row removes its first copy, and also changes where that is kept.');

  let added = 0;
  for (const entry of entries) {
    const before = pairs.get(entry);
    const fields = { ...changedFields(edit, entry, before), ...(entry === first && inColumns) };
    if (before) edit.set(edit.draftOf(before.copy.id), fields);
    else
      edit.create('Item', edit.named.copyId(publication.id, added++), {
        ...fields,
        manifestationId: publication.id,
      });
  }
  const kept = new Set(pairs.values());
  for (const { value, copy } of shown.filter((before) => !kept.has(before))) {
    if (copy.code ?? edit.current.copiesInUse.has(copy.id))
      refuse(`Copy ${value} has a file or is in the archive, so a sheet cannot remove it.`);
    edit.set(edit.draftOf(copy.id), { deleted: true });
  }
}
