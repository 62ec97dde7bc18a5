import { catalogueForEach } from '../support/catalogue';
import { ran } from '../support/jobs';
import { addField, attemptPut, custom, put } from '../support/putting';

const catalogue = catalogueForEach();
let editor;
beforeEach(async () => (editor = await catalogue.editor()));

/** Each record comes before those that it refers to. */
const BIBLIOGRAPHY = {
  copy: { item: { manifestationId: 'key:book', parentId: 'key:box', shelfMark: 'A 1', extension: null } },
  reprint: { manifestation: { expressionId: 'key:french', printingOfId: 'key:book', date: '1960' } },
  book: {
    manifestation: {
      expressionId: 'key:french',
      date: '1957',
      series: [{ name: 'Anticipation', number: '92' }],
      contributions: [{ name: 'Fleuve noir', role: 'PUBLISHER' }],
      contents: [{ heading: 'Préface' }],
      tags: ['sf: space'],
    },
  },
  french: {
    expression: {
      workId: 'key:novel',
      language: 'fr',
      variantOfId: 'key:text',
      variantKinds: ['TRANSLATION'],
    },
  },
  text: { expression: { workId: 'key:novel', language: 'en', identifiers: [{ scheme: 'own', value: '7' }] } },
  novel: {
    work: {
      title: 'Tides',
      contributions: [
        { agentId: 'key:ann', role: 'AUTHOR' },
        { name: 'Bob Beech', role: 'AUTHOR' },
      ],
      series: [{ seriesId: 'key:cycle', number: '2' }],
    },
  },
  cycle: { series: { name: 'Moons', creatorId: 'key:ann' } },
  ann: { agent: { name: 'Ann Ash' } },
  bob: { agent: { name: 'Bob Beech' } },
  box: { collection: { parentId: 'key:part' } },
  part: { corpus: { parentId: 'key:papers' } },
  papers: { fonds: { code: 'F' } },
};

const errorsOf = async (records) =>
  (await attemptPut(editor, records)).userErrors.map(({ code, field }) => `${code} ${field?.join('.')}`);

test('records refer to each other in any order, and sending them again writes nothing', async () => {
  const { id, ...first } = await put(editor, BIBLIOGRAPHY);
  expect(first).toMatchObject({ created: 12, updated: 0, unchanged: 0, warnings: [] });
  expect(
    await catalogue.read(
      'Item',
      id.copy,
      'code manifestation { title printings { nodes { id } } credits { agent { id } } expression { variantOf { id } } }',
    ),
  ).toEqual({
    code: 'F_001_001_001',
    manifestation: {
      title: 'Tides',
      printings: { nodes: [{ id: id.reprint }] },
      credits: [{ agent: { id: id.ann } }, { agent: { id: id.bob } }],
      expression: { variantOf: { id: id.text } },
    },
  });
  expect((await catalogue.query('{ search(query: "tides beech") { totalCount } }')).search.totalCount).toBe(
    1,
  );

  const before = await catalogue.snapshot();
  expect(await put(editor, BIBLIOGRAPHY)).toMatchObject({ created: 0, updated: 0, unchanged: 12, id });
  expect(await catalogue.snapshot()).toEqual(before);
});

test('a later call changes only the fields that it gives, and finds earlier keys', async () => {
  const { id } = await put(editor, BIBLIOGRAPHY);
  await addField(await catalogue.signedIn('ADMIN'), 'illustrator', 'LINK', { linkKind: 'AGENT' });
  const book = {
    manifestation: { expressionId: 'key:french', pageCount: 188, ...custom({ illustrator: 'key:bob' }) },
  };
  expect(await put(editor, { book, ann: BIBLIOGRAPHY.ann })).toMatchObject({
    created: 0,
    updated: 1,
    unchanged: 1,
  });
  const found = (source) =>
    editor.query(
      `{ recordByKey(source: "${source}", key: "book") { version keys { key } customValues { target { id } } ... on Manifestation { pageCount date { text } } } }`,
    );
  expect((await found('test')).recordByKey).toEqual({
    version: 2,
    keys: [{ key: 'book' }],
    customValues: [{ target: { id: id.bob } }],
    pageCount: 188,
    date: { text: '1957' },
  });
  expect((await found('other')).recordByKey).toBeNull();
});

