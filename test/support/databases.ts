// A new database, with its connections and their plans, costs more than most tests. So a worker empties one and
// uses it again, unless a test has changed its tables, left it busy or made it large.
import { openDatabase } from '../../src/database/open';
import { Presence } from '../../src/database/presence';
import { copyOfTemplate, dropDatabase } from './server';

const LARGEST_REUSED_BYTES = 2 ** 20;

const DEFINITIONS = ['pg_class', 'pg_attribute', 'pg_constraint', 'pg_trigger']
  .map((table) => `(SELECT count(*) || ' ' || sum(xmin::text::bigint) FROM ${table})`)
  .join(` || ' ' || `);
const CONDITION = `SELECT ${DEFINITIONS} AS definitions, pg_relation_size('record') AS bytes,
  current_setting('is_superuser') = 'on' AS "maySkipTriggers"`;

/** Statements that bring every table back to the rows that it has now. */
async function restoring(database) {
  const tables = await database.rows(
    // `record` alone would name a type of PostgreSQL's own.
    `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname = current_schema()`,
  );
  const [contents] = await database.rows(
    `SELECT ${tables.map(({ name }) => `(SELECT quote_literal(json_agg(t)) FROM ${name} t) AS "${name}"`).join()}`,
  );
  const statements = Object.entries(contents).flatMap(([table, rows]) => [
    `DELETE FROM ${table}`,
    ...(rows ? [`INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, ${rows})`] : []),
  ]);
  return ['SET LOCAL session_replication_role = replica', ...statements].join('; ');
}

const poolOf = (database) => database.dataSource.driver.master;

async function openNew(dataDirectory) {
  const url = await copyOfTemplate();
  const database = await openDatabase({ databaseUrl: url, dataDirectory });
  // A spare database must not keep the worker from ending.
  Object.assign(poolOf(database).options, { allowExitOnIdle: true, idleTimeoutMillis: 0 });
  const [{ definitions }] = await database.rows<{ definitions: string }>(CONDITION);
  return { url, database, definitions, restore: await restoring(database) };
}

type Lent = Awaited<ReturnType<typeof openNew>>;

/** An open database that holds what the migrations left, and nothing else. */
export async function borrowDatabase(dataDirectory): Promise<Lent> {
  const spare = globalThis.spareDatabases.pop();
  if (spare) Object.assign(spare.database, { dataDirectory, presence: new Presence(spare.url) });
  return spare ?? openNew(dataDirectory);
}

async function mayServeAgain({ database, definitions }: Lent) {
  if (!database.dataSource.isInitialized) return false;
  const { idleCount, totalCount } = poolOf(database);
  if (idleCount < totalCount) return false;
  const [now] = await database.dataSource.query({ name: 'condition', text: CONDITION } as never);
  return now.maySkipTriggers && now.definitions === definitions && now.bytes <= LARGEST_REUSED_BYTES;
}

export async function returnDatabase(lent: Lent) {
  if (await mayServeAgain(lent)) {
    await lent.database.presence.close();
    lent.database.dataSource.subscribers.length = 0;
    await lent.database.rows(lent.restore);
    globalThis.spareDatabases.push(lent);
  } else {
    await lent.database.close();
    await dropDatabase(lent.url);
  }
}
