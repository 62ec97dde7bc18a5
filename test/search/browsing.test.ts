import fc from 'fast-check';
import { sharedCatalogue } from '../support/catalogue';
import { search } from '../support/search';

const BOOKS = `
@book{a, author={van Dam, Eva}, title={The Éclair}, langid={english}, publisher={Quay Press}, series={The Pilots}, year=1901}
@book{a2, author={van Dam, Eva}, title={The Éclair}, langid={english}, publisher={Quay Press}, series={The Pilots}, year=1902}
@book{b, author={van Dam, Eva}, title={Эклер}, origtitle={The Éclair}, origlanguage={english}, langid={russian}}
@book{c, author={Чехов, Антон}, title={10 tales}}
@book{d, author={Abbot, Zoe}, title={9 tales}}
@book{e, title={海の歴史}}
@book{f, title={山の歴史}}
@book{g, title={바다}}
@book{h, title={별}}
@book{i, title={하늘}}`;

let editor;
const catalogue = sharedCatalogue(async (made) => {
  await made.import(BOOKS);
  editor = await made.editor();
  const workOf = async (key) => (await made.entry(key, 'expression { work { id } }')).expression.work.id;
  await editor.edit('workUpdate', { id: await workOf('a'), input: { subjects: ['Sea: Tides', 'Écoles'] } });
  await editor.edit('workUpdate', { id: await workOf('c'), input: { subjects: ['Sea', 'Sea birds'] } });
  await editor.create('fonds', { code: 'F', subjects: ['sea: tides'] });
  await editor.create('expression', {
    workId: await workOf('d'),
    title: 'Unannounced',
    visibility: 'HIDDEN',
  });
  const { credits } = await made.entry('c', 'credits { agent { id } }');
  await editor.edit('agentNameAdd', {
    id: credits[0].agent.id,
    input: { name: 'Chekhov, Anton', nameKind: 'VARIANT' },
  });
});

async function browse(index, variables = {}, client = catalogue) {
  const answer = await client.query(
    `query ($index: BrowseIndex!, $agentType: AgentType, $from: String, $first: Int, $after: String, $last: Int, $before: String) {
      browse(index: $index, agentType: $agentType, from: $from, first: $first, after: $after, last: $last, before: $before) {
        entries { heading count record { label } } initials { letter script }
        pageInfo { hasPreviousPage hasNextPage startCursor endCursor } } }`,
    { index, ...variables },
  );
  return {
    ...answer.browse,
    lines: answer.browse.entries.map(({ heading, count }) => `${heading} ${count}`),
  };
}

test('a name stands in each script that it is written in, by family name', async () => {
  const { lines, entries } = await browse('NAMES');
  expect(lines).toEqual([
    'Abbot, Zoe 1',
    'Chekhov, Anton 1',
    'van Dam, Eva 1',
    'Quay Press 2',
    'Чехов, Антон 1',
  ]);
  expect(entries[1].record).toEqual({ label: 'Антон Чехов' });
  expect((await browse('NAMES', { agentType: 'ORGANISATION' })).lines).toEqual(['Quay Press 2']);
});

test('titles and series are filed without their articles, and a translation under its own title', async () => {
  const { lines, initials } = await browse('TITLES');
  expect(lines).toEqual([
    '9 tales 1',
    '10 tales 1',
    'The Éclair 3',
    'Эклер 3',
    '山の歴史 1',
    '海の歴史 1',
    '바다 1',
    '별 1',
    '하늘 1',
  ]);
  expect(initials.map(({ letter, script }) => `${letter} ${script}`)).toEqual([
    '0 null',
    'e Latn',
    'э Cyrl',
    '山 Hani',
    '바 Hang',
    '하 Hang',
  ]);
  expect((await browse('SERIES')).lines).toEqual(['The Pilots 2']);
});

test('the title of a hidden text is only for editors', async () =>
  expect((await browse('TITLES', { from: 'u', first: 1 }, editor)).lines).toEqual(['Unannounced 1']));

test('a subject counts what a search for it finds, narrower subjects included', async () => {
  const { lines, entries } = await browse('SUBJECTS');
  expect(lines).toEqual(['Écoles 1', 'Sea 3', 'Sea: Tides 2', 'Sea birds 1']);
  for (const { heading, count } of entries)
    expect(await search(catalogue, '', { narrow: { subject: [heading] } }, 'totalCount')).toEqual({
      totalCount: count,
    });
});

test('a jump starts at the text, and the lines before it are a page away', async () => {
  const { lines, pageInfo } = await browse('TITLES', { from: 'The Ecl', first: 1 });
  expect([lines, pageInfo.hasPreviousPage]).toEqual([['The Éclair 3'], true]);
  expect((await browse('TITLES', { last: 1, before: pageInfo.startCursor })).lines).toEqual(['10 tales 1']);
  expect((await browse('NAMES', { from: 'a' })).pageInfo.hasPreviousPage).toBe(false);
});

test('from any text, pages of any size give the end of the index', async () => {
  const { lines: all } = await browse('TITLES');
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'binary', maxLength: 2 }),
      fc.integer({ min: 2, max: 6 }),
      async (from, first) => {
        const pages = [await browse('TITLES', { from, first })];
        while (pages.at(-1).pageInfo.hasNextPage)
          pages.push(await browse('TITLES', { from, first, after: pages.at(-1).pageInfo.endCursor }));
        const lines = pages.flatMap((page) => page.lines);
        expect([lines, pages[0].pageInfo.hasPreviousPage]).toEqual([
          all.slice(all.length - lines.length),
          lines.length < all.length,
        ]);
      },
    ),
    { seed: 3, numRuns: 20 },
  );
});

test('the index follows a new name and a deletion', async () => {
  const id = await editor.create('series', { name: 'Anchors' });
  await editor.edit('seriesUpdate', { id, input: { name: 'Wharves' } });
  expect((await browse('SERIES')).lines).toEqual(['The Pilots 2', 'Wharves 0']);
  await editor.edit('recordDelete', { id });
  expect((await browse('SERIES', {}, editor)).lines).toEqual(['The Pilots 2']);
});
