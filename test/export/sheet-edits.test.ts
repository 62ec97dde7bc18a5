import iconv from 'iconv-lite';
import { isRewritten } from '../../src/formats/export-csv/rewritten-cells';
import { sharedCatalogue } from '../support/catalogue';
import { exported, exportedBytes, rowsOf } from '../support/exports';
import { applySheet, csvOf } from '../support/sheet-edits';
import { formatted, rawCell, workbook } from '../support/workbooks';

let editor;
const catalogue = sharedCatalogue(async (made) => void (editor = await made.editor()));

const book = (title, input = {}) => editor.create('book', { title, ...input });
const hidden = (noun, name) => editor.create(noun, { name, visibility: 'HIDDEN' });
const read = async (id, fields) =>
  (await editor.query(`{ manifestation(id: "${id}") { ${fields} } }`)).manifestation;
const apply = (sheet, options = {}) =>
  applySheet(catalogue, sheet, { viewer: { userId: editor.id, role: 'EDITOR' }, ...options });
const problemsOf = ({ problems }) => problems.map(({ where, message }) => `${where}: ${message}`);

async function rowsFor(ids, viewer = editor) {
  const rows = rowsOf(await exported(catalogue, 'format=csv', viewer));
  return ids.map((id) => rows.find((row) => row.pressmark_id === id));
}

async function expectNothingWritten(work) {
  const before = await catalogue.snapshot();
  const result = await work();
  expect(await catalogue.snapshot()).toEqual(before);
  return result;
}

/** Edits one row, checks that applying it again is quiet, and gives the row of a new export. */
async function edit(id, cells, viewer = editor) {
  const [row] = await rowsFor([id], viewer);
  const sheet = [{ ...row, ...cells }];
  expect(await apply(sheet)).toMatchObject({ updated: 1, problems: [] });
  expect(await expectNothingWritten(() => apply(sheet))).toMatchObject({ unchanged: 1, problems: [] });
  return (await rowsFor([id]))[0];
}

test('edited cells change their records, in one changeset of the editor', async () => {
  const id = await book('Teh Waltz', {
    subtitle: 'Gone',
    language: 'en',
    date: '1850',
    dateNote: 'Watermark',
    edition: '2',
  });
  const fonds = await editor.create('fonds', { code: 'F', title: 'Papers' });
  const [row, unit] = await rowsFor([id, fonds]);
  const sheet = [
    { ...row, title: 'The Waltz', subtitle: '', date: '1851?', language: 'French', authors: 'Edith Marsh', keywords: 'dance:  waltz',
      isbn: 'ISBN 0306406152', series: 'Steps [number: 2]', information: '=1+1', shelf_mark: 'A 1', original_date: '1840' },
    { ...unit, extent: '3 boxes', subjects: 'Dance', authors: 'Marsh, Edith', visibility: 'Hidden' },
  ]; // prettier-ignore
  for (const cells of sheet) delete cells['edition'];

  expect(await expectNothingWritten(() => apply(sheet, { dryRun: true }))).toMatchObject({ updated: 2 });
  let changesetId;
  const beforeCommit = async (_db, _report, given) => void (changesetId = given);
  expect(await apply(sheet, { beforeCommit, batchSize: 1 })).toMatchObject({
    read: 2,
    updated: 2,
    problems: [],
  });
  expect(await rowsFor([id, fonds])).toMatchObject([
    { title: 'The Waltz', subtitle: '', date: '1851?', language: 'fr', authors: 'Marsh, Edith', keywords: 'dance: waltz',
      isbn: '0306406152', series: 'Steps [number: 2]', information: "'=1+1", shelf_mark: 'A 1', original_date: '1840',
      edition: '2', original_title: '', original_language: '' },
    { title: 'Papers', extent: '3 boxes', subjects: 'Dance', authors: 'Marsh, Edith', visibility: 'hidden' },
  ]); // prettier-ignore
  expect(await read(id, 'date { note }')).toEqual({ date: { note: 'Watermark' } });
  const kinds = await catalogue.database.rows(
    `SELECT string_agg(r.kind::text, ' ' ORDER BY r.kind::text) AS kinds FROM revision v JOIN record r ON r.id = v.record_id
     JOIN changeset c ON c.id = v.changeset_id WHERE c.id = $1 AND c.origin = 'EDIT' AND c.user_id = $2`,
    [changesetId, editor.id],
  );
  expect(kinds[0].kinds).toMatch(/^Agent (Expression )+Fonds Item Manifestation Series Work/);
  expect(await expectNothingWritten(() => apply(sheet))).toMatchObject({ unchanged: 2, problems: [] });
});

