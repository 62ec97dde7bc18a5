import { OPERATOR } from '../../src/catalogue/access/viewer';
import { verifyRules } from '../../src/catalogue/verifying/rules';
import { selectedIds } from '../../src/exchange/export/selection';
import { undoChangeset, undoImportRun } from '../../src/exchange/undo';
import { requireUndoable } from '../../src/exchange/undo/undoable';
import { bulkEdit } from '../support/bulk-edits';
import { sharedCatalogue } from '../support/catalogue';
import { pausedImport } from '../support/locks';

const BOOKS = `
  @book{first, author={Marsh, Edith}, title={The Waltz}, date={1850}, keywords={dance}, language={english}, location={Bath},
    abstract={Steps \\& figures}}
  @book{second, author={Marsh, Edith}, title={The Waltz}, date={1860}, keywords={dance}, language={english}}
  @book{polka, author={Roux, Jean}, title={La Polka (1.5)}, date={1844}, keywords={dance}, language={french}}`;
const UNITS = `level,code,parent_code,title
fonds,F,,Papers
corpus,F_001,F,Letters
corpus,F_002,F,Diaries
collection,F_001_001,F_001,Letters home
item,F_001_001_001,F_001_001,A letter
collection,F_001_002,F_001,Letters abroad
collection,F_002_001,F_002,Early diaries
`;
const DANCE = { search: { filter: { keywords: ['dance'] } } };

let editor;
const ids: Record<string, string> = {};
const catalogue = sharedCatalogue(async (filled) => {
  expect((await filled.import({ 'books.bib': BOOKS, 'units.csv': UNITS })).failed).toBe(0);
  editor = await filled.editor();
  const rows = await filled.database.rows(`SELECT id, citation_key AS key FROM manifestation
    UNION ALL SELECT id, code FROM archival_unit`);
  for (const { id, key } of rows) ids[key] = id;
  ids.waltz = (await filled.entry('first', 'expression { work { id } }')).expression.work.id;
});
afterAll(async () => expect(await verifyRules(catalogue.database)).toEqual([]));

const run = (selection, changes, options = {}) => bulkEdit(catalogue, { selection, changes }, options);
const undo = ({ changesetId }, options = {}) =>
  undoChangeset(catalogue.database, OPERATOR, changesetId, options);
const book = (key, fields) => editor.read('Manifestation', ids[key], fields);
const tagsOf = async (key) => (await book(key, 'tags { path }')).tags.map(({ path }) => path);
const PREVIEW = `query ($input: BulkEditInput!) { bulkEditPreview(input: $input) { count changedCount warnings
  samples { id outcome reasons revisions { record { __typename } changes { field before after } } } } }`;
const preview = async (selection, changes) =>
  (await editor.query(PREVIEW, { input: { selection, changes } })).bulkEditPreview;
const fieldsByKind = ({ revisions }) =>
  Object.fromEntries(
    revisions.map(({ record, changes }) => [record.__typename, changes.map(({ field }) => field)]),
  );

/** All that can be edited in the records that are not deleted. */
async function states() {
  const rows = await catalogue.database.rows<{ id }>(
    'SELECT id FROM record WHERE deleted_at IS NULL ORDER BY id',
  );
  const drafts = await catalogue.write((unitOfWork) => unitOfWork.open(rows.map(({ id }) => id)));
  return drafts.map(({ id, state, stored }) => ({ id, state, isPublic: stored.isPublic }));
}

/** Runs an edit in the smallest batches, checks it, and expects that its undoing leaves every record as it was. */
async function tryEdit(selection, changes, check) {
  const before = await states();
  const report = await run(selection, changes, { batchSize: 1 });
  await check(report);
  expect((await undo(report, { batchSize: 2 })).spared).toEqual([]);
  expect(await states()).toEqual(before);
}

const AT_ALL_LEVELS = [
  { addTag: 'rare' },
  { addSubject: 'dancing: ballroom' },
  { addSeries: { name: 'Handbooks', number: 'No. 2' } },
  { addContributor: { name: 'Ann Other', role: 'TRANSLATOR' } },
  { removeContributor: { name: 'Edith Marsh' } },
  { set: { language: 'German', originalLanguage: 'it', places: null, quality: 'VALIDATED' } },
];

