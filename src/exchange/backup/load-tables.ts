import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type { PoolClient } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { MigrationExecutor, type QueryRunner } from 'typeorm';
import type { Queryable } from '../../database/database';
import { sql, type SqlFragment } from '../../database/sql';
import type { BagReader } from './bag-reader';
import { type BackupContents, tableEntryName } from './layout';
import { copyStatement, identifierList } from './tables';

const oidsOf = (tables: string[]): SqlFragment =>
  sql`SELECT oid FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relname = ANY (${tables})`;

/**
 * Drops the tables' foreign keys and indexes, runs `load`, and creates them again. The foreign keys form
 * cycles, so no order of loading would satisfy them, and building an index once is faster than updating it
 * for each row.
 */
async function withoutForeignKeysAndIndexes(
  db: Queryable,
  tables: string[],
  load: () => Promise<void>,
): Promise<void> {
  const definitions = await db.rows<{ drop: string; make: string }>(
    sql`SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS make, oid
     FROM pg_constraint WHERE contype = 'f' AND conrelid IN (${oidsOf(tables)})
     UNION ALL SELECT format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid), indexrelid
     FROM pg_index WHERE indrelid IN (${oidsOf(tables)}) AND indexrelid NOT IN (SELECT conindid FROM pg_constraint)
     -- Foreign keys fire in the order in which they were created, so that order is kept.
     ORDER BY oid`,
  );
  await db.rows(definitions.map(({ drop }) => drop).join(';'));
  await load();
  await db.rows(definitions.map(({ make }) => make).join(';'));
}

async function advanceSequences(db: Queryable, tables: string[]): Promise<void> {
  const statements = await db.rows<{ text: string }>(
    sql`SELECT format('SELECT setval(%L, max(%I)) FROM %s', sequence, attname, attrelid::regclass) AS text
     FROM pg_attribute, pg_get_serial_sequence(attrelid::regclass::text, attname) sequence
     WHERE attrelid IN (${oidsOf(tables)}) AND attnum > 0 AND NOT attisdropped AND sequence IS NOT NULL`,
  );
  for (const { text } of statements) await db.rows(text);
}

/**
 * Creates the tables as the backup's release had them, loads the backup's rows, and then runs the later
 * migrations. Call in a transaction, on a database without tables.
 */
export async function loadTables(
  db: Queryable,
  runner: QueryRunner,
  bag: BagReader,
  contents: BackupContents,
): Promise<void> {
  const executor = new MigrationExecutor(runner.dataSource, runner);
  const migrations = await executor.getPendingMigrations();
  const laterMigrations = migrations.filter(({ name }) => !contents.migrations.includes(name));
  for (const migration of migrations)
    if (!laterMigrations.includes(migration)) await executor.executeMigration(migration);

  const client = (await runner.connect()) as PoolClient;
  const names = contents.tables.map(({ name }) => name);
  // Migrations insert some rows, such as the built-in store. The backup has those too, with the ids that its
  // records use. The cascade reaches the tables of jobs and derivatives, which are in no backup.
  await db.rows(
    `SET CONSTRAINTS ALL IMMEDIATE; TRUNCATE ${identifierList(names)} CASCADE; SET CONSTRAINTS ALL DEFERRED`,
  );
  await withoutForeignKeysAndIndexes(db, names, async () => {
    const remaining = new Map(contents.tables.map((table) => [tableEntryName(table), table]));
    for await (const { name, bytes } of bag.entries()) {
      const table = remaining.get(name);
      if (table)
        await pipeline(bytes(), createGunzip(), client.query(copyFrom(copyStatement(table, 'FROM STDIN'))));
      if (remaining.delete(name) && remaining.size === 0) break;
    }
  });
  await advanceSequences(db, names);
  for (const migration of laterMigrations) await executor.executeMigration(migration);
}
