import { randomUUID } from 'node:crypto';
import { TOTP } from 'otpauth';
import { hashPassword } from '../../src/catalogue/accounts/passwords';
import { schema } from '../../src/graphql/schema';
import { sharedCatalogue } from '../support/catalogue';
import { ran, started, uploaded } from '../support/jobs';
import { quickPasswords } from '../support/passwords';
import { folderWith } from '../support/scratch';
import { addField } from '../support/putting';

const ROLES = [null, 'READER', 'CONTRIBUTOR', 'EDITOR', 'ADMIN'];
const password = 'a long enough password';
const unique = () => randomUUID().slice(0, 8);

quickPasswords();

let admin;
const catalogue = sharedCatalogue(async (made) => (admin = await made.signedIn('ADMIN')));

const work = (input = {}) => admin.create('work', { title: 'W', ...input });
const expression = async () => admin.create('expression', { workId: await work() });
const book = () => admin.create('book', { title: 'B' });
const agent = (input = {}) => admin.create('agent', { name: unique(), ...input });
const series = () => admin.create('series', { name: unique() });
const fonds = () => admin.create('fonds', { code: unique() });
const corpus = async () => admin.create('corpus', { parentId: await fonds() });
const itemType = () => admin.create('itemType', { name: unique(), suffix: `_x${unique()}` });
const deleted = async () => (await admin.edit('recordDelete', { id: await work() })).id;
const titled = async (id) => ({ id: await id, input: { title: 'New' } });

/** An item that the caller added, if they can add one. */
const ownItem = async ({ user, role }, input = {}) =>
  (ROLES.indexOf(role) >= 2 ? user : admin).create('item', { parentId: await fonds(), ...input });

const ownUploads = ({ user, role } = { user: admin, role: 'ADMIN' }) =>
  uploaded(ROLES.indexOf(role) >= 3 ? user : admin, { 'a.bib': '@book{a, title={A}}' });

async function withPassword({ user }) {
  if (!user.id) user = await catalogue.signedIn('READER');
  await catalogue.database.rows('UPDATE user_account SET password_hash = $1 WHERE id = $2', [
    await hashPassword(password),
    user.id,
  ]);
  return user;
}

async function totpCode(caller) {
  const user = await withPassword(caller);
  const { secret } = await user.mutate('totpStart', { input: { password } }, 'secret');
  return { user, code: new TOTP({ secret }).generate() };
}

async function proofWithTotp(caller) {
  const { user, code } = await totpCode(caller);
  const { recoveryCodes } = await user.mutate('totpConfirm', { code }, 'recoveryCodes');
  return { input: { password, code: recoveryCodes[0] } };
}

const credited = async (caller) => {
  const key = { agentId: await agent(), role: 'PERFORMER' };
  return { key, id: await ownItem(caller, { contributions: [key] }) };
};
const IDENTIFIER = { scheme: 'matrix', value: '1' };
const inSeries = async () => {
  const key = await series();
  return { key, id: await work({ series: [{ seriesId: key }] }) };
};
const ownFile = async (caller) =>
  (await (ROLES.indexOf(caller.role) >= 2 ? caller.user : admin).upload(await ownItem(caller), 'a.txt', 'a'))
    .id;
const store = () => admin.create('store', { name: 'S', path: folderWith() });
const folder = () => admin.create('folder', { name: unique() });
const device = () => admin.create('device', { name: 'D' });
const lookupSource = () => ({ name: 'L', protocol: 'SRU', url: `${catalogue.address}/sru` });
const harvestSet = () => ({ input: { spec: unique(), name: 'S', search: { query: 'w' } } });
const renamed = async (id) => ({ id: await id, input: { name: unique() } });
const linked = async (name, owner, target) => {
  const [id, key] = [await owner, await target];
  await admin.edit(name, { id, input: key });
  return { id, key };
};
const inFolder = () => linked('folderLinkAdd', agent(), folder());
const onDevice = (caller) => linked('deviceLinkAdd', ownFile(caller), device());
const asOrder = ({ id, key }) => ({ id, order: [key] });

