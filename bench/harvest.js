// npm run bench:harvest [-- BOOKS]. Harvests a large catalogue through both feeds, streams a finding aid, and times
// conditional requests. Linux only.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { OPERATOR } = require('../dist/src/catalogue/access/viewer');
const { write } = require('../dist/src/catalogue/write');
const { addressOf } = require('./server-address');
const { withThrowawayDatabase } = require('./throwaway');

const BOOKS = Number(process.argv[2] ?? 50_000);
const UNITS = 30_000;
const BATCH = 5000;
const PAGE = 200;
const REPEATS = 21;
const COST_TARGET = 1.5;
const GROWTH_TARGET_MB = 25;
// The heap is capped because, with room to spare, V8 delays garbage collection, and that would look like growth.
const HEAP_MB = 128;
const COMMAND = path.join(__dirname, '..', 'dist', 'src', 'cli', 'main.js');

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

function createBooks(unitOfWork, start, count) {
  const credit = (name, relatorCode) => ({
    agentId: unitOfWork.create('Agent', {
      names: [{ name, familyName: name, givenName: null, nameKind: 'PREFERRED', identifies: true }],
    }).id,
    relatorCode,
    creditedAs: null,
  });
  const publisher = credit(`Press ${start}`, 'pbl');
  for (let n = start, author; n < start + count; n++) {
    if (n % 10 === 0) author = credit(`Author ${n}`, 'aut');
    const title = `A treatise on dancing, number ${n}`;
    const workId = unitOfWork.create('Work', { title, contributions: [author] }).id;
    unitOfWork.create('Manifestation', {
      title,
      expressionId: unitOfWork.create('Expression', { workId, title, language: 'en' }).id,
      contributions: [publisher],
      places: ['London'],
      identifiers: [{ scheme: 'doi', value: `10.1000/${n}`, misprinted: false }],
    });
  }
}

