import { Readable } from 'node:stream';
import { runImport } from '../../src/exchange/import/run';
import { changesAfter } from '../harvesting/harvester';
import { catalogueForEach, newCatalogue } from '../support/catalogue';
import { pressmark, ROOT } from '../support/command';
import { contentOf, dumpOf, importDump, linesIn } from '../support/dumps';
import { ran } from '../support/jobs';
import { addField, custom, put } from '../support/putting';
import { RandomEditor } from '../support/random-edits';

const catalogue = catalogueForEach();
let admin;
beforeEach(async () => (admin = await catalogue.signedIn('ADMIN')));

const textOf = (lines) => lines.map((line) => `${JSON.stringify(line)}\n`).join('');
const errorsOf = ({ problems }) => problems.filter(({ severity }) => severity === 'error');

async function expectSameAfterImport(options = {}) {
  const [dump, other] = [await dumpOf(catalogue, admin), await newCatalogue()];
  expect(errorsOf(await importDump(other, dump, options))).toEqual([]);
  const editor = await other.editor();
  expect(contentOf(await dumpOf(other, editor))).toEqual(contentOf(dump));
  expect(contentOf(await dumpOf(other))).toEqual(contentOf(await dumpOf(catalogue)));
  return { other, editor, dump };
}

test.each([1, 2, 3])(
  'a catalogue of random edits (seed %i) dumps the same after an import into an empty one',
  async (seed) => {
    const editor = await RandomEditor.start(admin, seed);
    for (let step = 0; step < 70; step++) await editor.edit();
    const { dump } = await expectSameAfterImport({ batchSize: [7, 40, 5000][seed % 3] });
    expect(new Set(linesIn(dump).map(({ kind }) => kind)).size).toBe(17);
  },
);

test('the example catalogue comes back whole, searchable, once, and can be taken back', async () => {
  await catalogue.importPaths([`${ROOT}/examples/catalogue`]);
  await catalogue.import({ 'quoted.ris': 'TY  - BOOK\nTI  - Quoted\nAB  - A "default" value\nER  - \n' });
  await catalogue.write((unit) => unit.create('Series', { name: 'Not normalised: \ufa1d' }));
  const { other, editor, dump } = await expectSameAfterImport();
  const query =
    '{ search(query: "verne") { nodes { id } } manifestations(orderBy: SORT_KEY, first: 100) { nodes { id createdAt } } }';
  expect(await other.query(query)).toEqual(await catalogue.query(query));
  expect(await other.importPaths([`${ROOT}/examples/catalogue`], { dryRun: true })).toMatchObject({
    created: 0,
  });
  const before = await other.snapshot();
  expect(await importDump(other, dump)).toMatchObject({
    created: 0,
    unchanged: linesIn(dump).at(-1).records,
  });
  expect(await other.snapshot()).toEqual(before);
  const { importRuns } = await editor.query('{ importRuns { nodes { id } } }');
  expect(await ran(other, editor, 'undoStart', { changesetId: importRuns.nodes[0].id })).toMatchObject({
    status: 'DONE',
  });
  expect(linesIn(await dumpOf(other)).at(-1).records).toBe(0);
});

test("the public's dump can be imported too, without its files", async () => {
  await catalogue.importPaths([`${ROOT}/examples/catalogue`]);
  const [dump, other] = [await dumpOf(catalogue), await newCatalogue()];
  expect((await importDump(other, dump)).problems).toEqual([
    expect.objectContaining({ message: expect.stringMatching(/^Left out \d+ files/) }),
  ]);
  const counts =
    '{ works { totalCount } manifestations { totalCount } items { totalCount } agents { totalCount } }';
  expect(await other.query(counts)).toEqual(await catalogue.query(counts));
});

test('a public dump and then `changes` give an exact copy, while writers run', async () => {
  const editors = [await RandomEditor.start(admin, 4)];
  editors.push(editors[0].withSeed(5), editors[0].withSeed(6));
  const recordsOf = (lines) =>
    Object.fromEntries(
      lines.filter(({ id, kind }) => id && kind !== 'CustomField').map((line) => [line.id, line]),
    );
  const write = (steps) =>
    Promise.all(
      editors.map(async (editor) => {
        for (let step = 0; step < steps; step++) await editor.edit();
      }),
    );
  await write(10);
  let isWriting = true;
  const writing = write(30).finally(() => (isWriting = false));
  const lines = linesIn(await dumpOf(catalogue));
  const copy = recordsOf(lines);
  for (let [after, isLast] = [lines[0].cursor, false]; !isLast;) {
    const wasWriting = isWriting;
    const { changes } = await catalogue.query(
      'query ($after: String) { changes(first: 20, after: $after) { nodes { recordId dumpLine } pageInfo { endCursor hasNextPage } } }',
      { after },
    );
    for (const { recordId, dumpLine } of changes.nodes) copy[recordId] = dumpLine ?? undefined;
    [after, isLast] = [changes.pageInfo.endCursor, !wasWriting && !changes.pageInfo.hasNextPage];
  }
  await writing;
  const last = linesIn(await dumpOf(catalogue));
  expect(copy).toEqual(recordsOf(last));
  expect(recordsOf(lines)).not.toEqual(recordsOf(last));
  expect((await changesAfter(catalogue, last[0].cursor)).nodes).toEqual([]);
});

