// How the write path's statements reach PostgreSQL. A small write costs mostly planning, so its plans are kept.
// A large one is planned for its size, and its rows are streamed.
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { PoolClient } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { QueryRunner } from 'typeorm';
import type { Sql } from './database';
import { withKeptPlan } from './prepared';

export const LARGE_BATCH = 500;

const DWARFING = 8;
const BYTES_AHEAD = 4 * 2 ** 20;

/** Lets the socket take what is ready between one chunk and the next. */
async function* inTurns(chunks: Iterable<string>): AsyncIterable<string> {
  for (const chunk of chunks) {
    yield chunk;
    await nextTurn();
  }
}

/** The connection of one transaction that writes. */
export class WriteConnection implements Sql {
  private isInBulk = false;
  private largestWrite = 0;
  private hasAddedMany = false;
  /** What PostgreSQL is still working on. If that fails, so does each statement after it. */
  private underWay: Promise<unknown> = Promise.resolve();

  private constructor(private readonly runner: QueryRunner) {}

  /** Nothing is under way when this ends, however it ends, so no row can follow a rollback. */
  static async during<T>(runner: QueryRunner, work: (sql: WriteConnection) => Promise<T>): Promise<T> {
    const sql = new WriteConnection(runner);
    try {
      return await work(sql);
    } finally {
      await sql.underWay;
    }
  }

  private inBackground(statement: () => Promise<unknown>): Promise<unknown> {
    this.underWay = this.underWay.then(statement);
    // Whoever waits for it next hears of a failure.
    this.underWay.catch(() => undefined);
    return this.underWay;
  }

  async rows<Row>(text: string, values: unknown[] = []): Promise<Row[]> {
    await this.underWay;
    const statement = this.isInBulk ? text : withKeptPlan(text, values);
    return (await this.runner.query(statement, values, true)).records as Row[];
  }

  /** Runs a `COPY … FROM STDIN`, and resolves once the chunks are made: the next table's are made while these are stored. */
  async copy(statement: string, chunks: Iterable<string>): Promise<void> {
    const client = (await this.runner.connect()) as PoolClient;
    await this.runner.broadcaster.broadcast('BeforeQuery', statement, []);
    const ahead = new PassThrough({ highWaterMark: BYTES_AHEAD });
    this.inBackground(() => pipeline(ahead, client.query(copyFrom(statement)))).catch(() => ahead.destroy());
    await pipeline(inTurns(chunks), ahead);
  }

  /** Starts the checks that would wait for the commit, so that they run while the last rows are made. */
  checkKeysMeanwhile(): void {
    if (this.hasAddedMany)
      void this.inBackground(() =>
        this.runner.query('SET CONSTRAINTS ALL IMMEDIATE; SET CONSTRAINTS ALL DEFERRED'),
      );
  }

  /**
   * Readies the transaction to write so many rows. Statistics may call a table empty that it fills, and a connection
   * keeps the plans of its foreign key checks from when that was true. Either makes a large write quadratic.
   * A catalogue that dwarfs the write keeps its nested loops, since any other join would read all of it.
   */
  async planForRows(count: number): Promise<void> {
    this.isInBulk = count >= LARGE_BATCH;
    this.largestWrite = Math.max(this.largestWrite, count);
    await this.rows(
      this.isInBulk
        ? `SELECT set_config('enable_nestloop', (reltuples > ${count * DWARFING})::text, true) FROM pg_class WHERE oid = 'record'::regclass;
           SET LOCAL work_mem = 32768; DISCARD PLANS`
        : 'SET LOCAL enable_nestloop = on',
    );
  }

  /** Readies it for work on all the rows that it has written, of which the last may have been few. */
  async planForAllRows(): Promise<void> {
    if (this.largestWrite >= LARGE_BATCH && !this.isInBulk) await this.planForRows(this.largestWrite);
  }

  /**
   * Call after so many records are added. Autovacuum cannot see them, and may record that their pages hold nothing,
   * after which each look-up scans a whole table. A rough sample puts that right, and its lock keeps autovacuum away.
   */
  async countOwnRows(count: number): Promise<void> {
    if (count < LARGE_BATCH) return;
    this.hasAddedMany = true;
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
