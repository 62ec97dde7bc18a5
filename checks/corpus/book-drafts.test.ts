import { readdirSync, readFileSync } from 'node:fs';
import { draftsOfFile, take } from '../../test/support/book-drafts';
import { sharedCatalogue } from '../../test/support/catalogue';
import { inCorpus } from './corpus';

const FILES = [
  'unimarc/bnf-harry-potter.mrc',
  'unimarc/t42-der-basic.xml',
  'marc/lc-dataset-loc_general.xml',
  'marc/marc4j-pride-and-prejudice-with-many-errors.mrc',
  'marc/traject-test-data-utf8.mrc',
  'marc-mnemonic/mccarthy.mrk',
  'bibtex/biblatex-examples.bib',
  'csl-json/daniel-sanders.json',
  ...readdirSync(inCorpus('epub'))
    .filter((name) => name.endsWith('.epub'))
    .map((name) => `epub/${name}`),
];

let editor;
sharedCatalogue(async (made) => (editor = await made.editor()));
const draftsIn = async (file) => (await draftsOfFile(editor, file, readFileSync(inCorpus(file)))).drafts;

test.each(FILES)('bookCreate takes every draft of %s', async (file) => {
  const drafts = await draftsIn(file);
  expect(drafts).not.toEqual([]);
  for (const draft of drafts) {
    expect(JSON.stringify(draft.input)).not.toMatch(/":(null|""|\[\]|\{\})/);
    await take(editor, draft);
  }
});

test('a record of the BnF gives the translation, its original and its series', async () => {
  const [{ summary, input }] = await draftsIn('unimarc/bnf-harry-potter.mrc');
  expect(summary).toBe('Joanne Kathleen Rowling · Gallimard, 2017 · 977 p. · ISBN 978-2-07-062456-0');
  expect(input).toMatchObject({
    language: 'fr',
    originalTitle: 'Harry Potter and the order of the Phoenix',
    originalLanguage: 'en',
    translators: [{ name: 'Jean-François Ménard' }],
    series: [{ name: 'Harry Potter', number: '5' }],
  });
});
