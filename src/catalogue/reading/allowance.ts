import type { Sql } from '../../database/database';
import { grouped, LIMITS, outOfTime, OverLimit } from '../../values/request-limits';

/** So that one request leaves most of the pool to others. */
const STATEMENTS_AT_ONCE = 3;

/**
 * How much one request may still read. Rows are counted as they are handed out, and not as they might be at worst:
 * four levels of pages could hold 160,000 rows, and seldom hold 1,000.
 */
export class Allowance {
  /** Once it is set, every read fails with it. */
  excess?: OverLimit;
  private width = 1;
  private rows = 0;
  private found = 0;
  private deadline = Infinity;
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly seconds = Infinity) {
    this.renewTime();
  }

  get rowsLeft(): number {
    return LIMITS.rows - this.rows;
  }

  /** A query that selects very many fields of a row gets fewer rows. */
  fitToWidth(fields: number): void {
    this.width = fields;
  }

  /** The time of a write is not counted. */
  renewTime(): void {
    this.deadline = performance.now() + this.seconds * 1000;
  }

  /** For when the same answer is read again in another way. */
  forgetRows(): void {
    this.rows = this.found = 0;
  }

  /** An empty list and a count are rows too, but only those that are `found` have fields. */
  spend(rows: number, found = 0): void {
    this.rows += rows;
    this.found += found;
    if (this.rows > LIMITS.rows)
      this.excess ??= new OverLimit(
        'ROWS',
        `The answer would have more than ${grouped(LIMITS.rows)} rows, which is the limit. Ask for smaller pages, or fewer levels.`,
      );
    if (this.found * this.width > LIMITS.values)
      this.excess ??= new OverLimit(
        'ROWS',
        `The answer would have more than ${grouped(Math.floor(LIMITS.values / this.width))} rows, which is the limit for a query with ${this.width} fields in one place. Ask for smaller pages, or fewer fields.`,
      );
    if (this.excess) throw this.excess;
  }

  /** The same connection, for a few statements at once, and for none after a limit is passed. */
  guard(sql: Sql): Sql {
    return { rows: (text, values) => this.inTurn(() => sql.rows(text, values)) };
  }

  private async inTurn<T>(statement: () => Promise<T>): Promise<T> {
    if (this.running < STATEMENTS_AT_ONCE) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      if (performance.now() > this.deadline) this.excess ??= outOfTime();
      if (this.excess) throw this.excess;
      return await statement();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }
}
