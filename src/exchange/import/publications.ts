// Takes the publications that an import has read through its other three steps, one batch at a time.
import { onlyStorageFolder } from '../../catalogue/files/placement';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { uniqueBy } from '../../values/collections';
import type { ConcurrentEdits } from './commit/concurrent-edits';
import { commitManifestations } from './commit/manifestations';
import { ReusedBarcodes } from './commit/reused-barcodes';
import type { EbookFiles } from './files/ebook-files';
import { matchReason } from './match/match-reason';
import { matchBySameFile } from './match/same-file';
import type { SourceIdentities } from './match/source-identities';
import { type IncomingRecord, matchSourceRecords } from './match/source-records';
import type { ImportInput, PublicationRecord } from './read';
import type { ReportBuilder } from './report';
import { stageManifestations } from './stage/manifestations';
import { type StagedRecord, stageOutcomes } from './stage/outcomes';
import { linkWorks } from './links';

/**
 * All batches share one transaction. A batch finds the agents, works and series of earlier batches in the database,
 * just as it finds those of earlier imports, so only ids are kept from one batch to the next.
 */
export class PublicationImport {
  /** The manifestations that records of earlier batches have created or were matched to. */
  private readonly claimedIds = new Set<string>();
  /** The manifestation of each record that is the host of another, by the record's index. */
  private readonly hostIds: Map<number, string | null>;

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly input: ImportInput,
    private readonly sources: SourceIdentities,
    private readonly ebookFiles: EbookFiles,
    private readonly report: ReportBuilder,
    /** The user's `--hidden`. */
    private readonly hidesNew = false,
  ) {
    const hostIndexes = [...input.hosts.values()].filter((host) => typeof host === 'number');
    this.hostIds = new Map(hostIndexes.map((index) => [index, null]));
  }

  /** `onProgress` gets the number of records done so far. */
  async importAll(edits: ConcurrentEdits, onProgress: (done: number) => void): Promise<void> {
    const barcodes = new ReusedBarcodes(this.unitOfWork);
    let done = 0;
    for (const indexes of this.input.publicationBatches()) {
      if (done > 0) await edits.catchUp();
      onProgress(done);
      await barcodes.check(await this.stageAndCommit(await this.match(this.input.publicationsAt(indexes))));
      done += indexes.length;
    }
    await linkWorks(this.unitOfWork);
    await barcodes.warn(this.report);
  }

  /** Finds out which e-book files and covers must be copied, and where to. Call in a transaction that is rolled back. */
  async planFiles(): Promise<void> {
    const { unitOfWork, input } = this;
    const onlyFolder = await onlyStorageFolder(unitOfWork.db);
    for (const indexes of input.publicationBatches()) {
      const records = input
        .publicationsAt(indexes)
        .filter(({ format }) => input.formatsWithFiles.has(format));
      if (records.length === 0) continue;
      const incomingRecords = await this.match(records);
      // If every book is new and there is one folder to go to, the plan is known without writing anything.
      if (onlyFolder && incomingRecords.every(({ stored }) => !stored))
        this.ebookFiles.planAll(records, onlyFolder);
      else await this.stageAndCommit(incomingRecords);
    }
  }

  private async match(records: PublicationRecord[]): Promise<IncomingRecord[]> {
    const { db } = this.unitOfWork;
    const incomingRecords = await matchSourceRecords(db, records, this.sources, this.claimedIds, this.report);
    await matchBySameFile(db, incomingRecords);
    return incomingRecords;
  }

  /** Resolves to the records that were created or updated. */
  private async stageAndCommit(incomingRecords: IncomingRecord[]): Promise<IncomingRecord[]> {
    const { unitOfWork, report } = this;
    const staged = await stageOutcomes(unitOfWork.db, incomingRecords, report);
    const changed = staged.filter(({ outcome }) => outcome !== 'unchanged');
    const inCatalogue = staged.filter(({ stored, outcome }) => stored ?? outcome === 'created');
    for (const { id, record, source } of inCatalogue) {
      if (!source.isCopy) this.claimedIds.add(id);
      if (this.hostIds.has(record.index)) this.hostIds.set(record.index, id);
    }

    const followUp =
      changed.length > 0 &&
      (await stageManifestations(unitOfWork, changed, this.hostIdOf, report, this.hidesNew));
    const books = uniqueBy([...changed, ...inCatalogue], ({ id }) => id);
    const idsWithNewFiles = await this.ebookFiles.attach(unitOfWork, books, report);
    if (followUp) await commitManifestations(unitOfWork, followUp);
    this.count(staged, idsWithNewFiles);
    return changed;
  }

  private readonly hostIdOf = ({ host }: PublicationRecord): string | null =>
    (typeof host === 'number' ? this.hostIds.get(host) : host) ?? null;

  /** A book whose only change is a new file or cover counts as updated, unless the original of this copy is counted. */
  private count(staged: StagedRecord[], idsWithNewFiles: Set<string | null>): void {
    const changedIds = new Set(staged.flatMap(({ id, outcome }) => (outcome === 'unchanged' ? [] : id)));
    for (const incoming of staged) {
      const { id, record, source, outcome } = incoming;
      const hasNewFile = idsWithNewFiles.has(id) && !(source.isCopy && changedIds.has(id));
      this.report.count(outcome === 'unchanged' && hasNewFile ? 'updated' : outcome, record, {
        id,
        reason: this.report.review && matchReason(incoming),
      });
    }
  }
}
