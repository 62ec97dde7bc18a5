// Step 1 of an import: reads every file with the reader of its format, and puts the records in spools on disk.
// Nothing is written to the catalogue here, and no lock is held.
import type { Queryable } from '../../../database/database';
import type {
  AuthorityRecord,
  ColumnMapping,
  ComponentRecord,
  DescriptiveRecord,
  Format,
  InputFile,
  InterchangeRecord,
  ReadContext,
  ReadRecord,
  UnitRecord,
} from '../../../formats/interchange';
import { checkColumnMappings } from '../../../formats/sheet-types';
import { inBatches } from '../../../values/batches';
import { comparisonKey, quoted } from '../../../values/text';
import type { ReportBuilder } from '../report';
import type { OpenSource } from '../source';
import { findEarlierRecords } from '../../matching/earlier-records';
import { canonicalPath, depositOf, type EbookFile, readEbookFiles } from './file-paths';
import { findFilesOf, type UnrecognisedFile } from './find-files';
import { type Host, HostLinks, hostsFirst } from './host-links';
import { passesListLimits } from './long-lists';
import { OwnExports } from './own-exports';
import { BATCH_RECORDS, RecordSpool } from './record-spool';
import { groupForSidecars, joinSidecars } from './sidecars';
import { CustomColumns } from './custom-columns';

/** How many records share one query for those that this catalogue exported. */
const RECORDS_PER_LOOK_UP = 200;

export const isComponent = (record: UnitRecord): record is ComponentRecord => record.component !== undefined;

export interface ReadOptions {
  /** The format and the encoding, if the user names them. */
  format?: string;
  encoding?: string;
  /** What the columns of sheets mean, where their headers do not say. */
  columns?: ColumnMapping[];
  /** The most records in one batch. The default suits real imports. */
  batchSize?: number;
}

/** A publication as the steps after reading see it. */
export interface PublicationRecord extends Omit<InterchangeRecord, 'localId' | 'host'> {
  /** Counts the publications of the import in the order of reading. */
  index: number;
  ebookFiles: EbookFile[];
  host?: Host;
}

/** All that an import has read. Call `close` when done with it. */
export class ImportInput {
  readonly publications: RecordSpool<PublicationRecord>;
  /** The units of finding aids, and the rows of archive sheets. */
  readonly components: RecordSpool<ComponentRecord>;
  readonly rows: RecordSpool<UnitRecord>;
  readonly authorities: RecordSpool<AuthorityRecord>;
  readonly batchSize: number;
  filesByFormat = new Map<Format, InputFile[]>();
  unrecognisedFiles: UnrecognisedFile[] = [];
  /** The host of each part that has one, by the part's index. */
  hosts = new Map<number, Host>();
  /** The names of the formats in which some record has an e-book file or a cover. */
  readonly formatsWithFiles = new Set<string>();
  /** The comparison keys of the agents and series that a record says are hidden. */
  readonly hiddenNameKeys = new Set<string>();
  /** Whether there may be files for archival units: a row of a sheet names one, or a file is in no known format. */
  hasDeposits = false;
  /** The covers and deposits that records name. They are not also reported as files in no known format. */
  private readonly pathsInRecords = new Set<string>();

  constructor(private readonly options: ReadOptions & { inPlace?: boolean }) {
    this.batchSize = options.batchSize ?? BATCH_RECORDS;
    this.publications = new RecordSpool(this.batchSize);
    this.components = new RecordSpool(this.batchSize);
    this.rows = new RecordSpool(this.batchSize);
    this.authorities = new RecordSpool(this.batchSize);
  }

  get recordCount(): number {
    return this.publications.length + this.components.length + this.rows.length + this.authorities.length;
  }

  /** With the files that may be deposited by their names, each of which the report counts as a record. */
  get sourceRecordCount(): number {
    return this.recordCount + this.unrecognisedFiles.length;
  }

