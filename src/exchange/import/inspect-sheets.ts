// Looks at the start of a file that was sent, to show the columns of its sheets. It runs in a request, so it reads little.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { formats } from '../../formats';
import { decodeText, looksBinary } from '../../formats/decoding';
import type { ReadHints } from '../../formats/interchange';
import { previewText, previewWorkbook, type SheetPreview } from '../../formats/sheet-preview';
import { checkColumnMappings } from '../../formats/sheet-types';
import { headOf } from '../../formats/text-file';
import { isWorkbook, otherSpreadsheetAdvice } from '../../formats/xlsx';
import { PlainError } from '../../values/errors';
import { fileExtension } from '../../values/file-names';
import type { NamedStream } from './source';

/** As much as an import recognises a file by. */
const HEAD_BYTES = 64 * 1024;
/** A workbook has its list of parts at its end, so all of it must be fetched. */
const MAX_WORKBOOK_MB = 64;

async function* wholeWorkbook(start: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = start.length;
  yield start;
  for await (const chunk of rest) {
    if ((size += chunk.length) > MAX_WORKBOOK_MB * 2 ** 20)
      throw new PlainError(
        `It is larger than the limit of ${MAX_WORKBOOK_MB} MB for showing its columns. It can still be imported.`,
      );
    yield chunk;
  }
}

async function previewSaved(
  workbook: AsyncIterable<Buffer>,
  { columns }: ReadHints,
): Promise<SheetPreview[]> {
  const folder = await mkdtemp(path.join(tmpdir(), 'pressmark-preview-'));
  try {
    const file = path.join(folder, 'workbook');
    await writeFile(file, workbook);
    return await previewWorkbook(file, columns);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function previewHead(name: string, start: Buffer, hints: ReadHints): SheetPreview[] {
  const head = start.subarray(0, HEAD_BYTES);
  const format = formats.find(({ recognises }) => recognises(head, name, false, hints));
  if (looksBinary(head) || (format && !format.names[0]?.endsWith('csv'))) return [];
  const { text } = decodeText(head, { named: hints.encoding });
  const wholeLines = start.length < HEAD_BYTES ? text : text.slice(0, text.lastIndexOf('\n') + 1);
  return previewText(wholeLines, /^(?:csv|tsv|tab|txt)$/.test(fileExtension(name) ?? 'csv'), hints.columns);
}

/**
 * The sheets of a CSV file or a workbook, as they would be read with these `columns`. Any other file has none, and nor has
 * a ZIP. Throws a `PlainError` for a spreadsheet that cannot be shown. The stream is closed, read to its end or not.
 */
export async function inspectSheets(
  { name, bytes }: NamedStream,
  hints: Pick<ReadHints, 'columns' | 'encoding'> = {},
): Promise<SheetPreview[]> {
  const chunks = bytes[Symbol.asyncIterator]();
  // It has no `return`, so leaving a loop over it does not close the stream.
  const unread = { [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) };
  try {
    const start = await headOf({ open: () => unread }, HEAD_BYTES);
    checkColumnMappings(hints.columns ?? []);
    if (fileExtension(name) === 'zip') return [];
    const advice = otherSpreadsheetAdvice(start, name);
    if (advice) throw new PlainError(advice);
    return isWorkbook(start, name)
      ? await previewSaved(wholeWorkbook(start, unread), hints)
      : previewHead(name, start, hints);
  } finally {
    await chunks.return?.();
  }
}
