import { sharedCatalogue } from '../support/catalogue';

const catalogue = sharedCatalogue((made) =>
  made.import(`
    @book{a, author={Ash, Ann and Beech, Bob}, title={Łódź in 100% of a_b}, year={1695--1701?}, keywords={waltz: boston}, isbn={0306406152}}
    @book{b, author={Ashton, Bob}, translator={Ash, Ann}, title={海の歴史入門}, year=1711, keywords={Waltz, quadrille: first set}}
    @book{b2, author={Ashton, Bob}, title={海の歴史入門}, date={1850/}, keywords={waltzer}}
    @inbook{c, title={Ёлка}, crossref={b}, year={undated}}`),
);

test.each([
  [{ author: 'ash' }, ['a']],
  [{ author: 'Beech, B.' }, ['a']],
  [{ author: 'Ann Beech' }, []],
  [{ author: 'Bob Ash' }, ['b', 'b2', 'c']],
  [{ author: 'Bob Ash.' }, []],
  [{ contributor: 'Ann Ash' }, ['a', 'b', 'c']],
  [{ title: 'lodz' }, ['a']],
  [{ title: 'елк' }, ['c']],
  [{ title: '歴史' }, ['b', 'b2']],
  [{ title: '100% a_b' }, ['a']],
  [{ title: '%' }, []],
  [{ title: ' ', author: null }, ['a', 'b', 'b2', 'c']],
  [{ keywords: ['waltz'] }, ['a', 'b']],
  [{ keywords: ['WALTZ: boston'] }, ['a']],
  [{ keywords: ['waltz', '!quadrille'] }, ['a']],
  [{ keywords: ['!waltz'] }, ['b2', 'c']],
  [{ keywords: ['\0'] }, []],
  [{ yearFrom: 1700, yearTo: 1710 }, ['a']],
  [{ yearFrom: 1711, yearTo: 1711 }, ['b']],
  [{ yearFrom: 2147483647 }, ['b2']],
  [{ yearTo: 1695 }, ['a']],
  [{ identifier: '978-0-306-40615-7' }, ['a']],
])('%j finds %j', async (filter, keys) => expect(await catalogue.keysFound(filter)).toEqual(keys));

test('works are filtered too, once each', async () => {
  expect(await catalogue.query('{ works(filter: { author: "Bob", title: "lodz" }) { totalCount } }')).toEqual(
    { works: { totalCount: 1 } },
  );
});

test('an overlong filter is refused, with the name of its field', async () => {
  const { errors } = await catalogue.request(
    `{ works(filter: { title: "${'x'.repeat(1001)}" }) { totalCount } }`,
  );
  expect(errors).toMatchObject([
    { message: expect.stringContaining('title'), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});

describe('by imprint, language, series and copy', () => {
  let editor, cycle, middle, book;
  const shelf = sharedCatalogue(async (made) => {
    editor = await made.editor();
    await made.import(`
      @book{fr, author={Ash, Ann}, title={Danses de Bretagne}, language={french}, publisher={Éditions Vent}, location={New York and Paris}, added_on={2001-02-03}}
      @book{en, author={Ash, Ann}, title={Dances}, language={british}, origtitle={Danses de Bretagne}, origlanguage={french}, location={York}}
      @thesis{tr, title={Steps}, translator={Elm, Eve}}`);
    book = await made.entry('fr', 'id expression { work { id } }');
    const thesis = await made.entry('tr', 'id');
    const printer = await editor.create('agent', {
      name: 'Oak Press',
      names: [{ name: 'Quercus', nameKind: 'VARIANT' }],
    });
    await editor.edit('contributionAdd', {
      id: thesis.id,
      input: { agentId: printer, role: 'PRINTER', creditedAs: 'Chez Lévêque' },
    });
    cycle = await editor.create('series', { name: 'The Great Cycle' });
    middle = await editor.create('series', { name: 'Middle', parentId: cycle });
    const lowest = await editor.create('series', { name: 'Lowest', parentId: middle });
    await editor.edit('seriesMembershipAdd', { id: book.expression.work.id, input: { seriesId: lowest } });
    await editor.edit('seriesMembershipAdd', { id: thesis.id, input: { seriesId: cycle } });
    await editor.create('item', { manifestationId: thesis.id });
    book.file = (
      await editor.upload(await editor.create('item', { manifestationId: book.id }), 'a.txt', 'A')
    ).id;
  });

  test.each([
    [{ publisher: 'edition vent' }, ['fr']],
    [{ publisher: 'quercus' }, ['tr']],
    [{ publisher: 'leveque' }, ['tr']],
    [{ publisher: 'ash' }, []],
    [{ place: 'york' }, ['en', 'fr']],
    [{ place: 'york paris' }, []],
    [{ entryType: 'THESIS' }, ['tr']],
    [{ language: 'English' }, ['en']],
    [{ language: 'Elvish' }, []],
    [{ originalLanguage: 'fre' }, ['en', 'fr']],
    [{ isTranslation: true }, ['en', 'tr']],
    [{ isTranslation: false }, ['fr']],
    [{ series: 'great cyc' }, ['en', 'fr', 'tr']],
    [{ series: 'middle' }, ['en', 'fr']],
    [{ series: 'danses' }, []],
    [{ seriesId: 'no id' }, []],
    [{ addedFrom: '2001-02-03', addedTo: '2001-02-03' }, ['fr']],
    [{ addedFrom: '2001-02-04' }, ['en', 'tr']],
    [{ hasFile: true }, ['fr']],
    [{ hasFile: false }, ['en', 'tr']],
  ])('%j finds %j', async (filter, keys) => expect(await shelf.keysFound(filter)).toEqual(keys));

  test('a hidden file does not count, and the subseries of a hidden series are not followed', async () => {
    expect(await shelf.keysFound({ seriesId: cycle })).toEqual(['en', 'fr', 'tr']);
    for (const id of [middle, book.file])
      await editor.edit('recordSetVisibility', { id, visibility: 'HIDDEN' });
    expect(await shelf.keysFound({ hasFile: true })).toEqual([]);
    expect(await shelf.keysFound({ seriesId: cycle })).toEqual(['tr']);
    expect(await shelf.keysFound({ seriesId: middle })).toEqual([]);
    const { allSeries } = await shelf.query('{ allSeries(filter: { isTopLevel: true }) { nodes { name } } }');
    expect(allSeries.nodes).toEqual([{ name: 'Lowest' }, { name: 'The Great Cycle' }]);
  });
});
