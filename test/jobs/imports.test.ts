import { createHash } from 'node:crypto';
import { removeExpired } from '../../src/jobs/worker/upkeep';
import { catalogueForEach } from '../support/catalogue';
import { attemptJob, ran, readJob, started, startedImport, uploaded } from '../support/jobs';
import { holdLock } from '../support/locks';
import { STORE_KINDS } from '../support/stores';

const catalogue = catalogueForEach();
const BOOKS = '@book{a, title={Alpha}, author={Marsh, Edith}}\n@book{b, title={Beta}}\n@book{c, title=';

test('an upload is tried, committed in its name by another editor, and recorded as a run', async () => {
  const [editor, colleague] = [await catalogue.editor(), await catalogue.signedIn('EDITOR', 'Colleague')];
  const uploadIds = await uploaded(editor, { 'old/library.bib': BOOKS });
  const dryRun = await ran(catalogue, editor, 'importStart', {
    input: { uploadIds, dryRun: true, source: null },
  });
  expect(dryRun).toMatchObject({
    status: 'DONE',
    label: 'Import of old/library.bib (dry run)',
    done: 2,
    total: 2,
    changeset: null,
    report: { read: 3, created: 2, failed: 1, problems: [{ file: 'old/library.bib', where: 'line 3' }] },
  });
  expect(await catalogue.keysFound({})).toEqual([]);

  const fields = 'status report isDryRun owner { name } importRun { paths changeset { user { name } } }';
  expect(await ran(catalogue, colleague, 'importCommit', { id: dryRun.id }, fields)).toEqual({
    status: 'DONE',
    report: dryRun.report,
    isDryRun: false,
    owner: { name: 'Colleague' },
    importRun: { paths: ['old'], changeset: { user: { name: 'Colleague' } } },
  });
  expect(await catalogue.keysFound({})).toEqual(['a', 'b']);
  const again = await ran(catalogue, editor, 'importStart', { input: { uploadIds } });
  expect(again).toMatchObject({ status: 'DONE', changeset: null, report: { unchanged: 2 } });
  expect(await editor.refusal('importCommit', { id: again.id })).toBe('NOT_FOUND id');
});

test('mistakes are refused before a job is queued', async () => {
  const [editor, other] = [await catalogue.editor(), await catalogue.signedIn('EDITOR')];
  const statusOf = async (user, name, body = 'x', more = '') =>
    (await user.uploadToImport(name, body, more)).status;
  expect(await statusOf(catalogue, 'a.bib')).toBe(401);
  expect(await statusOf(await catalogue.signedIn('CONTRIBUTOR'), 'a.bib')).toBe(403);
  for (const name of ['', '../a.bib', '/a.bib', 'a//b', 'a\\b', 'a\nb'])
    expect(await statusOf(editor, name)).toBe(400);
  expect(await statusOf(editor, 'a.bib', '')).toBe(400);
  expect(await statusOf(editor, 'a.bib', 'x', `&sha256=${'0'.repeat(64)}`)).toBe(400);
  expect(catalogue.storedFiles()).toEqual([]);

  const sha256 = createHash('sha256').update('x').digest('hex');
  const { id, ...upload } = await editor.uploadToImport('a.bib', 'x', `&sha256=${sha256}`);
  expect(upload).toMatchObject({ status: 201, name: 'a.bib', size: 1, sha256 });
  const refusal = (user, input) => user.refusal('importStart', { input: { uploadIds: [id], ...input } });
  expect(await refusal(other, {})).toBe('NOT_FOUND input.uploadIds.0');
  expect(await refusal(editor, { uploadIds: [id, 'none'] })).toBe('NOT_FOUND input.uploadIds.1');
  expect(await refusal(editor, { uploadIds: [] })).toBe('INVALID input.uploadIds');
  expect(await refusal(editor, { format: 'papyrus' })).toBe('INVALID input.format');
  expect(await refusal(editor, { encoding: 'morse' })).toBe('INVALID input.encoding');
  expect((await editor.query('{ jobs { totalCount } }')).jobs.totalCount).toBe(0);
  const unfinished = await started(editor, 'importStart', { input: { uploadIds: [id], dryRun: true } });
  expect(await editor.refusal('importCommit', { id: unfinished })).toBe('CONFLICT id');
});

