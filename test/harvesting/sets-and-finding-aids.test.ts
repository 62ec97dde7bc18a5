import { catalogueForEach } from '../support/catalogue';
import { addBook, addFonds, hide } from './fixtures';
import { harvester, identifierOf, nextSecond, serveAgain } from './harvester';

const catalogue = catalogueForEach();
let editor, oai;
beforeEach(async () => {
  [editor, oai] = [await catalogue.editor(), harvester(catalogue.address)];
});

/** What a harvester gets after `change`, if it has harvested just before. */
async function harvestedAfter(args, change) {
  await oai.list(args);
  await nextSecond();
  const { responseDate: from } = await oai.list(args);
  await change();
  return (await oai.list({ ...args, from })).records;
}

describe('ead', () => {
  const EAD = { metadataPrefix: 'ead' };

  test('has one record for each fonds, and none for anything else', async () => {
    const [{ fonds, item, set }, book] = [await addFonds(editor, 'F'), await addBook(editor, 'A')];
    const codes = ['F', 'F_001', 'F-own', 'F-own_001'];
    expect((await oai.list(EAD)).records).toMatchObject([{ id: fonds, sets: [set], codes }]);
    const get = (id) => oai.ask({ verb: 'GetRecord', ...EAD, identifier: identifierOf(id) });
    expect((await get(fonds)).records).toEqual((await oai.list(EAD)).records);
    for (const id of [item, book.id]) expect((await get(id)).errors).toEqual(['cannotDisseminateFormat']);
    expect(
      (await oai.ask({ verb: 'ListMetadataFormats', identifier: identifierOf(fonds) })).texts(
        'metadataPrefix',
      ),
    ).toEqual(['oai_dc', 'ead']);
    expect((await oai.list({ ...EAD, set: 'library' })).records).toEqual([]);
  });

  test('a fonds comes again when something public under it changes, and only then', async () => {
    const [a, b, c, d] = await Promise.all(['A', 'B', 'C', 'D'].map((code) => addFonds(editor, code)));
    const secret = await editor.create('item', { parentId: c.collection, visibility: 'HIDDEN' });
    const records = await harvestedAfter(EAD, async () => {
      await editor.edit('itemUpdate', { id: a.item, input: { title: 'Retitled' } });
      await hide(editor, b.collection);
      await editor.edit('itemUpdate', { id: c.item, input: { privateNote: 'Quiet' } });
      await editor.edit('itemUpdate', { id: secret, input: { title: 'Quiet' } });
      await hide(editor, d.fonds);
    });
    expect(records).toMatchObject([
      { id: a.fonds },
      { id: b.fonds, codes: ['B', 'B_001'] },
      { id: d.fonds, deleted: true },
    ]);
  });

  test('a move changes two fonds at one moment, and no page loses either', async () => {
    const [a, b, c] = [await addFonds(editor, 'A'), await addFonds(editor, 'B'), await addFonds(editor, 'C')];
    await editor.edit('archivalUnitMove', { id: a.collection, parentId: b.corpus });
    await editor.edit('itemUpdate', { id: c.item, input: { title: 'Last' } });
    const { pages } = await (await serveAgain(catalogue.database, { pageSize: 1 })).list(EAD);
    expect(pages.map(({ records }) => records.map(({ id }) => id))).toEqual([[a.fonds, b.fonds], [c.fonds]]);
  });
});

describe('a saved set', () => {
  const save = async (search, spec = 'tides') =>
    (await editor.edit('harvestSetSave', { input: { spec, name: 'Tides & <co>', search } })).id;
  const retitle = async ({ id }, subtitle) => editor.edit('manifestationUpdate', { id, input: { subtitle } });
  const SET = { set: 'tides' };

  test('is listed, and holds what its search finds without forgiving typos', async () => {
    const [book] = [await addBook(editor, 'Spring tides'), await addBook(editor, 'Herons')];
    await save({ query: 'tides' });
    await save({ query: 'herrons' }, 'typo');
    expect((await oai.ask({ verb: 'ListSets' })).texts('setName')).toContain('Tides & <co>');
    expect((await oai.list(SET)).records).toMatchObject([{ id: book.id, sets: ['library', 'tides'] }]);
    expect((await oai.list({ set: 'typo' })).records).toEqual([]);
  });

  test('reports a record that leaves it as deleted there, and nowhere else', async () => {
    const [leaving, joining] = [
      await addBook(editor, 'A', { subtitle: 'Tides' }),
      await addBook(editor, 'B'),
    ];
    await save({ query: 'tides' });
    const records = await harvestedAfter(SET, () =>
      Promise.all([retitle(leaving, null), retitle(joining, 'Tides')]),
    );
    expect(records).toMatchObject([
      { id: leaving.id, deleted: true, sets: ['tides'] },
      { id: joining.id, deleted: false },
    ]);
    expect(await oai.record(leaving.id)).toMatchObject({ deleted: false, sets: ['library'] });
  });

  test('follows a change that does not touch its records: the title of a fonds above, a new search, its deletion', async () => {
    const [{ fonds, item }, book] = [await addFonds(editor, 'F'), await addBook(editor, 'Herons')];
    await editor.edit('itemUpdate', { id: item, input: { title: 'Letter' } });
    const id = await save({ query: 'tides letter' });
    const after = async (change) =>
      (await harvestedAfter(SET, change)).map((record) => [record.id, record.deleted]);
    expect(await after(() => editor.edit('fondsUpdate', { id: fonds, input: { title: 'Tides' } }))).toEqual([
      [item, false],
    ]);
    expect(await after(() => save({ query: 'herons' }))).toEqual([
      [item, true],
      [book.id, false],
    ]);
    expect(await after(() => editor.mutate('harvestSetDelete', { id }))).toEqual([[book.id, true]]);
  });

  test.each([
    ['library', { query: 'a' }, 'INVALID input.spec'],
    ['a:b', { query: 'a' }, 'INVALID input.spec'],
    ['empty', {}, 'INVALID input.search'],
    ['long', { query: 'a '.repeat(101) }, expect.stringMatching(/^INVALID/)],
  ])('named %s is refused', async (spec, search, refusal) => {
    expect(await editor.refusal('harvestSetSave', { input: { spec, name: 'S', search } })).toEqual(refusal);
    expect((await editor.query('{ harvestSets { id } }')).harvestSets).toEqual([]);
  });
});
