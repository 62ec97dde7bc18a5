import { Readable } from 'node:stream';
import { applySheetEdits } from '../../src/exchange/sheet-edits';
import { csvLine } from '../../src/formats/csv/lines';

/** Rows as `rowsOf` gives them, as a CSV file again. */
export const csvOf = (rows) =>
  [Object.keys(rows[0]), ...rows.map(Object.values)]
    .map((cells) => csvLine(cells.map((cell) => cell.replace(/^'(?=[=+@-])/, ''))))
    .join('');

/** `sheet` is the bytes or the text of a file, or its rows. */
export function applySheet(catalogue, sheet, options = {}) {
  const bytes = Readable.from([Buffer.from(Array.isArray(sheet) ? csvOf(sheet) : sheet)]);
  return applySheetEdits(catalogue.database, { streams: [{ name: 'sheet', bytes }] }, options);
}
