import { MERGEABLE_KINDS } from '../../src/catalogue/merging/merge';
import { kinds } from '../../src/catalogue/records/kinds';
import { lists } from '../../src/catalogue/records/lists';
import { tableOf } from '../../src/database/tables';
import { sharedCatalogue } from '../support/catalogue';
import { epub, png } from '../support/ebooks';
import { labelsFound } from '../support/search';
import { addField, custom } from '../support/putting';

let editor;
const catalogue = sharedCatalogue(async (made) => (editor = await made.signedIn('ADMIN')));
const merge = (id, intoId) => editor.edit('recordMerge', { id, intoId });

const allStates = () =>
  catalogue.write(async (unit) => {
    const ids = await unit.db.rows<{ id }>('SELECT id FROM record ORDER BY id');
    return (await unit.open(ids.map(({ id }) => id))).map(({ id, state }) => ({ id, state }));
  });

/** One record of each kind that can be merged, with something pointing at it in every way there is. */
async function plantLinked(name) {
  const agent = await editor.create('agent', { name: `Edith ${name}`, tags: [name] });
  await editor.create('agent', {
    name: `Tom ${name}`,
    agentRelations: [{ relatedAgentId: agent, agentRelationType: 'FAMILY' }],
  });
  const credit = { contributions: [{ agentId: agent, role: 'AUTHOR' }] };
  const series = await editor.create('series', { name, creatorId: agent });
  await editor.create('series', { name: `${name} too`, parentId: series });
  const work = await editor.create('work', {
    title: name,
    ...credit,
    series: [{ seriesId: series }],
    notes: [{ text: name }],
  });
  const expression = await editor.create('expression', { workId: work, title: name });
  await editor.create('expression', { workId: work, variantOfId: expression, variantKinds: ['TITLE'] });
  const manifestation = await editor.create('manifestation', {
    expressionId: expression,
    title: name,
    tags: [name],
  });
  const other = await editor.create('work', {
    title: 'Other',
    relations: [{ relatedWorkId: work, relationType: 'ADAPTED_FROM' }],
  });
  await editor.create('manifestation', {
    expressionId: await editor.create('expression', { workId: other }),
    hostId: manifestation,
    printingOfId: manifestation,
    ...custom({ donor: agent }),
    contents: [{ expressionId: expression }],
  });
  const file = await editor.upload(
    await editor.create('item', { manifestationId: manifestation }),
    'a.txt',
    name,
  );
  await editor.edit('fileUpdate', { id: file.id, input: { publisherId: agent } });
  await editor.uploadCover(work, 'a.png', png(name));
  const namesake = await editor.create('agent', { name: `E. ${name}` });
  await editor.edit('recordMarkDifferent', { id: namesake, otherId: agent });
  return { Work: work, Expression: expression, Manifestation: manifestation, Agent: agent, Series: series };
}

test('every foreign key to a merged record follows it, and unmerging gives back what was there', async () => {
  await addField(await catalogue.signedIn('ADMIN'), 'donor', 'LINK', { linkKind: 'AGENT' });
  const [a, b] = [await plantLinked('Amber'), await plantLinked('Beryl')];
  const tables = ['record', ...MERGEABLE_KINDS.map((kind) => tableOf(kinds[kind].entity).name)];
  const keys = await catalogue.database.rows<{ table; column }>(
    `SELECT conrelid::regclass::text AS "table", attname AS "column" FROM pg_constraint
     JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1] WHERE contype = 'f' AND confrelid::regclass::text = ANY ($1)`,
    [tables],
  );
  // A merged record keeps its own rows. The redirections have tests of their own.
  const ownTables = [
    'revision',
    'put_digest',
    'search_text',
    'search_document',
    ...Object.values(lists).map(({ entity }) => tableOf(entity).name),
  ];
  const links = keys.filter(
    ({ table, column }) =>
      column !== 'id' &&
      !(column === 'record_id' && ownTables.includes(table)) &&
      table !== 'slug' &&
      column !== 'merged_into_id',
  );
  const linksTo = async (id) => {
    const found = links.map(
      ({ table, column }) => `SELECT '${table}.${column}' AS link FROM ${table} WHERE ${column} = $1`,
    );
    return (await catalogue.database.rows<{ link }>(found.join(' UNION '), [id])).map(({ link }) => link);
  };

  const tried = new Set();
  for (const kind of MERGEABLE_KINDS) {
    // A variant cannot be parted from its work, so its text is merged within that.
    const intoId = kind === 'Expression' ? await editor.create('expression', { workId: a.Work }) : b[kind];
    if (kind === 'Manifestation') await editor.create('manifestation', { expressionId: a.Expression });
    const before = await allStates();
    for (const link of await linksTo(a[kind])) tried.add(link);
    expect(await merge(a[kind], intoId)).toEqual({ id: intoId });
    expect([kind, await linksTo(a[kind])]).toEqual([kind, []]);
    await editor.edit('recordUnmerge', { id: a[kind] });
    expect(await allStates()).toEqual(before);
  }
  expect([...tried].sort()).toEqual(links.map(({ table, column }) => `${table}.${column}`).sort());
});

