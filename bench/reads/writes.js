// Compares how many books a second `bookCreate` stores with how many it did in the first release.
const assert = require('node:assert');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { buildCommit } = require('../../scripts/build-commit');
const { ask, median, rate } = require('./load');
const { seeded } = require('./random');
const { COMMANDS, startServer } = require('./servers');

const FIRST_RELEASE = '90a433d568ebf9f029dd75ef622f568e1d0fc335';
const CLIENT_COUNTS = [1, 8];

const CREATE = `mutation ($input: BookCreateInput!) { found: bookCreate(input: $input) {
  manifestation { title date { edtf } credits { agent { label } } publishers { agent { label } } } userErrors { message } } }`;

/** Each book is a new work. Its author and its publisher are often in the catalogue already. */
function bookRequests() {
  const random = seeded('books');
  const word = (number) =>
    [...String(number)].map((digit) => 'bdfgklmnps'[digit] + 'aeiou'[digit % 5]).join('');
  let count = 1000;
  return () => ({
    query: CREATE,
    variables: {
      input: {
        title: `The ${word(count++)} of ${word(random.below(5000))}`,
        date: String(1800 + random.below(200)),
        language: 'en',
        authors: [{ name: `Ann M${word(random.below(2000))}` }],
        publishers: [{ name: `P${word(random.below(200))} Press` }],
        tags: [word(random.below(100))],
      },
    },
  });
}

/** Each release has an empty database of its own, since their tables differ. */
async function startRelease(host, name, [program, main], flags) {
  await host.rows(`DROP DATABASE IF EXISTS ${name}`);
  await host.rows(`CREATE DATABASE ${name}`);
  const url = Object.assign(new URL(host.dataSource.options.url), { pathname: name }).href;
  const env = { PATH: process.env.PATH, DATABASE_URL: url, PRESSMARK_DATA_DIR: host.dataDirectory };
  const run = (...args) =>
    execFileSync(program, [main, ...args], { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
  run('user', 'add', 'editor@bench.example', '--role', 'editor');
  const token = run('token', 'create', 'editor@bench.example').trim();
  const server = await startServer('pressmark', url, host.dataDirectory, {
    command: [program, main, 'serve', '--port', '0', ...flags],
    runsJobs: true,
  });
  return { ...server, token, nextBook: bookRequests() };
}

async function compareWrites(host, { rounds, seconds }) {
  const folder = path.join(__dirname, '..', 'node_modules', '.first-release');
  const oldCommand = [process.execPath, path.join(folder, 'dist/src/cli/main.js')];
  if (!fs.existsSync(oldCommand[1])) {
    fs.rmSync(folder, { recursive: true, force: true });
    await buildCommit(FIRST_RELEASE, fs.mkdirSync(folder, { recursive: true }) && folder);
  }
  const servers = [];
  try {
    servers.push(await startRelease(host, 'writes_now', COMMANDS.pressmark, ['--no-worker']));
    servers.push(await startRelease(host, 'writes_then', oldCommand, []));
    const [now, then] = await Promise.all(servers.map((server) => ask(server, server.nextBook())));
    assert.deepStrictEqual(now, { ...then, userErrors: [] });

    const figures = [];
    for (const clients of CLIENT_COUNTS) {
      const turns = [];
      for (let round = -1; round < rounds; round++) {
        const rates = [];
        for (const side of round % 2 ? [0, 1] : [1, 0])
          rates[side] = await rate(servers[side], servers[side].nextBook, seconds, clients);
        if (round >= 0) turns.push(rates);
      }
      const rates = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
      figures.push({ clients, rates, ratio: median(turns.map(([ours, old]) => ours / old)) });
    }
    return figures;
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}

module.exports = { compareWrites };
