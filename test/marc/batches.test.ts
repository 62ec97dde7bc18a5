import { newCatalogue } from '../support/catalogue';
import { mrc } from './records';

const book = (key, title, ...more) => [
  ...(key ? [`001 ${key}`] : []),
  '100 1 $aVolkova, Anna',
  `245 10$a${title}`,
  ...more,
];
const part = (key, title, host) => [
  'LDR naa a',
  `001 ${key}`,
  `245 00$a${title}`,
  `773 0 $tSomewhere$w${host}`,
];

// Whatever bears on another record lies a batch or more away from it.
const records = (lastTitle = 'Low water') => [
  part('early', 'Reels', 'host'),
  book('tide', 'The high tide', '240 10$aPriliv.$lEnglish'),
  book('twice', 'Harbour lights'),
  book(null, 'Salt marshes', '300   $a10 p.'),
  ['LDR nz  a', '001 authority', '400 1 $aVolkova, Anna'],
  book('maree', 'La haute marée', '240 10$aPriliv.$lFrench'),
  book('host', 'Northern gatherings'),
  book(null, 'Salt marshes', '300   $a20 p.'),
  part('late', 'Jigs', 'host'),
  part('unsure', 'Hornpipes', 'twice'),
  part('inner', 'Slides', 'late'),
  book('priliv', 'Priliv'),
  book('twice', lastTitle),
];

async function contentsOf(catalogue) {
  const { manifestations, agents } = await catalogue.query(`{
    manifestations(orderBy: TITLE) { nodes { title pageCount host { title } expression { work { title expressions { nodes { manifestations { totalCount } } } } } } }
    agents { nodes { label } }
  }`);
  const { search } = await catalogue.query('{ search(query: "volkova priliv") { edges { editionCount } } }');
  return { books: manifestations.nodes.map((node) => JSON.stringify(node)).sort(), agents, search };
}

test('a run in batches gives what a run in one piece does, and is one run', async () => {
  const [whole, batched] = [await newCatalogue(), await newCatalogue()];
  const files = { 'all.mrc': mrc(...records()), 'copy.mrc': mrc(...records()) };
  const options = { batchSize: 2 };
  const counts = { read: 26, created: 12, updated: 0, unchanged: 12, failed: 2 };
  const empty = await batched.snapshot();
  expect(await batched.import(files, { ...options, dryRun: true })).toMatchObject(counts);
  expect(await batched.snapshot()).toEqual(empty);

  const [expected, report] = [await whole.import(files), await batched.import(files, options)];
  expect([expected, report]).toMatchObject([counts, counts]);
  const placesOf = ({ problems }) => problems.map(({ severity, where }) => [severity, where]);
  expect(placesOf(report)).toEqual(placesOf(expected));
  expect(report.problems).toContainEqual(
    expect.objectContaining({ message: expect.stringMatching(/"twice" is also at an earlier place/) }),
  );
  expect(await contentsOf(batched)).toEqual(await contentsOf(whole));
  expect((await contentsOf(batched)).books.filter((text) => text.includes('"host":{'))).toHaveLength(2);

  const before = await batched.snapshot();
  for (const again of [options, {}])
    expect(await batched.import(files, again)).toMatchObject({ unchanged: 24 });
  expect(await batched.snapshot()).toEqual(before);

  const corrected = { 'all.mrc': mrc(...records('Low waters')) };
  expect(await batched.import(corrected, options)).toMatchObject({ created: 0, updated: 1, unchanged: 11 });

  const editor = await batched.editor();
  const { importRuns } = await editor.query('{ importRuns { nodes { id } } }');
  expect(importRuns.nodes).toHaveLength(2);
  for (const { id } of importRuns.nodes) await editor.mutate('importRunUndo', { id });
  expect(await contentsOf(batched)).toMatchObject({ books: [], agents: { nodes: [] } });
});
