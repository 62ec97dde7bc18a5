// npm run bench. Compares Pressmark's reads with PostGraphile's and a hand-written server's, its search with Meilisearch's, and
// its writes with the first release's, and measures how it slows as the catalogue grows. docs/performance.md describes the method.
const { InvalidArgumentError, program } = require('commander');
const { openDatabase } = require('../../dist/src/database/open');
const { newEditorToken } = require('../editors');
const { withKeptDatabase, withThrowawayDatabase } = require('../throwaway');
const { ensureCatalogues } = require('./catalogues');
const { compare } = require('./comparison');
const { measureGrowth } = require('./growth');
const { publish, report } = require('./report');
const { sampleOf } = require('./sample');
const { compareSearches } = require('./searches');
const { compareWrites } = require('./writes');
const { BLOCK } = require('./seed-catalogue');
const { installPeer, peakMemory, startServer } = require('./servers');

const SMALL = 20_000;
const SEARCHED = 100_000;
const FULL = { manifestations: 1_000_000, rounds: 9, seconds: 2 };
const QUICK = { manifestations: SMALL, rounds: 5, seconds: 1.5 };

function size(text) {
  if (Number(text) > 0 && Number(text) % BLOCK.manifestations === 0) return Number(text);
  throw new InvalidArgumentError(`It must be a multiple of ${BLOCK.manifestations}.`);
}

const options = program
  .name('npm run bench --')
  .option('--quick', `only the reads, in fewer and shorter rounds, on ${SMALL} manifestations`)
  .option('--json', 'print the ratios last, as JSON')
  .option('--manifestations <number>', `the size of the catalogue (default: ${FULL.manifestations})`, size)
  .option('--keep <directory>', 'keep the catalogues there, and use those that it has')
  .option('--publish', 'write the figures and the chart into docs/')
  .parse()
  .opts();
const plan = { ...(options.quick ? QUICK : FULL), ...options };

async function tokenFor(databaseUrl, { dataDirectory }) {
  const database = await openDatabase({ databaseUrl, dataDirectory });
  return newEditorToken(database).finally(() => database.close());
}

async function measure(host) {
  const largest = plan.manifestations;
  const [smallest, searched] = [Math.min(SMALL, largest), Math.min(SEARCHED, largest)];
  const allSizes = [...new Set([smallest, searched, largest])];
  const urls = await ensureCatalogues(host, allSizes);
  const urlOf = (size) => urls[allSizes.indexOf(size)];
  const sizes = [...new Set([smallest, largest])];
  const running = [];
  const start = async (name, url) =>
    running[running.push(await startServer(name, url, host.dataDirectory)) - 1];
  try {
    const catalogues = [];
    for (const url of sizes.map(urlOf))
      catalogues.push({
        sample: await sampleOf(url),
        server: await start('pressmark', url),
        token: await tokenFor(url, host),
      });
    // Growth is measured first, while the servers of both catalogues are equally warmed up.
    const growth = sizes.length > 1 ? await measureGrowth(catalogues) : undefined;
    const { server, sample } = catalogues.at(-1);
    const servers = [
      server,
      await start('postgraphile', urlOf(largest)),
      await start('floor', urlOf(largest)),
    ];
    const questions = await compare(servers, sample, plan);
    const searches = plan.quick
      ? undefined
      : await compareSearches(await start('pressmark', urlOf(searched)), urlOf(searched));
    const writes = plan.quick ? undefined : await compareWrites(host, plan);
    const [{ version }] = await host.rows(
      `SELECT split_part(current_setting('server_version'), ' ', 1) AS version`,
    );
    return {
      plan,
      sizes,
      works: sample.works.length,
      postgres: version,
      questions,
      searched,
      searches,
      writes,
      growth,
      memory: peakMemory(server),
    };
  } finally {
    await Promise.all(running.map((server) => server.stop()));
  }
}

async function main() {
  installPeer();
  const figures = await (options.keep
    ? withKeptDatabase(options.keep, measure)
    : withThrowawayDatabase(measure));
  const { text, isMet } = await report(figures);
  console.log(text);
  if (options.publish) publish(text, figures);
  if (!isMet) process.exitCode = 1;
  const ratios = Object.entries(figures.questions).map(([name, { ratio }]) => [
    name,
    Math.floor(ratio * 100) / 100,
  ]);
  if (options.json) console.log(JSON.stringify({ vsPostGraphile: Object.fromEntries(ratios) }));
}

main();
