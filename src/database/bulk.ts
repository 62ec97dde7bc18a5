// Set-based writes: a few statements, however many rows there are.
import type { Sql } from './database';
import { type Entity, type TableColumn, tableOf } from './tables';

// Far below what PostgreSQL takes in one value, and enough for a level of any real archive.
const CHARACTERS_PER_STATEMENT = 64 * 2 ** 20;

const givenRows = (columns: TableColumn[]): string =>
  `json_to_recordset($1) AS given(${columns.map(({ property, type }) => `"${property}" ${type}`).join(', ')})`;

async function sendInChunks(sql: Sql, statement: string, rows: readonly object[]): Promise<void> {
  let [chunk, length]: [string[], number] = [[], 0];
  for (const [place, row] of rows.entries()) {
    const json = JSON.stringify(row);
    chunk.push(json);
    length += json.length;
    if (length < CHARACTERS_PER_STATEMENT && place < rows.length - 1) continue;
    await sql.rows(statement, [`[${chunk.join()}]`]);
    [chunk, length] = [[], 0];
  }
}

export async function insertRows(
  sql: Sql,
  entity: Entity,
  rows: readonly object[],
  onConflict = '',
): Promise<void> {
  const { name, columns, discriminator } = tableOf(entity);
  const names = columns.map((column) => column.name);
  const values = columns.map(({ property }) => `given."${property}"`);
  if (discriminator) {
    names.push(discriminator.column);
    values.push(`'${discriminator.value}'`);
  }
  const statement = `INSERT INTO ${name} (${names.join(', ')}) SELECT ${values.join(', ')} FROM ${givenRows(columns)}`;
  await sendInChunks(sql, `${statement} ${onConflict}`, rows);
}

/** Sets the properties that the first row has, on the rows with the same `key`. */
export async function updateRows(
  sql: Sql,
  entity: Entity,
  rows: readonly object[],
  key = 'id',
): Promise<void> {
  const [first] = rows;
  if (!first) return;
  const table = tableOf(entity);
  const columns = table.columns.filter(({ property }) => property in first);
  const equal = ({ name, property }: TableColumn): string => `${name} = given."${property}"`;
  const assignments = columns.filter(({ property }) => property !== key).map(equal);
  const match = columns.filter(({ property }) => property === key).map(equal);
  await sendInChunks(
    sql,
    `UPDATE ${table.name} t SET ${assignments.join(', ')} FROM ${givenRows(columns)} WHERE t.${match.join()}`,
    rows,
  );
}

const LARGE_BATCH = 500;

/**
 * Readies a transaction to write so many rows. Statistics may call a table empty that it fills, and a connection
 * keeps the plans of its foreign key checks from when that was true. Either makes a large write quadratic.
 */
export async function planForRows(sql: Sql, count: number): Promise<void> {
  await sql.rows(
    count < LARGE_BATCH ? 'SET LOCAL enable_nestloop = on' : 'SET LOCAL enable_nestloop = off; DISCARD PLANS',
  );
}

/**
 * Call after so many rows are written. Autovacuum cannot see them, and may record that their pages hold nothing,
 * after which each look-up scans a whole table. A rough sample puts that right, and its lock keeps autovacuum away.
 */
export async function countOwnRows(sql: Sql, count: number): Promise<void> {
  if (count < LARGE_BATCH) return;
  const grown = await sql.rows<{ name: string }>(
    `SELECT c.oid::regclass::text AS name FROM pg_class c WHERE c.relkind = 'r' AND c.relnamespace = current_schema()::regnamespace
       AND pg_stat_get_xact_tuples_inserted(c.oid) > greatest(c.reltuples / 4, ${LARGE_BATCH}) ORDER BY 1`,
  );
  if (grown.length > 0)
    await sql.rows(
      `SET LOCAL default_statistics_target = 2; ANALYZE ${grown.map(({ name }) => name).join()}`,
    );
}
