import { OPERATOR } from '../../src/catalogue/access/viewer';
import { DuplicateCandidates } from '../../src/catalogue/duplicates/candidates';
import { refreshDuplicateCandidates } from '../../src/catalogue/duplicates/refresh';

/** The pairs that are stored and listed, without any catching up. */
export const listedPairs = (database) =>
  new DuplicateCandidates(database, OPERATOR, {}).page({ size: 100_000, backwards: false }, false);

/** Every row that a refresh stores. */
export async function storedRows(database) {
  const tables = ['blocking_key', 'duplicate_pair', 'pending_comparison', 'lost_expression'];
  const rows = await database.rows(
    `${tables.map((table) => `SELECT '${table} ' || t::text AS line FROM ${table} t`).join(' UNION ALL ')} ORDER BY 1`,
  );
  return rows.map(({ line }) => line);
}

/** Empties the tables, fills them again, and resolves to their rows. */
export async function rowsFromScratch(database) {
  await database.rows(`UPDATE duplicate_progress SET version = 0;
    DELETE FROM blocking_key; DELETE FROM duplicate_pair; DELETE FROM pending_comparison`);
  await refreshDuplicateCandidates(database);
  return storedRows(database);
}
