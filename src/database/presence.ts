// Host names and process ids repeat among containers, and say nothing about another machine. A lock in the
// database is seen from everywhere, and goes with the process that held it.
import { randomInt } from 'node:crypto';
import type { Client } from 'pg';
import { clientFor } from './connection-url';
import { Lock } from './locks';

const RETRY_MS = 1000;

/** SQL that tells whether the process with a number has gone. */
export const hasGone = (number: string): string => `pg_try_advisory_xact_lock(${Lock.presence}, ${number})`;

/** Shows other processes that this one is running, on a connection of its own that is made when first needed. */
export class Presence {
  private readonly number = randomInt(2 ** 31);
  private held?: Promise<Client>;
  private isClosed = false;

  constructor(private readonly url: string) {}

  /** Resolves to the number that this process is known by. */
  async announce(): Promise<number> {
    if (!this.isClosed) await (this.held ??= this.hold());
    return this.number;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await (await this.held?.catch(() => undefined))?.end();
  }

  private async hold(): Promise<Client> {
    const client = clientFor(this.url);
    try {
      await client.connect();
      await client.query(
        `SET idle_session_timeout = 0; SELECT pg_advisory_lock_shared(${Lock.presence}, ${this.number})`,
      );
    } catch (error) {
      this.held = undefined;
      await client.end();
      throw error;
    }
    return client.once('end', () => {
      this.held = undefined;
      this.regain();
    });
  }

  /** An upload may be under way while the database restarts. */
  private regain(): void {
    this.announce().catch(() => setTimeout(() => this.regain(), RETRY_MS).unref());
  }
}
