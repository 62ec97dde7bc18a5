import { Socket } from 'node:net';
import { Pool, type PoolConfig } from 'pg';
import { SESSION } from '../data-source';
import type { Sql } from '../database';

const CONNECT_TIMEOUT_MS = 5000;

/** Connections that can be cut at once. TypeORM's pool would wait for a server that hangs. */
export class SeverablePool implements Sql {
  private readonly sockets = new Set<Socket>();
  private readonly pool: Pool;

  constructor(url: string, timeoutMs: number, more: PoolConfig = {}) {
    this.pool = new Pool({
      ...SESSION,
      connectionString: url,
      application_name: 'pressmark',
      connectionTimeoutMillis: Math.min(CONNECT_TIMEOUT_MS, timeoutMs),
      // The one stops the server's work, and the other our waiting.
      statement_timeout: timeoutMs,
      query_timeout: timeoutMs,
      stream: () => this.newSocket(),
      ...more,
    });
    // The statement that needs a lost connection reports it.
    this.pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  }

  private newSocket(): Socket {
    const socket = new Socket();
    this.sockets.add(socket);
    return socket.once('close', () => this.sockets.delete(socket));
  }

  async rows<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    return (await this.pool.query(text, values)).rows as Row[];
  }

  /** Every statement that is under way fails. */
  sever(): void {
    for (const socket of this.sockets) socket.destroy();
  }

  close(): void {
    void this.pool.end();
    this.sever();
  }
}