test('editing the lists of a public export keeps what it did not show, and who the others are', async () => {
  const namesakes = [
    await editor.create('agent', { name: 'John Smith' }),
    await editor.create('agent', { name: 'John Smith' }),
  ];
  const id = await book('Lists', {
    authors: [{ name: 'Ann Ash' }, { agentId: await hidden('agent', 'Hidden Hand') }, { agentId: namesakes[1], creditedAs: 'J. S.' }],
    series: [{ seriesId: await hidden('series', 'Secret') }, { seriesId: await editor.create('series', { name: 'Open' }) }],
    identifiers: [{ scheme: 'isbn', value: '123', misprinted: true }, { scheme: 'plate', value: 'A1' }],
  }); // prettier-ignore
  await editor.create('item', { manifestationId: id, shelfMark: 'Safe', visibility: 'HIDDEN' });
  await editor.create('item', { manifestationId: id, shelfMark: 'Shelf' });
  const cells = {
    authors: 'Beech, Bob | Smith, John [printed: J. S.]',
    series: '',
    isbn: '123 | 0306406152',
    shelf_mark: 'Desk',
  };
  expect(await edit(id, cells, catalogue)).toMatchObject({
    authors: 'Beech, Bob | Hand, Hidden | Smith, John [printed: J. S.]',
    series: 'Secret [type: series]',
    isbn: '123 | 0306406152',
    identifiers: 'A1 [scheme: plate]',
    shelf_mark: 'Safe',
    copies: '1 [visibility: hidden] | 2 [mark: Desk]',
  });
  expect(await edit(id, { authors: 'Beech, Bob', editors: 'Smith, John' })).toMatchObject({
    authors: 'Beech, Bob',
  });
  const credits = await catalogue.database.rows('SELECT agent_id FROM contribution WHERE record_id = $1', [
    id,
  ]);
  expect(credits).toEqual([{ agent_id: namesakes[1] }]);
});

test('semicolons divide a list as in any sheet, but not a value that has one', async () => {
  const id = await book('Semicolons', {
    places: ['Bath; Wells'],
    authors: [{ name: 'Ink; Quill', agentType: 'ORGANISATION' }],
  });
  const cells = {
    authors: 'Ash, Anne [printed: A; A]; Ink; Quill; Żak, Łukasz',
    keywords: 'sea; salt\nsand\\; stone',
    places: 'London; Paris | Bath; Wells',
    isbn: '0306406152; 9780261102217',
    urls: 'https://a.example/x;y; https://b.example/',
  };
  const row = await edit(id, cells);
  expect(row).toMatchObject({
    authors: 'Ash, Anne [printed: A; A] | Ink; Quill [type: organisation] | Żak, Łukasz',
    keywords: 'sea | salt | sand; stone',
    places: 'London | Paris | Bath; Wells',
    isbn: '0306406152 | 9780261102217',
    urls: 'https://a.example/x;y | https://b.example/',
  });
  expect(await edit(await book('Copied'), { keywords: 'sand; stone' })).toMatchObject({
    keywords: 'sand; stone',
  });
  const report = await apply([
    { ...row, places: 'Bath; Wells Road', series: 'One; Two', mine: '', yours: '' },
  ]);
  expect(problemsOf(report).sort()).toEqual([
    'line 2: Column "places": "Bath; Wells Road" was taken as one entry. If it is several, put | between them.',
    'line 2: Column "series": "One; Two" was taken as one entry. If it is several, put | between them.',
    'null: Only the columns of an export can be edited, so "mine" and "yours" were ignored.',
  ]);
});

test('copies are added, changed and removed, and keep their identity when they are renumbered', async () => {
  const id = await book('Copies');
  await edit(id, { shelf_mark: 'A' });
  expect(await edit(id, { copies: '2 [barcode: B2] [mark: B] | 3 [barcode: B3]' })).toMatchObject({
    shelf_mark: 'A',
    copies: '1 | 2 [barcode: B2] [mark: B] | 3 [barcode: B3]',
  });
  const copyIds = async () => (await read(id, 'items { nodes { id } }')).items.nodes;
  const [first, , third] = await copyIds();
  const copies = '1 [barcode: B1] | 2 [barcode: B3] [visibility: hidden]';
  expect(await edit(id, { copies })).toMatchObject({ shelf_mark: 'A', copies });
  expect(await copyIds()).toEqual([first, third]);
});

