import fc from 'fast-check';
import { clusterEditions, titleOf } from '../../src/exchange/matching/clusters';
import { fixed, mrc } from '../marc/records';
import { sharedCatalogue } from '../support/catalogue';
import { comicInfoXml } from '../support/ebooks';

let editor;
const catalogue = sharedCatalogue(async (made) => (editor = await made.editor()));

let authors = 0;

/** A catalogue within the catalogue: the books of an author whom no other test has. */
function shelf() {
  const family = `Marsh${String.fromCharCode(97 + (authors % 26), 97 + Math.floor(authors++ / 26))}`;
  const record = (key, fields) => [`001 ${key}`, `100 1 $a${family}, Edith`, ...fields];
  const editions = async () =>
    (
      await editor.query(
        `query ($family: String) { manifestations(filter: { author: $family }, first: 100) { nodes {
          id sources { key joinReason } expression { id work { id title series { number } } } } } }`,
        { family },
      )
    ).manifestations.nodes.map(({ id, sources: [source], expression }) => ({
      id,
      ...source,
      ...expression,
      expressionId: expression.id,
      manifestationId: id,
    }));
  return {
    family,
    /** One run, of { key: fields }. */
    import: (records) =>
      catalogue.import({
        [`${family}.mrc`]: mrc(...Object.entries(records).map(([key, fields]) => record(key, fields))),
      }),
    edition: async (key) => (await editions()).find((one) => one.key === key),
    /** Each work as the keys of its editions. */
    async works() {
      const keys = {};
      for (const { key, work } of await editions()) (keys[work.id] ??= []).push(key);
      return Object.values<string[]>(keys)
        .map((some) => some.sort().join(' '))
        .sort();
    },
  };
}

const NORWEGIAN = fixed('1950', 'nor');
const ROAD = {
  original: ['245 14$aThe salt road'],
  named: [NORWEGIAN, '240 10$aSalt road.$lNorwegian', '245 10$aSaltveien'],
  silent: [NORWEGIAN, '245 10$aSaltveien'],
};

test.each([
  ['a uniform title without its article', ['240 10$aSalt road.$lFrench', '245 13$aLa route du sel']],
  ['an original title in a note', ['245 13$aLa route du sel', '500   $aTranslation of: The salt road']],
  ['an alternative title', ['245 14$aThe salt road, or, The long way home']],
  ['the same without commas', ['245 14$aThe Salt Road or The Long Way Home']],
  ['its form in the title', ['245 14$aThe salt road. A novel']],
  ['"etc."', ['245 14$aThe Salt Road, etc.']],
  ['editors who are named in short', ['245 14$aThe salt road /$ced. by T. Moor', '700 1 $aMoor, T.']],
  ['a volume of a set', ['245 10$aHarbour trilogy.$n2,$pThe salt road']],
])('an edition with %s joins its work', async (_, fields) => {
  const books = shelf();
  await books.import({ a: ROAD.original, b: fields });
  expect(await books.works()).toEqual(['a b']);
});

test.each([
  ['a film', ['LDR ngm a', '245 14$aThe salt road']],
  ['a retelling', ['245 14$aThe salt road /$cretold by Tom Moor']],
  ['a play', ['245 14$aThe salt road. A play in three acts']],
  ['a study', ['240 10$aSalt road', '245 14$aThe salt road :$bnotes']],
  ['a collection', ['245 14$aThe salt road ;$bThe ferry']],
  ['a second part', ['245 14$aThe salt road, or, The way home. Part second']],
  ['two books in one', ['245 14$aThe salt road :$ba novel ; [and], Ebb']],
])('%s stays apart from the book', async (_, fields) => {
  const books = shelf();
  await books.import({ a: ROAD.original, b: fields });
  expect(await books.works()).toEqual(['a', 'b']);
});

test.each([
  ['movie', 'title={The Salt Road}'],
  ['book', 'title={The Salt Road}, subtitle={A Graphic Novel}'],
  ['book', 'title={The Salt Road: A Play in Two Acts}'],
  ['book', 'title={The Salt Road}, edition={abridged}'],
])('in BibLaTeX too, a @%s with %s stays apart', async (type, fields) => {
  const books = shelf();
  const author = `author={${books.family}, Edith}`;
  await catalogue.import({
    [`${books.family}.bib`]: `@book{a, ${author}, title={The Salt Road}}\n@${type}{b, ${author}, ${fields}}`,
  });
  expect(await books.works()).toEqual(['a', 'b']);
});

