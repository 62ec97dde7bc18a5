import { issueSetupSecret } from '../../src/catalogue/accounts/setup';
import { catalogueForEach } from '../support/catalogue';
import { client } from '../support/client';
import { eventually } from '../support/command';
import { openPage } from '../support/pages';
import { quickPasswords } from '../support/passwords';
import { anotherServer, PASSWORD, post, rawRequest, SESSION_FIELDS, startSession } from '../support/sessions';

quickPasswords();
const catalogue = catalogueForEach();

const newSecret = () => issueSetupSecret(catalogue.database);
const stateOf = async ({ address }) =>
  (await client(address).query('{ catalogue { name isDemo needsSetup } }')).catalogue;

const setUp = (input, headers = {}) =>
  post(
    catalogue,
    `mutation ($input: CatalogueSetUpInput!) { result: catalogueSetUp(input: $input) { ${SESSION_FIELDS} } }`,
    { input: { catalogueName: 'Tidal', name: 'Ann', email: 'ann@x.example', password: PASSWORD, ...input } },
    headers,
  );
const refusalOf = ({ data, setCookie }) =>
  [setCookie, ...data.result.userErrors.map(({ code, field }) => `${code} ${field.join('.')}`)].join('');

describe('setting up', () => {
  test('makes an admin with a session, names the catalogue, and works once', async () => {
    expect(await stateOf(catalogue)).toEqual({ name: 'Pressmark', isDemo: false, needsSetup: true });
    const [secret, ofLaterStart] = [await newSecret(), await newSecret()];
    expect(JSON.stringify(await catalogue.database.rows('TABLE setup_secret'))).not.toContain(
      secret.slice(4),
    );

    const { data, cookie } = await setUp({ secret });
    expect(data.result).toMatchObject({
      user: { name: 'Ann', email: 'ann@x.example', role: 'ADMIN' },
      warnings: [],
    });
    const users = await post(
      catalogue,
      '{ users { totalCount } }',
      {},
      { cookie, 'pressmark-session': 'required' },
    );
    expect(users.data).toEqual({ users: { totalCount: 1 } });
    expect((await startSession(catalogue, { email: 'ann@x.example' })).cookie).toBeDefined();
    expect(await stateOf(catalogue)).toEqual({ name: 'Tidal', isDemo: false, needsSetup: false });
    expect((await openPage(catalogue, '/')).html).toContain('<title>Tidal</title>');

    for (const used of [secret, ofLaterStart])
      expect(refusalOf(await setUp({ secret: used, email: 'bob@x.example' }))).toBe('CONFLICT input.secret');
    expect(await newSecret()).toBeUndefined();
  });

  test('racing requests make one admin', async () => {
    const secrets = [await newSecret(), await newSecret()];
    const answers = await Promise.all(
      [0, 1, 2, 3].map((n) => setUp({ secret: secrets[n % 2], email: `${n}@x.example` })),
    );
    expect(answers.filter(({ cookie }) => !cookie).map(refusalOf)).toEqual(
      Array(3).fill('CONFLICT input.secret'),
    );
    expect(await catalogue.database.rows('SELECT FROM user_account')).toHaveLength(1);
  });

  test('a mistake or another origin changes nothing', async () => {
    const secret = await newSecret();
    const before = await catalogue.snapshot();
    for (const [field, value] of [
      ['secret', 'pms_0'],
      ['secret', ''],
      ['password', 'short'],
      ['email', 'ann'],
      ['catalogueName', ' '],
    ])
      expect(refusalOf(await setUp({ secret, [field]: value }))).toBe(`INVALID input.${field}`);
    const { errors } = await setUp({ secret }, { 'sec-fetch-site': 'same-site' });
    expect(errors[0].extensions.code).toBe('FORBIDDEN');
    expect(await catalogue.snapshot()).toEqual(before);
  });

  test('a link stops working when it expires, or when a user is added in another way', async () => {
    const expired = await newSecret();
    await catalogue.database.rows(`UPDATE setup_secret SET expires_at = now() - interval '1 second'`);
    expect(refusalOf(await setUp({ secret: expired }))).toBe('INVALID input.secret');
    const secret = await newSecret();
    await catalogue.signedIn('READER');
    expect(refusalOf(await setUp({ secret }))).toBe('CONFLICT input.secret');
  });
});

