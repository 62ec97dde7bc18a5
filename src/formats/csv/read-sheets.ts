// What the formats of sheets have in common: each reads CSV files and workbooks alike.
import { quoted } from '../../values/text';
import { decodeText, looksBinary } from '../decoding';
import type { InputFile, ReadContext, ReadHints, ReadRecord } from '../interchange';
import { headOf } from '../text-file';
import { otherSpreadsheetAdvice } from '../xlsx';
import { startsLikeZip } from '../zip';
import type { Sheet, SheetKind } from './sheet';
import { headerIn, openTextSheet } from './text-sheet';
import { openWorkbookSheets } from './workbook-sheets';

/** Enough to tell a workbook or another kind of spreadsheet from text. */
const HEAD_BYTES = 200;

export const isCsvOf = (kind: SheetKind, head: Buffer, { encoding, columns }: ReadHints = {}): boolean =>
  !looksBinary(head) && headerIn(decodeText(head, { named: encoding }).text, kind, columns) !== undefined;

export async function sheetsOf(
  file: InputFile,
  kind: SheetKind,
  workbookKinds: SheetKind[],
  context: ReadContext,
): Promise<Sheet[]> {
  const head = await headOf(file, HEAD_BYTES);
  const advice = otherSpreadsheetAdvice(head, file.path);
  if (advice) context.fail(file, null, advice);
  else if (startsLikeZip(head)) return openWorkbookSheets(file, workbookKinds, context);
  const sheet = advice ? undefined : await openTextSheet(file, kind, context);
  return sheet ? [sheet] : [];
}

function hasRequiredColumns(sheet: Sheet, context: ReadContext): boolean {
  const { file, kind, columns, place } = sheet;
  const missing = kind.missingFrom(columns);
  const subject = place === null ? 'Its header' : `The header of the ${place}`;
  if (missing.length > 0)
    context.fail(file, null, `${subject} lacks the column ${missing.map(quoted).join(', ')}.`);
  return missing.length === 0;
}

/** A CSV file is read as a sheet of `kind`. Each sheet of a workbook is read as the first of `workbookKinds` that fits it. */
export async function* readSheets(
  files: InputFile[],
  context: ReadContext,
  kind: SheetKind,
  workbookKinds = [kind],
): AsyncGenerator<ReadRecord> {
  const sheets: Sheet[] = [];
  for (const file of files)
    for (const sheet of await sheetsOf(file, kind, workbookKinds, context)) {
      for (const mapping of sheet.mappings) context.onColumnMapped?.(mapping);
      if (hasRequiredColumns(sheet, context)) sheets.push(sheet);
    }
  for (const each of workbookKinds) {
    const ofKind = sheets.filter((sheet) => sheet.kind === each);
    if (ofKind.length > 0) yield* each.read(ofKind, context);
  }
}
