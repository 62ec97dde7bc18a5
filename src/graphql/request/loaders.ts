import { setImmediate as letOthersRun } from 'node:timers/promises';
import DataLoader from 'dataloader';
import type { QueryBudget } from '../../catalogue/reading/query-budget';
import { SURVIVOR } from '../../catalogue/reading/look-ups';
import type { PageWindow } from '../../catalogue/reading/paging';
import {
  type Group,
  type Listing,
  NO_PARENT,
  type Reader,
  type Row,
  type Totals,
} from '../../catalogue/reading/reader';
import type { Entity } from '../../database/tables';
import { remembered } from '../../values/collections';
import { isId } from '../../values/ids';
import { LARGE_ANSWER_ROWS } from '../../values/request-limits';

type Loader<Value> = DataLoader<string, Value>;

/**
 * A large answer is built so many rows at a time, with pauses in which other requests run. A pause splits the batches of
 * the DataLoaders, so an answer of up to `LARGE_ANSWER_ROWS` has none.
 */
const ROWS_BETWEEN_PAUSES = 2500;

function loaderOf<Value>(
  read: (keys: readonly string[]) => Promise<Map<unknown, Value>>,
  missing: Value,
): Loader<Value> {
  return new DataLoader(async (keys) => {
    const found = await read(keys);
    return keys.map((key) => found.get(key) ?? missing);
  });
}

/**
 * The DataLoaders of one request. They batch the reads of sibling rows, so the number of statements depends on the
 * shape of a query, and on its number of rows only in a large answer. Every read is charged to the request's budget.
 */
export class Loaders {
  private readonly records = new Map<Entity, Loader<Row | null>>();
  private readonly pages = new Map<Listing, Map<string, Loader<Row[]>>>();
  private readonly counts = new Map<Listing, Map<number | undefined, Loader<number>>>();
  private readonly groupings = new Map<Listing, Map<string, Loader<Group[]>>>();
  private readonly variants = new Map<Listing, Map<string, Listing>>();

  private rowsUntilPause = LARGE_ANSWER_ROWS;
  private pauses = Promise.resolve();

  private totalsLoader?: Loader<Totals | null>;
  private missingFieldsLoader?: Loader<string[]>;

  constructor(
    readonly reader: Reader,
    private readonly budget: QueryBudget,
  ) {}

  async byId(entity: Entity, id: string): Promise<Row | null> {
    if (!isId(id)) return null;
    this.budget.spend(1, 1);
    return remembered(this.records, entity, () =>
      loaderOf((ids) => this.reader.byIds(entity, ids), null),
    ).load(id);
  }

  /**
   * Caches the listing that `make` derives from `base` for a filter and an order. Reads are batched by the identity of
   * their listing, so equal arguments must give the same object.
   */
  variantOf(base: Listing, choices: object, make: () => Listing): Listing {
    const byChoices = remembered(this.variants, base, () => new Map<string, Listing>());
    return remembered(byChoices, JSON.stringify(choices), make);
  }

  /** The record that another was merged into, if the viewer may see it. */
  async survivorId(id: string): Promise<string | undefined> {
    return isId(id) ? ((await this.list(SURVIVOR, id))[0]?.id as string | undefined) : undefined;
  }

  /** The rows of a listing for one parent. Each call is charged to the budget, even if the rows come from the cache. */
  async list(listing: Listing, key: string, window?: PageWindow): Promise<Row[]> {
    const found = await this.peek(listing, key, window);
    const count = Math.min(found.length, window?.size ?? Infinity);
    this.budget.spend(Math.max(count - 1, 0), count);
    if ((this.rowsUntilPause -= count) < 0) {
      this.rowsUntilPause = ROWS_BETWEEN_PAUSES - count;
      this.pauses = this.pauses.then(() => letOthersRun());
    }
    await this.pauses;
    return found;
  }

  /** The first row of a top-level listing. */
  async firstRow(listing: Listing): Promise<Row | undefined> {
    return (await this.list(listing, NO_PARENT))[0];
  }

  /**
   * Like `rows`, but charged as one row. For rows that do not go into the response, such as those behind `pageInfo`.
   */
  peek(listing: Listing, key: string, window?: PageWindow): Promise<Row[]> {
    this.budget.spend(1);
    const byWindow = remembered(this.pages, listing, () => new Map<string, Loader<Row[]>>());
    const make = (): Loader<Row[]> => loaderOf((keys) => this.read(listing, keys, window), []);
    return remembered(byWindow, JSON.stringify(window ?? null), make).load(key);
  }

  private async read(
    listing: Listing,
    keys: readonly string[],
    window?: PageWindow,
  ): Promise<Map<unknown, Row[]>> {
    // Read no more than it takes to know that the budget is exceeded. Each key has been charged one row already, and
    // may bring one extra row that only shows whether another page follows.
    const maxRows = Math.max(this.budget.rowsLeft, 0) + 2 * keys.length + 1;
    const found = await this.reader.byParents(listing, keys, window, maxRows);
    const count = [...found.values()].reduce((sum, rows) => sum + rows.length, 0);
    if (count >= maxRows) this.budget.spend(Infinity);
    return found;
  }

  totals(unitId: string): Promise<Totals | null> {
    this.budget.spend(1);
    this.totalsLoader ??= loaderOf<Totals | null>((ids) => this.reader.totals(ids), null);
    return this.totalsLoader.load(unitId);
  }

  missingFields(manifestationId: string): Promise<string[]> {
    this.budget.spend(1);
    this.missingFieldsLoader ??= loaderOf((ids) => this.reader.missingFields(ids), []);
    return this.missingFieldsLoader.load(manifestationId);
  }

  async groups(listing: Listing, key: string, by: string[]): Promise<Group[]> {
    const read = async (keys: readonly string[]): Promise<Map<unknown, Group[]>> =>
      this.reader.groups(listing, keys, by, Math.max(this.budget.rowsLeft, 0) + 1);
    const byColumns = remembered(this.groupings, listing, () => new Map<string, Loader<Group[]>>());
    const found = await remembered(byColumns, by.join(), () => loaderOf(read, [])).load(key);
    this.budget.spend(found.length || 1);
    return found;
  }

  count(listing: Listing, key: string, limit?: number): Promise<number> {
    this.budget.spend(1);
    const byLimit = remembered(this.counts, listing, () => new Map<number | undefined, Loader<number>>());
    return remembered(byLimit, limit, () =>
      loaderOf((keys) => this.reader.counts(listing, keys, limit), 0),
    ).load(key);
  }
}