/** The three mutations of a list, on a record that has one row in it. */
function listRows(noun, least, owner, row, key = 0 as unknown) {
  const filled = async (caller) => ({ ...(await linked(`${noun}Add`, owner(caller), row())), key });
  return {
    [`${noun}Add`]: [least, async (caller) => ({ id: await owner(caller), input: await row() })],
    [`${noun}Remove`]: [least, filled],
    [`${noun}Reorder`]: [least, (caller) => filled(caller).then(asOrder)],
  };
}
const ofWork = (noun, row, key = 0 as unknown) => listRows(noun, 'EDITOR', () => work(), row, key);

/** Each mutation, the least role that may call it, and arguments with which it succeeds. */
const TABLE = {
  workCreate: ['EDITOR', () => ({ input: { title: 'W' } })],
  workUpdate: ['EDITOR', () => titled(work())],
  expressionCreate: ['EDITOR', async () => ({ input: { workId: await work() } })],
  expressionUpdate: ['EDITOR', () => titled(expression())],
  manifestationCreate: ['EDITOR', async () => ({ input: { expressionId: await expression() } })],
  manifestationUpdate: ['EDITOR', () => titled(book())],
  bookCreate: ['EDITOR', () => ({ input: { title: 'B', authors: [{ name: 'A' }] } })],
  agentCreate: ['EDITOR', () => ({ input: { name: unique() } })],
  agentUpdate: ['EDITOR', async () => ({ id: await agent(), input: { name: unique() } })],
  seriesCreate: ['EDITOR', () => ({ input: { name: unique() } })],
  seriesUpdate: ['EDITOR', async () => ({ id: await series(), input: { name: unique() } })],
  fondsCreate: ['EDITOR', () => ({ input: { code: unique() } })],
  fondsUpdate: ['EDITOR', () => titled(fonds())],
  corpusCreate: ['EDITOR', async () => ({ input: { parentId: await fonds() } })],
  corpusUpdate: ['EDITOR', () => titled(corpus())],
  collectionCreate: ['EDITOR', async () => ({ input: { parentId: await corpus() } })],
  collectionUpdate: ['EDITOR', async () => titled(admin.create('collection', { parentId: await corpus() }))],
  itemCreate: ['CONTRIBUTOR', async () => ({ input: { parentId: await fonds() } })],
  itemUpdate: ['CONTRIBUTOR', (caller) => titled(ownItem(caller))],
  archivalUnitMove: [
    'CONTRIBUTOR',
    async (caller) => ({ id: await ownItem(caller), parentId: await fonds() }),
  ],
  archivalUnitsMove: ['EDITOR', async () => ({ ids: [await corpus()], parentId: await fonds() })],
  archivalUnitsCreate: ['EDITOR', async () => ({ parentId: await fonds(), rows: [{ level: 'ITEM' }] })],
  depositPrepare: ['CONTRIBUTOR', async () => ({ files: [{ name: 'a.wav', parentId: await fonds() }] })],
  recordsPut: ['EDITOR', () => ({ source: 's', records: [{ key: unique(), work: { title: 'W' } }] })],
  customFieldCreate: [
    'ADMIN',
    () => ({ input: { name: `f${unique()}`, label: 'F', fieldType: 'TEXT', kinds: ['WORK'] } }),
  ],
  customFieldUpdate: [
    'ADMIN',
    async () => ({ id: await addField(admin, `f${unique()}`), input: { label: 'G' } }),
  ],
  customFieldDelete: ['ADMIN', async () => ({ id: await addField(admin, `f${unique()}`) })],
  itemTypeCreate: ['EDITOR', () => ({ input: { name: unique(), suffix: `_x${unique()}` } })],
  itemTypeUpdate: ['EDITOR', async () => ({ id: await itemType(), input: { active: false } })],
  itemTypeDelete: ['EDITOR', async () => ({ id: await itemType() })],

  contributionAdd: [
    'CONTRIBUTOR',
    async (caller) => ({ id: await ownItem(caller), input: { agentId: await agent(), role: 'PERFORMER' } }),
  ],
  contributionRemove: ['CONTRIBUTOR', credited],
  contributionReorder: ['CONTRIBUTOR', (caller) => credited(caller).then(asOrder)],
  identifierAdd: ['CONTRIBUTOR', async (caller) => ({ id: await ownItem(caller), input: IDENTIFIER })],
  identifierRemove: [
    'CONTRIBUTOR',
    async (caller) => ({ id: await ownItem(caller, { identifiers: [IDENTIFIER] }), key: IDENTIFIER }),
  ],
  identifierReorder: [
    'CONTRIBUTOR',
    async (caller) => ({ id: await ownItem(caller, { identifiers: [IDENTIFIER] }), order: [IDENTIFIER] }),
  ],
  seriesMembershipAdd: ['EDITOR', async () => ({ id: await work(), input: { seriesId: await series() } })],
  seriesMembershipRemove: ['EDITOR', inSeries],
  seriesMembershipReorder: ['EDITOR', () => inSeries().then(asOrder)],
  tagAdd: ['EDITOR', async () => ({ id: await work(), input: 't' })],
  tagRemove: ['EDITOR', async () => ({ id: await work({ tags: ['t'] }), key: 't' })],
  tagReorder: ['EDITOR', async () => ({ id: await work({ tags: ['t', 'u'] }), order: ['u', 't'] })],
  agentNameAdd: ['EDITOR', async () => ({ id: await agent(), input: { name: 'N' } })],
  agentNameRemove: ['EDITOR', async () => ({ id: await agent({ names: [{ name: 'N' }] }), key: 'N' })],
  agentNameReorder: [
    'EDITOR',
    async () => ({ id: await agent({ name: 'M', names: [{ name: 'N' }] }), order: ['N', 'M'] }),
  ],

  ...listRows('note', 'CONTRIBUTOR', ownItem, () => ({ text: 'T' })),
  ...listRows('subject', 'CONTRIBUTOR', ownItem, () => 's', 's'),
  ...listRows('contentsEntry', 'EDITOR', book, () => ({ heading: 'H' })),
  ...ofWork('genre', () => 'g', 'g'),
  ...ofWork('alternativeTitle', () => ({ title: 'T' })),
  ...ofWork('review', () => ({ source: 'S', text: 'T' })),
  ...ofWork('synopsis', () => ({ text: 'T' })),
  ...ofWork('workLanguage', () => ({ language: 'fr', languageKind: 'ABOUT' })),
  ...ofWork('rating', () => ({ source: 'S', stars: 3 })),
  ...ofWork('workRelation', async () => ({ relatedWorkId: await work(), relationType: 'PART_OF' })),
  ...ofWork('cover', () => ({ sourceUrl: 'https://covers.example/a.png' })),

  fileUpdate: ['CONTRIBUTOR', async (caller) => ({ id: await ownFile(caller), input: { language: 'en' } })],
  fileMove: ['EDITOR', async (caller) => ({ id: await ownFile(caller), folderId: await folder() })],
  derivativesRebuild: ['EDITOR', async (caller) => ({ fileId: await ownFile(caller) })],
  harvestSetSave: ['EDITOR', harvestSet],
  harvestSetDelete: ['EDITOR', async () => ({ id: (await admin.edit('harvestSetSave', harvestSet())).id })],
  storeCreate: ['ADMIN', () => ({ input: { name: 'S', path: folderWith() } })],
  storeUpdate: ['ADMIN', () => renamed(store())],
  folderCreate: ['EDITOR', () => ({ input: { name: unique() } })],
  folderUpdate: ['EDITOR', () => renamed(folder())],
  deviceCreate: ['EDITOR', () => ({ input: { name: 'D' } })],
  deviceUpdate: ['EDITOR', () => renamed(device())],
  folderLinkAdd: ['EDITOR', async () => ({ id: await agent(), input: await folder() })],
  folderLinkRemove: ['EDITOR', inFolder],
  folderLinkReorder: ['EDITOR', () => inFolder().then(asOrder)],
  folderOwnersReorder: ['EDITOR', () => inFolder().then(({ id, key }) => ({ id: key, order: [id] }))],
  deviceLinkAdd: ['EDITOR', async (caller) => ({ id: await ownFile(caller), input: await device() })],
  deviceLinkRemove: ['EDITOR', onDevice],
  deviceLinkReorder: ['EDITOR', (caller) => onDevice(caller).then(asOrder)],
  manifestationItemsReorder: ['EDITOR', async () => ({ id: await book(), order: [] })],

  recordSetVisibility: ['EDITOR', async (caller) => ({ id: await ownItem(caller), visibility: 'HIDDEN' })],
  recordDelete: ['EDITOR', async (caller) => ({ id: await ownItem(caller) })],
  recordRestore: ['EDITOR', async () => ({ id: await deleted() })],
  recordRevert: ['EDITOR', async () => ({ id: await deleted(), toVersion: 1 })],
  recordMerge: ['EDITOR', async () => ({ id: await agent(), intoId: await agent() })],
  recordUnmerge: [
    'EDITOR',
    async () => {
      const id = await agent();
      await admin.edit('recordMerge', { id, intoId: await agent() });
      return { id };
    },
  ],
  recordMarkDifferent: ['EDITOR', async () => ({ id: await work(), otherId: await work() })],
  recordUnmarkDifferent: ['EDITOR', async () => ({ id: await work(), otherId: await work() })],
  recordSplit: [
    'EDITOR',
    async () => {
      const id = await work();
      return { id, recordIds: [await admin.create('expression', { workId: id })] };
    },
  ],
  recordPurge: ['ADMIN', async () => ({ id: await deleted() })],
  importRunUndo: [
    'EDITOR',
    async () => {
      await catalogue.import(`@book{${unique()}, title={${unique()}}}`);
      return (await admin.query('{ importRuns(first: 1) { nodes { id } } }')).importRuns.nodes[0];
    },
  ],

  importStart: ['EDITOR', async (caller) => ({ input: { uploadIds: await ownUploads(caller) } })],
  importCommit: [
    'EDITOR',
    async () =>
      ran(catalogue, admin, 'importStart', { input: { uploadIds: await ownUploads(), dryRun: true } }, 'id'),
  ],
  seriesMembersReorder: ['EDITOR', () => inSeries().then(({ id, key }) => ({ id: key, order: [id] }))],
  ...Object.fromEntries(
    ['tag', 'genre', 'subject'].map((noun) => [
      `${noun}Rename`,
      ['EDITOR', () => work({ [`${noun}s`]: ['old'] }).then(() => ({ path: 'old', newPath: 'new' }))],
    ]),
  ),
  bulkEditStart: [
    'EDITOR',
    async () => ({ input: { selection: { ids: [await book()] }, changes: [{ addTag: 'T' }] } }),
  ],
  undoStart: [
    'EDITOR',
    async () => ({
      changesetId: (await admin.read('Work', await work(), 'history { nodes { changeset { id } } }')).history
        .nodes[0].changeset.id,
    }),
  ],
  exportStart: ['READER', () => ({ input: { format: 'csv' } })],
  enrichStart: ['EDITOR', () => ({ input: {} })],
  backupStart: ['ADMIN', () => ({})],
  verifyStart: ['ADMIN', () => ({})],
  reindexStart: ['ADMIN', () => ({})],
  lookupSourceCreate: ['ADMIN', () => ({ input: lookupSource() })],
  lookupSourceUpdate: ['ADMIN', () => renamed(admin.create('lookupSource', lookupSource()))],
  lookupSourceDelete: ['ADMIN', async () => ({ id: await admin.create('lookupSource', lookupSource()) })],
  jobCancel: [
    'READER',
    async ({ user }) => ({
      id: await started(user.id ? user : admin, 'exportStart', { input: { format: 'csv' } }),
    }),
  ],

  signIn: [null, async (caller) => ({ input: { email: (await withPassword(caller)).email, password } })],
  sessionStart: [
    null,
    async (caller) => ({ input: { email: (await withPassword(caller)).email, password } }),
  ],
  catalogueUpdate: ['ADMIN', () => ({ input: { name: unique() } })],
  invitationRedeem: [
    null,
    async () => {
      const { invitation } = await admin.mutate(
        'userInvite',
        { input: { email: `${unique()}@x.example`, role: 'READER' } },
        'invitation',
      );
      return { input: { invitation, password } };
    },
  ],
  signOut: ['READER', () => ({})],
  passwordChange: [
    'READER',
    (caller) => withPassword(caller).then(() => ({ input: { password, newPassword: `${password}!` } })),
  ],
  totpStart: ['READER', (caller) => withPassword(caller).then(() => ({ input: { password } }))],
  totpConfirm: ['READER', async (caller) => ({ code: (await totpCode(caller)).code })],
  totpDisable: ['READER', proofWithTotp],
  recoveryCodesRenew: ['READER', proofWithTotp],
  apiTokenCreate: ['READER', () => ({ input: { name: 'T' } })],
  credentialRevoke: [
    'READER',
    async ({ user }) => ({
      id: (await (user.id ? user : admin).mutate('apiTokenCreate', { input: { name: 'T' } }, 'credentialId'))
        .credentialId,
    }),
  ],
  userInvite: ['ADMIN', () => ({ input: { email: `${unique()}@x.example`, role: 'ADMIN' } })],
  userReinvite: ['ADMIN', () => ({ id: admin.id })],
  userUpdate: ['ADMIN', ({ user }) => ({ id: user.id ?? admin.id, input: { role: 'ADMIN' } })],
};

