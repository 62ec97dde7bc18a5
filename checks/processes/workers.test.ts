import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { catalogueForEach } from '../../test/support/catalogue';
import { eventually, serve } from '../../test/support/command';
import { readJob, started, startedImport, untilJob } from '../../test/support/jobs';
import { holdLock } from '../../test/support/locks';
import { atEnd } from '../../test/support/scratch';
import { jobProcessesOf, settingsOf, startWorker, stopWorkers } from '../../test/support/workers';

const locks = [];
// A lock that a failed test has left would keep its catalogue from closing.
afterEach(() => Promise.all(locks.map(({ release }) => release())));
afterEach(stopWorkers);
const catalogue = catalogueForEach();
const book = (key) => ({ [`${key}.bib`]: `@book{${key}, title={${key}}}` });
const scratch = () => readdirSync(`${catalogue.database.dataDirectory}/scratch`);

/** Starts an import, which a worker takes up and which then waits just before its end. */
async function pausedJob(editor, key) {
  const lock = await holdLock(catalogue, 'LOCK TABLE import_run');
  locks.push(lock);
  const id = await startedImport(editor, book(key));
  await lock.untilWaiting(1);
  return { id, release: lock.release };
}

test('serve runs jobs in the order in which they were started, unless it is told not to', async () => {
  const editor = await catalogue.editor();
  const ids = [await startedImport(editor, book('a')), await startedImport(editor, book('b'))];
  const idle = await serve(settingsOf(catalogue), ['--no-worker']);
  await idle.query('{ works { totalCount } }');
  idle.child.kill();
  await idle.ended;
  expect(await readJob(editor, ids[0])).toMatchObject({ status: 'QUEUED', attempts: 0 });

  const server = await serve(settingsOf(catalogue));
  expect(await untilJob(editor, ids[1])).toMatchObject({ status: 'DONE', attempts: 1, done: 1, total: 1 });
  const [first, second] = await Promise.all(ids.map((id) => readJob(editor, id, 'startedAt endedAt')));
  expect(first.endedAt <= second.startedAt).toBe(true);
  server.child.kill();
  expect(await server.ended).toMatchObject({
    status: 0,
    stderr: expect.not.stringMatching(/"(warn|error)"/),
  });
  expect(scratch()).toEqual([]);
});

test('a running job shows its progress, is stopped by cancelling, and survives a stop of its worker', async () => {
  const editor = await catalogue.editor();
  const worker = startWorker(catalogue);
  const cancelled = await pausedJob(editor, 'cancelled');
  await eventually(async () => (await readJob(editor, cancelled.id)).total === 1);
  expect(await readJob(editor, cancelled.id)).toMatchObject({ status: 'RUNNING', stage: 'Record 1 of 1' });
  await editor.edit('jobCancel', { id: cancelled.id });
  await eventually(() => jobProcessesOf(worker).length === 0);
  await cancelled.release();

  const interrupted = await pausedJob(editor, 'interrupted');
  // As Ctrl-C does, in the order that could pass for a failure of the job.
  for (const pid of [...jobProcessesOf(worker), worker.child.pid]) process.kill(pid, 'SIGINT');
  expect((await worker.ended).status).toBe(0);
  expect(await readJob(editor, interrupted.id)).toMatchObject({ status: 'QUEUED', error: null });
  await interrupted.release();
  startWorker(catalogue);
  expect(await untilJob(editor, interrupted.id)).toMatchObject({ status: 'DONE', attempts: 2 });
  expect(await catalogue.keysFound({})).toEqual(['interrupted']);
});

test('a worker goes on if the database fails as the queue completes a job, which is not run twice', async () => {
  const editor = await catalogue.editor();
  const worker = startWorker(catalogue);
  const { id, release } = await pausedJob(editor, 'first');
  await catalogue.database.rows(`
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'Out of order'; END $$;
    CREATE TRIGGER refuse BEFORE DELETE ON graphile_worker._private_jobs FOR EACH ROW EXECUTE FUNCTION refuse()`);
  await release();
  await eventually(() => worker.output.stderr.includes('The job queue starts again: Out of order'));
  await catalogue.database.rows('DROP FUNCTION refuse CASCADE');
  expect(await untilJob(editor, await startedImport(editor, book('second')))).toMatchObject({
    status: 'DONE',
  });
  expect(await readJob(editor, id)).toMatchObject({ status: 'DONE', attempts: 1 });
  expect(worker.child.exitCode).toBe(null);
});

test('a job whose process is killed is tried again, and its worker goes on', async () => {
  const admin = await catalogue.signedIn('ADMIN');
  const worker = startWorker(catalogue);
  const { id, release } = await pausedJob(admin, 'killed');
  process.kill(jobProcessesOf(worker)[0], 'SIGKILL');
  expect((await untilJob(admin, id, ['QUEUED'])).error).toBe(
    'Its process was killed (SIGKILL), perhaps for lack of memory.',
  );
  await release();
  expect((await untilJob(admin, await started(admin, 'verifyStart'))).status).toBe('DONE');
  expect(await untilJob(admin, id)).toMatchObject({ status: 'DONE', error: null, attempts: 2 });
});

test('after an import, a worker finds the duplicate candidates with nobody asking', async () => {
  const editor = await catalogue.editor();
  startWorker(catalogue);
  await untilJob(editor, await startedImport(editor, { 'a.bib': '@book{a, title={A}, author={Reed, Jo}}' }));
  await editor.create('agent', { name: 'Reed, J.' });
  await untilJob(editor, await started(editor, 'exportStart', { input: { format: 'csv' } }));
  await eventually(async () => (await catalogue.database.rows('SELECT FROM duplicate_pair')).length === 1);
});

test("a look-up in Google Books is made in its owner's name, and one that the service refuses fails with its report", async () => {
  const volumeInfo = {
    pageCount: 212,
    industryIdentifiers: [{ type: 'ISBN_13', identifier: '9780306406157' }],
  };
  const answers = [
    [200, { totalItems: 1, items: [{ volumeInfo }] }],
    [403, { error: { message: 'No more today', errors: [{ reason: 'dailyLimitExceeded' }] } }],
  ] as const;
  let asked = 0;
  const mock = createServer((_, response) => {
    const [status, body] = answers[asked++];
    response.writeHead(status).end(JSON.stringify(body));
  });
  await once(mock.listen(0, '127.0.0.1'), 'listening');
  atEnd(() => mock.close().closeAllConnections());
  await catalogue.import('@book{a, title={A}, isbn={9780306406157}}');
  await catalogue.import({ 'b.bib': '@book{b, title={B}, isbn={9781861972712}}' });
  const editor = await catalogue.editor();
  startWorker(catalogue, {
    PRESSMARK_GOOGLE_BOOKS_URL: `http://127.0.0.1:${(mock.address() as AddressInfo).port}`,
  });
  expect(await untilJob(editor, await started(editor, 'enrichStart', { input: {} }))).toMatchObject({
    status: 'FAILED',
    error: expect.stringMatching(/quota/),
    report: { enriched: 1 },
  });
  const { id } = await catalogue.entry('a', 'id');
  expect(await editor.read('Manifestation', id, 'pageCount updatedBy { id }')).toEqual({
    pageCount: 212,
    updatedBy: { id: editor.id },
  });
});
