import { setTimeout as sleep } from 'node:timers/promises';
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import { errorCode } from '../values/errors';
import type { Presence } from './presence';
import type { Replicas } from './replicas/replicas';

/** Somewhere to send SQL: the pool, or one transaction. */
export interface Sql {
  rows<Row>(text: string, values?: unknown[]): Promise<Row[]>;
}

function sqlOn(runner: QueryRunner): Sql {
  return {
    rows: async <Row>(text: string, values: unknown[] = []) =>
      (await runner.query(text, values, true)).records as Row[],
  };
}

const DEADLOCK = '40P01';
const ATTEMPTS = 8;
const GRACE_SECONDS = 3;

/** A database that hangs does not end its own statements. */
function unlessSilent<T>(answer: Promise<T>, seconds: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void =>
      reject(Object.assign(new Error('The database is silent'), { code: 'ETIMEDOUT' }));
    const timer = setTimeout(fail, seconds * 1000);
    void answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export class Database implements Sql {
  replicas?: Replicas;

  constructor(
    readonly dataSource: DataSource,
    /** Where the part of the catalogue lies that is not in PostgreSQL. */
    readonly dataDirectory: string,
    readonly presence: Presence,
    private readonly releaseServer: () => Promise<void> = () => Promise.resolve(),
  ) {}

  /** For what is not a record, and so has no unit of work: users and their credentials. */
  get manager(): EntityManager {
    return this.dataSource.manager;
  }

  get url(): string {
    return (this.dataSource.options as { url: string }).url;
  }

  get statementSeconds(): number | undefined {
    const { statement_timeout: ms } = this.dataSource.options.extra as { statement_timeout?: number };
    return ms && ms / 1000;
  }

  get tableNames(): string[] {
    return [...new Set(this.dataSource.entityMetadatas.map(({ tableName }) => tableName))];
  }

  rows<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    const answer = this.withRunner((runner) => sqlOn(runner).rows<Row>(text, values));
    const { statementSeconds } = this;
    return statementSeconds ? unlessSilent(answer, statementSeconds + GRACE_SECONDS) : answer;
  }

  /** Runs `work` again if it loses a deadlock, so it must have no effect outside the transaction. */
  async transaction<T>(
    work: (sql: Sql, runner: QueryRunner) => Promise<T>,
    { rollBack = false } = {},
  ): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.withRunner((runner) => inTransaction(runner, work, rollBack));
      } catch (error) {
        if (errorCode(error) !== DEADLOCK || attempt === ATTEMPTS) throw error;
        await sleep(Math.random() * 20 * attempt);
      }
    }
  }

  /** Renews the planner's statistics from a small sample. Autovacuum takes a larger one when it comes round. */
  async analyse(): Promise<void> {
    await this.transaction((sql) =>
      sql.rows(`SET LOCAL default_statistics_target = 10; ANALYZE ${this.tableNames.join(', ')}`),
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
    await this.presence.close();
    if (this.dataSource.isInitialized) await this.dataSource.destroy();
    await this.releaseServer();
  }
}

async function inTransaction<T>(
  runner: QueryRunner,
  work: (sql: Sql, runner: QueryRunner) => Promise<T>,
  rollBack: boolean,
): Promise<T> {
  // Writers lock a row and then read what was committed meanwhile, which only this level allows.
  // They take as long as they need, which may include waiting for an import.
  await runner.query('START TRANSACTION ISOLATION LEVEL READ COMMITTED; SET LOCAL statement_timeout = 0');
  try {
    const result = await work(sqlOn(runner), runner);
    if (rollBack) await runner.query('SET CONSTRAINTS ALL IMMEDIATE');
    await runner.query(rollBack ? 'ROLLBACK' : 'COMMIT');
    return result;
  } catch (error) {
    // If the connection is gone, so is the transaction, and the first error is the one that explains it.
    await runner.query('ROLLBACK').catch(() => undefined);
    throw error;
  }
}

/** Collects the values of a statement while its text is put together. */
export class Parameters {
  readonly values: unknown[] = [];

  add(value: unknown, type: string): string {
    return `$${this.values.push(value)}::${type}`;
  }
}
