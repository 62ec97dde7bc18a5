// Dumps a database as SQL, since the embedded PostgreSQL has no pg_dump. The dump is made from the system catalogues,
// and does not depend on the migrations.
const { escapeIdentifier } = require('pg');

const TABLES = `(SELECT oid FROM pg_class WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace)`;

const DEFINITIONS = `
  SELECT attrelid::regclass::text AS name, array_agg(attname::text ORDER BY attnum) AS columns,
    string_agg(concat_ws(' ', quote_ident(attname), format_type(atttypid, atttypmod),
      CASE WHEN attcollation <> typcollation THEN 'COLLATE ' || attcollation::regcollation END,
      CASE WHEN attidentity <> '' THEN 'GENERATED ALWAYS AS IDENTITY' END,
      'DEFAULT ' || pg_get_expr(adbin, adrelid), CASE WHEN attnotnull THEN 'NOT NULL' END), E',\\n  ' ORDER BY attnum) AS definition
  FROM pg_attribute JOIN pg_type t ON t.oid = atttypid LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
  WHERE attrelid IN ${TABLES} AND attnum > 0 AND NOT attisdropped GROUP BY attrelid ORDER BY 1`;

const BEFORE_TABLES = `
  SELECT format('CREATE SEQUENCE %I AS %s', sequencename, data_type) AS text FROM pg_sequences
  WHERE schemaname = current_schema() AND quote_ident(sequencename)::regclass NOT IN (SELECT objid FROM pg_depend WHERE deptype = 'i')
  UNION ALL SELECT format('CREATE AGGREGATE %s (sfunc = %s, stype = %s%s)', p.oid::regprocedure, aggtransfn, aggtranstype::regtype,
      CASE proparallel WHEN 's' THEN ', parallel = safe' END)
    FROM pg_aggregate JOIN pg_proc p ON p.oid = aggfnoid WHERE pronamespace = current_schema()::regnamespace
  UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc WHERE prokind = 'f' AND pronamespace = current_schema()::regnamespace`;

const AFTER_TABLES = `
  SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS text, oid
  FROM pg_constraint WHERE conrelid IN ${TABLES} AND contype <> 'n'
  UNION ALL SELECT pg_get_indexdef(indexrelid), indexrelid FROM pg_index WHERE indrelid IN ${TABLES}
    AND indexrelid NOT IN (SELECT conindid FROM pg_constraint WHERE contype <> 'f')
  UNION ALL SELECT pg_get_triggerdef(oid), oid FROM pg_trigger WHERE tgrelid IN ${TABLES} AND NOT tgisinternal
  UNION ALL SELECT format('SELECT setval(%L, %s)', sequencename, last_value), 0 FROM pg_sequences
    WHERE schemaname = current_schema() AND last_value IS NOT NULL
  UNION ALL SELECT format('ALTER SEQUENCE %s OWNED BY %s.%I', objid::regclass, attrelid::regclass, attname), 0
    FROM pg_depend JOIN pg_attribute ON (attrelid, attnum) = (refobjid, refobjsubid) JOIN pg_sequence ON seqrelid = objid
    WHERE deptype = 'a' AND attrelid IN ${TABLES}
  ORDER BY oid`;

/** Resolves to the database as plain SQL, and the number of rows in each table. */
async function dump(database) {
  const texts = async (query) => (await database.rows(query)).map(({ text }) => text);
  const statements = await texts(BEFORE_TABLES);
  const rows = {};
  for (const { name, columns, definition } of await database.rows(DEFINITIONS)) {
    const values = columns.map((column) => `quote_nullable(${escapeIdentifier(column)}::text)`);
    const lines = await texts(`SELECT '(' || concat_ws(', ', ${values.join()}) || ')' AS text FROM ${name}`);
    if (lines.length === 0) throw new Error(`The table ${name} is empty. Give it a row in fill.js.`);
    rows[name.replaceAll('"', '')] = lines.length;
    statements.push(
      `CREATE TABLE ${name} (\n  ${definition}\n)`,
      `INSERT INTO ${name} OVERRIDING SYSTEM VALUE VALUES\n${lines.join(',\n')}`,
    );
  }
  statements.push(...(await texts(AFTER_TABLES)));
  return { sql: `${statements.join(';\n\n')};\n`, rows };
}

module.exports = { dump };
