import { sharedCatalogue } from '../support/catalogue';
import { labelsFound, search } from '../support/search';

const unit = (level, id, title, inner = '', date = '') =>
  `<c level="${level}"><did>${id && `<unitid>${id}</unitid>`}${title && `<unittitle>${title}</unittitle>`}${date && `<unitdate>${date}</unitdate>`}</did>${inner}</c>`;

const FINDING_AID = `<ead><eadheader><eadid>PAL</eadid></eadheader><archdesc level="fonds">
  <did><unitid>PAL</unitid><unittitle>Office of the palaces</unittitle></did><dsc>
  ${unit('series', 'Z', 'Winter palace', unit('file', 'Z/9', 'Lift repairs', '', '1920-1925') + unit('file', 'Z/1', 'Roof of the lift', '', '1931'))}
  ${unit('series', 'A', 'Summer house', unit('subseries', 'A/1', 'Works', unit('file', 'A/1/1', 'Lift plans')))}
  </dsc></archdesc></ead>`;

let editor;
const catalogue = sharedCatalogue(async (made) => {
  await made.import({ 'palaces.xml': FINDING_AID });
  editor = await made.editor();
});
const found = async (query, variables = {}) => (await labelsFound(catalogue, query, variables)).sort();

test.each([
  ['lift 1931', ['Roof of the lift']],
  ['lift 1923', ['Lift repairs']],
  ['winter lift', ['Lift repairs', 'Roof of the lift']],
  ['summer lifts', ['Lift plans']],
  ['winter palace', ['Winter palace']],
  ['office of the', ['Office of the palaces']],
])('%s finds %j', async (query, labels) => expect(await found(query)).toEqual(labels));

test('hits come in the order of the finding aid, page by page in both directions', async () => {
  const inOrder = [
    'Office of the palaces',
    'Winter palace',
    'Lift repairs',
    'Roof of the lift',
    'Summer house',
    'Works',
    'Lift plans',
  ];
  const { edges } = await search(
    catalogue,
    '',
    { code: 'PAL', orderBy: 'FINDING_AID' },
    'edges { cursor node { label } }',
  );
  expect(edges.map(({ node }) => node.label)).toEqual(inOrder);
  const around = (paging) => labelsFound(catalogue, '', { code: 'PAL', orderBy: 'FINDING_AID', ...paging });
  expect(await around({ first: 2, after: edges[3].cursor })).toEqual(inOrder.slice(4, 6));
  expect(await around({ last: 2, before: edges[4].cursor })).toEqual(inOrder.slice(2, 4));
});

test('levels are counted by the names that the finding aid gives them', async () =>
  expect(
    (await search(catalogue, '', { code: 'PAL' }, 'facets { level { label count } }')).facets.level,
  ).toEqual([
    { label: 'file', count: 3 },
    { label: 'series', count: 2 },
    { label: 'fonds', count: 1 },
    { label: 'subseries', count: 1 },
  ]));

test('the units under one follow its new title', async () => {
  const id = await editor.create('fonds', { code: 'M', title: 'Mill' });
  await editor.create('item', { parentId: await editor.create('corpus', { parentId: id }), title: 'Ledger' });
  await editor.edit('fondsUpdate', { id, input: { title: 'Foundry' } });
  expect([await found('foundry ledger'), await found('mill ledger')]).toEqual([['Ledger'], []]);
});

test('a former code finds its unit, but only as a whole', async () => {
  const id = await editor.create('fonds', { code: 'Quietfolk 12', title: 'Interviews' });
  await editor.edit('fondsUpdate', { id, input: { code: 'INT' } });
  expect([await found('quietfolk 12'), await found('quietfolk')]).toEqual([['Interviews'], []]);
});

test('an item is found by its type and its language, also after the type is renamed', async () => {
  const { itemTypes } = await editor.query('{ itemTypes { id name } }');
  const typeId = itemTypes.find(({ name }) => name === 'Translation').id;
  const parentId = await editor.create('item', { parentId: await editor.create('fonds', { code: 'S' }) });
  for (const language of ['en', 'de']) await editor.create('item', { parentId, typeId, language });
  for (const query of ['translation english', 'anglais', 'английский'])
    expect(await found(query)).toEqual(['S_001_TRA_en']);
  await editor.edit('itemTypeUpdate', { id: typeId, input: { name: 'Rendering' } });
  expect(await found('rendering deutsch')).toEqual(['S_001_TRA_de']);
});
