// Sheets whose columns the user maps to fields, and the look at a sheet that helps them do so.
import { Readable } from 'node:stream';
import iconv from 'iconv-lite';
import { inspectSheets } from '../../src/exchange/import/inspect-sheets';
import { refreshImports } from '../../src/exchange/import/refresh';
import { unitSheetFields } from '../../src/formats/archive-csv/fields';
import { bookListFields } from '../../src/formats/book-csv/fields';
import { checkColumnMappings, COLUMN_FIELDS } from '../../src/formats/sheet-types';
import { readBookList } from '../support/book-lists';
import { sharedCatalogue } from '../support/catalogue';
import { zip } from '../support/ebooks';
import { pdf } from '../support/media';
import { linesOf, send, streamOf } from '../support/sending';
import { workbook } from '../support/workbooks';

const catalogue = sharedCatalogue(() => undefined);

const mapping = (fields) => Object.entries<string>(fields).map(([header, field]) => ({ header, field }));
const inspect = (name, content, fields = {}) =>
  inspectSheets(streamOf(name, content), { columns: mapping(fields) });

const LIST =
  'Kirjat;;\n\nTeos;Tekijä;Vuosi\nMeri;Aho, Juhani;1891\nTeos;Tekijä;Vuosi\nJoki;Canth, Minna;1885\n';
const FINNISH = { Teos: 'title', tekijä: 'author', Vuosi: 'year' };

test('sheets without a known header are imported, refreshed and imported again', async () => {
  const files = {
    'kirjat.csv': LIST,
    'arkisto.xlsx': workbook({
      Yksiköt: [['Taso', 'Tunnus', 'Ylempi', 'Teos', 'Tekijä', 'Tiedosto'], ['fonds', 'M', '', 'Laulut'], ['item', '', 'M', 'Kirje', 'Juhani Aho', 'a.pdf']],
      Lisää: [['Teos', 'Tekijä'], ['Järvi', null, 1900]],
    }), // prettier-ignore
    'a.pdf': pdf(),
  };
  const columns = mapping({
    ...FINNISH,
    'column 3': 'year',
    Taso: 'level',
    Tunnus: 'code',
    Ylempi: 'Parent code',
    Tiedosto: 'file',
  });
  expect(await send(catalogue, files, { columns })).toMatchObject({ created: 5, problems: [] });
  expect(
    await catalogue.query(`{ manifestations(orderBy: TITLE) { nodes { title date { text } } }
      archivalUnit(code: "M_001") { title contributions { creditedAs } } }`),
  ).toEqual({
    manifestations: {
      nodes: [{ title: 'Järvi', date: { text: '1900' } }, { title: 'Joki', date: { text: '1885' } }, { title: 'Meri', date: { text: '1891' } }], // prettier-ignore
    },
    archivalUnit: { title: 'Kirje', contributions: [{ creditedAs: 'Juhani Aho' }] },
  });
  const unchanged = { read: 5, unchanged: 5, problems: [] };
  expect(await refreshImports(catalogue.database)).toMatchObject(unchanged);
  expect(await send(catalogue, { 'all.zip': await zip(files) }, { columns })).toMatchObject(unchanged);
});

test('a mapping that fits no sheet, or no field, is reported', async () => {
  const columns = mapping({ ...FINNISH, Vuosi: 'extent', Hylly: 'location' });
  expect(linesOf(await send(catalogue, { 'a.csv': LIST }, { columns, dryRun: true }))).toEqual([
    'a.csv: This type of sheet has no field "extent", so the column "Vuosi" is kept only in the source records.',
    'a.csv: No book list or archive sheet has the column "Hylly", so its mapping was not used.',
  ]);
  await expect(
    send(catalogue, { 'a.csv': LIST }, { columns: mapping({ Teos: 'tittle' }) }),
  ).rejects.toMatchObject({
    field: ['columns', '0', 'field'],
    message: 'No sheet has the field "tittle". Did you mean "title"?',
  });
  expect(() => checkColumnMappings(mapping({ Teos: 'title', TEOS: null }))).toThrow('mapped twice');
  expect(() => checkColumnMappings(mapping({ '#': 'id' }))).toThrow('"column 3"');
});

