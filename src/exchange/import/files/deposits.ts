// Gives items their files. Copying hours of sound must not hold the catalogue's locks, so this takes three passes:
//
//   1. Planning: the import runs in a transaction that is rolled back. `attach` only notes what must be copied, and where.
//   2. `copyFiles` copies the files into their stores, with no transaction open.
//   3. The import runs again, and now `attach` makes the file records.
import { extensionFault, typesOf } from '../../../catalogue/archive/item-rules';
import type { UnitDraft } from '../../../catalogue/archive/rules';
import { attachFile } from '../../../catalogue/files/attach-file';
import { repairFile } from '../../../catalogue/files/moving';
import {
  type BlobUpload,
  claimBlobs,
  type Location,
  StoreFailure,
} from '../../../catalogue/files/pending-blobs';
import { storageFoldersFor } from '../../../catalogue/files/placement';
import { openStores } from '../../../catalogue/files/stores';
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { UnitDetails } from '../../../formats/interchange';
import { causeOf } from '../../../values/errors';
import { severalAtOnce } from '../../../values/several-at-once';
import { quoted } from '../../../values/text';
import { type Deposit, fileNameOf } from '../read/file-paths';
import type { Outcome, ReportBuilder } from '../report';
import { copyFile, type CopyResult, type FileOptions, type PlannedCopy } from './copy-file';
import { type ExistingFile, existingFilesOf, updateLocation, withChecksum } from './existing-files';
import { indexInPlace, type LocateInPlace } from './in-place';

/** A place in the files of an import: a row of a sheet, a book of a library, or with no `where` a whole file. */
export interface Origin {
  file: { path: string };
  where: string | null;
}

/** An archival unit or a copy of a book, with the row or file that it comes from and the file that it is to get. */
export interface PlacedUnit extends Origin {
  draft: UnitDraft;
  deposit?: Deposit;
  details?: UnitDetails;
}

/** Identifies a deposit across the passes, each of which reads the records anew. */
const keyOf = ({ file, where }: Origin, deposit: Deposit): string =>
  JSON.stringify([file.path, where, deposit.path]);

const labelOf = ({ state }: Draft<'Item'>): string => quoted(state.code ?? state.title ?? '');

export class Deposits {
  private readonly planned = new Map<string, PlannedCopy>();
  private readonly results = new Map<string, CopyResult>();
  private readonly errors = new Map<string, string>();
  private hasCopied = false;

  constructor(private readonly options: FileOptions) {}

  get isPlanning(): boolean {
    return !this.hasCopied;
  }

  /** Why the file could not be copied, if it could not. */
  errorOf(origin: Origin, deposit: Deposit | undefined): string | undefined {
    return deposit && (deposit.error ?? this.errors.get(keyOf(origin, deposit)));
  }

  plan(origin: Origin, copy: PlannedCopy): void {
    this.planned.set(keyOf(origin, copy.deposit), copy);
  }

  /** Ends the planning pass. */
  async copyFiles(
    upload: BlobUpload,
    onProgress: (done: number, total: number) => void,
    atOnce = 1,
  ): Promise<void> {
    this.hasCopied = true;
    if (this.planned.size === 0) return;
    const storeOf = await openStores(upload.database);
    const { inPlace, dryRun } = this.options;
    await upload.expect(
      [...this.planned.values()].flatMap(({ folder, existingFiles, deposit }) =>
        folder && existingFiles.length === 0 && !inPlace && !dryRun
          ? [{ storeId: folder.storeId, name: fileNameOf(deposit) }]
          : [],
      ),
    );
    await severalAtOnce(this.planned, atOnce, async ([key, copy]) => {
      onProgress(this.results.size + this.errors.size, this.planned.size);
      try {
        this.results.set(key, await copyFile(upload, storeOf, copy, this.options));
      } catch (error) {
        const message =
          error instanceof StoreFailure
            ? error.message
            : `${copy.deposit.path} cannot be read: ${causeOf(error)}.`;
        this.errors.set(key, message);
      }
    });
    this.planned.clear();
  }

