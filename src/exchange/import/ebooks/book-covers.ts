// Covers go the way of deposits: found in a rehearsal, copied with no transaction open, attached in the real run.
import path from 'node:path';
import { Readable } from 'node:stream';
import { attachCover, type NewPicture, receivePicture } from '../../../catalogue/files/covers';
import { claimBytes, type Intake } from '../../../catalogue/files/loose-bytes';
import { type Place, placesFor } from '../../../catalogue/files/placement';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { CoverImage } from '../../../formats/interchange';
import { causeOf } from '../../../values/errors';
import { severalAtOnce } from '../../../values/several-at-once';
import { storable } from '../../../values/text';
import type { DepositOptions } from '../archive/deposits';
import type { Tally } from '../report';
import type { Shelved } from './book-files';
import type { Holdings } from './holdings';

export class BookCovers {
  private readonly wanted = new Map<CoverImage, Place>();
  private readonly received = new Map<CoverImage, NewPicture>();
  private readonly faults = new Map<CoverImage, string>();
  private isRehearsal = true;

  constructor(private readonly options: DepositOptions) {}

  /** Ends the rehearsal. */
  async bringIn(intake: Intake, atOnce: number): Promise<void> {
    this.isRehearsal = false;
    if (this.options.dryRun) return;
    await severalAtOnce(this.wanted, atOnce, async ([cover, place]) => {
      try {
        const name = storable(path.basename(cover.name));
        this.received.set(
          cover,
          await receivePicture(intake, place, name, Readable.from([await cover.read()])),
        );
      } catch (error) {
        this.faults.set(cover, causeOf(error));
      }
    });
  }

  /** Resolves to the ids of the books that get a new cover. */
  async attach(
    unit: UnitOfWork,
    books: Shelved[],
    holdings: Map<string, Holdings>,
    tally: Tally,
  ): Promise<string[]> {
    const places = this.isRehearsal ? await placesFor(unit.sql, [...holdings.keys()]) : undefined;
    const [changed, attached]: [string[], NewPicture[]] = [[], []];
    for (const { id, record } of books) {
      const [held, place, { cover }] = [holdings.get(id), places?.get(id), record];
      if (!cover || !held || held.book.keptFields.has('covers')) continue;
      if (held.pictures.some(({ state }) => state.sha256 === cover.sha256)) continue;
      const [picture, fault] = [this.received.get(cover), this.faults.get(cover)];
      if (fault) tally.warn(record.file, record.where, `Its cover was left out: ${fault}.`);
      else changed.push(id);
      if (place) this.wanted.set(cover, place);
      if (!picture) continue;
      attached.push(picture);
      attachCover(unit, held.book, picture);
    }
    await claimBytes(unit.sql, attached);
    return changed;
  }
}
