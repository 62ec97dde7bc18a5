const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { openDatabase } = require('../dist/src/database/open');
const { rebuildOutdated } = require('../dist/src/exchange/reindex/rebuild');

/** Brings the derived data up to date too, or a server would rebuild it in the background while it is being timed. */
async function openUpToDate(settings) {
  const database = await openDatabase(settings);
  await rebuildOutdated(database);
  return database;
}

/** Runs `work` on an embedded database that is removed afterwards. */
async function withThrowawayDatabase(work) {
  const dataDirectory = fs.mkdtempSync(path.join(os.tmpdir(), 'pressmark-bench-'));
  const database = await openUpToDate({ dataDirectory, throwaway: true });
  try {
    return await work(database);
  } finally {
    await database.close();
  }
}

/** Runs `work` on an embedded database in a directory that stays. */
async function withKeptDatabase(directory, work) {
  fs.mkdirSync(directory, { recursive: true });
  const database = await openUpToDate({ dataDirectory: path.resolve(directory) });
  return work(database).finally(() => database.close());
}

module.exports = { openUpToDate, withKeptDatabase, withThrowawayDatabase };
