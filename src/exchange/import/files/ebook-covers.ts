// Gives e-books their covers, in the same three passes as `Deposits`: plan, copy, attach.
import path from 'node:path';
import { attachCover, type NewPicture, receivePicture } from '../../../catalogue/files/covers';
import { type BlobUpload, claimBlobs } from '../../../catalogue/files/pending-blobs';
import { storageFoldersFor, type StorageFolder } from '../../../catalogue/files/placement';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { readCover } from '../../../formats/ebook/covers';
import type { CoverImage } from '../../../formats/interchange';
import { causeOf } from '../../../values/errors';
import { severalAtOnce } from '../../../values/several-at-once';
import { storable } from '../../../values/text';
import type { IncomingRecord } from '../match/source-records';
import type { PublicationRecord } from '../read';
import type { ReportBuilder } from '../report';
import type { FileOptions } from './copy-file';
import type { Holdings } from './holdings';

const nameOf = (cover: CoverImage): string => storable(path.basename(cover.name));

export class EbookCovers {
  // Each is keyed by the index of the record that has the cover.
  private readonly planned = new Map<number, { cover: CoverImage; folder: StorageFolder }>();
  private readonly pictures = new Map<number, NewPicture>();
  private readonly errors = new Map<number, string>();
  private isPlanning = true;

  constructor(private readonly options: FileOptions) {}

  plan({ index, cover }: PublicationRecord, folder: StorageFolder): void {
    if (cover) this.planned.set(index, { cover, folder });
  }

  /** Ends the planning pass. */
  async copyFiles(upload: BlobUpload, atOnce: number): Promise<void> {
    this.isPlanning = false;
    if (this.options.dryRun) return;
    await upload.expect(
      [...this.planned.values()].map(({ cover, folder }) => ({
        storeId: folder.storeId,
        name: nameOf(cover),
      })),
    );
    await severalAtOnce(this.planned, atOnce, async ([index, { cover, folder }]) => {
      try {
        this.pictures.set(index, await receivePicture(upload, folder, nameOf(cover), await readCover(cover)));
      } catch (error) {
        this.errors.set(index, causeOf(error));
      }
    });
    this.planned.clear();
  }

  /** Resolves to the ids of the manifestations that get a new cover. */
  async attach(
    unitOfWork: UnitOfWork,
    ebooks: IncomingRecord[],
    holdingsById: Map<string, Holdings>,
    report: ReportBuilder,
  ): Promise<string[]> {
    const folders = this.isPlanning
      ? await storageFoldersFor(unitOfWork.db, [...holdingsById.keys()])
      : undefined;
    const changedIds: string[] = [];
    const attached: NewPicture[] = [];
    for (const { id, record } of ebooks) {
      const [holdings, folder, { cover }] = [holdingsById.get(id), folders?.get(id), record];
      if (!cover || !holdings || holdings.manifestation.editedFields.has('covers')) continue;
      if (holdings.pictures.some(({ state }) => state.sha256 === cover.sha256)) continue;
      const [picture, error] = [this.pictures.get(record.index), this.errors.get(record.index)];
      if (error) report.warn(record.file, record.where, `Its cover was left out: ${error}.`);
      else {
        changedIds.push(id);
        const coverId = holdings.manifestation.state.covers[0]?.fileId;
        const before = holdings.pictures.find((draft) => draft.id === coverId)?.state.name ?? null;
        report.review?.noteFile(id, { field: 'cover', before, after: nameOf(cover) });
      }
      if (folder) this.plan(record, folder);
      if (!picture) continue;
      attached.push(picture);
      attachCover(unitOfWork, holdings.manifestation, picture);
    }
    await claimBlobs(unitOfWork.db, attached);
    return changedIds;
  }
}
