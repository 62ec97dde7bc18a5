import { setTimeout as sleep } from 'node:timers/promises';
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import { errorCode } from '../values/errors';
import { Slots } from '../values/slots';
import { AbortablePool } from './abortable-pool';
import { CONNECTIONS } from './data-source';
import { cancelled } from './failures';
import { withCachedPlan } from './prepared';
import type { Presence } from './presence';
import type { Replicas } from './replicas/replicas';
import { compile, sql, type Statement } from './sql';

/** Somewhere to send SQL: the pool, or one transaction. */
export interface Queryable {
  rows<Row>(statement: Statement, values?: unknown[]): Promise<Row[]>;
}

function queryableOn(runner: QueryRunner): Queryable {
  return {
    rows: async <Row>(statement: Statement, values?: unknown[]) =>
      (await runner.query(...compile(statement, values), true)).records as Row[],
  };
}

const DEADLOCK = '40P01';
const MAX_ATTEMPTS = 8;
const GRACE_SECONDS = 3;
const MONITOR_TIMEOUT_MS = 5000;

/** A timeout on our side, because a server that hangs does not enforce its own `statement_timeout`. */
function withTimeout<T>(result: Promise<T>, seconds: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void =>
      reject(Object.assign(new Error('The database is silent'), { code: 'ETIMEDOUT' }));
    const timer = setTimeout(fail, seconds * 1000);
    void result.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/**
 * An open catalogue database: the connection pool, and the replicas if there are any. `openDatabase` makes
 * one.
 *
 * @example
 * const users = await database.rows<{ name: string }>(sql`SELECT name FROM user_account`);
 * await database.transaction((db) => db.rows(sql`DELETE FROM credential WHERE id = ${id}`));
 */
export class Database implements Queryable {
  replicas?: Replicas;
  readonly connections = {
    publicReads: new Slots(CONNECTIONS.publicReads),
    staffReads: new Slots(CONNECTIONS.staffReads),
    edits: new Slots(CONNECTIONS.edits),
  };
  /** One connection outside the pool, for what must work when the pool is full. It is opened on first use. */
  private readonly monitor: AbortablePool;

  constructor(
    readonly dataSource: DataSource,
    /** The directory for what the catalogue keeps outside PostgreSQL, such as managed files. */
    readonly dataDirectory: string,
    readonly presence: Presence,
    private readonly releaseServer: () => Promise<void> = () => Promise.resolve(),
  ) {
    this.monitor = new AbortablePool(this.url, MONITOR_TIMEOUT_MS, { max: 1, allowExitOnIdle: true });
  }

  /** TypeORM's manager, for users and credentials. They are not records, so they have no unit of work. */
  get manager(): EntityManager {
    return this.dataSource.manager;
  }

  /** For a short, regular statement, which must neither wait for a full pool nor take a connection from requests. */
  get outsidePool(): Queryable {
    return this.monitor;
  }

  get url(): string {
    return (this.dataSource.options as { url: string }).url;
  }

  /** The time limit of a statement outside a transaction, if there is one. */
  get statementSeconds(): number | undefined {
    const { statement_timeout: ms } = this.dataSource.options.extra as { statement_timeout?: number };
    return ms && ms / 1000;
  }

  get tableNames(): string[] {
    return [...new Set(this.dataSource.entityMetadatas.map(({ tableName }) => tableName))];
  }

  /** If `signal` aborts, PostgreSQL is told to stop the statement. */
  rows<Row>(statement: Statement, values?: unknown[], signal?: AbortSignal): Promise<Row[]> {
    const result = this.withRunner((runner) => {
      const run = (): Promise<Row[]> => queryableOn(runner).rows<Row>(statement, values);
      return signal ? this.cancellingOnAbort(runner, signal, run) : run();
    });
    const { statementSeconds } = this;
    return statementSeconds ? withTimeout(result, statementSeconds + GRACE_SECONDS) : result;
  }

  /** For one of the program's fixed statements that takes longer to plan than to run. */
  rowsWithCachedPlan<Row>(statement: Statement): Promise<Row[]> {
    const [text, values] = compile(statement);
    return this.rows(withCachedPlan(text, values), values);
  }

  private async cancellingOnAbort<T>(
    runner: QueryRunner,
    signal: AbortSignal,
    run: () => Promise<T>,
  ): Promise<T> {
    const { processID } = (await runner.connect()) as { processID: number };
    if (signal.aborted) throw cancelled();
    let cancelling: Promise<unknown> | undefined;
    const cancel = (): void => {
      cancelling = this.monitor.rows(sql`SELECT pg_cancel_backend(${processID})`).catch(() => undefined);
    };
    signal.addEventListener('abort', cancel);
    try {
      return await run();
    } finally {
      signal.removeEventListener('abort', cancel);
      // The connection is kept until then, or the cancellation could hit the statement of another request.
      await cancelling;
    }
  }

  /** Whether the database answers, however busy the pool is. */
  isUp(): Promise<boolean> {
    return this.monitor.rows(sql`SELECT`).then(
      () => true,
      () => false,
    );
  }

  /**
   * Runs `work` in a transaction, and again if PostgreSQL aborts it to end a deadlock. So `work` must have no
   * effect outside the transaction. With `rollBack`, deferred constraints are checked and nothing is saved.
   */
  async transaction<T>(
    work: (db: Queryable, runner: QueryRunner) => Promise<T>,
    { rollBack = false } = {},
  ): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.withRunner((runner) => inTransaction(runner, work, rollBack));
      } catch (error) {
        if (errorCode(error) !== DEADLOCK || attempt === MAX_ATTEMPTS) throw error;
        await sleep(Math.random() * 20 * attempt);
      }
    }
  }

  /** Updates the planner's statistics from a small sample. Autovacuum takes a larger sample later. */
  async analyse(): Promise<void> {
    await this.transaction((db) =>
      db.rows(`SET LOCAL default_statistics_target = 10; ANALYZE ${this.tableNames.join(', ')}`),
    );
  }

  async withRunner<T>(work: (runner: QueryRunner) => Promise<T>): Promise<T> {
    const runner = this.dataSource.createQueryRunner();
    try {
      return await work(runner);
    } finally {
      await runner.release();
    }
  }

  async close(): Promise<void> {
    this.replicas?.close();
    this.monitor.close();
    await this.presence.close();
    if (this.dataSource.isInitialized) await this.dataSource.destroy();
    await this.releaseServer();
  }
}

async function inTransaction<T>(
  runner: QueryRunner,
  work: (db: Queryable, runner: QueryRunner) => Promise<T>,
  rollBack: boolean,
): Promise<T> {
  // Writers lock a row and then read what was committed meanwhile, which only READ COMMITTED allows. They
  // have no time limit, because a large write may take minutes.
  await runner.query('START TRANSACTION ISOLATION LEVEL READ COMMITTED; SET LOCAL statement_timeout = 0');
  try {
    const result = await work(queryableOn(runner), runner);
    if (rollBack) await runner.query('SET CONSTRAINTS ALL IMMEDIATE');
    await runner.query(rollBack ? 'ROLLBACK' : 'COMMIT');
    return result;
  } catch (error) {
    // If the connection is gone, so is the transaction, and the first error is the one that explains it.
    await runner.query('ROLLBACK').catch(() => undefined);
    throw error;
  }
}

/** Collects the parameters of a statement that is built as a string. New code uses the `sql` template. */
export class Parameters {
  readonly values: unknown[] = [];

  add(value: unknown, type: string): string {
    return `$${this.values.push(value)}::${type}`;
  }
}