describe('two imported records of one book', () => {
  const source = (year = 1931, subtitle = 'A tale') => `
    @book{one, author={Marsh, Edith}, title={Harbour Lights}, year=${year}, keywords={sea}, note={Bound.}}
    @book{two, author={Marsh, E.}, title={Harbor Lights}, subtitle={${subtitle}}, year=1932, isbn={9780306406157}, keywords={sea, port}, note={Torn.}}`;
  const FIELDS = 'id slug authorSlug credits { agent { id } } expression { id work { id } }';
  let one, two, cursor;
  const changes = (after) =>
    catalogue.query(
      'query ($after: String) { changes(after: $after, first: 1000) { nodes { recordId action mergedIntoId } pageInfo { endCursor } } }',
      { after },
    );
  beforeAll(async () => {
    await catalogue.import(source());
    [one, two] = [await catalogue.entry('one', FIELDS), await catalogue.entry('two', FIELDS)];
    cursor = (await changes(null)).changes.pageInfo.endCursor;
    await merge(two.id, one.id);
    await merge(two.credits[0].agent.id, one.credits[0].agent.id);
  });

  test('become one that has what both had', async () => {
    expect(
      await catalogue.entry(
        'one',
        'title subtitle date { text } isbn13 information tags { path } alternativeTitles { title } credits { agent { names { name nameKind } } }',
      ),
    ).toEqual({
      title: 'Harbour Lights',
      subtitle: 'A tale',
      date: { text: '1931' },
      isbn13: '9780306406157',
      information: 'Bound.\n\nTorn.',
      tags: [{ path: 'sea' }, { path: 'port' }],
      alternativeTitles: [{ title: 'Harbor Lights' }],
      credits: [
        {
          agent: {
            names: [
              { name: 'Edith Marsh', nameKind: 'PREFERRED' },
              { name: 'E. Marsh', nameKind: 'VARIANT' },
            ],
          },
        },
      ],
    });
    expect(await labelsFound(catalogue, 'harbor')).toEqual(['Harbour Lights']);
  });

  test('old ids and slugs lead to the survivor, and so do those of the emptied work', async () => {
    expect(
      await catalogue.query(`{ node(id: "${two.id}") { id } work(id: "${two.expression.work.id}") { id } agent(id: "${two.id}") { id }
        manifestationBySlug(author: "${two.authorSlug}", slug: "${two.slug}") { id } }`),
    ).toEqual({
      node: { id: one.id },
      work: one.expression.work,
      agent: null,
      manifestationBySlug: { id: one.id },
    });
    const copy = await editor.edit(
      'itemCreate',
      { input: { manifestationId: two.id } },
      'manifestation { id }',
    );
    expect(copy.manifestation.id).toBe(one.id);
  });

  test('harvesters are told', async () => {
    expect((await changes(cursor)).changes.nodes).toEqual(
      expect.arrayContaining([
        { recordId: two.id, action: 'MERGED', mergedIntoId: one.id },
        { recordId: one.id, action: 'UPSERTED', mergedIntoId: null },
      ]),
    );
    const headers = await (
      await fetch(`${catalogue.address}/oai?verb=ListIdentifiers&metadataPrefix=oai_dc`)
    ).text();
    expect(headers).toMatch(new RegExp(`<header status="deleted">\\s*<identifier>[^<]*${two.id}`));
  });

  test("stay one when imported again, and follow the survivor's source alone", async () => {
    expect(await catalogue.import(source(1930, 'A yarn'))).toMatchObject({
      created: 0,
      updated: 1,
      failed: 0,
    });
    expect(await catalogue.entry('one', 'subtitle date { text }')).toEqual({
      subtitle: 'A tale',
      date: { text: '1930' },
    });
    expect(await catalogue.keysFound({ author: 'E. Marsh' })).toEqual(['one']);
  });

  test('the merged one is neither edited nor restored', async () => {
    expect(await editor.refusal('manifestationUpdate', { id: two.id, input: { title: 'X' } })).toBe(
      'NOT_FOUND id',
    );
    expect(await editor.refusal('recordRestore', { id: two.id })).toBe('INVALID id');
    expect(await editor.refusal('recordRevert', { id: two.id, toVersion: 1 })).toBe('INVALID id');
  });

  test('unmerging keeps what was done since', async () => {
    await editor.edit('tagAdd', { id: one.id, input: 'later' });
    await editor.edit('manifestationUpdate', { id: one.id, input: { information: 'Rebound.' } });
    const { warnings } = await editor.mutate('recordUnmerge', { id: two.id }, 'warnings { message }');
    expect(warnings).toEqual([{ message: expect.stringContaining('The information of the manifestation') }]);
    expect(await catalogue.entry('one', 'isbn13 information tags { path }')).toEqual({
      isbn13: null,
      information: 'Rebound.',
      tags: [{ path: 'sea' }, { path: 'later' }],
    });
    expect(await catalogue.entry('two', 'slug expression { id work { id } }')).toEqual({
      slug: two.slug,
      expression: two.expression,
    });
  });
});

