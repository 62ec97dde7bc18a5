// A ZIP that is sent or named by itself is imported as the folder that it holds, unless it is meant as the file of an item:
// a sheet beside it names it, or its name is an item's code. A ZIP in a folder or in another ZIP is never unpacked.
import { createReadStream, statSync } from 'node:fs';
import path from 'node:path';
import type { Queryable } from '../../../database/database';
import { sql } from '../../../database/sql';
import { archiveCsv } from '../../../formats/archive-csv';
import { bookCsv } from '../../../formats/book-csv';
import { ead } from '../../../formats/ead';
import { exportCsv } from '../../../formats/export-csv';
import type { Format, InputFile, ReadHints, UnitRecord } from '../../../formats/interchange';
import { ignore } from '../../../formats/refusals';
import { headOf } from '../../../formats/text-file';
import { ZippedFolder } from '../../../formats/zip';
import { codeKey } from '../../../values/codes';
import { compareText, unique } from '../../../values/collections';
import { causeOf } from '../../../values/errors';
import { fileExtension, withoutExtension } from '../../../values/file-names';
import type { ReportBuilder } from '../report';
import type { OpenSource } from '../source';
import { canonicalPath, depositOf, fileNameOf } from './file-paths';

export interface Zip {
  path: string;
  /** Or why it cannot be opened, which does not matter if it is a deposit. */
  zipped: ZippedFolder | string;
}

interface ZipContext {
  db: Queryable;
  source: OpenSource;
  hints: ReadHints;
  report: ReportBuilder;
}

/** Any other extension says that it is a document of some program, however it is packed. */
async function looksLikeZip(file: string): Promise<boolean> {
  if ((fileExtension(file) ?? 'zip') !== 'zip' || !statSync(file).isFile()) return false;
  return (await headOf({ open: () => createReadStream(file) }, 2)).toString('latin1', 0, 2) === 'PK';
}

export async function zipsAmong(paths: string[], format?: string): Promise<Zip[]> {
  const zips: Zip[] = [];
  for (const file of unique(paths).sort(compareText)) {
    // A file that cannot be read is reported with the others.
    if (!(await looksLikeZip(file).catch(() => false))) continue;
    const zipped = await ZippedFolder.open(file).catch(causeOf);
    if (typeof zipped === 'string' ? fileExtension(file) : !zipped.isDocument(format))
      zips.push({ path: file, zipped });
  }
  return zips;
}

/** Reports nothing, since the files are read again. */
async function* unitsIn(byFormat: Map<Format, InputFile[]>, hints: ReadHints): AsyncGenerator<UnitRecord> {
  const context = { ...hints, warn: ignore, fail: ignore, earlier: () => Promise.resolve([]) };
  for (const format of [archiveCsv, exportCsv, bookCsv, ead])
    for await (const record of format.read(byFormat.get(format) ?? [], context))
      if ('unit' in record) yield record;
}

const codeOf = (zip: Zip): string => codeKey(withoutExtension(fileNameOf(zip)));

/** The code itself, and each start of it that could be the code of a unit above. */
const startsOf = (code: string): string[] =>
  [...code.matchAll(/(?<=.)(?:[_.-]|$)/g)].map(({ index }) => code.slice(0, index));

/** What may follow a unit's code in the name of a new item: numbers, perhaps with a side such as A. */
const NUMBERS = /^_\d+\p{L}?(?:[_.-](?:\d+\p{L}?|\p{L}))*$/u;

/** The ZIPs that are meant as the files of items. The value says whether the name alone would make a new item. */
async function depositsAmong(
  zips: Zip[],
  byFormat: Map<Format, InputFile[]>,
  { db, hints }: ZipContext,
): Promise<Map<Zip, boolean>> {
  const keys = new Set(zips.map(codeOf).flatMap(startsOf));
  const stored = await db.rows<{ key: string; level: string }>(sql`
    SELECT c.code_key AS key, r.kind AS level FROM archival_code c JOIN record r ON r.id = c.unit_id
    WHERE c.code_key = ANY (${[...keys]}::text[])`);
  const levels = new Map(stored.map(({ key, level }) => [key, level]));
  const named = new Set<string>();
  for await (const record of unitsIn(byFormat, hints)) {
    const [deposit, key] = [depositOf(record), codeKey(record.unit.code ?? '')];
    if (deposit) named.add(canonicalPath(deposit));
    if (keys.has(key) && !levels.has(key)) levels.set(key, record.unit.level);
  }
  const types = await db.rows<{ suffix: string }>(sql`SELECT lower(suffix) AS suffix FROM item_type`);
  const makesItem = (rest: string): boolean =>
    NUMBERS.test(rest) || types.some(({ suffix }) => `${rest}_`.startsWith(`${suffix}_`));

  const deposits = new Map<Zip, boolean>();
  for (const zip of zips) {
    const code = codeOf(zip);
    if (named.has(canonicalPath(zip)) || levels.get(code) === 'Item') deposits.set(zip, false);
    // A ZIP that is named after a collection holds the collection's files.
    else if (levels.has(code)) continue;
    else if (startsOf(code).some((start) => levels.has(start) && makesItem(code.slice(start.length))))
      deposits.set(zip, true);
  }
  return deposits;
}

/** Resolves to the paths to import in place of the ZIPs. `byFormat` has the other files of the import. */
export async function unpackUnlessDeposits(
  zips: Zip[],
  byFormat: Map<Format, InputFile[]>,
  context: ZipContext,
): Promise<string[]> {
  if (zips.length === 0) return [];
  const { source, report } = context;
  const deposits = await depositsAmong(zips, byFormat, context);
  const paths = [...deposits.keys()].map((zip) => zip.path);
  for (const zip of zips) {
    if (deposits.get(zip) && source.areSent)
      report.warn(
        zip,
        null,
        "It was not unpacked, because its name is an item's code. To import the files in it, rename it.",
      );
    if (deposits.has(zip)) continue;
    const refuse = (cause: string): void => report.fail(zip, null, `It cannot be unpacked: ${cause}.`, true);
    const refuseFile = (name: string, cause: string): void =>
      report.fail({ path: zip.path + path.sep + name }, null, `It was left out: ${cause}.`, true);
    if (typeof zip.zipped === 'string') refuse(zip.zipped);
    else
      try {
        paths.push(await source.unpack(zip.path, zip.zipped, refuseFile));
        if (zip.zipped.warning) report.warn(zip, null, zip.zipped.warning);
      } catch (error) {
        refuse(causeOf(error));
      }
  }
  return paths;
}
