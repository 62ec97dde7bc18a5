import { causeOf } from '../../values/errors';
import type { Queryable } from '../database';
import { AbortablePool } from '../abortable-pool';
import { type PrimarySample, readWalPosition } from './wal-position';
import { checkTimeoutMs, Replica } from './replica';
import type { ReplicaSettings } from './settings';
import type { Statement } from '../sql';

const CHECKS_PER_LAG = 5;
const MAX_INTERVAL_MS = 1000;

/**
 * The reads of one request. After one read has fallen back to the primary, the rest go there too, so that the
 * request never sees older data than it has seen already.
 */
class ReplicaReads implements Queryable {
  constructor(
    private replica: Replica | undefined,
    private readonly primary: Queryable,
  ) {}

  rows<Row>(statement: Statement, values?: unknown[]): Promise<Row[]> {
    return this.read((db) => db.rows<Row>(statement, values));
  }

  private async read<T>(statement: (db: Queryable) => Promise<T>): Promise<T> {
    if (!this.replica?.isUsable) this.replica = undefined;
    const { replica } = this;
    if (!replica) return statement(this.primary);
    try {
      return await statement(replica.pool);
    } catch (error) {
      this.replica = undefined;
      const result = await statement(this.primary);
      // The statement worked on the primary, so the replica was at fault.
      replica.reportFailure(error);
      return result;
    }
  }
}

/** Monitors the replicas of a primary, and spreads reads among those whose lag is within the limit. */
export class Replicas {
  private readonly replicas: Replica[];
  private readonly probe: AbortablePool;
  private readonly timer: NodeJS.Timeout;
  /**
   * All samples are taken after the migrations, so a replica that has replayed any sample has the current
   * tables.
   */
  private samples: PrimarySample[] = [];
  private isSampling = false;
  private suppressErrors = false;
  private nextReplica = 0;
  private readonly readsByRequest = new WeakMap<object, Queryable>();

  constructor(
    primaryUrl: string,
    private readonly settings: ReplicaSettings,
  ) {
    const { urls, maxLagMs, report } = settings;
    this.replicas = urls.map((url) => new Replica(url, maxLagMs, report));
    this.probe = new AbortablePool(primaryUrl, checkTimeoutMs(maxLagMs), { max: 1 });
    const interval = Math.min(maxLagMs / CHECKS_PER_LAG, MAX_INTERVAL_MS);
    this.timer = setInterval(() => void this.check(), interval).unref();
    void this.check();
  }

  /**
   * Where a request should read: the next usable replica in turn, or else the primary. The same `request` gets the same
   * place again, so that its answer is never older than its ETag.
   */
  reads(primary: Queryable, request: object = {}): Queryable {
    const reads = this.readsByRequest.get(request) ?? this.nextReads(primary);
    this.readsByRequest.set(request, reads);
    return reads;
  }

  private nextReads(primary: Queryable): Queryable {
    const usable = this.replicas.filter(({ isUsable }) => isUsable);
    return usable.length > 0
      ? new ReplicaReads(usable[this.nextReplica++ % usable.length], primary)
      : primary;
  }

  close(): void {
    this.suppressErrors = true;
    clearInterval(this.timer);
    this.probe.close();
    for (const replica of this.replicas) replica.close();
  }

  private async check(): Promise<void> {
    if (this.isSampling) return;
    this.isSampling = true;
    try {
      const at = performance.now();
      const recent = this.samples.filter((sample) => at - sample.at < 2 * this.settings.maxLagMs);
      this.samples = [...recent, { ...(await readWalPosition(this.probe)), at }];
      this.suppressErrors = false;
      for (const replica of this.replicas) void replica.check(this.samples);
    } catch (error) {
      if (!this.suppressErrors)
        this.settings.report(`The replicas cannot be compared with the primary: ${causeOf(error)}.`);
      this.suppressErrors = true;
    } finally {
      this.isSampling = false;
    }
  }
}
