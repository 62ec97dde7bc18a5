import { makeDerivatives } from '../../src/jobs/derivatives';
import { sharedCatalogue } from '../support/catalogue';
import { opf, zip } from '../support/ebooks';
import { depositConverted, pdfWithPages, secondaryItem, SUBTITLES } from '../support/media';
import { openPage } from '../support/pages';

const book = () =>
  zip({
    mimetype: 'application/epub+zip',
    'book.opf': opf({ manifest: '<item id="one" href="the%20first.xhtml"/>' }).replace(
      '</package>',
      '<spine><itemref idref="one"/></spine></package>',
    ),
    'the first.xhtml':
      '<html><head><title>Unread</title></head><body><h1>The Ebb</h1><p>A <i>cor</i>morant &amp; a gull<script>unread()</script></p></body></html>',
  });

let files, songId;
const catalogue = sharedCatalogue(async (made) => {
  const editor = await made.editor();
  const parentId = await editor.create('fonds', { code: 'F' });
  songId = await editor.create('item', { parentId, title: 'A song' });
  files = {
    ...(await depositConverted(
      made,
      { parentId },
      {
        'report.pdf': pdfWithPages('The harbour at dawn', 'Herons were fishing'),
        'book.epub': book(),
        'letter.txt': Buffer.from('\ufeffLa fête des pêcheurs <script>alert(1)</script>', 'utf16le'),
      },
    )),
    ...(await depositConverted(made, await secondaryItem(made, songId, 'Translation', 'en'), {
      'song.srt': SUBTITLES,
    })),
  };
});

async function found(query, filter = undefined) {
  const { searchInFiles } = await catalogue.query(
    `query ($query: String!, $filter: PassageFilter) { searchInFiles(query: $query, filter: $filter) {
      nodes { file { name } page section startSeconds excerpt(query: $query) { text isMatch } } } }`,
    { query, filter },
  );
  return searchInFiles.nodes.map(({ file, page, section, startSeconds, excerpt }) => [
    file.name,
    page ?? section ?? startSeconds,
    excerpt.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text)).join(''),
  ]);
}

test.each([
  ['heron', [['report.pdf', 2, '[Herons] were fishing']]],
  ['cormorant', [['book.epub', 'The Ebb', 'The Ebb A [cormorant] & a gull']]],
  ['fete', [['letter.txt', null, 'La [fête] des pêcheurs <script>alert(1)</script>']]],
  ['ten years', [['song.srt', 65.5, 'In [ten] [years] I shall go.']]],
  ['"fox and the weasel"', [['song.srt', 1, expect.stringContaining('wolf, the [fox')]]],
  ['harbour OR herons -dawn', [['report.pdf', 2, '[Herons] were fishing']]],
  ['harbour herons', []],
  ['unread', []],
  ['', []],
  ['-heron', []],
  ["' & ! \\ :*", []],
])('%s finds its passage, with its place', async (query, expected) =>
  expect(await found(query)).toEqual(expected),
);

test('filters choose the files', async () => {
  const names = async (filter) => (await found('herons OR wolf', filter)).map(([name]) => name);
  expect(await names({ code: 'F_001' })).toEqual(['song.srt']);
  expect(await names({ mediaType: 'application/pdf' })).toEqual(['report.pdf']);
});

test('the search of the catalogue finds none of these words, and offers to look inside', async () => {
  expect((await catalogue.query('{ search(query: "herons") { totalCount } }')).search.totalCount).toBe(0);
  expect((await openPage(catalogue, '/search?q=herons')).linkTo('inside the files')).toBe(
    '/search/files?q=herons',
  );
});

test('the page leads to the page of a PDF, and to the moment of the recording', async () => {
  const page = await openPage(catalogue, '/search/files?q=herons+OR+years+OR+alert');
  expect(page.linkTo('page 2')).toBe(`/files/${files['report.pdf'].id}/report.pdf#page=2`);
  expect(page.linkTo('1:05')).toBe(`/records/${songId}?t=65.5`);
  expect(page.html).toContain('&lt;script&gt;<mark>alert</mark>');
});

test('the words of a file that was replaced are not found', async () => {
  await (
    await catalogue.editor()
  ).upload(files['letter.txt'].itemId, 'new.txt', 'A quiet day', '&public=true');
  await makeDerivatives(catalogue.database);
  expect(await found('fete OR quiet')).toEqual([['new.txt', null, 'A [quiet] day']]);
});
