import { createHash } from 'node:crypto';
import type { Client } from 'pg';
import type { QueryRunner } from 'typeorm';

/** A statement that each connection parses and plans once. */
export interface Prepared {
  name: string;
  text: string;
}

export const prepared = (text: string): Prepared => ({
  name: createHash('sha256').update(text).digest('base64url'),
  text,
});

/** PostgreSQL keeps a plan until its connection ends, and clients can ask for ever new ones. */
export const MOST_PREPARED = 50;

const namesByConnection = new WeakMap<Client, Set<string>>();

/** A connection that has prepared too many is ended afterwards, and the pool opens another. */
export async function runPrepared<Row>(
  runner: QueryRunner,
  statement: Prepared,
  values: unknown[],
): Promise<Row[]> {
  const connection = (await runner.connect()) as Client;
  const names = namesByConnection.get(connection) ?? new Set();
  namesByConnection.set(connection, names.add(statement.name));
  try {
    // TypeORM hands the statement to pg as it is, and pg writes the values into it.
    return (await runner.query({ ...statement } as unknown as string, values, true)).records as Row[];
  } finally {
    if (names.size >= MOST_PREPARED && !runner.isTransactionActive) await connection.end();
  }
}
