import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { descendants, readXml, textOf } from '../../src/formats/xml';
import { parseCql } from '../../src/values/cql';
import { lookUp, take } from '../support/book-drafts';
import { newCatalogue, sharedCatalogue } from '../support/catalogue';

const catalogue = sharedCatalogue(async (made) => {
  await made.import(`
    @book{a, author={Marsh, Edith}, title={The salt road}, date={1901}, isbn={0-306-40615-2}, publisher={Tern Press}, langid={english}}
    @book{b, author={Salt, Henry}, translator={Marsh, Edith}, title={Road songs}, date={1950}, langid={french}}
    @article{c, author={Lund, Per}, title={Dancing on salt & <ice>}, journaltitle={Steps}, issn={0378-5955}, date={2001}}`);
  const editor = await made.editor();
  await editor.create('fonds', { code: 'F', title: 'Salt papers', subjects: ['Folk dance'] });
});

async function ask(parameters, options = {}) {
  const response = await fetch(`${catalogue.address}/sru?${new URLSearchParams(parameters)}`, options);
  const xml = await response.text();
  expect([parameters, response.status]).toEqual([parameters, 200]);
  new SaxesParser({ xmlns: true }).write(xml).close();
  const root = readXml(Buffer.from(xml), 'The response', { warn: () => undefined });
  const texts = (name) => descendants(root, name.toLowerCase()).map(textOf);
  return { root: root.name, texts, diagnostics: texts('uri').map((uri) => Number(uri.split('/').at(-1))) };
}

const search = (query, more = {}) =>
  ask({ operation: 'searchRetrieve', version: '1.2', recordSchema: 'dc', query, ...more });
const KEYS = { 'The salt road': 'a', 'Road songs': 'b', 'Dancing on salt & <ice>': 'c', 'Salt papers': 'F' };
const found = async (query) =>
  (await search(query))
    .texts('title')
    .map((title) => KEYS[title])
    .sort()
    .join('');

test.each([
  ['salt', 'Fabc'],
  ['dc.title = salt', 'Fac'],
  ['TITLE ANY "songs papers"', 'Fb'],
  ['dc.title all "road salt"', 'a'],
  ['dc.title adj "road salt"', ''],
  ['dc.title adj "salt road"', 'a'],
  ['dc.title == "road songs"', 'b'],
  ['dc.title exact road', ''],
  ['dc.title = danc*', 'c'],
  ['dc.title = danc', ''],
  ['dc.title = sallt', ''],
  ['dc.title = "songs OR papers"', ''],
  ['dc.title =/relevant "\\"songs\\?"', 'b'],
  ['dc.creator = "Marsh, Edith"', 'a'],
  ['bath.name = marsh', 'ab'],
  ['dc.subject = dance', 'F'],
  ['dc.publisher = tern', 'a'],
  ['dc.language = fre', 'b'],
  ['dc.date = 1950', 'b'],
  ['dc.date > 1950', 'c'],
  ['dc.date within "1900 1950"', 'ab'],
  ['bath.isbn = 9780306406157', 'a'],
  ['bath.isbn any "9780140449136 0306406152"', 'a'],
  ['bath.issn = 03785955', 'c'],
  ['bath.isbn = "0306406152 (pbk.)"', 'a'],
  ['dc.identifier = urn:isbn:9780306406157', 'a'],
  ['srw.serverChoice = songs', 'b'],
  ['bath.isbn = 03785955', ''],
  ['rec.id = nothing', ''],
  ['cql.allRecords = 1 not road', 'Fc'],
  ['songs or papers and dc.date < 2000', 'b'],
  ['songs or (papers and dc.subject = folk)', 'Fb'],
  ['> x = "info:srw/cql-context-set/1/dc-v1.1" x.creator = salt', 'b'],
  ['"\'; -- & |"', ''],
])('%s finds %s', async (query, keys) => expect(await found(query)).toBe(keys));

test.each([
  ['salt road', 10],
  ['salt and', 10],
  ['x'.repeat(1001), 12],
  ['(salt', 13],
  ['salt)', 13],
  ['('.repeat(999), 10],
  ['"salt', 14],
  ['x.title = a', 15],
  ['dc.colour = red', 16],
  ['constructor = a', 16],
  ['dc.title < a', 19],
  ['dc.subject == dance', 19],
  ['dc.title constructor a', 19],
  ['dc.title =/fuzzy a', 20],
  [`"${'a '.repeat(61)}"`, 23],
  ['dc.title = ""', 27],
  ['s?lt', 28],
  ['s*', 29],
  ['^salt', 31],
  ['dc.date = soon', 36],
  [Array(32).fill('a').join(' or '), 38],
  ['a prox b', 39],
  ['a and/x b', 46],
  ['*alt', 49],
])('%.30s gives diagnostic %d', async (query, number) => {
  const { diagnostics, texts } = await search(query);
  expect([diagnostics, texts('numberOfRecords')]).toEqual([[number], ['0']]);
});

