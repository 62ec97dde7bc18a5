import { mrc } from '../marc/records';
import { catalogueForEach, newCatalogue } from '../support/catalogue';
import { contentOf, dumpOf, importDump } from '../support/dumps';
import { openPage } from '../support/pages';
import { authority, book, undoLastRun } from './records';

const catalogue = catalogueForEach();

const headings = (variant) => ({
  'a.mrc': mrc(
    authority(1, '150   $aCooking', `450   $a${variant}`, '550   $wg$aHome economics', '550   $aDiet'),
    authority(2, '150   $aDiet', '550   $aCooking'),
    authority(3, '155   $aCookbooks', '455   $aRecipe books'),
  ),
});
const BOOKS = {
  'b.mrc': mrc(
    book(1, 'Salt', '650  0$aCooking$xHistory.', '655  7$aCookbooks.'),
    book(2, 'Chores', '650  0$aHome economics.'),
  ),
};

/** How many records the words, the filter and the facet each find. */
async function found(site, name) {
  const { words, filter, facet } = await site.query(`{
    words: search(query: "${name}") { totalCount }
    filter: works(filter: { subject: "${name}" }) { totalCount }
    facet: search(query: "", narrow: { subject: ["${name}"] }) { totalCount } }`);
  return [words, filter, facet].map(({ totalCount }) => totalCount);
}

test("a variant subject finds the preferred one's records, until its import is undone", async () => {
  await catalogue.import(BOOKS);
  expect(await catalogue.import(headings('Gastronomy'))).toMatchObject({ created: 3, problems: [] });
  expect(await found(catalogue, 'Gastronomy')).toEqual([1, 1, 1]);
  expect((await openPage(catalogue, '/browse/subjects')).text).toMatch(/Gastronomy.{0,3}see Cooking/);
  expect((await openPage(catalogue, '/search?q=recipe')).titles).toEqual(['Salt']);
  const { subjects } = await catalogue.query(
    '{ subjects { nodes { path references { nodes { referenceType path subject { path } } } } } }',
  );
  expect(subjects.nodes.map(({ references }) => references.nodes)).toEqual([
    [
      { referenceType: 'BROADER', path: 'Home economics', subject: { path: 'Home economics' } },
      { referenceType: 'RELATED', path: 'Diet', subject: null },
      { referenceType: 'VARIANT', path: 'Gastronomy', subject: null },
    ],
    [],
    [{ referenceType: 'NARROWER', path: 'Cooking', subject: { path: 'Cooking' } }],
  ]);

  const stored = await catalogue.snapshot();
  expect(await catalogue.import(headings('Gastronomy'))).toMatchObject({ unchanged: 3 });
  expect(await catalogue.snapshot()).toEqual(stored);
  expect(await catalogue.import(headings('Cuisine'))).toMatchObject({ updated: 1 });
  expect([await found(catalogue, 'Gastronomy'), await found(catalogue, 'Cuisine')]).toEqual([
    [0, 0, 0],
    [1, 1, 1],
  ]);
  expect(await undoLastRun(catalogue)).toMatchObject({ reverted: 1 });
  expect([await found(catalogue, 'Gastronomy'), await found(catalogue, 'Cuisine')]).toEqual([
    [1, 1, 1],
    [0, 0, 0],
  ]);
});

test('a dump carries the references, and the public one only those of public subjects', async () => {
  await catalogue.import({ ...headings('Gastronomy'), ...BOOKS });
  const [dump, other] = [await dumpOf(catalogue, await catalogue.editor()), await newCatalogue()];
  await importDump(other, dump);
  expect(await found(other, 'Gastronomy')).toEqual([1, 1, 1]);
  expect(contentOf(await dumpOf(other, await other.editor()))).toEqual(contentOf(dump));
  const lines = contentOf(await dumpOf(catalogue)).filter(({ kind }) => kind === 'TermAuthority');
  expect(lines.map(({ path, content }) => [path, content])).toEqual([
    ['Cooking', undefined],
    ['Cookbooks', undefined],
  ]);
});
