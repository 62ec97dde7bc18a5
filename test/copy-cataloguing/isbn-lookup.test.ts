// Only sources that lead to the mocks of this file are ever turned on.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { escapeHtml } from '../../src/values/text';
import { fixed, recordXml } from '../marc/records';
import { lookUp, take } from '../support/book-drafts';
import { catalogueOn, sharedCatalogue } from '../support/catalogue';
import { client } from '../support/client';
import { eventually } from '../support/command';

const [ISBN, SHORT_ISBN, OTHER_ISBN] = ['9780306406157', '0306406152', '9781861972712'];

let requests, respond, admin, editor, sru, google;
const [mock, otherMock] = [0, 1].map(() =>
  createServer((request, response) => {
    const url = new URL(request.url, 'http://mock');
    requests.push({ path: url.pathname, ...Object.fromEntries(url.searchParams) });
    respond(response, url);
  }),
);
const addressOf = (server) => `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const answerWith = (body, status = 200, headers = {}) =>
  (respond = (response) => response.writeHead(status, headers).end(body));
const source = (input = {}) =>
  admin.create('lookupSource', {
    name: 'Mock',
    protocol: 'SRU',
    url: `${addressOf(mock)}/sru?token=t`,
    isEnabled: true,
    ...input,
  });

const catalogue = sharedCatalogue(async (made) => {
  await Promise.all([mock, otherMock].map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  [admin, editor] = [await made.signedIn('ADMIN'), await made.editor()];
  sru = await source();
  google = await source({ name: 'Mock Books', protocol: 'GOOGLE_BOOKS', url: addressOf(mock) });
});
beforeEach(() => void (requests = []));
afterEach(() => expect(catalogue.logged).toEqual([]));
afterAll(() => [mock, otherMock].forEach((server) => server.close().closeAllConnections()));

const marc = (title, isbn = `$a${SHORT_ISBN}`) =>
  recordXml([
    fixed(),
    `020   ${isbn}`,
    '100 1 $aMarsh, Edith.',
    `245 10$a${title}`,
    '260   $aLeith :$bSalt Press,$c1990.',
    '300   $a212 p.',
    '590   $aOur copy is damp.',
  ]);
const results = (records, total = records.length, more = '') =>
  `<?xml version="1.0"?><zs:searchRetrieveResponse xmlns:zs="http://www.loc.gov/zing/srw/"><zs:numberOfRecords>${total}</zs:numberOfRecords>
  <zs:records>${records.map((record) => `<zs:record><zs:recordData>${record}</zs:recordData></zs:record>`).join('')}</zs:records>${more}</zs:searchRetrieveResponse>`;
const diagnostic = (number, message) =>
  `<diagnostic xmlns="http://www.loc.gov/zing/srw/diagnostic/"><uri>info:srw/diagnostic/1/${number}</uri><details>bath.isbn</details><message>${message}</message></diagnostic>`;
const only = (problem) => ({ drafts: [], problems: [expect.stringContaining(problem)] });
const SOURCE_FIELDS =
  'name protocol url sruVersion recordSchema isbnIndex isbnRelation timeoutSeconds isEnabled';
const sourcesFor = async (user) =>
  (await user.query(`{ lookupSources { id ${SOURCE_FIELDS} } }`)).lookupSources;

describe('sources', () => {
  test('three are offered, all turned off', async () => {
    const sources = await sourcesFor(editor);
    expect(sources.map(({ name, isEnabled }) => [name, isEnabled])).toEqual([
      ['Bibliothèque nationale de France', false], ['Google Books', false], ['Library of Congress', false], ['Mock', true], ['Mock Books', true],
    ]); // prettier-ignore
  });

  test('one that is turned off, or deleted, is not asked', async () => {
    const id = await source({ isEnabled: undefined });
    expect(await lookUp(editor, id, ISBN)).toEqual(only('Mock is turned off'));
    await admin.mutate('lookupSourceDelete', { id });
    expect(await lookUp(editor, id, ISBN)).toEqual(only('No source has this id'));
    expect(await admin.refusal('lookupSourceDelete', { id })).toBe('NOT_FOUND id');
    expect(await admin.refusal('lookupSourceUpdate', { id: 'x', input: {} })).toBe('NOT_FOUND id');
    expect(requests).toEqual([]);
  });

  test('an update keeps what it omits, and a blank setting gets its usual value', async () => {
    const id = await source({ isbnIndex: 'dc.identifier', recordSchema: 'marc21', isEnabled: false });
    const update = (input) => admin.edit('lookupSourceUpdate', { id, input }, SOURCE_FIELDS);
    expect(await update({ recordSchema: '', timeoutSeconds: 3 })).toMatchObject({
      isbnIndex: 'dc.identifier',
      recordSchema: 'marcxml',
      timeoutSeconds: 3,
    });
    expect(await update({ protocol: 'GOOGLE_BOOKS', url: null })).toMatchObject({
      isbnIndex: null,
      url: null,
    });
  });

  test.each([
    ['url', null], ['url', 'ftp://127.0.0.1/sru'], ['url', 'http://me:secret@127.0.0.1/sru'], ['name', ' '],
    ['sruVersion', '3'], ['isbnIndex', 'a or b'], ['isbnRelation', '"'], ['timeoutSeconds', 61],
  ])('the %s %j is refused', async (field, value) => {
    const input = { [field]: value, isEnabled: false };
    expect(await admin.refusal('lookupSourceUpdate', { id: sru, input })).toBe(`INVALID input.${field}`);
  }); // prettier-ignore

  test('a contributor can neither list them, nor ask one, nor have text read', async () => {
    const contributor = await catalogue.signedIn('CONTRIBUTOR');
    for (const field of [
      'lookupSources',
      `isbnLookup(isbn: "${ISBN}", sourceId: "${sru}")`,
      'bookDrafts(text: "a")',
    ])
      expect((await contributor.request(`{ ${field} { __typename } }`)).errors[0].extensions.code).toBe(
        'FORBIDDEN',
      );
    expect(requests).toEqual([]);
  });
});

describe('SRU', () => {
  test.each([
    ISBN,
    ' ISBN 0-306-40615-2',
    `${ISBN}51995`,
    '978-0-306-40615-7 90000',
    `${ISBN}07`,
    `${SHORT_ISBN} 51995`,
  ])('%j is asked for in both forms', async (typed) => {
    answerWith(results([]));
    expect(await lookUp(editor, sru, typed)).toEqual({ drafts: [], problems: [] });
    expect(requests).toEqual([
      {
        path: '/sru',
        token: 't',
        version: '1.1',
        operation: 'searchRetrieve',
        recordSchema: 'marcxml',
        maximumRecords: '20',
        query: `bath.isbn = "${ISBN}" or bath.isbn = "${SHORT_ISBN}"`,
      },
    ]);
  });

  test.each(['9780306406158', '978030640615', `${ISBN}" or "a`, ''])('%j is not sent', async (typed) => {
    expect(await lookUp(editor, sru, typed)).toEqual(only('is no valid ISBN'));
    expect(requests).toEqual([]);
  });

  test('records that have the ISBN as their own come first, and can be taken', async () => {
    answerWith(results([marc('Cited', `$a${OTHER_ISBN}$z${ISBN}`), escapeHtml(marc('Salt & Silt'))], 31));
    const { drafts, problems } = await lookUp(editor, sru, ISBN);
    expect(drafts).toMatchObject([
      {
        label: 'Salt & Silt',
        summary: `Edith Marsh · Salt Press, 1990 · 212 p. · ISBN ${SHORT_ISBN}`,
        warnings: [],
      },
      { label: 'Cited', warnings: [expect.stringContaining('may be of another edition')] },
    ]);
    expect(JSON.stringify(drafts)).not.toContain('damp');
    expect(problems).toEqual(['Mock has 31 records for this ISBN, and only the first are shown.']);
    expect(await take(editor, drafts[0], 'title isbn13')).toEqual({ title: 'Salt & Silt', isbn13: ISBN });
  });

  test('UNIMARC in MarcXchange is read, beside records that cannot be', async () => {
    const unimarc = recordXml([
      'LDR cam  ', `010   $a${ISBN}`, '100   $a19990101d1999    m  y0frey50      ba', '101 1 $afre$ceng', '200 1 $aMarées$eroman',
      '210   $aBrest$cLe Sel$d1999', '454  1$tTides', '700  1$aMarsh$bEdith$4070', '702  1$aFrêne$bJeanne$4730',
    ]).replace(/<(\/?)/g, '<$1mxc:').replace('>', ' xmlns:mxc="info:lc/xmlns/marcxchange-v2" format="UNIMARC">'); // prettier-ignore
    answerWith(
      results([unimarc, recordXml(['LDR nz  a', '100 1 $aMarsh']), diagnostic(67, 'Not in this schema')]),
    );
    const { drafts, problems } = await lookUp(editor, sru, ISBN);
    expect(drafts).toMatchObject([
      {
        label: 'Marées: roman',
        input: {
          language: 'fr',
          originalLanguage: 'en',
          originalTitle: 'Tides',
          translators: [{ name: 'Jeanne Frêne' }],
        },
      },
    ]);
    expect(problems).toEqual([
      expect.stringContaining('Not in this schema'),
      expect.stringMatching(/^Mock, record 2: .*authority record/),
    ]);
  });

  test.each(
    [
      [
        'reports an error: Unsupported index (bath.isbn).',
        results([], 0, diagnostic(16, 'Unsupported index')),
        400,
      ],
      ['answered with status 503.', '<html>Busy</html>', 503],
      ['sent an answer that is not SRU.', '<html>Welcome</html>'],
      ['sent an answer that is not SRU.', ''],
      ['did not search.', '<explainResponse/>'],
      ['sent an answer that cannot be read: ', results([marc('Cut')]).slice(0, -80)],
      ['found records, but sent none as MARC.', results(['<dc><title>Silt</title></dc>'])],
      [
        'sent an answer larger than the limit of 4 MB.',
        gzipSync(' '.repeat(5 * 2 ** 20)),
        200,
        { 'content-encoding': 'gzip' },
      ],
      ['redirects more than 3 times.', '', 302, { location: '/again' }],
    ].map(([problem, ...answer]) => [problem, answer]),
  )('"Mock %s"', async (problem, [body, status, headers]: never[]) => {
    answerWith(body, status, headers);
    expect(await lookUp(editor, sru, ISBN)).toEqual(only(`Mock ${problem as string}`));
  });

  test('an empty result is no problem, even with a diagnostic about its first record', async () => {
    answerWith(results([], 0, diagnostic(61, 'First record position out of range')));
    expect(await lookUp(editor, sru, ISBN)).toEqual({ drafts: [], problems: [] });
  });

  test('a lost connection is reported', async () => {
    respond = (response) => response.destroy();
    expect(await lookUp(editor, sru, ISBN)).toEqual(only('Mock cannot be reached: '));
  });

  test('a redirect is followed only on the same server', async () => {
    const redirectTo =
      (location) =>
      (response, { pathname }) =>
        pathname === '/sru'
          ? response.writeHead(302, { location }).end()
          : response.end(results([marc('Moved')]));
    respond = redirectTo(`${addressOf(otherMock)}/elsewhere`);
    expect(await lookUp(editor, sru, ISBN)).toEqual(
      only('a redirect to another server, which is not followed'),
    );
    respond = redirectTo('/here');
    expect((await lookUp(editor, sru, ISBN)).drafts).toMatchObject([{ label: 'Moved' }]);
    expect(requests.map(({ path }) => path)).toEqual(['/sru', '/sru', '/here']);
  });

  /** The error in this field makes the look-ahead give up, so the query is run again once the source has answered. */
  const RUN_TWICE = `works { totalCount } likelyMatches(input: { title: "${'x'.repeat(10_001)}" }) { __typename }`;
  const field = (isbn) => `isbnLookup(isbn: "${isbn}", sourceId: "${sru}") { drafts { label } problems }`;

  test('aliases make one look-up, even in a query that the look-ahead gives up', async () => {
    answerWith(results([marc('Once')]));
    const { data, errors } = await editor.request(
      `{ ${RUN_TWICE} a: ${field(ISBN)} b: ${field(ISBN)} c: ${field(OTHER_ISBN)} }`,
    );
    expect(errors).toMatchObject([{ path: ['likelyMatches'] }]);
    expect([data.a.drafts, data.b.drafts, data.c]).toEqual([
      [{ label: 'Once' }],
      [{ label: 'Once' }],
      only('Send a request for each'),
    ]);
    expect(requests).toHaveLength(1);
  });

  test('slow sources hold no connection, and outlast the time limit of a request', async () => {
    const hasty = client((await catalogueOn(catalogue.url, { statementSeconds: 1 })).address, editor.token);
    const stalling = await source({ timeoutSeconds: 1 });
    const waiting = [];
    respond = (response) => waiting.push(response.writeHead(200)) && response.write('<');
    // More look-ups than the pool has connections.
    const slow = Array.from({ length: 25 }, () => hasty.request(`{ ${RUN_TWICE} ${field(ISBN)} }`));
    await eventually(() => waiting.length === slow.length);
    expect(await lookUp(hasty, stalling, ISBN)).toEqual(only('Mock did not answer within 1 s.'));
    for (const response of waiting) response.end(results([marc('Late')]).slice(1));
    for (const { data } of await Promise.all(slow))
      expect(data).toMatchObject({
        works: { totalCount: expect.any(Number) },
        isbnLookup: { drafts: [{ label: 'Late' }] },
      });
  });
});

describe('Google Books', () => {
  const volume = (identifier, more = {}) => ({
    volumeInfo: { title: 'Silt', industryIdentifiers: [{ type: 'ISBN_13', identifier }], ...more },
  });
  const refusal = (reason, message = '') => JSON.stringify({ error: { message, errors: [{ reason }] } });

  test('the short form is tried if the long one finds only other books, whatever totalItems says', async () => {
    const details = {
      authors: ['Edith Marsh'], publisher: 'Salt Press', publishedDate: '1999-05', pageCount: 212, language: 'en',
      description: '<p>Mud.</p><script>alert(1)</script>', categories: ['Nature / Rivers'],
    }; // prettier-ignore
    respond = (response, { searchParams }) =>
      response.end(
        JSON.stringify({
          totalItems: 0,
          items: [searchParams.get('q') === `isbn:${ISBN}` ? volume(OTHER_ISBN) : volume(ISBN, details)],
        }),
      );
    const { drafts } = await lookUp(editor, google, ISBN);
    expect(requests).toMatchObject(
      [ISBN, SHORT_ISBN].map((isbn) => ({ path: '/volumes', q: `isbn:${isbn}`, country: 'US' })),
    );
    expect(drafts).toMatchObject([
      {
        summary: `Edith Marsh · Salt Press, 1999-05 · 212 p. · ISBN ${ISBN}`,
        input: { language: 'en', description: '<p>Mud.</p>', subjects: ['Nature: Rivers'] },
      },
    ]);
    await take(editor, drafts[0]);
    answerWith('{"kind":"books#volumes","totalItems":1000000}');
    expect(await lookUp(editor, google, ISBN)).toEqual({ drafts: [], problems: [] });
  });

  test.each([
    [
      'nearly always spent. Get a key from Google',
      429,
      refusal('rateLimitExceeded', "Quota exceeded for 'Queries per day'"),
    ],
    ['Set PRESSMARK_GOOGLE_BOOKS_COUNTRY', 403, refusal('unknownLocation')],
    ['answered with status 503: Later.', 503, refusal('backendFailed', 'Later')],
  ])('"%s" is said at once', async (problem, status, body) => {
    answerWith(body, status);
    expect(await lookUp(editor, google, ISBN)).toEqual(only(problem));
    expect(requests).toHaveLength(1);
  });

  test("the server's key goes only to the address in the server's settings", async () => {
    const settings = {
      PRESSMARK_GOOGLE_BOOKS_URL: `${addressOf(mock)}/set`,
      PRESSMARK_GOOGLE_BOOKS_KEY: 'k',
      PRESSMARK_GOOGLE_BOOKS_COUNTRY: 'fr',
    };
    const before = Object.keys(settings).map((name) => [name, process.env[name] ?? '']);
    Object.assign(process.env, settings);
    const usual = await source({ protocol: 'GOOGLE_BOOKS', url: null });
    try {
      answerWith(JSON.stringify({ items: [volume(ISBN)] }));
      for (const id of [usual, google]) await lookUp(editor, id, ISBN);
    } finally {
      await admin.mutate('lookupSourceDelete', { id: usual });
      Object.assign(process.env, Object.fromEntries(before));
    }
    expect(requests.map(({ path, key, country }) => [path, key, country])).toEqual([
      ['/set/volumes', 'k', 'FR'],
      ['/volumes', undefined, 'FR'],
    ]);
  });
});
