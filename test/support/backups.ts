import { backUp } from '../../src/exchange/backup/back-up';
import { restore } from '../../src/exchange/backup/restore';
import { verifyFiles } from '../../src/catalogue/verifying/files';
import { verifyRules } from '../../src/catalogue/verifying/rules';
import { catalogueOn } from './catalogue';
import { folderWith, newDatabaseUrl } from './scratch';

export const backupOf = async ({ database }, options = {}) =>
  (await backUp(database, folderWith(), options)).file;

/** The settings of a catalogue that nothing has opened yet. */
export const newPlace = async (options = '') => ({
  databaseUrl: await newDatabaseUrl(options),
  dataDirectory: folderWith(),
});

export const servedAt = ({ databaseUrl, dataDirectory }) => catalogueOn(databaseUrl, { dataDirectory });

export async function restored(file, options = {}) {
  const place = await newPlace(`TEMPLATE ${process.env.TEST_TEMPLATE} STRATEGY FILE_COPY`);
  const { warnings } = await restore(place, file, options);
  return { ...(await servedAt(place)), warnings };
}

/** Every row of every table that PostgreSQL knows of, as text. A restore does not take over loose bytes. */
export async function allRows({ database }) {
  const tables = await database.rows(
    `SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema() AND tablename <> 'loose_bytes'`,
  );
  const lists = tables.map(
    ({ name }) => `ARRAY(SELECT t::text COLLATE "C" FROM "${name}" t ORDER BY 1) AS "${name}"`,
  );
  return database.transaction(async (sql) => {
    await sql.rows(
      `SET LOCAL TimeZone = 'UTC'; SET LOCAL DateStyle = 'ISO'; SET LOCAL extra_float_digits = 3`,
    );
    return (await sql.rows(`SELECT ${lists.join()}`))[0];
  });
}

/** Each key, check and index, without brackets, which a dump places otherwise. */
export async function definitions({ database }) {
  const rows = await database.rows(
    `SELECT indexdef AS text FROM pg_indexes WHERE schemaname = current_schema() UNION ALL
     SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = current_schema()::regnamespace AND contype <> 'n'`,
  );
  return rows.map(({ text }) => text.replace(/[()]/g, '')).sort();
}

/** What `verify` would report. */
export const faultsIn = async ({ database }) => [
  ...(await verifyFiles(database, () => undefined)).faults,
  ...(await verifyRules(database)),
];
