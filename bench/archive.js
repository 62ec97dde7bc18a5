// npm run bench:archive. Measures a large upload and download, and the recoding of a large fonds. Linux only.
const { spawn, execFileSync } = require('node:child_process');
const { createHash, randomBytes } = require('node:crypto');
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const os = require('node:os');
const path = require('node:path');
const { pipeline } = require('node:stream/promises');
const { OPERATOR } = require('../dist/src/catalogue/access/viewer');
const { write } = require('../dist/src/catalogue/write');
const { addressOf } = require('./server-address');
const { withThrowawayDatabase } = require('./throwaway');

const MB = 2 ** 20;
const FILE_MB = 2048;
const MEMORY_TARGET_MB = 100;
const FONDS_SIZES = [50, 50_000];
const COMMAND = path.join(__dirname, '..', 'dist', 'src', 'cli', 'main.js');

async function timed(work) {
  const start = performance.now();
  return [await work(), (performance.now() - start) / 1000];
}

/** Noise as a WAV of 96 kHz, 32 bits and two channels, so that the server reads its duration too. */
function* longRecording(hash) {
  const header = Buffer.from('RIFF....WAVEfmt ....................data....', 'latin1');
  const fields = {
    4: 36 + FILE_MB * MB,
    16: 16,
    20: 0x20001,
    24: 96_000,
    28: 768_000,
    32: 0x200008,
    40: FILE_MB * MB,
  };
  for (const [offset, value] of Object.entries(fields)) header.writeUInt32LE(value, Number(offset));
  const noise = randomBytes(MB);
  for (const chunk of [header, ...Array(FILE_MB).fill(noise)]) {
    hash.update(chunk);
    yield chunk;
  }
}

async function transfer(url, options, body = []) {
  const request = http.request(url, options);
  const [[response]] = await Promise.all([once(request, 'response'), pipeline(body, request)]);
  if (response.statusCode >= 300) throw new Error(`${url} answered ${response.statusCode}`);
  return response;
}

async function measureTransfer(database) {
  const env = {
    ...process.env,
    DATABASE_URL: '',
    PRESSMARK_BASE_URL: '',
    HOST: '',
    PRESSMARK_DATA_DIR: database.dataDirectory,
  };
  const run = (...args) =>
    execFileSync(process.execPath, [COMMAND, ...args], { env, encoding: 'utf8', stdio: 'pipe' }).trim();
  run('user', 'add', 'bench@bench.example', '--role', 'editor');
  const headers = { authorization: `Bearer ${run('token', 'create', 'bench@bench.example')}` };
  const item = await write(
    database,
    { viewer: OPERATOR },
    (unitOfWork) =>
      unitOfWork.create('Item', { parentId: unitOfWork.create('Fonds', { code: 'LONG' }).id }).id,
  );

  const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0', '--no-worker'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const address = await addressOf(server);
    const memory = (name) =>
      Number(
        new RegExp(`${name}:\\s+(\\d+)`).exec(fs.readFileSync(`/proc/${server.pid}/status`, 'utf8'))[1],
      ) / 1024;
    // Resets the peak, so that starting up does not count.
    fs.writeFileSync(`/proc/${server.pid}/clear_refs`, '5');
    const before = memory('VmRSS');

    const [sent, received] = [createHash('sha256'), createHash('sha256')];
    const [file, uploadSeconds] = await timed(async () => {
      const response = await transfer(
        `${address}/items/${item}/file?name=long.wav`,
        { method: 'PUT', headers },
        longRecording(sent),
      );
      return JSON.parse(Buffer.concat(await response.toArray()));
    });
    const [, downloadSeconds] = await timed(async () => {
      for await (const chunk of await transfer(file.url, { headers })) received.update(chunk);
    });
    if (new Set([sent.digest('hex'), received.digest('hex'), file.sha256]).size > 1)
      throw new Error('The bytes changed on the way');
    const added = memory('VmHWM') - before;
    console.log(
      `${FILE_MB} MB (${file.durationSeconds} s of sound): up in ${uploadSeconds.toFixed(1)} s, down in ${downloadSeconds.toFixed(1)} s`,
    );
    console.log(`server memory: ${before.toFixed(0)} MB before, at most ${added.toFixed(0)} MB more`);
    return added < MEMORY_TARGET_MB;
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

/** Creates a fonds of five corpora with two collections each, and divides `size` items among the collections. */
function createFonds(unitOfWork, size) {
  const under = (parents, kind, each) =>
    parents.flatMap(({ id }) =>
      Array.from({ length: each }, () => unitOfWork.create(kind, { parentId: id })),
    );
  const fonds = unitOfWork.create('Fonds', { code: `F${size}` });
  under(under(under([fonds], 'Corpus', 5), 'Collection', 2), 'Item', size / 10);
  return fonds.id;
}

async function measureRecoding(database) {
  const counts = [];
  for (const size of FONDS_SIZES) {
    const id = await write(database, { viewer: OPERATOR }, (unitOfWork) => createFonds(unitOfWork, size));
    await database.analyse();
    let statements = 0;
    database.dataSource.subscribers.push({ beforeQuery: () => void statements++ });
    const [, seconds] = await timed(() =>
      write(database, { viewer: OPERATOR }, async (unitOfWork) =>
        (await unitOfWork.edit({ id }, ['Fonds'])).set({ code: `NEW${size}` }),
      ),
    );
    database.dataSource.subscribers.pop();
    const [{ count }] = await database.rows(
      `SELECT count(*) FROM archival_unit WHERE level = 'Item' AND starts_with(code, $1)`,
      [`NEW${size}_`],
    );
    if (count !== size) throw new Error(`Only ${count} of ${size} items were recoded`);
    console.log(`recoding a fonds of ${size} items: ${statements} statements, ${seconds.toFixed(2)} s`);
    counts.push(statements);
  }
  return new Set(counts).size === 1;
}

withThrowawayDatabase(async (database) => {
  console.log(`${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}`);
  const met = [await measureTransfer(database), await measureRecoding(database)];
  if (met.includes(false)) {
    console.log('A target was missed.');
    process.exitCode = 1;
  }
});
