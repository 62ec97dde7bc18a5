// The questions of a bibliographer, each of which takes one query.
import { sharedCatalogue } from '../support/catalogue';
import { openPage } from '../support/pages';
import { put } from '../support/putting';

let editor, id;

const by = (creditedAs = undefined) => [{ agentId: 'key:ann', role: 'AUTHOR', creditedAs }];
const work = (title, form, date, more = {}) => ({
  work: { title, form, date, contributions: by(), ...more },
});
const inCycle = (number, position) => ({ series: [{ seriesId: 'key:cycle', number, position }] });

const catalogue = sharedCatalogue(async (made) => {
  editor = await made.editor();
  ({ id } = await put(editor, {
    ann: { agent: { name: 'Ann Ash' } },
    cycle: { series: { name: 'Moons', identifiers: [{ scheme: 'own', value: '7' }] } },
    late: { series: { name: 'A late part', parentId: 'key:cycle', position: 2 } },
    early: { series: { name: 'The early part', parentId: 'key:cycle', position: 1 } },
    tides: work('Tides', 'NOVEL', '1957', {
      originalLanguage: 'en',
      ...inCycle('10', 1),
      identifiers: [{ scheme: 'own', value: '7' }],
    }),
    dunes: work('Dunes', 'NOVEL', '1957', {
      ...inCycle('9', 2),
      identifiers: [{ scheme: 'other', value: '7' }],
      alternativeTitles: [{ title: 'Les Dunes', language: 'fr' }],
    }),
    ode: work('Ode', 'POEM', null, { contributions: by('A. Alder') }),
    secret: work('Secret', 'POEM', '1960', { visibility: 'HIDDEN' }),
    en: { expression: { workId: 'key:tides', language: 'en' } },
    excerpt: {
      expression: {
        workId: 'key:tides',
        title: 'Extrait',
        language: 'fr',
        date: '1958',
        variantOfId: 'key:en',
        variantKinds: ['EXCERPT'],
      },
    },
    fr: {
      expression: {
        workId: 'key:tides',
        title: 'Marées',
        language: 'fr-CA',
        date: '1960',
        signedAs: 'Anne Frêne',
      },
    },
    de: { expression: { workId: 'key:tides', title: 'Gezeiten', language: 'de', visibility: 'HIDDEN' } },
    odeText: { expression: { workId: 'key:ode' } },
    french: { manifestation: { expressionId: 'key:fr', date: '1960' } },
    reprint: { manifestation: { expressionId: 'key:en', date: '1970', printingOfId: 'key:first' } },
    first: { manifestation: { expressionId: 'key:en', date: '1957' } },
  }));
});

const labelsOf = async (list, args) =>
  (await catalogue.query(`{ list: ${list}(${args}) { nodes { label } } }`)).list.nodes.map(
    ({ label }) => label,
  );

test("an author's works by form and year, with counts", async () => {
  const groups = async (viewer) =>
    (await viewer.read('Agent', id.ann, 'works { groups(by: [FORM, YEAR]) { values count } }')).works.groups;
  expect(await groups(catalogue)).toEqual([
    { values: ['NOVEL', '1957'], count: 2 },
    { values: ['POEM', null], count: 1 },
  ]);
  expect(await groups(editor)).toHaveLength(3);
  expect((await catalogue.request('{ works { groups(by: []) { count } } }')).errors[0].message).toContain(
    'one or more',
  );
});

test('several values of a filter, in a list and in a search', async () => {
  expect(
    await labelsOf('works', 'filter: { anyOf: { title: ["ode", "dunes", "tides"], form: [POEM, PLAY] } }'),
  ).toEqual(['Ode']);
  expect(
    await labelsOf('works', 'filter: { yearFrom: 1950, anyOf: { title: ["ode", "dunes"], form: [] } }'),
  ).toEqual(['Dunes']);
  const { search } = await catalogue.query(
    '{ search(query: "", narrow: { kind: ["Manifestation"] }, filter: { anyOf: { language: ["fr", "de"] } }) { totalCount } }',
  );
  expect(search.totalCount).toBe(1);
  const { errors } = await catalogue.request(
    'query ($t: [String!]) { works(filter: { anyOf: { title: $t } }) { totalCount } }',
    { t: Array(51).fill('a') },
  );
  expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
});

