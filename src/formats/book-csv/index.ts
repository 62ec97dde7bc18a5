// The most general format of sheets: book lists in CSV, and every workbook. The first bytes of a workbook do not show what
// its sheets hold, and they may be of different kinds.
import { unitSheets } from '../archive-csv';
import { isCsvOf, readSheets } from '../csv/read-sheets';
import { exportSheets } from '../export-csv';
import type { Format } from '../interchange';
import { isWorkbook } from '../xlsx';
import { bookLists, NAME, readStored } from './read';

/** Archive sheets come before book lists, since they may have those columns too. */
export const SHEET_KINDS = [exportSheets, unitSheets, bookLists];

export const bookCsv: Format = {
  names: [NAME, 'xlsx'],
  // A text that was only found in a folder must also have the right extension. Any other document is a file to
  // deposit.
  recognises: (head, fileName, foundInFolder, hints) =>
    isWorkbook(head, fileName) ||
    ((!foundInFolder || /\.(csv|tsv|tab|txt)$/i.test(fileName)) && isCsvOf(bookLists, head, hints)),
  read: (files, context) =>
    readSheets(files, context, bookLists, context.format === NAME ? [bookLists] : SHEET_KINDS),
  readStored,
};
