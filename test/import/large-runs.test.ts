// Few rows are sent as JSON and many through COPY, and nobody must be able to tell which.
import { LARGE_BATCH } from '../../src/database/write-connection';
import { catalogueForEach, newCatalogue } from '../support/catalogue';

const catalogue = catalogueForEach();

const AWKWARD = ['\\N', '\\.', 'NULL', '', ' a\tb\r\nc\\', '"{x,y}"', "'); --", 'Жук 𝄞'];
const FIELDS =
  'title subtitle places otherNames pageCount addedOn date { edtf uncertain } notes { text } items { nodes { shelfMark } }';

function plant(unit, count) {
  const expressionId = unit.create('Expression', { workId: unit.create('Work', { title: 'W' }).id }).id;
  return Array.from({ length: count }, (_, place) => {
    const text = AWKWARD[place % AWKWARD.length];
    const { id } = unit.create('Manifestation', {
      expressionId,
      title: `Title ${text}`,
      subtitle: text,
      places: AWKWARD,
      pageCount: place % 2 ? place : null,
      addedOn: '2001-02-03',
      date: { text, edtf: '1850?', earliestYear: 1850, latestYear: 1850, uncertain: true },
      notes: AWKWARD.map((note) => ({ noteType: 'GENERAL', text: note })),
    });
    unit.create('Item', { manifestationId: id, shelfMark: text });
    return id;
  }).slice(0, AWKWARD.length);
}

test('a large write stores and indexes awkward text as a small one does', async () => {
  const stored = async (count) => {
    const ids = await catalogue.write((unit) => plant(unit, count));
    return {
      books: await Promise.all(ids.map((id) => catalogue.read('Manifestation', id, FIELDS))),
      rows: await catalogue.database.rows(
        `SELECT m.date, m.years, d.words, d.facets, d.year FROM manifestation m JOIN search_document d ON d.record_id = m.id
         WHERE m.id = ANY ($1::uuid[]) ORDER BY m.id`,
        [ids],
      ),
    };
  };
  const few = await stored(AWKWARD.length);
  expect(few.books).toMatchObject(AWKWARD.map((subtitle) => ({ subtitle, places: AWKWARD })));
  expect(few.rows).toHaveLength(AWKWARD.length);
  expect(await stored(LARGE_BATCH)).toEqual(few);
});

test('a large write that PostgreSQL refuses halfway leaves nothing, and the catalogue goes on', async () => {
  const before = await catalogue.snapshot();
  const writing = catalogue.write((unit) => {
    for (let n = 0; n <= LARGE_BATCH; n++)
      unit.create('Series', { name: 'Series', keys: [{ source: 'test', key: `${n % LARGE_BATCH}` }] });
  });
  await expect(writing).rejects.toThrow('Another record');
  expect(await catalogue.snapshot()).toEqual(before);
  expect(await catalogue.import('@book{k, title={T}}')).toMatchObject({ created: 1 });
});

describe('rows that are made while earlier ones are stored', () => {
  const MANY = 400;
  function* lines(count, last = () => '') {
    for (let n = 0; n < count; n++) yield `${'x'.repeat(30_000)}\t${n}\n`;
    yield last();
  }
  const broken = () => {
    throw new Error('cannot be made');
  };
  const misfit = () => 'x\tnot a number\n';
  const [fits, misfits, breaks] = [(n) => lines(n), (n) => lines(n, misfit), (n) => lines(n, broken)];
  const COPY = 'COPY scrap FROM STDIN';

  test.each([
    ['the first is refused, with few behind it', [misfits(1), fits(1), fits(1)], 'not a number'],
    ['the first is refused, with many behind it', [misfits(MANY), fits(MANY)], 'not a number'],
    ['the first is refused at its start', [[misfit(), ...fits(MANY)], fits(1)], 'not a number'],
    ['the last is refused', [fits(MANY), misfits(1)], 'not a number'],
    ['one cannot be made while another is stored', [fits(MANY), breaks(0)], 'cannot be made'],
    ['one cannot be finished', [fits(1), breaks(MANY)], 'cannot be made'],
  ])('leave nothing if %s', async (_, copies, cause) => {
    const { database } = catalogue;
    await database.rows('CREATE TABLE scrap (words text, number integer)');
    try {
      const writing = catalogue.write(async ({ db }) => {
        for (const chunks of copies) await db.copy(COPY, chunks);
      });
      await expect(writing).rejects.toThrow(cause);
      await catalogue.write(({ db }) => db.copy(COPY, fits(2)));
      expect(await database.rows('SELECT number FROM scrap')).toEqual([{ number: 0 }, { number: 1 }]);
    } finally {
      await database.rows('DROP TABLE scrap');
    }
  });
});

