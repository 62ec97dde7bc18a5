// npm run bench:busy. Measures how the server holds up while people work in it. docs/performance.md describes the method.
// Linux only, since clients use addresses such as 127.0.0.2.
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { promisify } = require('node:util');
const { Argument, program } = require('commander');
const { refreshDuplicateCandidates } = require('../../dist/src/catalogue/duplicates/refresh');
const { verifyRules } = require('../../dist/src/catalogue/verifying/rules');
const { newEditorToken } = require('../editors');
const { startServer } = require('../reads/servers');
const { withKeptDatabase, withThrowawayDatabase } = require('../throwaway');
const { bulkEdits } = require('./bulk-edits');
const { Client, judge } = require('./client');
const { crowds } = require('./crowds');
const { duringImport } = require('./during-import');
const { ensureRecords, largeRecords } = require('./large-records');
const { relatedEdits } = require('./related-edits');

const COMMAND = path.join(__dirname, '..', '..', 'dist', 'src', 'cli', 'main.js');

/** In the order in which they run. The first fills the catalogue for the others. */
const MEASURES = {
  import: duringImport,
  edits: relatedEdits,
  records: largeRecords,
  crowds,
  bulk: bulkEdits,
};

program
  .name('npm run bench:busy --')
  .addArgument(new Argument('[measures...]').choices(Object.keys(MEASURES)))
  .option('--keep <directory>', 'keep the catalogue there, and use the one that it has')
  .parse();

/** A served catalogue, and what the measures do with it. */
class Site {
  constructor(database, server) {
    Object.assign(this, { database, server });
  }

  client(address, token) {
    return new Client(this.server, address, token);
  }

  editors(count) {
    const add = async () => this.client('127.0.0.1', await newEditorToken(this.database));
    return Promise.all(Array.from({ length: count }, add));
  }

  /** Runs `pressmark import` on files given as `{ name: content }`. */
  async import(files) {
    const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'pressmark-bench-'));
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(cwd, name), content);
    const env = {
      ...process.env,
      DATABASE_URL: this.database.url,
      PRESSMARK_DATA_DIR: this.database.dataDirectory,
    };
    const args = [COMMAND, 'import', ...Object.keys(files)];
    await promisify(execFile)(process.execPath, args, { cwd, env, maxBuffer: 2 ** 28 }).finally(() =>
      fs.rmSync(cwd, { recursive: true }),
    );
  }

  /** Finds the duplicate candidates now, which the server's worker would otherwise do in the middle of a measure. */
  settle() {
    return refreshDuplicateCandidates(this.database);
  }

  async records() {
    const records = await ensureRecords(this);
    await this.settle();
    return records;
  }
}

async function measure(database) {
  console.log(`${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}`);
  const server = await startServer('pressmark', database.url, database.dataDirectory, { runsJobs: true });
  try {
    const site = new Site(database, server);
    for (const [name, run] of Object.entries(MEASURES))
      if (program.args.length === 0 || program.args.includes(name)) await site.settle().then(() => run(site));
  } finally {
    await server.stop();
  }
  const faults = await verifyRules(database);
  console.log('Afterwards:');
  judge(
    faults.length === 0,
    `pressmark verify finds ${faults.length} faults ${JSON.stringify(faults[0]) ?? ''}`,
    0,
  );
}

const { keep } = program.opts();
void (keep ? withKeptDatabase(keep, measure) : withThrowawayDatabase(measure));
