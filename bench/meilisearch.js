// Meilisearch as a peer for the benchmarks of search. It runs on loopback, with its data in a temporary directory.
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const { existsSync, mkdtempSync, rmSync } = require('node:fs');
const { createServer } = require('node:net');
const { tmpdir } = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');

const PACKAGE = 'meilisearch=1.5.1';

/** The program that MEILISEARCH names, or else conda-forge's build, which micromamba installs on first use. */
function program() {
  if (process.env.MEILISEARCH) return process.env.MEILISEARCH;
  const prefix = path.join(__dirname, 'node_modules', '.meilisearch');
  const installed = path.join(prefix, 'bin', 'meilisearch');
  try {
    if (!existsSync(installed))
      execFileSync('micromamba', ['create', '-y', '-q', '-p', prefix, '-c', 'conda-forge', PACKAGE]);
  } catch (cause) {
    throw new Error(
      'Meilisearch could not be installed. Install micromamba, or set MEILISEARCH to the program.',
      { cause },
    );
  }
  return installed;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Indexes the documents, and calls `use` with a function that sends a search request and resolves to the answer. */
async function withMeilisearch(documents, settings, use) {
  const address = `127.0.0.1:${await freePort()}`;
  const directory = mkdtempSync(path.join(tmpdir(), 'pressmark-meilisearch-'));
  const child = spawn(
    program(),
    ['--no-analytics', '--http-addr', address, '--http-payload-size-limit', '1Gb'],
    { cwd: directory, stdio: 'ignore' },
  );
  const exited = once(child, 'exit');
  const call = async (method, route, body) => {
    const response = await fetch(`http://${address}${route}`, {
      method,
      // On a connection that stays open, answers of some sizes wait 40 ms for an acknowledgement.
      headers: { 'content-type': 'application/json', connection: 'close' },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`Meilisearch answered ${route} with: ${await response.text()}`);
    return response.json();
  };
  const finish = async ({ taskUid }) => {
    for (;;) {
      const { status, error } = await call('GET', `/tasks/${taskUid}`);
      if (error) throw new Error(error.message);
      if (status === 'succeeded') return;
      await sleep(200);
    }
  };
  try {
    while (!(await call('GET', '/health').catch(() => false))) {
      if (child.exitCode !== null) throw new Error('Meilisearch did not start.');
      await sleep(100);
    }
    await finish(await call('PATCH', '/indexes/books/settings', settings));
    await finish(await call('POST', '/indexes/books/documents?primaryKey=id', documents));
    return await use((request) => call('POST', '/indexes/books/search', request));
  } finally {
    child.kill();
    await exited;
    rmSync(directory, { recursive: true });
  }
}

module.exports = { withMeilisearch };
