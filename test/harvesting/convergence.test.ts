// Writers of every kind run while copies are kept by asking only what changed. Each copy must end up exact.
import { setTimeout as sleep } from 'node:timers/promises';
import { sharedCatalogue } from '../support/catalogue';
import { addBook, addFonds, hide, show, slowWrite } from './fixtures';
import { changesAfter, nextSecond, serveAgain } from './harvester';

const RECORD = 'id label ... on Manifestation { credits { agent { label } } } ... on ArchivalUnit { code }';
const ROUNDS = 18;

/** A feed gives the records that changed after a cursor, with null for those that have gone, and the next cursor. */
async function changeFeed(after) {
  return changesAfter(catalogue, after, { first: 7, record: RECORD });
}

/** What a catalogue without a change log would offer. */
async function updatedAtFeed(after = new Date(0)) {
  const rows = await catalogue.database.rows<{ id: string; at: Date }>(
    'SELECT id, updated_at AS at FROM record WHERE updated_at >= $1 ORDER BY updated_at',
    [after],
  );
  const read = rows.map(
    ({ id }, place) => `r${place}: node(id: "${id}") { ... on CatalogueRecord { ${RECORD} } }`,
  );
  const { data } = await catalogue.request(`{ ${read.join(' ')} }`);
  return {
    nodes: rows.map(({ id }, place) => ({ recordId: id, record: data[`r${place}`] })),
    cursor: rows.at(-1).at,
  };
}

function followerOf(feed) {
  const copy = new Map();
  let after;
  return async () => {
    const { nodes, cursor } = await feed(after);
    for (const { recordId, record } of nodes)
      void (record ? copy.set(recordId, record) : copy.delete(recordId));
    after = cursor;
    return Object.fromEntries(copy);
  };
}

const pick = (items) => items[Math.floor(Math.random() * items.length)];

function createBook(unit, title) {
  const workId = unit.create('Work', { title }).id;
  return unit.create('Manifestation', { title, expressionId: unit.create('Expression', { workId }).id }).id;
}

/** Edits that are refused, such as that of a deleted book, are part of the mix. */
function writersFor(editor, books, allFonds) {
  const turn = (id) =>
    editor.attempt('recordSetVisibility', { id, visibility: pick(['PUBLIC', 'PUBLIC', 'HIDDEN']) });
  const slowly = async (work) => {
    const commit = await slowWrite(catalogue, work);
    await sleep(Math.random() * 100);
    await commit();
  };
  return [
    [
      async (n) => books.push(await addBook(editor, `New ${n}`)),
      (n) => editor.attempt('manifestationUpdate', { id: pick(books).id, input: { title: `Edited ${n}` } }),
      (n) => editor.attempt('agentUpdate', { id: pick(books).author, input: { name: `Renamed, ${n}` } }),
    ],
    [
      () => turn(pick(books)[pick(['id', 'work', 'author'])]),
      () => editor.attempt('recordDelete', { id: pick(books).id }),
      () => editor.attempt('recordRestore', { id: pick(books).id }),
    ],
    [
      () => editor.attempt('archivalUnitMove', { id: pick(allFonds).corpus, parentId: pick(allFonds).fonds }),
      (n) => editor.attempt('fondsUpdate', { id: pick(allFonds).fonds, input: { code: `F${n}` } }),
      () => editor.attempt('itemCreate', { input: { parentId: pick(allFonds).collection } }),
      () => turn(pick(allFonds).collection),
    ],
    [
      (n) => slowly((unit) => createBook(unit, `Slow ${n}`)),
      (n) => slowly(async (unit) => (await unit.open([pick(books).id]))[0].set({ subtitle: `Slowly ${n}` })),
    ],
  ];
}

let starts, copies, lateBook, renamedBook;

