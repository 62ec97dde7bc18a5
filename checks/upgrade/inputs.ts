import { cpSync } from 'node:fs';
import { SAMPLES } from '../../test/inputs/samples';
import { ROOT } from '../../test/support/command';
import { calibreLibrary, cbz, epub, png } from '../../test/support/ebooks';
import { folderWith } from '../../test/support/scratch';
import { hasCorpus, inCorpus } from '../corpus/corpus';

const FROM_CORPUS = [
  'dance-bibliography/french.bib',
  'dance-bibliography/russian.bib',
  'bibtex/biblatex-examples.bib',
  'bibtex/coq-refman-latin1.bib',
  'bibtex/jabref-from-citavi-no-keys.bib',
  'bibtex/mendeley-export.bib',
  'bibtex/xampl.bib',
  'csv/goodreads-31-columns.csv',
  'csv/librarything.tsv',
  'csv/storygraph.csv',
  'csv/zotero-10.csv',
  'marc/lc-dataset-loc_general.xml',
  'marc/marc4j-brkrtest.mrc',
  'marc/traject-hebrew880s.mrc',
  'marc/traject-test-data-utf8.mrc',
  'ead/ead2002',
  'ead/ead3',
  'epub',
  'calibre/cops-some-books',
];

/** The samples in the formats that the first release read. */
const SAMPLE_NAMES = Object.keys(SAMPLES).filter((name) => !/\.(ris|json|mrk)$/.test(name));

/** The examples that the first release had. The later ones rest on a .mrk file, which it cannot read. */
function firstExamples(): string {
  const folder = folderWith();
  for (const name of ['archive.csv', 'literature.bib', 'manuscripts.bib', 'recordings', 'shelf'])
    cpSync(`${ROOT}/examples/catalogue/${name}`, `${folder}/${name}`, { recursive: true });
  return folder;
}

/** The paths of each import run: the examples, a sample of every format, and a part of the corpus if it is there. */
export async function writeImportRuns(): Promise<string[][]> {
  const samples = folderWith({
    ...Object.fromEntries(Object.entries(SAMPLES).map(([name, sample]) => [name, sample(1)])),
    'book.epub': await epub({ cover: png('epub') }),
    'comic.cbz': await cbz({ Title: 'Pas de deux', Writer: 'Ann Ash' }),
  });
  const library = calibreLibrary([
    {
      authors: ['Bob Beech'],
      series: 'Reels',
      tags: ['dance'],
      cover: png('calibre'),
      formats: { TXT: 'A reel' },
    },
  ]);
  return [
    [firstExamples()],
    [...SAMPLE_NAMES, 'book.epub', 'comic.cbz'].map((name) => `${samples}/${name}`),
    [library],
    ...(hasCorpus ? [FROM_CORPUS.map((name) => inCorpus(name))] : []),
  ];
}
