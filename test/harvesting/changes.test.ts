import { openDatabase } from '../../src/database/open';
import { newCatalogue, sharedCatalogue } from '../support/catalogue';
import { client } from '../support/client';
import { atEnd, folderWith, newDatabaseUrl } from '../support/scratch';
import { addBook, afterStatement, hide, show, slowWrite, unnumbered } from './fixtures';
import { changesAfter, harvester, serveAgain } from './harvester';

let admin, book, cursor;
const catalogue = sharedCatalogue(async (made) => (admin = await made.signedIn('ADMIN')));
beforeEach(async () => {
  book = await addBook(admin, 'Log');
  ({ cursor } = await changesAfter(catalogue));
});

/** What the public has not been told yet. */
async function news() {
  const found = await changesAfter(catalogue, cursor);
  cursor = found.cursor;
  return found.actions;
}

test('each record comes once, in the order of its last change, and an empty page keeps the place', async () => {
  const other = await admin.create('work', { title: 'Other' });
  await admin.edit('manifestationUpdate', { id: book.id, input: { title: 'Journal' } });
  const all = await changesAfter(catalogue, undefined, { first: 2 });
  expect(all.nodes.map(({ recordId }) => recordId).slice(-5)).toEqual([
    book.author,
    book.work,
    book.expression,
    other,
    book.id,
  ]);
  expect(all.nodes.at(-1)).toMatchObject({
    action: 'UPSERTED',
    mergedIntoId: null,
    record: { label: 'Journal' },
  });
  expect(await changesAfter(catalogue, all.cursor)).toMatchObject({ nodes: [], cursor: all.cursor });
  const { changes } = await catalogue.query('{ changes(first: 0) { pageInfo { endCursor hasNextPage } } }');
  expect(changes.pageInfo.hasNextPage).toBe(true);
  expect((await changesAfter(catalogue, changes.pageInfo.endCursor)).nodes).toEqual(all.nodes);
});

test('what is hidden, deleted or purged is DELETED, and comes back when it does', async () => {
  const chain = (action) => ({ [book.work]: action, [book.expression]: action, [book.id]: action });
  // The author has no other book, and so goes and comes with this one.
  const [{ agent }] = (await admin.read('Work', book.work, 'contributions { agent { id } }')).contributions;
  await hide(admin, book.work);
  expect(await news()).toEqual({ ...chain('DELETED'), [agent.id]: 'DELETED' });
  await show(admin, book.work);
  expect(await news()).toEqual({ ...chain('UPSERTED'), [agent.id]: 'UPSERTED' });
  await admin.edit('recordDelete', { id: book.work, withDescendants: true });
  await admin.mutate('recordPurge', { id: book.work });
  expect(await news()).toEqual(chain('DELETED'));
});

test('editors follow hidden records and private notes too, with cursors of their own', async () => {
  const start = (await changesAfter(admin)).cursor;
  const secret = await admin.create('work', { title: 'Secret', visibility: 'HIDDEN' });
  await admin.edit('manifestationUpdate', { id: book.id, input: { privateNote: 'Foxed' } });
  const seen = await changesAfter(admin, start, { record: 'privateNote' });
  expect(seen.nodes).toMatchObject([
    { recordId: secret, action: 'UPSERTED' },
    { recordId: book.id, record: { privateNote: 'Foxed' } },
  ]);
  await admin.edit('recordDelete', { id: secret });
  expect((await changesAfter(admin, seen.cursor)).actions).toEqual({ [secret]: 'DELETED' });
  await expect(changesAfter(catalogue, start)).rejects.toThrow(/not a cursor of this feed/);
  await expect(changesAfter(admin, cursor)).rejects.toThrow(/not a cursor of this feed/);
});

test.each(['nonsense', '["public",1.5]', '["public",1e30]'])('the cursor %s is refused', async (text) => {
  await expect(changesAfter(catalogue, Buffer.from(text).toString('base64url'))).rejects.toThrow(
    /BAD_USER_INPUT/,
  );
});