test.each([
  [
    'a collective original title',
    'book',
    'author={Reed, Jo}, origtitle={Рассказы}',
    'title={The Duel}',
    'title={The Witch}',
  ],
  [
    'one title in two journals',
    'article',
    'author={Reed, Jo}, title={Reply to Moor}',
    'journal={A}, year=2001',
    'journal={B}, year=2009',
  ],
  ['one anonymous word as title', 'book', 'title={Tidewater}', 'location={Leeds}', 'location={Boston}'],
  [
    "a body's yearly report",
    'report',
    'author={{Quay Board}}, title={Harbour Trade Report}',
    'year=2001',
    'year=2002',
  ],
])('two entries with %s stay apart', async (name, type, common, a, b) => {
  const key = name.replace(/\W/g, '');
  await catalogue.import({
    [`${key}.bib`]: `@${type}{${key}a, ${common}, ${a}}\n@${type}{${key}b, ${common}, ${b}}`,
  });
  const workOf = (side) => catalogue.entry(key + side, 'expression { work { id } }');
  expect(await workOf('a')).not.toEqual(await workOf('b'));
});

test('a translation that keeps the title and translates the subtitle joins its work', async () => {
  const books = shelf();
  const entry = (key, fields) => `@book{${key}, author={${books.family}, Edith}, ${fields}}`;
  await catalogue.import({
    [`${books.family}.bib`]: [
      entry('a', 'title={Rosalind}, subtitle={or, The Modern Ferry}'),
      entry('b', 'title={Rosalind, ou le bac moderne}, origtitle={Rosalind}'),
      entry('c', 'title={Rosalind}, subtitle={Die neue Fähre}, langid={german}, translator={Moor, Tom}'),
    ].join('\n'),
  });
  expect(await books.works()).toEqual(['a b c']);
});

test('twelve new dances are twelve others each year', async () => {
  const books = shelf();
  const dances = (year) => [fixed(year), '245 10$aTwelve new reels for the harbour'];
  await books.import({ a: dances('1790'), b: dances('1791') });
  expect(await books.works()).toEqual(['a', 'b']);
});

test.each([
  [['original', 'named', 'silent']],
  [['silent', 'original', 'named']],
  [['named', 'silent', 'original']],
])('a translation that names no original joins through one that does, in the order %j', async (order) => {
  const books = shelf();
  for (const key of order) await books.import({ [key]: ROAD[key] });
  expect(await books.works()).toEqual(['named original silent']);
  const [named, silent] = [await books.edition('named'), await books.edition('silent')];
  expect(silent.work.title).toBe('The salt road');
  expect(silent.expressionId).toBe(named.expressionId);
});

test('each join keeps its reason, also when the record is corrected', async () => {
  const books = shelf();
  await books.import({ ...ROAD, original: [fixed('1901'), ...ROAD.original], reprint: ROAD.original });
  await books.import({ silent: [...ROAD.silent, '250   $a2. utg.'] });
  const reasons = await Promise.all(
    ['original', 'reprint', 'named', 'silent'].map(async (key) => (await books.edition(key)).joinReason),
  );
  expect(reasons).toEqual([
    null,
    expect.stringContaining('the title "The salt road"'),
    expect.stringContaining('gives "Salt road" as its uniform'),
    expect.stringContaining('other editions of its title give "Salt road"'),
  ]);
});

test('a work that a later run joins to another leads there, and undoing the run parts them again', async () => {
  const books = shelf();
  await books.import({ original: ROAD.original });
  await books.import({ silent: ROAD.silent });
  const before = await books.edition('silent');
  await books.import({ named: ROAD.named });
  expect((await catalogue.read('Work', before.work.id, 'id')).id).toBe(
    (await books.edition('original')).work.id,
  );
  const { importRuns } = await editor.query('{ importRuns(first: 1) { nodes { id } } }');
  await editor.mutate('importRunUndo', { id: importRuns.nodes[0].id });
  expect(await books.works()).toEqual(['original', 'silent']);
  expect(await books.edition('silent')).toEqual(before);
});

test.each([
  ['another record', { named: ROAD.named }, ['named original', 'silent']],
  ['its own corrected record', { silent: ROAD.named }, ['original', 'silent']],
])(
  'an editor can unmerge a work that %s joined, and nothing else of that run goes',
  async (_, records, parted) => {
    const books = shelf();
    await books.import({ original: ROAD.original, silent: ROAD.silent });
    const before = await books.edition('silent');
    await books.import(records);
    expect(await books.works()).toHaveLength(1);
    expect((await catalogue.read('Work', before.work.id, 'id')).id).toBe(
      (await books.edition('original')).work.id,
    );
    await editor.edit('recordUnmerge', { id: before.work.id });
    await books.import({ silent: [...ROAD.named, '250   $a2. utg.'] });
    expect(await books.works()).toEqual(parted);
    expect((await books.edition('silent')).work.id).toBe(before.work.id);
  },
);

