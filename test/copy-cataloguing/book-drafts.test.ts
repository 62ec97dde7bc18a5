import { collection, fixed, recordMrk, recordXml } from '../marc/records';
import { draftsOf, draftsOfFile, take } from '../support/book-drafts';
import { sharedCatalogue } from '../support/catalogue';
import { epub, opf, png } from '../support/ebooks';
import { uploaded } from '../support/jobs';
import { folderWith } from '../support/scratch';

let editor;
const catalogue = sharedCatalogue(async (made) => (editor = await made.editor()));
const pasted = (text) => draftsOf(editor, { text });
const person = (name) => ({ name, agentType: 'PERSON' });

test('pasted BibTeX becomes an input that bookCreate takes, and nothing is stored until then', async () => {
  const before = await catalogue.snapshot();
  const { drafts, problems } = await pasted(`@book{tides, title={Tides}, subtitle={A <b>Life</b>},
    author={García Márquez, Gabriel and Marsh, Edith and Edith Marsh}, translator={Ash, June}, illustrator={Reed, Tom},
    publisher={Salt Press}, location={Leith}, date={1999}, edition=2, pagetotal=212, langid={english},
    origtitle={Mareas}, origlanguage={spanish}, series={Sea Books}, number=4, keywords={sea, Sea}, isbn={0-306-40615-2}}`);
  expect(await catalogue.snapshot()).toEqual(before);
  expect(problems).toEqual([]);
  expect(drafts).toMatchObject([
    {
      summary: 'Gabriel García Márquez, Edith Marsh · ed. 2 · Salt Press, 1999 · 212 p. · ISBN 0-306-40615-2',
      cover: null,
    },
  ]);
  expect(drafts[0].input).toEqual({
    entryType: 'BOOK', citationKey: 'tides', title: 'Tides', subtitle: expect.stringContaining('Life'), edition: '2', date: '1999',
    places: ['Leith'], pageCount: 212, language: 'en', originalTitle: 'Mareas', originalLanguage: 'es', tags: ['sea'],
    authors: [person('García Márquez, Gabriel'), person('Edith Marsh')],
    translators: [person('June Ash')],
    publishers: [{ name: 'Salt Press', agentType: 'ORGANISATION' }],
    contributions: [{ ...person('Tom Reed'), relatorCode: 'ill' }],
    identifiers: [{ scheme: 'isbn', value: '0-306-40615-2' }],
    series: [{ name: 'Sea Books', number: '4' }],
  }); // prettier-ignore
  const book = await take(
    editor,
    drafts[0],
    'isbn13 expression { work { title contributions { agent { familyName } } } }',
  );
  expect(book).toEqual({
    isbn13: '9780306406157',
    expression: {
      work: {
        title: 'Mareas',
        contributions: [{ agent: { familyName: 'García Márquez' } }, { agent: { familyName: 'Marsh' } }],
      },
    },
  });
});

const MARC = [
  fixed('1990'), '020   $a9780306406157', '020   $a0306406152', '020   $a123456', '100 1 $aMarsh, Édith.', '240 10$aSilt',
  '245 10$aSilt /$cby Édith Marsh.', '650  0$aRivers.', '655  7$aEssays.', '852   $aAnother Library$p3900',
]; // prettier-ignore

test.each([
  ['RIS', '\nTY  - BOOK\nTI  - Silt\nAU  - Marsh, Édith\nPY  - 1990\nER  - '],
  [
    'CSL-JSON',
    JSON.stringify([
      {
        id: 'a',
        type: 'book',
        title: 'Silt',
        author: [{ family: 'Marsh', given: 'Édith' }],
        issued: { 'date-parts': [[1990]] },
      },
    ]),
  ],
  ['MARC as text', recordMrk(MARC)],
  [
    'MARCXML that declares another encoding',
    `\n<?xml version="1.0" encoding="ISO-8859-1"?>${collection(recordXml(MARC))}`,
  ],
])('%s is recognised', async (_, text) => {
  const { drafts, problems } = await pasted(text);
  expect(problems).toEqual([]);
  expect(drafts).toMatchObject([
    { label: 'Silt', input: { authors: [person('Édith Marsh')], date: '1990' } },
  ]);
  await take(editor, drafts[0]);
});

