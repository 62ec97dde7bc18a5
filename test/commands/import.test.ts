import { mkdirSync, symlinkSync } from 'node:fs';
import { pressmark } from '../support/command';
import { newDatabaseUrl, folderWith } from '../support/scratch';

const folder = folderWith({
  'good.bib': '@book{a, title={One}, isbn={123}}',
  'bad.bib': '@book{b, title={Two}}\n@book{c, title={Three}\n',
  'picture.png': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]),
});
mkdirSync(`${folder}/empty`);
symlinkSync('loop.bib', `${folder}/loop.bib`);

let DATABASE_URL;
beforeEach(async () => (DATABASE_URL = await newDatabaseUrl()));
const run = (...args) => pressmark(args, { DATABASE_URL }, { cwd: folder });

test('warnings go to standard error, and the run succeeds', async () => {
  expect(await run('import', 'good.bib')).toEqual({
    status: 0,
    stdout: 'Read 1 record: 1 created, 0 updated, 0 unchanged, 0 failed.\n',
    stderr: 'good.bib, line 1: warning: a: "123" is no valid ISBN, and was kept as misprinted.\n',
  });
});

test('--json prints one object, and a failed record makes the status 1', async () => {
  const { status, stdout, stderr } = await run('import', 'bad.bib', '--json');
  expect([status, stderr]).toEqual([1, '']);
  expect(JSON.parse(stdout)).toEqual({
    hidden: { records: 0, copies: 0 },
    read: 2,
    created: 1,
    updated: 0,
    unchanged: 0,
    failed: 1,
    problems: [
      { severity: 'error', file: 'bad.bib', where: 'line 2', message: expect.stringContaining('not closed') },
    ],
  });
});

test.each([
  ['missing.bib', 'Cannot be read: there is no such file or folder.'],
  ['loop.bib', 'Cannot be read: its links go round in a circle.'],
  ['empty', 'There is nothing here to import.'],
])('%s gets one sentence', async (file, sentence) => {
  expect(await run('import', file)).toEqual({
    status: 1,
    stdout: '',
    stderr: `${file}: error: ${sentence}\n`,
  });
});

test('a file that is neither read nor deposited fails', async () => {
  expect(await run('import', 'picture.png')).toMatchObject({
    status: 1,
    stderr:
      'picture.png: error: It is in no known format, and its name is no code under a unit of the archive.\n',
  });
});

test('an unreadable file does not keep the others out', async () => {
  expect(await run('import', 'missing.bib', 'good.bib')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('1 created'),
  });
});

test.each([
  [['import']],
  [['import', 'good.bib', '--format', 'pdf']],
  [['import', 'good.bib', '--encoding', 'x']],
  [['serve', '--port', 'x']],
  [['launch']],
  [[]],
])('%j is wrong usage', async (args) =>
  expect(await run(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error|^Usage/),
  }),
);

test('--column maps a header, and a field that no sheet has is wrong usage', async () => {
  const sheet = `${folderWith({ 'kirjat.csv': 'Teos=nimi,ISBN\nMeri,123\n' })}/kirjat.csv`;
  expect(await run('import', sheet, '--column', 'Teos=nimi=title', '--column', 'ISBN=')).toEqual({
    status: 0,
    stdout: 'Read 1 record: 1 created, 0 updated, 0 unchanged, 0 failed.\n',
    stderr: '',
  });
  expect(await run('import', sheet, '--column', 'ISBN=isbm')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "isbn"?'),
  });
});

test('--edit applies the corrections in an export, and says how to take them back', async () => {
  await run('import', 'good.bib');
  const exported = async () => (await run('export', '--format', 'csv')).stdout;
  const original = await exported();
  const sheet = `${folderWith({ 'edited.csv': original.replace('One', 'Uno') })}/edited.csv`;
  const { stdout, stderr } = await run('import', '--edit', sheet);
  expect([stdout, await exported()]).toEqual([
    expect.stringContaining('1 updated'),
    expect.stringContaining('Uno'),
  ]);
  await run(.../pressmark (.*)/.exec(stderr)[1].split(' '));
  expect(await exported()).toBe(original);
  expect((await run('imports', 'list')).stdout).toMatch(/^ID .*\n[\da-f-]{36} .*good\.bib\n$/);
});