test('an imported record is found by its source and key too', async () => {
  await catalogue.import('@book{k, title={Imported}}');
  expect(await editor.query('{ recordByKey(source: "test.bib", key: "k") { label } }')).toEqual({
    recordByKey: { label: 'Imported' },
  });
});

test('a dry run counts and writes nothing', async () => {
  const before = await catalogue.snapshot();
  expect(await put(editor, BIBLIOGRAPHY, { dryRun: true })).toMatchObject({ created: 12 });
  expect(await catalogue.snapshot()).toEqual(before);
});

test('every bad record is named by its index, and nothing is written', async () => {
  await put(editor, { ann: BIBLIOGRAPHY.ann });
  const before = await catalogue.snapshot();
  const records = [
    {
      key: 'good',
      work: { title: 'Good', tags: ['new'], contributions: [{ name: 'New Name', role: 'AUTHOR' }] },
    },
    { key: 'blank', work: { title: ' ' } },
    { key: 'lost', expression: { workId: 'key:none' } },
    { key: 'good', agent: { name: 'Twin' } },
    { key: 'both', agent: { name: 'A' }, series: { name: 'B' } },
    { key: 'ann', work: { title: 'Another kind' } },
    { key: 'isbn', work: { title: 'T', identifiers: [{ scheme: 'isbn', value: '1' }] } },
    { key: 'kind', manifestation: { expressionId: 'key:good' } },
    { key: 'new', work: { title: 'T', contributions: [{ name: 'N', isNew: true, role: 'AUTHOR' }] } },
    { key: 'child', expression: { workId: 'key:blank' } },
    { key: 'nameless', agent: {} },
  ];
  expect(await errorsOf(records)).toEqual([
    'INVALID records.1.work.title',
    'NOT_FOUND records.2.expression.workId',
    'CONFLICT records.3.key',
    'INVALID records.4',
    'CONFLICT records.5.work',
    'INVALID records.6.work.identifiers.0.value',
    'INVALID records.7.manifestation.expressionId',
    'INVALID records.8.work.contributions.0.isNew',
    'INVALID records.10.agent.name',
  ]);
  expect(await attemptPut(editor, records)).toMatchObject({ created: 0, updated: 0, unchanged: 0, ids: [] });
  expect(await catalogue.snapshot()).toEqual(before);
});

test.each([
  [
    'a code that is taken',
    { a: { fonds: { code: 'X' } }, b: { fonds: { code: 'x' } } },
    'CONFLICT records.2.fonds.code',
  ],
  ['an item that is nowhere', { a: { item: {} } }, 'INVALID records.1.item.parentId'],
  [
    'series within each other',
    { a: { series: { name: 'A', parentId: 'key:b' } }, b: { series: { name: 'B', parentId: 'key:a' } } },
    'INVALID records.2.series.parentId',
  ],
  [
    'collections within each other',
    { a: { collection: { parentId: 'key:b' } }, b: { collection: { parentId: 'key:a' } } },
    'INVALID records.2.collection.parentId',
  ],
  [
    'a work that is a part of its part',
    {
      a: { work: { title: 'A', relations: [{ relatedWorkId: 'key:b', relationType: 'PART_OF' }] } },
      b: { work: { title: 'B', relations: [{ relatedWorkId: 'key:a', relationType: 'PART_OF' }] } },
    },
    expect.stringMatching(/^INVALID records\.[12]\.work\.relatedWorkId$/),
  ],
  [
    'a variant of another work',
    {
      a: { work: { title: 'A' } },
      b: { expression: { workId: 'key:a' } },
      c: { expression: { workId: 'key:first', variantOfId: 'key:b', variantKinds: ['TITLE'] } },
    },
    'INVALID records.3.expression.variantOfId',
  ],
])('%s is named by its index too', async (_, byKey, expected) => {
  const records = Object.entries({ first: { work: { title: 'First' } }, ...byKey }).map(([key, record]) => ({
    key,
    ...record,
  }));
  expect(await errorsOf(records)).toEqual([expected]);
  expect((await editor.query('{ works { totalCount } }')).works.totalCount).toBe(0);
});

