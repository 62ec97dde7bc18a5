import { once } from 'node:events';
import { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { NOBODY } from '../../src/catalogue/access/viewer';
import { writeExport } from '../../src/exchange/export/stream';
import { writers } from '../../src/formats';
import { searchParameters } from '../../src/http/search-parameters';
import { sharedCatalogue } from '../support/catalogue';
import { pressmark, start } from '../support/command';
import { exported, exportedRecords, rowsOf, unzipped } from '../support/exports';
import { folderWith } from '../support/scratch';

const BOOKS = String.raw`
@book{waltz, title={La valse à deux temps}, author={Cellarius, Henri}, year=1847, keywords={waltz}}
@book{both, title={Ballroom guide}, author={Ash, Ann}, year=1860, keywords={waltz, quadrille: first set}}
@book{comma, title={Almanac}, year=1900, keywords={{Paris, France}}}
@book{twin, title={First twin}}
@book{Twin, title={Second twin}}
@book{no key, title={Spaced key}}
@book{hidden, title={Withheld}}`;
const ARCHIVE = `level,code,parent_code,title
fonds,F,,Field recordings
corpus,F_10,F,Later
corpus,F_2,F,Earlier
collection,F_2_1,F_2,Songs of the valse
fonds,G,,Another`;
const FILLERS = 501;

const catalogue = sharedCatalogue(async (made) => {
  const fillers = Array.from(
    { length: FILLERS },
    (_, n) => `@misc{filler${n}, title={Filler ${n}}, keywords={filler}}`,
  );
  await made.import({ 'books.bib': BOOKS, 'fillers.bib': fillers.join('\n'), 'archive.csv': ARCHIVE });
  const { id } = await made.entry('hidden', 'id');
  await (await made.editor()).edit('manifestationUpdate', { id, input: { visibility: 'HIDDEN' } });
});
const found = async (parameters) =>
  rowsOf(await exported(catalogue, `format=csv&${parameters}`)).map((row) => row.citation_key || row.code);

describe('the route', () => {
  test.each([
    ['keywords=waltz,!quadrille', ['waltz']],
    ['keywords=waltz&keywords=quadrille&q=&author=&year_to=', ['both']],
    ['keywords=Paris\\, France', ['comma']],
    ['year_from=1850&order_by=Date&descending=true', ['comma', 'both']],
    ['q=valse&order_by=title', ['F_2_1', 'waltz']],
    ['facet=decade:1840&facet=tag:waltz', ['waltz']],
    ['code=f', ['F', 'F_2', 'F_2_1', 'F_10']],
    ['code=F&q=valse', ['F_2_1']],
    ['title=nothing', []],
  ])('%s', async (parameters, keys) => expect(await found(parameters)).toEqual(keys));

  test.each([
    ['format=doc', 400, '"format" cannot be "doc". It must be one of csv, xlsx, biblatex'],
    ['format=csv&colour=red', 400, 'There is no parameter "colour"'],
    ['format=csv&year_from=soon', 400, 'a whole number'],
    ['format=csv&year_from=99999999999', 400, 'a whole number'],
    ['format=csv&title=a&title=b', 400, 'only once'],
    ['format=csv&order_by=constructor', 400, 'one of relevance'],
    ['format=csv&facet=colour:red', 400, 'The facets are kind'],
    ['format=csv&facet=author:Marsh', 400, 'by its id'],
    ['format=csv&year_from=1900&year_to=1800', 400, 'is before'],
    [`format=csv&keywords=${'a,'.repeat(51)}`, 400, 'at most 50'],
    ['format=csv&code=nowhere', 404, 'No archival unit has the code'],
  ])('%s is refused', async (parameters, status, message) => {
    const response = await fetch(`${catalogue.address}/search?${parameters}`);
    expect([response.status, JSON.parse(await response.text()).errors[0].message]).toEqual([
      status,
      expect.stringContaining(message),
    ]);
  });

  test('every filter of the API is a parameter that takes a value of its type', async () => {
    const { __type } = await catalogue.query(
      '{ __type(name: "ManifestationFilter") { inputFields { name } } }',
    );
    const filters = searchParameters().filter(({ field }) => field);
    // A parameter takes one value, so there is none for `anyOf`.
    expect([...filters.map(({ field }) => field), 'anyOf']).toEqual(
      __type.inputFields.map(({ name }) => name),
    );
    const samples = { number: '1', boolean: 'yes', day: '2020-03-05', time: '2020-03-05T00:00:00Z' };
    for (const { name, placeholder, expected } of filters) {
      const value = samples[placeholder] ?? /^one of (\w+)/.exec(expected)?.[1] ?? 'en';
      expect(await found(`citation_key=none&${name === 'citation_key' ? '' : `${name}=${value}`}`)).toEqual(
        [],
      );
    }
  });

  test('a sheet is a download in UTF-8 that a spreadsheet can tell as such', async () => {
    const response = await fetch(`${catalogue.address}/search?format=csv&author=cellarius`);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': 'attachment; filename="pressmark-export.csv"',
    });
    expect(Buffer.from(await response.arrayBuffer()).toString()).toMatch(
      /^\ufefftitle,.*\r\nLa valse à deux temps,,"Cellarius, Henri",1847,/,
    );
  });

  test('CSL-JSON is one array across batches, and keys are valid and differ in more than case', async () => {
    const ids = JSON.parse(await exported(catalogue, 'format=csl-json')).map(({ id }) => id);
    expect(new Set(ids.map((id) => id.toLowerCase())).size).toBe(FILLERS + 6 + 5);
    expect(ids).toEqual(
      expect.arrayContaining(['waltz', 'no_key', 'F_2_1', expect.stringMatching(/^twin-\w{6}$/i)]),
    );
    expect(JSON.parse(await exported(catalogue, 'format=csl-json&title=nothing'))).toEqual([]);
  });
});

