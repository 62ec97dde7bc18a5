import { isRecord } from '../../src/catalogue/relations/edges';
import { links } from '../../src/catalogue/relations/links';
import { tableOf } from '../../src/database/tables';
import { snakeCase } from '../../src/values/text';
import { sharedCatalogue } from '../support/catalogue';

const catalogue = sharedCatalogue(() => undefined);

test('the migrations give exactly the tables that the entities declare', async () => {
  const { upQueries } = await catalogue.database.dataSource.driver.createSchemaBuilder().log();
  expect(upQueries.map(({ query }) => query)).toEqual([]);
});

test('every foreign key to a record is declared as a link, but for rows that go with their record', async () => {
  // The tables of records are `record` itself, and each table whose own id is a foreign key to it.
  const keys = await catalogue.database.rows<{ name: string }>(
    `WITH record_table AS (
       SELECT 'record'::regclass::oid UNION
       SELECT conrelid FROM pg_constraint JOIN pg_attribute ON (attrelid, attnum) = (conrelid, conkey[1])
       WHERE contype = 'f' AND confrelid = 'record'::regclass AND attname = 'id')
     SELECT conname AS name FROM pg_constraint
     WHERE contype = 'f' AND confdeltype <> 'c' AND confrelid IN (TABLE record_table)`,
  );
  const declared = links
    .filter(({ target }) => isRecord(target))
    .map(({ holder, property }) => `${tableOf(holder).name}_${snakeCase(property)}_fkey`);
  expect(keys.map(({ name }) => name).sort()).toEqual(declared.sort());
});

test('an index leads back along every foreign key, but those to users, who are never deleted', async () => {
  const unindexed = await catalogue.database.rows(
    `SELECT conname FROM pg_constraint JOIN pg_attribute ON (attrelid, attnum) = (conrelid, conkey[1])
     WHERE contype = 'f' AND confrelid <> 'user_account'::regclass AND NOT EXISTS (
       SELECT FROM pg_index WHERE indrelid = conrelid AND indkey[0] = attnum
         AND (indpred IS NULL OR pg_get_expr(indpred, indrelid) = format('(%I IS NOT NULL)', attname)))`,
  );
  expect(unindexed).toEqual([]);
});

test('a write to any table gives new ETags, unless no answer to the public depends on it', async () => {
  const unmarked = await catalogue.database.rows<{ name: string }>(
    `SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()
       AND NOT EXISTS (SELECT FROM pg_trigger WHERE tgname = 'mark_write' AND tgrelid = quote_ident(tablename)::regclass)`,
  );
  const accounts = 'user_account credential sign_in_attempt';
  const jobs =
    'job temporary_file review_entry resumable_upload upload_part last_backup loose_bytes file_check lookup_source';
  const duplicates = 'duplicate_progress blocking_key pending_comparison duplicate_pair lost_expression';
  expect(unmarked.map(({ name }) => name).sort()).toEqual(
    `write_mark migration change_horizon ${accounts} ${jobs} ${duplicates}`.split(' ').sort(),
  );
});
