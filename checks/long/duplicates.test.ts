// Random edits, with refreshes that are stopped midway or run side by side, must store what a rebuild stores.
// FAULT_SEED chooses the edits.
import { refreshDuplicateCandidates } from '../../src/catalogue/duplicates/refresh';
import { backupOf, restored } from '../../test/support/backups';
import { catalogueForEach } from '../../test/support/catalogue';
import { listedPairs, rowsFromScratch, storedRows } from '../../test/support/duplicates';
import { chance } from '../faults/chance';

const [ROUNDS, EDITS_PER_ROUND] = [12, 10];
const TITLES = [
  'The Salt Road',
  'Salt Road: a history',
  'The Salt Raod',
  'Tide Tables',
  'Tide Table',
  'Gull Island',
];
const NAMES = ['Edith Marsh', 'E. Marsh', 'Edith Marsch', 'Tom Moor', 'T. Moor', 'Tim Moor', 'Ada Fen'];
const ISBNS = ['0-306-40615-2', '9780306406157', '9780261102217'];

const catalogue = catalogueForEach();

test('the stored candidates follow any series of edits', async () => {
  const { database } = catalogue;
  const admin = await catalogue.signedIn('ADMIN');
  const { below } = chance('duplicates');
  const pick = (list) => list[below(list.length)];
  const anyOf = async (kind, condition = 'deleted_at IS NULL') => {
    const rows = await database.rows<{ id: string }>(
      `SELECT id FROM record WHERE kind = '${kind}' AND ${condition} ORDER BY id`,
    );
    return pick(rows)?.id ?? 'none';
  };
  const anyRecord = (condition?) => anyOf(pick(['Work', 'Expression', 'Manifestation', 'Agent']), condition);
  const two = async (other, kinds = ['Work', 'Manifestation', 'Agent']) => {
    const kind = pick(kinds);
    return { id: await anyOf(kind), [other]: await anyOf(kind) };
  };
  const update = async (kind, input) => [`${kind.toLowerCase()}Update`, { id: await anyOf(kind), input }];
  const edition = () => ({
    title: pick(TITLES),
    date: String(1900 + below(2)),
    identifiers: below(3) ? [] : [{ scheme: 'isbn', value: pick(ISBNS) }],
  });
  const edits = [
    async () => ['bookCreate', { input: { ...edition(), authors: [{ agentId: await anyOf('Agent') }] } }],
    async () => ['manifestationCreate', { input: { ...edition(), expressionId: await anyOf('Expression') } }],
    () => ['agentCreate', { input: { name: pick(NAMES) } }],
    () => update('Agent', { name: pick(NAMES) }),
    () => update('Work', { title: pick([...TITLES, null]) }),
    async () => update('Work', { contributions: [{ agentId: await anyOf('Agent'), role: 'AUTHOR' }] }),
    () => update('Expression', { title: pick(TITLES), language: pick(['en', 'de']) }),
    async () => update('Expression', { workId: await anyOf('Work') }),
    async () =>
      update('Manifestation', {
        ...edition(),
        contributions: [{ agentId: await anyOf('Agent'), role: 'PUBLISHER' }],
      }),
    async () => ['recordMerge', await two('intoId', ['Work', 'Expression', 'Manifestation', 'Agent'])],
    async () => ['recordUnmerge', { id: await anyRecord('merged_into_id IS NOT NULL') }],
    async () => ['recordMarkDifferent', await two('otherId')],
    async () => ['recordDelete', { id: await anyRecord(), withDescendants: true }],
    async () => ['recordRestore', { id: await anyRecord('deleted_at IS NOT NULL') }],
    async () => ['recordPurge', { id: await anyRecord('deleted_at IS NOT NULL') }],
  ];

  // More works share each title than one is compared with.
  const entries = Array.from(
    { length: 130 },
    (_, n) => `@book{k${n}, author={${pick(NAMES)}}, title={${TITLES[(n % 2) * 3]}}, volume=${n}, year=1900}`,
  );
  await catalogue.import(entries.join('\n'));
  await database.rows(`UPDATE work SET match_scope = '', numbering = NULL`);

  const saved = new Set();
  for (let round = 0; round < ROUNDS; round++) {
    for (let count = 0; count < EDITS_PER_ROUND; count++) {
      const [name, args] = await pick(edits)();
      // The signal reports that it is aborted after a few steps, as if the process had been killed there.
      let stepsLeft = below(4);
      const signal = {
        get aborted() {
          return stepsLeft-- <= 0;
        },
      } as AbortSignal;
      const [{ userErrors }] = await Promise.all([
        admin.attempt(name, args),
        refreshDuplicateCandidates(database, { signal, batchSize: 1 + below(40) }),
      ]);
      if (userErrors.length === 0) saved.add(name);
    }
    await Promise.all([
      refreshDuplicateCandidates(database),
      refreshDuplicateCandidates(database, { batchSize: 30 }),
    ]);
    expect(await storedRows(database)).toEqual(await rowsFromScratch(database));
  }
  expect([...saved]).toEqual(
    expect.arrayContaining(['recordMerge', 'recordMarkDifferent', 'recordDelete', 'recordPurge']),
  );

  // A restored backup continues with the changes that were not compared when it was made.
  await admin.create('agent', { name: 'Ada Fen' });
  const copy = await restored(await backupOf(catalogue));
  await Promise.all([database, copy.database].map((each) => refreshDuplicateCandidates(each)));
  const pairs = await listedPairs(database);
  expect(pairs.length).toBeGreaterThan(100);
  expect(await listedPairs(copy.database)).toEqual(pairs);
});