test('a work takes the title of the editions that are left in it', async () => {
  const books = shelf();
  await books.import({ a: ['245 10$aSALT ROAD'], b: ROAD.original });
  await books.import({ a: ['245 10$aSalt roads of the north'] });
  expect((await books.edition('b')).work.title).toBe('The salt road');
});

test('an edition that no longer has one work to join leaves it, with its own place in the series', async () => {
  const books = shelf();
  const sheet = (key, title) => ({
    [`${books.family}-${key}.csv`]: `Book Id,Title,Author\n${key},"${title}",Edith ${books.family}\n`,
  });
  await catalogue.import(sheet('bare', 'Sea Kings'));
  await catalogue.import(sheet('one', `Sea Kings (${books.family} Tides, #1)`));
  expect(await books.works()).toHaveLength(1);
  await catalogue.import(sheet('two', `Sea Kings (${books.family} Tides, #2)`));
  const { works } = await catalogue.query(
    'query ($family: String) { works(filter: { author: $family }) { nodes { series { number } } } }',
    { family: books.family },
  );
  expect(works.nodes.map(({ series }) => series.map(({ number }) => number).join()).sort()).toEqual([
    '',
    '1',
    '2',
  ]);
});

test('one wrong uniform title is outvoted, and joins no two works', async () => {
  const books = shelf();
  const wrong = [NORWEGIAN, '240 10$aEbb.$lNorwegian', '245 10$aSaltveien'];
  await books.import({ a: ROAD.named, b: ROAD.named, c: ROAD.named, wrong, ebb: ['245 10$aEbb'] });
  expect(await books.works()).toEqual(['a b c wrong', 'ebb']);
});

describe("an editor's decision", () => {
  test('to merge two works holds for the corrections and new editions of both', async () => {
    const books = shelf();
    await books.import({ original: ROAD.original, silent: ROAD.silent });
    const [original, silent] = [await books.edition('original'), await books.edition('silent')];
    await editor.edit('recordMerge', { id: silent.work.id, intoId: original.work.id });
    await books.import({
      silent: [NORWEGIAN, '245 10$aSaltvegen', '700 1 $aMoor, Tom,$etranslator'],
      original: [fixed(), ...ROAD.original],
    });
    await books.import({ again: ROAD.silent, more: ROAD.original });
    expect(await books.works()).toEqual(['again more original silent']);
  });

  test('to merge two manifestations leaves only the source of the survivor to update it', async () => {
    const books = shelf();
    await books.import({ a: ROAD.original, b: ROAD.original });
    const [a, b] = [await books.edition('a'), await books.edition('b')];
    await editor.edit('recordMerge', { id: b.manifestationId, intoId: a.manifestationId });
    const edition = (text) => [...ROAD.original, `250   $a${text}`];
    expect(await books.import({ a: edition('Second'), b: edition('Third') })).toMatchObject({
      updated: 1,
      unchanged: 1,
    });
    expect(await catalogue.read('Manifestation', b.manifestationId, 'id edition')).toEqual({
      id: a.manifestationId,
      edition: 'Second',
    });
  });

  test('to split a work holds, and new editions go to the first', async () => {
    const books = shelf();
    await books.import({ original: ROAD.original, named: ROAD.named });
    const named = await books.edition('named');
    await editor.edit('recordSplit', { id: named.work.id, recordIds: [named.expressionId] });
    await books.import({ named: [...ROAD.named, '250   $a2. utg.'], more: ROAD.original });
    expect(await books.works()).toEqual(['more original', 'named']);
  });

  test.each([[['original', 'silent']], [['silent', 'original']]])(
    'that %j differ holds against new evidence',
    async (keys) => {
      const books = shelf();
      await books.import({ original: ROAD.original, silent: ROAD.silent });
      const [id, otherId] = await Promise.all(keys.map(async (key) => (await books.edition(key)).work.id));
      await editor.edit('recordMarkDifferent', { id, otherId });
      await books.import({ named: ROAD.named });
      expect(await books.works()).toEqual(['named original', 'silent']);
    },
  );

  test('to give a work another title draws the editions that bear it', async () => {
    const books = shelf();
    const agentId = await editor.create('agent', { name: `Edith ${books.family}` });
    const id = await editor.create('work', {
      title: 'The Salt Road',
      contributions: [{ agentId, role: 'AUTHOR' }],
      alternativeTitles: [{ title: 'Saltveien' }],
    });
    await books.import({ silent: ROAD.silent });
    expect((await books.edition('silent')).work).toMatchObject({ id, title: 'The Salt Road' });
  });
});