test.each([
  [{ operation: 'scan' }, 4],
  [{ version: '1.0' }, 5],
  [{ startRecord: '0' }, 6],
  [{ maximumRecords: '-1' }, 6],
  [{ query: '' }, 7],
  [{ colour: 'red' }, 8],
  [{ startRecord: '5' }, 61],
  [{ recordSchema: 'mods' }, 66],
  [{ recordPacking: 'json' }, 71],
  [{ query: 'salt sortby dc.date/sort.descending' }, 80],
])('%j gives diagnostic %d', async (parameters, number) =>
  expect((await search('salt', parameters)).diagnostics).toEqual([number]),
);

test('pages follow each other, books first, and MARC has a diagnostic in place of an archival unit', async () => {
  const page = (startRecord) =>
    search('salt', { recordSchema: 'marcxml', maximumRecords: '3', startRecord, version: '1.1' });
  const [first, second] = [await page('1'), await page('4')];
  expect(['version', 'numberOfRecords', 'recordPosition', 'nextRecordPosition'].map(first.texts)).toEqual([
    ['1.1'],
    ['4'],
    ['1', '2', '3'],
    ['4'],
  ]);
  expect([first.texts('leader').length, second.diagnostics, second.texts('nextRecordPosition')]).toEqual([
    3,
    [67],
    [],
  ]);
});

test('a form can be posted, and records can be packed as strings', async () => {
  const { texts } = await ask(
    {},
    { method: 'POST', body: new URLSearchParams({ query: 'songs', recordPacking: 'string' }) },
  );
  expect(texts('recordData')).toEqual([expect.stringMatching(/^<record [^]*Road songs/)]);
});

test('SOAP is refused', async () =>
  expect(
    (await ask({}, { method: 'POST', headers: { 'content-type': 'text/xml' }, body: '<Envelope/>' }))
      .diagnostics,
  ).toEqual([4]));

test('every index that explain names can be searched', async () => {
  const { root, texts } = await ask({});
  expect([root, texts('database')]).toEqual(['explainresponse', ['sru']]);
  expect(texts('name')).toEqual(
    expect.arrayContaining(['title', 'creator', 'subject', 'date', 'isbn', 'issn']),
  );
  for (const name of texts('name'))
    expect([name, (await search(`${name} = 1901`)).diagnostics]).toEqual([name, []]);
});

test('another Pressmark copies a book by its ISBN', async () => {
  const admin = await (await newCatalogue()).signedIn('ADMIN');
  const source = await admin.create('lookupSource', {
    name: 'Next door',
    protocol: 'SRU',
    url: `${catalogue.address}/sru`,
    isEnabled: true,
  });
  const { drafts, problems } = await lookUp(admin, source, '9780306406157');
  expect([drafts.length, problems]).toEqual([1, []]);
  const FIELDS =
    'title isbn13 date { edtf } credits { role agent { label } } publishers { agent { label } } expression { language }';
  expect(await take(admin, drafts[0], FIELDS)).toEqual(await catalogue.entry('a', FIELDS));
});

describe('any query', () => {
  const LEAVES = {
    road: 'ab',
    'dc.title = salt': 'Fac',
    'dc.date < 1960': 'ab',
    'bath.issn = 0378-5955': 'c',
    '"not"': '',
  };
  const COMBINE = { and: (a, b) => a && b, or: (a, b) => a || b, not: (a, b) => a && !b };
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...Object.keys(LEAVES)),
      fc.tuple(tie('tree'), fc.constantFrom('and', 'or', 'not'), tie('tree')),
    ),
  }));
  // Operators bind from the left, so only the right side needs brackets.
  const written = (node) =>
    Array.isArray(node) ? `${written(node[0])} ${node[1]} (${written(node[2])})` : node;
  const holds = (node, key) =>
    Array.isArray(node)
      ? COMBINE[node[1]](holds(node[0], key), holds(node[2], key))
      : LEAVES[node].includes(key);

  test('finds what its operators say', () =>
    fc.assert(
      fc.asyncProperty(tree, async (node) =>
        expect(await found(written(node))).toBe([...'Fabc'].filter((key) => holds(node, key)).join('')),
      ),
      { seed: 26, numRuns: 60 },
    ));

  test('has its quoted terms read back whole', () =>
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'a "\\()=<>/*\n') }), (text) => {
        const term = text.replace(/["\\]/g, '\\$&');
        expect(parseCql(`dc.title any "${term}"`).root).toMatchObject({
          index: 'dc.title',
          relation: 'any',
          term,
        });
      }),
      { seed: 26 },
    ));

  test('is answered with records or a diagnostic', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(
          fc.constantFrom(
            ...'salt dc.title dc.date rec.id any and not sortby = > / ( ) " \\ * \0 & \' 東京 1 𝄞'.split(' '),
            ' ',
            ' ',
            ' ',
          ),
          { minLength: 1 },
        ),
        async (pieces) => expect((await search(pieces.join(''))).texts('numberOfRecords')).toHaveLength(1),
      ),
      { seed: 26, numRuns: 150 },
    ));
});
