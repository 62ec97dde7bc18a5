import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { attribute, childrenNamed, descendants, textOf } from '../../src/formats/xml';
import { HttpServer } from '../../src/http/server';
import { httpSettings } from '../../src/http/settings';
import { sharedCatalogue } from '../support/catalogue';
import { calibreLibrary, cbz, epub, png } from '../support/ebooks';
import { basic, browse, crawl, faultsOf } from '../support/opds';
import { atEnd } from '../support/scratch';

const ODD = 'Salt & <b>Sons</b> ]]>';
const NAVIGATION = 'application/atom+xml;profile=opds-catalog;kind=navigation';

const volume = (title, position, more = '') =>
  epub({
    title,
    id: title,
    metadata: `<meta name="calibre:series" content="Tides"/><meta name="calibre:series_index" content="${position}"/>${more}`,
  });

let editor, reader, root;
const catalogue = sharedCatalogue(async (made) => {
  [editor, reader, root] = [await made.editor(), await made.signedIn('READER'), `${made.address}/opds`];
  await made.import({
    'a.epub': await volume('Ebb', 10, '<dc:subject>sea: tides: spring</dc:subject>'),
    'b.epub': await volume('Neap', 2.5, '<dc:subject>sea: storms</dc:subject>'),
    'c.epub': await volume('Slack', 2),
    'd.cbz': await cbz({ Title: 'Gulls', Writer: 'Ida Zorn' }),
  });
  await made.import(
    '@book{k, author={No File}, title={Unheld Tides}, series={Unheld}, keywords={unheld, sea: unheld}}',
  );
  const metadata = `<dc:identifier>urn:isbn:0-306-40615-2</dc:identifier><dc:date>1923-06</dc:date>
    <dc:publisher>Ward</dc:publisher><dc:contributor opf:role="trl">Tom Reed</dc:contributor><dc:subject>amber</dc:subject>
    <dc:rights>CC0</dc:rights><dc:description>&lt;p>One &amp;amp; &lt;i>two&lt;/i>.&lt;/p>&lt;p>Three.&lt;/p></dc:description>`;
  await made.import({ 'amber road #1.epub': await epub({ cover: png(), metadata }) }, { publicFiles: true });
  const odd = await editor.create('book', { title: `${ODD}\ufffe`, tags: [ODD] });
  await editor.upload(await editor.create('item', { manifestationId: odd }), `${ODD}.txt`, 'Salt');
});

const open = (...titles) => browse(root, titles);
const entryOf = async (title) => (await open('Newest')).entries.find((entry) => entry.title === title);
const statusOf = async (url, headers = {}) => (await fetch(url, { headers })).status;

