import { OPERATOR } from '../../src/catalogue/access/viewer';
import { runTermRenaming } from '../../src/exchange/bulk-edit/term-renaming';
import { catalogueForEach } from '../support/catalogue';
import { ran } from '../support/jobs';

const catalogue = catalogueForEach();
let editor;
beforeEach(async () => (editor = await catalogue.editor()));

async function done(name, args) {
  const job = await ran(catalogue, editor, name, args);
  expect(job).toMatchObject({ status: 'DONE', error: null });
  return job;
}
const rename = (path, newPath, noun = 'tag') => done(`${noun}Rename`, { path, newPath });
const undo = ({ changeset }) => done('undoStart', { changesetId: changeset.id });
const pathsOf = (terms) => terms.map(({ path }) => path);
const termsOf = async (type, id, list = 'tags') =>
  pathsOf((await editor.read(type, id, `${list} { path }`))[list]);
const listed = async (list = 'tags') =>
  pathsOf((await editor.query(`{ ${list} { nodes { path } } }`))[list].nodes);
const found = async (query) =>
  (await catalogue.query(`{ search(query: "${query}") { totalCount } }`)).search.totalCount;

/** The ids that a harvester gets for what `work` does. */
async function harvestedDuring(work) {
  const QUERY =
    'query ($after: String) { changes(after: $after, first: 1000) { nodes { record { id } } pageInfo { endCursor } } }';
  const after = (await catalogue.query(QUERY)).changes.pageInfo.endCursor;
  await work();
  return (await catalogue.query(QUERY, { after })).changes.nodes.map(({ record }) => record.id);
}

test('a tag and its subtags are renamed in place in every kind of record, and back', async () => {
  const tags = ['first', 'dnce: waltz', 'dnce', 'dncer'];
  const records = {
    Work: await editor.create('work', { title: 'W', tags }),
    Manifestation: await editor.create('book', { title: 'B', tags }),
    Series: await editor.create('series', { name: 'S', tags }),
    Agent: await editor.create('agent', { name: 'A', tags }),
  };
  const before = await listed();
  let job;
  const harvested = await harvestedDuring(async () => (job = await rename('DNCE', 'arts: ballroom')));
  expect(harvested).toEqual(expect.arrayContaining(Object.values(records)));
  expect(job).toMatchObject({
    done: 4,
    total: 4,
    report: { selected: 4, changed: 4, changesetId: job.changeset.id },
  });
  for (const [type, id] of Object.entries(records))
    expect(await termsOf(type, id)).toEqual(['first', 'arts: ballroom: waltz', 'arts: ballroom', 'dncer']);
  expect(await listed()).toEqual(['arts', 'arts: ballroom', 'arts: ballroom: waltz', 'dncer', 'first']);
  expect(await found('ballroom')).toBe(4);

  await undo(job);
  for (const [type, id] of Object.entries(records)) expect(await termsOf(type, id)).toEqual(tags);
  expect([await listed(), await found('ballroom')]).toEqual([before, 0]);
});

test('subjects and genres merge into one that exists, batch by batch', async () => {
  const terms = ['Sea', 'land', 'ocean'];
  const work = await editor.create('work', { title: 'W', subjects: terms, genres: terms });
  const fonds = await editor.create('fonds', { code: 'F', subjects: ['ocean: tides'] });
  const progress = [];
  await runTermRenaming(
    catalogue.database,
    OPERATOR,
    { noun: 'subject', path: 'ocean', newPath: 'sea' },
    { batchSize: 1, onProgress: (count) => progress.push(count) },
  );
  expect(progress).toEqual([0, 1, 2]);
  expect(await termsOf('Work', work, 'subjects')).toEqual(['Sea', 'land']);
  expect(await termsOf('Fonds', fonds, 'subjects')).toEqual(['Sea: tides']);
  const job = await rename('sea', 'ocean', 'genre');
  expect(await termsOf('Work', work, 'genres')).toEqual(['ocean', 'land']);
  await undo(job);
  expect(await termsOf('Work', work, 'genres')).toEqual(terms);
});

test.each([true, false])(
  'deleted and merged records come back with the name of the day (undone: %s)',
  async (isUndone) => {
    const work = (tags) => editor.create('work', { title: 'W', tags });
    const [deleted, merged, intoId] = [await work(['old']), await work(['old']), await work(['old'])];
    await editor.edit('recordDelete', { id: deleted });
    await editor.edit('recordMerge', { id: merged, intoId });
    const job = await rename('old', 'new');
    if (isUndone) expect((await undo(job)).report).toMatchObject({ reverted: 3, spared: 0 });
    await editor.edit('recordRestore', { id: deleted });
    await editor.edit('recordUnmerge', { id: merged });
    for (const id of [deleted, merged]) expect(await termsOf('Work', id)).toEqual([isUndone ? 'old' : 'new']);
  },
);

test('a change of capitals alone is a revision of each record, and can be undone', async () => {
  const tags = ['places: paris: louvre', 'places: paris'];
  const id = await editor.create('book', { title: 'B', tags });
  let job;
  expect(await harvestedDuring(async () => (job = await rename('places: paris', 'places: Paris')))).toEqual([
    id,
  ]);
  expect(await termsOf('Manifestation', id)).toEqual(['places: Paris: louvre', 'places: Paris']);
  const { history } = await editor.read(
    'Manifestation',
    id,
    'history(first: 1) { nodes { changes { field before after } } }',
  );
  expect(history.nodes[0].changes).toEqual([
    { field: 'tagSpelling', before: 'places: paris', after: 'places: Paris' },
  ]);
  expect((await editor.edit('recordRevert', { id, toVersion: 1 }, 'version')).version).toBe(2);

  const later = await editor.create('work', { title: 'Later', tags });
  expect((await harvestedDuring(() => undo(job))).sort()).toEqual([id, later].sort());
  expect(await termsOf('Manifestation', id)).toEqual(tags);
});

test('a name that was in use before gets the capitals that are asked for now', async () => {
  const id = await editor.create('work', { title: 'W', tags: ['rome: forum'] });
  await rename('rome', 'roma');
  await rename('roma', 'Rome');
  expect(await termsOf('Work', id)).toEqual(['Rome: forum']);
});

test('a renaming that cannot be done is refused at once', async () => {
  await editor.create('work', { title: 'W', tags: [`a: ${'b'.repeat(290)}`] });
  expect(await editor.refusal('tagRename', { path: 'none', newPath: 'x' })).toBe('NOT_FOUND path');
  for (const newPath of ['a', 'a: under', ' ', '!x', 'x'.repeat(20)])
    expect(await editor.refusal('tagRename', { path: 'a', newPath })).toBe('INVALID newPath');
});
