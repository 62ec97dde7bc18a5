import { rmSync } from 'node:fs';
import { beginAttempt, MAX_ATTEMPTS } from '../../src/jobs/attempts';
import { MAX_UNFINISHED_JOBS } from '../../src/jobs/queue';
import { KEPT_DOWNLOADS } from '../../src/jobs/temporary-files';
import { removeExpired } from '../../src/jobs/worker/upkeep';
import { restored } from '../support/backups';
import { catalogueForEach } from '../support/catalogue';
import { client } from '../support/client';
import { exported } from '../support/exports';
import { attemptJob, ran, readJob, started, startedImport } from '../support/jobs';
import { folderWith } from '../support/scratch';
import { newDirectoryStore } from '../support/stores';

const catalogue = catalogueForEach();
const exportOf = (format, more = {}) => ({ input: { format, ...more } });

async function withHiddenBook() {
  await catalogue.import('@book{shown, title={Shown}}');
  await catalogue.import({ 'secret.bib': '@book{secret, title={Secret}}' }, { hidden: true });
}

test('an export holds what /search gives, and hidden records only if an editor asks', async () => {
  await withHiddenBook();
  const [reader, editor] = [await catalogue.signedIn('READER'), await catalogue.editor()];
  const textOf = async (user, args) =>
    (await user.get((await ran(catalogue, user, 'exportStart', args)).download.url)).text();
  const publicText = await exported(catalogue, 'format=biblatex');
  expect(await textOf(reader, exportOf('biblatex'))).toBe(publicText);
  expect(await textOf(editor, exportOf('biblatex'))).toBe(publicText);
  expect(await textOf(editor, exportOf('biblatex', { includeHidden: true }))).toContain('Secret');
  const { errors } = await reader.send('exportStart', exportOf('csv', { includeHidden: true }));
  expect(errors[0].extensions.code).toBe('FORBIDDEN');
  expect(await editor.refusal('exportStart', exportOf('papyrus'))).toBe('INVALID input.format');
  expect(await editor.refusal('exportStart', exportOf('ead'))).toBe('INVALID input.selection');

  const { download, done, total } = await ran(catalogue, reader, 'exportStart', exportOf('xlsx'));
  const part = await reader.get(download.url, { range: 'bytes=0-1' });
  expect([done, total, part.status, await part.text()]).toEqual([1, 1, 206, 'PK']);
  expect(part.headers.get('content-disposition')).toBe('attachment; filename="pressmark-export.xlsx"');
  expect(part.headers.get('cache-control')).toMatch(/^private/);
});

test('a job and its file are for those who could have started it, as their roles are now', async () => {
  await withHiddenBook();
  const users = { nobody: catalogue };
  for (const role of ['READER', 'CONTRIBUTOR', 'EDITOR', 'ADMIN'])
    users[role] = await catalogue.signedIn(role);
  const owner = await catalogue.signedIn('EDITOR');
  const hidden = await ran(catalogue, owner, 'exportStart', exportOf('csv', { includeHidden: true }));
  const backup = await ran(catalogue, users['ADMIN'], 'backupStart');
  await users['ADMIN'].edit('userUpdate', { id: owner.id, input: { role: 'CONTRIBUTOR' } });

  const access = async ({ id, download }) => {
    const seen = {};
    for (const [name, user] of Object.entries({ ...users, owner })) {
      const job = await readJob(user, id);
      seen[name] = [job !== null, Boolean(job?.download), (await user.get(download.url)).status];
    }
    return seen;
  };
  const refused = [false, false, 404];
  const outsiders = { nobody: [false, false, 401], READER: refused, CONTRIBUTOR: refused, owner: refused };
  expect(await access(hidden)).toEqual({ ...outsiders, EDITOR: [true, true, 200], ADMIN: [true, true, 200] });
  expect(await access(backup)).toEqual({
    ...outsiders,
    EDITOR: [true, false, 404],
    ADMIN: [true, true, 200],
  });

  const queued = { id: await started(users['ADMIN'], 'verifyStart') };
  expect(await users['READER'].refusal('jobCancel', queued)).toBe('NOT_FOUND id');
  expect((await users['EDITOR'].send('jobCancel', queued)).errors[0].extensions.code).toBe('FORBIDDEN');
  expect(await users['ADMIN'].refusal('jobCancel', { id: backup.id })).toBe('CONFLICT id');
  const listed = async (filter) =>
    (await users['EDITOR'].query(`{ jobs(filter: { ${filter} }) { nodes { jobType } } }`)).jobs.nodes.map(
      ({ jobType }) => jobType,
    );
  expect(await listed('')).toEqual(['VERIFY', 'BACKUP', 'EXPORT']);
  expect(await listed('hasEnded: false')).toEqual(['VERIFY']);
  expect(await listed(`userId: "${owner.id}", jobStatus: DONE`)).toEqual(['EXPORT']);
});

