import { causeOf } from '../../values/errors';
import { counted } from '../../values/text';
import { clientFor } from '../connection-url';
import { SeverablePool } from './pool';
import { currentAsOf, type Mark, progressOf } from './progress';

const STATEMENT_TIMEOUT_MS = 15_000;

/** How long a check may take, and how long a replica rests after a failure. */
export const patienceFor = (maxLagMs: number): number => Math.min(maxLagMs, 5000);

/** One standby server, and whether it may be read now. */
export class Replica {
  readonly pool: SeverablePool;
  /** Apart from the pool, so that a busy replica is not taken for one that hangs. */
  private readonly probe: SeverablePool;
  private readonly name: string;
  /** Runs out by itself, so the bound on lag holds even if no check ever ends. */
  private usableUntil = -Infinity;
  private restsUntil = -Infinity;
  private isBeingChecked = false;
  private reported?: 'used' | 'unused' | 'closed';

  constructor(
    url: string,
    private readonly maxLagMs: number,
    private readonly report: (message: string) => void,
  ) {
    const { host, port } = clientFor(url, 'Each of DATABASE_REPLICA_URLS');
    this.name = `The replica at ${host}:${port}`;
    this.pool = new SeverablePool(url, STATEMENT_TIMEOUT_MS);
    this.probe = new SeverablePool(url, patienceFor(maxLagMs), { max: 1 });
  }

  get isUsable(): boolean {
    return performance.now() < this.usableUntil;
  }

  async check(marks: readonly Mark[]): Promise<void> {
    if (this.isBeingChecked || performance.now() < this.restsUntil) return;
    this.isBeingChecked = true;
    try {
      const until = currentAsOf(await progressOf(this.probe), marks) + this.maxLagMs;
      const now = performance.now();
      if (now < this.restsUntil) return;
      this.usableUntil = until;
      if (this.isUsable) this.tell('used', 'is in use');
      // Just after the start there is no mark old enough to tell.
      else if (now - (marks[0]?.at ?? now) > this.maxLagMs)
        this.setAside(`it is more than ${counted(this.maxLagMs / 1000, 'second')} behind`);
    } catch (error) {
      this.setAside(causeOf(error));
    } finally {
      this.isBeingChecked = false;
    }
  }

  /** It rests for a while, since it may pass every check and still fail statements. */
  failed(error: unknown): void {
    if (!this.isUsable) return;
    this.restsUntil = performance.now() + patienceFor(this.maxLagMs);
    this.setAside(causeOf(error));
  }

  close(): void {
    [this.reported, this.restsUntil, this.usableUntil] = ['closed', Infinity, -Infinity];
    this.pool.close();
    this.probe.close();
  }

  private setAside(cause: string): void {
    this.usableUntil = -Infinity;
    this.pool.sever();
    this.tell('unused', `is not in use: ${cause}`);
  }

  private tell(state: 'used' | 'unused', news: string): void {
    if (this.reported === state || this.reported === 'closed') return;
    this.reported = state;
    this.report(`${this.name} ${news}.`);
  }
}