test('a MARC record gives its subjects and genres, each ISBN once, and no original title unless that differs', async () => {
  const [{ input, warnings }] = (await pasted(recordMrk(MARC))).drafts;
  expect(input).toMatchObject({ subjects: ['Rivers'], genres: ['Essays'] });
  expect(input.identifiers).toEqual([
    { scheme: 'isbn', value: '9780306406157' },
    { scheme: 'isbn', value: '123456', misprinted: true },
  ]);
  expect(Object.keys(input).filter((field) => /^(original|addedOn)/.test(field))).toEqual([]);
  expect(warnings).toEqual(['The ISBN "123456" is not valid, and is kept as misprinted.']);
});

test('what bookCreate would refuse is mended, with a warning', async () => {
  const { drafts } = await pasted(
    recordMrk([fixed(), `250   $a${'x'.repeat(10_001)}`, `650  0$a${'y'.repeat(301)}`]),
  );
  expect(drafts[0].label).toBe('[Untitled]');
  expect(drafts[0].warnings.join('\n')).toMatch(
    /A title is needed[^]*"edition" was cut to 10,000 characters/,
  );
  await take(editor, drafts[0]);
});

test('there are at most 20 drafts, and a broken entry is named', async () => {
  const entries = (count) =>
    Array.from({ length: count }, (_, n) => `@book{k${n}, title={T${n}}}\n`).join('');
  expect((await pasted(entries(20))).problems).toEqual([]);
  const { drafts, problems } = await pasted(`@book{broken, title={\n${entries(21)}`);
  expect(drafts.map(({ label }) => label)).toEqual(Array.from({ length: 20 }, (_, n) => `T${n}`));
  expect(problems).toEqual([
    expect.stringMatching(/^Pasted text, .*line 1/),
    expect.stringContaining('more than 20 records'),
  ]);
});

test('an EPUB comes with its cover, unless that is too large', async () => {
  const { drafts } = await draftsOfFile(editor, 'shelf/amber.epub', await epub({ cover: png() }));
  expect(drafts).toMatchObject([
    {
      label: 'The Amber Road',
      cover: { name: 'cover.png', mediaType: 'image/png', base64: png().toString('base64') },
    },
  ]);
  await take(editor, drafts[0]);
  const large = await draftsOfFile(editor, 'large.epub', await epub({ cover: png('x'.repeat(5 * 2 ** 20)) }));
  expect(large.drafts).toMatchObject([{ cover: null, warnings: [expect.stringContaining('limit of 5 MB')] }]);
});

test('a name in the input leads to no file of the server', async () => {
  const picture = `${folderWith({ 'cover.png': png() })}/cover.png`;
  for (const href of [picture, `../../../../../..${picture}`]) {
    const text = opf({
      manifest: `<item id="c" href="${href}" media-type="image/png" properties="cover-image"/>`,
    });
    for (const { drafts } of [await pasted(text), await draftsOfFile(editor, 'metadata.opf', text)])
      expect(drafts).toMatchObject([{ label: 'The Amber Road', cover: null }]);
  }
});

test('whatever gives no draft says why', async () => {
  const [othersUpload] = await uploaded(await catalogue.signedIn('EDITOR'), {
    'a.bib': '@book{a, title={A}}',
  });
  const cases = [
    [draftsOf(editor, {}), /^Give either a text or an uploadId/],
    [draftsOf(editor, { text: 'a', uploadId: othersUpload }), /^Give either/],
    [draftsOf(editor, { uploadId: othersUpload }), /^You have no upload with this id/],
    [pasted('Dear Edith,\0 thank you.'), /^Pasted text: It is in no known format/],
    [
      pasted(
        '<ead><eadheader><eadid>A</eadid></eadheader><archdesc level="fonds"><did><unittitle>A</unittitle></did></archdesc></ead>',
      ),
      /archival units/,
    ],
    [
      draftsOfFile(editor, 'torn.epub', (await epub()).subarray(0, 100)),
      /^torn\.epub, the book: It cannot be read: [^/]+$/,
    ],
    [
      draftsOfFile(editor, 'long.bib', `@book{a, title={A}}${'\n'.repeat(8 * 2 ** 20)}`),
      /^long\.bib: .* limit of 8 MB/,
    ],
  ];
  for (const [answer, problem] of cases)
    expect(await answer).toEqual({ drafts: [], problems: [expect.stringMatching(problem as RegExp)] });
  expect(catalogue.logged).toEqual([]);
});
