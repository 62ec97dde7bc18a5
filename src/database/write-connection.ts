// The connection that the write path uses. A small write spends most of its time on planning, so its plans
// are cached. A large write is planned for its size, and its rows are streamed through COPY.
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { PoolClient } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { QueryRunner } from 'typeorm';
import type { Queryable } from './database';
import { withCachedPlan } from './prepared';
import { compile, type Statement } from './sql';
import { Slots } from '../values/slots';

/** From this many rows on, a write counts as large. */
export const LARGE_BATCH = 500;

const LARGE_CATALOGUE_RATIO = 8;
const COPY_BUFFER_BYTES = 4 * 2 ** 20;

/** Returns to the event loop after each chunk, so that the socket sends it while the next one is made. */
async function* yieldingToEventLoop(chunks: Iterable<string>): AsyncIterable<string> {
  for (const chunk of chunks) {
    yield chunk;
    await nextTurn();
  }
}

/**
 * The connection of one writing transaction.
 *
 * @example
 * await database.transaction((_, runner) => WriteConnection.during(runner, (db) => db.rows(statement)));
 */
export class WriteConnection implements Queryable {
  private isBulkMode = false;
  private largestWrite = 0;
  private hasInsertedMany = false;
  /** The statements that run without being awaited. If one fails, so does every later statement. */
  private background: Promise<unknown> = Promise.resolve();

  /** A connection runs one statement at a time, and the look-ups of `recordsPut` run side by side. */
  private readonly oneAtATime = new Slots(1);

  private constructor(private readonly runner: QueryRunner) {}

  /**
   * Runs `work`, then waits for the background statements even if it threw, so that no row is sent after a
   * rollback.
   */
  static async during<T>(runner: QueryRunner, work: (db: WriteConnection) => Promise<T>): Promise<T> {
    const db = new WriteConnection(runner);
    try {
      return await work(db);
    } finally {
      await db.background;
    }
  }

  private inBackground(statement: () => Promise<unknown>): Promise<unknown> {
    this.background = this.background.then(statement);
    // Not an unhandled rejection: the next statement awaits this promise, and throws its error.
    this.background.catch(() => undefined);
    return this.background;
  }

  async rows<Row>(input: Statement, givenValues?: unknown[]): Promise<Row[]> {
    const [text, values] = compile(input, givenValues);
    await this.background;
    const statement = this.isBulkMode ? text : withCachedPlan(text, values);
    return (await this.oneAtATime.use(() => this.runner.query(statement, values, true))).records as Row[];
  }

  /**
   * Runs a `COPY … FROM STDIN`. Resolves as soon as the last chunk is buffered, so that the caller can make
   * the next table's rows while PostgreSQL stores these.
   */
  async copy(statement: string, chunks: Iterable<string>): Promise<void> {
    const client = (await this.runner.connect()) as PoolClient;
    await this.runner.broadcaster.broadcast('BeforeQuery', statement, []);
    const buffer = new PassThrough({ highWaterMark: COPY_BUFFER_BYTES });
    this.inBackground(() => pipeline(buffer, client.query(copyFrom(statement)))).catch(() =>
      buffer.destroy(),
    );
    await pipeline(yieldingToEventLoop(chunks), buffer);
  }

  /**
   * After a large insert, runs the deferred foreign key checks in the background, while the caller makes its
   * last rows. They would otherwise delay the commit.
   */
  checkKeysMeanwhile(): void {
    if (this.hasInsertedMany)
      void this.inBackground(() =>
        this.runner.query('SET CONSTRAINTS ALL IMMEDIATE; SET CONSTRAINTS ALL DEFERRED'),
      );
  }

  /**
   * Sets the planner up for a write of `count` rows.
   *
   * Two things make a large write quadratic: statistics that still call a table empty, which lead to nested
   * loops, and cached plans of foreign key checks from when it was empty. So nested loops are turned off and
   * cached plans are discarded. Nested loops stay on if the catalogue is much larger than the write, because
   * any other join would read all of it.
   */
  async planForRows(count: number): Promise<void> {
    this.isBulkMode = count >= LARGE_BATCH;
    this.largestWrite = Math.max(this.largestWrite, count);
    await this.rows(
      this.isBulkMode
        ? `SELECT set_config('enable_nestloop', (reltuples > ${count * LARGE_CATALOGUE_RATIO})::text, true) FROM pg_class WHERE oid = 'record'::regclass;
           SET LOCAL work_mem = 32768; DISCARD PLANS`
        : 'SET LOCAL enable_nestloop = on',
    );
  }

  /** Sets the planner up for work on all the rows written so far, even if the last batch was small. */
  async planForAllRows(): Promise<void> {
    if (this.largestWrite >= LARGE_BATCH && !this.isBulkMode) await this.planForRows(this.largestWrite);
  }

  /**
   * Call after inserting `count` records: analyses the tables that this transaction has grown.
   *
   * Autovacuum cannot see uncommitted rows, and may record that their pages are empty, after which each
   * look-up scans a whole table. A small sample corrects the statistics, and ANALYZE's lock keeps autovacuum
   * away until the commit.
   */
  async countOwnRows(count: number): Promise<void> {
    if (count < LARGE_BATCH) return;
    this.hasInsertedMany = true;
    const grown = await this.rows<{ name: string }>(
      `SELECT c.oid::regclass::text AS name FROM pg_class c WHERE c.relkind = 'r' AND c.relnamespace = current_schema()::regnamespace
         AND pg_stat_get_xact_tuples_inserted(c.oid) > greatest(c.reltuples / 4, ${LARGE_BATCH}) ORDER BY 1`,
    );
    if (grown.length > 0)
      await this.rows(
        `SET LOCAL default_statistics_target = 2; ANALYZE ${grown.map(({ name }) => name).join()}`,
      );
  }
}
