import { createReadStream, statSync } from 'node:fs';
import { SHEET_KINDS } from '../../../formats/book-csv';
import { holdsList, NO_LIST, unreadableWorkbook } from '../../../formats/csv/workbook-sheets';
import type { ColumnMapping } from '../../../formats/interchange';
import { NoWorkbookError } from '../../../formats/xlsx';
import { PlainError } from '../../../values/errors';
import { fileExtension } from '../../../values/file-names';

export const UNKNOWN_FORMAT =
  'It is in no known format, and its name is no code under a unit of the archive.';

const ADVICE: [extensions: string, advice: string][] = [
  ['csv tsv tab', 'A book list needs a header with "title" and a column such as "author" or "year", or else --format csv. If its headers are others, map its columns to fields.'],
  ['xlsx xlsm xls ods numbers', 'Open it in a spreadsheet program, and save it as an Excel workbook (.xlsx) or as CSV.'],
  ['ris', 'It is not RIS, in which each record starts with a line such as "TY  - BOOK".'],
  ['json', 'It is not CSL-JSON, which is the only JSON that can be imported.'],
  ['jsonl enw nbib rdf', 'Export the records as BibLaTeX, CSV or MARC instead, or as RIS.'],
  ['zip', 'Unpack it first. Only a sound ZIP that is sent or named by itself is unpacked for you, and not with --in-place.'],
  ['gz 7z rar', 'Unpack it first.'],
]; // prettier-ignore

/** The message for a file that no format takes, with the likely cause. */
export function unknownFormatMessage(file: string): string {
  const advice =
    statSync(file, { throwIfNoEntry: false })?.size === 0
      ? 'It is empty.'
      : ADVICE.find(([extensions]) => extensions.split(' ').includes(fileExtension(file) ?? ''))?.[1];
  return advice ? `${UNKNOWN_FORMAT} ${advice}` : UNKNOWN_FORMAT;
}

/** Why a file that starts like a workbook is not to be read as one. Undefined if it has a sheet to import. */
export async function workbookRefusal(file: string, columns?: ColumnMapping[]): Promise<string | undefined> {
  try {
    const hasList = await holdsList({ path: file, open: () => createReadStream(file) }, SHEET_KINDS, columns);
    return hasList ? undefined : `${UNKNOWN_FORMAT} ${NO_LIST}`;
  } catch (error) {
    if (error instanceof NoWorkbookError) return unknownFormatMessage(file);
    if (error instanceof PlainError) return unreadableWorkbook(error);
    throw error;
  }
}
