import { readdirSync } from 'node:fs';
import { catalogueForEach } from '../../test/support/catalogue';
import { eventually, serve } from '../../test/support/command';
import { readJob, started, startedImport, untilJob } from '../../test/support/jobs';
import { holdLock } from '../../test/support/locks';
import { jobProcessesOf, settingsOf, startWorker } from '../../test/support/workers';

const locks = [];
// A lock that a failed test has left would keep its catalogue from closing.
afterEach(() => Promise.all(locks.map(({ release }) => release())));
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
  const next = startWorker(catalogue);
  expect(await untilJob(editor, interrupted.id)).toMatchObject({ status: 'DONE', attempts: 2 });
  expect(await catalogue.keysFound({})).toEqual(['interrupted']);
  await next.stop();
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
  await worker.stop();
});