test('a preview shows the level that each change reaches, and writes nothing, even while an import holds the book', async () => {
  const resume = await pausedImport(catalogue, { 'books.bib': BOOKS.replace('1850', '1851') });
  const { count, samples } = await preview({ ids: [ids.first] }, AT_ALL_LEVELS).finally(resume);
  await catalogue.import({ 'books.bib': BOOKS });
  const before = await catalogue.snapshot();
  await preview(DANCE, AT_ALL_LEVELS);
  expect(await catalogue.snapshot()).toEqual(before);
  expect(count).toBe(1);
  expect(fieldsByKind(samples[0])).toEqual({
    Manifestation: ['places', 'quality', 'series', 'tags'],
    Expression: ['contributions', 'language'],
    Work: ['contributions', 'originalLanguage', 'subjects'],
  });
  expect(samples[0].revisions[0].changes[3].after).toMatchObject([
    { label: 'dance' },
    { tagId: null, label: 'rare' },
  ]);
});

test('an edit is one changeset, and can be made again after its undoing', async () => {
  for (let round = 0; round < 2; round++)
    await tryEdit(DANCE, AT_ALL_LEVELS, async (report) => {
      expect(report).toMatchObject({ selected: 3, changed: 3, reasons: [] });
      expect(
        await book('second', 'tags { path } expression { language work { subjects { path } } }'),
      ).toEqual({
        tags: [{ path: 'dance' }, { path: 'rare' }],
        expression: { language: 'de', work: { subjects: [{ path: 'dancing: ballroom' }] } },
      });
      expect(await catalogue.keysFound({ series: 'Handbooks', contributor: 'Other' })).toHaveLength(3);
      expect(await catalogue.keysFound({ author: 'Marsh' })).toEqual([]);
      expect(await run(DANCE, AT_ALL_LEVELS)).toMatchObject({ unchanged: 3, changesetId: null });
    });
});

test('text is replaced literally, once in a shared work, and not in markup', () =>
  tryEdit(
    DANCE,
    [
      {
        replace: { field: 'title', find: 'waltz', replacement: 'Slow Waltz', ignoreCase: true },
        level: 'Work',
      },
      { replace: { field: 'title', find: '(1.5)', replacement: '$& $1' } },
      { replace: { field: 'title', find: '.*', replacement: 'x' } },
      { replace: { field: 'description', find: 'p', replacement: '<b>' } },
      { replace: { field: 'date', find: '1860', replacement: '1840?' } },
    ],
    async () => {
      expect(await editor.read('Work', ids.waltz, 'title date { text }')).toEqual({
        title: 'The Slow Waltz',
        date: { text: '1840?' },
      });
      expect(await book('polka', 'title')).toEqual({ title: 'La Polka $& $1' });
      expect((await book('first', 'description')).description).toMatch(/^(<p>)?Ste&lt;b&gt;s &amp; figures/);
    },
  ));

test('a change that does not apply to a record skips it, and the report says why', () =>
  tryEdit(
    { ids: [ids.first, ids.F, ids.polka, '00000000-0000-0000-0000-000000000000'] },
    [{ set: { places: ['Bath'] } }, { replace: { field: 'title', find: 'La Polka (1.5)', replacement: '' } }],
    (report) => {
      expect(report).toMatchObject({ selected: 4, changed: 1, unchanged: 1, skipped: 2 });
      expect(report.reasons.map(({ reason, records }) => [reason, records[0].label])).toEqual([
        ['A fonds has no places.', 'Papers'],
        ['The title would be empty.', 'La Polka (1.5)'],
        ['No record has this id.', null],
      ]);
    },
  ));

