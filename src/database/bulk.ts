// Set-based writes: a few statements, however many rows there are.
import { copyText } from './copy-text';
import type { Sql } from './database';
import { type Entity, type TableColumn, tableOf } from './tables';
import { LARGE_BATCH, type WriteConnection } from './write-connection';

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

/** Inserts the rows of each item. Those of many items are made as they are sent, so they are never all in memory. */
export async function insertRowsOf<Item>(
  sql: WriteConnection,
  entity: Entity,
  items: readonly Item[],
  rowsOf: (item: Item) => object | object[],
): Promise<void> {
  if (items.length < LARGE_BATCH) return insertRows(sql, entity, items.flatMap(rowsOf));
  const { name, columns, discriminator } = tableOf(entity);
  const names = [...columns.map((column) => column.name), ...(discriminator ? [discriminator.column] : [])];
  function* rows(): Iterable<object> {
    for (const item of items) {
      const made = rowsOf(item);
      if (Array.isArray(made)) yield* made as object[];
      else yield made;
    }
  }
  await sql.copy(
    `COPY ${name} (${names.join()}) FROM STDIN`,
    copyText(columns, rows(), discriminator?.value),
  );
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
