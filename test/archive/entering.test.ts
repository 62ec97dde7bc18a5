// Many units at once: the rows of a grid, and the items for a folder of files.
import fc from 'fast-check';
import { pastedCells } from '../../src/values/pasted-cells';
import { faultsIn } from '../support/backups';
import { catalogueForEach } from '../support/catalogue';

const catalogue = catalogueForEach();

let editor, fonds, corpus, translation;
beforeEach(async () => {
  editor = await catalogue.editor();
  fonds = await editor.create('fonds', { code: 'F' });
  corpus = await editor.create('corpus', { parentId: fonds });
  translation = (await editor.query('{ itemTypes { id suffix } }')).itemTypes.find(
    ({ suffix }) => suffix === '_TRA',
  ).id;
});

describe('rows', () => {
  const send = (rows, dryRun = false) =>
    editor.attempt('archivalUnitsCreate', { parentId: corpus, rows, dryRun }, 'codes units { code title }');

  test('get the codes that a dry run shows, under earlier rows too', async () => {
    const rows = [
      { level: 'COLLECTION', title: 'Tapes' },
      {
        level: 'ITEM',
        parentIndex: 0,
        title: 'Song',
        contributions: [{ name: 'Ida Vane', relatorCode: 'prf' }],
      },
      { level: 'ITEM', parentIndex: 1, typeId: translation, language: 'French' },
      { level: 'COLLECTION', code: 'OWN' },
      {
        level: 'ITEM',
        parentIndex: 3,
        extension: '7a',
        contributions: [{ name: 'Ida Vane', relatorCode: 'cre' }],
      },
    ];
    const codes = ['F_001_001', 'F_001_001_001', 'F_001_001_001_TRA_fr', 'OWN', 'OWN_7a'];
    const before = await catalogue.snapshot();
    expect([await send(rows, true), await catalogue.snapshot()]).toEqual([
      { codes, units: null, userErrors: [] },
      before,
    ]);
    expect((await send(rows)).units.map(({ code }) => code)).toEqual(codes);
    expect([await catalogue.query('{ agents { totalCount } }'), await faultsIn(catalogue)]).toEqual([
      { agents: { totalCount: 1 } },
      [],
    ]);
  });

  test('without a parent start with a fonds, which needs a code', async () => {
    const rows = [
      { level: 'FONDS', code: 'G' },
      { level: 'CORPUS', parentIndex: 0 },
    ];
    const { userErrors } = await editor.attempt('archivalUnitsCreate', {
      rows: [...rows, { level: 'FONDS' }, { level: 'ITEM' }],
    });
    expect(userErrors.map(({ field }) => field.join('.'))).toEqual(['rows.2.code', 'rows.3.level']);
    expect(await editor.mutate('archivalUnitsCreate', { rows }, 'codes')).toEqual({ codes: ['G', 'G_001'] });
  });

  test('are all checked, and none is stored if one is wrong', async () => {
    await editor.edit('recordDelete', { id: await editor.create('item', { parentId: corpus }) });
    const before = await catalogue.snapshot();
    const { codes, userErrors } = await send([
      { level: 'ITEM', contributions: [{ name: 'Ida Vane', relatorCode: 'prf' }] },
      { level: 'ITEM', extension: '001' },
      { level: 'CORPUS' },
      { level: 'COLLECTION', parentIndex: 2 },
      { level: 'ITEM', typeId: translation },
      { level: 'ITEM', typeId: translation, language: 'Elvish tongue' },
      { level: 'ITEM', code: 'X' },
      { level: 'ITEM', parentIndex: 7 },
      { level: 'ITEM', extension: '002' },
    ]);
    expect(userErrors.map(({ field }) => field.slice(1).join('.'))).toEqual([
      '1.extension',
      '2.level',
      '4.language',
      '5.language',
      '6.code',
      '7.parentIndex',
      '8.extension',
    ]);
    expect([codes, await catalogue.snapshot()]).toEqual([['F_001_002', ...Array(8).fill(null)], before]);
  });
});