  /** Gives the units their files, flushes, and resolves to the outcome of each unit, which the caller counts. */
  async attach(
    unitOfWork: UnitOfWork,
    units: PlacedUnit[],
    report: ReportBuilder,
  ): Promise<Map<PlacedUnit, Outcome>> {
    const outcomes = new Map(units.map((unit): [PlacedUnit, Outcome] => [unit, outcomeOf(unit.draft)]));
    // The flush gives a unit of the archive its code and type, and the plan needs each item's row to choose a folder.
    // A new copy of a book needs neither, so it is written only once, together with its file.
    if (this.isPlanning || this.options.inPlace || !units.every(({ draft }) => isNewCopyOfBook(draft)))
      await unitOfWork.flush();
    const withFiles = units.filter(({ deposit }) => deposit);
    const opened = await unitOfWork.openAll(
      'Item',
      withFiles.map(({ draft }) => draft.id),
    );
    const items = new Map(opened.map((item) => [item.id, item]));
    const filesByItem = await existingFilesOf(unitOfWork, [...items.keys()]);
    const types = await typesOf(unitOfWork.db, opened);
    const folders = this.isPlanning ? await storageFoldersFor(unitOfWork.db, [...items.keys()]) : undefined;
    const locateInPlace =
      this.options.inPlace && !this.isPlanning ? await indexInPlace(unitOfWork) : undefined;
    const usedBlobs: Location[] = [];

    for (const unit of withFiles) {
      const { file, where, deposit } = unit;
      const item = items.get(unit.draft.id);
      if (!item || !deposit) continue;
      const existingFiles = filesByItem.get(item.id) ?? [];
      // Even an item whose file an editor chose is planned: only reading the file tells whether the item has had it.
      if (this.isPlanning) {
        this.plan(unit, { deposit, folder: folders?.get(item.id), existingFiles });
        continue;
      }

      const warn = (message: string): void => report.warn(file, where, message);
      const countAsChanged = (): void => {
        if (outcomes.get(unit) === 'unchanged') outcomes.set(unit, 'updated');
      };
      const [name, result] = [fileNameOf(deposit), this.results.get(keyOf(unit, deposit))];
      const sameFile = result && withChecksum(existingFiles, result.content.sha256);
      if (sameFile) {
        if (await this.refreshExistingFile(unitOfWork, sameFile, result, locateInPlace, warn))
          countAsChanged();
        if (sameFile.draft.changes('openAccess'))
          report.review?.noteFile(item.id, { field: 'openAccess', before: false, after: true });
        continue;
      }
      const error = extensionFault(types.get(item.state.typeId), name) ?? editedFileError(item);
      if (error || !result) {
        report.fail(file, where, error ?? CATALOGUE_CHANGED, false);
        outcomes.set(unit, 'failed');
        continue;
      }

      if (existingFiles.length > 0) {
        const fate =
          result.damagedIds.length > 0
            ? 'whose bytes are missing or altered. Only its record is kept'
            : 'which is kept as an earlier one';
        warn(`${labelOf(item)} had another file, ${fate}.`);
      }
      countAsChanged();
      const before = existingFiles.find(({ isCurrent }) => isCurrent)?.draft.state.name ?? null;
      report.review?.noteFile(item.id, { field: 'file', before, after: name });
      if (result.location) usedBlobs.push(result.location);
      const location = result.location ?? locateInPlace?.(result.deposit);
      const openAccess = this.options.publicFiles ?? false;
      if (location)
        attachFile(unitOfWork, item, { ...UNKNOWN_MEDIA, ...result.content, ...location, name, openAccess });
    }
    await claimBlobs(unitOfWork.db, usedBlobs);
    await unitOfWork.flush();
    return outcomes;
  }

  /**
   * Handles a file that its item has or had. A damaged copy in the store is replaced, and --public-files opens the file
   * to the public. Resolves to whether anything changed.
   */
  private async refreshExistingFile(
    unitOfWork: UnitOfWork,
    { draft, isCurrent, wasClosed }: ExistingFile,
    { damagedIds, location, deposit }: CopyResult,
    locateInPlace: LocateInPlace | undefined,
    warn: (message: string) => void,
  ): Promise<boolean> {
    const isDamaged = damagedIds.includes(draft.id);
    if (isDamaged) {
      if (location) await repairFile(unitOfWork, draft, location);
      else if (locateInPlace && !this.options.dryRun)
        await updateLocation(unitOfWork, draft, locateInPlace(deposit));
      warn(`The catalogue's ${quoted(draft.state.name)} was missing or altered, and this file mends it.`);
    }
    if (damagedIds.some((id) => id !== draft.id))
      warn(
        'This is an earlier file of its item, whose present file is missing or altered. Revert the item to bring this one back.',
      );
    if (this.options.publicFiles && isCurrent && !draft.state.deleted) {
      if (wasClosed)
        warn(`An editor has closed ${quoted(draft.state.name)} to the public, so it stays closed.`);
      else draft.set({ openAccess: true });
    }
    return isDamaged || draft.needsWriting;
  }
}

const UNKNOWN_MEDIA = { mediaType: 'application/octet-stream', durationSeconds: null };

/** The planning pass did not ask for a file that the last pass needs. */
const CATALOGUE_CHANGED = 'The catalogue changed while the files were being copied. Import it again.';

const editedFileError = (item: Draft<'Item'>): string | undefined =>
  item.editedFields.has('fileId')
    ? `An editor has given ${labelOf(item)} another file. Upload this one to replace it.`
    : undefined;

const isNewCopyOfBook = (draft: UnitDraft): boolean =>
  draft.isNew && draft.is('Item') && draft.state.parentId === null && draft.state.code === null;

/** A unit that is restored counts as created. Call before the flush. */
export function outcomeOf(draft: UnitDraft): Outcome {
  if (draft.isNew || draft.changes('deleted')) return 'created';
  return draft.needsWriting ? 'updated' : 'unchanged';
}
