// An import has four steps, each with a folder here:
//
//   read     turns the files of a source into records, and spools them to disk
//   match    pairs each record with the source record, agents and work that the catalogue has for it
//   stage    decides whether it is created, updated or left, and makes the drafts
//   commit   stores the drafts, and removes what corrections have left unused
//
// The last three take one batch at a time, all in one transaction, so an import is whole or absent. A dry run does the
// same and rolls back. Archival units have rules of their own for these steps, in archive/ and finding-aids/.
import path from 'node:path';
import { OPERATOR, requireRole, type Viewer } from '../../catalogue/access/viewer';
import { BlobUpload } from '../../catalogue/files/pending-blobs';
import { type BeforeCommit, write } from '../../catalogue/write';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { Database } from '../../database/database';
import { ChangeOrigin } from '../../entities/history/changeset';
import { PlainError } from '../../values/errors';
import { counted } from '../../values/text';
import { UserRole } from '../../values/user-roles';
import { rebuildOutdated } from '../reindex/rebuild';
import { importArchivalUnits } from './archival-units';
import { importAuthorities } from './authorities';
import { ConcurrentEdits } from './commit/concurrent-edits';
import { Hiding } from './commit/hiding';
import { recordImportRun, refreshStatistics } from './commit/import-run';
import { mergeSameAgents } from './commit/same-agents';
import type { FileOptions } from './files/copy-file';
import { Deposits } from './files/deposits';
import { EbookFiles } from './files/ebook-files';
import { renewKeys } from './match/former-keys';
import { SourceIdentities } from './match/source-identities';
import { PublicationImport } from './publications';
import { ImportInput, type ReadOptions } from './read';
import { RecordSpool } from './read/record-spool';
import { type ImportReport, type OnImportProgress, ReportBuilder } from './report';
import { ImportReview, type Note } from './review';
import type { ReviewSink } from './review/entry';
import { type ImportSource, OpenSource } from './source';
import { DUMP } from '../../formats';
import { importDump } from './dump';
import { isDump } from './dump/read';

export interface ImportOptions extends ReadOptions, FileOptions {
  /** The name to know the records by, in place of the names of their files. */
  source?: string;
  /** Hides the records that the import creates. */
  hidden?: boolean;
  /** An editor or admin. History names this user for the import, and as the depositor of its files. */
  viewer?: Viewer;
  onProgress?: OnImportProgress;
  beforeCommit?: BeforeCommit<ImportReport>;
  /** Gets an entry for each record that the report counts, shortly before the commit or the rollback. */
  review?: ReviewSink;
}

/**
 * @example
 * await runImport(database, { paths: ['library.bib', 'recordings/'] }, { dryRun: true });
 * await runImport(database, { streams: [{ name: 'library.bib', bytes: request }] }, { viewer });
 */
export async function runImport(
  database: Database,
  source: ImportSource,
  options: ImportOptions = {},
): Promise<ImportReport> {
  requireRole(options.viewer ?? OPERATOR, UserRole.EDITOR);
  if (options.inPlace && 'streams' in source)
    throw new PlainError('Files that are sent to the catalogue cannot be indexed in place.');
  // New records would be compared with keys that older rules made, and would not find their works and agents.
  await rebuildOutdated(database, {
    only: ['matchKeys'],
    onProgress: (share) => options.onProgress?.(share, 'Rebuilding match keys'),
  });
  const report = await OpenSource.during(source, async (opened) => {
    const isOneDump = opened.paths.length === 1 && (await isDump(opened.paths[0] ?? ''));
    if (options.format ? options.format === DUMP : isOneDump) return importDump(database, opened, options);
    const input = new ImportInput(options);
    const notes = new RecordSpool<Note>(input.batchSize);
    const review = options.review && new ImportReview(options.review, notes, opened.forUser);
    try {
      return await new Import(database, opened, input, options).run(review);
    } finally {
      input.close();
      notes.close();
    }
  });
  if (!options.dryRun) await refreshStatistics(database, report.created);
  return report;
}

export const importPaths = (
  database: Database,
  paths: string[],
  options?: ImportOptions,
): Promise<ImportReport> => runImport(database, { paths }, options);

class Import {
  private readonly deposits: Deposits;
  private readonly ebookFiles: EbookFiles;

  constructor(
    private readonly database: Database,
    private readonly source: OpenSource,
    private readonly input: ImportInput,
    private readonly options: ImportOptions,
  ) {
    this.deposits = new Deposits(options);
    this.ebookFiles = new EbookFiles(options, source);
  }

