import { basename } from 'node:path';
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
  expect(edited.report.warnings).toEqual([expect.stringContaining('some day')]);
  expect(edited.label).toBe('Bulk edit of a search: set edition, set date');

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
    label: 'Undoing of the bulk edit of a search: set edition, set date',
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

test('an undoing is named after what it undoes, and is refused at once if nothing is left to undo', async () => {
  const latest = async () =>
    (await editor.query('{ changesets(first: 1) { nodes { changesetId: id } } }')).changesets.nodes[0];
  const progress = [];
  const onProgress = (_share, stage, count) => progress.push({ stage, ...count });
  await catalogue.import(
    { 'more.bib': '@book{c, title={Gamma}}\n@book{d, title={Delta}}' },
    { batchSize: 1, onProgress },
  );
  expect(progress.filter(({ stage }) => stage.startsWith('Record'))).toEqual([
    { stage: 'Record 1 of 2', done: 0, total: 2 },
    { stage: 'Record 2 of 2', done: 1, total: 2 },
  ]);
  const run = await latest();
  await editor.edit('tagAdd', { id: (await catalogue.entry('c', 'id')).id, input: 'new' });
  const undo = (args) => ran(catalogue, editor, 'undoStart', args, 'status label');
  expect(await undo(await latest())).toEqual({ status: 'DONE', label: 'Undoing of an edit of "Gamma"' });
  const [folder] = (await editor.query('{ importRuns(first: 1) { nodes { paths } } }')).importRuns.nodes[0]
    .paths;
  expect(await undo(run)).toEqual({ status: 'DONE', label: `Undoing of the import of ${basename(folder)}` });
  expect(await editor.refusal('undoStart', run)).toBe('CONFLICT changesetId');
});

test('an export reports what it leaves out, and tells only editors that a record is hidden', async () => {
  const [{ id: book }, secret, agent, fonds, nothing] = [
    await catalogue.entry('a', 'id'),
    await editor.create('book', { title: 'Secret', visibility: 'HIDDEN' }),
    await editor.create('agent', { name: 'Ann Ash' }),
    await editor.create('fonds', { code: 'F' }),
    '00000000-0000-0000-0000-000000000000',
  ];
  const input = { format: 'marcxml', selection: { ids: [book, secret, nothing, agent, fonds] } };
  const reportFor = async (user) => (await ran(catalogue, user, 'exportStart', { input })).report;
  const entry = (reason, ...ids) => ({ reason, count: ids.length, ids });
  const ofOtherKinds = [
    entry('It is an agent. Only books and archival units are exported.', agent),
    entry('The format marcxml cannot hold archival units.', fonds),
  ];
  expect(await reportFor(await catalogue.signedIn('READER'))).toEqual({
    selected: 2,
    exported: 1,
    leftOut: [entry('No public record has this id.', secret, nothing), ...ofOtherKinds],
  });
  expect((await reportFor(editor)).leftOut).toEqual([
    entry('It is hidden, or its editions are. To export it, pass includeHidden.', secret),
    entry('No record has this id, or it is deleted.', nothing),
    ...ofOtherKinds,
  ]);
});
