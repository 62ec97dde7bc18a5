import { changesAfter } from '../harvesting/harvester';
import { catalogueForEach, newCatalogue } from '../support/catalogue';
import { calibreLibrary } from '../support/ebooks';
import { exported, exportedBytes, rowsOf } from '../support/exports';
import { openPage } from '../support/pages';
import { addField, custom } from '../support/putting';
import { applySheet } from '../support/sheet-edits';

const catalogue = catalogueForEach();
let admin, fields;

async function addFields(user) {
  return {
    format: await addField(user, 'format', 'CHOICE', { choices: ['Paperback', 'Hardback'] }),
    price: await addField(user, 'price', 'NUMBER'),
    printed: await addField(user, 'printed', 'DATE'),
    signed: await addField(user, 'signed', 'BOOLEAN'),
    award: await addField(user, 'award', 'TEXT', { isRepeated: true, kinds: ['WORK'] }),
    donor: await addField(user, 'donor', 'LINK', { linkKind: 'AGENT' }),
    dealer: await addField(user, 'dealer', 'CHOICE', { choices: ['Quince'], isPrivate: true }),
    instrument: await addField(user, 'instrument', 'TEXT', {
      isRepeated: true,
      kinds: ['ITEM', 'COLLECTION'],
    }),
  };
}

beforeEach(async () => {
  admin = await catalogue.signedIn('ADMIN');
  fields = await addFields(admin);
});

const book = (title, values) => admin.create('book', { title, ...custom(values) });
const change = (id, values) => admin.edit('manifestationUpdate', { id, input: custom(values) }, 'version');
const workOf = async (id) =>
  (await admin.read('Manifestation', id, 'expression { work { id } }')).expression.work.id;

async function valuesOf(id, viewer = admin) {
  const { customValues } = await viewer.read(
    'CatalogueRecord',
    id,
    'customValues { field { name } value target { label } }',
  );
  return customValues.map(({ field, value, target }) => `${field.name}=${value ?? target.label}`);
}

async function titlesWith(viewer, ...conditions) {
  const { manifestations } = await viewer.query(
    'query ($c: [String!]) { manifestations(filter: { customValues: $c }) { nodes { title } } }',
    { c: conditions },
  );
  return manifestations.nodes.map(({ title }) => title).join();
}

const searched = async (viewer, query, narrow = {}) =>
  (
    await viewer.query(
      'query ($query: String!, $narrow: FacetChoice) { search(query: $query, narrow: $narrow) { totalCount facets { custom { value label count } } } }',
      { query, narrow },
    )
  ).search;

test('each type reads its values as people type them, and only the fields that are named change', async () => {
  const donor = await admin.create('agent', { name: 'Ann Ash' });
  const id = await book('A', {
    donor,
    signed: 'Oui',
    printed: 'March 1957',
    price: '3,50',
    format: 'paperback',
  });
  expect(await valuesOf(id)).toEqual([
    'format=Paperback',
    'price=3.50',
    'printed=March 1957',
    'signed=true',
    'donor=Ann Ash',
  ]);
  const { customValues } = await catalogue.read('Manifestation', id, 'customValues { number date { edtf } }');
  expect([customValues[1].number, customValues[2].date.edtf]).toEqual([3.5, '1957-03']);
  expect(await change(id, { price: '3.50' })).toEqual({ version: 1 });
  expect(await change(id, { printed: [], donor: [], signed: '', price: '4' })).toEqual({ version: 2 });
  expect(await valuesOf(id)).toEqual(['format=Paperback', 'price=4']);
  await admin.edit('recordRevert', { id, toVersion: 1 });
  expect(await valuesOf(id)).toHaveLength(5);
});

test('a new book gives its work the values that belong there', async () => {
  const id = await book('A', { award: 'Hugo', price: '2' });
  expect([await valuesOf(id), await valuesOf(await workOf(id))]).toEqual([['price=2'], ['award=Hugo']]);
  const input = { title: 'B', workId: await workOf(id), ...custom({ price: '2', award: 'Nebula' }) };
  expect(await admin.refusal('bookCreate', { input })).toBe('INVALID input.customValues.1.field');
});

test('a value that does not fit is refused at its place', async () => {
  const id = await book('A', {});
  const refusals = [];
  for (const values of [
    { price: '1,200' },
    { printed: 'soon' },
    { signed: 'perhaps' },
    { format: 'Scroll' },
    { donor: id },
    { price: ['1', '2'] },
    { award: 'Hugo' },
    { colour: 'red' },
  ])
    refusals.push(await admin.refusal('manifestationUpdate', { id, input: custom(values) }));
  expect(refusals).toEqual([
    ...Array(5).fill('INVALID input.customValues.0.values.0'),
    'INVALID input.customValues.0.values',
    'INVALID input.customValues.0.field',
    'NOT_FOUND input.customValues.0.field',
  ]);
});

