import { sharedCatalogue } from '../support/catalogue';

let ann, bob;
const catalogue = sharedCatalogue(
  async (made) => ([ann, bob] = [await made.signedIn('EDITOR', 'Ann'), await made.signedIn('EDITOR', 'Bob')]),
);

test('history says who changed which fields and when, links included', async () => {
  const started = Date.now();
  const id = await ann.create('work', { title: 'Tides' });
  await bob.edit('workUpdate', { id, input: { title: 'Neap Tides', tags: ['sea: tides'] } });
  await ann.edit('contributionAdd', { id, input: { name: 'Edith Marsh', role: 'AUTHOR' } });
  await bob.edit('recordDelete', { id });
  await bob.edit('recordRestore', { id });
  const work = await ann.read(
    'Work',
    id,
    'createdBy { name email } updatedBy { name email } history { nodes { version action changeset { madeAt user { name } } changes { field before after } } }',
  );
  expect([work.createdBy, work.updatedBy]).toEqual([
    { name: 'Ann', email: ann.email },
    { name: 'Bob', email: null },
  ]);
  const revisions = work.history.nodes.toReversed();
  expect(
    revisions.map(({ version, action, changeset }) => `${version} ${action} ${changeset.user.name}`),
  ).toEqual(['1 CREATED Ann', '2 UPDATED Bob', '3 UPDATED Ann', '4 DELETED Bob', '5 RESTORED Bob']);
  expect(revisions.slice(0, 3).map(({ changes }) => changes)).toMatchObject([
    [{ field: 'title', before: null, after: 'Tides' }],
    [
      { field: 'tags', before: [], after: [{ label: 'sea: tides' }] },
      { field: 'title', before: 'Tides', after: 'Neap Tides' },
    ],
    [{ field: 'contributions', before: [], after: [{ label: 'Edith Marsh', relatorCode: 'aut' }] }],
  ]);
  expect(Date.parse(revisions[0].changeset.madeAt)).toBeGreaterThanOrEqual(started - 1);
});

test('history labels genres and subjects, as it does tags', async () => {
  const id = await ann.create('work', { title: 'Tides', genres: ['tale: sea'], subjects: ['moon'] });
  const { history } = await ann.read('Work', id, 'history { nodes { changes { field after } } }');
  expect(history.nodes[0].changes).toMatchObject([
    { field: 'genres', after: [{ label: 'tale: sea' }] },
    { field: 'subjects', after: [{ label: 'moon' }] },
    { field: 'title' },
  ]);
});

test('a record can be reverted to each of its versions, in any order', async () => {
  const id = await ann.create('book', { title: 'One', date: '1901' });
  const seriesId = await ann.create('series', { name: 'S' });
  const expressionId = await ann.create('expression', {
    workId: await ann.create('work', { title: 'Other' }),
  });
  const state = () =>
    ann.read(
      'Manifestation',
      id,
      'title visibility date { text } isbn13 tags { path } series { number } publishers { creditedAs } expression { id }',
    );
  const states = [await state()];
  for (const input of [
    { title: 'Two', tags: ['a', 'b'], identifiers: [{ scheme: 'isbn', value: '0306406152' }] },
    { date: null, series: [{ seriesId, number: '2' }], visibility: 'HIDDEN' },
    { tags: ['b'], contributions: [{ name: 'Dent', role: 'PUBLISHER' }], expressionId },
  ]) {
    await ann.edit('manifestationUpdate', { id, input });
    states.push(await state());
  }
  for (const toVersion of [2, 4, 1, 3]) {
    await bob.edit('recordRevert', { id, toVersion });
    expect(await state()).toEqual(states[toVersion - 1]);
  }
  expect(await ann.read('Manifestation', id, 'version')).toEqual({ version: 8 });
  expect(await catalogue.read('Manifestation', id, 'id')).toBeNull();
  expect(await bob.refusal('recordRevert', { id, toVersion: 9 })).toBe('INVALID toVersion');
  expect(await bob.refusal('recordRevert', { id, toVersion: 1, expectedVersion: 7 })).toBe(
    'STALE_VERSION expectedVersion',
  );
});

test('an imported record can be reverted to the version that the import made', async () => {
  await catalogue.import('@book{k, title={Imported}, keywords={sea}}');
  const { id } = await catalogue.entry('k', 'id');
  await ann.edit('manifestationUpdate', { id, input: { title: 'Edited', tags: [] } });
  await ann.edit('recordRevert', { id, toVersion: 1 });
  expect(await ann.read('Manifestation', id, 'title tags { path } sources { source key }')).toEqual({
    title: 'Imported',
    tags: [{ path: 'sea' }],
    sources: [{ source: 'test.bib', key: 'k' }],
  });
});

test('reverting a code recodes what is under it', async () => {
  const id = await ann.create('fonds', { code: 'OLD' });
  const corpus = await ann.create('corpus', { parentId: id });
  await ann.edit('fondsUpdate', { id, input: { code: 'NEW' } });
  await ann.edit('recordRevert', { id, toVersion: 1 });
  expect(await ann.read('Corpus', corpus, 'code formerCodes { code }')).toEqual({
    code: 'OLD_001',
    formerCodes: [{ code: 'NEW_001' }],
  });
});
