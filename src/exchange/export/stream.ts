import type { Writable } from 'node:stream';
import type { Viewer } from '../../catalogue/access/viewer';
import type { Sql } from '../../database/database';
import type { Writer } from '../../formats/writer';
import { readExported } from './records';

const BATCH = 500;

/** Ends a file that could not be finished. It opens a quotation and an entry, so no format reads it as whole. */
const CUT_SHORT = '"The export failed here, and this file is incomplete. @failed{\n';

interface Export {
  viewer: Viewer;
  baseUrl: string;
  writer: Writer;
  ids: string[];
}

/** Gives a function that writes, waits until there is room again, and tells whether the reader is still there. */
function senderTo(output: Writable): (text: string) => Promise<boolean> {
  let isOpen = !output.destroyed;
  let wake = (): void => undefined;
  const close = (): void => {
    isOpen = false;
    wake();
  };
  output.on('drain', () => wake());
  output.on('close', close).on('error', close);
  return async (text) => {
    if (isOpen && !output.write(text)) await new Promise<void>((resolve) => (wake = resolve));
    return isOpen;
  };
}

/**
 * Reads a batch only once the last has been taken, and holds no connection meanwhile. Nothing is written
 * before the first batch is read. Resolves to false if the reader left before the end.
 */
export async function writeExport(
  sql: Sql,
  { viewer, baseUrl, writer, ids }: Export,
  output: Writable,
): Promise<boolean> {
  const send = senderTo(output);
  const writing = writer.open(new Set(ids));
  for (let from = 0; from === 0 || from < ids.length; from += BATCH) {
    let text: string;
    try {
      const records = await readExported(sql, viewer, baseUrl, ids.slice(from, from + BATCH));
      text = records
        .filter(({ kind }) => writer.kinds.includes(kind))
        .map(writing.record)
        .join('');
    } catch (error) {
      if (from > 0) await send(CUT_SHORT);
      throw error;
    }
    const [head, tail] = [from === 0 ? writing.head : '', from + BATCH >= ids.length ? writing.tail() : ''];
    if (!(await send(head + text + tail))) return false;
  }
  return true;
}
