// What lets one form add a whole book in one save.
import { sharedCatalogue } from '../support/catalogue';
import { ran } from '../support/jobs';

let editor;
const catalogue = sharedCatalogue(async (made) => (editor = await made.editor()));

const book = (input, fields = 'id') => editor.edit('bookCreate', { input }, fields);
const refusal = (input) => editor.refusal('bookCreate', { input: { title: 'Refused', ...input } });
const CREDITS = 'contributions { agent { id label } }';
const agentIds = ({ contributions }) => contributions.map(({ agent }) => agent.id);

test('a book gets its work’s terms and date, a first copy, and then another edition', async () => {
  const copy = {
    shelfMark: 'A 1',
    location: 'Hall',
    holdingInstitution: 'Us',
    provenance: 'Gift',
    privateNote: 'Torn',
  };
  const first = await book(
    {
      title: 'Tides',
      date: '1950',
      originalDate: '1890?',
      subjects: ['sea: tides'],
      genres: ['essay'],
      copy: { ...copy, barcode: ' 0042 ' },
    },
    `items { nodes { ${Object.keys(copy).join(' ')} identifiers { scheme value } } }
     expression { id date { text } work { date { text } dateFollowsEditions subjects { path } genres { path } } }`,
  );
  expect(first.items.nodes).toEqual([{ ...copy, identifiers: [{ scheme: 'barcode', value: '0042' }] }]);
  expect(first.expression).toMatchObject({
    date: { text: '1950' },
    work: {
      date: { text: '1890?' },
      dateFollowsEditions: false,
      subjects: [{ path: 'sea: tides' }],
      genres: [{ path: 'essay' }],
    },
  });

  const expressionId = first.expression.id;
  const { manifestation, warnings } = await editor.mutate(
    'bookCreate',
    { input: { title: 'Tides', edition: '2nd', date: '1940', expressionId, copy: { barcode: '0042' } } },
    'manifestation { expression { id date { text } } } warnings { message }',
  );
  expect(manifestation.expression).toEqual({ id: expressionId, date: { text: '1940' } });
  expect(warnings).toContainEqual({ message: expect.stringContaining('0042') });
  expect((await book({ title: 'Bare', copy: {} }, 'items { totalCount }')).items.totalCount).toBe(1);

  const workId = await editor.create('work', { title: 'W' });
  const before = await catalogue.snapshot();
  const ofWork = { subjects: ['a'], genres: ['a'], originalDate: '1900', authors: [{ name: 'A' }] };
  for (const [field, value] of Object.entries(ofWork))
    expect(await refusal({ workId, [field]: value })).toBe(`INVALID input.${field}`);
  for (const [field, value] of Object.entries({
    ...ofWork,
    workId,
    language: 'fr',
    translators: [{ name: 'T' }],
  }))
    expect(await refusal({ expressionId, [field]: value })).toBe(`INVALID input.${field}`);
  expect(await refusal({ copy: { shelfMark: 'x'.repeat(10_001) } })).toBe('INVALID input.copy.shelfMark');
  expect(await catalogue.snapshot()).toEqual(before);
});

test('a series is found or made by its name', async () => {
  const SERIES = 'series { number position series { id seriesType } }';
  const [made] = (await book({ title: 'One', series: [{ name: 'Blue Books', number: '1' }] }, SERIES)).series;
  const [found] = (await book({ title: 'Two', series: [{ name: 'blue books' }] }, SERIES)).series;
  expect(made).toEqual({
    number: '1',
    position: 1,
    series: { id: found.series.id, seriesType: 'PUBLISHERS_SERIES' },
  });
  const id = await editor.create('work', { title: 'W' });
  await editor.edit('seriesMembershipAdd', { id, input: { name: 'A Saga' } });
  expect((await editor.read('Work', id, SERIES)).series[0].series.seriesType).toBe('SERIES');

  expect(await refusal({ series: [{ number: '1' }] })).toBe('INVALID input.series.0.seriesId');
  expect(await refusal({ series: [{ name: 'X', seriesId: made.series.id }] })).toBe(
    'INVALID input.series.0.seriesId',
  );
  expect(await refusal({ series: [{ name: 'New' }, { name: 'new' }] })).toBe('CONFLICT input.series.1');
});

test('isNew makes a namesake, once in a write', async () => {
  const known = await editor.create('agent', { name: 'John Smith' });
  const namesake = [{ name: 'John Smith', isNew: true }];
  const { id, expression } = await book(
    { title: 'Smiths', authors: [{ name: 'John Smith' }, ...namesake], translators: namesake },
    `id expression { ${CREDITS} work { ${CREDITS} } }`,
  );
  const [made] = agentIds(expression);
  expect(agentIds(expression.work)).toEqual([known, made]);
  expect(made).not.toBe(known);
  expect(await refusal({ authors: [{ agentId: known, isNew: true }] })).toBe('INVALID input.authors.0.isNew');

  const changes = [{ addContributor: { ...namesake[0], role: 'ILLUSTRATOR' } }];
  await ran(catalogue, editor, 'bulkEditStart', { input: { selection: { ids: [id] }, changes } });
  const third = agentIds(await editor.read('Manifestation', id, CREDITS));
  expect(new Set([known, made, ...third]).size).toBe(3);
});

