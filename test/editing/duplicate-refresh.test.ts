import { Client } from 'pg';
import {
  areDuplicateCandidatesOutdated,
  refreshDuplicateCandidates,
} from '../../src/catalogue/duplicates/refresh';
import { rebuildAll } from '../../src/exchange/reindex/rebuild';
import { sharedCatalogue } from '../support/catalogue';
import { listedPairs, rowsFromScratch, storedRows } from '../support/duplicates';

let admin;
const catalogue = sharedCatalogue(async (made) => {
  admin = await made.signedIn('ADMIN');
  await made.import(`
    @book{a, author={Marsh, Edith}, title={The Salt Road}, year=1901}
    @book{b, author={Marsh, E.}, title={The Salt Road}, year=1910}`);
});

const refresh = (options = {}) => refreshDuplicateCandidates(catalogue.database, options);
const isOutdated = () => areDuplicateCandidatesOutdated(catalogue.database);
const rows = (statement) => catalogue.database.rows(statement);
const pairsOf = async (recordId) =>
  (
    await admin.query(
      'query ($recordId: ID) { duplicateCandidates(filter: { recordId: $recordId }) { isUpToDate totalCount } }',
      { recordId },
    )
  ).duplicateCandidates;
const addPair = async (family) => [
  await admin.create('agent', { name: `Jo ${family}` }),
  await admin.create('agent', { name: `J. ${family}` }),
];

test('a request catches up with a few changes, and then nothing is left to write', async () => {
  const [id] = await addPair('Reed');
  expect(await isOutdated()).toBe(true);
  expect(await pairsOf(id)).toEqual({ isUpToDate: true, totalCount: 1 });
  expect(await isOutdated()).toBe(false);
  const before = await catalogue.snapshot();
  expect(await pairsOf('no id')).toEqual({ isUpToDate: true, totalCount: 0 });
  expect(await catalogue.snapshot()).toEqual(before);
});

test('behind a large backlog, duplicateCandidates gives what is stored, and nearMisses catches up', async () => {
  const [[merged, intoId], [deleted], [marked, otherId], [kept]] = await Promise.all(
    ['Ash', 'Birch', 'Cedar', 'Dale'].map(addPair),
  );
  await refresh();
  // As the changes of an import whose records were purged since.
  await rows(`INSERT INTO change_log (record_id, kind, position, fonds_ids)
    SELECT gen_random_uuid(), 'Work', (SELECT max(position) FROM change_log) + n, '{}' FROM generate_series(1, 2500) n`);
  await admin.edit('recordMerge', { id: merged, intoId });
  await admin.edit('recordDelete', { id: deleted });
  await admin.edit('recordMarkDifferent', { id: marked, otherId });
  const [added] = await addPair('Elm');
  for (const id of [merged, deleted, marked, added])
    expect(await pairsOf(id)).toEqual({ isUpToDate: false, totalCount: 0 });
  expect(await pairsOf(kept)).toEqual({ isUpToDate: false, totalCount: 1 });
  const { nearMisses } = await admin.query(`{ nearMisses(filter: { recordId: "${added}" }) { totalCount } }`);
  expect(nearMisses.totalCount).toBe(1);
  expect(await pairsOf(added)).toEqual({ isUpToDate: true, totalCount: 1 });
});

test('a work stops being compared by the title of an expression that is moved away or purged', async () => {
  const contributions = [{ name: 'Tom Moor', role: 'AUTHOR' }];
  const [workId, elsewhere] = [
    await admin.create('work', { title: 'Tide Tables', contributions }),
    await admin.create('work', { title: 'Zephyr' }),
  ];
  await admin.create('work', { title: 'Gull Island', contributions });
  const id = await admin.create('expression', { workId, title: 'Gull Island' });
  const count = async () => (await pairsOf(workId)).totalCount;
  expect(await count()).toBe(1);
  await admin.edit('expressionUpdate', { id, input: { workId: elsewhere } });
  expect(await count()).toBe(0);
  await admin.edit('expressionUpdate', { id, input: { workId } });
  await admin.edit('recordDelete', { id });
  expect(await count()).toBe(1);
  await admin.mutate('recordPurge', { id });
  expect(await count()).toBe(0);
});

test('in a crowd, each record is paired with the next 50, also after one joins or leaves', async () => {
  const agent = (n) => ({ names: [{ name: `Guild ${100 + n}`, nameKind: 'PREFERRED', identifies: true }] });
  const identifiers = [{ scheme: 'viaf', value: '1', misprinted: false }];
  const ids = await catalogue.write((unitOfWork) =>
    Array.from({ length: 53 }, (_, n) => unitOfWork.create('Agent', { ...agent(n), identifiers }).id),
  );
  const isPaired = async (other) => {
    await refresh({ batchSize: 20 });
    return (await listedPairs(catalogue.database)).some((pair) => pair.ids.join() === [ids[0], other].join());
  };
  expect([await isPaired(ids[50]), await isPaired(ids[51])]).toEqual([true, false]);
  await admin.edit('recordDelete', { id: ids[30] });
  expect([await isPaired(ids[51]), await isPaired(ids[52])]).toEqual([true, false]);
  await admin.edit('recordRestore', { id: ids[30] });
  expect(await isPaired(ids[51])).toBe(false);
  await catalogue.write(async (unitOfWork) => {
    for (const draft of await unitOfWork.open(ids)) draft.set({ deleted: true });
  });
});

test('an edit does not wait for a refresh, nor a refresh for an edit', async () => {
  const [id] = await addPair('Fen');
  const other = new Client(catalogue.url);
  await other.connect();
  try {
    await other.query('BEGIN; SELECT FROM record FOR UPDATE');
    expect(await refresh()).toBe(true);
    await other.query(
      `ROLLBACK; BEGIN; LOCK duplicate_progress, blocking_key, pending_comparison, duplicate_pair`,
    );
    await admin.edit('agentUpdate', { id, input: { name: 'Ada Fen' } });
  } finally {
    await other.end();
  }
  expect((await pairsOf(id)).totalCount).toBe(0);
});

test.each([
  ['pressmark reindex', () => rebuildAll(catalogue.database)],
  [
    'a new version of the rules',
    () => rows('UPDATE duplicate_progress SET version = version - 1').then(() => refresh()),
  ],
])('%s repairs what is stored', async (_, repair) => {
  const sound = await rowsFromScratch(catalogue.database);
  await rows(
    `UPDATE duplicate_pair SET key = key || 'gone', reason = 'wrong'; UPDATE blocking_key SET key = key || 'x'`,
  );
  await repair();
  expect(await storedRows(catalogue.database)).toEqual(sound);
});

test('the pairs of a later release are left alone', async () => {
  await rows('UPDATE duplicate_progress SET version = version + 1');
  const [id] = await addPair('Weir');
  expect(await isOutdated()).toBe(false);
  expect((await pairsOf(id)).totalCount).toBe(0);
});
