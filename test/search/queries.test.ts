import { sharedCatalogue } from '../support/catalogue';
import { labelsFound, search } from '../support/search';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');
const BOOKS = `
@book{w, author={Reed, Ann}, title={The Waltz}, langid={english}, keywords={ballroom}}
@book{wq, author={Reed, Ann}, title={Waltz Figures}, langid={english}, keywords={quadrilles}}
@book{p, author={Waltz, Bo}, title={The Polka}, langid={english}, note={${'Long before. '.repeat(20)}Printed for the Assembly Rooms at Bath. ${'Long after. '.repeat(20)}}}
@book{r, author={Dunn, Cy}, title={A Life of Ann Reed}, translator={Reed, Ann}, keywords={waltz}}
@book{g1, author={Fell, Di}, title={Galop}, year=1850, keywords={quadrilles}}
@book{g2, author={Fell, Di}, title={Galop}, year=1860}
${many(12, (n) => `@book{s${n}, author={Gale, Ed}, title={The Voyage of Sam Skiff}, year=${1900 + n}, langid={english}}`)}
@book{no, author={Gale, Ed}, title={Sam Skiff}, origtitle={The Voyage of Sam Skiff}, origlanguage={english}, langid={norsk}, year=1929}
@book{film, title={Sam Skiff}, year=1931}
@book{other, author={Hale, Flo}, title={Voyage of Sam Skiff}, year=1920}
${many(40, (n) => `@book{c${n}, title={Notebook ${n}}, note={Of a common sort.}}`)}
@book{common, title={Common Things}, note={Nothing on the zither.}}
@book{rare, title={Zither Things}, note={Nothing common.}}
@book{slip, title={Notebok of Slips}}`;

const catalogue = sharedCatalogue((made) => made.import(BOOKS));
const found = async (query) => (await labelsFound(catalogue, query)).sort();

test.each([
  ['waltz -quadrille', ['A Life of Ann Reed', 'Bo Waltz', 'The Polka', 'The Waltz']],
  ['reed !waltz', ['Ann Reed']],
  ['-"waltz figures" title:waltz', ['The Waltz']],
  ['waltz -author:waltz -subject:waltz -title:figures', ['Bo Waltz', 'The Waltz']],
  ['polka OR galop', ['Galop', 'The Polka']],
  ['reed ballroom OR quadrilles', ['The Waltz', 'Waltz Figures']],
  ['polka or galop', []],
  ['waltz AND figures', ['Waltz Figures']],
  ['OR polka OR', []],
  ['waltz - figures', ['Waltz Figures']],
  ['author:waltz', ['The Polka']],
  ['AUTHOR: "reed, ann"', ['The Waltz', 'Waltz Figures']],
  ['title:reed', ['A Life of Ann Reed']],
  ['title:waltzes', ['The Waltz', 'Waltz Figures']],
  ['subject:waltz', ['A Life of Ann Reed']],
  ['subject:quadrille author:reed', ['Waltz Figures']],
  ['author:walts', ['The Polka']],
])('%s finds %j', async (query, labels) => expect(await found(query)).toEqual(labels));

test('a query that only excludes finds all the rest', async () => {
  const count = async (query) => (await search(catalogue, query, {}, 'totalCount')).totalCount;
  expect(await count('-notebook')).toBe((await count('')) - 40);
});

test('a work stays through the editions that an exclusion leaves', async () =>
  expect(
    (await search(catalogue, 'galop -quadrilles', {}, 'edges { editions { date { text } } }')).edges,
  ).toEqual([{ editions: [{ date: { text: '1860' } }] }]));

test('an exclusion leaves a work as the result', async () => {
  for (const query of ['author:gale -1905', '-1905 -notebook'])
    expect((await search(catalogue, query)).nodes).toContainEqual({
      __typename: 'Work',
      label: 'The Voyage of Sam Skiff',
    });
});

