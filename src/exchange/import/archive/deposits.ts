// Copying hours of sound must not hold the catalogue's locks. So a rehearsal finds out which files are wanted
// and where they go, they are copied in with no transaction open, and the real run then attaches them.
import { extensionFault, typesOf } from '../../../catalogue/archive/item-rules';
import type { UnitDraft } from '../../../catalogue/archive/rules';
import { attachFile } from '../../../catalogue/files/deposit';
import { claimBytes, type Intake, type Location, StoreFailure } from '../../../catalogue/files/loose-bytes';
import { mend } from '../../../catalogue/files/moving';
import { type Place, placesFor } from '../../../catalogue/files/placement';
import { openStores } from '../../../catalogue/files/stores';
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { causeOf } from '../../../values/errors';
import { severalAtOnce } from '../../../values/several-at-once';
import { quoted } from '../../../values/text';
import type { Outcome, Tally } from '../report';
import { examine, type Examined, type Wanted } from './examining';
import { type HeldFile, heldFiles, repoint, withChecksum } from './held-files';
import { indexInPlace } from './in-place';
import { nameOf } from './named-files';

export interface Deposit {
  path: string;
  /** The file or folder that the user named, which an indexed store would start at. */
  named: string;
}

/** A row or a file that has found its unit. */
export interface Placed {
  origin: object;
  file: { path: string };
  where: string | null;
  draft: UnitDraft;
  deposit?: Deposit;
}

export interface DepositOptions {
  inPlace?: boolean;
  publicFiles?: boolean;
  dryRun?: boolean;
}

export class Deposits {
  private readonly wanted = new Map<object, Wanted>();
  private readonly examined = new Map<object, Examined>();
  private readonly faults = new Map<object, string>();
  private isRehearsal = true;

  constructor(private readonly options: DepositOptions) {}

  readonly faultOf = (origin: object): string | undefined => this.faults.get(origin);

  want(origin: object, wanted: Wanted): void {
    this.wanted.set(origin, wanted);
  }

  /** Ends the rehearsal. */
  async bringIn(
    intake: Intake,
    onProgress: (done: number, total: number) => void,
    atOnce = 1,
  ): Promise<void> {
    this.isRehearsal = false;
    if (this.wanted.size === 0) return;
    const storeOf = await openStores(intake.database);
    const { inPlace, dryRun } = this.options;
    await intake.expect(
      [...this.wanted.values()].flatMap(({ place, held, deposit }) =>
        place && held.length === 0 && !inPlace && !dryRun
          ? [{ storeId: place.storeId, name: nameOf(deposit) }]
          : [],
      ),
    );
    await severalAtOnce(this.wanted, atOnce, async ([origin, wanted]) => {
      onProgress(this.examined.size + this.faults.size, this.wanted.size);
      try {
        this.examined.set(origin, await examine(intake, storeOf, wanted, this.options));
      } catch (error) {
        const cause =
          error instanceof StoreFailure
            ? error.message
            : `${wanted.deposit.path} cannot be read: ${causeOf(error)}.`;
        this.faults.set(origin, cause);
      }
    });
  }

  /** A file that its item has or had is mended if it is damaged, and opened if that is asked. Tells whether it changes. */
  private async meetAgain(
    unit: UnitOfWork,
    { draft, isPresent, wasClosed }: HeldFile,
    { damaged, location, deposit }: Examined,
    placeInIndex: ((deposit: Deposit) => Place & Location) | undefined,
    warn: (message: string) => void,
  ): Promise<boolean> {
    const isDamaged = damaged.includes(draft.id);
    if (isDamaged) {
      if (location) await mend(unit, draft, location);
      else if (placeInIndex && !this.options.dryRun) await repoint(unit, draft, placeInIndex(deposit));
      warn(`The catalogue's ${quoted(draft.state.name)} was missing or altered, and this file mends it.`);
    }
    if (damaged.some((id) => id !== draft.id))
      warn(
        'This is an earlier file of its item, whose present file is missing or altered. Revert the item to bring this one back.',
      );
    if (this.options.publicFiles && isPresent && !draft.state.deleted) {
      if (wasClosed)
        warn(`An editor has closed ${quoted(draft.state.name)} to the public, so it stays closed.`);
      else draft.set({ openAccess: true });
    }
    return isDamaged || draft.needsWriting;
  }

