import { sharedCatalogue } from '../support/catalogue';
import { ran } from '../support/jobs';
import { openPage } from '../support/pages';
import { quickPasswords } from '../support/passwords';
import { anotherServer, PASSWORD, post, rawRequest, sessionOf, startSession } from '../support/sessions';

quickPasswords();

let editor, fondsId, itemId;
const files = { members: '', open: '', hidden: '' };
const catalogue = sharedCatalogue(async (made) => {
  editor = await made.editor();
  fondsId = await editor.create('fonds', { code: 'F' });
  const upload = async (name, input, access = '') =>
    (
      await editor.upload(
        (itemId = await editor.create('item', { parentId: fondsId, ...input })),
        name,
        name,
        access,
      )
    ).url;
  files.hidden = await upload('hidden.txt', { title: 'Unlisted', visibility: 'HIDDEN' });
  files.open = await upload('open.txt', {}, '&public=true');
  files.members = await upload('members.txt', {});
});
afterEach(() => expect(catalogue.logged).toEqual([]));

const session = async (role) => sessionOf(catalogue, await catalogue.signedIn(role));
const OTHER_PORT = 'http://127.0.0.1:1';

/** The viewer's role, or the status and the code of the refusal. */
async function viewerWith(headers, server = catalogue as { address }) {
  const { status, data, errors } = await post(server, '{ viewer { role } }', {}, headers);
  return errors ? `${status} ${errors[0].extensions.code}` : (data.viewer?.role ?? 'nobody');
}

describe('starting a session', () => {
  test('sets a cookie for this browser session, and keeps the token out of the body', async () => {
    const { email } = await session('READER');
    const { data, setCookie, cookie, text, headers } = await startSession(catalogue, { email });
    expect(data.result).toMatchObject({ user: { email, role: 'READER' }, userErrors: [] });
    expect(Math.round((Date.parse(data.result.expiresAt) - Date.now()) / 3_600_000)).toBe(12);
    expect(setCookie).toMatch(/^pressmark-\w+=pm_\w+; Path=\/; HttpOnly; SameSite=Lax$/);
    expect(text).not.toContain(cookie.split('=')[1]);
    expect(headers['cache-control']).toContain('no-store');
  });

  test('with remember, the cookie lasts as long as the session', async () => {
    const { data, setCookie } = await startSession(catalogue, {
      email: (await session('READER')).email,
      remember: true,
    });
    expect(setCookie).toContain(`Expires=${new Date(data.result.expiresAt).toUTCString()}`);
    expect(Math.round((Date.parse(data.result.expiresAt) - Date.now()) / 86_400_000)).toBe(30);
  });

  test('needs the password, and the second factor', async () => {
    const { id, email } = await session('READER');
    const outcome = async (input) => {
      const { data, setCookie } = await startSession(catalogue, { email, ...input });
      return [data.result.user, data.result.userErrors[0].code, setCookie];
    };
    expect(await outcome({ password: `${PASSWORD}?` })).toEqual([null, 'INVALID', undefined]);
    await catalogue.database.rows('UPDATE user_account SET totp_enabled_at = now() WHERE id = $1', [id]);
    expect(await outcome({})).toEqual([null, 'CODE_REQUIRED', undefined]);
  });

  test.each([{ 'sec-fetch-site': 'same-site' }, { origin: OTHER_PORT }, { origin: 'null' }])(
    'is refused with %j',
    async (headers) => {
      const { email } = await session('READER');
      const before = await catalogue.snapshot();
      const { errors, setCookie } = await startSession(catalogue, { email }, headers);
      expect([errors[0].extensions.code, setCookie]).toEqual(['FORBIDDEN', undefined]);
      expect(await catalogue.snapshot()).toEqual(before);
    },
  );

  test.each([
    ['https://library.example', /^__Host-pressmark-\w+=\w+; Path=\/; HttpOnly; Secure; SameSite=Lax$/],
    [
      'https://library.example/cat',
      /^__Secure-pressmark-\w+=\w+; Path=\/cat; HttpOnly; Secure; SameSite=Lax$/,
    ],
  ])('behind a proxy at %s', async (baseUrl, expected) => {
    const [one, other] = [
      await anotherServer(catalogue, { baseUrl }),
      await anotherServer(catalogue, { baseUrl }),
    ];
    const origin = 'https://library.example';
    const { setCookie, cookie } = await startSession(
      one,
      { email: (await session('READER')).email },
      { origin },
    );
    expect(setCookie).toMatch(expected);
    const headers = { cookie, origin, 'pressmark-session': 'optional' };
    expect(await viewerWith(headers, other)).toBe('READER');
    const insecure = { ...headers, host: 'library.example', origin: 'http://library.example' };
    expect(await viewerWith(insecure, other)).toBe('nobody');
    const { text } = await rawRequest(one.address + new URL(files.members).pathname, NAVIGATION);
    const base = new URL(baseUrl).pathname.replace(/\/$/, '');
    expect(text).toContain(`href="${base}/staff/sign-in?next=${encodeURIComponent(`${base}/files/`)}`);
  });

  test('on another port of the host leaves this session alone', async () => {
    const [here, other] = [await session('READER'), await anotherServer(catalogue)];
    const there = await startSession(other, { email: (await session('EDITOR')).email });
    expect(there.cookie.split('=')[0]).not.toBe(here.cookie.split('=')[0]);
    const headers = { cookie: `a=b; ${there.cookie}; ${here.cookie}`, 'pressmark-session': 'required' };
    expect([await viewerWith(headers), await viewerWith(headers, other)]).toEqual(['READER', 'EDITOR']);
  });
});

