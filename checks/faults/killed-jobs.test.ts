import { setTimeout as sleep } from 'node:timers/promises';
import { Lock } from '../../src/database/locks';
import { faultsIn } from '../../test/support/backups';
import { newCatalogue } from '../../test/support/catalogue';
import { eventually } from '../../test/support/command';
import { readJob, started, startedImport, untilJob } from '../../test/support/jobs';
import { filesUnder } from '../../test/support/scratch';
import { jobProcessesOf, startWorker, stopWorkers } from '../../test/support/workers';
import { chance, SEED } from './chance';

const KILLS = 10;
const BOOKS = 300;

const bibliography = (round) => ({
  [`round${round}.bib`]: Array.from(
    { length: BOOKS },
    (_, number) =>
      `@book{r${round}k${number}, author={Writer${number % 40}, Ann}, title={Round${round} dance ${number}}}\n`,
  ).join(''),
});

/** This edit would show if it were made twice. */
const addMark = (round) => ({
  input: {
    selection: { search: { query: `round${round}` } },
    changes: [{ replace: { field: 'title', find: 'dance', replacement: 'dance!' } }],
  },
});

test(`${KILLS} kills of one of two workers leave each import and bulk edit done once (seed ${SEED})`, async () => {
  const [catalogue, { below }] = [await newCatalogue(), chance('jobs')];
  const { database } = catalogue;
  const editor = await catalogue.editor();
  const workers = [startWorker(catalogue), startWorker(catalogue)];
  const isWriting = async () =>
    (
      await database.rows(`SELECT FROM pg_locks WHERE locktype = 'advisory' AND (classid, objid) = (${Lock.imports})
        AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`)
    ).length > 0;

  let [kills, usualMs] = [0, 0];
  /** Kills the job's worker at some moment of its write: by turns alone, and together with the job's process. */
  async function disturb(id, isFirst) {
    await eventually(async () => (await isWriting()) || (await readJob(editor, id)).status === 'DONE');
    const began = Date.now();
    if (!isFirst) await sleep((usualMs * below(100)) / 100);
    const busy = workers.map(jobProcessesOf);
    expect(busy.flat().length).toBeLessThanOrEqual(1);
    const place = busy.findIndex((pids) => pids.length > 0);
    if (!isFirst && place >= 0) {
      workers[place].child.kill('SIGKILL');
      if (kills++ % 2 === 1) busy[place].forEach(killIfAlive);
      workers[place] = startWorker(catalogue);
    }
    const job = await untilJob(editor, id);
    if (isFirst) usualMs = Date.now() - began;
    return job;
  }

  const jobs = [];
  for (let round = 0; kills < KILLS; round++) {
    jobs.push(await disturb(await startedImport(editor, bibliography(round)), round === 0));
    expect(jobs.at(-1)).toMatchObject({ status: 'DONE', report: { created: BOOKS } });
    jobs.push(await disturb(await started(editor, 'bulkEditStart', addMark(round)), false));
    expect(jobs.at(-1)).toMatchObject({ status: 'DONE', report: { changed: BOOKS } });
  }

  expect(jobs.filter(({ attempts }) => attempts > 1).length).toBeGreaterThanOrEqual(KILLS / 2);
  expect(await database.rows('SELECT id FROM changeset ORDER BY made_at')).toEqual(
    jobs.map(({ changeset }) => changeset),
  );
  expect(
    await database.rows(`SELECT count(*), bool_and(title ~ 'dance! ') AS once FROM manifestation`),
  ).toEqual([{ count: (BOOKS * jobs.length) / 2, once: true }]);
  expect(await faultsIn(catalogue)).toEqual([]);
  await eventually(() => filesUnder(`${database.dataDirectory}/scratch`).length === 0);
  await stopWorkers();
}, 300_000);

function killIfAlive(pid) {
  try {
    process.kill(pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}
