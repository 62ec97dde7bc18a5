import { primaryReads, readsFor } from '../catalogue/access/reads';
import type { Viewer } from '../catalogue/access/viewer';
import type { CachedProfile } from '../catalogue/accounts/profile';
import { QueryBudget } from '../catalogue/reading/query-budget';
import { Reader, type Row } from '../catalogue/reading/reader';
import type { Database, Queryable } from '../database/database';
import type { Limit } from '../values/request-limits';
import { Loaders } from './request/loaders';

/** What is collected about one request for its line in the log. */
export interface Trace {
  operation?: string;
  exceededLimit?: Limit;
  /** Logs a fault of the server. */
  failed(error: unknown): void;
}

/** What all the requests to one server share. It is empty for an operation that is run without a server. */
export interface ServerState {
  profile?: CachedProfile;
  /** The user that anyone may sign in as. Only the demo has one. */
  demoAdminId?: string;
}

/** What a mutation can do with the session cookie of the browser that sent it. */
export interface SessionCookieAccess {
  isSameOrigin(): boolean;
  /** Without `expires`, the browser forgets the cookie when it closes. */
  set(token: string, expires: Date | null): void;
  clear(): void;
}

/** What the resolvers of one request share. */
export class Context {
  /** The connection to read from. For the public it may be a replica, while `database` is always the primary. */
  reads!: Queryable;
  loaders!: Loaders;
  /** For an editor, these also find deleted records. For anyone else they behave like `loaders`. */
  loadersWithDeleted!: Loaders;
  readonly budget: QueryBudget;

  constructor(
    readonly database: Database,
    public viewer: Viewer,
    /** The client's network address. */
    readonly address: string,
    /** The public URL of this server. */
    readonly baseUrl: string,
    readonly trace: Trace,
    gone?: AbortSignal,
    readonly server: ServerState = {},
    readonly cookie?: SessionCookieAccess,
  ) {
    this.budget = new QueryBudget(database.statementSeconds);
    this.readFrom(readsFor(database, viewer, gone));
  }

  /** Call this after a write. It drops the loaders' caches, and reads from the primary since a replica may lag. */
  refreshReads(): void {
    this.budget.resetTime();
    this.readFrom(primaryReads(this.database, this.viewer));
  }

  /** Runs the rest of the request for a user who has just signed in, so that its answer can show their account. */
  continueAs(viewer: Viewer): void {
    this.viewer = viewer;
    this.refreshReads();
  }

  private readFrom(db: Queryable): void {
    const loadersOf = (viewer: Viewer): Loaders => new Loaders(new Reader(this.reads, viewer), this.budget);
    this.reads = this.budget.guard(db);
    this.loaders = loadersOf(this.viewer);
    this.loadersWithDeleted = loadersOf({ ...this.viewer, withDeleted: true });
  }

  /**
   * The loaders for following a relation from a row. A deleted record's related records may be deleted too. The access
   * policy marks a row as `withDeleted` if it was itself read with such loaders.
   */
  loadersFrom(row: Row): Loaders {
    return row.deletedAt || row.withDeleted ? this.loadersWithDeleted : this.loaders;
  }
}
