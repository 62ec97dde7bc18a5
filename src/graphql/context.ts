import { readsFor } from '../catalogue/access/reads';
import type { Viewer } from '../catalogue/access/viewer';
import { Reader, type Row } from '../catalogue/reading/reader';
import type { Database, Sql } from '../database/database';
import { Loaders } from './loaders';

/** What the resolvers of one request share. */
export class Context {
  /** Where to read. For the public it may be a replica, while `database` is always the primary. */
  reads!: Sql;
  loaders!: Loaders;
  /** For an editor these also find what is deleted. For anyone else they are no different. */
  loadersWithDeleted!: Loaders;

  constructor(
    readonly database: Database,
    readonly viewer: Viewer,
    /** The client's network address. */
    readonly address: string,
    /** The address that others reach this server by. */
    readonly baseUrl: string,
  ) {
    this.readFrom(readsFor(database, viewer));
  }

  /** What was read before a mutation is out of date after it, and so may a replica be. */
  forgetReads(): void {
    this.readFrom(this.database);
  }

  private readFrom(reads: Sql): void {
    this.reads = reads;
    this.loaders = new Loaders(new Reader(reads, this.viewer));
    this.loadersWithDeleted = new Loaders(new Reader(reads, { ...this.viewer, withDeleted: true }));
  }

  /** A deleted record shows the neighbours that it had, which may be deleted too. */
  loadersFrom(row: Row): Loaders {
    return row.deletedAt || row.withDeleted ? this.loadersWithDeleted : this.loaders;
  }
}
