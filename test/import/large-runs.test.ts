// Few rows are sent as JSON and many through COPY, and nobody must be able to tell which.
import { LARGE_BATCH } from '../../src/database/write-connection';
import { catalogueForEach } from '../support/catalogue';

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
    for (let n = 0; n <= LARGE_BATCH; n++) unit.create('Series', { name: `Series ${n % LARGE_BATCH}` });
  });
  await expect(writing).rejects.toThrow('Another series');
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
      const writing = catalogue.write(async ({ sql }) => {
        for (const chunks of copies) await sql.copy(COPY, chunks);
      });
      await expect(writing).rejects.toThrow(cause);
      await catalogue.write(({ sql }) => sql.copy(COPY, fits(2)));
      expect(await database.rows('SELECT number FROM scrap')).toEqual([{ number: 0 }, { number: 1 }]);
    } finally {
      await database.rows('DROP TABLE scrap');
    }
  });
});