test('an id is never two steps from its record, and merges are taken back from the last', async () => {
  const [a, b, c] = [
    await editor.create('agent', { name: 'A', agentType: 'ORGANISATION' }),
    await editor.create('agent', { name: 'B' }),
    await editor.create('agent', { name: 'C' }),
  ];
  await merge(a, b);
  await merge(b, c);
  expect(await catalogue.read('Agent', a, 'id agentType')).toEqual({ id: c, agentType: 'PERSON' });
  expect(await editor.refusal('recordUnmerge', { id: a })).toBe('CONFLICT id');
  await editor.edit('recordUnmerge', { id: b });
  expect(await catalogue.read('Agent', a, 'id')).toEqual({ id: b });
  await editor.edit('recordUnmerge', { id: a });
  expect(await catalogue.read('Agent', b, 'names { name }')).toEqual({ names: [{ name: 'B' }] });
});

test('links between the two are dropped, and a record that had both has one', async () => {
  const top = await editor.create('series', { name: 'Top' });
  const middle = await editor.create('series', { name: 'Middle', parentId: top });
  const low = await editor.create('series', { name: 'Low', parentId: middle });
  const first = await editor.create('work', {
    title: 'First',
    series: [{ seriesId: middle }, { seriesId: low }],
  });
  const second = await editor.create('work', {
    title: 'Second',
    relations: [{ relatedWorkId: first, relationType: 'PART_OF' }],
  });
  await merge(middle, low);
  await merge(second, first);
  expect(
    await catalogue.read(
      'Work',
      first,
      'relations { relationType } series { series { id parentSeries { id } } }',
    ),
  ).toEqual({
    relations: [],
    series: [{ series: { id: low, parentSeries: { id: top } } }],
  });
});

test('nothing hidden is published by a merge, by its old id or by an unmerge', async () => {
  const [shown, other] = [
    await editor.create('agent', { name: 'Shown' }),
    await editor.create('agent', { name: 'Other' }),
  ];
  const hidden = await editor.create('agent', { name: 'Hidden', visibility: 'HIDDEN' });
  expect(await editor.refusal('recordMerge', { id: hidden, intoId: shown })).toBe('CONFLICT intoId');
  expect(await editor.refusal('recordMerge', { id: shown, intoId: hidden })).toBe('CONFLICT intoId');
  await merge(other, shown);
  await editor.edit('recordSetVisibility', { id: shown, visibility: 'HIDDEN' });
  expect(await catalogue.read('Agent', other, 'id')).toBeNull();
  await editor.edit('recordUnmerge', { id: other });
  expect(await catalogue.read('Agent', other, 'id')).toBeNull();
});