const catalogue = sharedCatalogue(async () => {
  const editor = await catalogue.editor();
  const oai = await serveAgain(catalogue.database, { pageSize: 7 });
  const books = [await addBook(editor, 'A'), await addBook(editor, 'B'), await addBook(editor, 'C')];
  const allFonds = [await addFonds(editor, 'X'), await addFonds(editor, 'Y')];
  renamedBook = await addBook(editor, 'Left alone');
  const withdrawn = await addBook(editor, 'Withdrawn');
  await hide(editor, withdrawn.work);
  // Books join and leave this set as they are retitled, and as their authors are renamed or hidden.
  await editor.mutate('harvestSetSave', {
    input: { spec: 'saved', name: 'S', search: { query: 'marsh OR late OR papers -edited' } },
  });
  starts = {
    changes: () => followerOf(changeFeed),
    'OAI-PMH': () => oai.follower(),
    'one set of OAI-PMH': () => oai.follower({ set: allFonds[0].set }),
    'a saved set': () => oai.follower({ set: 'saved' }),
    'finding aids': () => oai.follower({ metadataPrefix: 'ead' }),
    updated_at: () => followerOf(updatedAtFeed),
  };
  const followers = Object.entries<() => () => Promise<object>>(starts).map(
    ([name, start]) => [name, start()] as const,
  );
  const catchUp = async () =>
    Object.fromEntries(await Promise.all(followers.map(async ([name, follow]) => [name, await follow()])));

  // This one is written first and committed last, when every follower has long gone past its time.
  const commitLate = await slowWrite(catalogue, (unit) => createBook(unit, 'Late'));
  let writing = true;
  const following = followers.map(async ([, follow]) => {
    // A record that goes while its neighbours are read fails the page, which is then asked for again.
    for (; writing; await sleep(40))
      await follow().catch((error) => expect(error.message).toMatch(/INTERNAL_SERVER_ERROR/));
  });
  const writers = writersFor(editor, books, allFonds).map(async (edits) => {
    for (let round = 0; round < ROUNDS; round++) await edits[round % edits.length](round);
  });
  await Promise.all(writers).finally(() => (writing = false));
  await Promise.all(following);
  await nextSecond();
  await catchUp();
  lateBook = await commitLate();
  await editor.edit('agentUpdate', { id: renamedBook.author, input: { name: 'Last, Name' } });
  await show(editor, withdrawn.work);
  copies = await catchUp();
});

const expectExact = async (name) => expect(copies[name]).toEqual(await starts[name]()());

test.each(['changes', 'OAI-PMH', 'one set of OAI-PMH', 'a saved set', 'finding aids'])(
  'the copy kept through %s equals a fresh one',
  expectExact,
);

test('the fresh copies hold all that the catalogue does', async () => {
  const { manifestations } = await catalogue.query('{ manifestations(first: 1000) { nodes { id } } }');
  const ids = manifestations.nodes.map(({ id }) => id).sort();
  const idsIn = (copy, isBook) =>
    Object.keys(copy)
      .filter((id) => isBook(copy[id]))
      .sort();
  expect(ids).toContain(lateBook);
  expect(idsIn(copies.changes, ({ credits }) => credits)).toEqual(ids);
  expect(idsIn(copies['OAI-PMH'], ({ sets }) => sets[0] === 'library')).toEqual(ids);
});

test('the fresh copy of the saved set holds what its search finds', async () => {
  const exported = await fetch(`${catalogue.address}/search?format=jsonl&q=marsh+OR+late+OR+papers+-edited`);
  const ids = (await exported.text())
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).id);
  expect([ids.includes(lateBook), ids.includes(renamedBook.id)]).toEqual([true, false]);
  expect(Object.keys(copies['a saved set']).sort()).toEqual(ids.sort());
});

test('the same check fails on a feed by updated_at, which misses the late commit and the new name', async () => {
  await expect(expectExact('updated_at')).rejects.toThrow();
  expect(Object.keys(copies.updated_at)).not.toContain(lateBook);
  expect(copies.updated_at[renamedBook.id].credits).toEqual([{ agent: { label: 'Edith Left alone Marsh' } }]);
  expect(copies.changes[renamedBook.id].credits).toEqual([{ agent: { label: 'Name Last' } }]);
});