  /** Writes the units, gives them their files, and counts each row and file. */
  async attach(unit: UnitOfWork, placed: Placed[], tally: Tally): Promise<void> {
    for (const outcome of (await this.give(unit, placed, tally)).values()) tally.count(outcome);
  }

  /** The same, but leaves the counting to the caller. */
  async give(unit: UnitOfWork, placed: Placed[], tally: Tally): Promise<Map<Placed, Outcome>> {
    const outcomes = new Map(placed.map((entry): [Placed, Outcome] => [entry, outcomeOf(entry.draft)]));
    // A new copy of a book has nothing to inherit, so it is written once, with its file.
    if (this.isRehearsal || this.options.inPlace || !placed.every(({ draft }) => isNewCopy(draft)))
      await unit.flush();
    const withFiles = placed.filter(({ deposit }) => deposit);
    const items = new Map(
      (
        await unit.openAll(
          'Item',
          withFiles.map(({ draft }) => draft.id),
        )
      ).map((item) => [item.id, item]),
    );
    const known = await heldFiles(unit, [...items.keys()]);
    const types = await typesOf(unit.sql, [...items.values()]);
    const places = this.isRehearsal ? await placesFor(unit.sql, [...items.keys()]) : undefined;
    const placeInIndex = this.options.inPlace && !this.isRehearsal ? await indexInPlace(unit) : undefined;
    const claimed: Location[] = [];

    for (const entry of withFiles) {
      const { origin, file, where, deposit } = entry;
      const item = items.get(entry.draft.id);
      if (!item || !deposit) continue;
      const [name, examined, held] = [nameOf(deposit), this.examined.get(origin), known.get(item.id) ?? []];
      const warn = (message: string): void => tally.warn(file, where, message);
      const countAsChanged = (): void => {
        if (outcomes.get(entry) === 'unchanged') outcomes.set(entry, 'updated');
      };
      const match = examined && withChecksum(held, examined.content.sha256);
      if (match) {
        if (await this.meetAgain(unit, match, examined, placeInIndex, warn)) countAsChanged();
        continue;
      }
      const fault =
        extensionFault(types.get(item.state.typeId), name) ??
        refusalOf(item, this.isRehearsal || examined !== undefined);
      // An editor's choice stands, but only reading the file tells whether it is one that the item has had.
      if (this.isRehearsal) this.want(origin, { deposit, place: places?.get(item.id), held });
      else if (fault) {
        tally.fail(file, where, fault, false);
        outcomes.set(entry, 'failed');
      } else if (examined) {
        const { content, location = placeInIndex?.(examined.deposit) } = examined;
        const fate =
          examined.damaged.length > 0
            ? 'whose bytes are missing or altered. Only its record is kept'
            : 'which is kept as an earlier one';
        if (held.length > 0)
          warn(`${quoted(item.state.code ?? item.state.title ?? '')} had another file, ${fate}.`);
        countAsChanged();
        if (examined.location) claimed.push(examined.location);
        const media = { mediaType: 'application/octet-stream', durationSeconds: null };
        if (location)
          attachFile(unit, item, {
            ...media,
            ...content,
            ...location,
            name,
            openAccess: this.options.publicFiles ?? false,
          });
      }
    }
    await claimBytes(unit.sql, claimed);
    await unit.flush();
    return outcomes;
  }
}

const isNewCopy = (draft: UnitDraft): boolean =>
  draft.isNew && draft.is('Item') && draft.state.parentId === null && draft.state.code === null;

export function outcomeOf(draft: UnitDraft): Outcome {
  if (draft.isNew || draft.changes('deleted')) return 'created';
  return draft.needsWriting ? 'updated' : 'unchanged';
}

function refusalOf(item: Draft<'Item'>, wasRead: boolean): string | undefined {
  if (item.keptFields.has('fileId'))
    return `An editor has given ${quoted(item.state.code ?? item.state.title ?? '')} another file. Upload this one to replace it.`;
  return wasRead ? undefined : 'The catalogue changed while the files were being copied. Import it again.';
}
