// Rows travel as the text that PostgreSQL gives for each type, which it reads back exactly in every version.
import { escapeIdentifier } from 'pg';
import type { Sql } from '../../database/database';
import type { TableContents } from './layout';

const SETTINGS = {
  client_encoding: 'UTF8',
  DateStyle: 'ISO, YMD',
  IntervalStyle: 'iso_8601',
  TimeZone: 'UTC',
  extra_float_digits: '3',
  bytea_output: 'hex',
  // A large catalogue takes hours.
  statement_timeout: '0',
  lock_timeout: '0',
  idle_in_transaction_session_timeout: '0',
  idle_session_timeout: '0',
  transaction_timeout: '0',
};

/** Overrides whatever the server is set to, for a session or only its transaction. Not every version has them all. */
export async function fixSettings(sql: Sql, scope: 'session' | 'transaction'): Promise<void> {
  await sql.rows(
    'SELECT set_config(name, value, $2) FROM json_each_text($1) JOIN pg_settings ON name = key',
    [JSON.stringify(SETTINGS), scope === 'transaction'],
  );
}

export const nameList = (names: string[]): string => names.map(escapeIdentifier).join(', ');

export function copyStatement(
  { name, columns }: TableContents,
  direction: 'TO STDOUT' | 'FROM STDIN',
): string {
  const names = nameList(columns.map((column) => column.name));
  return `COPY ${escapeIdentifier(name)} (${names}) ${direction} (FORMAT csv, HEADER true)`;
}

/** Those of the tables that exist, with the columns that they have. */
export function describeTables(sql: Sql, names: string[]): Promise<TableContents[]> {
  return sql.rows<TableContents>(
    `SELECT relname AS name,
       json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum) AS columns
     FROM pg_class c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     WHERE relnamespace = current_schema()::regnamespace AND relname = ANY ($1) GROUP BY relname ORDER BY relname`,
    [names],
  );
}
