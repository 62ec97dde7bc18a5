import { sharedCatalogue } from '../support/catalogue';
import { rowsOf } from '../support/exports';
import { attemptJob, ran, readJob, started, uploaded } from '../support/jobs';
import { csvOf } from '../support/sheet-edits';

let editor;
const catalogue = sharedCatalogue(async (made) => {
  editor = await made.editor();
  await made.import(
    '@book{a, title={Alpha}, keywords={old}, year=1901}\n@book{b, title={Beta}, keywords={old}, year=1902}',
  );
});
const TAGGED = { search: { filter: { keywords: ['old'] }, narrow: { decade: ['1900'] } } };

test('a bulk edit of a search is undone in one step, but for what was edited since', async () => {
  const changes = [{ set: { edition: '2nd' } }, { set: { date: 'some day' }, level: 'WORK' }];
  const { job, warnings } = await editor.mutate(
    'bulkEditStart',
    { input: { selection: TAGGED, changes } },
    'job { id } warnings { field }',
  );
  expect(warnings).toEqual([{ field: ['input', 'changes', '1', 'set', 'date'] }]);
  await attemptJob(catalogue, job.id);
  const { changeset, ...edited } = await readJob(editor, job.id);
  expect(edited).toMatchObject({ status: 'DONE', done: 2, total: 2, report: { changed: 2 } });

  const { id } = await catalogue.entry('b', 'id');
  await editor.edit('manifestationUpdate', { id, input: { edition: '3rd' } });
  const undoing = { changesetId: changeset.id };
  const doubleClick = [
    await started(editor, 'undoStart', undoing),
    await started(editor, 'undoStart', undoing),
  ];
  for (const jobId of doubleClick) await attemptJob(catalogue, jobId);
  expect((await readJob(editor, doubleClick[0])).report).toMatchObject({
    spared: 1,
    sparedRecords: [{ id, kind: 'Manifestation', reason: 'EDITED', fields: ['edition'] }],
  });
  expect(await readJob(editor, doubleClick[1])).toMatchObject({
    status: 'FAILED',
    attempts: 1,
    error: 'This change has been undone already.',
  });
  expect([await catalogue.entry('a', 'edition'), await catalogue.entry('b', 'edition')]).toEqual([
    { edition: null },
    { edition: '3rd' },
  ]);
  expect(await editor.refusal('undoStart', undoing)).toBe('CONFLICT changesetId');
  expect(
    await editor.refusal('bulkEditStart', { input: { selection: TAGGED, changes: [{ removeTag: 'none' }] } }),
  ).toBe('NOT_FOUND input.changes.0');
});

test("a corrected export changes nothing unless it is asked to, and then is the editor's edit", async () => {
  const { download } = await ran(catalogue, editor, 'exportStart', {
    input: { format: 'csv', selection: TAGGED },
  });
  const rows = rowsOf(await (await editor.get(download.url)).text());
  const uploadIds = await uploaded(editor, {
    'corrected.csv': csvOf(rows.map((row) => ({ ...row, title: row.title.replace('Alpha', 'Aleph') }))),
  });
  const { report } = await ran(catalogue, editor, 'importStart', { input: { uploadIds } });
  expect(report).toMatchObject({
    unchanged: 2,
    problems: [{ message: expect.stringContaining('edit: true') }],
  });
  expect(await editor.refusal('importStart', { input: { uploadIds, edit: true, hidden: true } })).toBe(
    'INVALID input.hidden',
  );

  const fields =
    'id label review(filter: { outcome: UPDATED }) { nodes { changes { fields { before after } } } }';
  const dryRun = await ran(
    catalogue,
    editor,
    'importStart',
    { input: { uploadIds, edit: true, dryRun: true } },
    fields,
  );
  expect(dryRun.label).toBe('Corrections from corrected.csv (dry run)');
  expect(dryRun.review.nodes[0].changes[0].fields).toEqual([{ before: 'Alpha', after: 'Aleph' }]);
  expect(await catalogue.entry('a', 'title')).toEqual({ title: 'Alpha' });
  expect(
    await ran(
      catalogue,
      editor,
      'importCommit',
      { id: dryRun.id },
      'jobType changeset { origin user { id } }',
    ),
  ).toEqual({
    jobType: 'SHEET_EDIT',
    changeset: { origin: 'EDIT', user: { id: editor.id } },
  });
  expect(await catalogue.entry('a', 'title')).toEqual({ title: 'Aleph' });
});