test('a large write files books as small ones do, beside hidden authors, series and slugs that are taken', async () => {
  const person = (name, familyName = null) => ({
    agentType: familyName ? 'PERSON' : 'ORGANISATION',
    names: [{ nameKind: 'PRIMARY', name, familyName, givenName: familyName && 'Éva', identifies: true }],
  });
  const by = (...ids) => ids.map((agentId) => ({ agentId, relatorCode: 'aut', creditedAs: null }));
  const shelve = (unit, known, padding) => {
    const [fresh, body] = [person('Éva Новак', 'Новак'), person('The Dance Society')].map(
      (agent) => unit.create('Agent', agent).id,
    );
    const hidden = unit.create('Agent', { ...person('Éva Secret', 'Secret'), visibility: 'HIDDEN' }).id;
    const series = [{ seriesId: unit.create('Series', { name: 'The Steps' }).id, position: 2 }];
    const cases = [
      [{ contributions: by(fresh, body) }, { language: 'fr' }, { title: 'La valse', volume: '10' }],
      [{ contributions: by(fresh) }, { language: 'fr' }, { title: 'La valse', addedOn: '2001-02-03' }],
      [{ contributions: by(body) }, {}, { title: 'Ye olde dance', nonFilingArticle: 'Ye ' }],
      [{ contributions: by(hidden, body) }, {}, { title: 'Second author' }],
      [{}, { contributions: by(body) }, { title: 'Author of the text', contributions: by(fresh) }],
      [{}, {}, { title: null, shortLabel: 'A leaf', contributions: by(fresh) }],
      [{ contributions: by(fresh), series }, {}, { title: 'In a series' }],
      [{ contributions: by(known) }, {}, { title: 'Author not opened' }],
      [{}, {}, { title: 'Taken' }],
    ];
    for (let n = 0; n < padding; n++) unit.create('Series', { name: `Padding ${n}` });
    return cases.map(([work, text, book]) => {
      const workId = unit.create('Work', { title: 'W', ...work }).id;
      const expressionId = unit.create('Expression', { workId, ...text }).id;
      return unit.create('Manifestation', { expressionId, ...book }).id;
    });
  };
  const filed = async (padding) => {
    const other = await newCatalogue();
    await other.import('@book{k, title={Taken}}');
    const known = await other.write((unit) => unit.create('Agent', person('Éva Known', 'Known')).id);
    await other.write((unit) => shelve(unit, known, padding));
    const rows = await other.database.rows(
      `SELECT m.author_slug, m.slug, s.stem, m.sort_key, regexp_replace(m.order_key, '[0-9a-f-]{36}', '') AS order_key,
         m.filing_title, m.filing_author, m.added_day IS NOT NULL AND m.added_day >= '2020' AS is_recent, w.filing_author AS of_work
       FROM manifestation m JOIN expression e ON e.id = m.expression_id JOIN work w ON w.id = e.work_id
         JOIN slug s ON s.manifestation_id = m.id ORDER BY m.id`,
    );
    await other.close();
    return rows;
  };
  const few = await filed(0);
  expect(few.map(({ slug }) => slug)).toEqual([
    ...['taken', 'la-valse-fr', 'la-valse-fr-2', 'ye-olde-dance', 'second-author', 'author-of-the-text'],
    ...['a-leaf', 'in-a-series', 'author-not-opened', 'taken-2'],
  ]);
  expect(await filed(LARGE_BATCH)).toEqual(few);
});
