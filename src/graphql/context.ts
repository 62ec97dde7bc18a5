import { readsFor } from '../catalogue/access/reads';
import type { Viewer } from '../catalogue/access/viewer';
import { Allowance } from '../catalogue/reading/allowance';
import { Reader, type Row } from '../catalogue/reading/reader';
import type { Database, Sql } from '../database/database';
import type { Limit } from '../values/request-limits';
import { Loaders } from './loaders';

/** One request's place in the log. */
export interface Trace {
  operation?: string;
  limit?: Limit;
  /** Logs a fault of the server. */
  failed(error: unknown): void;
}

/** What the resolvers of one request share. */
export class Context {
  /** Where to read. For the public it may be a replica, while `database` is always the primary. */
  reads!: Sql;
  loaders!: Loaders;
  /** For an editor these also find what is deleted. For anyone else they are no different. */
  loadersWithDeleted!: Loaders;
  readonly allowance: Allowance;

  constructor(
    readonly database: Database,
    readonly viewer: Viewer,
    /** The client's network address. */
    readonly address: string,
    /** The address that others reach this server by. */
    readonly baseUrl: string,
    readonly trace: Trace,
  ) {
    this.allowance = new Allowance(database.statementSeconds);
    this.readFrom(readsFor(database, viewer));
  }

  /** What was read before a mutation is out of date after it, and so may a replica be. */
  forgetReads(): void {
    this.allowance.renewTime();
    this.readFrom(this.database);
  }

  private readFrom(sql: Sql): void {
    const loadersOf = (viewer: Viewer): Loaders =>
      new Loaders(new Reader(this.reads, viewer), this.allowance);
    this.reads = this.allowance.guard(sql);
    this.loaders = loadersOf(this.viewer);
    this.loadersWithDeleted = loadersOf({ ...this.viewer, withDeleted: true });
  }

  /** A deleted record shows the neighbours that it had, which may be deleted too. */
  loadersFrom(row: Row): Loaders {
    return row.deletedAt || row.withDeleted ? this.loadersWithDeleted : this.loaders;
  }
}
