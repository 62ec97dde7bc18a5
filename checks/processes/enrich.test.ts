import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { catalogueForEach } from '../../test/support/catalogue';
import { pressmark } from '../../test/support/command';

const [ISBN, OTHER_ISBN, KEY] = ['9780306406157', '9781861972712', 'the-secret-key'];
const catalogue = catalogueForEach();

let requests, answer;
const mock = createServer((request, response) => {
  const url = new URL(request.url, 'http://mock');
  requests.push({ path: url.pathname, ...Object.fromEntries(url.searchParams), at: Date.now() });
  void Promise.resolve(answer(url.searchParams.get('q'))).then(({ status = 200, headers = {}, body }) =>
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body)),
  );
});
beforeAll(() => once(mock.listen(0, '127.0.0.1'), 'listening'));
beforeEach(() => void (requests = []));
afterAll(() => mock.close().closeAllConnections());

const enrich = (...args) =>
  pressmark(['enrich', ...args], {
    DATABASE_URL: catalogue.url,
    PRESSMARK_GOOGLE_BOOKS_URL: `http://127.0.0.1:${(mock.address() as AddressInfo).port}/books/v1`,
    PRESSMARK_GOOGLE_BOOKS_KEY: KEY,
  });
const reportOf = async (...args) => JSON.parse((await enrich('--json', ...args)).stdout);

const volume = (isbn, more = {}) => ({
  authors: ['Edith Marsh'], language: 'en', publishedDate: '1999-05', pageCount: 212, maturityRating: 'NOT_MATURE',
  industryIdentifiers: isbn && [{ type: 'ISBN_13', identifier: isbn }], ...more,
}); // prettier-ignore
const found = (...volumes) => ({
  body: {
    // Google's count is a guess, so nothing may depend on it.
    totalItems: 1,
    items: volumes.length ? volumes.map((volumeInfo) => ({ volumeInfo })) : undefined,
  },
});
const refusal = (status, reason, message = '', headers = {}) => ({
  status,
  headers,
  body: { error: { message, errors: [{ reason }] } },
});
const book = (title, more = '', type = 'book') =>
  `@${type}{${title}, title={${title}}, author={Marsh, Edith}, langid={english}, ${more}}\n`;
const filled = async (key) => Object.values(await catalogue.entry(key, 'pageCount maturityRating isbn13'));
const idOf = async (key) => (await catalogue.entry(key, 'id')).id;
const EMPTY = [null, null, null];

test('it fills only what is empty, as an edit that a later import leaves alone', async () => {
  const source = (note) =>
    book('Neaps', `isbn={0-306-40615-2}, note={${note}}`) + book('Silt', `isbn={${ISBN}}, pagetotal=90`);
  await catalogue.import(source('Damp'));
  answer = () => found(volume(OTHER_ISBN, { pageCount: 5 }), volume(ISBN));
  const before = await catalogue.snapshot();
  expect(await reportOf('--dry-run')).toMatchObject({ enriched: 2 });
  expect(await catalogue.snapshot()).toEqual(before);
  expect(await enrich()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('"Neaps": 212 pages, NOT_MATURE'),
  });
  expect(requests[0]).toMatchObject({
    path: '/books/v1/volumes',
    q: `isbn:${ISBN}`,
    key: KEY,
    country: 'US',
  });

  expect(await catalogue.import(source('Dry'))).toMatchObject({ updated: 1 });
  expect(await filled('Neaps')).toEqual([212, 'NOT_MATURE', ISBN]);
  expect(await filled('Silt')).toEqual([90, 'NOT_MATURE', ISBN]);
  const editor = await catalogue.editor();
  const { history } = await editor.read(
    'Manifestation',
    await idOf('Silt'),
    'history { nodes { changes { field } } }',
  );
  expect(history.nodes[0].changes).toEqual([{ field: 'maturityRating' }]);
});