test('a deleted series comes back if a cell names it, unless it would bring other books with it', async () => {
  const [empty, used] = [
    await editor.create('series', { name: 'Empty' }),
    await editor.create('series', { name: 'Used' }),
  ];
  const id = await book('Member', { series: [{ seriesId: used }] });
  for (const seriesId of [empty, used]) await editor.mutate('recordDelete', { id: seriesId });
  const row = await edit(id, { work_series: 'Empty' });
  expect(row.work_series).toBe('Empty');
  expect(problemsOf(await apply([{ ...row, work_series: 'Used' }]))).toEqual([
    expect.stringContaining('"Used" is deleted'),
  ]);
});

test('an edited row whose record has changed since is reported, and an untouched one is not', async () => {
  const ids = [await book('Edited'), await book('Untouched'), await book('Deleted')];
  const [edited, untouched, deleted] = await rowsFor(ids);
  for (const id of ids.slice(0, 2))
    await editor.mutate('manifestationUpdate', { id, input: { edition: '3' } });
  await editor.mutate('recordDelete', { id: ids[2] });
  const report = await expectNothingWritten(() =>
    apply([{ ...edited, keywords: 'mine' }, untouched, { ...deleted, title: 'Mine' }]),
  );
  expect(report).toMatchObject({ failed: 2, unchanged: 1 });
  expect(problemsOf(report)).toEqual([
    expect.stringMatching(/^line 2: The record has changed since it was exported, in "edition"/),
    expect.stringMatching(/^line 4: .* deleted or merged/),
  ]);
});

test('the public export does not change with hidden data or private edits, and they make no row stale', async () => {
  const id = await book('Quiet');
  const [row] = await rowsFor([id], catalogue);
  const contributions = [{ agentId: await hidden('agent', 'Ghost'), role: 'EDITOR' }];
  await editor.mutate('manifestationUpdate', { id, input: { privateNote: 'Ours', contributions } });
  expect(await rowsFor([id], catalogue)).toEqual([row]);
  expect(await apply([{ ...row, editors: 'Cole, Cy', visibility: 'hidden' }])).toMatchObject({ updated: 1 });
  expect(await rowsFor([id])).toMatchObject([{ editors: 'Ghost | Cole, Cy', visibility: 'hidden' }]);
});

test('rows that share a work may both change it, unless they disagree', async () => {
  const first = await book('Shared', { authors: [{ name: 'Dee Dale' }] });
  const workId = (await read(first, 'expression { work { id } }')).expression.work.id;
  const ids = [first, await book('Shared', { workId })];
  const [a, b] = await rowsFor(ids);
  const report = await expectNothingWritten(() =>
    apply(
      [
        { ...a, authors: 'One, A' },
        { ...b, authors: 'Other, B' },
      ],
      { batchSize: 1 },
    ),
  );
  expect(problemsOf(report)).toEqual([
    expect.stringMatching(/^line 2: Column "authors": The row at line 3 shares its work/),
    expect.stringMatching(/^line 3: Column "authors": The row at line 2 shares its work/),
  ]);
  const sheet = [
    { ...a, authors: 'One, A', subjects: 'Both' },
    { ...b, authors: 'A One', title: 'Retitled' },
  ];
  expect(await apply(sheet, { batchSize: 1 })).toMatchObject({
    updated: 2,
    problems: [
      {
        where: 'line 2',
        message: 'Column "subjects": It is shared with 1 other edition, so the change shows there too.',
      },
    ],
  });
  expect(await rowsFor(ids)).toMatchObject([
    { authors: 'One, A', title: 'Shared', original_title: '' },
    { authors: 'One, A', title: 'Retitled', original_title: 'Shared', subjects: 'Both' },
  ]);
  expect(await apply(sheet)).toMatchObject({ unchanged: 2, problems: [] });
});