test('an anthology of 100 new texts is one save, and is warned about as itself', async () => {
  const workId = await editor.create('work', { title: 'Shorelines' });
  const contents = Array.from({ length: 100 }, (_, index) => ({
    firstPage: String(index),
    newText: {
      title: `Poem ${index}`,
      form: 'POEM',
      language: 'French',
      authors: [{ name: `Ann Poet${'ab'[index % 2]}` }],
    },
  }));
  const CONTENTS = `contents { firstPage expression { title language ${CREDITS} work { id form originalLanguage ${CREDITS} } } }`;
  const { manifestation } = await editor.mutate(
    'bookCreate',
    { input: { title: 'Verses', contents } },
    `manifestation { id }`,
  );
  const entries = (await catalogue.read('Manifestation', manifestation.id, CONTENTS)).contents;
  expect(entries).toHaveLength(100);
  expect(entries[99]).toMatchObject({
    firstPage: '99',
    expression: { title: 'Poem 99', language: 'fr', work: { form: 'POEM', originalLanguage: 'fr' } },
  });
  expect(new Set(entries.flatMap(({ expression }) => agentIds(expression.work))).size).toBe(2);

  const newText = { title: 'Rivages', workId, translators: [{ name: 'Tom Turner' }] };
  const updated = await editor.edit(
    'manifestationUpdate',
    { id: manifestation.id, input: { contents: [{ newText }] } },
    CONTENTS,
  );
  expect(updated.contents).toMatchObject([
    {
      expression: {
        title: 'Rivages',
        contributions: [{ agent: { label: 'Tom Turner' } }],
        work: { id: workId },
      },
    },
  ]);

  const authors = [{ name: 'Ann Poeta' }];
  const { warnings } = await editor.mutate(
    'bookCreate',
    { input: { title: 'Quite another book', authors, contents: contents.slice(0, 1) } },
    'warnings { message }',
  );
  expect(warnings).toEqual([]);

  const expressionId = await editor.create('expression', { workId });
  expect(await refusal({ contents: [{ newText, expressionId }] })).toBe('INVALID input.contents.0.newText');
  expect(await refusal({ contents: [{ newText: { ...newText, authors } }] })).toBe(
    'INVALID input.contents.0.newText.authors',
  );
  expect(await refusal({ contents: [{ newText: { title: ' ' } }] })).toBe(
    'INVALID input.contents.0.newText.title',
  );
});

test.each(['itself', 'its work'])(
  'what is made for a book that is hidden by %s is public only with it',
  async (how) => {
    const word = how === 'itself' ? 'Zzyx' : 'Qqop';
    const revived = await editor.create('series', { name: `${word} Old` });
    await editor.edit('recordDelete', { id: revived });
    const workId = await editor.create('work', {
      title: 'Plain',
      visibility: how === 'itself' ? 'PUBLIC' : 'HIDDEN',
    });
    const id = await editor.create('book', {
      title: 'Plain',
      expressionId: await editor.create('expression', { workId }),
      visibility: how === 'itself' ? 'HIDDEN' : 'PUBLIC',
      series: [{ name: `${word} Series` }, { name: `${word} Old` }],
      publishers: [{ name: `${word} Press`, isNew: true }],
      contents: [
        {
          newText: {
            title: `${word} Tale`,
            authors: [{ name: `Al ${word}` }],
            translators: [{ name: `Bo ${word}` }],
          },
        },
      ],
    });
    const counts = async () =>
      Object.values(
        await catalogue.query(`{
        works(filter: { title: "${word}" }) { totalCount } expressions(filter: { title: "${word}" }) { totalCount }
        agents(filter: { name: "${word}" }) { totalCount } allSeries(filter: { name: "${word}" }) { totalCount } }`),
      ).map(({ totalCount }) => totalCount);
    expect(await counts()).toEqual([0, 0, 0, 0]);
    await editor.edit('recordSetVisibility', { id: how === 'itself' ? id : workId, visibility: 'PUBLIC' });
    expect(await counts()).toEqual([1, 1, 3, 2]);
  },
);

test('a date is read as a save would read it', async () => {
  const FIELDS = 'date { text edtf earliestYear latestYear uncertain }';
  const QUERY = `query ($text: String!) { dateReading(text: $text) { ${FIELDS} warnings } }`;
  for (const text of [' 1890? ', '1803–1804', 'some day', ' ']) {
    const saved = await editor.mutate(
      'workCreate',
      { input: { title: `Of ${text}`, date: text } },
      `work { ${FIELDS} } warnings { message }`,
    );
    expect((await catalogue.query(QUERY, { text })).dateReading).toEqual({
      ...saved.work,
      warnings: saved.warnings.map(({ message }) => message),
    });
  }
  expect((await catalogue.request(QUERY, { text: '1'.repeat(10_001) })).errors[0].message).toContain(
    'at most 10000',
  );
});

test('members of a series exchange their places', async () => {
  const id = await editor.create('series', { name: 'Ordered' });
  const member = (noun, title, position) =>
    editor.create(noun, { title, series: [{ seriesId: id, position }] });
  const [a, b, c] = [
    await member('work', 'A', 1),
    await member('book', 'B', 2.5),
    await member('work', 'C', 7),
  ];
  const reorder = async (order) =>
    (
      await editor.edit(
        'seriesMembersReorder',
        { id, order },
        'members { nodes { position record { label } } }',
      )
    ).members.nodes
      .map(({ record, position }) => record.label + position)
      .join(' ');
  expect(await reorder([c, a])).toBe('C1 B2.5 A7');
  const d = await member('work', 'D', null);
  expect(await reorder([d, b, a])).toBe('C1 D2 B3 A4');
  expect(await editor.refusal('seriesMembersReorder', { id, order: [a, 'none'] })).toBe('NOT_FOUND order.1');
  expect(await editor.refusal('seriesMembersReorder', { id, order: [a, a] })).toBe('CONFLICT order.1');
  expect(await editor.refusal('seriesMembersReorder', { id, order: [a], expectedVersion: 9 })).toBe(
    'STALE_VERSION expectedVersion',
  );
});
