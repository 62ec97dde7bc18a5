// Lets a process find out whether another one is still running, for example before it cleans up that one's
// uploads. Each process holds an advisory lock on a random number. A host name and process id would not do,
// since they repeat among containers and cannot be checked from another machine. A lock is seen from
// everywhere, and is released when its process dies.
import { randomInt } from 'node:crypto';
import type { Client } from 'pg';
import { createClient, KEEP_WATCH } from './connection-url';
import type { Queryable } from './database';
import { Lock } from './locks';
import { raw, sql } from './sql';

const RETRY_MS = 1000;

/** A SQL condition: the process has exited. `number` is a SQL expression for its presence number. */
export const processHasExitedSql = (number: string): string =>
  `pg_try_advisory_xact_lock(${Lock.presence}, ${number})`;

/** Those of the `items` that belong to a process which has exited. */
export async function exitedAmong<Item>(
  db: Queryable,
  items: Item[],
  numberOf: (item: Item) => number,
): Promise<Item[]> {
  if (items.length === 0) return [];
  const exited = await db.rows<{ number: number }>(
    sql`SELECT number FROM unnest(${items.map(numberOf)}::integer[]) number WHERE ${raw(processHasExitedSql('number'))}`,
  );
  return items.filter((item) => exited.some(({ number }) => number === numberOf(item)));
}

/** Holds this process's lock, on a dedicated connection that is opened when first needed. */
export class Presence {
  private connection?: Promise<Client>;
  private isClosed = false;

  constructor(
    private readonly url: string,
    private readonly number = randomInt(2 ** 31),
  ) {}

  /** Takes the lock unless it is held already, and resolves to this process's presence number. */
  async announce(): Promise<number> {
    if (!this.isClosed) await (this.connection ??= this.takeLock());
    return this.number;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await (await this.connection?.catch(() => undefined))?.end();
  }

  private async takeLock(): Promise<Client> {
    const client = createClient(this.url);
    try {
      await client.connect();
      await client.query(`${KEEP_WATCH}; SELECT pg_advisory_lock_shared(${Lock.presence}, ${this.number})`);
    } catch (error) {
      this.connection = undefined;
      await client.end();
      throw error;
    }
    return client.once('end', () => {
      this.connection = undefined;
      this.retakeLock();
    });
  }

  /** A restart of the database releases the lock, perhaps while an upload still relies on it. */
  private retakeLock(): void {
    this.announce().catch(() => setTimeout(() => this.retakeLock(), RETRY_MS).unref());
  }
}
