// A cataloguer's long work, with nothing but HTTP: no command, and no call into the server's code.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { fromBufferPromise } from 'yauzl';
import { client } from '../../test/support/client';
import { pressmark, serve } from '../../test/support/command';
import { readJob, started, startedImport, untilJob } from '../../test/support/jobs';
import { filesUnder, folderWith, newDatabaseUrl } from '../../test/support/scratch';
import { zipOf } from '../../test/support/workbooks';
import { inCorpus } from './corpus';

const ENTRIES = 3844;

async function partsOf(workbook) {
  const [zip, parts] = [await fromBufferPromise(workbook), {}];
  for await (const entry of zip.eachEntry())
    parts[entry.fileName] = await text(await zip.openReadStreamPromise(entry));
  return parts;
}

const newPlace = async () => ({ DATABASE_URL: await newDatabaseUrl(), PRESSMARK_DATA_DIR: folderWith() });

test('the dance bibliography is sent, reviewed, committed, retagged, corrected in a workbook and backed up', async () => {
  const settings = await newPlace();
  await pressmark(['user', 'add', 'admin@test.example', '--role', 'admin'], settings);
  const token = (await pressmark(['token', 'create', 'admin@test.example'], settings)).stdout.trim();
  const admin = client((await serve(settings)).address, token);
  const done = async (id) => {
    const job = await untilJob(admin, await id, undefined, 600);
    expect(job).toMatchObject({ status: 'DONE', error: null });
    return job;
  };
  const run = (name, args = {}) => done(started(admin, name, args));
  const count = async (filter = '', user = admin) =>
    (await user.query(`{ manifestations(filter: { ${filter} }) { totalCount } }`)).manifestations.totalCount;
  const bytesOf = async ({ download }) => Buffer.from(await (await admin.get(download.url)).arrayBuffer());

  const folder = inCorpus('dance-bibliography');
  const zip = zipOf(
    Object.fromEntries(filesUnder(folder).map((file) => [path.relative(folder, file), readFileSync(file)])),
  );
  const dryRun = await done(startedImport(admin, { 'dance.zip': zip }, { dryRun: true }));
  const entries = [];
  for (let page; !page || page.pageInfo.hasNextPage; entries.push(...page.nodes)) {
    const after = JSON.stringify(page?.pageInfo.endCursor ?? null);
    const nodes = 'nodes { outcome label work { status reason } }';
    ({ review: page } = await readJob(
      admin,
      dryRun.id,
      `review(first: 1000, after: ${after}) { ${nodes} pageInfo { hasNextPage endCursor } }`,
    ));
  }
  expect(dryRun.report).toMatchObject({ created: ENTRIES, failed: 0 });
  expect(entries.filter(({ outcome, work }) => outcome === 'CREATED' && work.reason)).toHaveLength(ENTRIES);
  expect(await count()).toBe(0);
  expect((await run('importCommit', { id: dryRun.id })).report).toEqual(dryRun.report);
  expect(await count()).toBe(ENTRIES);

  const tagged = await count('keywords: ["music"]');
  expect(tagged).toBeGreaterThanOrEqual(1000);
  const selection = { search: { filter: { keywords: ['music'] } } };
  const retagging = await run('bulkEditStart', {
    input: { selection, changes: [{ removeTag: 'music' }, { addTag: 'score' }] },
  });
  expect([retagging.report.changed, await count('keywords: ["score"]')]).toEqual([tagged, tagged]);
  expect(await count('keywords: ["music"]')).toBeLessThan(tagged);
  expect((await run('undoStart', { changesetId: retagging.changeset.id })).report.spared).toBe(0);
  expect([await count('keywords: ["music"]'), await count('keywords: ["score"]')]).toEqual([tagged, 0]);

  const parts = await partsOf(await bytesOf(await run('exportStart', { input: { format: 'xlsx' } })));
  const sheet = 'xl/worksheets/sheet1.xml';
  const titleColumn = /<c r="([A-Z]+)1"[^>]*><is><t>title</.exec(parts[sheet])[1];
  const corrected = [2, 100, 3000].map((row) => {
    const cell = new RegExp(`(?<=<c r="${titleColumn}${row}"[^>]*><is><t>)[^<]*`);
    parts[sheet] = parts[sheet].replace(cell, `Corrected${row}x`);
    return `title: "Corrected${row}x"`;
  });
  const correcting = await done(startedImport(admin, { 'corrected.xlsx': zipOf(parts) }, { edit: true }));
  expect(correcting.report).toMatchObject({ updated: 3, unchanged: ENTRIES - 3, failed: 0 });
  const { changeset } = await readJob(admin, correcting.id, 'changeset { origin user { email } }');
  expect(changeset).toEqual({ origin: 'EDIT', user: { email: 'admin@test.example' } });

  const backup = await run('backupStart');
  const elsewhere = await newPlace();
  const file = path.join(folderWith(), backup.download.name);
  writeFileSync(file, await bytesOf(backup));
  expect(await pressmark(['restore', file], elsewhere)).toMatchObject({ status: 0 });
  const restored = client((await serve(elsewhere)).address, token);
  for (const user of [admin, restored])
    expect([
      await count('', user),
      ...(await Promise.all(corrected.map((filter) => count(filter, user)))),
    ]).toEqual([ENTRIES, 1, 1, 1]);
  expect(await restored.query('{ jobs { totalCount } }')).toEqual({ jobs: { totalCount: 0 } });
});
