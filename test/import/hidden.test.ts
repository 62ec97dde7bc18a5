import { undoImportRun } from '../../src/exchange/undo';
import { OPERATOR } from '../../src/catalogue/access/viewer';
import { aid, c } from '../ead/finding-aids';
import { catalogueForEach, newCatalogue } from '../support/catalogue';
import { epub, png } from '../support/ebooks';

const catalogue = catalogueForEach();

const LISTS = ['works', 'expressions', 'manifestations', 'agents', 'allSeries', 'allFonds', 'items'];
const ALL = `{ ${LISTS.map((list) => `${list} { nodes { id label } }`).join(' ')} }`;

/** The labels of all that the public sees, without repeats. */
async function shown(site = catalogue) {
  const lists = Object.values<{ nodes }>(await site.query(ALL));
  return [...new Set(lists.flatMap(({ nodes }) => nodes.map(({ label }) => label)))].sort();
}

async function setVisibility(list, label, visibility) {
  const editor = await catalogue.editor();
  const { id } = (await editor.query(ALL))[list].nodes.find((node) => node.label === label);
  await editor.edit('recordSetVisibility', { id, visibility });
}

const book = (key, fields = '') =>
  `@book{${key}, title={Tides}, author={Ann Ash}, publisher={Quay Press}, series={Pools}, library={Annex}, ${fields}}`;
const TIDES = ['Ann Ash', 'Annex', 'Pools', 'Quay Press', 'Tides'];

test('--hidden brings in nothing that the public sees, and one edit publishes a book or a fonds', async () => {
  const creator = '<origination><persname>Bob Beech</persname></origination>';
  const files = { 'a.bib': book('a'), 'f.xml': aid('F', c('Letter', '', 'level="item"', creator)) };
  expect(await catalogue.import(files, { hidden: true })).toMatchObject({
    created: 3,
    hidden: { records: 3, copies: 0 },
  });
  expect(await shown()).toEqual([]);
  expect(await catalogue.query('{ changes { nodes { recordId } } }')).toEqual({ changes: { nodes: [] } });

  expect(await catalogue.import({ 'a.bib': book('a', 'year=1990') })).toMatchObject({ updated: 1 });
  expect(await shown()).toEqual([]);
  await setVisibility('manifestations', 'Tides', 'PUBLIC');
  expect(await shown()).toEqual(TIDES);
  await setVisibility('allFonds', 'Papers F', 'PUBLIC');
  expect(await shown()).toEqual([...TIDES, 'Bob Beech', 'Letter', 'Papers F'].sort());
});

test('the cover of an e-book imported with --hidden is hidden, and is published with the book', async () => {
  await catalogue.import({ 'a.epub': await epub({ cover: png() }) }, { hidden: true });
  const editor = await catalogue.editor();
  const [{ label, cover }] = (await editor.query('{ manifestations { nodes { label cover { url } } } }'))
    .manifestations.nodes;
  expect((await catalogue.get(cover.url)).status).toBe(404);
  await setVisibility('manifestations', label, 'PUBLIC');
  expect((await catalogue.get(cover.url)).status).toBe(200);
});

test('--hidden leaves public what was public', async () => {
  await catalogue.import({ 'a.bib': book('a') });
  const report = await catalogue.import(
    { 'a.bib': book('a', 'year=1990') + book('b', 'editor={Cy Cedar}') },
    { hidden: true },
  );
  expect(report).toMatchObject({ created: 1, updated: 1, hidden: { records: 1 } });
  expect(await shown()).toEqual(TIDES);
  expect(await catalogue.keysFound({})).toEqual(['a']);
});

test('a public edition publishes the work and the agents of a hidden one, until its import is undone', async () => {
  await catalogue.import({ 'a.bib': book('a', 'editor={Cy Cedar}') }, { hidden: true });
  await catalogue.import({ 'b.bib': book('b') });
  expect([await shown(), await catalogue.keysFound({})]).toEqual([TIDES, ['b']]);
  const [{ id }] = await catalogue.database.rows<{ id: string }>(
    'SELECT id FROM import_run ORDER BY id DESC',
  );
  await undoImportRun(catalogue.database, OPERATOR, id);
  expect(await shown()).toEqual([]);
  await setVisibility('manifestations', 'Tides', 'PUBLIC');
  expect(await shown()).toEqual([...TIDES, 'Cy Cedar'].sort());
});