test.each([
  ['deleting', { delete: {} }],
  ['hiding', { set: { visibility: 'HIDDEN' } }],
])('%s books takes a work along only with its last edition', async (_, change) => {
  const selection = { ids: [ids.first, ids.polka] };
  const { samples } = await preview(selection, [change]);
  expect(samples.map(({ revisions }) => revisions.length)).toEqual([1, 3]);
  const publicWorks = async () => (await catalogue.query('{ works { nodes { id } } }')).works.nodes;
  await tryEdit(selection, [change], async () => expect(await publicWorks()).toEqual([{ id: ids.waltz }]));
  await tryEdit(DANCE, [change], async () => expect(await publicWorks()).toEqual([]));
});

test('undoing the publication of books hides their works again', async () => {
  const hiding = await run(DANCE, [{ set: { visibility: 'HIDDEN' } }]);
  await tryEdit(DANCE, [{ set: { visibility: 'PUBLIC' } }], async () =>
    expect(await catalogue.keysFound({})).toHaveLength(3),
  );
  await undo(hiding);
  expect(await catalogue.keysFound({})).toHaveLength(3);
});

test('units with children are deleted only with withDescendants', async () => {
  expect(await run({ ids: [ids.F_001] }, [{ delete: {} }])).toMatchObject({ skipped: 1, changesetId: null });
  await tryEdit({ search: { code: 'F_001' } }, [{ delete: { withDescendants: true } }], async (report) => {
    expect(report).toMatchObject({ selected: 4, changed: 4 });
    expect(await editor.read('Item', ids.F_001_001_001, 'id')).toBeNull();
  });
});

test('a unit is deleted without withDescendants if all that is under it is selected too', async () => {
  const [corpus, ...collections] = [ids.F_001, ids.F_001_001, ids.F_001_002];
  await tryEdit({ ids: [corpus, ...collections] }, [{ delete: {} }], (report) =>
    expect(report).toMatchObject({ changed: 1, skipped: 2 }),
  );
  for (const selection of [
    { search: { code: 'F_001' } },
    { ids: [ids.F_001_001_001, ...collections, corpus] },
  ])
    await tryEdit(selection, [{ delete: {} }], async (report) => {
      expect(report).toMatchObject({ changed: 4, reasons: [] });
      expect(await editor.read('Corpus', corpus, 'id')).toBeNull();
    });
});

test('a mistyped search is acted on only with the count of its preview', async () => {
  const edit = { selection: { search: { query: 'marsj' } }, changes: [{ set: { date: '19o5' } }] };
  await expect(bulkEdit(catalogue, edit)).rejects.toThrow('similar spellings find 2 records');
  expect(await editor.refusal('bulkEditStart', { input: edit })).toBe('INVALID input.selection.search.query');
  const { count, warnings } = await preview(edit.selection, edit.changes);
  expect(warnings).toEqual([expect.stringContaining('19o5'), expect.stringContaining('similar spellings')]);
  const report = await bulkEdit(catalogue, { ...edit, expectedCount: count });
  expect(report).toMatchObject({ changed: 2, warnings });
  await undo(report);
});

test("the work of an only edition follows the book's title and language, unless a level is given", async () => {
  const replace = { field: 'title', find: 'a', replacement: 'aa' };
  const levelsOf = async (changes, key = 'polka') =>
    fieldsByKind((await preview({ ids: [ids[key]] }, changes)).samples[0]);
  expect(await levelsOf([{ set: { title: 'Polkas', language: 'it' } }])).toEqual({
    Manifestation: ['title'],
    Expression: ['language', 'title'],
    Work: ['originalLanguage', 'title'],
  });
  expect(await levelsOf([{ replace, level: 'MANIFESTATION' }])).toEqual({ Manifestation: ['title'] });
  expect(await levelsOf([{ replace }], 'first')).toEqual({ Manifestation: ['title'] });
  for (const changes of [[{ replace }], [{ replace }, { replace, level: 'Work' }]])
    await tryEdit({ ids: [ids.polka] }, changes, async () =>
      expect(await book('polka', 'expression { title work { title } }')).toEqual({
        expression: { title: 'Laa Polkaa (1.5)', work: { title: 'Laa Polkaa (1.5)' } },
      }),
    );
});

