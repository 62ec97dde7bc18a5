// Both feeds are read before and after editors work on what the public cannot see. Not a byte may differ.
import { sharedCatalogue } from '../support/catalogue';
import { png } from '../support/ebooks';
import { addBook, addFonds, hide } from './fixtures';
import { backdate, changesAfter, serveAgain } from './harvester';

const MARKER = 'zqxsecret';
const ENTRY = (more) => `@book{k, title={Imported}, ${more}}`;

let admin, reader, oai, book, archive, copy, file, formerBook, formerArchive, before;
const secretIds = [];

async function feeds() {
  const pages = [
    ...(await Promise.all(
      ['verb=Identify', 'verb=ListSets'].map((query) => oai.ask(query, { headers: admin.headers })),
    )),
    ...(await oai.list()).pages,
    ...(await oai.list({ set: 'archive' }, 'ListIdentifiers')).pages,
    ...(await oai.list({ set: formerArchive.set })).pages,
  ];
  const edges = '{ changes(first: 1000) { edges { cursor } } }';
  return {
    oai: pages.map(({ xml, responseDate }) => xml.replace(responseDate, '')),
    changes: await changesAfter(catalogue, undefined, { record: 'id label information privateNote' }),
    cursors: [await catalogue.query(edges), await reader.query(edges)],
  };
}

const update = (noun, id, input) => admin.edit(`${noun}Update`, { id, input });
async function secret(noun, input) {
  secretIds.push(await admin.create(noun, { visibility: 'HIDDEN', information: MARKER, ...input }));
  return secretIds.at(-1);
}

const catalogue = sharedCatalogue(async (made) => {
  [admin, reader] = [await made.signedIn('ADMIN'), await made.signedIn('READER')];
  oai = await serveAgain(made.database, { pageSize: 5 });
  await made.import(ENTRY(''));
  [book, formerBook] = [await addBook(admin, 'Shown'), await addBook(admin, 'Former')];
  [archive, formerArchive] = [await addFonds(admin, 'F'), await addFonds(admin, 'G')];
  copy = await admin.create('item', { manifestationId: book.id, parentId: archive.collection });
  file = (await admin.upload(copy, 'shown.txt', 'Shown')).id;
  await admin.edit('contributionAdd', {
    id: book.work,
    input: { agentId: formerBook.author, role: 'EDITOR' },
  });
  for (const id of [formerBook.work, formerBook.author, formerArchive.fonds]) await hide(admin, id);
  await backdate(made);
  before = await feeds();
});

const SECRET_WORK = {
  async 'hidden records are made, edited and deleted around public ones'() {
    const edition = await secret('manifestation', {
      expressionId: book.expression,
      title: MARKER,
      hostId: book.id,
    });
    const hiddenCopy = await secret('item', { manifestationId: book.id, shelfMark: MARKER });
    const corpus = await secret('corpus', { parentId: archive.fonds, title: MARKER });
    await admin.upload(hiddenCopy, `${MARKER}.txt`, MARKER, '&public=true');
    await admin.uploadCover(edition, `${MARKER}.png`, png(MARKER));
    await update('item', hiddenCopy, { city: MARKER });
    for (const id of [edition, hiddenCopy, corpus]) await admin.edit('recordDelete', { id });
  },
  async 'an item is made that is hidden only by one of its parents'() {
    const parentId = await secret('fonds', { code: MARKER });
    await secret('item', { parentId, manifestationId: book.id, visibility: 'PUBLIC' });
  },
  async 'public records are linked to hidden ones, which are then renamed'() {
    const [agentId, seriesId] = [
      await secret('agent', { name: MARKER }),
      await secret('series', { name: MARKER }),
    ];
    for (const id of [book.work, book.id, archive.item])
      await admin.edit('contributionAdd', {
        id,
        at: 0,
        input: { agentId, role: 'AUTHOR', creditedAs: MARKER },
      });
    await admin.edit('seriesMembershipAdd', { id: book.work, input: { seriesId } });
    await update('manifestation', book.id, { hostId: formerBook.id });
    await update('agent', agentId, { name: `${MARKER} again` });
    await update('series', seriesId, { name: `${MARKER} again` });
  },
  async 'private fields of public records change'() {
    const records = {
      manifestation: book.id,
      work: book.work,
      agent: book.author,
      fonds: archive.fonds,
      file,
    };
    for (const [noun, id] of Object.entries(records)) await update(noun, id, { privateNote: MARKER });
    await update('item', copy, { provenance: MARKER, originalPath: MARKER });
    expect(await catalogue.import(ENTRY(`annote={${MARKER}}, unknown={${MARKER}}`))).toMatchObject({
      updated: 1,
    });
  },
  async 'files are moved and put on devices'() {
    await admin.edit('fileMove', { id: file, folderId: await admin.create('folder', { name: MARKER }) });
    await admin.edit('deviceLinkAdd', { id: file, input: await admin.create('device', { name: MARKER }) });
  },
  async 'records that were once public are edited, moved, deleted and purged'() {
    await update('manifestation', formerBook.id, { title: MARKER });
    await update('agent', formerBook.author, { name: `${MARKER} too` });
    await update('fonds', formerArchive.fonds, { code: `${MARKER}2`, title: MARKER });
    await admin.edit('archivalUnitMove', {
      id: formerArchive.corpus,
      parentId: await secret('fonds', { code: `${MARKER}3` }),
    });
    for (const id of [formerBook.work, formerBook.author]) {
      await admin.edit('recordDelete', { id, withDescendants: true });
      await admin.mutate('recordPurge', { id });
    }
  },
};

test.each(Object.keys(SECRET_WORK))('the public cannot tell when %s', async (name) => {
  const { cursor } = await changesAfter(admin);
  await SECRET_WORK[name]();
  expect(await feeds()).toEqual(before);
  expect((await changesAfter(admin, cursor)).nodes).not.toEqual([]);
});

test('records that come again afterwards show no secret, and their cursors count none', async () => {
  await catalogue.write(async (unit) => {
    for (const draft of await unit.open([book.author, ...secretIds, archive.item]))
      draft.set({ information: 'Seen' });
    for (let n = 0; n < 3; n++)
      unit.create('Work', { title: 'Work', visibility: n === 1 ? 'HIDDEN' : 'PUBLIC' });
  });
  const { changes } = await catalogue.query(
    `{ changes(after: "${before.changes.cursor}") { edges { cursor } } }`,
  );
  const places = changes.edges.map(
    ({ cursor }) => JSON.parse(Buffer.from(cursor, 'base64url').toString())[1],
  );
  expect(places.map((place) => place - places[0])).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  expect(JSON.stringify(await feeds())).not.toMatch(new RegExp([MARKER, ...secretIds].join('|')));
  for (const id of secretIds) expect((await oai.get(id)).errors).toEqual(['idDoesNotExist']);
});
