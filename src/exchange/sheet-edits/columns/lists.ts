// Applies the cells of identifiers, series, tags and subjects.
import { lists } from '../../../catalogue/records/lists';
import type { Rows } from '../../../catalogue/records/states';
import type { Draft } from '../../../catalogue/writing/draft';
import { isRoundedIsbn, isRoundedNumber, restoredIsbn } from '../../../formats/csv/sheet-numbers';
import { SCHEME_COLUMNS } from '../../../formats/export-csv/columns';
import type { Listed } from '../../../formats/export-csv/lists';
import { listedSeries } from '../../../formats/export-csv/write';
import type { ExportedSeries } from '../../../formats/exported';
import { bareIdentifier, isValidIdentifier, LONGEST_SCHEME } from '../../../values/identifiers';
import { idsOf } from '../../../values/ids';
import { sameJson } from '../../../values/json';
import { positionIn, SeriesType } from '../../../values/series';
import { LONGEST_TAG, tagKey } from '../../../values/tags';
import { quoted } from '../../../values/text';
import type { RowEdit } from '../row-edit';
import { choiceIn, entriesIn, refuse } from './cell-values';
import { noteOf, pairEntries, refuseRepeats, replaceShown, sameEntry } from './list-rows';

const columnOfScheme = (scheme: string): string =>
  SCHEME_COLUMNS.find((own) => own === scheme) ?? 'identifiers';

export function refuseRounded(value: string): void {
  if (isRoundedNumber(value) || isRoundedIsbn(value))
    refuse(
      `${quoted(value)} has lost digits to a spreadsheet. Format its column as text, and type it again.`,
    );
}

function newIdentifier(entry: Listed, column: string): Rows['identifiers'] {
  const scheme = noteOf(entry, 'scheme').toLowerCase() || (column === 'identifiers' ? 'other' : column);
  if (scheme.length > LONGEST_SCHEME) refuse(`A scheme may have at most ${LONGEST_SCHEME} characters.`);
  if (columnOfScheme(scheme) !== column)
    refuse(`${quoted(entry.value)} belongs in the column ${quoted(columnOfScheme(scheme))}.`);
  const value = bareIdentifier(scheme, (scheme === 'isbn' && restoredIsbn(entry.value)) || entry.value);
  refuseRounded(value);
  const misprinted = !isValidIdentifier(scheme, value);
  if (misprinted && noteOf(entry, 'misprinted') !== 'yes')
    refuse(
      `${quoted(value)} is no valid ${scheme.toUpperCase()}. If it is printed so, add [misprinted: yes].`,
    );
  return { scheme, value, misprinted };
}

export function editIdentifiers(edit: RowEdit): void {
  const { column, own } = edit;
  const { identity } = lists.identifiers;
  const stored = edit.get(own, 'identifiers') as Rows['identifiers'][];
  const shown = stored
    .filter(({ scheme }) => columnOfScheme(scheme) === column)
    .map((row) => ({ row, value: row.value, notes: column === 'identifiers' ? { scheme: row.scheme } : {} }));
  const entries = entriesIn(edit.cell, ['scheme', 'misprinted']);
  const pairs = pairEntries(entries, shown, [sameEntry]);
  const wanted = entries.map((entry) => pairs.get(entry)?.row ?? newIdentifier(entry, column));
  refuseRepeats(entries, wanted.map(identity));
  const shownKeys = new Set(shown.map(({ row }) => identity(row)));
  edit.set(own, { identifiers: replaceShown(stored, identity, shownKeys, wanted) });
}

export async function editSeries(
  edit: RowEdit,
  owner: Draft,
  series: ExportedSeries[],
  usual: SeriesType,
): Promise<void> {
  const entries = entriesIn(edit.cell, ['number', 'position', 'type']);
  const pairs = pairEntries(
    entries,
    series.map((one) => ({ ...listedSeries(one, usual), one })),
  );
  const wanted: Rows['series'][] = [];
  for (const entry of entries) {
    const before = pairs.get(entry);
    const [number, position, type] = [
      noteOf(entry, 'number') || null,
      noteOf(entry, 'position'),
      noteOf(entry, 'type'),
    ];
    const seriesType = type ? choiceIn(SeriesType, type) : usual;
    if (before && type && seriesType !== before.one.seriesType)
      refuse(`The type of ${quoted(entry.value)} belongs to the series. Change it there.`);
    if (!Number.isFinite(Number(position))) refuse(`The position ${quoted(position)} is no number.`);
    wanted.push(
      before && sameEntry(entry, before)
        ? { seriesId: before.one.id, number: before.one.number, position: before.one.position }
        : {
            seriesId: before?.one.id ?? (await edit.named.seriesId(edit, entry.value, seriesType)),
            number,
            position: position ? Number(position) : positionIn(number),
          },
    );
  }
  const { identity } = lists.series;
  refuseRepeats(entries, wanted.map(identity));
  const stored = edit.get(owner, 'series') as Rows['series'][];
  edit.set(owner, { series: replaceShown(stored, identity, new Set(idsOf(series)), wanted) });
}

/** `before` has the paths that the record has now. No term of a visible record is hidden. */
export function editTerms(edit: RowEdit, owner: Draft, list: 'tags' | 'subjects', before: string[]): void {
  const entries = entriesIn(edit.cell);
  const paths = entries.map(({ value }) => value);
  for (const path of paths.filter((one) => !before.includes(one))) {
    if (!tagKey(path) || path.length > LONGEST_TAG)
      refuse(`${quoted(path)} must have 1 to ${LONGEST_TAG} characters.`);
    if (path.startsWith('!')) refuse(`${quoted(path)} cannot start with "!", which negates it in a filter.`);
  }
  refuseRepeats(entries, paths.map(tagKey));
  if (!sameJson(paths.map(tagKey), before.map(tagKey))) edit.set(owner, { [list]: paths });
}
