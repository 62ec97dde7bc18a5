import fc from 'fast-check';
import { sharedCatalogue } from '../support/catalogue';
import { labelsFound, search } from '../support/search';

const TITLES = [
  'Łódź', 'Ёлка', 'мой', '海の歴史入門', '史料と歴代', '100% cotton', '1000 ways', 'a_b testing', 'axb testing',
  "L'été indien", 'Notes (draft)', '?!', 'Руководство къ изученію танцевъ', 'Вальс', 'مقدمة ابن خلدون', 'e-mail etiquette',
]; // prettier-ignore

const BOOKS = String.raw`
${TITLES.map((title, key) => `@book{t${key}, title={${title.replace(/[%_]/g, '\\$&')}}}`).join('\n')}
@book{isbn, title={Numbered}, isbn={9780306406157}, issn={0317-8471}, doi={10.1000/Xy.12}}
@book{chekhov, author={Чехов, Антон}, title={Чайка}}
@book{dostoevsky, author={Достоевский, Фёдор}, title={Идиот}}
@book{shchedrin, author={Щедрин, Михаил}, title={Сказки}}
@book{em1931, author={Marsh, Edith Anne}, title={Harbour Lights}, subtitle={A Winter Tale}, publisher={Gull Press},
  location={Whitby}, year=1931, note={Bound in sailcloth.}, annote={smuggled}, keywords={seafaring: trawlers}, series={Tidelines}}
@book{about, author={Brown, Ann}, title={A Life of Marsh}}
@book{lights, author={Other, Tom}, title={Harbour Lights and Other Long Evenings by the Water}}
@book{mention, author={Other, Tom}, title={Reminiscences}, note={On harbour lights.}}
@book{master, title={The Fencing Master: Or, Plain and Easy Rules for the Small Sword, with Many Figures}}
@book{essay, title={A Fencing Master Abroad}}
@unpublished{ms, title={Dancing Notebook}, library={Priory Library}, shelfmark={Add. MS 41996}}
`;

const catalogue = sharedCatalogue(async (made) => {
  await made.import(BOOKS);
  const editor = await made.editor();
  const { credits, series, expression } = await made.entry(
    'em1931',
    'credits { agent { id } } series { series { id } } expression { work { id } }',
  );
  await editor.edit('agentNameAdd', {
    id: credits[0].agent.id,
    input: { name: 'Jonah Reef', nameKind: 'PSEUDONYM' },
  });
  await editor.edit('seriesUpdate', { id: series[0].series.id, input: { tags: ['coastal'] } });
  await editor.edit('workUpdate', {
    id: expression.work.id,
    input: { alternativeTitles: [{ title: 'Lamps of the Port' }] },
  });
  const story = await editor.create('work', { title: 'Das Sandkorn' });
  await editor.create('expression', {
    workId: story,
    title: 'The Grain of Sand',
    contributions: [{ agentId: credits[0].agent.id, role: 'TRANSLATOR', creditedAs: 'Ottoline Quill' }],
  });
  const fonds = await editor.create('fonds', {
    code: 'SND_Arnaud',
    title: 'Field recordings',
    description: '<p>Lulla<b>bies</b></p><p>of Brittany</p>',
  });
  await editor.create('item', {
    parentId: await editor.create('corpus', { parentId: fonds }),
    title: 'Berceuse',
  });
});
const found = (query) => labelsFound(catalogue, query);

test.each([
  ['lodz', ['Łódź']],
  ['ŁÓDŹ', ['Łódź']],
  ['елка', ['Ёлка']],
  ['мои', []],
  ['мой', ['мой']],
  ['歴史', ['海の歴史入門']],
  ['خلدون', ['مقدمة ابن خلدون']],
  ['изучению танцев.', ['Руководство къ изученію танцевъ']],
  ['0-306-40615-2', ['Numbered']],
  ['ISBN 0 306 40615 2', ['Numbered']],
  ['978-0-306-40615-7', ['Numbered']],
  ['03178471', ['Numbered']],
  ['10.1000/xy.12', ['Numbered']],
  ['https://doi.org/10.1000/Xy.12', ['Numbered']],
  ['doi:10.1000/xy.12', ['Numbered']],
  ['100%', ['100% cotton']],
  ['a_b', ['a_b testing']],
  ["l'été", ["L'été indien"]],
  ['(', ['Notes (draft)']],
  ['?!', ['?!']],
  ['%', ['100% cotton']],
  ['e-mail', ['e-mail etiquette']],
  ['"lights harbour"', []],
  ['"harbour lights" winter', ['Harbour Lights']],
])('%s finds %j', async (query, labels) => {
  expect(await found(query)).toEqual(labels);
});

test.each([
  ['a subtitle', 'winter tale'],
  ["its work's other title", 'lamps port'],
  ["its author's pen name", 'jonah reef harbour'],
  ['initials', 'E.A. Marsh harbour'],
  ['its publisher, place and year', 'gull whitby 1931'],
  ['a public note', 'sailcloth'],
  ['a tag', 'trawlers'],
  ['its series', 'tidelines harbour'],
  ["its series' tag", 'coastal harbour'],
])('a book is found by %s', async (_, query) => {
  expect(await found(query)).toEqual(['Harbour Lights']);
});

