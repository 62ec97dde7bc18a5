import { randomUUID } from 'node:crypto';
import { sharedCatalogue } from '../support/catalogue';

let editor;
const catalogue = sharedCatalogue(async (made) => (editor = await made.editor()));
const labels = (list) => list.map((entry) => entry.agent.label);

test('one call makes a book with its work, expression and authors, and the next finds those authors', async () => {
  const input = {
    title: 'Tides',
    authors: [{ name: 'Marsh, Edith' }, { name: 'Tom Moor' }],
    publishers: [{ name: 'Dent' }],
    language: 'English',
    date: '1901',
  };
  const fields =
    'credits { agent { id familyName } } publishers { agent { agentType } } expression { language work { id title date { edtf } } }';
  const first = await editor.edit('bookCreate', { input }, fields);
  expect(first).toMatchObject({
    credits: [{ agent: { familyName: 'Marsh' } }, { agent: { familyName: 'Moor' } }],
    publishers: [{ agent: { agentType: 'ORGANISATION' } }],
    expression: { language: 'en', work: { title: 'Tides', date: { edtf: '1901' } } },
  });
  const second = await editor.edit(
    'bookCreate',
    { input: { title: 'Waves', authors: [{ name: 'Edith Marsh' }] } },
    fields,
  );
  expect(second.credits).toEqual([first.credits[0]]);
  const translation = {
    title: 'Marées',
    language: 'fr',
    workId: first.expression.work.id,
    translators: [{ name: 'A. Roy' }],
  };
  expect(
    await editor.edit('bookCreate', { input: translation }, 'credits { role } expression { work { title } }'),
  ).toEqual({
    credits: [{ role: 'AUTHOR' }, { role: 'AUTHOR' }, { role: 'TRANSLATOR' }],
    expression: { work: { title: 'Tides' } },
  });
});

test('a hidden book does not show its title through its work', async () => {
  await editor.create('book', { title: 'Unannounced', visibility: 'HIDDEN' });
  expect(await catalogue.query('{ works(filter: { title: "Unannounced" }) { totalCount } }')).toEqual({
    works: { totalCount: 0 },
  });
});

test('an editor is warned where the public sees more, or less, than it seems', async () => {
  const warnings = async (name, args) =>
    (await editor.mutate(name, args, 'warnings { message }')).warnings.map(({ message }) => message);
  const input = { title: 'Hush', visibility: 'HIDDEN' };
  expect(
    await warnings('recordSetVisibility', { id: await editor.create('book', input), visibility: 'PUBLIC' }),
  ).toEqual([expect.stringContaining('stays hidden')]);
  const id = await editor.create('work', { title: 'Shown' });
  expect(await warnings('recordSetVisibility', { id, visibility: 'HIDDEN' })).toEqual([]);
  expect(await warnings('recordRevert', { id, toVersion: 1 })).toEqual([
    'The record was hidden, and is public now.',
  ]);
});

test('an omitted field stays, null clears, and an update that changes nothing makes no version', async () => {
  const id = await editor.create('work', { title: 'Tides', date: '1901', tags: ['sea'] });
  const update = (input) =>
    editor.edit('workUpdate', { id, input }, 'version title date { text } tags { path }');
  expect(await update({ title: 'Tides' })).toEqual({
    version: 1,
    title: 'Tides',
    date: { text: '1901' },
    tags: [{ path: 'sea' }],
  });
  expect(await update({ date: null, tags: null })).toEqual({
    version: 2,
    title: 'Tides',
    date: null,
    tags: [],
  });
});

test('each mutation of a request sees what the one before wrote', async () => {
  const id = await editor.create('work', { title: 'One' });
  const rename = (title) =>
    `${title}: workUpdate(id: "${id}", input: { title: "${title}" }) { work { title } }`;
  expect(await editor.query(`mutation { ${rename('Two')} ${rename('Three')} }`)).toEqual({
    Two: { work: { title: 'Two' } },
    Three: { work: { title: 'Three' } },
  });
});