test('the clusters and their titles are the same in any order, and hold each edition once', () => {
  const word = fc.constantFrom('a', 'b', 'c');
  const said = fc.option(fc.dictionary(word, fc.constantFrom('1', '1 2', '1 3', '2')), { nil: undefined });
  const edition = fc.record({
    creators: fc.constantFrom('', 'x'),
    matchKeys: fc
      .record({
        printed: word,
        original: fc.option(word, { nil: undefined, freq: 2 }),
        scope: fc.constantFrom('', '', null),
        hints: said,
        numbers: said,
      })
      .map((one) => ({
        ...one,
        original: one.original === one.printed ? undefined : one.original,
        name: one.original ?? one.printed,
      })),
  });
  const outcome = (editions) =>
    clusterEditions<(typeof editions)[0]>(editions)
      .map(
        (cluster) =>
          `${cluster.members
            .map(({ id }) => id)
            .sort()
            .join(' ')}: ${titleOf(cluster)}`,
      )
      .sort();
  const shuffled = fc
    .array(edition, { maxLength: 25, size: 'max' })
    .map((editions) => editions.map((one, id) => ({ ...one, id })))
    .chain((editions) =>
      fc.tuple(fc.constant(editions), fc.shuffledSubarray(editions, { minLength: editions.length })),
    );
  fc.assert(
    fc.property(shuffled, ([editions, reordered]) => {
      expect(outcome(reordered)).toEqual(outcome(editions));
      expect(clusterEditions(editions).flatMap(({ members }) => members)).toHaveLength(editions.length);
    }),
    { seed: 8, numRuns: 300 },
  );
});

test('titles, series and names that differ by a sign or a Vietnamese mark are kept apart', async () => {
  const apart = [
    '波',
    '波＋',
    '波＊',
    'Tern',
    'Tern!!',
    'T.E.R.N.',
    'Tern♪',
    'Bán nhà',
    'Bạn nhà',
    'Cá',
    'Cà',
  ];
  const alike = [
    'Gale!',
    'Gale',
    'R.N.L.',
    'R. N. L.',
    'Hoà thuận',
    'Hòa thuận',
    'Hoa thuan',
    'Été rêvé',
    'Eté rêvé',
  ];
  const entry = (title, n) => `@book{sign${n}, title={${title}}, author={Signe Marr}}`;
  const people = ['Trần Thu', 'Trần Thư', 'Trần Thư'].map(
    (name, n) => `@book{tone${n}, title={Tone ${n}}, author={${name}}}`,
  );
  await catalogue.import({ 'signs.bib': [...[...apart, ...alike].map(entry), ...people].join('\n') });
  await editor.mutate('bookCreate', {
    input: { title: 'Tone 3', authors: [{ name: 'Trần Thụ' }, { name: 'Trần Thư' }] },
  });
  const { works, agents } = await editor.query(`{
    works(filter: { author: "Signe Marr" }) { totalCount } agents(filter: { name: "tran thu" }) { nodes { label } } }`);
  expect(works.totalCount).toBe(apart.length + 4);
  expect(agents.nodes.map(({ label }) => label).sort()).toEqual(['Trần Thu', 'Trần Thư', 'Trần Thụ']);
});

test('comics are in one series for each run, and for each sign after the name', async () => {
  const issues = [['Moth', 1990, 1], ['Moth', 1990, 2], ['Moth', 2011, 1], ['Moth (2011)', 2011, 2], ['Moth!!', 3, 1], ['Moth＊', 3, 1]];
  const file = ([Series, Volume, Number], n) => [`${n}.xml`, comicInfoXml({ Series, Volume, Number, Writer: 'Ida Wren' })];
  await catalogue.import(Object.fromEntries(issues.map(file)));
  const { works } = await editor.query('{ works(filter: { author: "Ida Wren" }) { nodes { series { number series { name } } } } }');
  expect(works.nodes.map(({ series: [{ number, series }] }) => `${series.name} ${number}`).sort()).toEqual([
    'Moth (1990) 1', 'Moth (1990) 2', 'Moth (2011) 1', 'Moth (2011) 2', 'Moth!! 1', 'Moth＊ 1',
  ]);
}); // prettier-ignore