test('filters, search, facets and the page have the values', async () => {
  const a = await book('A', { format: 'Paperback', price: '3.5', printed: '1950–1955', signed: 'yes' });
  await book('B', { format: 'Hardback', price: '12', printed: '1961', signed: 'no' });
  await book('C', { format: 'Paperback' });
  await admin.edit('workUpdate', {
    id: await workOf(a),
    input: custom({ award: ['Hugo <b>', 'Prix Apollo'] }),
  });
  const expected = {
    'format=paperback': 'A,C', price: 'A,B', '!price': 'C', 'price > 4': 'B', 'price=3,50': 'A', 'printed<=1952': 'A', 'printed=1953': 'A',
    'printed>1955': 'B', 'signed=no': 'B', 'award~apol': 'A', '!format=Hardback': 'A,C', colour: '', "award='; --": '',
  }; // prettier-ignore
  for (const [condition, titles] of Object.entries(expected))
    expect([condition, await titlesWith(catalogue, condition)]).toEqual([condition, titles]);
  expect(await titlesWith(catalogue, 'format=Paperback', 'price')).toBe('A');
  for (const condition of ['price>much', 'printed>1966-06', 'Price!'])
    await expect(titlesWith(catalogue, condition)).rejects.toThrow('A condition is');
  expect((await searched(catalogue, 'apollo')).totalCount).toBe(1);
  expect((await searched(catalogue, '', { custom: ['format=Paperback'] })).facets.custom).toEqual([
    { value: 'format=Paperback', label: 'Format: Paperback', count: 2 },
    { value: 'signed=true', label: 'Signed: yes', count: 1 },
  ]);
  expect((await openPage(catalogue, `/records/${a}`)).html).toMatch(/<dt>Signed<\/dt><dd>Yes/);
  expect((await openPage(catalogue, `/records/${a}`)).html).toContain('Hugo &lt;b&gt;');
  expect((await openPage(catalogue, '/search?facet=custom:format=Hardback')).text).toContain(
    'Format: Hardback',
  );
  expect(
    rowsOf(await exported(catalogue, 'format=csv&custom_values=price>4')).map(({ title }) => title),
  ).toEqual(['B']);
});

test('a private field is for editors alone, until an admin makes it public', async () => {
  const id = await book('A', {});
  const { cursor } = await changesAfter(catalogue, undefined);
  await change(id, { dealer: 'Quince' });
  const seenBy = async (viewer) => [
    await valuesOf(id, viewer),
    await titlesWith(viewer, 'dealer'),
    (await searched(viewer, 'quince')).totalCount,
    (await searched(viewer, '')).facets.custom.length,
    (await exported(catalogue, 'format=csv', viewer)).includes('dealer'),
  ];
  const [all, nothing] = [
    [['dealer=Quince'], 'A', 1, 1, true],
    [[], '', 0, 0, false],
  ];
  expect([await seenBy(admin), await seenBy(catalogue)]).toEqual([all, nothing]);
  expect((await changesAfter(catalogue, cursor)).nodes).toEqual([]);
  await admin.edit('customFieldUpdate', { id: fields.dealer, input: { isPrivate: false } });
  expect(await seenBy(catalogue)).toEqual(all);
  expect((await changesAfter(catalogue, cursor)).nodes.map(({ recordId }) => recordId)).toEqual([id]);
  await admin.edit('customFieldUpdate', { id: fields.dealer, input: { isPrivate: true } });
  expect(await seenBy(catalogue)).toEqual(nothing);
});

test('a contributor can neither set nor lose a private value', async () => {
  await addField(admin, 'informant', 'TEXT', { kinds: ['ITEM'], isPrivate: true });
  const contributor = await catalogue.signedIn('CONTRIBUTOR');
  const id = await contributor.create('item', { parentId: await admin.create('fonds', { code: 'F' }) });
  await admin.edit('itemUpdate', { id, input: custom({ informant: 'Ann' }) });
  await contributor.edit('itemUpdate', { id, input: custom({ instrument: 'Fiddle' }) });
  expect(await contributor.refusal('itemUpdate', { id, input: custom({ informant: [] }) })).toBe(
    'NOT_FOUND input.customValues.0.field',
  );
  expect(await valuesOf(id)).toEqual(['instrument=Fiddle', 'informant=Ann']);
});