/** Mutations for a new catalogue or the demo, with their arguments and the code that every role gets from any other. */
const REFUSED_HERE = {
  catalogueSetUp: [
    { input: { secret: 's', catalogueName: 'C', email: 'a@x.example', password } },
    'CONFLICT',
  ],
  demoSessionStart: [{}, 'FORBIDDEN'],
};

const users = {};
const ON_ACCOUNTS =
  /^(sign|user|password|totp|recovery|credential|invitation|apiToken|account|viewer|profile)/;

/** A mutation that may change its caller gets a new one. */
const userFor = (name, role) =>
  ON_ACCOUNTS.test(name) ? catalogue.signedIn(role) : (users[role] ??= catalogue.signedIn(role));

test('the table has every mutation of the schema', () => {
  expect(Object.keys({ ...TABLE, ...REFUSED_HERE }).sort()).toEqual(
    Object.keys(schema().getMutationType().getFields()).sort(),
  );
});

test.each(Object.entries(TABLE).map(([name, [least, argumentsFor]]) => [name, least, argumentsFor]))(
  '%s needs %s',
  async (name, least, argumentsFor) => {
    const callerAs = async (role) => ({ role, user: role ? await userFor(name, role) : catalogue });
    const [denied, allowed] = [ROLES.slice(0, ROLES.indexOf(least)), ROLES.slice(ROLES.indexOf(least))];
    // A refusal writes nothing, so arguments that do not depend on the caller serve again.
    let unused;
    const argumentsOf = async (caller) =>
      argumentsFor.length > 0 ? argumentsFor(caller) : (unused ??= await argumentsFor());
    const attempts = [];
    for (const role of denied) {
      const caller = await callerAs(role);
      attempts.push({ ...caller, args: await argumentsOf(caller) });
    }
    const before = await catalogue.snapshot();
    for (const { role, user, args } of attempts) {
      const { data, errors } = await user.send(name, args);
      expect([role, data, errors?.[0].extensions.code]).toEqual([
        role,
        null,
        role ? 'FORBIDDEN' : 'UNAUTHENTICATED',
      ]);
    }
    expect(await catalogue.snapshot()).toEqual(before);

    for (const role of allowed) {
      const caller = await callerAs(role);
      expect([role, await caller.user.send(name, await argumentsOf(caller))]).toEqual([
        role,
        { data: { result: { userErrors: [] } } },
      ]);
      unused = undefined;
    }
  },
);

