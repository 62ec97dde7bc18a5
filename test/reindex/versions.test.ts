// Existing catalogues rebuild their derived data only when its version is raised. So each version has a file in
// `expected/` with what it derives from a fixed sample, and such a file is never edited once it is released.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { DUPLICATE_RULES_VERSION } from '../../src/catalogue/duplicates/comparing';
import { refreshDuplicateCandidates } from '../../src/catalogue/duplicates/refresh';
import { DERIVED_DATA, DERIVED_DATA_NAMES } from '../../src/exchange/reindex/derived-data';
import { sharedCatalogue } from '../support/catalogue';
import { derivedColumns, fillWithSample } from '../support/derived-data';

const catalogue = sharedCatalogue(fillWithSample);

const isSortKey = ({ column }) => /filing|sort|order|slug/.test(column);
const valuesOf = ({ table, column }) => `SELECT '${table}.${column} ' || ${column}::text FROM ${table}`;

/** Statements that each give lines of text. `added_day` is left out, since it is the day on which the test runs. */
const OUTPUT = {
  searchWords: [
    `SELECT concat_ws(' | ', 'text', titles, names, places, codes, details) FROM search_text`,
    `SELECT concat_ws(' | ', 'document', kind, audience, title_length, year, words, facets) FROM search_document`,
    `SELECT DISTINCT 'word ' || word FROM search_word`,
  ],
  sortKeys: derivedColumns.filter(isSortKey).map(valuesOf),
  matchKeys: [
    ...derivedColumns.filter((column) => !isSortKey(column) && column.column !== 'added_day').map(valuesOf),
    `SELECT 'source ' || (fingerprint -> 'evidence')::text FROM source_record`,
  ],
};

async function linesOf(statements) {
  const rows = await catalogue.database.rows<{ line: string }>(
    `SELECT line FROM (${statements.join(' UNION ALL ')}) output (line) WHERE line IS NOT NULL`,
  );
  return rows.map(({ line }) => line.replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, 'ID')).sort();
}

function expectAsBefore(name, version, lines) {
  const file = `${__dirname}/expected/${name}-${version}.txt`;
  const output = `${lines.join('\n')}\n`;
  if (!existsSync(file)) {
    writeFileSync(file, output);
    throw new Error(
      `This version is new, and ${file} has been written for it. Check that file and commit it.`,
    );
  }
  expect(output).toBe(readFileSync(file, 'utf8'));
}

test.each(DERIVED_DATA_NAMES)('%s derives what it did before, unless its version is raised', async (name) => {
  expectAsBefore(name, DERIVED_DATA[name].version, await linesOf(OUTPUT[name]));
});

// This test adds to the sample, so it comes last.
test('the duplicate candidates are what they were before, unless their version is raised', async () => {
  await catalogue.import({
    'twins.bib': `
      @book{a, author={Marsh, Edith}, title={The Salt Road}, year=1901, publisher={Quay Press}, isbn={0-306-40615-2}}
      @book{b, author={Marsh, E.}, title={The Salt Roads}, year=1901, publisher={Quay Press Ltd}, isbn={9780306406157}}
      @book{typo, author={Marsh, Edith}, title={The Salt Roads}, year=1950}
      @book{c, author={Marsch, Edith}, title={Tide Tables}, year=1920}
      @book{d, author={Marsch, Edith}, title={Tide Tables}, year=1920}
      @book{e, author={Marsch, Edith}, title={Tide Tables (north coast)}, year=1921}
      @book{f, title={Tide Tables}, year=1922}`,
  });
  await refreshDuplicateCandidates(catalogue.database);
  const lines = await linesOf([
    `SELECT concat_ws(' | ', 'key', key, sort_key) FROM blocking_key`,
    `SELECT concat_ws(' | ', 'pair', key, reason) FROM duplicate_pair`,
  ]);
  expectAsBefore('duplicateCandidates', DUPLICATE_RULES_VERSION, lines);
});