test('a record that links to one that is hidden comes again, whatever the link', async () => {
  const series = await admin.create('series', { name: 'Logs', creatorId: book.author });
  await news();
  await hide(admin, book.author);
  expect(await news()).toMatchObject({
    [book.author]: 'DELETED',
    [series]: 'UPSERTED',
    [book.id]: 'UPSERTED',
  });
});

test('a book that is added while a slow transaction renames its editor comes again', async () => {
  const editor = await admin.create('agent', { name: 'Old Name' });
  await admin.edit('contributionAdd', { id: book.work, input: { agentId: editor, role: 'EDITOR' } });
  const commit = await slowWrite(catalogue, async (unit) =>
    (await unit.open([editor]))[0].set({ language: 'fr' }),
  );
  const reprint = await admin.create('manifestation', { expressionId: book.expression, title: 'Reprint' });
  await news();
  await commit();
  expect(await news()).toMatchObject({ [reprint]: 'UPSERTED' });
});

test('a change whose process died before numbering it appears without waiting for another write', async () => {
  await unnumbered(catalogue, () => hide(admin, book.id));
  expect(await news()).toEqual({ [book.id]: 'DELETED' });
  await unnumbered(catalogue, () => show(admin, book.id));
  expect((await harvester(catalogue.address).list()).records.at(-1)).toMatchObject({
    id: book.id,
    deleted: false,
  });
  expect(await catalogue.database.rows('SELECT FROM pending_change')).toEqual([]);
});

test('an author who is hidden and then taken off a work before either is numbered leaves its books', async () => {
  await unnumbered(catalogue, async () => {
    await hide(admin, book.author);
    await admin.edit('workUpdate', { id: book.work, input: { contributions: [] } });
  });
  expect(await news()).toMatchObject({ [book.id]: 'UPSERTED' });
});

test('a record that is hidden between the reading of the log and its own is DELETED', async () => {
  await admin.edit('manifestationUpdate', { id: book.id, input: { title: 'Journal' } });
  afterStatement(catalogue, /FROM change_log WHERE public_position >/, () => hide(admin, book.id));
  expect((await changesAfter(catalogue, cursor)).nodes).toMatchObject([{ action: 'DELETED', record: null }]);
});

test('a record is not taken from what another field of the request read before the change', async () => {
  afterStatement(catalogue, /FROM pending_change LIMIT 1/, async () => {
    await admin.query('{ viewer { id } }');
    await admin.edit('manifestationUpdate', { id: book.id, input: { title: 'Journal' } });
  });
  const { changes } = await catalogue.query(
    `{ node(id: "${book.id}") { id } changes(after: "${cursor}") { nodes { record { label } } } }`,
  );
  expect(changes.nodes).toEqual([{ record: { label: 'Journal' } }]);
});

test('a cursor and a resumption token work on a copy of the database, under another server', async () => {
  const catalogue = await newCatalogue();
  await addBook(await catalogue.editor(), 'First');
  const { cursor } = await changesAfter(catalogue);
  const second = await addBook(await catalogue.editor(), 'Second');
  const paged = await serveAgain(catalogue.database, { pageSize: 1 });
  const { token } = await paged.ask({ verb: 'ListRecords', metadataPrefix: 'oai_dc' });
  const expected = await changesAfter(catalogue, cursor);
  await catalogue.database.close();
  const databaseUrl = await newDatabaseUrl(`TEMPLATE ${new URL(catalogue.url).pathname.slice(1)}`);
  const database = await openDatabase({ databaseUrl, dataDirectory: folderWith() });
  atEnd(() => database.close());
  const restored = await serveAgain(database);
  expect(expected.nodes).toHaveLength(4);
  expect(await changesAfter(client(restored.address), cursor)).toEqual(expected);
  expect((await restored.ask({ verb: 'ListRecords', resumptionToken: token.text })).records).toMatchObject([
    { id: second.id },
  ]);
});