  /** `onProgress` gets the number of records read so far. */
  async read(
    db: Queryable,
    source: OpenSource,
    report: ReportBuilder,
    onProgress: (count: number) => void,
  ): Promise<void> {
    const { format, encoding, columns = [] } = this.options;
    checkColumnMappings(columns);
    const unusedMappings = new Set(columns);
    const found = await findFilesOf(source, db, this.options, report);
    const { warn, fail } = report;
    const context: ReadContext = {
      format,
      encoding,
      columns,
      onColumnMapped: (mapping) => unusedMappings.delete(mapping),
      warn,
      fail,
      earlier: (keys) => findEarlierRecords(db, keys),
    };
    const [ownExports, hostLinks] = [new OwnExports(db, report), new HostLinks()];
    const customColumns = new CustomColumns(db, report);

    for await (const read of inBatches(readRecords(found.byFormat, context), RECORDS_PER_LOOK_UP)) {
      for (const record of read) if ('authority' in record) this.authorities.add(record);
      const records = read.filter((record): record is DescriptiveRecord => !('authority' in record));
      await ownExports.lookUp(records);
      for (const record of records) {
        for (const name of ('unit' in record ? record : record.publication).hiddenNames ?? [])
          this.hiddenNameKeys.add(comparisonKey(name));
        await customColumns.dropUnknown(record);
        if ('unit' in record) {
          if (!ownExports.skips(record)) this.addUnit(record);
          continue;
        }
        const { localId, host, ...publication } = record;
        const isSkipped = ownExports.skips(record);
        const index =
          !isSkipped && passesListLimits(record, report) ? await this.addPublication(publication) : undefined;
        const asHost = isSkipped ? ownExports.replacementOf(record) : index;
        if (localId !== undefined && asHost !== undefined) hostLinks.addHost(localId, asHost);
        if (index === undefined) continue;
        ownExports.noteIndex(record, index);
        if (host) hostLinks.addPart(index, host);
        if (record.cover && record.cover.zipEntry === undefined)
          this.pathsInRecords.add(canonicalPath(record.cover));
      }
      onProgress(this.recordCount);
    }

    ownExports.warnOfSkipped();
    for (const { header } of unusedMappings)
      warn(
        { path: source.paths.join(', ') },
        null,
        `No book list or archive sheet has the column ${quoted(header)}, so its mapping was not used.`,
      );
    this.hosts = hostLinks.resolve();
    this.filesByFormat = found.byFormat;
    this.unrecognisedFiles = found.unrecognised.filter(
      (file) => !this.pathsInRecords.has(canonicalPath(file)),
    );
    this.hasDeposits ||= this.unrecognisedFiles.length > 0;
  }

  /** The indexes of the publications, in batches. No part is in an earlier batch than its host. */
  publicationBatches(): number[][] {
    const batches = this.publications.indexBatches();
    return batches.length > 1
      ? this.publications.indexBatches(hostsFirst(batches.flat(), this.hosts))
      : batches;
  }

  publicationsAt(indexes: number[]): PublicationRecord[] {
    return indexes.map((index) =>
      Object.assign(this.publications.get(index), { host: this.hosts.get(index) }),
    );
  }

  close(): void {
    this.publications.close();
    this.components.close();
    this.rows.close();
    this.authorities.close();
  }

  private async addPublication(record: Omit<InterchangeRecord, 'localId' | 'host'>): Promise<number> {
    const ebookFiles = await readEbookFiles(record);
    if (record.cover ?? ebookFiles.length > 0) this.formatsWithFiles.add(record.format);
    return this.publications.add({ ...record, index: this.publications.length, ebookFiles });
  }

  private addUnit(record: UnitRecord): void {
    const deposit = depositOf(record);
    if (deposit) this.pathsInRecords.add(canonicalPath(deposit));
    this.hasDeposits ||= deposit !== undefined;
    if (isComponent(record)) this.components.add(record);
    else this.rows.add(record);
  }
}

async function* readRecords(
  byFormat: Map<Format, InputFile[]>,
  context: ReadContext,
): AsyncGenerator<ReadRecord> {
  const { independent, folders } = groupForSidecars(byFormat);
  for (const [format, files] of independent) yield* format.read(files, context);
  for (const folder of folders) {
    const records: ReadRecord[] = [];
    for (const [format, files] of folder)
      for await (const record of format.read(files, context)) records.push(record);
    yield* joinSidecars(records.filter((record) => 'publication' in record));
  }
}