test("a field of copies is changed in each of a book's copies, once", async () => {
  const copies = [];
  for (const shelfMark of ['A 1', 'A 2'])
    copies.push(await editor.create('item', { manifestationId: ids.first, shelfMark }));
  const changes = [
    { replace: { field: 'shelfMark', find: 'A', replacement: 'AA' } },
    { set: { location: 'Attic' } },
  ];
  const expectChanged = async () =>
    expect((await book('first', 'items { nodes { shelfMark location } }')).items.nodes).toEqual([
      { shelfMark: 'AA 1', location: 'Attic' },
      { shelfMark: 'AA 2', location: 'Attic' },
    ]);
  const { samples } = await preview({ ids: [ids.first] }, changes);
  expect(fieldsByKind(samples[0])).toEqual({ Item: ['location', 'shelfMark'] });
  await tryEdit(DANCE, changes, async (report) => {
    expect(report).toMatchObject({ changed: 1, skipped: 2 });
    expect(report.reasons[0].reason).toBe('The book has no copies, and shelfMark is a field of copies.');
    await expectChanged();
  });
  await tryEdit({ ids: [ids.first, copies[0]] }, changes, expectChanged);
  await run({ ids: copies }, [{ delete: {} }]);
});

test('a moved unit takes its subtree along, and units are renumbered in order if a number is taken', () =>
  tryEdit({ search: { code: 'F_001' } }, [{ move: { parentId: ids.F_002 } }], async (report) => {
    expect(report).toMatchObject({ changed: 2, skipped: 2 });
    expect(await editor.read('Item', ids.F_001_001_001, 'code')).toEqual({ code: 'F_002_002_001' });
    expect(await editor.read('Collection', ids.F_001_002, 'code')).toEqual({ code: 'F_002_003' });
  }));

test('a move into a hidden unit is undone, unless the unit was hidden afterwards', async () => {
  const move = [{ move: { parentId: ids.F_002 } }];
  const hide = () => run({ ids: [ids.F_002] }, [{ set: { visibility: 'HIDDEN' } }]);
  const moved = await run({ ids: [ids.F_001_002] }, move);
  const hidden = await hide();
  await expect(undo(moved)).rejects.toThrow('Nothing of this change can be undone');
  await tryEdit({ ids: [ids.F_001_001] }, move, (report) => expect(report.changed).toBe(1));
  await undo(hidden);
  expect(await undo(moved)).toMatchObject({ reverted: 1, spared: [] });
});

test('a rule that refuses one record names it, and nothing is changed', async () => {
  const typeId = await editor.create('itemType', { name: 'Scan', suffix: '_SCAN' });
  const scans = [];
  for (const parentId of [ids.F_001_001, ids.F_001_002])
    scans.push(await editor.create('item', { parentId, typeId, title: `Scan ${scans.length}` }));
  const before = await states();
  await expect(run({ ids: [...scans, ids.first] }, [{ move: { parentId: ids.F_002_001 } }])).rejects.toThrow(
    `Nothing was changed, because "Scan 1" (${scans[1]}) was refused: Another unit has or had the code`,
  );
  await expect(
    bulkEdit(catalogue, { selection: DANCE, changes: [{ addTag: 'x' }], expectedCount: 2 }),
  ).rejects.toThrow('The selection has 3 records now, not 2.');
  expect(await states()).toEqual(before);
});

test.each([
  [{}, { addTag: 'x' }, 'Give either ids or a search'],
  [{ ids: [] }, { addTag: 'x' }, 'at least one id'],
  [
    { search: { query: ' ? ', filter: { author: '', keywords: [] }, code: '' } },
    { addTag: 'x' },
    'Nothing narrows',
  ],
  [DANCE, { addTag: 'x', removeTag: 'y' }, 'exactly one'],
  [DANCE, { removeTag: 'dnace\0' }, 'No tag is called'],
  [DANCE, { set: { language: 'Elvish?' } }, 'is no language'],
  [DANCE, { set: { pageCount: 0 } }, 'at least 1'],
  [DANCE, { replace: { field: 'pageCount', find: '1', replacement: '2' } }, 'Text cannot be replaced'],
  [DANCE, { replace: { field: 'title', find: '', replacement: '2' } }, 'Give a text to find'],
  [DANCE, { addContributor: { agentId: 'x', role: 'AUTHOR' } }, 'No record has this id'],
])('the selection %j with the change %j is refused', async (selection, change, message) => {
  const { errors } = await editor.request(PREVIEW, { input: { selection, changes: [change] } });
  expect(errors[0].message).toContain(message);
});

