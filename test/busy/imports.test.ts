// Editors at work while an import's transaction is open.
import { OPERATOR } from '../../src/catalogue/access/viewer';
import { verifyRules } from '../../src/catalogue/verifying/rules';
import { Lock } from '../../src/database/locks';
import { undoImportRun } from '../../src/exchange/undo';
import { catalogueForEach } from '../support/catalogue';
import { eventually } from '../support/command';
import { holdLock, pausedImport } from '../support/locks';
import { labelsFound } from '../support/search';

const catalogue = catalogueForEach();
let editor;

beforeEach(async () => {
  editor = await catalogue.editor();
});
afterEach(async () => expect(await verifyRules(catalogue.database)).toEqual([]));

const TIDES =
  '@book{tides, author={Marsh, Edith}, title={Tides}, publisher={Harbour Press}, series={Sea Books}}';
const marc = (heading) =>
  `<record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam a2200000 a 4500</leader><controlfield tag="001">1</controlfield>
   <datafield tag="100" ind1="1" ind2=" ">${heading}</datafield>
   <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Tides</subfield></datafield></record>`;
const findingAid = (code, components) =>
  `<ead><eadheader><eadid>${code}</eadid></eadheader><archdesc level="fonds"><did><unitid>${code}</unitid><unittitle>Papers</unittitle></did>
   <dsc>${components}</dsc></archdesc></ead>`;

const addBook = (title, name, more = {}) => editor.create('book', { title, authors: [{ name }], ...more });
const addAgent = (name, more = {}) => editor.create('agent', { name, ...more });

async function agents() {
  const { agents } = await editor.query(
    '{ agents { nodes { label dates manifestations { nodes { title } } } } }',
  );
  return agents.nodes.map(({ label, dates, manifestations }) =>
    [label, dates, ...manifestations.nodes.map(({ title }) => title).sort()].filter(Boolean).join(' | '),
  );
}

const booksFound = (query) => labelsFound(catalogue, query, { narrow: { kind: ['Work'] } });

test('an editor adds a book by an author, a publisher and a series that the import credits too', async () => {
  await catalogue.import({ 'earlier.bib': TIDES.replace('Tides', 'Buoys') });
  const { series } = await catalogue.entry('tides', 'series { series { id } }');
  const finish = await pausedImport(catalogue, TIDES);
  await addBook('Knots', 'Marsh, Edith', {
    publishers: [{ name: 'Harbour Press' }],
    series: [{ seriesId: series[0].series.id }],
  });
  await finish();
  expect(await agents()).toEqual([
    'Harbour Press | Buoys | Knots | Tides',
    'Edith Marsh | Buoys | Knots | Tides',
  ]);
});

test("a name that the import gives an author finds the editor's books too, and editing those does not wait", async () => {
  await catalogue.import({ 'earlier.bib': '@book{buoys, author={Marsh, Edith}, title={Buoys}}' });
  const { id } = await catalogue.entry('buoys', 'id');
  const finish = await pausedImport(
    catalogue,
    '@book{tides, author={Edith Marsh}, origauthor={Edda Mersch}, title={Tides}}',
  );
  await addBook('Knots', 'Marsh, Edith');
  await editor.edit('manifestationUpdate', { id, input: { subtitle: 'A guide' } });
  await finish();
  expect((await booksFound('mersch')).sort()).toEqual(['Buoys', 'Knots', 'Tides']);
});

describe('an author whom both add', () => {
  test("becomes the editor's agent, with what the import knows, and stays when the import is undone", async () => {
    const finish = await pausedImport(catalogue, {
      'tides.xml': marc('<subfield code="a">Marsh, Edith,</subfield><subfield code="d">1901-1980</subfield>'),
    });
    const id = await addAgent('Marsh, Edith');
    await addBook('Knots', 'Marsh, Edith');
    await finish();
    await addBook('Buoys', 'Marsh, Edith');
    expect(await agents()).toEqual(['Edith Marsh | 1901-1980 | Buoys | Knots | Tides']);
    expect(await editor.read('Agent', id, 'id')).toEqual({ id });

    const [run] = await catalogue.database.rows<{ id: string }>('SELECT id FROM import_run');
    await undoImportRun(catalogue.database, OPERATOR, run.id);
    expect(await agents()).toEqual([expect.stringMatching(/^Edith Marsh .*Buoys \| Knots$/)]);
  });

  test('is two people if their dates differ', async () => {
    const finish = await pausedImport(catalogue, {
      'tides.xml': marc('<subfield code="a">Marsh, Edith,</subfield><subfield code="d">1901-1980</subfield>'),
    });
    await addAgent('Marsh, Edith', { dates: '1790-1850' });
    await finish();
    expect((await agents()).sort()).toEqual(['Edith Marsh | 1790-1850', 'Edith Marsh | 1901-1980 | Tides']);
  });

  test('is found even if the edit commits while the import is about to, and the file then imports unchanged', async () => {
    const finish = await pausedImport(catalogue, TIDES);
    let commit;
    const editing = catalogue.write(async (unitOfWork) => {
      const name = {
        name: 'Edith Marsh',
        familyName: 'Marsh',
        givenName: 'Edith',
        nameKind: 'PREFERRED',
        identifies: true,
      };
      unitOfWork.create('Agent', { names: [name] });
      await new Promise((resolve) => (commit = resolve));
    });
    await eventually(() => commit);
    const finishing = finish();
    await eventually(
      async () =>
        (
          await catalogue.database.rows(
            `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`,
          )
        ).length,
    );
    commit();
    await Promise.all([editing, finishing]);
    expect(await agents()).toEqual(['Harbour Press | Tides', 'Edith Marsh | Tides']);
    expect(await catalogue.import(TIDES)).toMatchObject({ created: 0, updated: 0, unchanged: 1 });
  });
});

