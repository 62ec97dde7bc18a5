// Opens a CSV file as a sheet.
import type { ColumnMapping, InputFile, ReadContext } from '../interchange';
import { openText } from '../text-file';
import { MappedHeader } from './column-mapping';
import { LINES_ABOVE_HEADER } from './rows';
import { type HeaderTest, passes, RECOGNISING_TESTS, Sheet, type SheetKind } from './sheet';
import { findHeader, type Header, readTable } from './table';

const NO_HEADER: Header = { delimiter: ',', columns: [], typed: [], lineIndex: 0 };

export function headerIn(
  text: string,
  kind: SheetKind,
  mappings: ColumnMapping[] = [],
  tests: HeaderTest[] = RECOGNISING_TESTS,
): Header | undefined {
  for (const test of tests) {
    if (test === 'isImplied' && mappings.length === 0) continue;
    const header = findHeader(text, (columns) => passes(test, kind, columns, mappings));
    if (header) return header;
  }
  return undefined;
}

async function headerOf(
  text: AsyncIterable<string>,
  kind: SheetKind,
  mappings?: ColumnMapping[],
): Promise<Header | undefined> {
  let [firstLines, lineCount] = ['', 0];
  for await (const chunk of text) {
    firstLines += chunk;
    if ((lineCount += chunk.split('\n').length - 1) >= LINES_ABOVE_HEADER) break;
  }
  return headerIn(firstLines, kind, mappings, [...RECOGNISING_TESTS, 'mayBeHeader']);
}

/** Undefined if the file is refused, which has then been reported. Without a header, the sheet has no columns. */
export async function openTextSheet(
  file: InputFile,
  kind: SheetKind,
  context: ReadContext,
): Promise<Sheet | undefined> {
  const text = await openText(file, context, { keepsSpaces: kind.keepsSpaces });
  if (!text) return undefined;
  const header = (await headerOf(text(), kind, context.columns)) ?? NO_HEADER;
  const mapped = new MappedHeader(header.columns, kind.mappable, context.columns);
  return new Sheet(file, kind, {
    name: null,
    header: mapped,
    rows: () => readTable(text(), header, mapped.columns),
  });
}