test('a downloaded backup restores, with no job and no upload', async () => {
  await withHiddenBook();
  const admin = await catalogue.signedIn('ADMIN');
  const waiting = await startedImport(admin, { 'late.bib': '@book{late, title={Late}}' });
  const { download, report } = await ran(catalogue, admin, 'backupStart');
  expect(report).toEqual({ records: 6, files: 0, indexedFiles: 0, problems: [] });
  const bytes = Buffer.from(await (await admin.get(download.url)).arrayBuffer());
  const copy = await restored(`${folderWith({ [download.name]: bytes })}/${download.name}`);
  await attemptJob(copy, waiting);
  expect(
    await client(copy.address, admin.token).query('{ jobs { totalCount } manifestations { totalCount } }'),
  ).toEqual({
    jobs: { totalCount: 0 },
    manifestations: { totalCount: 2 },
  });
  expect(
    await copy.database.rows('SELECT FROM graphile_worker.jobs UNION ALL SELECT FROM temporary_file'),
  ).toEqual([]);
});

test('verifying and reindexing report what the commands do', async () => {
  const admin = await catalogue.signedIn('ADMIN');
  const item = await admin.create('item', { parentId: await admin.create('fonds', { code: 'F' }) });
  await admin.upload(item, 'gone.txt', 'Gone');
  rmSync(catalogue.storedFiles()[0]);
  expect(await ran(catalogue, admin, 'verifyStart')).toMatchObject({
    status: 'DONE',
    done: 1,
    report: { checked: 1, files: [{ name: 'gone.txt', condition: 'MISSING' }], records: [] },
  });
  await catalogue.database.rows('DELETE FROM search_document');
  expect(await ran(catalogue, admin, 'reindexStart')).toMatchObject({
    status: 'DONE',
    done: 100,
    report: { problems: [] },
  });
  expect((await catalogue.query('{ search(query: "") { totalCount } }')).search.totalCount).toBe(2);
});

test('a job that keeps failing, or keeps losing its worker, stops with its cause', async () => {
  const admin = await catalogue.signedIn('ADMIN');
  rmSync((await newDirectoryStore(catalogue, { makeDefault: true })).path, { recursive: true });
  const id = await started(admin, 'exportStart', exportOf('csv'));
  const error = 'The file cannot be stored: there is no such file or folder.';
  for (const status of ['QUEUED', 'QUEUED', 'FAILED', 'FAILED']) {
    await attemptJob(catalogue, id);
    expect(await readJob(admin, id)).toMatchObject({ status, error, download: null });
  }
  expect((await readJob(admin, id)).attempts).toBe(3);

  const fatal = await started(admin, 'verifyStart');
  for (let number = 1; number <= MAX_ATTEMPTS; number++)
    expect(await beginAttempt(catalogue.database, fatal)).toEqual({ jobId: fatal, number });
  expect(await beginAttempt(catalogue.database, fatal)).toBeUndefined();
  expect(await readJob(admin, fatal)).toMatchObject({
    status: 'FAILED',
    error: expect.stringMatching(/worker stopped 20 times/),
  });
});

test('one user can fill neither the queue nor the store', async () => {
  const reader = await catalogue.signedIn('READER');
  const ids = [];
  while (ids.length < MAX_UNFINISHED_JOBS) ids.push(await started(reader, 'exportStart', exportOf('csv')));
  expect(await reader.refusal('exportStart', exportOf('csv'))).toBe('BUSY');
  for (const id of ids.slice(0, KEPT_DOWNLOADS + 1)) await attemptJob(catalogue, id);
  await removeExpired(catalogue.database);
  expect(catalogue.storedFiles()).toHaveLength(KEPT_DOWNLOADS);
  expect([(await readJob(reader, ids[0])).download, (await readJob(reader, ids[1])).download]).toEqual([
    null,
    expect.anything(),
  ]);
});
