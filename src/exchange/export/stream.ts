import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Writable } from 'node:stream';
import { isEditor, type Viewer } from '../../catalogue/access/viewer';
import type { Queryable } from '../../database/database';
import type { Writer } from '../../formats/writer';
import { inBatches } from '../../values/batches';
import { readExported } from './records';
import { seesCustomField } from '../../catalogue/access/policy';
import { kindsWith } from '../../catalogue/records/kinds';
import { raw, sql } from '../../database/sql';

const BATCH_SIZE = 500;
/** So many records are formatted before other requests get a turn. */
const SLICE_SIZE = 20;

/**
 * Appended to an export that fails midway. It opens a quoted string and a BibTeX entry and closes neither, so that
 * no parser mistakes the file for a complete one.
 */
const FAILURE_MARKER = '"The export failed here, and this file is incomplete. @failed{\n';

/** Runs one batch of an export when the server has room for it. */
export type InTurn = (part: () => Promise<string>) => Promise<string>;

interface ExportRequest {
  viewer: Viewer;
  baseUrl: string;
  writer: Writer;
  ids: string[];
  /** Called first, if the export has more than one batch. */
  beginLongExport?: () => Promise<InTurn>;
  /** Gets the number of records that are done. */
  onProgress?: (done: number) => void;
}

/**
 * Returns a function that writes to the stream, waits out back-pressure, and resolves to whether the stream is
 * still open.
 */
export function senderTo(output: Writable): (chunk: string | Buffer) => Promise<boolean> {
  let isOpen = !output.destroyed;
  let wake = (): void => undefined;
  const close = (): void => {
    isOpen = false;
    wake();
  };
  output.on('drain', () => wake());
  output.on('close', close).on('error', close);
  return async (chunk) => {
    if (isOpen && !output.write(chunk)) await new Promise<void>((resolve) => (wake = resolve));
    return isOpen;
  };
}

/** The text of an export, a batch at a time. */
export async function* exportTexts(
  db: Queryable,
  { viewer, baseUrl, writer, ids, beginLongExport, onProgress }: ExportRequest,
): AsyncGenerator<string> {
  const inTurn = ids.length > BATCH_SIZE ? await beginLongExport?.() : undefined;
  const fields = await db.rows<{ name: string }>(sql`
    SELECT name FROM custom_field f
    WHERE kinds && ${['Work', 'Expression', ...kindsWith('isExported')]}::text[] AND ${raw(seesCustomField(viewer, 'f.id'))} ORDER BY id`);
  const document = writer.open(
    new Set(ids),
    isEditor(viewer),
    fields.map(({ name }) => name),
  );
  const textOfBatch = async (batch: string[]): Promise<string> => {
    const records = await readExported(db, viewer, baseUrl, batch);
    let text = '';
    for await (const slice of inBatches(
      records.filter(({ kind }) => writer.kinds.includes(kind)),
      SLICE_SIZE,
    )) {
      text += slice.map(document.record).join('');
      await letOthersRun();
    }
    return text;
  };
  for (let offset = 0; offset === 0 || offset < ids.length; offset += BATCH_SIZE) {
    onProgress?.(offset);
    const part = (): Promise<string> => textOfBatch(ids.slice(offset, offset + BATCH_SIZE));
    const text = await (inTurn ? inTurn(part) : part());
    yield (
      (offset === 0 ? document.head : '') + text + (offset + BATCH_SIZE >= ids.length ? document.tail() : '')
    );
  }
}

/** The bytes of an export, as they are made. */
export async function* exportChunks(db: Queryable, request: ExportRequest): AsyncGenerator<Buffer> {
  if (request.writer.pack) yield* request.writer.pack(exportTexts(db, request));
  else for await (const text of exportTexts(db, request)) yield Buffer.from(text);
}

/**
 * Streams an export in batches. The next batch is read only when the output has accepted the last, and no database
 * connection is held while waiting. Nothing is written until the first batch has been read, so an early failure
 * can still be reported as an error. Resolves to false if the output was closed before the end.
 */
export async function writeExport(db: Queryable, request: ExportRequest, output: Writable): Promise<boolean> {
  const send = senderTo(output);
  let hasBegun = false;
  try {
    for await (const chunk of exportChunks(db, request)) {
      hasBegun = true;
      if (!(await send(chunk))) return false;
    }
  } catch (error) {
    if (hasBegun && !request.writer.pack) await send(FAILURE_MARKER);
    throw error;
  }
  return true;
}
