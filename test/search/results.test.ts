import { NOBODY } from '../../src/catalogue/access/viewer';
import { countFacets } from '../../src/catalogue/search/facets';
import { Search } from '../../src/catalogue/search/search';
import { newCatalogue, sharedCatalogue } from '../support/catalogue';
import { labelsFound, search } from '../support/search';

const edition = (year) =>
  `@book{e${year}, author={Marsh, Edith}, title={River Dances}, year=${year}, langid={english}, publisher={House ${year}}, keywords={dance: reel}}`;
const BOOKS = `${Array.from({ length: 30 }, (_, step) => edition(1900 + step)).join('\n')}
@book{fr, author={Marsh, Edith}, title={Danses du fleuve}, origtitle={River Dances}, origlanguage={english}, langid={french}, year=1950}
@article{a, author={Brown, Ann}, title={The River in Spring Flood}, journaltitle={Waters}, date={1895/1912}, langid={british}, keywords={Floods}}
@book{b, author={Abbot, Zoe}, title={A River Runs Very Far Away}, keywords={dance}}`;

const catalogue = sharedCatalogue(async (made) => {
  await made.import(BOOKS);
  const editor = await made.editor();
  const { expression } = await made.entry('fr', 'expression { work { id } }');
  await editor.edit('workUpdate', {
    id: expression.work.id,
    input: { form: 'HANDBOOK', genres: ['Manuals'], subjects: ['Rivers: Songs'] },
  });
  const { itemTypes } = await editor.query('{ itemTypes { id name } }');
  const fonds = await editor.create('fonds', { code: 'SND', title: 'Sound archive' });
  const item = await editor.create('item', {
    parentId: fonds,
    title: 'Songs of the river boatmen',
    date: '1951',
  });
  const typeId = itemTypes.find(({ name }) => name === 'Translation').id;
  await editor.create('item', {
    parentId: item,
    typeId,
    language: 'fr',
    title: 'Words of the songs of the river boatmen',
  });
});

const EDGES = 'totalCount edges { editionCount editions { date { text } } node { __typename label } }';

test('thirty editions are one result, which leads to them', async () => {
  const { totalCount, edges } = await search(catalogue, 'river', {}, EDGES);
  expect(totalCount).toBe(5);
  expect(edges[0]).toMatchObject({ node: { __typename: 'Work', label: 'River Dances' }, editionCount: 31 });
  expect(edges[0].editions.map(({ date }) => date.text)).toEqual(
    Array.from({ length: 10 }, (_, step) => String(1900 + step)),
  );
});

test('an edition stands for its work where it matches better, or alone', async () => {
  expect((await search(catalogue, 'fleuve', {}, EDGES)).edges).toMatchObject([
    { node: { __typename: 'Manifestation', label: 'Danses du fleuve' } },
  ]);
  expect((await search(catalogue, 'river 1907', {}, EDGES)).edges).toEqual([
    {
      node: { __typename: 'Manifestation', label: 'River Dances' },
      editionCount: 1,
      editions: [{ date: { text: '1907' } }],
    },
  ]);
});

test('narrowing by kind gives works only, or every edition', async () => {
  expect((await search(catalogue, 'fleuve', { narrow: { kind: ['Work'] } })).nodes).toEqual([
    { __typename: 'Work', label: 'River Dances' },
  ]);
  expect(await search(catalogue, 'river', { narrow: { kind: ['Manifestation'] } }, 'totalCount')).toEqual({
    totalCount: 33,
  });
});

const FACETS = [
  'kind',
  'type',
  'language',
  'decade',
  'tag',
  'author',
  'fonds',
  'subject',
  'genre',
  'form',
  'level',
  'publisher',
];
const facetsOf = async (query, variables = {}) =>
  (
    await search(
      catalogue,
      query,
      variables,
      `facets(first: 4) { ${FACETS.map((facet) => `${facet} { value label count }`).join(' ')} }`,
    )
  ).facets;

test('facets count results, not editions', async () => {
  const facets = await facetsOf('river');
  expect(
    Object.fromEntries(
      FACETS.map((facet) => [facet, facets[facet].map(({ label, count }) => `${label} ${count}`).sort()]),
    ),
  ).toEqual({
    kind: ['Item 2', 'Manifestation 33', 'Work 3'],
    type: ['Translation 1', 'article 1', 'book 2'],
    language: ['English 2', 'French 2'],
    decade: ['1890s 1', '1900s 2', '1910s 2', '1920s 1', '1950s 2'],
    tag: ['Floods 1', 'dance 2', 'dance: reel 1'],
    author: ['Ann Brown 1', 'Edith Marsh 1', 'Zoe Abbot 1'],
    fonds: ['Sound archive 2'],
    subject: ['Rivers 1', 'Rivers: Songs 1'],
    genre: ['Manuals 1'],
    form: ['handbook 1'],
    level: ['item 2'],
    publisher: Array(4).fill(expect.stringMatching(/^House 19\d\d 1$/)),
  });
  expect(facets.decade.map(({ value }) => value)).toEqual(['1890', '1900', '1910', '1920', '1950']);
});