  async run(readingReview?: ImportReview): Promise<ImportReport> {
    const { database, input, options } = this;
    const readingReport = new ReportBuilder(this.source.forUser, readingReview);
    options.onProgress?.(0, 'Reading');
    await input.read(database, this.source, readingReport, (count) =>
      options.onProgress?.(0.05, `${counted(count, 'record')} read`),
    );

    await this.planFiles();
    const writingStartsAt = input.hasDeposits || input.formatsWithFiles.size > 0 ? 0.8 : 0.15;
    return BlobUpload.run(database, async (upload) => {
      await this.deposits.copyFiles(upload, this.progress(0.15, writingStartsAt, 'File'));
      await this.ebookFiles.copyFiles(upload, this.progress(0.15, writingStartsAt, 'Book file'));
      return this.inTransaction(options, async (unitOfWork, sources) => {
        // The report and the review are copied because the transaction starts again after a deadlock.
        const review = readingReview?.copy();
        if (review) unitOfWork.addSteps(review);
        const edits = await ConcurrentEdits.watch(unitOfWork);
        const onProgress = this.progress(writingStartsAt, 0.95, 'Record');
        const report = await this.importRecords(
          unitOfWork,
          sources,
          edits,
          readingReport.copy(review),
          onProgress,
        );
        const all = { done: input.sourceRecordCount, total: input.sourceRecordCount };
        if (review) options.onProgress?.(0.95, 'Writing the review', all);
        await review?.send(unitOfWork, report.problems);
        options.onProgress?.(0.95, 'Committing', all);
        if (!options.dryRun) await edits.finish();
        return report;
      });
    });
  }

  /** Imports the records that have files and rolls back, to learn which files to copy: see `Deposits`. */
  private async planFiles(): Promise<void> {
    const { input, deposits, ebookFiles } = this;
    if (input.hasDeposits)
      await this.inTransaction({ dryRun: true }, (unitOfWork, sources) =>
        importArchivalUnits(unitOfWork, input, sources, deposits, new ReportBuilder()),
      );
    if (input.formatsWithFiles.size > 0)
      await this.inTransaction({ dryRun: true }, (unitOfWork, sources) =>
        new PublicationImport(unitOfWork, input, sources, ebookFiles, new ReportBuilder()).planFiles(),
      );
  }

  private async importRecords(
    unitOfWork: UnitOfWork,
    sources: SourceIdentities,
    edits: ConcurrentEdits,
    report: ReportBuilder,
    onProgress: (done: number, total: number) => void,
  ): Promise<ImportReport> {
    const { input, source } = this;
    const total = input.recordCount;
    unitOfWork.addSteps(new Hiding(this.options.hidden ?? false, report, input.hiddenNameKeys));
    const publications = new PublicationImport(
      unitOfWork,
      input,
      sources,
      this.ebookFiles,
      report,
      this.options.hidden,
    );
    await importAuthorities(unitOfWork, input.authorities, sources, report, {
      hidesNew: this.options.hidden,
      onProgress: (done) => onProgress(done, total),
    });
    await mergeSameAgents(unitOfWork, report);
    await publications.importAll(edits, (done) => onProgress(input.authorities.length + done, total));
    await importArchivalUnits(unitOfWork, input, sources, this.deposits, report, (done) =>
      onProgress(input.authorities.length + input.publications.length + done, total),
    );
    await unitOfWork.flush();
    await mergeSameAgents(unitOfWork, report);
    await sources.store(unitOfWork);
    const result = report.build();
    // A run that changed nothing is not recorded, so that it really does change nothing.
    if (result.created + result.updated > 0)
      await recordImportRun(unitOfWork, source.paths.map(source.forUser), result);
    return result;
  }

  private get description(): string {
    const [first = '', ...others] = this.source.paths.map(this.source.forUser);
    return `import of ${path.basename(first)}${others.length > 0 ? ` and ${others.length} more` : ''}`;
  }

  private inTransaction<T>(
    { dryRun, beforeCommit }: { dryRun?: boolean; beforeCommit?: BeforeCommit<T> },
    work: (unitOfWork: UnitOfWork, sources: SourceIdentities) => Promise<T>,
  ): Promise<T> {
    const { viewer = OPERATOR, source } = this.options;
    const { batchSize } = this.input;
    return write(
      this.database,
      // Two imports at once would each create the authors and works that both bring.
      { viewer, origin: ChangeOrigin.IMPORT, dryRun, batchSize, longWrite: this.description, beforeCommit },
      async (unitOfWork) => {
        const sources = await SourceIdentities.identify(unitOfWork.db, this.input.filesByFormat, source);
        await renewKeys(unitOfWork.db, sources.names);
        return work(unitOfWork, sources);
      },
    );
  }

  /** Reports the progress of a stage that fills the bar between two shares. */
  private progress(from: number, to: number, noun: string): (done: number, total: number) => void {
    const shown = (count: number): string => count.toLocaleString('en');
    return (done, total) =>
      this.options.onProgress?.(
        from + ((to - from) * done) / total,
        `${noun} ${shown(Math.min(done + 1, total))} of ${shown(total)}`,
        { done, total },
      );
  }
}