test.each(Object.entries(REFUSED_HERE))('%s is refused to every role', async (name, [args, code]) => {
  for (const role of ROLES) {
    const { data, errors } = await (role ? await userFor(name, role) : catalogue).send(name, args);
    expect([role, errors?.[0].extensions.code ?? data.result.userErrors[0].code]).toEqual([role, code]);
  }
});

test.each([
  ['duplicateCandidates', 'notDuplicates'],
  ['nearMisses', 'lookalikes'],
])('%s and %s need EDITOR', async (candidates, marks) => {
  const id = await agent();
  await admin.edit('recordMarkDifferent', { id, otherId: await agent() });
  const outcomes = [];
  for (const role of ROLES) {
    const user = role ? await userFor(candidates, role) : catalogue;
    const { errors } = await user.request(`{ ${candidates} { totalCount } }`);
    const record = await user.read('Agent', id, `${marks} { other { id } }`);
    outcomes.push([errors?.[0].extensions.code, record[marks].length]);
  }
  expect(outcomes).toEqual([
    ['UNAUTHENTICATED', 0],
    ['FORBIDDEN', 0],
    ['FORBIDDEN', 0],
    [undefined, 1],
    [undefined, 1],
  ]);
});

test('only an admin deletes a store', async () => {
  const id = await store();
  expect(
    (await (await catalogue.editor()).send('recordDelete', { id, withDescendants: true })).errors[0]
      .extensions.code,
  ).toBe('FORBIDDEN');
  await admin.edit('recordDelete', { id, withDescendants: true });
});

