import { readdirSync } from 'node:fs';
import { sharedCatalogue } from '../../test/support/catalogue';
import { flat } from '../../test/support/references';
import { readFrom } from '../../test/inputs/reading';
import { filesUnder } from '../../test/support/scratch';
import { inCorpus } from './corpus';
import { expectPandocToRender, expectRisToBeRead, expectSameExportAgain } from './exports';

const COUNTS = {
  'ris/cochrane_refman.ris': 3, 'ris/endnote.ris': 10, 'ris/eric_ovid.ris': 10, 'ris/googlescholar.ris': 10,
  'ris/mendeley.ris': 10, 'ris/scopus.ris': 10, 'ris/zotero.ris': 10, 'csl-json/daniel-sanders.json': 200,
}; // prettier-ignore

const WARNINGS = {
  'ris/zotero.ris': [/is no issue/],
  'csl-json/daniel-sanders.json': [
    ...Array(3).fill(/is no number of volumes/),
    /is no date/,
    /is also at line/,
  ],
};

describe('the files of reference managers', () => {
  const reports = {};
  const catalogue = sharedCatalogue(async (made) => {
    for (const file of Object.keys(COUNTS)) reports[file] = await made.importPaths([inCorpus(file)]);
  });

  test('every file has its count here', () => {
    const files = ['ris', 'csl-json'].flatMap((folder) =>
      readdirSync(inCorpus(folder)).map((name) => `${folder}/${name}`),
    );
    expect(files.sort()).toEqual(Object.keys(COUNTS).sort());
  });

  test.each(Object.entries(COUNTS))(
    '%s gives %i records, and a second run changes nothing',
    async (file, count) => {
      const problems = (WARNINGS[file] ?? []).map((says) => ({
        severity: 'warning',
        message: expect.stringMatching(says),
      }));
      expect(reports[file]).toMatchObject({ read: count, created: count, failed: 0, problems });
      expect(await catalogue.importPaths([inCorpus(file)])).toMatchObject({ read: count, unchanged: count });
    },
  );

  test('the same ten articles come out alike from EndNote, Mendeley and Zotero', async () => {
    const articlesIn = async (name) => {
      const { records } = await readFrom(inCorpus('ris', name));
      const described = records.map((record) => {
        const { entryType, title, hostTitle, date, volume, number, pages, description, names, keywords } =
          flat(record);
        // EndNote has dropped the hyphen between two initials.
        const authors = names.map((author) => author.replaceAll('.-', '. '));
        return {
          key: record.key,
          entryType,
          title,
          hostTitle,
          date,
          volume,
          number,
          pages,
          description,
          authors,
          keywords: keywords.toSorted(),
        };
      });
      return described.sort((a, b) => a.key.localeCompare(b.key));
    };
    const ofEndNote = await articlesIn('endnote.ris');
    expect(await articlesIn('mendeley.ris')).toEqual(ofEndNote);
    expect(await articlesIn('zotero.ris')).toEqual(ofEndNote);
  });

  test.each(['ris', 'csl-json'])('their %s comes back the same', (format) =>
    expectSameExportAgain(catalogue, format),
  );

  test('other programs read their exports', () =>
    Promise.all([expectPandocToRender(catalogue), expectRisToBeRead(catalogue)]));
});

// The bibliographies and the MARC records have this test in their own files.
describe.each(['ead', 'epub', 'calibre', 'csv'])('the records in %s/', (folder) => {
  const catalogue = sharedCatalogue(async (made) => {
    const files = filesUnder(inCorpus(folder)).filter((file) => /\.(xml|epub|opf|db|csv|tsv)$/.test(file));
    expect((await made.importPaths(files)).created).toBeGreaterThan(0);
  });

  test.each(['ris', 'csl-json'])('come back the same from %s', (format) =>
    expectSameExportAgain(catalogue, format),
  );

  test('other programs read their RIS', () => expectRisToBeRead(catalogue));
});
