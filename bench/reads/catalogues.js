const { verifyRules } = require('../../dist/src/catalogue/verifying/rules');
const { openUpToDate } = require('../throwaway');
const { copyBlocks } = require('./copies');
const { BLOCK, seedCatalogue } = require('./seed-catalogue');

const PEER_INDEXES =
  'CREATE INDEX IF NOT EXISTS for_the_peer ON manifestation (expression_id, order_key, id)';

async function fill(database, blocksBefore, blocks) {
  if (blocksBefore === 0) await seedCatalogue(database);
  await copyBlocks(database, Math.max(blocksBefore, 1), blocks);
  await database.rows(PEER_INDEXES);
  await database.rows('VACUUM ANALYZE');
  const [fault] = await verifyRules(database);
  if (fault) throw new Error(`The catalogue breaks a rule: ${JSON.stringify(fault)}`);
}

/**
 * Creates one database for each number of manifestations in `sizes`, on the server of `host`. The sizes must be
 * ascending, because each database is grown from a copy of the previous one. A database left by an earlier run is
 * reused. Resolves to their URLs.
 */
async function ensureCatalogues(host, sizes) {
  const urlOf = (name) => Object.assign(new URL(host.dataSource.options.url), { pathname: name }).href;
  let before = { name: 'template1', blocks: 0 };
  for (const size of sizes) {
    const made = { name: `books_${size}`, blocks: Math.ceil(size / BLOCK.manifestations) };
    if ((await host.rows('SELECT FROM pg_database WHERE datname = $1', [made.name])).length === 0) {
      console.error(`Generating ${size} manifestations.`);
      await host.rows('DROP DATABASE IF EXISTS unfinished');
      await host.rows(`CREATE DATABASE unfinished TEMPLATE ${before.name}`);
      const settings = { databaseUrl: urlOf('unfinished'), dataDirectory: host.dataDirectory };
      const database = await openUpToDate(settings);
      await fill(database, before.blocks, made.blocks).finally(() => database.close());
      await host.rows(`ALTER DATABASE unfinished RENAME TO ${made.name}`);
      // Otherwise PostgreSQL would start a checkpoint in the middle of a timed round.
      await host.rows('CHECKPOINT');
    }
    before = made;
  }
  return sizes.map((size) => urlOf(`books_${size}`));
}

module.exports = { ensureCatalogues };
