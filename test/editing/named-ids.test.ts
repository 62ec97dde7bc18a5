import { sharedCatalogue } from '../support/catalogue';
import { ran, uploaded } from '../support/jobs';

let editor;
const catalogue = sharedCatalogue(async (made) => (editor = await made.editor()));

const NAMES = '{ field names { label kind } }';
const byField = (changes) =>
  Object.fromEntries(
    changes
      .filter(({ names }) => names.length > 0)
      .map(({ field, names }) => [field, names.map(({ kind, label }) => `${kind} ${label}`)]),
  );
const historyOf = async (type, id) =>
  (await editor.read(type, id, `history { nodes { changes ${NAMES} } }`)).history.nodes.map(({ changes }) =>
    byField(changes),
  );

test('history names records, deleted ones too, terms and item types', async () => {
  const agentId = await editor.create('agent', { name: 'Ann Gone' });
  const id = await editor.create('work', {
    title: 'W',
    contributions: [{ agentId, role: 'AUTHOR' }],
    tags: ['a: b'],
    genres: ['g'],
    subjects: ['s'],
  });
  await editor.edit('workUpdate', { id, input: { tags: ['c', 'a: b'] } });
  await editor.edit('recordDelete', { id: agentId });
  expect(await historyOf('Work', id)).toEqual([
    { tags: ['Tag a: b', 'Tag c'] },
    { contributions: ['Agent Ann Gone'], tags: ['Tag a: b'], genres: ['Genre g'], subjects: ['Subject s'] },
  ]);

  const typeId = await editor.create('itemType', { name: 'Obi', suffix: '_OBI' });
  const parentId = await editor.create('item', {
    title: 'Disc',
    parentId: await editor.create('fonds', { code: 'F' }),
  });
  expect(await historyOf('Item', await editor.create('item', { parentId, typeId }))).toEqual([
    { parentId: ['Item Disc'], typeId: ['ItemType Obi'] },
  ]);
});

test('the names of many revisions take as many statements as those of one', async () => {
  const id = await editor.create('work', { title: 'Many', tags: ['first'], series: [{ name: 'First' }] });
  const statements = async () => (await catalogue.statementsDuring(() => historyOf('Work', id))).length;
  const few = await statements();
  for (const name of ['x', 'y', 'z'])
    await editor.edit('workUpdate', { id, input: { tags: [name], series: [{ name }] } });
  expect(await statements()).toBe(few);
});

test('a review names what its dry run would create', async () => {
  await catalogue.import('@book{k, title={K}, keywords={kept}}');
  const uploadIds = await uploaded(editor, { 'test.bib': '@book{k, title={K}, keywords={kept, fresh}}' });
  const { review } = await ran(
    catalogue,
    editor,
    'importStart',
    { input: { uploadIds, dryRun: true } },
    `review { nodes { changes { fields ${NAMES} } } }`,
  );
  expect(byField(review.nodes[0].changes.flatMap(({ fields }) => fields)).tags).toEqual([
    'Tag kept',
    'null fresh',
  ]);
});
