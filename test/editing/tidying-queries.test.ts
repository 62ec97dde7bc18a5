// What a client reads in order to take back a change, a merge or a mark.
import { newCatalogue } from '../support/catalogue';

let editor;

beforeAll(async () => {
  editor = await (await newCatalogue()).editor();
});

const latestChangeset = async () => {
  const { id } = (await editor.query('{ changesets(first: 1) { nodes { id } } }')).changesets.nodes[0];
  return (await editor.query('query ($id: ID!) { changeset(id: $id) { origin isUndoable } }', { id }))
    .changeset;
};

test.each([
  ['agent', (name) => ({ name })],
  ['work', (title) => ({ title })],
])('a mark between two of the kind %s is found from either', async (kind, inputOf) => {
  const [id, otherId] = [
    await editor.create(kind, inputOf('One')),
    await editor.create(kind, inputOf('Other')),
  ];
  await editor.mutate('recordMarkDifferent', { id, otherId });
  const marked = async (id) =>
    (await editor.query('query ($id: ID!) { markedDifferent(id: $id) { id } }', { id })).markedDifferent;
  expect([await marked(id), await marked(otherId), await marked('no id')]).toEqual([
    [{ id: otherId }],
    [{ id }],
    [],
  ]);
});

test('an edit is undoable, and a merge is not but is listed under the record that remains', async () => {
  const ids = [];
  for (const name of ['Kept', 'Merged', 'Deleted']) ids.push(await editor.create('series', { name }));
  await editor.mutate('recordDelete', { id: ids[2] });
  expect(await latestChangeset()).toEqual({ origin: 'EDIT', isUndoable: true });
  await editor.mutate('recordMerge', { id: ids[1], intoId: ids[0] });
  expect(await latestChangeset()).toEqual({ origin: 'EDIT', isUndoable: false });
  expect(
    await editor.query(`{ deletedRecords(filter: { mergedIntoId: "${ids[0]}" }) { nodes { label } } }`),
  ).toEqual({ deletedRecords: { nodes: [{ label: 'Merged' }] } });
});