test('text that is no date is kept with a warning, and a description loses its scripts', async () => {
  const input = {
    title: 'T',
    date: 'in press',
    description: '<p onclick="x()">Fine<script>x()</script> <a href="javascript:x()">link</a></p>',
  };
  expect(
    await editor.mutate(
      'bookCreate',
      { input },
      'manifestation { date { text edtf } description } warnings { field }',
    ),
  ).toEqual({
    manifestation: { date: { text: 'in press', edtf: null }, description: '<p>Fine <a>link</a></p>' },
    warnings: [{ field: ['input', 'date'] }],
  });
});

test('of 20 updates with one expectedVersion, exactly one wins', async () => {
  const id = await editor.create('work', { title: 'Contested' });
  const results = await Promise.all(
    Array.from({ length: 20 }, (_, n) =>
      editor.attempt(
        'workUpdate',
        { id, expectedVersion: 1, input: { title: `Title ${n}` } },
        'work { title }',
      ),
    ),
  );
  const winners = results.filter(({ work }) => work);
  expect(winners).toHaveLength(1);
  expect(results.flatMap(({ userErrors }) => userErrors)).toMatchObject(
    Array(19).fill({ code: 'STALE_VERSION', field: ['expectedVersion'] }),
  );
  expect(await editor.read('Work', id, 'version title')).toEqual({
    version: 2,
    title: winners[0].work.title,
  });
});

test('links that are added at once are all kept, and a new author is made once', async () => {
  const id = await editor.create('work', { title: 'Busy' });
  await Promise.all(Array.from({ length: 8 }, (_, n) => editor.edit('tagAdd', { id, input: `busy: ${n}` })));
  expect((await editor.read('Work', id, 'tags { path }')).tags).toHaveLength(8);
  await Promise.all(
    Array.from({ length: 8 }, () =>
      editor.create('book', { title: 'Rush', authors: [{ name: 'Quick Newcomer' }] }),
    ),
  );
  expect(await editor.query('{ agents(filter: { name: "Newcomer" }) { totalCount } }')).toEqual({
    agents: { totalCount: 1 },
  });
});

test('what is added while its parent is being hidden or deleted never stays public', async () => {
  for (const [name, args] of [
    ['recordSetVisibility', { visibility: 'HIDDEN' }],
    ['recordDelete', { withDescendants: true }],
  ]) {
    const workId = await editor.create('work', { title: 'Racing' });
    const add = () => editor.attempt('bookCreate', { input: { title: 'Racing', workId } });
    await Promise.all([add(), add(), add(), editor.edit(name, { id: workId, ...args }), add(), add(), add()]);
  }
  expect(await catalogue.keysFound({ title: 'Racing' })).toEqual([]);
});