test("a series' members by order or by number, and its subseries by position", async () => {
  const series = await catalogue.read(
    'Series',
    id.cycle,
    'a: members { nodes { number } } b: members(orderBy: NUMBER) { nodes { number } } c: members(filter: { number: "9" }) { nodes { number } } subseries { nodes { id } }',
  );
  expect(Object.values<{ nodes }>(series).map(({ nodes }) => nodes.flatMap(Object.values))).toEqual([
    ['10', '9'],
    ['9', '10'],
    ['9'],
    [id.early, id.late],
  ]);
});

test('texts by the name that they are signed with', async () => {
  expect(await labelsOf('expressions', 'filter: { signedAs: "frene" }')).toEqual(['Marées']);
  expect(await labelsOf('expressions', 'filter: { signedAs: "alder" }')).toEqual(['Ode']);
});

test("a work's editions by language", async () => {
  expect(
    (
      await catalogue.read(
        'Work',
        id.tides,
        'manifestations(orderBy: LANGUAGE) { nodes { id } groups(by: [LANGUAGE]) { values count } }',
      )
    ).manifestations,
  ).toEqual({
    nodes: [id.first, id.reprint, id.french].map((one) => ({ id: one })),
    groups: [
      { values: ['en'], count: 2 },
      { values: ['fr-CA'], count: 1 },
    ],
  });
});

test("a work's label in the reader's language, never from an excerpt or a hidden text", async () => {
  const { works } = await catalogue.query(
    '{ works { nodes { fr: labelIn(language: "French") de: labelIn(language: "de") } } }',
  );
  expect(works.nodes).toEqual([
    { fr: 'Marées', de: 'Tides' },
    { fr: 'Les Dunes', de: 'Dunes' },
    { fr: 'Ode', de: 'Ode' },
  ]);
});

test('an identifier in one scheme', async () => {
  expect(await labelsOf('works', 'filter: { identifier: "7" }')).toEqual(['Tides', 'Dunes']);
  expect(await labelsOf('works', 'filter: { identifier: "7", identifierScheme: "OWN" }')).toEqual(['Tides']);
  expect(await labelsOf('works', 'filter: { identifierScheme: "other" }')).toEqual(['Dunes']);
  expect(await labelsOf('allSeries', 'filter: { identifier: "7" }')).toEqual(['Moons']);
});

test('a printing leads to its edition, on the pages too, and not in a circle', async () => {
  expect((await openPage(catalogue, `/records/${id.first}`)).html).toMatch(
    new RegExp(`Later printings</dt><dd><a href="/records/${id.reprint}"`),
  );
  expect(
    await editor.refusal('manifestationUpdate', { id: id.first, input: { printingOfId: id.reprint } }),
  ).toBe('INVALID input.printingOfId');
});

test('series may share a name, with a warning unless something tells them apart', async () => {
  const add = (more) =>
    editor.mutate(
      'seriesCreate',
      { input: { name: 'Anticipation', ...more } },
      'series { id label } warnings { field record { id } }',
    );
  const [dated, plain, twin] = [
    await add({ date: '1951–1997', qualifier: 'Fleuve noir' }),
    await add({}),
    await add({}),
  ];
  expect([dated.series.label, dated.warnings, plain.warnings]).toEqual([
    'Anticipation (Fleuve noir, 1951–1997)',
    [],
    [],
  ]);
  expect(twin.warnings).toEqual([{ field: ['input', 'name'], record: { id: plain.series.id } }]);
  await catalogue.import('@book{k, title={Imported}, series={Anticipation}}');
  expect(await catalogue.entry('k', 'series { series { id } }')).toEqual({
    series: [{ series: { id: plain.series.id } }],
  });
});
