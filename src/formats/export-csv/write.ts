import { lookUp, present } from '../../values/collections';
import { ITEM_FIELDS, UNIT_FIELDS } from '../../values/fields/archival-unit';
import { EXPRESSION_FIELDS } from '../../values/fields/expression';
import { MANIFESTATION_FIELDS } from '../../values/fields/manifestation';
import { WORK_FIELDS } from '../../values/fields/work';
import { positionIn, SeriesType } from '../../values/series';
import { customColumnOf, type CustomColumn, fieldNameOf } from '../csv/custom-columns';
import { csvLine, guardedInWorkbook } from '../csv/lines';
import { HIDDEN, HIDDEN_WITH_PARENT } from '../csv/visibility';
import type { ExportedPublication, ExportedRecord, ExportedSeries, ExportedUnit } from '../exported';
import { hostTitleOf, identifiersIn, originalOf } from '../exported-facts';
import { hiddenNamesText } from '../own-fields';
import type { Writer } from '../writer';
import { packWorkbook, WorksheetWriter, XLSX_MEDIA_TYPE } from '../xlsx';
import { CHECKSUMS_COLUMN, checksumsCell } from './checksums';
import {
  COLUMNS,
  EXPRESSION_COLUMNS,
  ITEM_COLUMNS,
  MANIFESTATION_COLUMNS,
  SCHEME_COLUMNS,
  UNIT_COLUMNS,
  WORK_COLUMNS,
} from './columns';
import { copyCells } from './copies';
import { creditCells } from './credits';
import { type CellValues, fieldWriter } from './field-cells';
import { listCell, type Listed } from './lists';

const workFieldCells = fieldWriter(WORK_FIELDS, WORK_COLUMNS);
const expressionFieldCells = fieldWriter(EXPRESSION_FIELDS, EXPRESSION_COLUMNS);
const manifestationFieldCells = fieldWriter(MANIFESTATION_FIELDS, MANIFESTATION_COLUMNS);
const unitFieldCells = fieldWriter(UNIT_FIELDS, UNIT_COLUMNS);
const itemFieldCells = fieldWriter(ITEM_FIELDS, ITEM_COLUMNS);

/** Without it, Excel reads the file in the machine's own code page. */
const BYTE_ORDER_MARK = '\ufeff';

const headerWith = (customFields: string[]): string[] => [
  ...COLUMNS,
  ...customFields.map(customColumnOf),
  CHECKSUMS_COLUMN,
];

export function listedSeries(
  { name, number, position, seriesType }: ExportedSeries,
  usual: SeriesType,
): Listed {
  return {
    value: name,
    notes: {
      number: number ?? undefined,
      position: position === positionIn(number) ? undefined : position?.toString(),
      type: seriesType === usual ? undefined : seriesType.toLowerCase(),
    },
  };
}

const seriesCell = (series: ExportedSeries[], usual: SeriesType): string =>
  listCell(series.map((one) => listedSeries(one, usual)));

function sharedCells(record: ExportedRecord): CellValues {
  const { date, information, identifiers } = record.kind === 'unit' ? record : record.description;
  const files = record.kind === 'unit' ? [record.file] : record.copies.map(({ file }) => file);
  return {
    ...creditCells(record.credits),
    ...Object.fromEntries(SCHEME_COLUMNS.map((scheme) => [scheme, listCell(identifiersIn(record, scheme))])),
    identifiers: listCell(
      identifiers
        .filter(({ scheme }) => !SCHEME_COLUMNS.some((column) => column === scheme))
        .map(({ scheme, value }) => ({ value, notes: { scheme } })),
    ),
    year: date?.earliestYear ?? date?.latestYear,
    date_edtf: date?.edtf,
    information,
    files: listCell(files.filter(present).map(({ url }) => url)),
    record_url: record.url,
    hidden_names: hiddenNamesText(record),
    pressmark_id: record.id,
  };
}

function publicationCells(publication: ExportedPublication): CellValues {
  const { description, work } = publication;
  const original = originalOf(publication);
  return {
    ...manifestationFieldCells({ ...description, hostTitle: hostTitleOf(publication) }),
    ...expressionFieldCells(publication),
    ...workFieldCells({ ...work, ...original, originalLanguage: original.language }),
    ...copyCells(publication),
    host_id: publication.host?.id,
    series: seriesCell(publication.series, SeriesType.PUBLISHERS_SERIES),
    work_series: seriesCell(work.series, SeriesType.SERIES),
    keywords: listCell(publication.keywords),
    subjects: listCell(work.subjects),
  };
}

function unitCells(unit: ExportedUnit): CellValues {
  return {
    ...unitFieldCells(unit),
    ...itemFieldCells(unit),
    level: unit.level.toLowerCase(),
    code: unit.code,
    parent_code: unit.parent?.code,
    item_type: unit.type,
    subjects: listCell(unit.subjects),
  };
}

/** `ids` are those of the whole file. */
function visibilityOf(record: ExportedRecord, ids: ReadonlySet<string>): string | null {
  if (record.isPublic) return null;
  const followsParent =
    record.kind === 'unit' &&
    record.visibility === 'PUBLIC' &&
    !record.manifestationId &&
    ids.has(record.parent?.id ?? '');
  return followsParent ? HIDDEN_WITH_PARENT : HIDDEN;
}

/** One cell for each of `COLUMNS`. */
export function cellsOf(record: ExportedRecord, ids: ReadonlySet<string>): string[] {
  const cells = {
    ...sharedCells(record),
    ...(record.kind === 'unit' ? unitCells(record) : publicationCells(record)),
    visibility: visibilityOf(record, ids),
  };
  return COLUMNS.map((column) => String(cells[column] ?? ''));
}

export function customCell({ customValues = {} }: ExportedRecord, column: CustomColumn): string {
  const value = lookUp(customValues, fieldNameOf(column)) ?? '';
  return Array.isArray(value) ? listCell(value) : value;
}

function rowOf(
  record: ExportedRecord,
  ids: ReadonlySet<string>,
  withHidden: boolean,
  customFields: string[],
): string[] {
  const cells = cellsOf(record, ids);
  const custom = new Map(
    customFields.map(customColumnOf).map((column) => [column, customCell(record, column)]),
  );
  return [...cells, ...custom.values(), checksumsCell(record.id, cells, withHidden, custom)];
}

export const csvWriter: Writer = {
  name: 'csv',
  mediaType: 'text/csv',
  extension: 'csv',
  kinds: ['publication', 'unit'],
  open: (ids, withHidden = false, customFields = []) => ({
    head: BYTE_ORDER_MARK + csvLine(headerWith(customFields)),
    record: (record) => csvLine(rowOf(record, ids, withHidden, customFields)),
    tail: () => '',
  }),
};

export const xlsxWriter: Writer = {
  name: 'xlsx',
  mediaType: XLSX_MEDIA_TYPE,
  extension: 'xlsx',
  kinds: ['publication', 'unit'],
  open: (ids, withHidden = false, customFields = []) => {
    const sheet = new WorksheetWriter(headerWith(customFields));
    return {
      head: sheet.head,
      record: (record) => sheet.row(rowOf(record, ids, withHidden, customFields).map(guardedInWorkbook)),
      tail: () => sheet.tail,
    };
  },
  pack: (text) => packWorkbook(text, 'Catalogue'),
};
