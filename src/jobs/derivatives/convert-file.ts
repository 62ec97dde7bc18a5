// Converts one file, and stores the result in one transaction.
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, realpath } from 'node:fs/promises';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { CONVERTER_VERSION, type Original, releaseDerivatives } from '../../catalogue/files/derivatives';
import { BlobUpload, claimBlobs, StoreFailure } from '../../catalogue/files/pending-blobs';
import { openStores } from '../../catalogue/files/stores';
import { insertPassages } from '../../catalogue/search/passages';
import { insertRows } from '../../database/bulk';
import type { Database, Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { Conversion, ConversionStatus, Derivative } from '../../entities/files/conversion';
import {
  type ConversionResult,
  derivativePath,
  passagesPath,
  type TextPassage,
} from '../../media/conversion';
import { hasFfmpeg } from '../../media/ffmpeg';
import { runConverter } from '../../media/run-converter';
import { checksumOf } from '../../storage/checksums';
import { StoreFault } from '../../storage/file-store';
import { inBatches } from '../../values/batches';
import { converterFor, type ConverterName, DERIVATIVE_FORMATS } from '../../values/derivatives';
import { causeOf, isFileSystemError } from '../../values/errors';
import { cleanLine } from '../../values/text';
import { withScratchFolder } from '../scratch';

const PASSAGES_IN_A_BATCH = 500;
const KEY_PREFIX = 'derivatives/';

/** Five minutes, and more for a long or a large file. A slow machine encodes video at a quarter of its speed. */
const timeLimitOf = ({ durationSeconds, size }: Original): number =>
  300 + Math.min(4 * (durationSeconds ?? 0) + size / 2 ** 20, 2 * 86_400);

/** A converter needs a path, so a file in a bucket is fetched first. */
async function localPathOf(
  database: Database,
  { storeId, storageKey }: Original,
  folder: string,
): Promise<string> {
  const store = (await openStores(database))(storeId);
  const localPath = store.localPath(storageKey);
  if (localPath) return realpath(localPath);
  const copy = path.join(folder, 'original');
  await pipeline((await store.read(storageKey)).bytes, createWriteStream(copy));
  return copy;
}

async function storePassages(db: Queryable, fileId: string, folder: string): Promise<void> {
  await db.rows(sql`DELETE FROM passage WHERE file_id = ${fileId}`);
  if (!existsSync(passagesPath(folder))) return;
  let ordinal = 0;
  for await (const lines of inBatches(
    createInterface(createReadStream(passagesPath(folder))),
    PASSAGES_IN_A_BATCH,
  ))
    await insertPassages(
      db,
      lines.map((line) => ({ ...(JSON.parse(line) as TextPassage), fileId, ordinal: ordinal++ })),
    );
}

/** False if the file has been purged meanwhile. The lock keeps a purge, and another conversion, waiting until the commit. */
const lockFile = async (db: Queryable, id: string): Promise<boolean> =>
  (await db.rows(sql`SELECT FROM record WHERE id = ${id} FOR NO KEY UPDATE`)).length > 0;

async function storeOutcome(
  db: Queryable,
  id: string,
  status: ConversionStatus,
  {
    problem,
    width,
    height,
    durationSeconds,
    playsAsItIs = false,
    derivatives = [],
  }: Partial<ConversionResult>,
): Promise<string | null> {
  const conversionProblem = problem
    ? `It was not ${derivatives.length > 0 ? 'wholly ' : ''}converted: ${cleanLine(problem).replace(/\.$/, '')}.`
    : null;
  const found = {
    width: width ?? null,
    height: height ?? null,
    durationSeconds: durationSeconds ?? null,
    playsAsItIs,
  };
  await db.rows(sql`DELETE FROM conversion WHERE id = ${id}`);
  await insertRows(db, Conversion, [
    { id, converterVersion: CONVERTER_VERSION, status, conversionProblem, convertedAt: new Date(), ...found },
  ]);
  return conversionProblem;
}

/** The file keeps the derivatives that it has, and what is known of it. */
const postpone = (
  database: Database,
  id: string,
  status: ConversionStatus,
  problem: string,
): Promise<string | null> =>
  database.transaction(async (db) => {
    if (!(await lockFile(db, id))) return null;
    const [known] = await db.rows<Partial<ConversionResult>>(sql`
      SELECT width, height, duration_seconds AS "durationSeconds", plays_as_it_is AS "playsAsItIs" FROM conversion WHERE id = ${id}`);
    return storeOutcome(db, id, status, { ...known, problem });
  });

function store(
  database: Database,
  file: Original,
  folder: string,
  result: ConversionResult,
): Promise<string | null> {
  const storeAll = async (upload: BlobUpload): Promise<string | null> => {
    const derivatives: Derivative[] = [];
    for (const { kind, width = null, height = null } of result.derivatives) {
      const { name, mediaType } = DERIVATIVE_FORMATS[kind];
      const bytes = {
        [Symbol.asyncIterator]: () => createReadStream(derivativePath(folder, kind))[Symbol.asyncIterator](),
      };
      const blob = await upload.receive(file.derivativesStoreId, name, bytes, () => Promise.resolve({}));
      derivatives.push({ ...blob, fileId: file.id, derivativeKind: kind, mediaType, width, height });
    }
    return database.transaction(async (db) => {
      if (!(await lockFile(db, file.id))) return null;
      await releaseDerivatives(db, 'file_id', [file.id]);
      await claimBlobs(db, derivatives);
      await insertRows(db, Derivative, derivatives);
      await storePassages(db, file.id, folder);
      return storeOutcome(
        db,
        file.id,
        result.problem ? ConversionStatus.FAILED : ConversionStatus.DONE,
        result,
      );
    });
  };
  return BlobUpload.run(database, storeAll, KEY_PREFIX);
}

/** Resolves to why it is not done, or to null. */
export async function convertFile(database: Database, file: Original): Promise<string | null> {
  const converter = converterFor(file) as ConverterName;
  if (converter === 'recording' && !hasFfmpeg())
    return postpone(database, file.id, ConversionStatus.NEEDS_FFMPEG, 'the program ffmpeg is not installed');
  try {
    return await withScratchFolder(database, async (scratch) => {
      const folder = path.join(await realpath(scratch), 'made');
      await mkdir(folder);
      const input = await localPathOf(database, file, scratch);
      // A file that is indexed in place may have been overwritten, and its copies would then be of something else.
      if ((await checksumOf(createReadStream(input))).sha256 !== file.sha256)
        return store(database, file, folder, {
          derivatives: [],
          problem: 'it has changed since it was deposited',
        });
      const result = await runConverter(
        { converter, input, folder, isCover: file.isCover, statedSeconds: file.durationSeconds },
        timeLimitOf(file),
      );
      return store(database, file, folder, result);
    });
  } catch (error) {
    if (!(isFileSystemError(error) || error instanceof StoreFault || error instanceof StoreFailure))
      throw error;
    return postpone(database, file.id, ConversionStatus.POSTPONED, causeOf(error));
  }
}