test('a merge fills blanks, joins repeated values, keeps one of a single field, and redirects links', async () => {
  const [ann, twin] = [
    await admin.create('agent', { name: 'Ann Ash' }),
    await admin.create('agent', { name: 'A. Ash' }),
  ];
  const [a, b] = [
    await book('A', { price: '1', donor: twin }),
    await book('A', { price: '2', format: 'Hardback' }),
  ];
  for (const [id, award] of [
    [a, 'Hugo'],
    [b, 'Nebula'],
  ])
    await admin.edit('workUpdate', { id: await workOf(id), input: custom({ award }) });
  await admin.edit('recordMerge', { id: twin, intoId: ann });
  await admin.edit('recordMerge', { id: b, intoId: a });
  expect(await valuesOf(a)).toEqual(['format=Hardback', 'price=1', 'donor=Ann Ash']);
  expect(await valuesOf(await workOf(a))).toEqual(['award=Hugo', 'award=Nebula']);
  await admin.edit('recordMerge', {
    id: await book('A', { price: '3' }),
    intoId: a,
    takeFields: ['customValues'],
  });
  expect(await valuesOf(a)).toEqual(['format=Hardback', 'price=3', 'donor=Ann Ash']);
});

test('a change of a field that would lose a value is refused', async () => {
  const id = await book('A', { format: 'Hardback' });
  await admin.edit('workUpdate', { id: await workOf(id), input: custom({ award: ['Hugo', 'Nebula'] }) });
  const update = (field, input) => admin.refusal('customFieldUpdate', { id: fields[field], input });
  expect([
    await update('format', { choices: ['Paperback'] }),
    await update('format', { kinds: ['WORK'] }),
    await update('award', { isRepeated: false }),
    await admin.refusal('customFieldDelete', { id: fields.format }),
    await admin.refusal('customFieldCreate', {
      input: { name: 'format', label: 'F', fieldType: 'TEXT', kinds: ['WORK'] },
    }),
    await admin.refusal('customFieldCreate', {
      input: { name: 'Size', label: 'F', fieldType: 'TEXT', kinds: ['WORK'] },
    }),
    await admin.refusal('customFieldCreate', {
      input: { name: 'size', label: 'F', fieldType: 'CHOICE', kinds: ['WORK'] },
    }),
    await update('format', { choices: ['Hardback', 'Scroll'] }),
  ]).toEqual([
    'CONFLICT input.choices',
    'CONFLICT input.kinds',
    'CONFLICT input.isRepeated',
    'CONFLICT id',
    'CONFLICT input.name',
    'INVALID input.name',
    'INVALID input.choices',
    undefined,
  ]);
  await change(id, { format: [] });
  await admin.mutate('customFieldDelete', { id: fields.format });
  await admin.edit('recordRevert', { id, toVersion: 1 });
  expect(await valuesOf(id)).toEqual([]);
});