test('an unknown field and an unknown keyword are said to be unknown', async () => {
  const filter = { keywords: ['Ballroom', '!walz', 'galop: fast'] };
  expect(
    await search(
      catalogue,
      'year:1850 title:galop doi:10.1/x http://a.example',
      { filter },
      'unknownFields unknownKeywords',
    ),
  ).toEqual({
    unknownFields: ['year'],
    unknownKeywords: ['walz', 'galop: fast'],
  });
});

test('the work comes first, and not an edition or a namesake with a shorter title', async () => {
  for (const [query, narrow] of [['sam skiff'], ['voyage of sam skiff'], ['skiff', { decade: ['1900'] }]])
    expect((await search(catalogue, query, { narrow })).nodes[0]).toEqual({
      __typename: 'Work',
      label: 'The Voyage of Sam Skiff',
    });
});

test('a name gives the person before their most printed work', async () => {
  for (const query of ['gale', 'ed gale', 'Gale, Ed'])
    expect((await labelsFound(catalogue, query))[0]).toBe('Ed Gale');
});

test('the newest goes by the newest edition, and the oldest by the oldest', async () => {
  for (const descending of [true, false])
    expect(await labelsFound(catalogue, 'voyage', { orderBy: 'DATE', descending })).toEqual([
      'The Voyage of Sam Skiff',
      'Voyage of Sam Skiff',
    ]);
});

test('a rare word in the title counts for more than a common one', async () =>
  expect(await labelsFound(catalogue, 'common zither')).toEqual(['Zither Things', 'Common Things']));

test('`workId` keeps one work, and a malformed one nothing', async () => {
  const { expression } = await catalogue.entry('g1', 'expression { work { id } }');
  const narrow = { kind: ['Manifestation'] };
  expect(await labelsFound(catalogue, '', { workId: expression.work.id, narrow })).toEqual([
    'Galop',
    'Galop',
  ]);
  expect(await labelsFound(catalogue, '', { workId: 'none' })).toEqual([]);
});

async function highlights(query) {
  const { edges } = await search(
    catalogue,
    query,
    {},
    'edges { highlights { field parts { text isMatch } } }',
  );
  return edges[0].highlights.map(
    ({ field, parts }) =>
      `${field} ${parts.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text)).join('')}`,
  );
}

test('the words that matched are shown where they stand, however they were typed', async () => {
  expect(await highlights('figure reed quadril')).toEqual([
    'NAME Ann [Reed]',
    'TITLE Waltz [Figures]',
    'SUBJECT [quadrilles]',
  ]);
  expect(await highlights('plolka')).toEqual(['TITLE The [Polka]']);
  expect(await highlights('"assembly rooms"')).toEqual([
    expect.stringMatching(/^DETAIL … \w.{20,50} Printed for the \[Assembly Rooms\] at Bath\. .{80,130}\S …$/),
  ]);
  expect(await highlights('')).toEqual([]);
});

test.each([
  ['Reed walts -polka', 'Reed waltz -polka'],
  ['author:gael voyoge', 'author:gale voyage'],
  ['notebok ', 'notebook '],
  ['waltz', null],
  ['polka galopp', null],
  ['xylophone', null],
])('for %s, "did you mean" is %s', async (query, didYouMean) =>
  expect(await search(catalogue, query, {}, 'didYouMean')).toEqual({ didYouMean }),
);

test('without a kind, works and names are suggested, the most printed first', async () => {
  const suggested = async (text) =>
    (await catalogue.query(`{ suggestions(text: "${text}") { __typename label } }`)).suggestions.map(
      ({ __typename, label }) => `${__typename} ${label}`,
    );
  expect(await suggested('sam sk')).toEqual([
    'Work The Voyage of Sam Skiff',
    'Work Sam Skiff',
    'Work Voyage of Sam Skiff',
  ]);
  expect(await suggested('gal')).toEqual(expect.arrayContaining(['Work Galop', 'Agent Ed Gale']));
});