test('a merge into itself, another kind, a deleted record or nothing is refused, and so is one of units', async () => {
  const [id, gone] = [
    await editor.create('work', { title: 'W' }),
    await editor.create('work', { title: 'G' }),
  ];
  const fonds = await editor.create('fonds', { code: 'F' });
  await editor.edit('recordDelete', { id: gone });
  const refusals = [];
  for (const intoId of [id, fonds, gone, 'x'])
    refusals.push(await editor.refusal('recordMerge', { id, intoId }));
  expect(refusals).toEqual(['INVALID intoId', 'INVALID intoId', 'NOT_FOUND intoId', 'NOT_FOUND intoId']);
  expect(await editor.refusal('recordMerge', { id: fonds, intoId: id })).toBe('INVALID id');
  expect(await editor.refusal('recordUnmerge', { id })).toBe('INVALID id');
});

test('namesakes and works of one title are split, and stay so when imported again', async () => {
  const source = (note) => ({
    'split.bib': `@book{s1, author={Reed, Tom}, title={Waltz}, year=1850, note={${note}}}
      @book{s2, author={Reed, Tom}, title={Waltz}, year=1950, note={${note}}}`,
  });
  const placeOf = async (key) => {
    const { id, expression, credits } = await catalogue.entry(
      key,
      'id expression { id work { id } } credits { agent { id label } }',
    );
    return { id, text: expression.id, work: expression.work.id, agent: credits[0].agent };
  };
  const split = async (id, recordIds) => (await editor.edit('recordSplit', { id, recordIds })).id;
  await catalogue.import(source('a'));
  const [first, second] = [await placeOf('s1'), await placeOf('s2')];
  expect(second.work).toBe(first.work);
  expect(await editor.refusal('recordSplit', { id: first.work, recordIds: [second.id] })).toBe(
    'INVALID recordIds.0',
  );
  const text = await split(second.text, [second.id]);
  const work = await split(second.work, [text]);
  const agent = await split(second.agent.id, [work]);

  expect(await catalogue.import(source('b'))).toMatchObject({ updated: 2 });
  expect(await placeOf('s1')).toEqual(first);
  expect(await placeOf('s2')).toEqual({ id: second.id, text, work, agent: { id: agent, label: 'Tom Reed' } });
  expect(await catalogue.read('Work', work, 'title relations { relationType relatedWork { id } }')).toEqual({
    title: 'Waltz',
    relations: [{ relationType: 'DIFFERENT_FROM', relatedWork: { id: first.work } }],
  });
});

const trio = async (noun, input) => [
  await editor.create(noun, input(0)),
  await editor.create(noun, input(1)),
  await editor.create(noun, input(2)),
];
const edition = async (input = {}, work = {}) =>
  editor.create('manifestation', {
    expressionId: await editor.create('expression', {
      workId: await editor.create('work', { title: 'W', ...work }),
    }),
    ...input,
  });
const purge = async (id) => {
  await editor.edit('recordDelete', { id, withDescendants: true });
  return (await editor.mutate('recordPurge', { id }, 'purgedCount')).purgedCount;
};

test('several merges into one record are taken back from the last', async () => {
  const [a, b, c] = await trio('agent', (n) => ({ name: `Several ${n}`, tags: n < 2 ? ['shared'] : [] }));
  const before = await allStates();
  await merge(a, c);
  await merge(b, c);
  expect(await editor.refusal('recordUnmerge', { id: a })).toBe('CONFLICT id');
  for (const id of [b, a]) await editor.edit('recordUnmerge', { id });
  expect(await allStates()).toEqual(before);
});

test('a record can be unmerged after the middle of its chain is purged', async () => {
  const [a, b, c] = await trio('agent', (n) => ({ name: `Chain ${n}` }));
  await merge(a, b);
  await merge(b, c);
  await editor.mutate('recordPurge', { id: b });
  await editor.edit('recordUnmerge', { id: a });
  expect(await catalogue.read('Agent', a, 'id')).toEqual({ id: a });
});

test('what was hidden in its own right stays hidden when the work of its survivor is shown', async () => {
  const [secret, survivor] = [
    await edition({ title: 'Secret', visibility: 'HIDDEN' }),
    await edition({}, { visibility: 'HIDDEN' }),
  ];
  await merge(secret, survivor);
  const { expression } = await editor.read('Manifestation', survivor, 'expression { work { id } }');
  await editor.edit('recordSetVisibility', { id: expression.work.id, visibility: 'PUBLIC' });
  expect(await catalogue.read('Manifestation', survivor, 'id')).toBeNull();
});

