import { causeOf } from '../../values/errors';
import type { Sql } from '../database';
import { SeverablePool } from './pool';
import { type Mark, progressOf } from './progress';
import { patienceFor, Replica } from './replica';
import type { ReplicaSettings } from './settings';

const CHECKS_PER_LAG = 5;
const LONGEST_INTERVAL_MS = 1000;

/** The reads of one request. Once on the primary they stay there, so that they never go back in time. */
class ReplicaReads implements Sql {
  constructor(
    private replica: Replica | undefined,
    private readonly primary: Sql,
  ) {}

  rows<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    return this.read((sql) => sql.rows<Row>(text, values));
  }

  private async read<T>(statement: (sql: Sql) => Promise<T>): Promise<T> {
    if (!this.replica?.isUsable) this.replica = undefined;
    const { replica } = this;
    if (!replica) return statement(this.primary);
    try {
      return await statement(replica.pool);
    } catch (error) {
      this.replica = undefined;
      const result = await statement(this.primary);
      // Only now is it known that the fault was the replica's, and not the statement's.
      replica.failed(error);
      return result;
    }
  }
}

/** Watches the replicas of a primary, and shares reads among those that keep up. */
export class Replicas {
  private readonly replicas: Replica[];
  private readonly probe: SeverablePool;
  private readonly timer: NodeJS.Timeout;
  /** All were taken after the migrations, so a replica that has passed one has our tables. */
  private marks: Mark[] = [];
  private isMarking = false;
  private isQuiet = false;
  private turn = 0;

  constructor(
    private readonly primary: Sql,
    primaryUrl: string,
    private readonly settings: ReplicaSettings,
  ) {
    const { urls, maxLagMs, report } = settings;
    this.replicas = urls.map((url) => new Replica(url, maxLagMs, report));
    this.probe = new SeverablePool(primaryUrl, patienceFor(maxLagMs), { max: 1 });
    const interval = Math.min(maxLagMs / CHECKS_PER_LAG, LONGEST_INTERVAL_MS);
    this.timer = setInterval(() => void this.check(), interval).unref();
    void this.check();
  }

  reads(): Sql {
    const usable = this.replicas.filter(({ isUsable }) => isUsable);
    return usable.length > 0
      ? new ReplicaReads(usable[this.turn++ % usable.length], this.primary)
      : this.primary;
  }

  close(): void {
    this.isQuiet = true;
    clearInterval(this.timer);
    this.probe.close();
    for (const replica of this.replicas) replica.close();
  }

  private async check(): Promise<void> {
    if (this.isMarking) return;
    this.isMarking = true;
    try {
      const at = performance.now();
      const recent = this.marks.filter((mark) => at - mark.at < 2 * this.settings.maxLagMs);
      this.marks = [...recent, { ...(await progressOf(this.probe)), at }];
      this.isQuiet = false;
      for (const replica of this.replicas) void replica.check(this.marks);
    } catch (error) {
      if (!this.isQuiet)
        this.settings.report(`The replicas cannot be compared with the primary: ${causeOf(error)}.`);
      this.isQuiet = true;
    } finally {
      this.isMarking = false;
    }
  }
}
