import { sharedCatalogue } from '../support/catalogue';

let editor;
const catalogue = sharedCatalogue(async (made) => {
  editor = await made.editor();
  await made.import(`
    @book{a, author={Marsh, Edith}, title={The Salt Road}, year=1901, publisher={Quay Press}}
    @book{b, author={Marsh, E.}, title={The Salt Road}, year=1910, publisher={Quay Press Ltd}}
    @book{c, author={Moor, Tom}, title={Harbour Reckoning}, year=1920, isbn={0-306-40615-2}}
    @book{d, author={Moor, Tom}, title={Harbour Reckuning}, year=1920, isbn={9780306406157}}
    @book{typo, author={Moor, Tom}, title={Harbour Reckuning}, year=1950}
    @book{e, author={Moor, Tom}, title={Harbour Reels, Op. 12}, year=1921}
    @book{f, author={Moor, Tom}, title={Harbour Reels, Op. 13}, year=1921}
    @book{g, author={Moor, Tim}, title={Tide Tables}, volume=1, year=1930}
    @book{h, author={Moor, Tim}, title={Tide Tables}, volume=2, year=1930}
    @book{i, author={Fen, Ada}, title={The Salt Road}, year=1940}
    @book{j, author={Fen, Ada}, title={The Salt Road}, year=1940}
    @book{k, author={Fen, Ada}, title={The Salt Road}, year=1941}`);
});

const LIST = `query ($filter: DuplicateCandidateFilter, $first: Int, $after: String, $last: Int, $before: String, $descending: Boolean) {
  duplicateCandidates(filter: $filter, first: $first, after: $after, last: $last, before: $before, descending: $descending) {
    totalCount nodes { reason records { id label } } pageInfo { hasNextPage startCursor endCursor } } }`;
const page = async (variables = {}) => (await editor.query(LIST, variables)).duplicateCandidates;
const pairs = async (kind) =>
  (await page({ filter: { kind } })).nodes
    .map(({ records }) =>
      records
        .map(({ label }) => label)
        .sort()
        .join(' | '),
    )
    .sort();

test.each([
  ['WORK', ['Harbour Reckoning | Harbour Reckuning', 'The Salt Road | The Salt Road']],
  ['AGENT', ['E. Marsh | Edith Marsh', 'Quay Press | Quay Press Ltd']],
  ['MANIFESTATION', ['Harbour Reckoning | Harbour Reckuning', 'The Salt Road | The Salt Road']],
])(
  'duplicate candidates of the kind %s are listed until they are marked as different',
  async (kind, expected) => {
    expect(await pairs(kind)).toEqual(expected);
    const [{ records }] = (await page({ filter: { kind } })).nodes;
    const [id, otherId] = records.map((record) => record.id);
    await editor.edit('recordMarkDifferent', { id, otherId });
    expect(await pairs(kind)).toHaveLength(1);
    expect((await page({ filter: { recordId: id } })).totalCount).toBe(0);
    await editor.edit('recordUnmarkDifferent', { id: otherId, otherId: id });
    expect(await pairs(kind)).toEqual(expected);
  },
);

test.each([false, true])('they can be paged both ways, descending: %s', async (descending) => {
  const all = (await page({ descending })).nodes;
  const first = await page({ first: 4, descending });
  const rest = await page({ after: first.pageInfo.endCursor, descending });
  expect([first.pageInfo.hasNextPage, rest.pageInfo.hasNextPage]).toEqual([true, false]);
  expect([...first.nodes, ...rest.nodes]).toEqual(all);
  expect((await page({ last: 2, before: rest.pageInfo.startCursor, descending })).nodes).toEqual(
    all.slice(2, 4),
  );
});

test('only editors see them, or what was marked', async () => {
  expect((await catalogue.request(LIST)).errors).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
  const [id, otherId] = [
    await editor.create('agent', { name: 'Jo Reed' }),
    await editor.create('agent', { name: 'J. Reed' }),
  ];
  await editor.edit('recordMarkDifferent', { id, otherId });
  expect(await editor.read('Agent', id, 'notDuplicates { other { id } }')).toEqual({
    notDuplicates: [{ other: { id: otherId } }],
  });
  expect(await catalogue.read('Agent', id, 'notDuplicates { other { id } }')).toEqual({ notDuplicates: [] });
  expect(await editor.refusal('recordMarkDifferent', { id, otherId: id })).toBe('INVALID otherId');
});

test('the deprecated names give the same answers, under their own type names', async () => {
  const { old, current } = await editor.query(
    `query ($filter: NearMissFilter, $kind: NearMissKind) {
      old: nearMisses(filter: $filter) { ... on NearMissConnection { totalCount edges { ... on NearMissEdge {
        cursor node { ... on NearMiss { reason records { id } } } } } } }
      current: duplicateCandidates(filter: { kind: AGENT }) { totalCount edges {
        cursor node { ... on DuplicateCandidate { reason records { id } } } } }
      nearMisses(filter: { kind: $kind }) { totalCount } }`,
    { filter: { kind: 'AGENT' }, kind: 'WORK' },
  );
  expect(old.totalCount).toBe(2);
  expect(old).toEqual(current);

  const [id, otherId] = [
    await editor.create('agent', { name: 'Al Weir' }),
    await editor.create('agent', { name: 'A. Weir' }),
  ];
  await editor.edit('recordMarkDifferent', { id, otherId });
  const fields = '__typename record { id } other { id }';
  const pair = { record: { id }, other: { id: otherId } };
  expect(
    await editor.read(
      'Agent',
      id,
      `lookalikes { ... on Lookalike { ${fields} } } notDuplicates { ${fields} }`,
    ),
  ).toEqual({
    lookalikes: [{ __typename: 'Lookalike', ...pair }],
    notDuplicates: [{ __typename: 'NotDuplicate', ...pair }],
  });
});

test('a merge settles a pair, and so does a split', async () => {
  const [{ records }] = (await page({ filter: { kind: 'AGENT' } })).nodes.filter(({ reason }) =>
    reason.includes('short'),
  );
  await editor.edit('recordMerge', { id: records[0].id, intoId: records[1].id });
  const { works } = await editor.read('Agent', records[1].id, 'works { nodes { id } }');
  await editor.edit('recordSplit', { id: records[1].id, recordIds: [works.nodes[0].id] });
  expect(await pairs('AGENT')).toEqual(['Quay Press | Quay Press Ltd']);
});