describe('a deposit', () => {
  const prepare = async (files, dryRun = false, user = editor) =>
    (
      await user.mutate(
        'depositPrepare',
        { files: files.map((file) => (typeof file === 'string' ? { name: file } : file)), dryRun },
        'placements { code problem warning item { id title } type { name } missingUnit { level code parentId extension } }',
      )
    ).placements;

  test('says where each file would go, and makes only the items of those that fit', async () => {
    const files = [
      'F_001_001_TRA_en.pdf',
      'f_001_001.wav',
      'F_001_002_001.wav',
      'F_001_001_TRA_fr.wav',
      'notes.txt',
      { name: 'tape.wav', code: 'F_001_003' },
      'F_001_003.mp3',
    ];
    const before = await catalogue.snapshot();
    expect(await prepare(files, true)).toMatchObject([
      { code: 'F_001_001_TRA_en', item: null, type: { name: 'Translation' } },
      { code: 'F_001_001', item: null },
      {
        code: null,
        missingUnit: { level: 'COLLECTION', code: 'F_001_002', parentId: corpus, extension: '002' },
      },
      { problem: expect.stringContaining('takes only pdf') },
      { problem: "Its name does not start with a unit's code." },
      { problem: expect.stringContaining('is for the same item') },
      { problem: expect.stringContaining('is for the same item') },
    ]);
    expect(await catalogue.snapshot()).toEqual(before);
    expect((await prepare(files)).map(({ item }) => item !== null)).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
      false,
    ]);
    expect(await faultsIn(catalogue)).toEqual([]);
  });

  test('into a unit numbers the files after the named ones, and finds their items again if it is repeated', async () => {
    const files = [
      { name: 'Side A.wav', size: 1, parentId: corpus },
      { name: 'Side A.wav', size: 2, parentId: corpus },
      'F_001_001.wav',
    ];
    const first = await prepare(files);
    expect(first).toMatchObject([
      { code: 'F_001_002', item: { title: 'Side A' } },
      { code: 'F_001_003' },
      { code: 'F_001_001' },
    ]);
    await editor.upload(first[0].item.id, 'Side A.wav', 'a');
    expect(await prepare(files)).toEqual(first);
    await editor.upload(first[1].item.id, 'Side A.wav', 'bb');
    expect(await prepare([{ name: 'Side A.wav', size: 3, parentId: corpus }])).toMatchObject([
      { code: 'F_001_004' },
    ]);
  });

  test('that is sent several times at once makes each item once', async () => {
    const answers = await Promise.all([1, 2, 3].map(() => prepare(['F_001_200.wav'])));
    expect(new Set(answers.map(([{ item }]) => item.id)).size).toBe(1);
  });

  test('prefers the file that the item has to another of its code, and warns of a former code', async () => {
    const id = await editor.create('item', { parentId: corpus });
    await editor.upload(id, 'F_001_001.wav', 'master');
    await editor.edit('itemUpdate', { id, input: { extension: '005' } });
    expect(await prepare(['F_001_001.mp3', 'F_001_001.wav'])).toMatchObject([
      { item: null },
      { code: 'F_001_005', warning: '"F_001_001" is a former code of this item.' },
    ]);
  });

  test('restores no deleted item', async () => {
    const id = await editor.create('item', { parentId: corpus });
    await editor.edit('recordDelete', { id });
    expect(await prepare(['F_001_001.wav'])).toMatchObject([
      { item: null, problem: '"F_001_001" is deleted. Restore it first.' },
    ]);
  });

  test("by a contributor makes items of their own, touches no other's, and is listed for editors", async () => {
    const contributor = await catalogue.signedIn('CONTRIBUTOR');
    await editor.create('item', { parentId: corpus });
    await editor.create('item', { parentId: corpus, visibility: 'HIDDEN' });
    expect(
      await prepare(
        ['F_001_001.wav', 'F_001_002.wav', 'F_001_003.wav', 'F_001_001_TRS_fr.txt'],
        false,
        contributor,
      ),
    ).toMatchObject([
      { problem: expect.stringContaining('that they added') },
      { problem: 'Another unit has or had the code "F_001_002".' },
      { code: 'F_001_003' },
      { code: 'F_001_001_TRS_fr' },
    ]);
    const count = async (user, filter) =>
      (await user.query('query ($filter: ItemFilter) { items(filter: $filter) { totalCount } }', { filter }))
        .items.totalCount;
    expect([
      await count(editor, { addedByRole: 'CONTRIBUTOR' }),
      await count(contributor, { addedById: contributor.id }),
      await count(contributor, { addedById: editor.id }),
      await count(contributor, { addedByRole: 'EDITOR' }),
      await count(catalogue, { parentId: corpus, isArchival: true }),
    ]).toEqual([2, 2, 0, 0, 2]);
  });
});

test('cells that are pasted come back as a spreadsheet had them', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', 'é', ' ', '\t', '\n', '"'), maxLength: 5 });
  const sheet = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 4 });
  const copied = (rows) =>
    rows
      .map(
        (row) =>
          `${row.map((text) => (/["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)).join('\t')}\r\n`,
      )
      .join('');
  fc.assert(
    fc.property(sheet, (rows) => void expect(pastedCells(copied(rows))).toEqual(rows)),
    { seed: 21 },
  );
  expect(pastedCells('"Alone"\tA 7" disc\n"Come away" again\t')).toEqual([
    ['"Alone"', 'A 7" disc'],
    ['"Come away" again', ''],
  ]);
});