describe('lists', () => {
  test('contributions are added, reordered and removed, and each raises the version', async () => {
    const [a, b] = [await editor.create('agent', { name: 'A' }), await editor.create('agent', { name: 'B' })];
    const id = await editor.create('work', { title: 'W', contributions: [{ agentId: a, role: 'AUTHOR' }] });
    const call = async (name, args) => {
      const { version, contributions } = await editor.edit(
        name,
        { id, ...args },
        'version ... on Work { contributions { relatorCode agent { label } } }',
      );
      return [version, ...contributions.map(({ agent, relatorCode }) => `${agent.label} ${relatorCode}`)];
    };
    expect(await call('contributionAdd', { input: { agentId: b, role: 'AUTHOR' }, at: 0 })).toEqual([
      2,
      'B aut',
      'A aut',
    ]);
    expect(await call('contributionAdd', { input: { agentId: a, relatorCode: 'aft' } })).toEqual([
      3,
      'B aut',
      'A aut',
      'A aft',
    ]);
    const order = [
      { agentId: a, relatorCode: 'aft' },
      { agentId: a, role: 'AUTHOR' },
      { agentId: b, role: 'AUTHOR' },
    ];
    expect(await call('contributionReorder', { order })).toEqual([4, 'A aft', 'A aut', 'B aut']);
    expect(await editor.refusal('contributionReorder', { id, order: order.slice(1) })).toBe('INVALID order');
    expect(await editor.refusal('contributionReorder', { id, order: [order[0], ...order.slice(0, 2)] })).toBe(
      'CONFLICT order.1',
    );
    expect(await editor.refusal('contributionAdd', { id, input: order[1] })).toBe('CONFLICT input');
    expect(await call('contributionRemove', { key: order[1], expectedVersion: 4 })).toEqual([
      5,
      'A aft',
      'B aut',
    ]);
    expect(await editor.refusal('contributionRemove', { id, key: order[1] })).toBe('NOT_FOUND key');
  });

  test("an agent's first name is its label, and it cannot lose its last", async () => {
    const id = await editor.create('agent', {
      name: 'Dodgson, Charles',
      names: [{ name: 'Lewis Carroll', nameKind: 'PSEUDONYM' }],
    });
    expect(
      await editor.edit(
        'agentNameReorder',
        { id, order: ['Lewis Carroll', 'Charles Dodgson'] },
        'label ... on Agent { familyName }',
      ),
    ).toEqual({
      label: 'Lewis Carroll',
      familyName: 'Carroll',
    });
    await editor.edit('agentNameRemove', { id, key: 'Charles Dodgson' });
    expect(await editor.refusal('agentNameRemove', { id, key: 'Lewis Carroll' })).toBe('INVALID key');
  });

  test('an invalid ISBN is taken only if it is marked as misprinted', async () => {
    const [id, input] = [
      await editor.create('book', { title: 'B' }),
      { scheme: 'ISBN', value: '0-306-40615-3' },
    ];
    expect(await editor.refusal('identifierAdd', { id, input })).toBe('INVALID input.value');
    await editor.edit('identifierAdd', { id, input: { ...input, misprinted: true } });
    await editor.edit('identifierAdd', { id, input: { ...input, value: '0-306-40615-2' } });
    expect(await editor.read('Manifestation', id, 'isbn13')).toEqual({ isbn13: '9780306406157' });
  });

  test('three works with three authors each come, by author, in pages of two and one', async () => {
    const authors = ['Pagea', 'Pageb', 'Pagec'].map((name) => ({ name: `${name} Trio` }));
    for (const title of ['I', 'II', 'III']) await editor.create('book', { title, authors });
    const page = async (after) =>
      (
        await catalogue.query(
          'query ($after: String) { works(filter: { author: "Trio" }, first: 2, after: $after) { totalCount nodes { contributions { agent { label } } } pageInfo { endCursor } } }',
          { after },
        )
      ).works;
    const first = await page(null);
    const sizes = ({ nodes }) => nodes.map(({ contributions }) => labels(contributions).length);
    expect([first.totalCount, sizes(first), sizes(await page(first.pageInfo.endCursor))]).toEqual([
      3,
      [3, 3],
      [3],
    ]);
  });
});