describe('streaming', () => {
  const everything = async (name) => ({
    viewer: NOBODY,
    baseUrl: catalogue.address,
    writer: writers.find((writer) => writer.name === name),
    ids: (await exportedRecords(catalogue)).map(({ id }) => id),
  });

  test('a workbook holds the rows of all batches, and is sent as bytes', async () => {
    const response = await fetch(`${catalogue.address}/search?format=xlsx&keywords=filler`);
    expect([response.headers.get('content-type'), response.headers.get('content-disposition')]).toEqual([
      'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
      expect.stringContaining('pressmark-export.xlsx'),
    ]);
    expect((await unzipped(Buffer.from(await response.arrayBuffer()))).match(/<row /g)).toHaveLength(
      FILLERS + 1,
    );
  });

  test('nothing more is read while the reader takes nothing, nor after it has left', async () => {
    const stalled = new Writable({ write: () => void stalled.emit('begun') });
    const finished = writeExport(catalogue.database, await everything('csv'), stalled);
    await once(stalled, 'begun');
    const statements = await catalogue.statementsDuring(async () => {
      await sleep(100);
      const pool = catalogue.database.dataSource.driver['master'];
      expect(pool.idleCount).toBe(pool.totalCount);
      stalled.destroy();
      expect(await finished).toBe(false);
    });
    expect(statements).toEqual([]);
  });

  test('a failure midway breaks the download, and leaves a file that does not parse', async () => {
    const { subscribers } = catalogue.database.dataSource;
    const failInSecondBatch = ({ query, parameters }) => {
      if (query.includes('wanted') && parameters[0].length === 1) throw new Error('The disk has gone');
    };
    const job = await everything('csv');
    let text = '';
    const file = new Writable({ write: (chunk, _, done) => done(void (text += chunk)) });
    subscribers.push({ beforeQuery: failInSecondBatch });
    try {
      await expect(exported(catalogue, 'format=csv&keywords=filler')).rejects.toThrow('terminated');
      await expect(
        writeExport(catalogue.database, { ...job, ids: job.ids.slice(0, FILLERS) }, file),
      ).rejects.toThrow('disk');
    } finally {
      subscribers.pop();
    }
    expect(catalogue.logged).toMatchObject([{ message: 'The disk has gone' }]);
    expect(() => rowsOf(text)).toThrow('Quote Not Closed');
  });
});

describe('the command', () => {
  const run = (...args) => pressmark(['export', ...args], { DATABASE_URL: catalogue.url });

  test('it gives what the public sees, and tells what it left out', async () => {
    const flags = ['--format', 'csv', '--keywords', '!filler', '--keywords=!waltz', '-q', 'withheld'];
    const [shown, all] = await Promise.all([
      run(...flags),
      run(...flags, '--descending', '--include-hidden'),
    ]);
    expect(shown).toMatchObject({ status: 0, stderr: expect.stringContaining('Left out 1 record') });
    expect(rowsOf(shown.stdout)).toEqual([]);
    expect(all).toMatchObject({ status: 0, stderr: '' });
    expect(rowsOf(all.stdout)).toMatchObject([
      { title: 'Withheld', record_url: expect.stringMatching('^http://127.0.0.1:4000/records/') },
    ]);
  });

  test('a bad value is wrong usage', async () => {
    expect(await run('--format', 'csv', '--year-from', 'soon')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('--year-from cannot be "soon". It must be a whole number.'),
    });
  });

  test('a workbook is not written to a terminal', async () => {
    const terminal = folderWith({ 'tty.js': 'process.stdout.isTTY = true;' });
    expect(
      await pressmark(['export', '--format', 'xlsx'], {
        DATABASE_URL: catalogue.url,
        NODE_OPTIONS: `--require ${terminal}/tty.js`,
      }),
    ).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('> catalogue.xlsx'),
    });
  });

  test('a closed pipe ends it quietly', async () => {
    const { child, ended } = start(['export', '--format', 'jsonl'], { DATABASE_URL: catalogue.url });
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });
});