test('a mapped column takes the place of another, or joins it if the field is a list', async () => {
  const { records, messages } = await readBookList(
    'Title,Work,Auteur,With,Theme,Era,Year,,Odd\nDr,Weirs,Ann Ash,Tom Reed,rivers,modern,2024,B7,x',
    { columns: mapping({ Work: 'title', With: 'author', Theme: 'tags', Era: 'tags', Year: null, 'column 8': 'shelfMark', Odd: null }) }, // prettier-ignore
  );
  expect(records).toMatchObject([
    {
      content: { 'title (ignored)': 'Dr', 'year (ignored)': '2024', odd: 'x' },
      publication: {
        description: { title: 'Weirs', date: null },
        credits: [{ creditedAs: 'Ann Ash' }, { creditedAs: 'Tom Reed' }],
        keywords: ['rivers', 'modern'],
        copies: [{ shelfMark: 'B7' }],
      },
    },
  ]);
  expect(messages).toEqual([
    'Another column is mapped to "title", so "title" is kept only in the source records.',
  ]);
});

test('a mapping that only repeats what the inspection gave changes nothing', async () => {
  const zotero =
    'Key,Item Type,Titre,Author,Date Modified,Call Number,Notes,Notes\nK1,book,Weirs,"Ash, Ann",2020,B7,a,b';
  const [{ columns }] = await inspect('a.csv', zotero);
  expect(columns.map(({ field }) => field)).toEqual(['id', 'item_type', 'title', 'author', null, null, 'private_note', null]); // prettier-ignore
  const [[plain], [mapped]] = [
    (await readBookList(zotero)).records,
    (await readBookList(zotero, { columns })).records,
  ];
  expect([mapped.content, mapped.publication]).toEqual([plain.content, plain.publication]);
});

test('every field is read under its own name', () => {
  for (const { fields, fieldsIn } of [bookListFields, unitSheetFields])
    expect(fields.map(({ name }) => fieldsIn([])(name))).toEqual(fields.map(({ name }) => name));
  expect(COLUMN_FIELDS.ARCHIVE).toContainEqual({ name: 'extent', description: 'How much there is, such as 12 reels.', isRepeatable: true }); // prettier-ignore
});

describe('inspecting', () => {
  test('guesses the header of an unknown sheet, and shows what a mapping makes of it', async () => {
    const columns = [
      { header: 'Teos', field: null, samples: ['Meri', 'Teos', 'Joki'] },
      { header: 'Tekijä', field: null, samples: expect.arrayContaining(['Aho, Juhani']) },
      { header: 'Vuosi', field: null, samples: expect.arrayContaining(['1891']) },
    ];
    expect(await inspect('a.csv', iconv.encode(LIST, 'windows-1252'))).toEqual([
      { name: null, type: null, missingFields: ['title'], columns },
    ]);
    expect(await inspect('a.csv', LIST, FINNISH)).toMatchObject([
      {
        type: 'BOOK_LIST',
        missingFields: [],
        columns: [{ field: 'title' }, { field: 'author' }, { field: 'year' }],
      },
    ]);
  });

  test('gives each visible sheet of a workbook', async () => {
    const bytes = workbook({
      Units: [['Our archive'], ['Level', 'Code', null], ['fonds', 'F', 'Songs']],
      Export: [['pressmark_id', 'title']],
      Empty: [],
      Hidden: { rows: [['title', 'author']], state: 'hidden' },
    });
    expect(await inspect('a.xlsx', bytes)).toMatchObject([
      { name: 'Units', type: 'ARCHIVE', missingFields: ['parent_code', 'title'], columns: [{ field: 'level' }, { field: 'code' }, { header: 'column 3', samples: ['Songs'] }] }, // prettier-ignore
      { name: 'Export', type: 'EXPORT' },
    ]);
  });

  test('reads only the start of a CSV file, and closes it', async () => {
    function* endless() {
      for (;;) yield Buffer.from('title,author\n'.repeat(100));
    }
    const bytes = Readable.from(endless());
    expect(await inspectSheets({ name: 'a.csv', bytes })).toMatchObject([{ type: 'BOOK_LIST' }]);
    expect(bytes.destroyed).toBe(true);
  });

  test('finds no sheets in other files, and says why a spreadsheet cannot be shown', async () => {
    const others = {
      'a.txt': '@book{k, title={A, b}}',
      'a.pdf': pdf(),
      'a.zip': await zip({ 'a.csv': LIST }),
      'a.csv': '',
    };
    for (const [name, content] of Object.entries(others)) expect(await inspect(name, content)).toEqual([]);
    await expect(inspect('a.ods', others['a.zip'])).rejects.toThrow('OpenDocument');
    const wordy = workbook({ A: [['title']] }, { strings: Array(34).fill(`<t>${'a'.repeat(1e6)}</t>`) });
    await expect(inspect('a.xlsx', wordy)).rejects.toThrow('limit of 32 MB');
  });
});
