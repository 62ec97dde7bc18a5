import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type { PoolClient } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { MigrationExecutor, type QueryRunner } from 'typeorm';
import type { Sql } from '../../database/database';
import type { BagReader } from './bag-reader';
import { type Contents, tableEntry } from './layout';
import { copyStatement, nameList } from './tables';

const AMONG_TABLES = `IN (SELECT oid FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relname = ANY ($1))`;

/** Tables point at each other in circles, and one pass over a full table is quicker than a look-up for each row. */
async function withoutKeysAndIndexes(sql: Sql, tables: string[], load: () => Promise<void>): Promise<void> {
  const aside = await sql.rows<{ drop: string; make: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS make, oid
     FROM pg_constraint WHERE contype = 'f' AND conrelid ${AMONG_TABLES}
     UNION ALL SELECT format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid), indexrelid
     FROM pg_index WHERE indrelid ${AMONG_TABLES} AND indexrelid NOT IN (SELECT conindid FROM pg_constraint)
     -- Foreign keys act in the order in which they were made.
     ORDER BY oid`,
    [tables],
  );
  await sql.rows(aside.map(({ drop }) => drop).join(';'));
  await load();
  await sql.rows(aside.map(({ make }) => make).join(';'));
}

async function advanceSequences(sql: Sql, tables: string[]): Promise<void> {
  const statements = await sql.rows<{ text: string }>(
    `SELECT format('SELECT setval(%L, max(%I)) FROM %s', sequence, attname, attrelid::regclass) AS text
     FROM pg_attribute, pg_get_serial_sequence(attrelid::regclass::text, attname) sequence
     WHERE attrelid ${AMONG_TABLES} AND attnum > 0 AND NOT attisdropped AND sequence IS NOT NULL`,
    [tables],
  );
  for (const { text } of statements) await sql.rows(text);
}

/** Makes the tables as the backup's release had them, fills them, and migrates on. Call in a transaction, with no tables. */
export async function loadTables(
  sql: Sql,
  runner: QueryRunner,
  bag: BagReader,
  contents: Contents,
): Promise<void> {
  const executor = new MigrationExecutor(runner.dataSource, runner);
  const migrations = await executor.getPendingMigrations();
  const later = migrations.filter(({ name }) => !contents.migrations.includes(name));
  for (const migration of migrations)
    if (!later.includes(migration)) await executor.executeMigration(migration);

  const client = (await runner.connect()) as PoolClient;
  const names = contents.tables.map(({ name }) => name);
  // The rows that migrations provide are in the backup too, under the ids that its records know.
  await sql.rows(`SET CONSTRAINTS ALL IMMEDIATE; TRUNCATE ${nameList(names)}; SET CONSTRAINTS ALL DEFERRED`);
  await withoutKeysAndIndexes(sql, names, async () => {
    const awaited = new Map(contents.tables.map((table) => [tableEntry(table), table]));
    for await (const { name, bytes } of bag.entries()) {
      const table = awaited.get(name);
      if (table)
        await pipeline(bytes(), createGunzip(), client.query(copyFrom(copyStatement(table, 'FROM STDIN'))));
      if (awaited.delete(name) && awaited.size === 0) break;
    }
  });
  await advanceSequences(sql, names);
  for (const migration of later) await executor.executeMigration(migration);
}
