import { beginAttempt, endAttempt } from '../../src/jobs/attempts';
import { runAttempt } from '../../src/jobs/run-attempt';
import { eventually } from './command';

export const JOB_FIELDS =
  'id status done total stage report error attempts label changeset { id } download { url name size }';

export const readJob = async (user, id, fields = JOB_FIELDS) =>
  (await user.query(`query ($id: ID!) { job(id: $id) { ${fields} } }`, { id })).job;

/** Calls a mutation such as `backupStart`, and resolves to the id of its job. */
export const started = async (user, name, args = {}) => (await user.edit(name, args)).id;

/** Uploads files given as { 'name.bib': content }, and resolves to their ids. */
export async function uploaded(user, files) {
  const ids = [];
  for (const [name, content] of Object.entries(files)) {
    const answer = await user.uploadToImport(name, content);
    expect(answer).toMatchObject({ status: 201 });
    ids.push(answer.id);
  }
  return ids;
}

export const startedImport = async (user, files, more = {}) =>
  started(user, 'importStart', { input: { uploadIds: await uploaded(user, files), ...more } });

/** Makes one attempt at a job in the test's own process, which is quicker than a worker. */
export async function attemptJob({ database, logged = [] }, id) {
  const attempt = await beginAttempt(database, id);
  if (!attempt) return;
  const failure = await runAttempt(database, attempt, {
    onProgress: () => undefined,
    onError: (error) => logged.push(error),
  });
  await endAttempt(database, attempt, failure);
}

/** Starts a job, runs it in the test's own process, and resolves to it. */
export async function ran(catalogue, user, name, args = {}, fields = JOB_FIELDS) {
  const id = await started(user, name, args);
  await attemptJob(catalogue, id);
  return readJob(user, id, fields);
}

/** Resolves to the job when a worker has brought it to one of these states. */
export const untilJob = (user, id, statuses = ['DONE', 'FAILED', 'CANCELLED'], seconds = undefined) =>
  eventually(async () => {
    const job = await readJob(user, id);
    return statuses.includes(job.status) && job;
  }, seconds);