test('a bad row fails alone, with its column and cause, and leaves nothing behind', async () => {
  const ids = [await book('Bad'), await book('Good'), await editor.create('fonds', { code: 'G' })];
  const [bad, good, unit] = await rowsFor(ids);
  const cases = [
    [bad, { isbn: '12345', authors: 'Never Made' }, /"isbn": "12345" is no valid ISBN/],
    [bad, { isbn: '9.78031E+12' }, /"isbn": .* has lost digits/],
    [bad, { language: 'Gibberish language' }, /"language": .* is no language/],
    [bad, { page_count: '0' }, /"page_count": "0" is no whole number/],
    [bad, { entry_type: 'scroll' }, /"entry_type": "scroll" is none of/],
    [bad, { added_on: '3/5/2011' }, /"added_on": .* day or its month first/],
    [bad, { title: 'x'.repeat(10_001) }, /"title": .* 10,000 characters/],
    [bad, { title: '#REF!' }, /"title": .* error of a formula/],
    [bad, { keywords: 'a | A' }, /"keywords": "A" is in the list twice/],
    [bad, { authors: 'Ash, Ann [role: trl]' }, /"authors": .* belongs in the column "translators"/],
    [bad, { visibility: 'hiden' }, /"visibility": "hiden" is neither/],
    [bad, { extent: '1 box' }, /"extent": A publication has nothing in this column/],
    [unit, { code: 'H' }, /"code": A sheet cannot move a record or change its code/],
    [bad, { pressmark_id: '' }, /no pressmark_id. To add it as a new record/],
    [bad, { pressmark_id: ids[1] }, /pressmark_checksums is not the one/],
  ] as const;
  const report = await apply([
    ...cases.map(([row, cells]) => ({ ...row, ...cells })),
    { ...good, volume: '2', year: '1900' },
  ]);
  expect(report).toMatchObject({ failed: cases.length, updated: 1 });
  expect(problemsOf(report)).toEqual([
    ...cases.map(([, , cause], index) => expect.stringMatching(`^line ${index + 2}: .*${cause.source}`)),
    expect.stringMatching(/"year": It follows from the column "date"/),
  ]);
  expect(await rowsFor(ids)).toMatchObject([bad, { volume: '2', year: '' }, unit]);
  expect(await catalogue.database.rows(`SELECT FROM agent_name WHERE name = 'Never Made'`)).toEqual([]);
});

test('a dry run is reviewed row by row, and field by field', async () => {
  const ids = [
    await book('Reviewed', { authors: [{ name: 'Fay Fox' }] }),
    await book('Left'),
    await book('Wrong'),
  ];
  const [changed, left, wrong] = await rowsFor(ids);
  const entries = [];
  const review = {
    clear: async () => void (entries.length = 0),
    add: async (more) => void entries.push(...more),
  };
  await apply([{ ...changed, volume: '2', authors: 'Gale, Guy' }, left, { ...wrong, issn: '1' }], {
    dryRun: true,
    review,
  });
  expect(entries).toMatchObject([
    {
      outcome: 'updated',
      recordId: ids[0],
      changes: [
        { kind: 'Manifestation', fields: [{ field: 'volume', before: null, after: '2' }] },
        {
          kind: 'Work',
          fields: [
            { field: 'contributions', before: [{ label: 'Fay Fox' }], after: [{ label: 'Guy Gale' }] },
          ],
        },
      ],
    },
    { outcome: 'unchanged', recordId: ids[1], changes: [] },
    {
      outcome: 'failed',
      label: 'Wrong',
      problems: [{ where: 'line 4', message: expect.stringContaining('ISSN') }],
    },
  ]);
});

test('a sheet without checksums, another file, and a contributor are refused', async () => {
  const [row] = await rowsFor([await book('Old')]);
  delete row.pressmark_checksums;
  for (const [sheet, cause] of [
    [[{ ...row, title: 'New' }], 'lacks the column "pressmark_checksums"'],
    ['@book{a, title = {A}}', 'Only a CSV or XLSX export'],
  ] as const)
    expect(await apply(sheet)).toMatchObject({
      failed: 1,
      problems: [{ message: expect.stringContaining(cause) }],
    });
  await expect(apply([row], { viewer: { userId: editor.id, role: 'CONTRIBUTOR' } })).rejects.toThrow(
    'role editor',
  );
});

