// Reads Pressmark's own sheet. A row with a `level` is an archival unit, and any other is a publication.
import { uniqueBy } from '../../values/collections';
import { isId } from '../../values/ids';
import { quoted, singleLine } from '../../values/text';
import { unguarded } from '../csv/lines';
import { isCsvOf, readSheets } from '../csv/read-sheets';
import type { Cells, TableRow } from '../csv/rows';
import type { Sheet, SheetKind } from '../csv/sheet';
import { DateColumn } from '../csv/sheet-dates';
import { isVisibilityColumn } from '../csv/visibility';
import { type Format, levelNamed, type ReadContext, type ReadRecord } from '../interchange';
import { ignore } from '../refusals';
import { CHECKSUMS_COLUMN } from './checksums';
import { COLUMNS } from './columns';
import { type PartRow, withoutFaultyHosts } from './hosts';
import { Row } from './row';

const NAME = 'pressmark-csv';

const isHeader = (columns: string[]): boolean => columns.includes('pressmark_id');

const DATE_COLUMNS = ['date', 'original_date', 'added_on'];

export const idIn = (cell = ''): string | undefined => singleLine(unguarded(cell)).toLowerCase() || undefined;

/** What a first pass over a sheet has found. */
interface SurveyedSheet {
  sheet: Sheet;
  dates: DateColumn;
  parts: PartRow[];
}

async function survey(sheet: Sheet): Promise<SurveyedSheet> {
  const dates = new DateColumn();
  const parts: PartRow[] = [];
  await sheet.survey(({ line, cells }) => {
    for (const column of DATE_COLUMNS) dates.survey(cells[column]);
    const hostId = idIn(cells.host_id);
    if (hostId && !cells.level)
      parts.push({
        file: sheet.file,
        where: sheet.placeOf(line),
        originId: idIn(cells.pressmark_id),
        hostId,
      });
  });
  return { sheet, dates, parts };
}

/** Undefined if the row is left out, which has then been reported. */
function recordOf(
  tableRow: TableRow,
  { sheet, dates }: SurveyedSheet,
  context: ReadContext,
): ReadRecord | undefined {
  const [{ file }, { cells }, where] = [sheet, tableRow, sheet.placeOf(tableRow.line)];
  const content = Object.fromEntries(
    Object.entries(cells)
      .filter(([name]) => name !== CHECKSUMS_COLUMN)
      .map(([name, cell]) => [name, unguarded(cell)]),
  );
  const row = new Row(content, dates, (message) => context.warn(file, where, message));
  const refuse = (message: string): undefined => {
    context.fail(file, where, message);
  };
  const originId = idIn(cells.pressmark_id);
  if (originId && !isId(originId))
    return refuse(`${quoted(originId)} is no pressmark_id. Leave it empty in a new row.`);
  const title = row.line('title') ?? '';
  if (!originId && sheet.totalIn(tableRow) === title) {
    context.warn(file, where, `The last row, ${quoted(title)}, is no record, and was left out.`);
    return undefined;
  }
  const common = { file, where, format: NAME, content, originId };

  const typedLevel = row.line('level');
  if (typedLevel !== null) {
    const level = levelNamed(typedLevel);
    if (level) return { ...common, ...row.unit(level) };
    return refuse(`The level ${quoted(typedLevel)} is none of fonds, corpus, collection and item.`);
  }
  if (!originId && !(row.line('title') ?? row.line('incipit') ?? row.line('short_label')))
    return refuse('The row has no title.');
  return {
    ...common,
    // An id means one record, whatever the file is called.
    ...(originId ? { key: originId, keyIsUnique: true, source: NAME } : { key: null }),
    complete: true,
    definitionsUsed: 0,
    publication: row.publication(),
  };
}

async function* read(given: Sheet[], context: ReadContext): AsyncGenerator<ReadRecord> {
  const sheets: SurveyedSheet[] = [];
  for (const sheet of given) sheets.push(await survey(sheet));
  const parts = new Set(
    withoutFaultyHosts(
      sheets.flatMap((sheet) => sheet.parts),
      context,
    ),
  );
  const unseenHostIds = new Set([...parts].map(({ hostId }) => hostId));
  const storedHosts = new Map((await context.earlier([...unseenHostIds])).map(({ key, id }) => [key, id]));

  for (const surveyed of sheets) {
    const hostIds = new Map(
      surveyed.parts.flatMap((part) => (parts.has(part) ? [[part.where, part.hostId]] : [])),
    );
    for await (const row of surveyed.sheet.rows(context)) {
      const record = recordOf(row, surveyed, context);
      if (!record) continue;
      if ('publication' in record) {
        // Of several rows with one id, the first is the host.
        if (unseenHostIds.delete(record.originId ?? '')) record.localId = record.originId;
        const hostId = hostIds.get(record.where);
        if (hostId) record.host = { localIds: [hostId], manifestationId: storedHosts.get(hostId) };
      }
      yield record;
    }
  }
}

export const exportSheets: SheetKind = {
  isHeader,
  missingFrom: (columns) => (isHeader(columns) ? [] : ['pressmark_id']),
  isKnown: (name) => [...COLUMNS, CHECKSUMS_COLUMN].includes(name) || isVisibilityColumn(name),
  holdsDates: (name) => [...DATE_COLUMNS, 'date_edtf', 'year'].includes(name),
  keepsSpaces: true,
  read,
};

export const exportCsv: Format = {
  names: [NAME],
  recognises: (head) => isCsvOf(exportSheets, head),
  read: (files, context) => readSheets(files, context, exportSheets),
  readStored: ({ content }, { warn }) =>
    uniqueBy(
      DateColumn.possibilities().map((dates) => new Row(content as Cells, dates, warn).publication()),
      (publication) => JSON.stringify(publication),
    ),
  readStoredUnit(content, place) {
    const level = levelNamed((content as Cells).level);
    if (!level) return [];
    return DateColumn.possibilities().map((dates) => ({
      ...{ ...place, format: NAME, content },
      ...new Row(content as Cells, dates, ignore).unit(level),
    }));
  },
};
