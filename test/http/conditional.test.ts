import { makeDerivatives } from '../../src/jobs/derivatives';
import { hide, slowWrite, unnumbered } from '../harvesting/fixtures';
import { sharedCatalogue } from '../support/catalogue';
import { png } from '../support/ebooks';
import { sessionOf } from '../support/sessions';

let admin, id;
const catalogue = sharedCatalogue(async (made) => {
  admin = await made.signedIn('ADMIN');
  id = await admin.create('book', { title: 'Tides' });
});

const GRAPHQL = `/graphql?query=${encodeURIComponent('{ works { nodes { label } } }')}`;

async function get(path, headers = {}) {
  const response = await fetch(catalogue.address + path, {
    headers: { 'apollo-require-preflight': '1', ...headers },
  });
  await response.text();
  const [etag, caching, vary] = ['etag', 'cache-control', 'vary'].map((name) => response.headers.get(name));
  return { status: response.status, etag, caching, vary: vary?.replace(', Accept-Encoding', '') };
}

const statusAfter = async (path, change) => {
  const { etag } = await get(path);
  await change();
  return (await get(path, { 'if-none-match': etag })).status;
};

test.each([
  '/',
  '/search?q=tides',
  '/browse/titles',
  '/opds/new',
  '/opds/v2',
  '/oai?verb=Identify',
  '/sru?query=tides',
  '/sitemap.xml',
  GRAPHQL,
])('%s is confirmed with one small statement, until the catalogue changes', async (path) => {
  const first = await get(path);
  expect([first.status, first.caching]).toEqual([200, expect.stringMatching(/no-cache$/)]);
  let again;
  const statements = await catalogue.statementsDuring(
    async () => (again = await get(path, { 'if-none-match': `"other", ${first.etag}` })),
  );
  expect([again, statements]).toEqual([{ ...first, status: 304 }, ['SELECT id FROM write_mark ORDER BY id']]);
  expect(await statusAfter(path, () => admin.create('work', { title: 'New' }))).toBe(200);
});

test('a hidden record is not confirmed, even before the change log has it', async () => {
  const book = await admin.create('book', { title: 'Withdrawn' });
  expect(await statusAfter(`/records/${book}`, () => unnumbered(catalogue, () => hide(admin, book)))).toBe(
    404,
  );
  expect((await get(`/records/${book}`)).etag).toBeNull();
});

test('a write that started first and commits last is noticed, and keeps no other waiting', async () => {
  const commit = await slowWrite(catalogue, (unit) => unit.create('Work', { title: 'Slow' }));
  expect(await statusAfter('/', () => admin.create('work', { title: 'Quick' }))).toBe(200);
  expect(await statusAfter('/', commit)).toBe(200);
  expect((await catalogue.database.rows('SELECT FROM write_mark')).length).toBeLessThanOrEqual(2);
});

test("a thumbnail and the catalogue's name count as changes, and a sign-in does not", async () => {
  await admin.uploadCover(id, 'a.png', png());
  expect(await statusAfter('/', () => makeDerivatives(catalogue.database))).toBe(200);
  expect(await statusAfter('/', () => admin.mutate('catalogueUpdate', { input: { name: 'Renamed' } }))).toBe(
    200,
  );
  expect(await statusAfter('/', () => sessionOf(catalogue, admin))).toBe(304);
});

test('each language, format and visitor has an ETag of its own, and what a user gets is private', async () => {
  const { cookie } = await sessionOf(catalogue, admin);
  const answers = [];
  for (const headers of [{}, { 'accept-language': 'fr' }, { accept: 'application/ld+json' }, { cookie }])
    answers.push(await get(`/records/${id}`, headers));
  expect(new Set(answers.map(({ etag }) => etag)).size).toBe(4);
  expect(await get(`/records/${id}`, { cookie, 'if-none-match': answers[3].etag })).toMatchObject({
    status: 304,
    caching: 'private, no-cache',
  });
  expect(await get(GRAPHQL, { ...admin.headers, 'if-none-match': (await get(GRAPHQL)).etag })).toMatchObject({
    status: 200,
    etag: null,
    caching: 'no-store',
  });
});

test('an answer that the server spoiled has no ETag', async () => {
  await catalogue.database.rows('ALTER TABLE work RENAME TO away');
  const answer = await get(GRAPHQL).finally(() => catalogue.database.rows('ALTER TABLE away RENAME TO work'));
  expect(answer).toMatchObject({ status: 200, etag: null });
});
