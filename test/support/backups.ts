import { backUp } from '../../src/exchange/backup/back-up';
import { tableOf } from '../../src/database/tables';
import { entitiesOutsideBackups } from '../../src/entities';
import { restore } from '../../src/exchange/backup/restore';
import { verifyFiles } from '../../src/catalogue/verifying/files';
import { verifyRules } from '../../src/catalogue/verifying/rules';
import { catalogueOn } from './catalogue';
import { folderWith, newDatabaseUrl } from './scratch';

export const backupOf = async ({ database }, options = {}) =>
  (await backUp(database, folderWith(), options)).file;

/** Settings for a new catalogue: a database and a data directory that have not been opened yet. */
export const newPlace = async (options = '') => ({
  databaseUrl: await newDatabaseUrl(options),
  dataDirectory: folderWith(),
});

export const servedAt = ({ databaseUrl, dataDirectory }) => catalogueOn(databaseUrl, { dataDirectory });

/** Restores a backup file into a new catalogue, and serves that catalogue. */
export async function restored(file, options = {}) {
  const place = await newPlace(`TEMPLATE ${process.env.TEST_TEMPLATE} STRATEGY FILE_COPY`);
  const { warnings } = await restore(place, file, options);
  return { ...(await servedAt(place)), warnings };
}

/**
 * Every row of every table, as text. Pending blobs (`loose_bytes`) and the tables of jobs are left out, because a restore
 * does not copy them.
 */
export async function allRows({ database }) {
  const tables = await database.rows(
    `SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema() AND tablename <> 'loose_bytes' AND tablename <> ALL ($1)`,
    [entitiesOutsideBackups.map((entity) => tableOf(entity).name)],
  );
  const lists = tables.map(
    ({ name }) => `ARRAY(SELECT t::text COLLATE "C" FROM "${name}" t ORDER BY 1) AS "${name}"`,
  );
  return database.transaction(async (db) => {
    await db.rows(
      `SET LOCAL TimeZone = 'UTC'; SET LOCAL DateStyle = 'ISO'; SET LOCAL extra_float_digits = 3`,
    );
    return (await db.rows(`SELECT ${lists.join()}`))[0];
  });
}

/** The SQL of every constraint, index and trigger. Parentheses are removed, because a dump places them differently. */
export async function definitions({ database }) {
  const rows = await database.rows(
    `SELECT indexdef AS text FROM pg_indexes WHERE schemaname = current_schema() UNION ALL
     SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = current_schema()::regnamespace AND contype <> 'n'
     UNION ALL SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE NOT tgisinternal`,
  );
  return rows.map(({ text }) => text.replace(/[()]/g, '')).sort();
}

/** What `verify` would report. */
export const faultsIn = async ({ database }) => [
  ...(await verifyFiles(database, () => undefined)).faults,
  ...(await verifyRules(database)),
];
