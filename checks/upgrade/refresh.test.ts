// Release 0.1.0 imports files that it reads wrongly. The present build corrects the catalogue without them.
import { collection } from '../../test/marc/records';
import { releases } from '../../test/support/releases';
import { folderWith } from '../../test/support/scratch';
import { installation } from './installation';
import { kohaRecord, LATER_KOHA_FILE, MISREAD_FILES } from './misread';
import { buildCommit } from '../../scripts/build-commit';

let site, oldCommand, before;

async function records(...flags) {
  const lines = (await site.run('export', '--format', 'jsonl', ...flags)).split('\n').filter(Boolean);
  return lines.map((line) => JSON.parse(line));
}

const refresh = async (...flags) => JSON.parse(await site.run('imports', 'refresh', '--json', ...flags));
const query = (text) => site.whileServing(undefined, (api) => api.query(text));

beforeAll(async () => {
  const dataDirectory = folderWith();
  oldCommand = await buildCommit(releases[0].commit, folderWith());
  const old = installation(dataDirectory, oldCommand);
  expect(await old.import([folderWith(MISREAD_FILES)])).toMatchObject({ created: 15, failed: 0 });
  await old.run('user', 'add', 'ann@library.example', '--role', 'admin');
  const token = (await old.run('token', 'create', 'ann@library.example')).trim();
  await old.whileServing(token, async (editor) => {
    const { manifestations } = await editor.query(
      '{ manifestations(filter: { citationKey: "edited" }) { nodes { id } } }',
    );
    await editor.edit('manifestationUpdate', { id: manifestations.nodes[0].id, input: { date: '1995' } });
    await editor.create('book', { title: 'By hand', date: '1950' });
    await editor.create('manifestation', {
      date: '1960',
      expressionId: await editor.create('expression', {
        workId: await editor.create('work', { title: 'Stated', date: '1960' }),
      }),
    });
  });
  site = installation(dataDirectory);
  before = await records('--include-hidden');
});

test('the migration tells stated dates from those of editions', () => {
  const follows = (label) => before.find((record) => record.label === label).work.dateFollowsEditions;
  expect(['By hand', 'Stated', 'Eddies'].map(follows)).toEqual([true, false, true]);
});

test('a dry run reports what a refresh would do, and does nothing', async () => {
  expect(await refresh('--dry-run')).toMatchObject({ read: 15, failed: 0, hidden: { records: 1 } });
  expect(await records('--include-hidden')).toEqual(before);
});

test('undoing a refresh brings the earlier values back', async () => {
  await refresh();
  const [runId] = /^\S+(?=.*\(refresh\))/m.exec(await site.run('imports', 'list'));
  expect(await site.run('imports', 'undo', runId)).toContain('spared 0');
  // The date of a work goes on following its editions.
  const values = ({ work, ...rest }) => ({ ...rest, updatedAt: null, work: work && { ...work, date: null } });
  expect((await records('--include-hidden')).map(values)).toEqual(before.map(values));
  expect(await records()).toHaveLength(before.length);
});

test("a refresh corrects the values, and leaves an editor's alone", async () => {
  await refresh();
  const all = await records();
  const named = (label) => all.find((record) => record.label.startsWith(label));
  const dateOf = (label) => (named(label).date ?? named(label).description.date).edtf;
  expect(['Net meeting', 'River songs', 'Regatta', 'Tally', 'Buoys'].map(dateOf)).toEqual([
    '1996-05-03/1996-05-07', '1997', '1996-05-03/1996-05-07', '-0320', '1995',
  ]);
  const eddies = all.filter(({ label }) => label === 'Eddies');
  expect(eddies).toMatchObject(Array(2).fill({ credits: [{ name: { name: 'Jan Kočka' } }], work: { id: eddies[0].work.id, date: { text: '1970' } } }));
  expect(named('Bán nhà').work.id).not.toBe(named('Bạn nhà').work.id);
  expect(named('Las cañas')).toMatchObject({ credits: [{ name: { name: 'Ramón Gil' } }], copies: [{ identifiers: [{ value: 'Q77' }] }] });
  expect(named('Moth').work.series).toMatchObject([{ name: 'Moth (1990)' }]);
  expect(named('Long boook').description.pageCount).toBe(1320);

  const { agents, works } = await query('{ agents { nodes { names { name } } } works { nodes { label } } }');
  expect(agents.nodes.map(({ names }) => names.map(({ name }) => name).join('; ')).sort()).toEqual([
    'Flora Munro', 'Jan Kočka', 'Ramón Gil', 'Trần Hải',
  ]);
  expect(JSON.stringify([all, works])).not.toContain('Staff minutes');
}); // prettier-ignore

test('a second refresh finds nothing, and a later export from Koha finds its record', async () => {
  expect(await refresh()).toMatchObject({ updated: 0, problems: [] });
  expect(await site.import([folderWith({ 'koha.xml': LATER_KOHA_FILE })])).toMatchObject({
    created: 0,
    updated: 1,
  });
});

test('a refresh gives the links that 0.1.0 did not make, and counts their records as updated', async () => {
  const dataDirectory = folderWith();
  const book = (number, author, title, ...fields) =>
    kohaRecord(number, title, `100 1 $a${author}`, ...fields);
  const books = collection(
    book(1, 'Lund, Per', 'The salt road'),
    book(2, 'Lund, Per', 'Sea tales', '700 12$aLund, Per.$tThe salt road.', '700 12$aLund, Per.$tThe ferry.'),
    book(3, 'Ash, Jo', 'Reading Lund', '600 10$aLund, Per.$tThe salt road.'),
  );
  await installation(dataDirectory, oldCommand).import([folderWith({ 'books.xml': books })]);
  site = installation(dataDirectory);
  expect(await refresh()).toMatchObject({ updated: 2, unchanged: 1 });
  const { works } =
    await query(`{ works(orderBy: TITLE) { nodes { label relations { relationType relatedWork { label } }
    appearances(filter: { isWhole: false }) { nodes { manifestation { label } } } } } }`);
  const printed = { appearances: { nodes: [{ manifestation: { label: 'Sea tales' } }] } };
  expect(works.nodes).toMatchObject([
    { label: 'The ferry', ...printed },
    {
      label: 'Reading Lund',
      relations: [{ relationType: 'ABOUT', relatedWork: { label: 'The salt road' } }],
    },
    { label: 'The salt road', ...printed },
    { label: 'Sea tales' },
  ]);
  expect(await refresh()).toMatchObject({ updated: 0 });
});

test('records that were stored under a bare 001, or under no key, are recognised without a refresh', async () => {
  const dataDirectory = folderWith();
  await installation(dataDirectory, oldCommand).import([
    folderWith({ 'koha.xml': MISREAD_FILES['koha.xml'] }),
  ]);
  const later = MISREAD_FILES['koha.xml']
    .replace('boook', 'book')
    .replace('Staff minutes', 'Staff minutes, 1990');
  expect(await installation(dataDirectory).import([folderWith({ 'koha.xml': later })])).toMatchObject({
    created: 0,
    updated: 2,
  });
});