describe('in sheets', () => {
  const firstId = async (list) => (await admin.query(`{ ${list} { nodes { id } } }`))[list].nodes[0].id;

  test('a book list and an archive sheet bring values in, and say which they cannot', async () => {
    const list = {
      'books.csv':
        'title,author,Prix,custom:award,custom_format,custom_colour\nTides,Ann Ash,"3,50",Hugo | Nebula,Scroll,red\n',
    };
    const { columnFields } = await admin.query('{ columnFields(sheetType: ARCHIVE) { name } }');
    expect(columnFields.slice(-2).map(({ name }) => name.startsWith('custom_'))).toEqual([false, true]);
    const options = { columns: [{ header: 'Prix', field: 'custom_price' }] };
    expect((await catalogue.import(list, options)).problems.map(({ message }) => message)).toEqual([
      expect.stringContaining('No custom field has the name "colour"'),
      'Format: "Scroll" is not one of "Paperback", "Hardback". The value is kept only in the source record.',
    ]);
    const id = await firstId('manifestations');
    expect([await valuesOf(id), await valuesOf(await workOf(id))]).toEqual([
      ['price=3.50'],
      ['award=Hugo', 'award=Nebula'],
    ]);
    expect(await catalogue.import(list, options)).toMatchObject({ unchanged: 1 });
    await addField(admin, 'colour');
    expect(await catalogue.import(list, options)).toMatchObject({ updated: 1 });
    expect(await valuesOf(id)).toEqual(['price=3.50', 'colour=red']);

    const sheet =
      'level,code,parent_code,title,custom_instrument\nfonds,F,,Tunes,\nitem,F_001,F,Reel,Fiddle|Flute\n';
    expect((await catalogue.import({ 'units.csv': sheet })).problems).toEqual([]);
    expect(
      await valuesOf((await admin.query('{ archivalUnit(code: "F_001") { id } }')).archivalUnit.id),
    ).toEqual(['instrument=Fiddle', 'instrument=Flute']);
  });

  test('the editions of a work add to its values, and do not replace them', async () => {
    await addField(admin, 'setting', 'TEXT', { kinds: ['WORK'] });
    const rows = [
      'title,author,year,custom_award,custom_setting',
      'Emma,Ann Ash,1816,A|B,Surrey',
      'Emma,Ann Ash,1990,C,Kent',
    ];
    const { problems } = await catalogue.import({ 'books.csv': rows.join('\n') });
    expect(problems.map(({ message }) => message)).toContainEqual(
      expect.stringContaining('Setting has another value'),
    );
    expect(await valuesOf(await firstId('works'))).toEqual([
      'award=A',
      'award=B',
      'award=C',
      'setting=Surrey',
    ]);
  });

  test.each(['csv', 'xlsx'])('an export as %s comes back whole', async (format) => {
    const id = await book('A', { price: '-3.50', printed: '1957', signed: 'no', dealer: 'Quince' });
    await admin.edit('workUpdate', {
      id: await workOf(id),
      input: custom({ award: ['=Hugo | 1', 'Nebula [note: x]'] }),
    });
    const [bytes, before] = [
      await exportedBytes(catalogue, `format=${format}`, admin),
      [await valuesOf(id), await valuesOf(await workOf(id))],
    ];
    expect(await applySheet(catalogue, bytes)).toMatchObject({ unchanged: 1, problems: [] });
    const other = await newCatalogue();
    admin = await other.signedIn('ADMIN');
    await addFields(admin);
    expect(await other.import({ [`export.${format}`]: bytes })).toMatchObject({ created: 1, problems: [] });
    const copy = await firstId('manifestations');
    expect([await valuesOf(copy), await valuesOf(await workOf(copy))]).toEqual(before);
  });

  test('an edited cell is applied, unless the value has changed since the export', async () => {
    const [a, b] = [
      await book('A', { price: '1', format: 'Hardback', dealer: 'Quince' }),
      await book('B', { price: '1' }),
    ];
    const rows = rowsOf(await exported(catalogue, 'format=csv&order_by=title'));
    await change(b, { price: '5' });
    Object.assign(rows[0], { custom_price: '2', custom_format: '', custom_award: 'Hugo' });
    rows[1].custom_price = '2';
    expect(await applySheet(catalogue, rows)).toMatchObject({
      updated: 1,
      problems: [
        { message: expect.stringContaining('has changed since it was exported, in "custom_price"') },
      ],
    });
    expect([await valuesOf(a), await valuesOf(await workOf(a)), await valuesOf(b)]).toEqual([
      ['price=2', 'dealer=Quince'],
      ['award=Hugo'],
      ['price=5'],
    ]);
  });
});

test("Calibre's custom columns become private fields", async () => {
  const column = (id, label, datatype, values, isMultiple = 0) => `
    INSERT INTO custom_columns VALUES (${id}, '${label}', 'My ${label}', '${datatype}', ${isMultiple}, 0, 0);
    CREATE TABLE custom_column_${id} (book, value); INSERT INTO custom_column_${id} VALUES ${values}`;
  const sql = [
    'CREATE TABLE custom_columns (id, label, name, datatype, is_multiple, normalized, mark_for_delete)',
    column(1, 'read', 'bool', '(1, 1)'),
    column(2, 'stars', 'rating', '(1, 7)'),
    column(3, 'bought', 'datetime', "(1, '2020-03-05 10:00:00+00:00'), (2, '0101-01-01 00:00:00+00:00')"),
    column(4, 'shelf', 'enumeration', "(1, 'Top'), (2, 'Low')"),
    column(5, 'people', 'text', "(1, 'Ann'), (1, 'Bob')", 1),
  ].join(';');
  const library = calibreLibrary([{}, {}], { sql });
  expect((await catalogue.importPaths([library])).problems).toHaveLength(5);
  const { manifestations, customFields } = await admin.query(
    '{ manifestations(orderBy: TITLE) { nodes { id } } customFields { label fieldType choices isPrivate } }',
  );
  const [first, second] = manifestations.nodes.map(({ id }) => id);
  expect((await valuesOf(first)).sort()).toEqual([
    'bought=2020-03-05',
    'people=Ann',
    'people=Bob',
    'read=true',
    'shelf=Top',
    'stars=3.5',
  ]);
  expect([await valuesOf(second), await valuesOf(first, catalogue)]).toEqual([['shelf=Low'], []]);
  expect(customFields.find(({ label }) => label === 'My shelf')).toMatchObject({
    fieldType: 'CHOICE',
    choices: expect.arrayContaining(['Top', 'Low']),
    isPrivate: true,
  });
  expect(await catalogue.importPaths([library])).toMatchObject({ unchanged: 2, problems: [] });
});
