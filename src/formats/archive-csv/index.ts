// A sheet of archival units, one to a row.
import { withoutMarkup } from '../../values/markup';
import { NameColumn } from '../../values/name-lists';
import { quoted } from '../../values/text';
import type { CommaUse } from '../csv/name-cells';
import { isCsvOf, readSheets } from '../csv/read-sheets';
import type { Cells, TableRow } from '../csv/rows';
import type { Sheet, SheetKind } from '../csv/sheet';
import { DateColumn } from '../csv/sheet-dates';
import { type Format, levelNamed, type ReadContext, type UnitRecord } from '../interchange';
import { ignore, unlessRefused } from '../refusals';
import { CREDIT_COLUMNS, isKnownColumn, REQUIRED, TREE_COLUMNS } from './columns';
import { unitSheetFields } from './fields';
import { NAME, unitIn } from './row';

const ROW_IN_CELL = /\n(fonds|corpus|collection|item)[,;\t|]/i;

/** What only a whole column can tell about one of its cells. */
interface SurveyedSheet {
  sheet: Sheet;
  dates: DateColumn;
  nameColumns: Map<string, NameColumn>;
}

async function survey(sheet: Sheet): Promise<SurveyedSheet> {
  const dates = new DateColumn();
  const headers = sheet.columns.filter((header) => CREDIT_COLUMNS.has(header));
  const nameColumns = new Map(headers.map((header) => [header, new NameColumn(header)]));
  await sheet.survey(({ cells }) => {
    dates.survey(cells.date);
    for (const [header, column] of nameColumns) column.survey(withoutMarkup(cells[header] ?? ''));
  });
  return { sheet, dates, nameColumns };
}

/** Undefined if the row is left out, which has then been reported. */
function recordOf(
  row: TableRow,
  { sheet, dates, nameColumns }: SurveyedSheet,
  context: ReadContext,
): UnitRecord | undefined {
  const [{ file }, where, content] = [sheet, sheet.placeOf(row.line), row.cells];
  const warn = (message: string): void => context.warn(file, where, message);
  const refuse = (message: string): undefined => {
    context.fail(file, where, message);
  };
  const level = levelNamed(content.level);
  if (!level) {
    const total = sheet.totalIn(row);
    if (!total)
      return refuse(
        `The level ${quoted(content.level ?? '')} is none of fonds, corpus, collection and item.`,
      );
    warn(`The last row, ${quoted(total)}, is no unit, and was left out.`);
    return undefined;
  }
  // A quotation mark that was left open may be closed by one in a later row, as in 12", and that is valid CSV.
  if (sheet.place === null && Object.values(content).some((value) => ROW_IN_CELL.test(value)))
    warn('A cell of this row seems to hold further rows. Is a quotation mark not closed?');

  const commaUse = (header: string): CommaUse =>
    nameColumns.get(header)?.hasFamilyNamesFirst ? 'inverts' : 'either';
  return unlessRefused(
    () => ({ file, where, ...unitIn(content, level, { dates, commaUse }, warn) }),
    (cause) => refuse(`The row was left out: ${cause}.`),
  );
}

/** The rest of a column is not stored, so this gives a record for each thing that it could have shown. */
const readStoredUnit: Format['readStoredUnit'] = (stored, place) => {
  const content = stored as Cells;
  const level = levelNamed(content.level);
  if (!level) return [];
  return DateColumn.possibilities().flatMap((dates) =>
    (['either', 'inverts'] as const).map((use) => ({
      ...place,
      ...unitIn(content, level, { dates, commaUse: () => use }, ignore),
    })),
  );
};

export const unitSheets: SheetKind = {
  // Two of the required columns are enough to recognise it, so that a missing one gets a message of its own.
  isHeader: (columns) => TREE_COLUMNS.filter((name) => columns.includes(name)).length >= 2,
  missingFrom: (columns) => REQUIRED.filter((name) => !columns.includes(name)),
  isKnown: isKnownColumn,
  holdsDates: (column) => column === 'date',
  mappable: unitSheetFields,
  async *read(sheets, context) {
    for (const sheet of sheets) {
      const surveyed = await survey(sheet);
      for await (const row of sheet.rows(context)) {
        const record = recordOf(row, surveyed, context);
        if (record) yield record;
      }
    }
  },
};

export const archiveCsv: Format = {
  names: [NAME],
  recognises: (head, _fileName, _foundInFolder, hints) => isCsvOf(unitSheets, head, hints),
  read: (files, context) => readSheets(files, context, unitSheets),
  readStoredUnit,
};
