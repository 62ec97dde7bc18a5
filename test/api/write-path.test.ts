import { catalogueForEach } from '../support/catalogue';

const catalogue = catalogueForEach();
const edit = (id, patch) => catalogue.write(async (unit) => (await unit.open([id]))[0].set(patch));
const log = (after = 0) =>
  catalogue.database.rows<{ kind: string; sequence: number; id: string }>(
    'SELECT kind, position AS sequence, record_id AS id FROM change_log WHERE position > $1 ORDER BY position',
    [after],
  );

let ids;
beforeEach(async () => {
  await catalogue.import(
    '@unpublished{k, author={Marsh, Edith}, title={Log}, library={L}, keywords={sea}}\n@book{other, title={Other}}',
  );
  const { id, expression, credits } = await catalogue.entry(
    'k',
    'id expression { work { id } } credits { agent { id } }',
  );
  ids = { manifestation: id, work: expression.work.id, agent: credits[0].agent.id };
});

test('an edit raises the version, and leaves its revision and search text', async () => {
  await edit(ids.manifestation, { title: 'Journal' });
  expect(await catalogue.entry('k', 'version label')).toEqual({ version: 2, label: 'Journal' });
  expect(await catalogue.keysFound({ title: 'journal' })).toEqual(['k']);
  expect(await catalogue.database.rows('SELECT changes FROM revision WHERE version = 2')).toEqual([
    { changes: { title: { before: 'Log', after: 'Journal' } } },
  ]);
});

test('a hidden work hides all that is under it, and showing it brings that back', async () => {
  const counts = async () =>
    Object.values(
      await catalogue.query(
        '{ works { totalCount } expressions { totalCount } manifestations { totalCount } items { totalCount } tags { totalCount } }',
      ),
    ).map(({ totalCount }) => totalCount);
  await edit(ids.work, { visibility: 'HIDDEN' });
  expect(await counts()).toEqual([1, 1, 1, 0, 0]);
  expect(
    await catalogue.query(`{ node(id: "${ids.manifestation}") { id } agent(id: "${ids.agent}") { id } }`),
  ).toEqual({
    node: null,
    agent: null,
  });
  await edit(ids.work, { visibility: 'PUBLIC' });
  expect(await counts()).toEqual([2, 2, 2, 1, 1]);
});

test('a change to an author is logged for each record that shows them', async () => {
  const { sequence } = (await log()).at(-1);
  await edit(ids.agent, { language: 'en' });
  expect((await log(sequence)).map(({ kind }) => kind).sort()).toEqual([
    'Agent',
    'Expression',
    'Item',
    'Manifestation',
    'Work',
  ]);
});

test('a slow transaction is numbered after those that overtook it', async () => {
  let letCommit, slow;
  await new Promise((written) => {
    slow = catalogue.write(async (unit) => {
      const { id } = unit.create('Work', { title: 'Slow' });
      await unit.flush();
      await new Promise((resolve) => written((letCommit = resolve)));
      return id;
    });
  });
  const quick = await catalogue.write((unit) => unit.create('Work', { title: 'Quick' }).id);
  const seen = (await log()).at(-1);
  expect(seen.id).toBe(quick);
  letCommit();
  const slowId = await slow;
  expect(await log(seen.sequence)).toMatchObject([{ id: slowId }]);
});