describe('invalid input names its field and writes nothing', () => {
  const ids = {} as Record<string, string>;
  beforeAll(async () => {
    ids.work = await editor.create('work', { title: 'W' });
    ids.agent = await editor.create('agent', { name: 'Twin' });
    await editor.create('agent', { name: 'Twin' });
    ids.outer = await editor.create('series', { name: 'Outer' });
    ids.inner = await editor.create('series', {
      name: 'Inner',
      parentId: await editor.create('series', { name: 'Middle', parentId: ids.outer }),
    });
    ids.host = await editor.create('book', { title: 'Host' });
    ids.part = await editor.create('book', { title: 'Part', hostId: ids.host });
    ids.gone = (await editor.edit('recordDelete', { id: await editor.create('agent', { name: 'Gone' }) })).id;
  });

  test.each([
    ['an empty title', 'workCreate', () => ({ input: { title: '' } }), 'INVALID input.title'],
    [
      'a blank title',
      'workUpdate',
      () => ({ id: ids.work, input: { title: ' \n\u200b' } }),
      'INVALID input.title',
    ],
    [
      'an overlong title',
      'workCreate',
      () => ({ input: { title: 'x'.repeat(10_001) } }),
      'INVALID input.title',
    ],
    ['a NUL', 'workCreate', () => ({ input: { title: 'a\0b' } }), 'INVALID input.title'],
    [
      'a NUL deep down',
      'bookCreate',
      () => ({ input: { title: 'T', authors: [{ name: 'A' }, { name: 'B\0' }] } }),
      'INVALID input.authors.1.name',
    ],
    ['a NUL in an id', 'recordDelete', () => ({ id: '\0' }), 'INVALID id'],
    ['half a surrogate pair', 'tagAdd', () => ({ id: ids.work, input: '\ud800' }), 'INVALID input'],
    [
      'an empty nested name',
      'bookCreate',
      () => ({ input: { title: 'T', authors: [{ name: '' }] } }),
      'INVALID input.authors.0.name',
    ],
    ['an id of the wrong kind', 'workUpdate', () => ({ id: ids.agent, input: {} }), 'INVALID id'],
    [
      'a link to the wrong kind',
      'expressionCreate',
      () => ({ input: { workId: ids.agent } }),
      'INVALID input.workId',
    ],
    [
      'a list on the wrong kind',
      'agentNameAdd',
      () => ({ id: ids.work, input: { name: 'N' } }),
      'INVALID id',
    ],
    ['a malformed id', 'workUpdate', () => ({ id: "1'; --", input: {} }), 'NOT_FOUND id'],
    [
      'a malformed link',
      'bookCreate',
      () => ({ input: { title: 'T', authors: [{ name: 'New' }, { agentId: 'x' }] } }),
      'NOT_FOUND input.authors.1.agentId',
    ],
    [
      'a malformed type',
      'itemCreate',
      () => ({ input: { manifestationId: ids.host, typeId: 'x' } }),
      'NOT_FOUND input.typeId',
    ],
    ['an unknown id', 'recordRestore', () => ({ id: randomUUID() }), 'NOT_FOUND id'],
    [
      'a link to a deleted record',
      'contributionAdd',
      () => ({ id: ids.work, input: { agentId: ids.gone, role: 'AUTHOR' } }),
      'NOT_FOUND input.agentId',
    ],
    [
      'an edit of a deleted record',
      'agentUpdate',
      () => ({ id: ids.gone, input: { name: 'N' } }),
      'NOT_FOUND id',
    ],
    [
      'a cycle of series',
      'seriesUpdate',
      () => ({ id: ids.outer, input: { parentId: ids.inner, tags: ['new'] } }),
      'INVALID input.parentId',
    ],
    [
      'a cycle of hosts',
      'manifestationUpdate',
      () => ({ id: ids.host, input: { hostId: ids.part } }),
      'INVALID input.hostId',
    ],
    [
      'a host of itself',
      'manifestationUpdate',
      () => ({ id: ids.host, input: { hostId: ids.host } }),
      'INVALID input.hostId',
    ],
    [
      'null for what is needed',
      'seriesUpdate',
      () => ({ id: ids.outer, input: { name: null } }),
      'INVALID input.name',
    ],
    [
      'null for an enum',
      'workUpdate',
      () => ({ id: ids.work, input: { visibility: null } }),
      'INVALID input.visibility',
    ],
    [
      'a tag twice',
      'workUpdate',
      () => ({ id: ids.work, input: { tags: ['a', 'A'] } }),
      'CONFLICT input.tags.1',
    ],
    [
      'a name that two agents bear',
      'bookCreate',
      () => ({ input: { title: 'T', authors: [{ name: 'Twin' }] } }),
      'CONFLICT input.authors.0.name',
    ],
    ['an agent without a name', 'agentCreate', () => ({ input: {} }), 'INVALID input.name'],
    [
      'an unknown language',
      'workUpdate',
      () => ({ id: ids.work, input: { originalLanguage: 'Elvish' } }),
      'INVALID input.originalLanguage',
    ],
    [
      'a negative count',
      'manifestationUpdate',
      () => ({ id: ids.host, input: { pageCount: -1 } }),
      'INVALID input.pageCount',
    ],
    ['an item without a parent', 'itemCreate', () => ({ input: { title: 'T' } }), 'INVALID input.parentId'],
  ])('%s', async (_, name, args, refusal) => {
    const before = await catalogue.snapshot();
    expect(await editor.refusal(name, args())).toBe(refusal);
    expect(await catalogue.snapshot()).toEqual(before);
    expect(catalogue.logged).toEqual([]);
  });

  test('two moves that would close a circle between them do not both succeed', async () => {
    const make = (name, parentId = null) => editor.create('series', { name, parentId });
    const [a, c] = [await make('A'), await make('C')];
    const [b, d] = [await make('B', c), await make('D', a)];
    const refusals = await Promise.all(
      [
        [a, b],
        [c, d],
      ].map(([id, parentId]) => editor.refusal('seriesUpdate', { id, input: { parentId } })),
    );
    expect(refusals.filter(Boolean)).toEqual(['INVALID input.parentId']);
  });
});
