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
