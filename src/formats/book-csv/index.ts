// A list of publications, one to a row, from a program's export or typed by hand.
import { quoted } from '../../values/text';
import { reportedRows } from '../csv/reporting';
import { wholeNumber } from '../csv/sheet-numbers';
import { findHeader, FOOTER, readTable } from '../csv/table';
import { decodeText, looksBinary } from '../decoding';
import type { Format, InputFile, InterchangeRecord, ReadContext } from '../interchange';
import { hasColumn, isKnownColumn, type Meaning, programThatWrote } from './columns';
import { withKeys } from './keys';
import { publicationIn } from './publication';
import { Row, Sheet } from './row';

const NAME = 'csv';
const BIBLIOGRAPHIC: Meaning[] = ['author', 'isbn', 'isbnOrOther', 'doi', 'publisher', 'year', 'itemType'];

const hasTitle = (columns: string[]): boolean => hasColumn(columns, 'title');
const isHeader = (columns: string[]): boolean =>
  hasTitle(columns) && BIBLIOGRAPHIC.some((meaning) => hasColumn(columns, meaning));

function isFooter(row: Row, title: string): boolean {
  const namesNoBook = (['author', 'isbn', 'isbnOrOther', 'doi'] as const).every(
    (meaning) => !row.line(meaning),
  );
  return namesNoBook && FOOTER.test(title);
}

function readList(file: InputFile, context: ReadContext): InterchangeRecord[] {
  const { text, warning } = decodeText(file.bytes, { named: context.encoding });
  if (warning) context.warn(file, null, warning);
  const header = findHeader(text, isHeader) ?? findHeader(text, hasTitle);
  if (!header) {
    context.fail(file, null, 'Its header lacks the column "title".');
    return [];
  }
  const program = programThatWrote(header.columns);
  // A misspelt header is worth a warning. The dozens of columns that a program always adds are not.
  const unknown = program ? [] : header.columns.filter((column) => column && !isKnownColumn(column));
  const rows = reportedRows(readTable(text, header), unknown, file, context);

  const sheet = new Sheet(rows, program);
  return rows.flatMap(({ line, cells }): InterchangeRecord[] => {
    const where = `line ${line}`;
    const row = new Row(sheet, cells, (message) => context.warn(file, where, message));
    const title = row.line('title');
    if (title === null) {
      context.fail(file, where, 'The row has no title.');
      return [];
    }
    if (line === rows.at(-1)?.line && isFooter(row, title)) {
      row.warn(`The last row, ${quoted(title)}, is no book, and was left out.`);
      return [];
    }
    const key = wholeNumber(row.line('key') ?? '') || null;
    const publication = publicationIn(row, title);
    return [
      { file, where, format: NAME, key, content: cells, complete: true, definitionsUsed: 0, publication },
    ];
  });
}

export const bookCsv: Format = {
  names: [NAME],
  // In a folder, a document that happens to hold such a line is something to deposit.
  recognises: (head, fileName, foundInFolder) =>
    (!foundInFolder || /\.(csv|tsv|tab|txt)$/i.test(fileName)) &&
    !looksBinary(head) &&
    findHeader(decodeText(head).text, isHeader) !== undefined,
  read: (files, context) =>
    withKeys(
      files.flatMap((file) => readList(file, context)),
      context,
    ),
};
