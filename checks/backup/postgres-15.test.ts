import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chownSync } from 'node:fs';
import { Client } from 'pg';
import { randomPort } from '../../src/database/embedded/cluster';
import { changesAfter, nextSecond, serveAgain } from '../../test/harvesting/harvester';
import { allRows, backupOf, faultsIn, restored, servedAt } from '../../test/support/backups';
import { newCatalogue } from '../../test/support/catalogue';
import { client } from '../../test/support/client';
import { eventually, pressmark, ROOT } from '../../test/support/command';
import { exported } from '../../test/support/exports';
import { atEnd, folderWith } from '../../test/support/scratch';
import { anotherServer } from '../../test/support/sessions';
import { hasCorpus, inCorpus } from '../corpus/corpus';

const PROGRAMS = process.env.POSTGRES_15 ?? '/usr/lib/postgresql/15/bin';

/** Unlike the embedded server, this one has an English collation, and Pressmark's user is not a superuser. */
async function startPostgres15() {
  const cwd = folderWith();
  const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const account = process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (account) chownSync(cwd, account.uid, account.gid);
  const run = (program, ...args) =>
    execFileSync(`${PROGRAMS}/${program}`, ['-D', 'cluster', ...args], { cwd, ...account });
  run(
    'initdb',
    '-Upostgres',
    '-Atrust',
    '-EUTF8',
    '--locale=C',
    '--locale-provider=icu',
    '--icu-locale=en',
    '--no-sync',
  );
  const port = randomPort();
  const control = (action) =>
    run('pg_ctl', '-l', 'log', '-m', 'immediate', '-o', `-F -h 127.0.0.1 -k '' -p ${port}`, action);
  control('start');
  atEnd(() => control('stop'));
  const admin = new Client(`postgres://postgres@127.0.0.1:${port}/postgres`);
  await admin.connect();
  for (const statement of ['CREATE USER me', 'CREATE DATABASE pressmark OWNER me'])
    await admin.query(statement);
  await admin.end();
  return { url: `postgres://me@127.0.0.1:${port}/pressmark`, control };
}

let postgres, original, copy, admin, cursor;

beforeAll(async () => {
  [postgres, original] = [await startPostgres15(), await newCatalogue()];
  if (hasCorpus) await original.importPaths([inCorpus('dance-bibliography')]);
  const { fillCatalogue } = globalThis.requireOutside(`${ROOT}/scripts/release-fixtures/fill.js`);
  ({ admin } = await fillCatalogue(original.database, original.address));
  ({ cursor } = await changesAfter(original));
  const place = { databaseUrl: postgres.url, dataDirectory: folderWith() };
  const settings = { DATABASE_URL: place.databaseUrl, PRESSMARK_DATA_DIR: place.dataDirectory };
  expect(await pressmark(['restore', await backupOf(original)], settings)).toMatchObject({
    status: 0,
    stderr: '',
  });
  copy = await servedAt(place);
}, 600_000);

test('a restore on PostgreSQL 15 has the same rows', async () => {
  expect((await copy.database.rows('SHOW server_version'))[0].server_version).toMatch(/^15\./);
  expect(await allRows(copy)).toEqual(await allRows(original));
});

test.each(['csv', 'biblatex', 'csl-json', 'marcxml', 'jsonl', 'ead&code=TUNES'])(
  'the export %s is identical',
  async (format) => {
    // Both have the same base URL, since exports hold addresses, and a sheet holds checksums of its cells.
    const of = async (catalogue) => {
      const { address } = await anotherServer(catalogue, { baseUrl: 'https://catalogue.example' });
      return exported({ ...client(address), address }, `format=${format}`);
    };
    const expected = await of(original);
    expect(expected.length).toBeGreaterThan(500);
    expect(await of(copy)).toBe(expected);
  },
);

test('each file is served with its original checksum', async () => {
  const files = await original.database.rows('SELECT id, sha256 FROM file');
  expect(files.length).toBeGreaterThan(2);
  for (const { id, sha256 } of files) {
    const response = await client(copy.address, admin.token).get(`${copy.address}/files/${id}`);
    expect(
      createHash('sha256')
        .update(Buffer.from(await response.arrayBuffer()))
        .digest('hex'),
    ).toBe(sha256);
  }
  expect(await faultsIn(copy)).toEqual([]);
});

test('a backup made on PostgreSQL 15 restores on the newer PostgreSQL again', async () => {
  expect(await allRows(await restored(await backupOf(copy)))).toEqual(await allRows(copy));
});

test('harvesters carry on with their cursors, tokens and datestamps', async () => {
  const pageSize = hasCorpus ? 500 : 3;
  const [before, after] = [
    await serveAgain(original.database, { pageSize }),
    await serveAgain(copy.database, { pageSize }),
  ];
  await nextSecond();
  const { pages, records, responseDate } = await before.list();
  expect((await after.list()).records).toEqual(records);
  const resumed = await after.ask({ verb: 'ListRecords', resumptionToken: pages[0].token.text });
  expect([resumed.records, resumed.token.text]).toEqual([pages[1].records, pages[1].token.text]);
  const { cursor: early } = (await original.query('{ changes(first: 5) { pageInfo { cursor: endCursor } } }'))
    .changes.pageInfo;
  expect(await changesAfter(copy, early)).toEqual(await changesAfter(original, early));

  const id = await client(copy.address, admin.token).create('book', { title: 'After the move' });
  expect((await after.list({ from: responseDate })).records.map((record) => record.id)).toEqual([id]);
  const { nodes } = await changesAfter(copy, cursor);
  expect(nodes.map(({ record }) => record.label)).toEqual(
    Array(3).fill(expect.stringContaining('After the move')),
  );
});

test('a server says that the database is down, and carries on when it is back', async () => {
  const editor = client(copy.address, admin.token);
  const id = await editor.create('work', { title: 'Before the crash' });
  postgres.control('stop');
  const answers = [
    await copy.request('{ works { totalCount } }'),
    await editor.send('workCreate', { input: { title: 'W' } }),
  ];
  postgres.control('start');
  expect(answers).toMatchObject(
    Array(2).fill({ errors: [{ message: expect.stringMatching(/^The database does not answer/) }] }),
  );
  await eventually(async () => (await fetch(`${copy.address}/healthz`)).ok);
  expect(await editor.edit('workUpdate', { id, input: { numbering: '2' } }, 'title')).toEqual({
    title: 'Before the crash',
  });
});