test('only editors get a preview', async () => {
  const input = { selection: DANCE, changes: [{ addTag: 'x' }] };
  const refusalFor = async (client) => (await client.request(PREVIEW, { input })).errors[0].extensions.code;
  expect(await refusalFor(catalogue)).toBe('UNAUTHENTICATED');
  expect(await refusalFor(await catalogue.signedIn('CONTRIBUTOR'))).toBe('FORBIDDEN');
});

test('in an export, the id of a work stands for its editions', async () => {
  const selection = { request: { query: '' }, ids: [ids.F, ids.waltz, ids.second] };
  expect(await selectedIds(catalogue.database, OPERATOR, selection)).toEqual([ids.F, ids.first, ids.second]);
});

describe('undoing', () => {
  const latest = async () =>
    (await editor.query('{ changesets(first: 1) { nodes { changesetId: id } } }')).changesets.nodes[0];

  test('spares later changes, takes its tag from a list that has grown, and happens once', async () => {
    const report = await run(DANCE, [
      { addTag: 'rare' },
      { removeTag: 'dance' },
      { set: { edition: '2nd' } },
    ]);
    await editor.edit('tagAdd', { id: ids.first, input: 'later' });
    await editor.edit('manifestationUpdate', { id: ids.second, input: { edition: '3rd' } });
    expect(await undo(report)).toEqual({
      deleted: 0,
      reverted: 3,
      spared: [{ recordId: ids.second, reason: 'EDITED', fields: ['edition'] }],
    });
    expect([await tagsOf('first'), await tagsOf('second')]).toEqual([['dance', 'later'], ['dance']]);
    await expect(undo(report)).rejects.toThrow('undone already');
    await expect(undo(await latest())).rejects.toThrow('This is an undoing');
    const { changesets } = await editor.query('{ changesets(first: 4) { nodes { undoneAt } } }');
    expect(changesets.nodes.map(({ undoneAt }) => undoneAt !== null)).toEqual([false, false, false, true]);
  });

  test('an undone edit stands in the way of neither an import nor its undoing, but an earlier edit still does', async () => {
    const entry = (word) => ({
      'more.bib': `@book{more, title={Gavotte}, subtitle={${word}}, edition={${word}}}`,
    });
    await catalogue.import({ ...entry('Old'), 'other.bib': '@book{other, title={Minuet}}' });
    const firstRun = await latest();
    for (const key of ['more', 'other']) ids[key] = (await catalogue.entry(key, 'id')).id;
    await editor.edit('manifestationUpdate', { id: ids.more, input: { subtitle: 'Mine' } });
    await undo(await run({ ids: [ids.more, ids.other] }, [{ set: { subtitle: 'Bulk', edition: 'Bulk' } }]));
    await catalogue.import(entry('New'));
    expect(await book('more', 'subtitle edition')).toEqual({ subtitle: 'Mine', edition: 'New' });
    await undoImportRun(catalogue.database, OPERATOR, firstRun.changesetId);
    expect(await book('other', 'id')).toBeNull();
  });

  test('an ordinary edit is undone with what it created, but a merge is refused', async () => {
    const before = await states();
    await editor.create('book', { title: 'Reels', authors: [{ name: 'Nell New' }, { name: 'Jean Roux' }] });
    expect(await undo(await latest())).toEqual({ deleted: 4, reverted: 0, spared: [] });
    expect(await states()).toEqual(before);
    await editor.edit('recordMerge', { id: ids.second, intoId: ids.first });
    await expect(requireUndoable(catalogue.database, OPERATOR, (await latest()).changesetId)).rejects.toThrow(
      'recordUnmerge',
    );
  });
});