test('without an ISBN, only one edition that agrees in everything is taken', async () => {
  const answers = {
    Sure: [volume(ISBN), volume(OTHER_ISBN, { publishedDate: '2005' })],
    Twice: [volume(ISBN), volume(OTHER_ISBN)],
    Language: [volume(ISBN, { language: 'fr' })],
    Author: [volume(ISBN, { authors: ['Edwin Marsh'] })],
    Title: [volume(ISBN, { title: 'Title Deeds' })],
    Publisher: [volume(ISBN, { publisher: 'Pepper Press' })],
    Crowded: [volume(ISBN), ...Array(39).fill(volume(OTHER_ISBN, { publishedDate: '2005' }))],
    Nothing: [],
    Reprint: [volume(ISBN, { publishedDate: '1923' })],
    Old: [volume(undefined, { publishedDate: '1923' })],
  };
  const titles = Object.keys(answers);
  const year = (title) => (/Old|Reprint/.test(title) ? 1923 : 1999);
  await catalogue.import(
    titles.map((title) => book(title, `year=${year(title)}, publisher={Salt Press}`)).join(''),
  );
  answer = (q) => {
    const [, title] = /^intitle:"(.+)" inauthor:"Marsh"$/.exec(q);
    return found(...answers[title].map((info) => ({ title, ...info })));
  };
  expect(await reportOf()).toMatchObject({
    lookedUp: 10,
    enriched: 2,
    ambiguous: 2,
    notFound: 6,
    error: null,
  });
  expect(await filled('Sure')).toEqual([212, 'NOT_MATURE', ISBN]);
  expect(await filled('Old')).toEqual([212, 'NOT_MATURE', null]);
  expect(await filled('Twice')).toEqual(EMPTY);
});

test('hidden and deleted records, parts and manuscripts are not sent out', async () => {
  const types = { Hidden: 'book', Deleted: 'book', Part: 'inbook', Log: 'unpublished' };
  await catalogue.import(
    Object.entries(types)
      .map(([title, type]) => book(title, `isbn={${ISBN}}`, type))
      .join(''),
  );
  const ids = await Promise.all(Object.keys(types).map(idOf));
  const editor = await catalogue.editor();
  await editor.edit('manifestationUpdate', { id: ids[0], input: { visibility: 'HIDDEN' } });
  await editor.edit('recordDelete', { id: ids[1] });
  answer = () => found();
  expect(await reportOf(...ids)).toMatchObject({ lookedUp: 0, skipped: 4 });
  expect(requests).toEqual([]);
  expect(await enrich('nonsense')).toMatchObject({
    status: 1,
    stderr: 'No manifestation has the id "nonsense".\n',
  });
});

test('what an editor enters during the request stays', async () => {
  await catalogue.import(book('Neaps', `isbn={${ISBN}}`));
  const [id, editor] = [await idOf('Neaps'), await catalogue.editor()];
  answer = async () => {
    await editor.edit('manifestationUpdate', { id, input: { pageCount: 7 } });
    return found(volume(ISBN));
  };
  await enrich();
  expect(await filled('Neaps')).toEqual([7, 'NOT_MATURE', ISBN]);
});

describe('with two books', () => {
  beforeEach(() => catalogue.import(book('Neaps', `isbn={${ISBN}}`) + book('Silt', `isbn={${OTHER_ISBN}}`)));

  test('--limit stops, and --after goes on', async () => {
    answer = () => found();
    const { resumeAfter } = await reportOf('--limit', '1');
    expect(await reportOf('--after', resumeAfter)).toMatchObject({ lookedUp: 1, resumeAfter: null });
    expect(requests.map(({ q }) => q)).toEqual([`isbn:${ISBN}`, `isbn:${OTHER_ISBN}`]);
  });

  test('a rate limit is waited out, for as long as the service asks', async () => {
    const refusals = [refusal(403, 'userRateLimitExceeded'), refusal(429, '', '', { 'Retry-After': '0' })];
    answer = () => refusals.shift() ?? found(volume(ISBN));
    expect(await reportOf('--limit', '1')).toMatchObject({ enriched: 1, error: null });
    expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(990);
    expect(requests[2].at - requests[1].at).toBeLessThan(2000);
  });

  test.each([
    ["today's quota is used up", refusal(403, 'dailyLimitExceeded')],
    ["today's quota is used up", refusal(429, 'rateLimitExceeded', "Quota exceeded for 'Queries per day'")],
    ['Set PRESSMARK_GOOGLE_BOOKS_COUNTRY', refusal(403, 'unknownLocation')],
    ['a pause of 60 minutes', refusal(429, '', '', { 'Retry-After': '3600' })],
    ['status 503 6 times running', refusal(503, '', '', { 'Retry-After': '0' })],
    ['status 400: Bad key ….', refusal(400, 'badRequest', `Bad key ${KEY}`)],
    ['no list of volumes', { body: '<html>' }],
    ['did not answer within 1 s', new Promise(() => undefined)],
  ])('"%s" ends the run, and what was done stays', async (sentence, failure) => {
    answer = (q) => (q.includes(ISBN) ? found(volume(ISBN)) : failure);
    const { status, stdout, stderr } = await enrich('--timeout', '1');
    expect([status, stderr]).toEqual([1, expect.stringContaining(sentence)]);
    expect(stdout + stderr).not.toContain(KEY);
    expect(await filled('Neaps')).toEqual([212, 'NOT_MATURE', ISBN]);
  });
});