test.each([
  ['is cancelled', (editor, id) => editor.edit('jobCancel', { id }), { status: 'CANCELLED' }],
  [
    'loses its owner',
    async (editor) =>
      (await catalogue.signedIn('ADMIN')).edit('userUpdate', { id: editor.id, input: { role: 'READER' } }),
    { status: 'FAILED', error: 'Its owner no longer has the role editor.' },
  ],
])('an import that %s, before or while it runs, writes nothing', async (_, interfere, outcome) => {
  const watcher = await catalogue.editor();
  for (const isRunning of [false, true]) {
    const editor = await catalogue.signedIn('EDITOR');
    const id = await startedImport(editor, { 'a.bib': BOOKS });
    const lock = await holdLock(catalogue, 'LOCK TABLE import_run');
    const running = isRunning && attemptJob(catalogue, id);
    if (isRunning) await lock.untilWaiting(1);
    await interfere(editor, id);
    await lock.release();
    await (running || attemptJob(catalogue, id));
    expect(await readJob(watcher, id)).toMatchObject({ ...outcome, report: null, stage: null });
    expect(await catalogue.keysFound({})).toEqual([]);
  }
});

test.each(STORE_KINDS)(
  'an upload in a $kind expires, but not while a job needs it',
  async ({ byDefault }) => {
    const [store, editor] = [await byDefault(catalogue), await catalogue.editor()];
    const [unused] = await uploaded(editor, { 'unused.bib': BOOKS });
    const id = await startedImport(editor, { 'a.bib': BOOKS });
    await removeExpired(catalogue.database);
    expect(store.files()).toHaveLength(2);

    const letTimePass = async () => {
      await catalogue.database.rows(`UPDATE temporary_file SET expires_at = expires_at - interval '8 days'`);
      await catalogue.database.rows(`UPDATE job SET ended_at = ended_at - interval '31 days'`);
      await removeExpired(catalogue.database);
    };
    await letTimePass();
    expect(store.files()).toHaveLength(1);
    expect(await editor.refusal('importStart', { input: { uploadIds: [unused] } })).toBe(
      'NOT_FOUND input.uploadIds.0',
    );
    await attemptJob(catalogue, id);
    expect(await catalogue.keysFound({})).toEqual(['a', 'b']);
    await letTimePass();
    expect([store.files(), await readJob(editor, id)]).toEqual([[], null]);
  },
);

test('the columns of a sheet with unknown headers are shown, mapped and imported', async () => {
  const editor = await catalogue.editor();
  const [id, damaged] = await uploaded(editor, {
    'kirjat.csv': 'Teos;Tekijä\nMeri;"Aho, Juhani"\n',
    'old.xls': Buffer.from('d0cf11e0a1b11ae1', 'hex'),
  });
  const columns = [
    { header: 'Teos', field: 'title' },
    { header: 'Tekijä', field: 'author' },
  ];
  const query = `query ($id: ID!, $columns: [ColumnMappingInput!]) {
    upload(id: $id) { sheets(columns: $columns) { type missingFields columns { header field samples } } } }`;
  expect((await editor.query(query, { id })).upload.sheets).toMatchObject([
    {
      type: null,
      missingFields: ['title'],
      columns: [{ header: 'Teos', field: null, samples: ['Meri'] }, { field: null }],
    },
  ]);
  expect((await editor.query(query, { id, columns })).upload.sheets).toMatchObject([
    { type: 'BOOK_LIST', columns },
  ]);
  expect((await editor.request(query, { id: damaged })).errors).toMatchObject([
    { message: expect.stringMatching(/xlsx/i), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
  expect(await (await catalogue.signedIn('ADMIN')).query(query, { id })).toEqual({ upload: null });
  expect(
    (await catalogue.query('{ columnFields(sheetType: BOOK_LIST) { name } }')).columnFields,
  ).toContainEqual({ name: 'author' });

  const mistyped = { uploadIds: [id], columns: [{ header: 'Teos', field: 'titel2' }] };
  expect(await editor.refusal('importStart', { input: mistyped })).toBe('INVALID input.columns.0.field');
  await ran(catalogue, editor, 'importStart', { input: { uploadIds: [id], columns } });
  expect(await catalogue.query('{ works { nodes { title } } agents { nodes { label } } }')).toEqual({
    works: { nodes: [{ title: 'Meri' }] },
    agents: { nodes: [{ label: 'Juhani Aho' }] },
  });
});
