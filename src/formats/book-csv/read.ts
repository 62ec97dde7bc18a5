// Reads a list of publications, one to a row, from a program's export or typed by hand.
import { uniqueBy } from '../../values/collections';
import type { Warn } from '../../values/errors';
import { quoted, singleLine } from '../../values/text';
import type { CommaUse } from '../csv/name-cells';
import type { TableRow } from '../csv/rows';
import type { Sheet, SheetKind } from '../csv/sheet';
import { DateColumn } from '../csv/sheet-dates';
import type { EarlierRecord, InterchangeRecord, Publication, ReadContext } from '../interchange';
import { unlessRefused } from '../refusals';
import { BookGrouper, type BookRows, cellsIn, contentOf } from './book-rows';
import { hasColumn, holdsDates, isKnownColumn, type Meaning, programThatWrote } from './columns';
import { bookListFields } from './fields';
import { withKeys } from './keys';
import { idKey } from './keys-0.1.0';
import { publicationIn } from './publication';
import { type Conventions, holdsNames, Row, SurveyedConventions } from './row';

export const NAME = 'csv';

/** Beside a title, one of these shows that a sheet is a list of books. */
const BIBLIOGRAPHIC: Meaning[] = [
  'author',
  'authorFamilyName',
  'isbn',
  'isbnOrOther',
  'doi',
  'publisher',
  'year',
  'itemType',
];
/** A library's lists of loans and of readers have titles and barcodes too. */
const OF_READERS = /borrower|patron|reader|member|due|surname|last_name|e_?mail|emprunteur|lecteur|leser/;

const hasTitle = (columns: string[]): boolean => hasColumn(columns, 'title');

const isStockList = (columns: string[]): boolean =>
  hasColumn(columns, 'barcode', 'shelfMark') && !columns.some((column) => OF_READERS.test(column));

const namesNoBook = (row: Row, total: string): boolean =>
  (['title', 'author', 'isbn', 'isbnOrOther', 'doi'] as const).every((meaning) =>
    [null, total].includes(row.line(meaning)),
  );

interface SurveyedList {
  sheet: Sheet;
  conventions: Conventions;
  grouper: BookGrouper;
}

async function survey(sheet: Sheet): Promise<SurveyedList> {
  const conventions = new SurveyedConventions(sheet.columns);
  const grouper = new BookGrouper(sheet.columns, conventions);
  await sheet.survey(({ cells }) => {
    conventions.survey(cells);
    grouper.survey(cells);
  });
  return { sheet, conventions, grouper };
}

/** Undefined if the rows are left out, which has then been reported. */
function recordOf(
  rows: BookRows,
  { sheet, conventions }: SurveyedList,
  context: ReadContext,
): InterchangeRecord | undefined {
  const { file } = sheet;
  const read = ({ line, cells }: TableRow): Row =>
    new Row(conventions, cells, (message) => context.warn(file, sheet.placeOf(line), message));
  const [first, ...others] = rows;
  const [row, where, total] = [read(first), sheet.placeOf(first.line), sheet.totalIn(first)];
  const refuse = (message: string): undefined => {
    for (const { line } of rows) context.fail(file, sheet.placeOf(line), message);
  };
  if (total && namesNoBook(row, total)) {
    row.warn(`The last row, ${quoted(total)}, is no book, and was left out.`);
    return undefined;
  }
  if (row.line('title') === null) return refuse('The row has no title.');
  const publication = unlessRefused(
    () => publicationIn(row, others.map(read)),
    (cause) => refuse(`The row was left out: ${cause}.`),
  );
  const key = idKey(singleLine(row.marked('key')[0] ?? '')) || null;
  const content = contentOf(rows);
  return (
    publication && {
      file,
      where,
      format: NAME,
      key,
      content,
      complete: true,
      definitionsUsed: 0,
      publication,
    }
  );
}

async function* readLists(sheets: Sheet[], context: ReadContext): AsyncGenerator<InterchangeRecord> {
  const lists = new Map<Sheet, SurveyedList>();
  async function* records(reporting: ReadContext): AsyncGenerator<InterchangeRecord> {
    for (const sheet of sheets) {
      const list = lists.get(sheet) ?? (await survey(sheet));
      lists.set(sheet, list);
      // A misspelt header is worth a warning. The dozens of columns that a program always adds are not.
      const rows = sheet.rows(reporting, { warnsOfUnknown: !list.conventions.program });
      for await (const book of list.grouper.books(rows)) {
        const record = recordOf(book, list, reporting);
        if (record) yield record;
      }
    }
  }
  yield* withKeys(records, context);
}

export const bookLists: SheetKind = {
  isHeader: (columns) => hasTitle(columns) && (hasColumn(columns, ...BIBLIOGRAPHIC) || isStockList(columns)),
  mayBeHeader: hasTitle,
  missingFrom: (columns) => (hasTitle(columns) ? [] : ['title']),
  isKnown: isKnownColumn,
  holdsDates,
  mappable: bookListFields,
  read: readLists,
};

/** Every way to give each of these columns one of the choices. */
function combinations<Choice>(columns: string[], choices: Choice[]): Map<string, Choice>[] {
  return columns.reduce(
    (sofar, column) =>
      sofar.flatMap((chosen) => choices.map((choice) => new Map(chosen).set(column, choice))),
    [new Map<string, Choice>()],
  );
}

/** So many columns of one row are tried each way. Further ones are taken as the first is. */
const MAX_DOUBTFUL = 3;

/** The rest of a column is not stored, so this gives a publication for each thing that it could have shown. */
export function readStored({ content }: EarlierRecord, { warn }: { warn: Warn }): Publication[] {
  const [cells, ...others] = cellsIn(content);
  const program = programThatWrote(Object.keys(cells));
  const doubtful = (holds: (column: string) => boolean, sign: RegExp): string[] =>
    Object.keys(cells)
      .filter((column) => holds(column) && sign.test(cells[column] ?? ''))
      .slice(0, MAX_DOUBTFUL);
  const commaUses: CommaUse[] = program?.commaUse ? [program.commaUse] : ['either', 'inverts'];
  const readings = combinations(
    doubtful(holdsDates, /\d[/-]\d\d?[/-]\d{4}/),
    DateColumn.possibilities(),
  ).flatMap((dates) =>
    combinations(doubtful(holdsNames, /,/), commaUses).map((commas) => {
      const conventions: Conventions = {
        program,
        dateColumn: (header) => dates.get(header) ?? [...dates.values()][0] ?? new DateColumn(),
        commaUse: (header) => commas.get(header) ?? [...commas.values()][0] ?? commaUses[0] ?? 'either',
      };
      const read = (own: typeof cells): Row => new Row(conventions, own, warn);
      return publicationIn(read(cells), others.map(read));
    }),
  );
  return uniqueBy(readings, (publication) => JSON.stringify(publication));
}