test('an agent that an editor hides stays hidden, also when it is merged into another', async () => {
  const editor = await catalogue.editor();
  await catalogue.import({ 'a.bib': book('a', 'editor={A. Ash}') }, { hidden: true });
  await setVisibility('agents', 'Quay Press', 'HIDDEN');
  await setVisibility('agents', 'A. Ash', 'HIDDEN');
  const idOf = async (label) =>
    (await editor.query(ALL)).agents.nodes.find((node) => node.label === label).id;
  await editor.edit('recordMerge', { id: await idOf('A. Ash'), intoId: await idOf('Ann Ash') });
  await setVisibility('manifestations', 'Tides', 'PUBLIC');
  expect(await shown()).toEqual(['Annex', 'Pools', 'Tides']);
});

test('an agent that an editor names for a hidden record is hidden with it', async () => {
  const editor = await catalogue.editor();
  await editor.create('book', { title: 'Hush', visibility: 'HIDDEN', authors: [{ name: 'Ann Ash' }] });
  const parentId = await editor.create('fonds', { code: 'F', title: 'Papers', visibility: 'HIDDEN' });
  await editor.create('item', {
    parentId,
    title: 'Letter',
    contributions: [{ name: 'Bob Beech', role: 'AUTHOR' }],
  });
  expect(await shown()).toEqual([]);
  await editor.create('book', { title: 'Aloud', authors: [{ name: 'Ann Ash' }] });
  expect(await shown()).toEqual(['Aloud', 'Ann Ash']);
});

test("importing an editor's export publishes nothing that was hidden, in any format", async () => {
  const creator = (name) => `<origination><persname>${name}</persname></origination>`;
  await catalogue.import({
    'a.bib': `${book('a')} @book{b, title={Secret}, author={Secret Writer}} @book{c, title={Shoals}, author={Cy Cedar}}`,
    'f.xml': aid(
      'F',
      c('Letter', '', 'level="item"', creator('Bob Beech')) +
        c('Secret file', '', 'audience="internal"', creator('Secret Clerk')),
    ),
  });
  const hidden = {
    manifestations: ['Secret'],
    agents: ['Ann Ash', 'Quay Press', 'Bob Beech'],
    allSeries: ['Pools'],
    items: ['Annex'],
  };
  for (const [list, labels] of Object.entries(hidden))
    for (const label of labels) await setVisibility(list, label, 'HIDDEN');
  const editor = await catalogue.editor();
  for (const format of ['csv', 'xlsx', 'biblatex', 'ris', 'csl-json', 'marcxml', 'ead&code=F']) {
    const response = await editor.get(`${catalogue.address}/search?format=${format}`);
    const other = await newCatalogue();
    const report = await other.import({
      [`export.${format.replace(/csl-|&.*/, '')}`]: Buffer.from(await response.arrayBuffer()),
    });
    const labels = await shown(other);
    expect([
      format,
      report.failed,
      labels.filter((label) => /Secret|Ash|Quay|Beech|Pools|Annex/.test(label)),
    ]).toEqual([format, 0, []]);
    expect(labels).toContain(format.startsWith('ead') ? 'Letter' : 'Cy Cedar');
    await other.close();
  }
});

test('a source that starts to hide a book hides its work and its agents, and does not publish them again', async () => {
  const sheet = (visibility) => ({
    'a.csv': `id,title,author,publisher,visibility\nb1,Tides,Ann Ash,Quay Press,${visibility}\nb2,Shoals,Cy Cedar,Quay Press,\n`,
  });
  await catalogue.import(sheet(''));
  expect(await catalogue.import(sheet('hidden'))).toMatchObject({ updated: 1, hidden: { records: 1 } });
  expect(await shown()).toEqual(['Cy Cedar', 'Quay Press', 'Shoals']);
  expect((await catalogue.import(sheet(''))).problems).toMatchObject([
    { where: 'line 2', message: expect.stringContaining('stays hidden') },
  ]);
  await setVisibility('manifestations', 'Tides', 'PUBLIC');
  expect(await shown()).toEqual(['Ann Ash', 'Cy Cedar', 'Quay Press', 'Shoals', 'Tides']);
});

test('a hidden record adds nothing to a public agent or work', async () => {
  await catalogue.import({ 'a.bib': book('a', 'year=1990') });
  const everything = () =>
    catalogue.query(`{ agents { nodes { dates names { name } } }
      works { nodes { title originalLanguage date { text } subjects { path } series { number } expressions { nodes { language } } } } }`);
  const before = await everything();
  const files = {
    'b.bib': book(
      'b',
      'pseudo_author={Secret Pen}, origtitle={Secret tides}, origlanguage={welsh}, origdate=1900',
    ),
    'c.csv': 'title,author,series,language,year\nTides,"Ash, Ann, 1901-1999",Secret cycle,en,1950\n',
  };
  expect(await catalogue.import(files, { hidden: true })).toMatchObject({ created: 2 });
  expect(await everything()).toEqual(before);
  await catalogue.import({ 'd.bib': book('d', 'year=1995') });
  expect(await everything()).toEqual(before);
});