test.each([
  [{}, {}],
  [{ kind: ['Manifestation'] }, {}],
  [{ language: ['en'] }, {}],
  [{}, { language: ['en'], level: ['item'] }],
  [{ tag: ['dance'] }, { decade: ['1900', '1910'] }],
])('within %j and without %j, each count is what narrowing leaves', async (narrow, exclude) => {
  const facets = await facetsOf('river', { narrow, exclude });
  expect(facets.kind).not.toEqual([]);
  for (const [facet, buckets] of Object.entries<{ value; count }[]>(facets)) {
    for (const { value, count } of buckets) {
      const further = { ...narrow, [facet]: [...(narrow[facet] ?? []), value] };
      expect([further, await search(catalogue, 'river', { narrow: further, exclude }, 'totalCount')]).toEqual(
        [further, { totalCount: count }],
      );
      expect(exclude[facet] ?? []).not.toContain(value);
    }
  }
});

test('among editions, excluding a value takes away as many as it counts', async () => {
  const narrow = { kind: ['Manifestation'] };
  for (const [facet, buckets] of Object.entries<{ value; count }[]>(await facetsOf('river', { narrow })))
    for (const { value, count } of buckets.slice(0, 2))
      expect([
        value,
        await search(catalogue, 'river', { narrow, exclude: { [facet]: [value] } }, 'totalCount'),
      ]).toEqual([value, { totalCount: 33 - count }]);
});

test('a work goes with the last of its editions that is excluded', async () => {
  const without = async (exclude) =>
    (await labelsFound(catalogue, 'river', { exclude: { ...exclude, kind: ['Item'] } })).sort();
  expect(await without({ language: ['en'] })).toEqual(['A River Runs Very Far Away', 'Danses du fleuve']);
  expect(await without({ type: ['book'] })).toEqual(['The River in Spring Flood']);
});

test('chosen values have labels even if nothing is found, unless no record has them', async () => {
  const [{ value: author }] = (await facetsOf('flood')).author;
  const variables = {
    narrow: { author: [author], subject: ['rivers', 'Lakes'] },
    exclude: { language: ['French'] },
  };
  expect(
    await search(catalogue, 'nowhere', variables, 'totalCount chosenValues { facet value label isExcluded }'),
  ).toEqual({
    totalCount: 0,
    chosenValues: [
      { facet: 'author', value: author, label: 'Ann Brown', isExcluded: false },
      { facet: 'subject', value: 'rivers', label: 'Rivers', isExcluded: false },
      { facet: 'subject', value: 'lakes', label: null, isExcluded: false },
      { facet: 'language', value: 'fr', label: 'French', isExcluded: true },
    ],
  });
});

test('a long facet is read page by page', async () => {
  const page = async (offset) =>
    (await search(catalogue, 'river', {}, `facets(first: 20, offset: ${offset}) { publisher { label } }`))
      .facets.publisher;
  expect(new Set([...(await page(0)), ...(await page(20))].map(({ label }) => label)).size).toBe(30);
});

test.each([{ type: ['book'] }, { language: ['French'] }, { decade: ['1950s'] }, { kind: ['item'] }])(
  '%j is understood',
  async (narrow) => {
    expect(await labelsFound(catalogue, 'river', { narrow })).toHaveLength(2);
  },
);

test('few results are counted exactly, even where an estimate would do', async () => {
  const counted = (estimate) =>
    search(catalogue, 'river', {}, `facets(estimate: ${estimate}) { isEstimate kind { value count } }`);
  expect(await counted(true)).toEqual(await counted(false));
  expect((await counted(true)).facets.isEstimate).toBe(false);
});

test('an estimate says that it is one, and scales up its sample', async () => {
  const { database } = catalogue;
  // The 33 editions, their 3 works and 2 items match, so a sample of 20 takes every second.
  const estimate = async (most, narrow = {}) =>
    countFacets(database, await Search.of(database, NOBODY, { query: 'river', narrow }), {
      first: most,
      offset: 0,
      sampleSize: 20,
    });
  const [{ sampled }] = await database.rows(
    'SELECT count(*) AS sampled FROM manifestation WHERE uuid_hash(id) % 2 = 0',
  );
  const { buckets, isEstimate } = await estimate(5);
  expect(buckets.get('kind').find(({ value }) => value === 'Manifestation').count).toBe(33);
  const editions = await estimate(5, { kind: ['Manifestation'] });
  expect(editions.buckets.get('kind').find(({ value }) => value === 'Work').count).toBe(2 * sampled);
  expect([isEstimate, (await estimate(0)).isEstimate]).toEqual([true, true]);
});