test("an editor's feed has the line of a deleted record, as their dump does", async () => {
  const id = await admin.create('work', { title: 'Gone' });
  await admin.edit('recordDelete', { id });
  const lineFor = async (viewer) =>
    (await viewer.query('{ changes { nodes { dumpLine } } }')).changes.nodes.at(-1).dumpLine;
  expect([await lineFor(admin), await lineFor(catalogue)]).toEqual([
    linesIn(await dumpOf(catalogue, admin)).at(-2),
    null,
  ]);
});

test('the command writes what the route does, and only an editor gets hidden data', async () => {
  await addField(admin, 'price', 'NUMBER', { kinds: ['WORK'] });
  await put(admin, {
    w: { work: { title: 'Tides', tags: ['a: b'], privateNote: 'Mine', ...custom({ price: '3' }) } },
  });
  const command = (...more) =>
    pressmark(['export', '--format', 'dump', ...more], {
      DATABASE_URL: catalogue.url,
      PRESSMARK_DATA_DIR: catalogue.database.dataDirectory,
    });
  expect((await command('--include-hidden')).stdout).toBe(await dumpOf(catalogue, admin));
  const dump = await dumpOf(catalogue);
  expect((await command()).stdout).toBe(dump);
  expect(linesIn(dump).at(-2)).toMatchObject({
    kind: 'Work',
    title: 'Tides',
    tags: ['a: b'],
    customValues: [{ field: 'price', value: '3' }],
  });
  expect(await (await admin.get(`${catalogue.address}/dump`)).text()).toBe(dump);
  const statusFor = async (viewer, query) => (await viewer.get(`${catalogue.address}/dump?${query}`)).status;
  expect([
    await statusFor(catalogue, 'include_hidden=true'),
    await statusFor(await catalogue.signedIn('CONTRIBUTOR'), 'include_hidden=1'),
    await statusFor(catalogue, 'q=a'),
  ]).toEqual([401, 403, 400]);
});

describe('a dump that was made elsewhere', () => {
  const HEAD = { kind: 'Dump', format: 'pressmark-dump', version: 1 };
  const idOf = (n) => `00000000-0000-7000-8000-00000000000${n}`;
  const dumpWith = (...records) => textOf([HEAD, ...records, { kind: 'End', records: records.length }]);
  const work = { kind: 'Work', id: idOf(1), title: 'Tides' };

  test('loses only its faulty lines, and each is named', async () => {
    const report = await importDump(
      catalogue,
      dumpWith(
        { ...work, relations: [{ relatedWorkId: idOf(9), relationType: 'PART_OF' }] },
        { kind: 'Work', id: idOf(2), form: 'SCROLL' },
        { kind: 'Expression', id: idOf(3), workId: idOf(2) },
        { kind: 'Agent', id: idOf(4), names: [] },
        { kind: 'Work', id: idOf(5), colour: 'red' },
        {
          kind: 'Fonds',
          id: idOf(6),
          code: 'F',
          description: '<p onclick="x()">Tunes<script>x()</script></p>',
        },
      ),
    );
    expect(report).toMatchObject({ created: 2, failed: 4 });
    expect(report.problems.map(({ where, message }) => `${where} ${message.slice(0, 15)}`)).toEqual([
      'null Left out 1 link',
      'line 3 form: It must b',
      'line 4 workId: That re',
      'line 5 names: An agent',
      'line 6 colour: There i',
    ]);
    expect(await catalogue.read('Fonds', idOf(6), 'description')).toEqual({ description: '<p>Tunes</p>' });
  });

  test.each([
    ['is cut short', textOf([HEAD, work]), 'cut short'],
    ['has a damaged line', dumpWith(work).replace('"Tides"}', '"Ti'), 'Line 2 is damaged'],
    ['has an id twice', dumpWith(work, work), 'Line 3 has the id of an earlier line'],
    ['is of a later version', dumpWith(work).replace('"version":1', '"version":2'), 'version 2'],
    [
      'has one code twice',
      dumpWith(work, ...[2, 3].map((n) => ({ kind: 'Fonds', id: idOf(n), code: 'F' }))),
      'Line 4: code: Another unit',
    ],
  ])('brings nothing in if it %s', async (_, dump, cause) => {
    const before = await catalogue.snapshot();
    await expect(importDump(catalogue, dump)).rejects.toThrow(cause);
    expect(await catalogue.snapshot()).toEqual(before);
  });

  test('cannot make a private field public', async () => {
    await addField(admin, 'donor');
    const field = {
      kind: 'CustomField',
      id: idOf(2),
      name: 'donor',
      label: 'Donor',
      fieldType: 'TEXT',
      kinds: ['Manifestation'],
      isPrivate: true,
    };
    await expect(importDump(catalogue, dumpWith(field))).rejects.toThrow('differs');
  });

  test("defines a store on the server's disk only for a command with --in-place", async () => {
    const dump = dumpWith({
      kind: 'Store',
      id: idOf(1),
      name: 'Disk',
      storeType: 'INDEXED',
      path: catalogue.database.dataDirectory,
    });
    const sent = await runImport(
      catalogue.database,
      { streams: [{ name: 'dump.jsonl', bytes: Readable.from([Buffer.from(dump)]) }] },
      {},
    );
    expect([
      sent.created,
      (await importDump(catalogue, dump)).created,
      (await importDump(catalogue, dump, { inPlace: true })).created,
    ]).toEqual([0, 0, 1]);
  });
});