/** Each function reads the page after a token, and returns its number of entries and the next token. */
const FEEDS = {
  async ListRecords(address, token) {
    const query = token ? `resumptionToken=${token}` : 'metadataPrefix=oai_dc';
    const xml = await (await fetch(`${address}/oai?verb=ListRecords&${query}`)).text();
    return { count: xml.split('<metadata>').length - 1, next: />([\w-]+)<\/resumptionToken>/.exec(xml)?.[1] };
  },
  async changes(address, after) {
    const query = `query ($after: String) { changes(first: ${PAGE}, after: $after) {
      nodes { action record { id label } } pageInfo { hasNextPage endCursor } } }`;
    const response = await fetch(`${address}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables: { after } }),
    });
    const { nodes, pageInfo } = (await response.json()).data.changes;
    return { count: nodes.length, next: pageInfo.hasNextPage && pageInfo.endCursor };
  },
};

async function measure(name, read, expected, memory) {
  const [fullPages, resident] = [[], []];
  const start = performance.now();
  let [total, token] = [0, undefined];
  do {
    const { count, next } = await read(token);
    if (count === PAGE) fullPages.push(token);
    resident.push(memory());
    [total, token] = [total + count, next];
  } while (token);
  const seconds = (performance.now() - start) / 1000;
  if (total !== expected) throw new Error(`${name} gave ${total} of ${expected} records`);

  // Requests are interleaved, so that other load on the machine affects all three pages alike. The second page is
  // measured too, because the first page of an OAI-PMH list also counts the whole list.
  const pages = [fullPages[0], fullPages[1], fullPages.at(-1)].map((at) => ({ at, times: [] }));
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    for (const { at, times } of pages) {
      const asked = performance.now();
      await read(at);
      times.push(performance.now() - asked);
    }
  }
  const [first, second, last] = pages.map(({ times }) => median(times));
  const quarter = Math.ceil(resident.length / 4);
  const peaks = [0, 1, 2, 3].map((n) => Math.max(...resident.slice(n * quarter, (n + 1) * quarter)));
  console.log(`${name}: ${total} records in ${seconds.toFixed(1)} s`);
  console.log(
    `  first, second and last page: ${[first, second, last].map((ms) => ms.toFixed(1)).join(', ')} ms`,
  );
  console.log(`  server memory at most, by quarter: ${peaks.map((mb) => mb.toFixed(0)).join(', ')} MB`);
  // Memory is compared with the second quarter, because the heap is still growing to its working size in the first.
  return last <= COST_TARGET * Math.min(first, second) && peaks[3] - peaks[1] < GROWTH_TARGET_MB;
}

async function streamFindingAid(database, address, memory) {
  await write(database, { viewer: OPERATOR }, (unitOfWork) => {
    const fondsId = unitOfWork.create('Fonds', { code: 'BIG' }).id;
    for (let n = 0, parentId; n < UNITS; n++) {
      if (n % 100 === 0)
        parentId = unitOfWork.create('Corpus', { parentId: fondsId, extension: String(n) }).id;
      else unitOfWork.create('Item', { parentId, extension: String(n), title: `Letter ${n}` });
    }
  });
  await database.analyse();
  const [start, before, chunks] = [performance.now(), memory(), []];
  const response = await fetch(`${address}/oai?verb=ListRecords&metadataPrefix=ead`);
  let [firstMs, peak] = [undefined, before];
  for await (const chunk of response.body) {
    firstMs ??= performance.now() - start;
    peak = Math.max(peak, memory());
    chunks.push(chunk);
  }
  const units = Buffer.concat(chunks).toString().split('<c ').length - 1;
  if (units !== UNITS) throw new Error(`The finding aid has ${units} of ${UNITS} units`);
  console.log(
    `EAD of ${UNITS} units: first byte in ${firstMs.toFixed(0)} ms, all in ${(performance.now() - start).toFixed(0)} ms`,
  );
  console.log(`  server memory before, and at most: ${before.toFixed(0)}, ${peak.toFixed(0)} MB`);
}

async function timeConditionalRequests(address) {
  const query = encodeURIComponent(
    '{ works(first: 50) { nodes { label contributions { agent { label } } } } }',
  );
  for (const path of [
    '/',
    '/search?q=number+77',
    '/oai?verb=ListRecords&metadataPrefix=oai_dc',
    '/sru?query=bath.name%3D77',
    '/sitemap.xml',
    `/graphql?query=${query}`,
  ]) {
    const times = { 200: [], 304: [] };
    for (let repeat = 0, etag; repeat < 2 * REPEATS; repeat++) {
      const asked = performance.now();
      const headers = {
        'apollo-require-preflight': 'yes',
        ...(repeat % 2 === 1 && { 'if-none-match': etag }),
      };
      const response = await fetch(address + path, { headers });
      await response.text();
      times[response.status].push(performance.now() - asked);
      etag = response.headers.get('etag');
    }
    console.log(
      `${path.slice(0, 30)}: 200 in ${median(times[200]).toFixed(1)} ms, 304 in ${median(times[304]).toFixed(1)} ms`,
    );
  }
}

async function harvest(database) {
  const env = { ...process.env, DATABASE_URL: '', PRESSMARK_BASE_URL: '', HOST: '' };
  const server = spawn(
    process.execPath,
    [`--max-old-space-size=${HEAP_MB}`, COMMAND, 'serve', '--port', '0', '--no-worker'],
    {
      env: { ...env, PRESSMARK_DATA_DIR: database.dataDirectory, PRESSMARK_OAI_PAGE_SIZE: String(PAGE) },
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  try {
    const address = await addressOf(server);
    const memory = () =>
      Number(/VmRSS:\s+(\d+)/.exec(fs.readFileSync(`/proc/${server.pid}/status`, 'utf8'))[1]) / 1024;
    const [{ count }] = await database.rows('SELECT count(*) FROM record WHERE is_public');
    const met = [];
    for (const [name, expected] of Object.entries({ ListRecords: BOOKS, changes: count }))
      met.push(await measure(name, (token) => FEEDS[name](address, token), expected, memory));
    await streamFindingAid(database, address, memory);
    await timeConditionalRequests(address);
    return !met.includes(false);
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

withThrowawayDatabase(async (database) => {
  console.log(`${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}`);
  for (let start = 0; start < BOOKS; start += BATCH) {
    await write(database, { viewer: OPERATOR }, (unitOfWork) =>
      createBooks(unitOfWork, start, Math.min(BATCH, BOOKS - start)),
    );
    await database.analyse();
  }
  if (!(await harvest(database))) {
    console.log('A target was missed.');
    process.exitCode = 1;
  }
});