test('a facet gives as many values as are asked for', async () => {
  expect(await search(catalogue, 'river', {}, 'facets(first: 1) { tag { value } }')).toEqual({
    facets: { tag: [{ value: 'dance' }] },
  });
});

test('filters apply to books and archive alike, and leave out what cannot meet them', async () => {
  expect(await labelsFound(catalogue, 'river', { filter: { yearFrom: 1950 } })).toEqual([
    'Songs of the river boatmen',
    'Danses du fleuve',
  ]);
  expect((await labelsFound(catalogue, '', { filter: { keywords: ['!dance'] } })).sort()).toEqual([
    'Danses du fleuve',
    'The River in Spring Flood',
  ]);
});

test.each([
  [
    'TITLE',
    ['River Dances', 'The River in Spring Flood', 'A River Runs Very Far Away', 'Songs of the river boatmen'],
  ],
  [
    'AUTHOR',
    ['A River Runs Very Far Away', 'The River in Spring Flood', 'River Dances', 'Songs of the river boatmen'],
  ],
  [
    'DATE',
    ['The River in Spring Flood', 'River Dances', 'Songs of the river boatmen', 'A River Runs Very Far Away'],
  ],
])('results can be ordered by %s', async (orderBy, labels) => {
  expect((await labelsFound(catalogue, 'river', { orderBy })).slice(0, 4)).toEqual(labels);
});

test('the undated come last, whichever way dates run', async () => {
  expect((await labelsFound(catalogue, 'river', { orderBy: 'DATE', descending: true })).slice(0, 3)).toEqual([
    'Songs of the river boatmen',
    'River Dances',
    'The River in Spring Flood',
  ]);
});

test.each(['RELEVANCE', 'SORT_KEY', 'TITLE', 'AUTHOR', 'DATE', 'ADDED'])(
  'pages by %s make up the whole, both ways',
  async (orderBy) => {
    for (const descending of [false, true]) {
      const page = (window) =>
        search(
          catalogue,
          'ri',
          { orderBy, descending, ...window },
          'nodes { id } pageInfo { hasNextPage hasPreviousPage startCursor endCursor }',
        );
      const [forwards, backwards] = [[], []];
      for (let last; !last || last.pageInfo.hasNextPage; forwards.push(...last.nodes))
        last = await page({ first: 2, after: last?.pageInfo.endCursor });
      for (let last; !last || last.pageInfo.hasPreviousPage; backwards.unshift(...last.nodes))
        last = await page({ last: 2, before: last?.pageInfo.startCursor });
      const { nodes } = await page({});
      expect(nodes).toHaveLength(5);
      expect([forwards, backwards]).toEqual([nodes, nodes]);
    }
  },
);

test('any text is a value of a facet, and a work may have more values than PostgreSQL unites', async () => {
  const other = await newCatalogue();
  const awkward = ["o'neill & !x", 'back\\slash', "''", 'a:*', '𝄞'.repeat(150)];
  const tagsOf = (edition) => Array.from({ length: 900 }, (_, n) => `${edition} ${n} `.padEnd(290, 'x'));
  const editions = [0, 1, 2, 3, 4].map(
    (edition) => `Vast,Edith Marsh,${1900 + edition},"${tagsOf(edition).join()}"`,
  );
  const rows = ['title,author,year,tags', `Small,Ann Brown,1800,"${awkward.join()}"`, ...editions];
  expect(await other.import({ 'list.csv': rows.join('\n') })).toMatchObject({ created: 6 });

  const { facets } = await search(other, 'small', {}, 'facets { tag { value } }');
  expect(facets.tag.map(({ value }) => value).sort()).toEqual([...awkward].sort());
  for (const tag of awkward)
    expect(await labelsFound(other, '', { narrow: { tag: [tag] } })).toEqual(['Small']);
  expect(await labelsFound(other, '', { narrow: { tag: ['語'.repeat(1000)] } })).toEqual([]);

  await expect(other.database.rows('SELECT length(union_of(facets)) FROM search_document')).rejects.toThrow(
    'too long',
  );
  const vast = await search(other, 'vast', {}, 'facets { kind { value count } decade { value count } }');
  expect(vast.facets).toEqual({
    kind: [
      { value: 'Manifestation', count: 5 },
      { value: 'Work', count: 1 },
    ],
    decade: [{ value: '1900', count: 1 }],
  });
});
