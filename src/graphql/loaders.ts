import DataLoader from 'dataloader';
import type { Allowance } from '../catalogue/reading/allowance';
import { SURVIVOR } from '../catalogue/reading/look-ups';
import type { Window } from '../catalogue/reading/paging';
import type { Listing, Reader, Row, Totals } from '../catalogue/reading/reader';
import type { Entity } from '../database/tables';
import { remembered } from '../values/collections';
import { isId } from '../values/ids';

type Loader<Value> = DataLoader<string, Value>;

function loaderOf<Value>(
  read: (keys: readonly string[]) => Promise<Map<unknown, Value>>,
  missing: Value,
): Loader<Value> {
  return new DataLoader(async (keys) => {
    const found = await read(keys);
    return keys.map((key) => found.get(key) ?? missing);
  });
}

/** The DataLoaders of one request. The number of statements follows the shape of a query, not its rows. */
export class Loaders {
  private readonly records = new Map<Entity, Loader<Row | null>>();
  private readonly pages = new Map<Listing, Map<string, Loader<Row[]>>>();
  private readonly counts = new Map<Listing, Loader<number>>();
  private readonly variants = new Map<Listing, Map<string, Listing>>();

  private subtrees?: Loader<Totals | null>;
  private gaps?: Loader<string[]>;

  constructor(
    readonly reader: Reader,
    private readonly allowance: Allowance,
  ) {}

  async byId(entity: Entity, id: string): Promise<Row | null> {
    if (!isId(id)) return null;
    this.allowance.spend(1, 1);
    return remembered(this.records, entity, () =>
      loaderOf((ids) => this.reader.byIds(entity, ids), null),
    ).load(id);
  }

  /** Parents are read together only if they share a listing, so equal arguments must give the very same one. */
  variantOf(base: Listing, choices: object, make: () => Listing): Listing {
    const byChoices = remembered(this.variants, base, () => new Map<string, Listing>());
    return remembered(byChoices, JSON.stringify(choices), make);
  }

  /** The record that another was merged into, if the viewer may see it. */
  async survivorId(id: string): Promise<string | undefined> {
    return isId(id) ? ((await this.rows(SURVIVOR, id))[0]?.id as string | undefined) : undefined;
  }

  /** Each call counts against the allowance, though the rows are read once. */
  async rows(listing: Listing, key: string, window?: Window): Promise<Row[]> {
    const found = await this.peek(listing, key, window);
    const count = Math.min(found.length, window?.size ?? Infinity);
    this.allowance.spend(Math.max(count - 1, 0), count);
    return found;
  }

  /** The same rows, where they do not go into the answer. */
  peek(listing: Listing, key: string, window?: Window): Promise<Row[]> {
    this.allowance.spend(1);
    const byWindow = remembered(this.pages, listing, () => new Map<string, Loader<Row[]>>());
    const make = (): Loader<Row[]> => loaderOf((keys) => this.read(listing, keys, window), []);
    return remembered(byWindow, JSON.stringify(window ?? null), make).load(key);
  }

  private async read(
    listing: Listing,
    keys: readonly string[],
    window?: Window,
  ): Promise<Map<unknown, Row[]>> {
    // Each key has paid for one row, and may bring one more than its page holds.
    const most = Math.max(this.allowance.rowsLeft, 0) + 2 * keys.length + 1;
    const found = await this.reader.byParents(listing, keys, window, most);
    const count = [...found.values()].reduce((sum, rows) => sum + rows.length, 0);
    if (count >= most) this.allowance.spend(Infinity);
    return found;
  }

  totals(unitId: string): Promise<Totals | null> {
    this.allowance.spend(1);
    this.subtrees ??= loaderOf<Totals | null>((ids) => this.reader.totals(ids), null);
    return this.subtrees.load(unitId);
  }

  missingFields(manifestationId: string): Promise<string[]> {
    this.allowance.spend(1);
    this.gaps ??= loaderOf((ids) => this.reader.missingFields(ids), []);
    return this.gaps.load(manifestationId);
  }

  count(listing: Listing, key: string): Promise<number> {
    this.allowance.spend(1);
    return remembered(this.counts, listing, () =>
      loaderOf((keys) => this.reader.counts(listing, keys), 0),
    ).load(key);
  }
}