test('every link has the media type that it states, and the feeds for members link only to each other', async () => {
  const answers = await crawl(`${root}/members`, basic(reader.token));
  expect(faultsOf(answers)).toEqual([]);
  expect(answers.filter(({ url }) => url.includes('/books/'))).toHaveLength(6);
  const others = answers.filter(({ url }) => !/\/opds\/members|\/files\//.test(url));
  expect(others).toMatchObject(
    Array(6).fill({ promised: 'text/html', url: expect.stringContaining('/records/') }),
  );
});

test('the newest come first, and a book without a file is left out', async () => {
  expect((await open('Newest')).titles).toEqual([ODD, 'The Amber Road', 'Gulls', 'Slack', 'Neap', 'Ebb']);
});

test('authors with books are listed by family name', async () => {
  const authors = await open('Authors');
  expect(authors.entries.map(({ title, texts }) => [title, ...texts('content')])).toEqual([
    ['Marsh, Edith', '4 books'],
    ['Zorn, Ida', '1 book'],
  ]);
  expect((await open('Authors', 'Marsh, Edith')).titles).toEqual(['The Amber Road', 'Slack', 'Neap', 'Ebb']);
});

test('a series is in reading order', async () => {
  expect((await open('Series')).titles).toEqual(['Tides']);
  const { titles, entries } = await open('Series', 'Tides');
  expect(titles).toEqual(['Slack', 'Neap', 'Ebb']);
  expect(entries[1].texts('summary')).toEqual(['Series: Tides, 2.5']);
  expect(childrenNamed(entries[1].element, 'series')).toMatchObject([
    { attributes: { name: 'Tides', position: '2.5' } },
  ]);
});

test('tags form a forest, in which a tag has the books of those under it', async () => {
  expect((await open('Tags')).titles).toEqual(['amber', ODD, 'sea']);
  expect((await open('Tags', 'sea')).titles).toEqual(['All of sea', 'storms', 'tides']);
  expect((await open('Tags', 'sea', 'All of sea')).titles).toEqual(['Neap', 'Ebb']);
  expect((await open('Tags', 'sea', 'tides', 'spring')).titles).toEqual(['Ebb']);
});

test('an entry describes its book, and leads to a complete one', async () => {
  const entry = await entryOf('The Amber Road');
  const names = (role) =>
    childrenNamed(entry.element, role).map((one) => textOf(childrenNamed(one, 'name')[0]));
  expect([names('author'), names('contributor')]).toEqual([['Edith Marsh'], ['Tom Reed']]);
  expect(['language', 'issued', 'publisher', 'identifier', 'rights', 'summary'].flatMap(entry.texts)).toEqual(
    ['en', '1923-06', 'Ward', 'urn:isbn:9780306406157', 'CC0', 'One & two.\nThree.'],
  );
  for (const rel of ['image', 'image/thumbnail']) {
    const picture = await fetch(entry.link(`http://opds-spec.org/${rel}`));
    expect(Buffer.from(await picture.arrayBuffer())).toEqual(png());
  }
  const complete = await browse(entry.link('alternate'));
  expect(complete.texts('id')).toEqual(entry.texts('id'));
  expect(complete.texts('content')).toEqual(['<p>One &amp; <i>two</i>.</p><p>Three.</p>']);
});

test('a download has the type of its book, and says whether it is open to all', async () => {
  expect((await entryOf('The Amber Road')).downloads).toMatchObject([
    { rel: 'http://opds-spec.org/acquisition/open-access', type: 'application/epub+zip' },
  ]);
  expect((await entryOf('Gulls')).downloads).toMatchObject([
    { rel: 'http://opds-spec.org/acquisition', type: 'application/vnd.comicbook+zip' },
  ]);
});

describe('search', () => {
  async function search(terms) {
    const [url] = descendants((await browse((await open()).link('search'))).element, 'url');
    return browse(attribute(url, 'template').replace('{searchTerms}', encodeURIComponent(terms)));
  }

  test('the OpenSearch template finds the books that have files', async () => {
    expect((await search('amber marsh')).titles).toEqual(['The Amber Road']);
    const tides = await search('tides');
    expect([tides.titles.sort(), tides.texts('totalresults')]).toEqual([['Ebb', 'Neap', 'Slack'], ['3']]);
    expect((await search('unheld')).titles).toEqual([]);
  });

  test('what is searched for stays text', async () => {
    expect((await search(`${ODD}\0\x1a`)).title).toBe(`Search: ${ODD}`);
  });
});

describe('signing in', () => {
  const membersFile = async () => (await entryOf('Ebb')).downloads[0].url;

  test("a members' file and the members' feeds ask for a password, and take a token", async () => {
    for (const url of [await membersFile(), `${root}/members`, `${root}/members/new`]) {
      for (const headers of [{}, basic('pm_0'), basic('', ''), basic('', reader.token)]) {
        const response = await fetch(url, { headers });
        expect([response.status, response.headers.get('www-authenticate')]).toEqual([
          401,
          'Basic realm="Pressmark", charset="UTF-8"',
        ]);
      }
      for (const headers of [
        basic(reader.token),
        basic(reader.token, ''),
        basic(reader.token, 'é:'),
        reader.headers,
      ])
        expect(await statusOf(url, headers)).toBe(200);
    }
  });

  test('the root offers to sign in, until that is done', async () => {
    const members = await browse((await open()).entries.at(-1).links[0].url, [], basic(reader.token));
    expect(members.titles).toEqual(['Newest', 'Authors', 'Series', 'Tags']);
  });

  test('the open feeds refuse a wrong password, and pass over an empty one', async () => {
    expect([await statusOf(root, basic('pm_0')), await statusOf(root, basic('', ''))]).toEqual([401, 200]);
  });

  test('a page whose bearer token is bad does not set off the password dialog', async () => {
    const { headers } = await catalogue.get(await membersFile(), { authorization: 'Bearer pm_0' });
    expect(headers.get('www-authenticate')).toBe('Bearer');
  });

  test('a token given as a password works on no other route', async () => {
    const headers = { ...basic(editor.token), 'content-type': 'application/json' };
    const { id } = await catalogue.entry('k', 'id');
    for (const [method, route, body] of [
      ['GET', 'graphql?query={viewer{id}}', undefined],
      ['POST', 'graphql', '{"query":"mutation { signOut { userErrors { code } } }"}'],
      ['PUT', `items/${id}/file?name=a.png`, png()],
      ['PUT', `records/${id}/cover?name=a.png`, png()],
    ] as const) {
      const response = await fetch(`${catalogue.address}/${route}`, { method, headers, body });
      expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
    }
  });
});

test('a bad address is refused', async () => {
  const { id, credits } = await catalogue.entry('k', 'id credits { agent { id } }');
  for (const route of [
    `books/${id}`,
    `authors/${credits[0].agent.id}`,
    `series/${id}`,
    'books/x',
    'tags/x/subtags',
  ])
    expect(await statusOf(`${root}/${route}`)).toBe(404);
  for (const route of ['new?after=x', 'search?q=a&q=b', 'series/%ff'])
    expect(await statusOf(`${root}/${route}`)).toBe(400);
  expect((await browse(`${root}/authors?initial=%00%25`)).titles).toEqual([]);
});

test('the settings give the title and the path of the links, and the search template keeps the host name that a device used', async () => {
  const server = new HttpServer();
  const address = await server.listen('127.0.0.1', 0);
  const settings = { ...httpSettings(), name: 'The Library of the Tidal Society' };
  await server.serve(catalogue.database, 'http://localhost:4000/shelf', { failure: console.error }, settings);
  atEnd(() => server.close());
  const start = await browse(`${address}/opds`);
  expect(start.title).toBe(settings.name);
  expect(start.links).toContainEqual({ rel: 'start', type: NAVIGATION, url: `${address}/shelf/opds` });
  const [response] = await once(
    get(`${address}/opds/opensearch.xml`, { headers: { host: 'nas.example:81' } }),
    'response',
  );
  expect(await text(response)).toContain('"http://nas.example:81/shelf/opds/search?q={searchTerms}"');
});

test("a series' tags find its books", async () => {
  const [{ id }] = (await catalogue.query('{ allSeries(filter: { name: "Tides" }) { nodes { id } } }'))
    .allSeries.nodes;
  await editor.edit('seriesUpdate', { id, input: { tags: ['saga'] } });
  expect((await open('Tags', 'saga')).titles).toEqual(['Slack', 'Neap', 'Ebb']);
});

describe('with more than a page', () => {
  const NUMBERS = Array.from({ length: 104 }, (_, index) => index + 1);
  const letters = (number) => String.fromCharCode(97 + Math.floor(number / 26), 97 + (number % 26));
  const familyName = (number) => `${number > 60 ? 'Ö' : 'B'}${letters(number)}`;
  const TITLES = NUMBERS.map((number) => `Log ${letters(number)}`);

  beforeAll(() =>
    catalogue.importPaths(
      [
        calibreLibrary(
          NUMBERS.map((number) => ({
            title: TITLES[number - 1],
            authors: [`Ann ${familyName(number)}`, 'Ida Zorn'],
            series: 'Logs',
            seriesIndex: 200 - number,
            tags: `log: ${letters(number)}`,
            formats: { TXT: `Day ${number}` },
          })),
        ),
      ],
      { inPlace: true },
    ),
  );

  async function pagesFrom(feed, rel = 'next') {
    return [feed, ...(feed.link(rel) ? await pagesFrom(await browse(feed.link(rel)), rel) : [])];
  }
  const titlesFrom = async (feed) => (await pagesFrom(feed)).flatMap(({ titles }) => titles);

  test.each([
    ['the newest', () => open('Newest')],
    ['a series', () => open('Series', 'Logs')],
    ['all authors', () => open('Authors', 'All')],
    ['subtags', () => open('Tags', 'log')],
    ['a search', () => browse(`${root}/search?q=log`)],
  ])('%s: each entry comes once, and the way back has the same pages', async (_, first) => {
    const pages = await pagesFrom(await first());
    const titles = pages.flatMap((page) => page.titles);
    expect([pages.length, new Set(titles).size]).toEqual([3, titles.length]);
    expect(titles.length).toBeGreaterThanOrEqual(NUMBERS.length);
    const back = await pagesFrom(pages[2], 'previous');
    expect(back.reverse().map((page) => page.titles)).toEqual(pages.map((page) => page.titles));
    expect(pages[2].link('first')).toBe(pages[0].link('self'));
  });

  test('the order holds across pages', async () => {
    expect(await titlesFrom(await open('Series', 'Logs'))).toEqual([...TITLES].reverse());
  });

  test('authors are found by their letter', async () => {
    expect((await open('Authors')).titles).toEqual(['All', 'B', 'M', 'O', 'Z']);
    expect(await titlesFrom(await open('Authors', 'B'))).toEqual(
      NUMBERS.slice(0, 60).map((number) => `${familyName(number)}, Ann`),
    );
  });

  test('a full page takes as many statements as a short one', async () => {
    const cost = async (...titles) => {
      const url = (await open(...titles)).link('self');
      return (await catalogue.statementsDuring(() => browse(url))).length;
    };
    expect(await cost('Series', 'Logs')).toBe(await cost('Series', 'Tides'));
    expect(await cost('Authors', 'B')).toBe(await cost('Authors', 'M'));
    expect(await cost('Tags', 'log')).toBe(await cost('Tags', 'sea'));
    // One each for the ETag, the page, its books, their dates and their thumbnails.
    expect(await cost('Newest')).toBe(5);
  });
});

test('an entry is updated by a new file, and not by a private note', async () => {
  const id = await editor.create('book', { title: 'Revised' });
  const item = await editor.create('item', { manifestationId: id });
  const updated = async () => /<updated>(.*?)</.exec(await (await fetch(`${root}/books/${id}`)).text())[1];
  await editor.upload(item, 'a.txt', 'First');
  const first = await updated();
  await editor.edit('manifestationUpdate', { id, input: { privateNote: 'Dull' } });
  expect(await updated()).toBe(first);
  await editor.upload(item, 'a.txt', 'Second');
  expect(Date.parse(await updated())).toBeGreaterThan(Date.parse(first));
});