test('what an editor has deleted or merged stays so, and links go to the survivor', async () => {
  const agents = { ann: BIBLIOGRAPHY.ann, twin: { agent: { name: 'A. Ash' } }, bob: BIBLIOGRAPHY.bob };
  const { id } = await put(editor, agents);
  await editor.edit('recordMerge', { id: id.twin, intoId: id.ann });
  await editor.edit('recordDelete', { id: id.bob });
  const again = await put(editor, { ...agents, cycle: { series: { name: 'S', creatorId: 'key:twin' } } });
  expect(again).toMatchObject({ created: 1, updated: 0, unchanged: 3, id: { twin: id.ann } });
  expect(again.warnings.map(({ field }) => field.join('.'))).toEqual(['records.1.agent', 'records.2.agent']);
  expect(await editor.read('Series', again.id.cycle, 'creator { id }')).toEqual({ creator: { id: id.ann } });
});

test('the same call changes nothing, whatever rules and editors have done since', async () => {
  const by = (...keys) => keys.map((key) => ({ agentId: `key:${key}`, role: 'AUTHOR' }));
  const records = {
    ...BIBLIOGRAPHY,
    joint: {
      work: { title: 'Joint', date: null, dateFollowsEditions: true, contributions: by('ann', 'bob') },
    },
    whole: { expression: { workId: 'key:joint', serialised: false } },
    episode: { expression: { workId: 'key:joint', variantOfId: 'key:whole', variantKinds: ['EPISODE'] } },
    issue: { manifestation: { expressionId: 'key:whole', date: '1960' } },
  };
  const { id } = await put(editor, records);
  await editor.edit('recordMerge', { id: id.bob, intoId: id.ann });
  await editor.edit('recordMerge', { id: id.book, intoId: id.reprint });
  await editor.edit('recordDelete', { id: id.cycle });
  await editor.edit('workUpdate', { id: id.novel, input: { title: 'Corrected' } });
  const before = await catalogue.snapshot();
  expect(await put(editor, records)).toMatchObject({ unchanged: 16 });
  expect(await catalogue.snapshot()).toEqual(before);
});

test('other words for the same values make no version, and a purged record is linked again', async () => {
  const { id } = await put(editor, BIBLIOGRAPHY);
  const copy = { item: { ...BIBLIOGRAPHY.copy.item, location: null } };
  expect(await put(editor, { copy, papers: { fonds: { code: ' F ' } } })).toMatchObject({ unchanged: 2 });
  await editor.edit('recordDelete', { id: id.cycle });
  await (await catalogue.signedIn('ADMIN')).mutate('recordPurge', { id: id.cycle });
  expect(await put(editor, BIBLIOGRAPHY)).toMatchObject({ created: 1, updated: 1 });
});

test('a call can be undone, and sent again', async () => {
  const { id } = await put(editor, BIBLIOGRAPHY);
  const { changesets } = await editor.query('{ changesets(first: 1) { nodes { id } } }');
  expect(await ran(catalogue, editor, 'undoStart', { changesetId: changesets.nodes[0].id })).toMatchObject({
    status: 'DONE',
  });
  expect(await catalogue.read('Work', id.novel, 'id')).toBeNull();
  expect(await put(editor, BIBLIOGRAPHY)).toMatchObject({ updated: 12, id, warnings: [] });
  expect(await catalogue.read('Item', id.copy, 'code')).toEqual({ code: 'F_001_001_001' });
});

test('calls that run at once make each record once', async () => {
  const outcomes = await Promise.all([1, 2, 3].map(() => put(editor, BIBLIOGRAPHY)));
  expect(outcomes.map(({ created }) => created).sort()).toEqual([0, 0, 12]);
});

test('the number of statements does not grow with the records', async () => {
  const statementsFor = async (source, count) => {
    const records = Array.from({ length: count }, (_, n) => [
      {
        key: `w${n}`,
        work: {
          title: `W ${n}`,
          tags: [`${source}${n}`],
          contributions: [{ name: `Ash ${source}${n}`, role: 'AUTHOR' }],
          series: [{ name: `S ${source}${n}` }],
        },
      },
      { key: `e${n}`, expression: { workId: `key:w${n}` } },
    ]).flat();
    const twice = async () => {
      for (const outcome of ['created', 'unchanged'])
        expect((await attemptPut(editor, records, { source }))[outcome]).toBe(2 * count);
    };
    return (await catalogue.statementsDuring(twice)).length;
  };
  expect(await statementsFor('b', 60)).toBeLessThanOrEqual(await statementsFor('a', 2));
});

test('more than 5,000 records are refused', async () => {
  const records = Array.from({ length: 5001 }, (_, n) => ({ key: `${n}` }));
  expect(await errorsOf(records)).toEqual(['INVALID records']);
});
