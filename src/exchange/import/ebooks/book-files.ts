// Gives each file of a book an item, and hands it to the deposit, which copies or indexes it.
import { createReadStream } from 'node:fs';
import path from 'node:path';
import type { Intake } from '../../../catalogue/files/loose-bytes';
import type { Place } from '../../../catalogue/files/placement';
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { InterchangeRecord } from '../../../formats/interchange';
import { checksumOf } from '../../../storage/checksums';
import { causeOf } from '../../../values/errors';
import { fileExtension } from '../../../values/file-names';
import { storable } from '../../../values/text';
import { type Deposit, type DepositOptions, Deposits, type Placed } from '../archive/deposits';
import type { Tally } from '../report';
import { BookCovers } from './book-covers';
import { type Holdings, holdingsOf } from './holdings';

/** A source record, with the id of its manifestation. */
export interface Shelved {
  id: string;
  record: InterchangeRecord;
}

type BookFile = Deposit & { sha256?: string; fault?: string };

type Progress = (done: number, total: number) => void;

// Books are small, so copying one is mostly waiting for the store to confirm it.
const COPIED_AT_ONCE = 6;

export class BookFiles {
  private readonly byRecord = new Map<InterchangeRecord, BookFile[]>();
  private readonly deposits: Deposits;
  private readonly covers: BookCovers;

  /** The rehearsal is over, and the files are in their stores. */
  areCopied = false;

  constructor(private readonly options: DepositOptions) {
    this.deposits = new Deposits(options);
    this.covers = new BookCovers(options);
  }

  readonly checksumsOf = (record: InterchangeRecord): string[] =>
    (this.byRecord.get(record) ?? []).flatMap(({ sha256 }) => sha256 ?? []);

  /** A book is known by its files too, so they are read before anything is decided. */
  async readChecksums(records: InterchangeRecord[], onProgress: Progress): Promise<void> {
    const books = records.filter(({ files }) => files?.length);
    for (const [done, record] of books.entries()) {
      onProgress(done, books.length);
      const { file, files = [] } = record;
      const own = files.map((bookPath): BookFile => ({ path: bookPath, named: rootOf(record) }));
      for (const entry of own) {
        try {
          const known = entry.path === file.path ? file.checksum : undefined;
          entry.sha256 = (known ?? (await checksumOf(createReadStream(entry.path)))).sha256;
        } catch (error) {
          entry.fault = `${entry.path} cannot be read: ${causeOf(error)}.`;
        }
      }
      this.byRecord.set(record, own);
    }
  }

  /** Stands in for the rehearsal, where all the books are new and go to one place. */
  wantAll(records: InterchangeRecord[], place: Place): void {
    for (const record of records) {
      if (record.cover) this.covers.want(record.cover, place);
      for (const deposit of this.byRecord.get(record) ?? [])
        if (!deposit.fault) this.deposits.want(deposit, { deposit, place, held: [] });
    }
  }

  /** Ends the rehearsal. */
  async bringIn(intake: Intake, onProgress: Progress): Promise<void> {
    await intake.inOneGo(async () => {
      await this.deposits.bringIn(intake, onProgress, COPIED_AT_ONCE);
      await this.covers.bringIn(intake, COPIED_AT_ONCE);
    });
    this.areCopied = !this.options.inPlace;
  }

  /** Resolves to the ids of the books that it changed. Call after a flush, unless all are new and their files copied. */
  async attach(unit: UnitOfWork, all: Shelved[], tally: Tally): Promise<Set<string | null>> {
    const books = all.filter(({ record }) => record.cover ?? record.files?.length);
    if (books.length === 0) return new Set();
    const holdings = await holdingsOf(
      unit,
      books.map(({ id }) => id),
    );
    const changed = new Set<string | null>(await this.covers.attach(unit, books, holdings, tally));
    const placed: (Placed & { draft: Draft<'Item'> })[] = [];
    for (const { id, record } of books) {
      const [held, { file, where }] = [holdings.get(id), record];
      if (!held) continue;
      for (const deposit of this.byRecord.get(record) ?? []) {
        const fault = deposit.fault ?? this.deposits.faultOf(deposit);
        if (fault) tally.fail(file, where, `The book is in the catalogue without a file. ${fault}`, false);
        else placed.push({ origin: deposit, file, where, deposit, draft: itemFor(unit, held, deposit) });
      }
    }
    const outcomes = await this.deposits.give(unit, placed, tally);
    for (const entry of placed)
      if (outcomes.get(entry) !== 'unchanged') changed.add(entry.draft.state.manifestationId);
    return changed;
  }
}

/** The folder that an indexed store would start at. A library's is the one that has its database. */
const rootOf = ({ file }: InterchangeRecord): string =>
  file.named === file.path ? path.dirname(file.path) : (file.named ?? file.path);

/** The item that has or had these bytes, else the one that an import gave a file of this format, else a new one. */
function itemFor(unit: UnitOfWork, { book, items, files }: Holdings, file: BookFile): Draft<'Item'> {
  const originalPath = storable(path.resolve(file.path));
  const holderId = files.find(({ state }) => state.sha256 === file.sha256)?.state.itemId;
  const isFormer = ({ state, keptFields }: Draft<'Item'>): boolean =>
    !state.deleted &&
    !keptFields.has('fileId') &&
    state.originalPath !== null &&
    fileExtension(state.originalPath) === fileExtension(originalPath);
  const title = `${fileExtension(file.path)?.toUpperCase() ?? 'Book'} file`;
  return (
    items.find(({ id }) => id === holderId) ??
    items.find(isFormer)?.set({ originalPath }) ??
    unit.create('Item', { manifestationId: book.id, title, originalPath })
  );
}