describe('the API', () => {
  const REFUSED = '401 UNAUTHENTICATED';

  test('honours the cookie only with its header, and only from its own origin', async () => {
    const { cookie } = await session('CONTRIBUTOR');
    for (const [from, isOwn] of [
      [{}, true],
      [{ 'sec-fetch-site': 'same-origin' }, true],
      [{ origin: catalogue.address }, true],
      [{ origin: 'http://shelf.lan:4000', host: 'shelf.lan:4000' }, true],
      [{ origin: OTHER_PORT }, false],
      [{ origin: 'null' }, false],
      [{ 'sec-fetch-site': 'same-site', origin: catalogue.address }, false],
      [{ 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' }, false],
    ] as const) {
      const asking = (need) => viewerWith({ cookie, ...from, ...(need && { 'pressmark-session': need }) });
      expect([from, await asking(''), await asking('optional'), await asking('required')]).toEqual(
        isOwn ? [from, 'nobody', 'CONTRIBUTOR', 'CONTRIBUTOR'] : [from, 'nobody', 'nobody', REFUSED],
      );
    }
    expect(await viewerWith({ cookie, 'pressmark-session': 'yes' })).toBe(REFUSED);
  });

  test('treats a missing or expired session by what the header says', async () => {
    const { id, cookie } = await session('READER');
    await catalogue.database.rows('UPDATE credential SET expires_at = now() WHERE user_id = $1', [id]);
    for (const sent of [{}, { cookie }]) {
      expect(await viewerWith({ ...sent, 'pressmark-session': 'required' })).toBe(REFUSED);
      expect(await viewerWith({ ...sent, 'pressmark-session': 'optional' })).toBe('nobody');
    }
  });

  test('lets a bearer token win, even a bad one, and signOut with it keeps the session', async () => {
    const [{ headers }, bearer] = [await session('READER'), await catalogue.signedIn('ADMIN')];
    const both = { ...headers, ...bearer.headers };
    expect(await viewerWith(both)).toBe('ADMIN');
    expect(
      (await post(catalogue, 'mutation { signOut { __typename } }', {}, both)).setCookie,
    ).toBeUndefined();
    expect([await viewerWith(both), await viewerWith(headers)]).toEqual([REFUSED, 'READER']);
  });

  test('signOut clears the cookie and revokes its token', async () => {
    const { headers, cookie } = await session('READER');
    const { setCookie } = await post(catalogue, 'mutation { signOut { __typename } }', {}, headers);
    expect(setCookie).toMatch(new RegExp(`^${cookie.split('=')[0]}=; Path=/; Expires=Thu, 01 Jan 1970`));
    expect(await viewerWith(headers)).toBe(REFUSED);
  });

  test('lets no cache keep, and no other origin read, an answer for a session', async () => {
    const { headers } = await session('READER');
    const url = `${catalogue.address}/graphql?query={viewer{role}}`;
    expect((await rawRequest(url, headers)).headers).toMatchObject({
      'cache-control': 'no-store',
      vary: expect.stringContaining('Pressmark-Session'),
    });
    const preflight = { origin: OTHER_PORT, 'access-control-request-method': 'POST' };
    const answer = await rawRequest(url, preflight, { method: 'OPTIONS' });
    expect(answer.headers['access-control-allow-credentials']).toBeUndefined();
  });

  test('uploads follow the same rule', async () => {
    const { cookie, headers } = await session('EDITOR');
    const put = async (path, sent) =>
      (await rawRequest(`${catalogue.address}/${path}?name=a.txt`, sent, { method: 'PUT', body: 'a' }))
        .status;
    const item = await editor.create('item', {
      parentId: (await editor.query('{ archivalUnit(code: "F") { id } }')).archivalUnit.id,
    });
    for (const path of ['uploads', `items/${item}/file`, `records/${item}/cover`])
      expect([await put(path, { cookie }), await put(path, { ...headers, origin: OTHER_PORT })]).toEqual([
        401, 401,
      ]);
    expect([await put('uploads', headers), await put(`items/${item}/file`, headers)]).toEqual([201, 201]);
  });
});

const NAVIGATION = { accept: 'text/html', 'sec-fetch-site': 'none', 'sec-fetch-dest': 'document' };

describe('links and pictures', () => {
  const PRIVATE = {
    'cache-control': expect.stringMatching(/private|no-store/),
    vary: expect.stringContaining('Cookie'),
    'cross-origin-resource-policy': 'same-origin',
    'x-frame-options': 'SAMEORIGIN',
  };

  test("a reader opens members' files and an editor hidden ones, but no other site embeds them", async () => {
    const [reader, staff] = [await session('READER'), await session('EDITOR')];
    for (const [site, destination, isAllowed] of [
      ['same-origin', 'image', true],
      ['none', 'document', true],
      ['cross-site', 'document', true],
      ['same-site', 'image', false],
      ['same-site', 'iframe', false],
      ['cross-site', 'script', false],
    ]) {
      const open = async (url, { cookie }) =>
        (await rawRequest(url, { cookie, 'sec-fetch-site': site, 'sec-fetch-dest': destination })).status;
      const statuses = [
        await open(files.members, reader),
        await open(files.hidden, reader),
        await open(files.hidden, staff),
      ];
      expect([site, destination, statuses]).toEqual([
        site,
        destination,
        isAllowed ? [200, 404, 200] : [401, 404, 404],
      ]);
    }
    const { text, headers } = await rawRequest(files.members, { cookie: reader.cookie });
    expect([text, headers]).toMatchObject(['members.txt', PRIVATE]);
    expect((await rawRequest(files.members, { cookie: reader.cookie, origin: OTHER_PORT })).status).toBe(401);
    expect((await rawRequest(files.hidden)).headers['cache-control']).toContain('private');
  });

  test('a public file is the same with a session, and costs no more', async () => {
    const { cookie } = await session('READER');
    const { headers } = await rawRequest(files.open, { cookie });
    expect([headers['cache-control'], headers['cross-origin-resource-policy']]).toEqual([
      'no-cache, no-transform',
      undefined,
    ]);
    expect(await catalogue.statementsDuring(() => rawRequest(files.open, { cookie }))).toEqual(
      await catalogue.statementsDuring(() => rawRequest(files.open)),
    );
  });

  test('a browser without a session is sent to sign in, and a reading app is asked for a password', async () => {
    const stale = await session('READER');
    await stale.mutate('signOut');
    const url = `${files.members}?download=1`;
    const link = `href="/staff/sign-in?next=${encodeURIComponent(url.replace(catalogue.address, ''))}"`;
    for (const browser of [
      NAVIGATION,
      { ...NAVIGATION, cookie: stale.cookie },
      { accept: 'text/html', 'upgrade-insecure-requests': '1' },
    ]) {
      const { status, headers, text } = await rawRequest(url, browser);
      expect([status, headers['www-authenticate'], text]).toEqual([
        401,
        'Bearer',
        expect.stringContaining(link),
      ]);
    }
    for (const app of [{}, { accept: 'text/html, image/gif, */*; q=.2' }])
      expect((await rawRequest(url, app)).headers['www-authenticate']).toMatch(/^Basic/);
    const feed = await rawRequest(`${catalogue.address}/opds/members`, NAVIGATION);
    expect(feed.headers['www-authenticate']).toMatch(/^Basic/);
    expect((await rawRequest(files.open, { cookie: stale.cookie })).status).toBe(200);
  });

  test('exports and the downloads of jobs take the cookie', async () => {
    const user = await session('EDITOR');
    const { download } = await ran(catalogue, user, 'exportStart', { input: { format: 'csv' } });
    const exported = `${catalogue.address}/search?format=csv&code=F`;
    const [own, embedded] = [{ cookie: user.cookie }, { cookie: user.cookie, 'sec-fetch-site': 'same-site' }];
    for (const url of [download.url, exported])
      expect(await rawRequest(url, own)).toMatchObject({ status: 200, headers: PRIVATE });
    expect((await rawRequest(exported, own)).text).toContain('Unlisted');
    expect((await rawRequest(exported, embedded)).text).not.toContain('Unlisted');
    expect((await rawRequest(download.url, embedded)).status).toBe(401);
    await user.mutate('signOut');
    expect(await rawRequest(exported, own)).toMatchObject({
      status: 200,
      text: expect.not.stringContaining('Unlisted'),
    });
    expect((await rawRequest(download.url, { ...own, ...NAVIGATION })).text).toContain(
      '/staff/sign-in?next=%2Fjobs',
    );
  });

  test.each([
    ['a.html', '<html><script>alert(1)</script>'],
    ['a.svg', '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>'],
    ['a.pdf', '<?xml version="1.0"?><x:script xmlns:x="http://www.w3.org/1999/xhtml">alert(1)</x:script>'],
  ])('an uploaded %s cannot run script on this origin', async (name, content) => {
    const { id } = (await editor.query('{ archivalUnit(code: "F") { id } }')).archivalUnit;
    const { url } = await editor.upload(await editor.create('item', { parentId: id }), name, content);
    expect(
      (await rawRequest(url, { ...NAVIGATION, cookie: (await session('ADMIN')).cookie })).headers,
    ).toMatchObject({
      'content-disposition': expect.stringMatching(/^attachment/),
      'content-security-policy': expect.stringMatching(/^sandbox; default-src 'none'/),
      'x-content-type-options': 'nosniff',
    });
  });
});

describe('public pages', () => {
  const recordPage = (headers = {}) => openPage(catalogue, `/records/${fondsId}`, headers);

  test('show a file that is for members to them alone, and let no shared cache keep that page', async () => {
    const itemPage = (headers = {}) => openPage(catalogue, `/records/${itemId}`, headers);
    const [page, publicPage] = [
      await itemPage({ cookie: (await session('READER')).cookie }),
      await itemPage(),
    ];
    expect([page.html.includes('<iframe'), publicPage.html.includes('<iframe')]).toEqual([true, false]);
    expect(page.headers['cache-control']).toBe('private, no-cache');
  });

  test.each([
    ['READER', false],
    ['CONTRIBUTOR', false],
    ['EDITOR', true],
    ['ADMIN', true],
  ])('offer a %s with a session the link to edit: %s', async (role, isOffered) => {
    const user = await session(role);
    const [page, publicPage] = [await recordPage({ cookie: user.cookie }), await recordPage()];
    expect(page.linkTo('Edit')).toBe(isOffered ? `/staff/records/${fondsId}` : undefined);
    expect(page.html.replace(/<p class="edit">.*<\/p>/, '')).toBe(publicPage.html);
    expect(page.headers['cache-control']).toBe('private, no-cache');
    expect(publicPage.headers.vary).toContain('Cookie');
    await user.mutate('signOut');
    expect((await recordPage({ cookie: user.cookie })).html).toBe(publicPage.html);
  });

  test('link to the workspace for everyone, and look for no session without its cookie', async () => {
    expect((await openPage(catalogue, '/')).linkTo('Staff workspace')).toBe('/staff');
    const statements = await catalogue.statementsDuring(() => recordPage({ cookie: 'other=1' }));
    expect(statements.filter((text) => /credential|catalogue_profile/.test(text))).toEqual([]);
  });
});