test('two agents with a series of one name can be merged, and then their series', async () => {
  const agents = await trio('agent', (n) => ({ name: `Teller ${n}` }));
  const [a, b] = await trio('series', (n) => ({ name: 'Tales', creatorId: agents[n] }));
  const book = await edition({ series: [{ seriesId: b }, { seriesId: a, number: '7' }] });
  await merge(agents[0], agents[1]);
  await merge(a, b);
  const found = await catalogue.query(
    `{ manifestations(filter: { seriesId: "${a}" }) { nodes { id series { number } } } }`,
  );
  expect(found.manifestations.nodes).toEqual([{ id: book, series: [{ number: '7' }] }]);
});

test.each([
  [0, 2],
  [2, 0],
])('of three nested series, number %d merges into number %d', async (from, into) => {
  const ids = [];
  for (const depth of [0, 1, 2])
    ids.push(await editor.create('series', { name: `Nest ${from} ${depth}`, parentId: ids.at(-1) }));
  await merge(ids[from], ids[into]);
  expect(await catalogue.read('Series', ids[1], 'parentSeries { id parentSeries { id } }')).toEqual({
    parentSeries: { id: ids[into], parentSeries: null },
  });
});

test("a whole book takes a part's illustrator, but neither its publisher nor its host", async () => {
  const credit = (name, role) => ({ name, role });
  const host = await edition({ contributions: [credit('Host Press', 'PUBLISHER')] });
  const contributions = [credit('Part Press', 'PUBLISHER'), credit('Ida Pen', 'ILLUSTRATOR')];
  await merge(
    await edition({ entryType: 'ARTICLE', hostId: host, hostTitle: 'Host', pages: '3-4', contributions }),
    host,
  );
  expect(
    await catalogue.read('Manifestation', host, 'hostTitle pages contributions { agent { label } }'),
  ).toEqual({
    hostTitle: null,
    pages: null,
    contributions: [{ agent: { label: 'Host Press' } }, { agent: { label: 'Ida Pen' } }],
  });
});

test('a link that was edited since the merge stays, with a warning', async () => {
  const [a, b] = await trio('agent', (n) => ({ name: `Edited ${n}` }));
  const id = await editor.create('work', { title: 'W', contributions: [{ agentId: a, role: 'AUTHOR' }] });
  await merge(a, b);
  await editor.edit('workUpdate', {
    id,
    input: { contributions: [{ agentId: b, role: 'AUTHOR', creditedAs: 'E.' }] },
  });
  expect((await editor.mutate('recordUnmerge', { id: a }, 'warnings { message }')).warnings).toEqual([
    { message: expect.stringContaining(id) },
  ]);
});

test('a merged record is purged with its survivor, and not with its former work', async () => {
  const [a, b] = [await edition(), await edition()];
  const { expression } = await editor.read('Manifestation', a, 'expression { id work { id } }');
  await editor.create('manifestation', { expressionId: expression.id });
  await merge(a, b);
  expect(await purge(expression.work.id)).toBe(3);
  expect(await catalogue.read('Manifestation', a, 'id')).toEqual({ id: b });
  expect(await purge(b)).toBe(2);
});

test('undoing an import spares a record that another is merged into', async () => {
  const own = await edition({ title: 'By hand' }, { title: 'By hand' });
  await catalogue.import({ 'undone.bib': '@book{w1, title={By hand}, author={Undo, Ed}}' });
  const { id } = await catalogue.entry('w1', 'id');
  await merge(own, id);
  await editor.mutate('importRunUndo', {
    id: (await editor.query('{ importRuns(first: 1) { nodes { id } } }')).importRuns.nodes[0].id,
  });
  expect(await catalogue.read('Manifestation', own, 'id credits { creditedAs }')).toEqual({
    id,
    credits: [{ creditedAs: 'Ed Undo' }],
  });
});

test('a new file of a merged e-book is reported', async () => {
  await catalogue.import({ 'm.epub': await epub({ title: 'Merged away' }) });
  const [{ id }] = (
    await catalogue.query('{ manifestations(filter: { title: "merged away" }) { nodes { id } } }')
  ).manifestations.nodes;
  const survivor = (await merge(id, await edition())).id;
  const { problems } = await catalogue.import({
    'm.epub': await epub({ title: 'Merged away', metadata: '<!-- again -->' }),
  });
  expect(problems).toContainEqual(
    expect.objectContaining({
      message: expect.stringContaining(`not taken, because the book is merged into ${survivor}`),
    }),
  );
});