describe('what a spreadsheet program does to a sheet', () => {
  let row;
  beforeAll(async () => {
    const id = await book('Łódź Танцы', {
      subtitle: '-ing forms', number: '007', pages: '3-5', date: '2011-03-05', information: 'Long. '.repeat(6000).trim(),
      identifiers: [{ scheme: 'isbn', value: '9780306406157' }],
    }); // prettier-ignore
    [row] = await rowsFor([id]);
  });
  const expectUnchanged = async (sheet, options = {}) => {
    const report = await expectNothingWritten(() => apply(sheet, options));
    expect(report).toMatchObject({ updated: 0, failed: 0 });
    expect(report.unchanged).toBeGreaterThan(0);
    return report;
  };

  test('an export as it is changes nothing', async () => {
    for (const viewer of [catalogue, editor])
      for (const format of ['csv', 'xlsx'])
        expect(
          (await expectUnchanged(await exportedBytes(catalogue, `format=${format}`, viewer))).problems,
        ).toEqual([]);
  });

  test('numbers, dates, formulas and cut texts are no edits', async () => {
    const rewritten = {
      subtitle: '#NAME?',
      number: '7',
      pages: '05-Mar',
      date: '3/5/11',
      isbn: '9.78031E+12',
      information: row.information.slice(0, 32_767),
    };
    const reversed = Object.fromEntries(Object.entries({ ...row, ...rewritten, mine: 'x' }).reverse());
    expect((await expectUnchanged(`\ufeff${csvOf([reversed]).replaceAll(',', ';')}`)).problems).toHaveLength(
      7,
    );
    const cells = {
      ...row,
      subtitle: rawCell('e', '<v>#NAME?</v>'),
      number: 7,
      pages: formatted(46086, 'd-mmm'),
      date: formatted(40607, 14),
      isbn: 9780306406157,
    };
    await expectUnchanged(workbook({ Sheet: [Object.keys(cells), Object.values(cells)] }));
  });

  test('an edit of a cell that has lost its end, its value or its characters is refused', async () => {
    const inLatin1 = (cells) => iconv.encode(csvOf([{ ...row, ...cells }]), 'latin1');
    await expectUnchanged(inLatin1({}), { encoding: 'latin1' });
    const faulty = { ...row, number: rawCell('e', '<v>#REF!</v>') };
    for (const [sheet, cause] of [
      [inLatin1({ title: `${row.title} 2` }), 'loses characters'],
      [[{ ...row, information: `Very ${row.information.slice(0, 32_000)}` }], 'lost its end'],
      [workbook({ Sheet: [Object.keys(faulty), Object.values(faulty)] }), 'error of a formula'],
    ] as const)
      expect(problemsOf(await expectNothingWritten(() => apply(sheet)))).toContainEqual(
        expect.stringContaining(cause),
      );
  });

  test('in a cell that a workbook has kept as text, every change is an edit', async () => {
    const cells = { ...row, number: '7', date: '5 March 2011' };
    expect(await apply(workbook({ Sheet: [Object.keys(cells), Object.values(cells)] }))).toMatchObject({
      updated: 1,
      problems: [],
    });
    expect(await rowsFor([row.pressmark_id])).toMatchObject([
      { number: '7', date: '5 March 2011', pages: '3-5' },
    ]);
  });

  test.each([
    ['0306406152', '306406152'], ['9780306406157', '9780310000000'], ['1.10', '1,1'], ['(3)', '-3'], ['2011-03', 'Mar-11'],
    ['2011-03', '01/03/2011'], ['2011-03-05', '40607'], ['12-34', '1934-12-01'], ['3:4', '03:04:00'], ["'Tis", 'Tis'],
    ['12345678901234567', '12345678901234500'], ['1988-', '-1988'], ['Nov.30210', '11/01/10'],
    ['Nov.30210', '10340321'], ['1521-03-22', '1521-04-01'],
  ])('%s as %s is its doing', (before, after) => expect(isRewritten(before, after)).toBe(true)); // prettier-ignore

  test.each([
    ['2011-03-05', '2011-05-03'], ['2011-03-05', '3/6/2011'], ['2011-03', '2011-03-05'], ['1850', '1851'], ['1988-', '1988'], ['1521-03-22', '1521-03-23'], ['3-5', '3-6'],
    ['3-5', '3–5'], ['1.5', '15'], ['9780306406157', '9780306406164'], ['1850', '1850-01-01'], ['Waltzes', 'Waltz'],
    ['5 Marhc 1850', '5 March 1850'], ['31234000129999', '31234000130000'],
  ])('%s as %s is an edit', (before, after) => expect(isRewritten(before, after)).toBe(false)); // prettier-ignore
});
