import { chmod, copyFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { SQLiteValue } from 'node-sqlite3-wasm';
import { errorCode } from '../../values/errors';
import { storable } from '../../values/text';

export type Cell = string | number | null;
export type Row = Record<string, Cell>;
/** The rows of a table in the order they were added, or undefined if there is no such table. */
export type TableReader = (table: string) => Row[] | undefined;

function cellOf(value: SQLiteValue): Cell {
  if (value === null || (typeof value === 'number' && Number.isFinite(value))) return value;
  return storable(value instanceof Uint8Array ? Buffer.from(value).toString() : String(value));
}

/** A rollback journal is left behind. This build of SQLite never applies one, and one may name any file for SQLite to delete. */
async function copyWithLog(original: string, copy: string): Promise<void> {
  for (const suffix of ['', '-wal']) {
    try {
      await copyFile(original + suffix, copy + suffix);
      await chmod(copy + suffix, 0o600);
    } catch (error) {
      if (suffix === '' || errorCode(error) !== 'ENOENT') throw error;
    }
  }
}

/** Reads a copy, because SQLite leaves locks and journals beside even a database that it only reads. */
export async function withCopyOf<T>(databasePath: string, use: (rowsOf: TableReader) => T): Promise<T> {
  // Loading it compiles WebAssembly, which other commands should not wait for.
  const { default: sqlite } = await import('node-sqlite3-wasm');
  const folder = await mkdtemp(path.join(tmpdir(), 'pressmark-calibre-'));
  try {
    const copy = path.join(folder, 'copy.db');
    await copyWithLog(databasePath, copy);
    const database = new sqlite.Database(copy, { fileMustExist: true });
    try {
      // This build has no shared memory, and reads a write-ahead log only under an exclusive lock.
      database.exec('PRAGMA locking_mode = EXCLUSIVE');
      const tables = new Set<unknown>(
        database.all("SELECT name FROM sqlite_master WHERE type = 'table'").map(({ name }) => name),
      );
      return use((table) =>
        tables.has(table)
          ? database
              .all(`SELECT * FROM "${table.replaceAll('"', '""')}" ORDER BY rowid`)
              .map((row) =>
                Object.fromEntries(
                  Object.entries(row).map(([name, value]) => [name, cellOf(value as SQLiteValue)]),
                ),
              )
          : undefined,
      );
    } finally {
      database.close();
    }
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