describe('an author whom the import only credits', () => {
  let id, finish;
  beforeEach(async () => {
    id = await addAgent('Marsh, Edith');
    finish = await pausedImport(catalogue, TIDES);
  });
  const authorSlug = async () => (await catalogue.entry('tides', 'authorSlug')).authorSlug;

  test('can be renamed', async () => {
    await editor.edit('agentUpdate', { id, input: { name: 'Brook, Edith' } });
    await finish();
    expect([await authorSlug(), await booksFound('brook')]).toEqual(['brook-edith', ['Tides']]);
  });

  test('can be hidden', async () => {
    await editor.edit('recordSetVisibility', { id, visibility: 'HIDDEN' });
    await finish();
    expect([await authorSlug(), await booksFound('marsh')]).toEqual(['anonymous', []]);
  });

  test('can be merged', async () => {
    await editor.edit('recordMerge', { id, intoId: await addAgent('Brook, Edith') });
    await finish();
    expect([await authorSlug(), await agents()]).toEqual([
      'brook-edith',
      ['Edith Brook | Tides', 'Harbour Press | Tides'],
    ]);
  });
});

test('an author who is renamed between two batches keeps the books of both', async () => {
  const id = await addAgent('Marsh, Edith');
  const books = ['Buoys', 'Knots', 'Tides'].map(
    (title) => `@book{${title}, author={Marsh, Edith}, title={${title}}}`,
  );
  // The first batch waits at its source records, when it has already matched its author.
  const lock = await holdLock(catalogue, 'LOCK TABLE source_record IN SHARE MODE');
  const importing = catalogue.import(books.join('\n'), { batchSize: 1 });
  await lock.untilWaiting(1);
  await editor.edit('agentUpdate', { id, input: { name: 'Brook, Edith' } });
  await lock.release();
  await importing;
  expect(await agents()).toEqual(['Edith Brook | Buoys | Knots | Tides']);
});

test('a book that is saved while its author is being deleted gets a new agent of that name', async () => {
  const id = await addAgent('Marsh, Edith');
  const lock = await holdLock(catalogue, `SELECT FROM record WHERE id = '${id}' FOR UPDATE`);
  const saving = addBook('Knots', 'Marsh, Edith');
  await lock.untilWaiting(1);
  await lock.commit(`UPDATE record SET deleted_at = now(), is_public = false WHERE id = '${id}'`);
  await saving;
  expect(await agents()).toEqual(['Edith Marsh | Knots']);
});

test('saves of a record that the import is changing are refused with its name, and hold up nothing else', async () => {
  await catalogue.import({ 'книги.bib': TIDES });
  const { id } = await catalogue.entry('tides', 'id');
  const finish = await pausedImport(catalogue, {
    'книги.bib': TIDES.replace('Tides}', 'Tides}, note={New}'),
  });
  let answered = 0;
  const saves = Array.from({ length: 16 }, () =>
    editor.attempt('manifestationUpdate', { id, input: { subtitle: 'Edited' } }).finally(() => answered++),
  );
  await addBook('Knots', 'Reed, Tom');
  const pages = await Promise.all(
    ['/healthz', `/records/${id}`].map((path) => catalogue.get(catalogue.address + path)),
  );
  expect([pages.map(({ status }) => status), answered]).toEqual([[200, 200], 0]);
  const message = expect.stringMatching(/^The import of книги.bib, running since \d\d:\d\d UTC, is changing/);
  expect(await Promise.all(saves)).toEqual(
    Array(16).fill({ userErrors: [{ code: 'BUSY', field: null, message }] }),
  );
  await finish();
  await editor.edit('manifestationUpdate', { id, input: { subtitle: 'Edited' } });
});

test('items are added to one fonds while a finding aid is imported into another', async () => {
  const parentId = await editor.create('fonds', { code: 'TAPES' });
  const letters = '<c level="file"><did><unittitle>Letters</unittitle></did></c>';
  const finish = await pausedImport(catalogue, { 'aid.xml': findingAid('PAPERS', letters) });
  expect(await editor.edit('itemCreate', { input: { parentId } }, 'code')).toEqual({ code: 'TAPES_001' });
  expect(await finish()).toMatchObject({ created: 2, failed: 0 });
});

test("a save does not wait while an import's changes are numbered, and still reaches the feed", async () => {
  const lock = await holdLock(catalogue, `SELECT pg_advisory_xact_lock(${Lock.changeNumbering})`);
  const id = await addAgent('Marsh, Edith');
  await lock.release();
  expect((await catalogue.query('{ changes { nodes { record { id } } } }')).changes.nodes).toEqual([
    { record: { id } },
  ]);
});