describe('the name', () => {
  const PATHS = ['/', '/nowhere', '/opds', '/oai?verb=Identify'];
  const showing = async ({ address }, name) => {
    const answers = await Promise.all(
      PATHS.map((path) => rawRequest(address + path, { accept: 'text/html' })),
    );
    return PATHS.filter((_, index) => answers[index].text.includes(name));
  };
  const rename = async ({ address }, input) =>
    client(address, (await catalogue.signedIn('ADMIN')).token).mutate(
      'catalogueUpdate',
      { input },
      'catalogue { name } warnings { message }',
    );

  test('shows at once on the server that changed it, and soon on the others', async () => {
    const other = await anotherServer(catalogue);
    const renamed = { catalogue: { name: 'Ebb & <Flow>' }, warnings: [] };
    expect(await rename(catalogue, { name: 'Ebb & <Flow>' })).toEqual(renamed);
    expect(await rename(catalogue, {})).toEqual(renamed);
    expect(await showing(catalogue, 'Ebb &amp; &lt;Flow&gt;')).toEqual(PATHS);
    await eventually(async () => (await showing(other, 'Ebb')).length === PATHS.length, 20);
  });

  test('gives way to PRESSMARK_NAME, with a warning', async () => {
    const fixed = await anotherServer(catalogue, { name: 'Fixed' });
    expect(await rename(fixed, { name: 'Stored' })).toEqual({
      catalogue: { name: 'Fixed' },
      warnings: [{ message: expect.stringContaining('PRESSMARK_NAME') }],
    });
    expect(await showing(fixed, 'Fixed')).toEqual(PATHS);
    expect((await stateOf(catalogue)).name).toBe('Stored');
  });
});

test('only the demo signs a visitor in with one click, and says that it keeps nothing', async () => {
  const admin = await catalogue.signedIn('ADMIN');
  const demo = await anotherServer(catalogue, { demoAdminId: admin.id });
  const click = (server, headers = {}) =>
    post(server, `mutation { result: demoSessionStart { ${SESSION_FIELDS} } }`, {}, headers);
  for (const { errors, cookie } of [
    await click(catalogue),
    await click(demo, { origin: 'http://127.0.0.1:1' }),
  ])
    expect([errors[0].extensions.code, cookie]).toEqual(['FORBIDDEN', undefined]);

  const other = await catalogue.signedIn('ADMIN');
  await other.mutate('userUpdate', { id: admin.id, input: { role: 'READER', disabled: true } });
  const visitor = client(demo.address, undefined, {
    cookie: (await click(demo)).cookie,
    'pressmark-session': 'required',
  });
  expect(await visitor.query('{ viewer { role } catalogue { isDemo } }')).toEqual({
    viewer: { role: 'ADMIN' },
    catalogue: { isDemo: true },
  });
  const { errors } = await visitor.send('storeCreate', {
    input: { name: 'S', path: catalogue.database.dataDirectory },
  });
  expect(errors[0].extensions.code).toBe('FORBIDDEN');
  for (const path of ['/', '/search', '/records/none']) {
    expect((await openPage(demo, path)).html).toContain('nothing is kept');
    expect((await openPage(catalogue, path)).html).not.toContain('nothing is kept');
  }
});

test('an invitation comes as a link too', async () => {
  const admin = await catalogue.signedIn('ADMIN');
  const fields = 'user { id } invitation invitationUrl';
  const first = await admin.mutate(
    'userInvite',
    { input: { email: 'bob@x.example', role: 'READER' } },
    fields,
  );
  for (const { invitation, invitationUrl } of [first, await admin.mutate('userReinvite', first.user, fields)])
    expect(invitationUrl).toBe(`${catalogue.address}/staff/invitation#${invitation}`);
});