describe('a contributor', () => {
  let user;
  beforeAll(async () => (user = await catalogue.signedIn('CONTRIBUTOR')));
  const denial = async (name, args) => (await user.send(name, args)).errors?.[0].extensions.code;

  test("may not edit another's item, a work, or make an agent", async () => {
    const theirs = await ownItem({ user: await catalogue.signedIn('CONTRIBUTOR'), role: 'CONTRIBUTOR' });
    const own = await ownItem({ user, role: 'CONTRIBUTOR' });
    expect([
      await denial('itemUpdate', await titled(theirs)),
      await denial('identifierAdd', { id: await work(), input: IDENTIFIER }),
      await denial('archivalUnitMove', { id: await corpus(), parentId: await fonds() }),
      await denial('contributionAdd', { id: own, input: { name: 'Nobody Yet', role: 'PERFORMER' } }),
    ]).toEqual(Array(4).fill('FORBIDDEN'));
  });

  test.each([
    { privateNote: null },
    { provenance: 'x' },
    { originalPath: 'x' },
    { visibility: 'HIDDEN' },
    { quality: 'VALIDATED' },
  ])('may not set %j, even on their own item', async (input) =>
    expect(await denial('itemUpdate', { id: await ownItem({ user, role: 'CONTRIBUTOR' }), input })).toBe(
      'FORBIDDEN',
    ),
  );

  test('cannot tell a hidden record from none', async () => {
    const hidden = await admin.create('fonds', { code: unique(), visibility: 'HIDDEN' });
    const own = await ownItem({ user, role: 'CONTRIBUTOR' });
    await admin.edit('recordSetVisibility', { id: own, visibility: 'HIDDEN' });
    const answers = (parentId, id) =>
      Promise.all([
        user.send('itemCreate', { input: { parentId } }),
        user.send('itemUpdate', { id, input: {} }),
      ]);
    expect(await answers(hidden, own)).toEqual(await answers(randomUUID(), randomUUID()));
  });

  test('does not drop a hidden performer by replacing the list', async () => {
    const { id, key } = await credited({ user, role: 'CONTRIBUTOR' });
    await admin.edit('recordSetVisibility', { id: key.agentId, visibility: 'HIDDEN' });
    await user.edit('itemUpdate', { id, input: { contributions: [] } });
    expect(await admin.read('Item', id, 'contributions { role }')).toEqual({
      contributions: [{ role: 'PERFORMER' }],
    });
  });
});
