import { OPERATOR } from '../../catalogue/access/viewer';
import { Intake } from '../../catalogue/files/loose-bytes';
import { type UnitOfWork, write } from '../../catalogue/writing/unit-of-work';
import { insertRows } from '../../database/bulk';
import type { Database, Sql } from '../../database/database';
import { Lock } from '../../database/locks';
import { ChangeOrigin } from '../../entities/history/changeset';
import { ImportRun } from '../../entities/imports/import-run';
import type {
  EarlierRecord,
  Format,
  InputFile,
  InterchangeRecord,
  ReadContext,
  UnitRecord,
} from '../../formats/interchange';
import { counted, storable } from '../../values/text';
import { identityOf, importArchive } from './archive';
import { type DepositOptions, Deposits } from './archive/deposits';
import { importBibliography, rehearseBibliography } from './bibliography';
import { BookFiles } from './ebooks/book-files';
import { joinSidecars } from './ebooks/sidecars';
import { findFiles } from './files';
import { withoutLongLists } from './long-lists';
import { filesToStream, PORTION, Portions } from './portions';
import { type ImportReport, Tally } from './report';
import { withoutReturns } from './returns';
import { Sources } from './sources';

export interface ImportOptions extends DepositOptions {
  format?: string;
  encoding?: string;
  source?: string;
  /** The user whom history names for the run, and who is the depositor of its files. */
  userId?: string;
  /** How many records of a large run are written at a time. */
  portion?: number;
  /** `share` runs from 0 to 1. */
  onProgress?: (share: number, stage: string) => void;
}

const ANALYSE_AFTER = 500;

function earlierRecords(sql: Sql, keys: string[]): Promise<EarlierRecord[]> {
  return sql.rows<EarlierRecord>(
    `SELECT s.record_id AS id, s.key, s.format, s.content FROM source_record s JOIN record r ON r.id = s.record_id
     WHERE lower(s.key) IN (SELECT lower(unnest($1::text[]))) AND r.kind = 'Manifestation' AND r.deleted_at IS NULL`,
    [keys],
  );
}

function contextFor(sql: Sql, options: ImportOptions, { warn, fail }: Tally): ReadContext {
  return { ...options, warn, fail, earlier: (keys) => earlierRecords(sql, keys) };
}

async function readAll(
  formats: [Format, InputFile[]][],
  context: ReadContext,
): Promise<(InterchangeRecord | UnitRecord)[]> {
  const read: (InterchangeRecord | UnitRecord)[][] = [];
  for (const [format, files] of formats) read.push(await format.read(files, context));
  return read.flat();
}

/** A run that changed nothing is not recorded, so that it really does change nothing. */
async function recordRun(unit: UnitOfWork, paths: string[], report: ImportReport): Promise<void> {
  if (report.created + report.updated === 0) return;
  const problems = report.problems.map((problem) => ({
    ...problem,
    file: storable(problem.file),
    message: storable(problem.message),
  }));
  await insertRows(unit.sql, ImportRun, [
    {
      id: (await unit.stamp()).changesetId,
      paths: paths.map(storable),
      createdCount: report.created,
      updatedCount: report.updated,
      unchangedCount: report.unchanged,
      failedCount: report.failed,
      problems,
    },
  ]);
}

/** Until autovacuum comes round, the planner would take the tables for much smaller than they are. */
async function outgrowsStatistics(sql: Sql, created: number): Promise<boolean> {
  if (created < ANALYSE_AFTER) return false;
  const small = await sql.rows(
    `SELECT FROM pg_class WHERE oid = 'source_record'::regclass AND reltuples < $1`,
    [10 * created],
  );
  return small.length > 0;
}

/** Imports files and folders in one transaction, so that a run that is cut off leaves nothing half done. */
export async function importPaths(
  database: Database,
  paths: string[],
  options: ImportOptions = {},
): Promise<ImportReport> {
  const { onProgress, dryRun, userId = null, portion = PORTION } = options;
  onProgress?.(0, 'Reading');
  const reading = new Tally();
  const found = await findFiles(paths, options.format, reading);
  const context = contextFor(database, options, reading);
  const streamed = await filesToStream(found.byFormat, context, portion);
  const held = [...found.byFormat].filter(([{ stream }]) => !stream || streamed.length === 0);
  const records = await withoutReturns(database, await readAll(held, context), reading);
  const publications = joinSidecars(
    withoutLongLists(
      records.filter((record) => 'publication' in record),
      reading,
    ),
  );
  const covers = new Set(publications.map(({ cover }) => cover?.path && identityOf({ path: cover.path })));
  const archive = {
    rows: records.filter((record) => 'unit' in record),
    others: found.others.filter((file) => !covers.has(identityOf(file))),
    hasRecords: found.byFormat.size > 0,
  };
  const [deposits, bookFiles] = [new Deposits(options), new BookFiles(options)];
  const progress = (from: number, to: number, noun: string) => (done: number, total: number) =>
    onProgress?.(from + ((to - from) * done) / total, `${noun} ${done + 1} of ${total}`);
  await bookFiles.readChecksums(publications, progress(0.1, 0.2, 'Checking file'));

  const inUnit = <T>(
    rollBack: boolean | undefined,
    work: (unit: UnitOfWork, sources: Sources) => Promise<T>,
  ): Promise<T> =>
    write(
      database,
      { viewer: { ...OPERATOR, userId }, origin: ChangeOrigin.IMPORT, dryRun: rollBack },
      async (unit) => {
        // Two runs at once would each make the authors and works that both bring.
        await unit.sql.rows(`SELECT pg_advisory_xact_lock(${Lock.imports})`);
        return work(unit, await Sources.identify(unit, [...found.byFormat.values()].flat(), options.source));
      },
    );

  if (archive.others.length > 0 || archive.rows.some(({ unit }) => unit.filePath)) {
    await inUnit(true, (unit, sources) => importArchive(unit, archive, sources, deposits, new Tally()));
  }
  const withFiles = new Set(
    publications.filter(({ files, cover }) => cover ?? files?.length).map(({ format }) => format),
  );
  const hasBookFiles = withFiles.size > 0;
  if (hasBookFiles) {
    const shelved = publications.filter(({ format }) => withFiles.has(format));
    await inUnit(true, (unit, sources) => rehearseBibliography(unit, shelved, sources, bookFiles));
  }
  const report = await Intake.run(database, async (intake) => {
    await deposits.bringIn(intake, progress(0.2, 0.8, 'File'));
    await bookFiles.bringIn(intake, progress(0.2, 0.8, 'Book file'));
    onProgress?.(archive.others.length > 0 || hasBookFiles ? 0.8 : 0.3, 'Writing');
    return inUnit(dryRun, async (unit, sources) => {
      const tally = reading.copy();
      const portions = new Portions(unit, sources, tally, portion, (count) =>
        onProgress?.(0.5, `${counted(count, 'record')} written`),
      );
      await portions.importAll(streamed, contextFor(unit.sql, options, tally));
      await importBibliography(unit, publications, sources, bookFiles, tally);
      await importArchive(unit, archive, sources, deposits, tally);
      await sources.remember(unit);
      await recordRun(unit, paths, tally.report());
      onProgress?.(0.9, 'Committing');
      return tally.report();
    });
  });
  if (!dryRun && (await outgrowsStatistics(database, report.created))) await database.analyse();
  return report;
}