test('a private note finds nothing, even for an editor', async () => {
  expect(await labelsFound(await catalogue.editor(), 'smuggled')).toEqual([]);
});

test('works, agents, series and units are found as themselves, and a copy as its book', async () => {
  const first = async (query) => (await search(catalogue, query)).nodes[0];
  expect(await first('grain of sand quill')).toEqual({ __typename: 'Work', label: 'Das Sandkorn' });
  expect(await first('Jonah Reef')).toEqual({ __typename: 'Agent', label: 'Edith Anne Marsh' });
  expect(await first('tidelines')).toEqual({ __typename: 'Series', label: 'Tidelines' });
  expect(await first('lullabies brittany')).toEqual({ __typename: 'Fonds', label: 'Field recordings' });
  expect((await search(catalogue, 'priory')).nodes).toEqual([
    { __typename: 'Manifestation', label: 'Dancing Notebook' },
  ]);
});

test('a code finds its unit first, then what is under it', async () => {
  expect(await found('snd_arnaud_001')).toEqual(['SND_Arnaud_001', 'Berceuse']);
  expect((await found('SND_Arnaud'))[0]).toBe('Field recordings');
});

test('only the last word is completed', async () => {
  expect(await found('winter ha')).toEqual(['Harbour Lights']);
  expect(await found('ha winter')).toEqual([]);
});

test.each(['sailcolth', 'saicloth', 'ssailcloth', 'tailcloth', 'sailclotk'])(
  'the typo %s is forgiven',
  async (query) => {
    expect(await search(catalogue, query, {}, 'isApproximate nodes { label }')).toEqual({
      isApproximate: true,
      nodes: [{ label: 'Harbour Lights' }],
    });
  },
);

test('no typo is supposed where something matches, in a number, or twice in a word', async () => {
  expect(await search(catalogue, 'sand', {}, 'isApproximate nodes { label }')).toEqual({
    isApproximate: false,
    nodes: [{ label: 'Das Sandkorn' }],
  });
  expect(await found('whitby 1932')).toEqual([]);
  expect(await found('tailclotk')).toEqual([]);
});

test.each([
  ['Chekhov', 'Чайка'],
  ['Tschechow', 'Чайка'],
  ['Tchekhov', 'Чайка'],
  ['Čehov', 'Чайка'],
  ['chekov chayka', 'Чайка'],
  ['Fyodor Dostoyevsky', 'Идиот'],
  ['Dostoevskiĭ', 'Идиот'],
  ['Dostojewski', 'Идиот'],
  ['Dostoïevski', 'Идиот'],
  ['dostoev', 'Идиот'],
  ['Shchedrin', 'Сказки'],
  ['Ščedrin', 'Сказки'],
  ["val's", 'Вальс'],
  ['valʹs', 'Вальс'],
  ['rukovodstvo tantsev', 'Руководство къ изученію танцевъ'],
])('%s finds %s', async (query, title) => {
  expect(await found(query)).toContain(title);
});

test('a whole title comes before a longer one, and that before a note', async () => {
  expect(await found('harbour lights')).toEqual([
    'Harbour Lights',
    'Harbour Lights and Other Long Evenings by the Water',
    'Reminiscences',
  ]);
});

test('a long title is known by its start', async () => {
  for (const query of ['fencing master', 'The Fencing Master'])
    expect((await found(query))[0]).toMatch(/^The Fencing Master: /);
});

test('a surname gives the person, then their books, then books about them', async () => {
  expect((await found('marsh')).slice(0, 2)).toEqual(['Edith Anne Marsh', 'Harbour Lights']);
  expect(await found('marsh')).toContain('A Life of Marsh');
});

test('any text is a query', async () => {
  const pieces = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 6 }),
    fc.constantFrom(...`' \\ " : * & | ! <-> ( ) \0 . ~ = marsh ъ 歴 ŉ`.split(' '), ' '),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(pieces, { maxLength: 6 }), async (parts) => {
      expect((await search(catalogue, parts.join(''), {}, 'totalCount')).totalCount).toBeGreaterThanOrEqual(
        0,
      );
    }),
    { seed: 6, numRuns: 80 },
  );
});

test('a query that is too long is refused by name', async () => {
  for (const query of ['word '.repeat(101), 'w'.repeat(1001)]) {
    const { errors } = await catalogue.request(
      'query ($query: String!) { search(query: $query) { totalCount } }',
      { query },
    );
    expect(errors).toMatchObject([
      { message: expect.stringMatching(/query/), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  }
});

test('a record with more words than an index entry holds is kept, and found by its title and its start', async () => {
  const words = Array.from({ length: 70_000 }, (_, place) => `w${place.toString(36)}`).join(' ');
  await catalogue.import({
    'long.bib': `@book{long, title={Concordance ${'x'.repeat(3000)}}, note={${words}}, addendum={${words.replaceAll('w', 'щщщщщщ')}}}`,
  });
  expect(await found('concordance w1a')).toHaveLength(1);
});
