import { withSubtitle } from '../../src/http/pages/parts/text';
import { HttpServer } from '../../src/http/server';
import { sharedCatalogue } from '../support/catalogue';
import { png } from '../support/ebooks';
import { rowsOf } from '../support/exports';
import { pdf, recording } from '../support/media';
import { openPage } from '../support/pages';

const MANY = 52;
const numbered = (make) => Array.from({ length: MANY }, (_, place) => make(place + 1));

const BOOKS = String.raw`
@book{tide, author={Marsh, Edith}, title={Tide tables}, year=1847, langid={english}, keywords={sea}, isbn={0306406152},
  publisher={Quay Press}, location={Hull}, library={Harbour Library}, library_code={T 1}, url={https://books.example/tide}}
@book{marees, author={Marsh, Edith}, title={Marées}, origtitle={Tide tables}, origlanguage={english}, langid={french},
  translator={Roux, Paul}, year=1861, keywords={sea}}
@collection{host, title={Shore papers}, editor={Roux, Paul}, year=1900}
@incollection{part, author={Marsh, Edith}, title={On kelp}, crossref={host}, pages={17--34}}
@book{s10, title={Tenth}, series={Pilots}, number=10}
@book{s2, title={Second}, series={Pilots}, number=2}
@book{ja, title={海の歴史}, langid={japanese}}
@book{romanised, title={Umi no rekishi}, langid={japanese}}
@book{he, title={שירי הים}}
${numbered((n) => `@book{a${n}, author={Often, Ann}, title={Almanac}, year=${1700 + n}, publisher={Yearly}, langid={english}}`).join('\n')}`;
const ARCHIVE = `level,code,parent_code,title
fonds,F,,Field recordings
corpus,F_1,F,Coast
fonds,G,,Reels of another
${numbered((n) => `item,F_1_${n},F_1,Reel ${n}`).join('\n')}`;

let editor, whileEmpty, tide;
const catalogue = sharedCatalogue(async (made) => {
  whileEmpty = await openPage(made, '/');
  await made.import({ 'books.bib': BOOKS, 'archive.csv': ARCHIVE });
  editor = await made.editor();
  tide = await made.entry(
    'tide',
    'id expression { id work { id } } credits { agent { id } } items { nodes { id } }',
  );
  tide.cover = await editor.uploadCover(tide.id, 'tide.png', png());
});

const open = (path, headers = {}) => openPage(catalogue, path, headers);
const record = (id) => open(`/records/${id}`);
const book = async (key) => record((await catalogue.entry(key, 'id')).id);
const unitId = async (code) =>
  (await catalogue.query(`{ archivalUnit(code: "${code}") { id } }`)).archivalUnit.id;
const follow = (page, text) => open(page.linkTo(text));
const movedTo = async (path) => {
  const { status, headers } = await open(path);
  return status === 301 ? headers.location : status;
};

afterAll(() => expect(catalogue.logged).toEqual([]));

describe('the home page', () => {
  test('says how to import while there is nothing', () =>
    expect(whileEmpty.text).toContain('pressmark import'));

  test('has counts, covers and fonds', async () => {
    const page = await open('/');
    expect(page.text).toMatch(
      /61 publications.*2 fonds.*Newest covers Tide tables Edith Marsh Recently.*Field recordings/,
    );
    expect(page.text).not.toContain('pressmark import');
    expect(page.html).toContain(`<img src="/files/${tide.cover.id}/tide.png"`);
    expect((await follow(page, '2 fonds')).titles).toEqual(['Field recordings', 'Reels of another']);
  });
});

describe('search results', () => {
  test('a bar of the chart narrows them, and the export has the same', async () => {
    const all = await open('/search?keywords=sea&title=&format=');
    expect(all.text).toMatch(/1 result.*Marées/);
    const [, bar] = /href="([^"]*)" title="1860s: 1 result"/.exec(all.html);
    const narrowed = await open(bar.replace('&amp;', '&'));
    expect([narrowed.titles, narrowed.text.includes('Hull')]).toEqual([['Marées'], false]);
    const sheet = await (await fetch(catalogue.address + narrowed.linkTo('CSV'))).text();
    expect(rowsOf(sheet).map(({ title }) => title)).toEqual(['Marées']);
    expect(narrowed.linkTo('Remove Decade: 1860s')).toBe('/search?keywords=sea');
  });

  test('the kinds add up to the count, and the editions of a work are a link away', async () => {
    expect((await open('/search?q=marsh')).text).toMatch(
      /3 results.*Kind of recordWork 2Exclude Work Person or organisation 1/,
    );
    const grouped = await open('/search?q=almanac');
    expect((await follow(grouped, 'more editions')).text).toContain(`Editions${MANY}`);
    const each = await follow(grouped, `List all ${MANY} editions`);
    expect([each.heading, each.linkTo('Group them by work')]).toEqual([
      `${MANY} results for almanac`,
      '/search?q=almanac',
    ]);
  });

  test('a format is offered only if it can hold some of them', async () => {
    const [units, names] = [await open('/search?code=G'), await open('/search?q=roux&facet=kind:Agent')];
    expect(units.text).toMatch(/Export all matches\s*CSV(?!.*MARCXML)/);
    expect([names.titles, names.text.includes('Export')]).toEqual([['Paul Roux'], false]);
  });

  test('after invalid input, the form still has what was typed', async () => {
    const { status, text, html } = await open('/search?q=tide&year_from=1900&year_to=1800');
    expect([status, text]).toEqual([400, expect.stringContaining('"To the year" is before "From the year"')]);
    expect(html).toMatch(/value="tide".*<details open>.*value="1900"/s);
  });

  test.each([
    ['Kelp', 'a history', 'Kelp: a history'],
    ['Kelp', 'or, The Weed', 'Kelp; or, The Weed'],
    ['Varech', 'ou la mer', 'Varech, ou la mer'],
    ['Why kelp?', 'origins', 'Why kelp? origins'],
  ])('%s with the subtitle %s is %s', (title, subtitle, whole) =>
    expect(withSubtitle(title, subtitle)).toBe(whole),
  );

  test.each([
    ['code=G&utm_source=letter&fbclid=1', '1 result'],
    ['q=reel&code=f_1', '52 results for reel'],
    ['q=reel', '53 results for reel'],
    ['code=G', '1 result'],
    ['code=nowhere', 'No results'],
    ['entry_type=incollection&has_cover=no&order_by=date', '1 result'],
    ['has_cover=yes', '1 result'],
  ])('%s has %s', async (parameters, heading) =>
    expect((await open(`/search?${parameters}`)).heading).toBe(heading),
  );

  test.each([
    ['year_from=soon', 'a whole number'],
    ['colour=red', 'There is no parameter "colour"'],
    ['after=x', 'not a cursor'],
  ])('%s is explained on a page', async (parameters, message) =>
    expect(await open(`/search?${parameters}`)).toMatchObject({
      status: 400,
      text: expect.stringContaining(message),
    }),
  );
});

describe('records', () => {
  test('a work is a tree of expressions, manifestations and items', async () => {
    const { text, jsonLd } = await record(tide.expression.work.id);
    expect(text).toMatch(
      /English Tide tables.*Hull: Quay Press, 1847ISBN 9780306406157Harbour Library, T 1 French Marées.*translated by Paul Roux/,
    );
    expect(jsonLd).toMatchObject({
      '@type': 'CreativeWork',
      workExample: [{ name: 'Tide tables' }, { name: 'Marées' }],
    });
  });

  test('a manifestation has its citation and its description in schema.org, at both its addresses', async () => {
    const page = await record(tide.id);
    const address = `${catalogue.address}/records/${tide.id}`;
    expect(page.text).toContain('Marsh, Edith. 1847. Tide tables. Hull: Quay Press.');
    expect(page.jsonLd).toMatchObject({
      '@context': 'https://schema.org',
      '@type': 'Book',
      '@id': address,
      isbn: '9780306406157',
      datePublished: '1847',
      author: [{ '@type': 'Person', name: 'Edith Marsh' }],
      image: tide.cover.url,
      sameAs: ['https://books.example/tide'],
    });
    const bySlug = await open('/books/marsh-edith/tide-tables-en');
    expect(bySlug.text).toBe(page.text);
    expect(bySlug.html).toContain(`<link rel="canonical" href="${address}">`);
  });

  test('a table of contents links to a part, and the part links back to its host', async () => {
    const host = await book('host');
    expect(host.text).toContain('Contents On kelp Edith Marsh17–34');
    expect((await follow(await follow(host, 'On kelp'), 'Shore papers')).heading).toBe('Shore papers');
  });

  test('a serial lists its episodes', async () => {
    const workId = await editor.create('work', { title: 'Serial' });
    const whole = await editor.create('expression', { workId, title: 'Serial' });
    await editor.create('expression', {
      workId,
      title: 'Opening',
      variantOfId: whole,
      variantKinds: ['EPISODE'],
      episodeNumber: 1,
    });
    expect((await record(whole)).text).toContain('Episodes Opening episode 1');
  });

  test('a brief note is a row of a table, and a long one has a section', async () => {
    const { html } = await record(
      await editor.create('fonds', {
        code: 'N',
        notes: [
          { noteType: 'language', text: 'Manx' },
          { noteType: 'history', text: 'Long ago. '.repeat(40) },
        ],
      }),
    );
    expect(html).toMatch(/<h2>History<.*<h2>Notes<.*<dt>Language</s);
  });

  test('a series is in reading order', async () =>
    expect((await follow(await book('s10'), 'Pilots')).titles).toEqual(['Second', 'Tenth']));

  test('an agent has its names, its works, and what else credits it', async () => {
    const { id } = tide.credits[0].agent;
    await editor.edit('agentNameAdd', { id, input: { name: 'A Lady', nameKind: 'PSEUDONYM' } });
    await editor.edit('contributionAdd', {
      id: await unitId('G'),
      input: { agentId: id, role: 'PERFORMER' },
    });
    expect(await record(id)).toMatchObject({
      text: expect.stringContaining('PseudonymA Lady'),
      titles: ['Tide tables', 'On kelp', 'Reels of another'],
    });
    expect((await follow(await book('marees'), 'Paul Roux')).text).toMatch(/Marées.*1861As translator/);
  });

  test.each([
    ['ja', '<bdi lang="ja">海の歴史</bdi>'],
    ['romanised', '<bdi lang="ja-Latn">Umi no rekishi</bdi>'],
    ['he', '<bdi lang="">שירי הים</bdi>'],
  ])('the title of %s is %s', async (key, title) =>
    expect((await book(key)).html).toContain(`${title}</h1>`),
  );

  test.each([
    ['F_1_1', 'a.wav', recording(1), '&public=true', 'audio'],
    ['F_1_2', 'a.pdf', pdf(), '&public=true', 'iframe'],
    ['F_1_3', 'a.png', png('scan'), '&public=true', 'div'],
    ['F_1_4', 'b.wav', recording(2), '', undefined],
  ])('%s shows %s only if anyone may fetch it', async (code, name, bytes, access, element) => {
    const id = await unitId(code);
    const { url } = await editor.upload(id, name, bytes, access);
    const { html, text, jsonLd } = await record(id);
    expect(/<(\w+) class="(?:zoom )?viewer/.exec(html)?.[1]).toBe(element);
    expect([jsonLd.associatedMedia?.contentUrl, text.includes('for members')]).toEqual([
      element && url,
      !element,
    ]);
    expect(/cannot play|Open at full size/.test(text)).toBe(Boolean(element));
    expect(text).toMatch(/^Field recordingsCoast Item Reel/);
  });
});

describe('long lists', () => {
  const almanac = async () => follow(await follow(await book('a1'), 'Almanac'), `All ${MANY} editions`);

  test.each([
    ['results', () => open('/search?q=almanac&facet=kind:Manifestation&order_by=date')],
    ['the manifestations of an expression', almanac],
    ["a publisher's books", async () => follow(await book('a1'), 'Yearly')],
    ['the children of a unit', async () => record(await unitId('F_1'))],
  ])('%s are paged, forwards and back', async (_, start) => {
    const listed = ({ html }) =>
      [...html.matchAll(/<li>(?:<div[^>]*>)*\s*<p[^>]*><a href="(.*?)"/g)].map(([, href]) => href);
    const pages = [await start()];
    while (pages.at(-1).linkTo('Next')) pages.push(await follow(pages.at(-1), 'Next'));
    const all = pages.flatMap(listed);
    expect([all.length, new Set(all).size]).toEqual([MANY, MANY]);
    expect(pages.at(-1).text).toContain(`Page ${pages.length} of ${pages.length}`);
    expect((await follow(pages.at(-1), 'Previous')).text).toBe(pages.at(-2).text);
  });
});

describe('addresses', () => {
  test('a merged id, a former slug, a code and a file lead to the page', async () => {
    const [gone, kept] = [
      await editor.create('agent', { name: 'Twin' }),
      await editor.create('agent', { name: 'Twin Too' }),
    ];
    await editor.edit('recordMerge', { id: gone, intoId: kept });
    const renamed = await editor.create('book', { title: 'Old' });
    await editor.edit('manifestationUpdate', { id: renamed, input: { title: 'New' } });
    const fonds = await editor.create('fonds', { code: 'Was/1' });
    await editor.edit('fondsUpdate', { id: fonds, input: { code: 'Is' } });
    const [copy] = tide.items.nodes;
    const file = await editor.upload(copy.id, 'tide.txt', 'Tide');
    for (const [from, to] of [
      [`/records/${gone}`, `/records/${kept}`],
      [`/records/${kept.toUpperCase()}`, `/records/${kept}`],
      ['/books/anonymous/old', '/books/anonymous/new'],
      ['/records/was%2F1', `/records/${fonds}`],
      ['/records/Was/1', `/records/${fonds}`],
      [`/records/${file.id}`, `/records/${copy.id}`],
      [`/records/${tide.cover.id}`, `/records/${tide.id}`],
    ])
      expect([from, await movedTo(from)]).toEqual([from, to]);
  });

  test('a former slug does not give away the name of an author who is hidden, now or under a later name', async () => {
    const fields = 'id expression { work { id contributions { agent { id } } } }';
    const input = { title: 'Secret', authors: [{ name: 'Veil, Vera' }] };
    const {
      id,
      expression: { work },
    } = await editor.edit('bookCreate', { input }, fields);
    const author = work.contributions[0].agent.id;
    await editor.edit('agentUpdate', { id: author, input: { name: 'Mask, Vera' } });
    const former = ['veil-vera', 'mask-vera'];
    const statuses = () =>
      Promise.all(former.map(async (slug) => (await open(`/books/${slug}/secret`)).status));
    expect(await statuses()).toEqual([301, 200]);

    await editor.edit('recordSetVisibility', { id: author, visibility: 'HIDDEN' });
    expect([await statuses(), (await open('/books/anonymous/secret')).status]).toEqual([[404, 404], 200]);
    const bySlug = '{ manifestationBySlug(author: "veil-vera", slug: "secret") { id } }';
    expect(await catalogue.query(bySlug)).toEqual({ manifestationBySlug: null });
    expect(await editor.query(bySlug)).toEqual({ manifestationBySlug: { id } });

    await editor.edit('workUpdate', { id: work.id, input: { contributions: [] } });
    expect(await statuses()).toEqual([404, 404]);
    await editor.edit('recordSetVisibility', { id: author, visibility: 'PUBLIC' });
    expect(await statuses()).toEqual([301, 301]);
  });

  test('a browser gets a page where a program gets JSON', async () => {
    for (const path of ['/nowhere', '/files/none']) {
      expect(await open(path, { accept: 'text/html,*/*;q=0.8' })).toMatchObject({
        status: 404,
        heading: 'Nothing is here',
      });
      expect(JSON.parse((await open(path)).html).errors[0].code).toBe('NOT_FOUND');
    }
    expect(await open('/records/%00')).toMatchObject({ status: 404, heading: 'Nothing is here' });
  });

  test('under a base address with a path, every link starts with that path', async () => {
    const server = new HttpServer();
    const behind = { address: await server.listen('127.0.0.1', 0) };
    await server.serve(catalogue.database, 'https://library.example/cat', { failure: console.error });
    const [page, moved] = await Promise.all([
      openPage(behind, `/records/${tide.id}`),
      openPage(behind, '/records/G'),
    ]).finally(() => server.close());
    const addresses = [...page.html.matchAll(/(?:href|src|action)="(.*?)"/g)].map(([, address]) => address);
    expect(addresses.filter((address) => !address.startsWith('/cat/'))).toEqual([
      ...[
        '',
        '',
        ...['biblatex', 'csl-json', 'ris', 'marcxml', 'json-ld'].map((format) => `?format=${format}`),
      ].map((query) => `https://library.example/cat/records/${tide.id}${query}`),
      '#main',
      'https://books.example/tide',
    ]);
    expect(page.text).toContain('Also at https://library.example/cat/books/');
    expect(moved.headers.location).toMatch(/^\/cat\/records\//);
  });

  test('the playground link of a page holds an operation that any client can send', async () => {
    const operations = await (await fetch(`${catalogue.address}/playground/pages.json`)).json();
    for (const path of [
      '/',
      '/search?q=tide&year_to=1850',
      `/records/${tide.id}`,
      '/books/marsh-edith/tide-tables-en',
    ]) {
      const link = new URLSearchParams((await open(path)).linkTo('Open in playground').split('#')[1]);
      const data = await catalogue.query(
        operations[link.get('operation')],
        JSON.parse(link.get('variables')),
      );
      expect(JSON.stringify(data)).toContain('"label":"Tide tables"');
    }
  });
});

test('a script and a javascript: address are text on every page', async () => {
  const [SCRIPT, ADDRESS] = ['<script>alert(1)</script>', 'javascript:alert(2)'];
  const text = `${SCRIPT}"><!--`;
  const fill = (...names) => Object.fromEntries(names.map((name) => [name, text]));
  const noted = { information: `${text} [link](${ADDRESS})`, notes: [{ text }] };
  const agent = await editor.create('agent', { ...noted, ...fill('name', 'qualifier'), tags: [text] });
  const credited = {
    ...noted,
    ...fill('title', 'date'),
    contributions: [{ agentId: agent, role: 'AUTHOR', creditedAs: `${text} too` }],
  };
  const linked = {
    ...credited,
    description: `${SCRIPT}<a href="${ADDRESS}">a</a>`,
    urls: [ADDRESS],
    identifiers: [{ scheme: 'x', value: ADDRESS }],
  };
  const series = await editor.create('series', { ...noted, ...fill('name', 'formerName'), creatorId: agent });
  const work = await editor.create('work', {
    ...credited,
    subjects: [text],
    synopses: [{ text }],
    reviews: [{ ...fill('text', 'source') }],
    series: [{ seriesId: series, number: text }],
  });
  const expression = await editor.create('expression', { ...credited, workId: work, signedAs: text });
  const edition = await editor.create('manifestation', {
    ...linked,
    ...fill('subtitle', 'edition', 'rights', 'pages'),
    expressionId: expression,
    places: [text],
    tags: [text],
    contents: [fill('heading')],
  });
  const fonds = await editor.create('fonds', {
    ...linked,
    ...fill('extent', 'accessConditions', 'levelName'),
    code: 'X',
  });
  const item = await editor.create('item', {
    ...linked,
    ...fill('shelfMark', 'containers'),
    parentId: fonds,
    manifestationId: edition,
  });
  await editor.upload(item, '"><script>.wav', recording(1), '&public=true');
  await editor.uploadCover(edition, '"><script>.png', png('script'));

  const asked = encodeURIComponent(text);
  const records = [agent, series, work, expression, edition, fonds, item].map((id) => `/records/${id}`);
  for (const path of [
    '/',
    '/search?q=alert',
    `/search?q=${asked}&title=${asked}&facet=tag:${asked}`,
    `/search?${asked}=1`,
    ...records,
  ]) {
    const page = await open(path);
    expect([path, page.text]).toEqual([path, expect.stringContaining(SCRIPT)]);
    expect(page.html.match(/<\/?script[^>]*>|<!--/gi) ?? []).toEqual(
      [
        'module" src="/assets/suggestions.js',
        ...(path.endsWith(item) ? ['module" src="/assets/player.js'] : []),
        ...(page.jsonLd ? ['application/ld+json'] : []),
      ].flatMap((own) => [`<script type="${own}">`, '</script>']),
    );
    expect(page.html).not.toMatch(/(href|src|action)="(?![/#]|http:)| style=/);
    expect(page.headers['content-security-policy']).toMatch(
      /^default-src 'none'; script-src 'self';(?!.*unsafe)/,
    );
    if (!records.includes(path)) continue;
    expect([page.jsonLd.name, page.jsonLd.sameAs]).toEqual([text, undefined]);
    expect(page.text).toContain(`link (${ADDRESS})`);
  }
  expect((await record(edition)).text).toContain(`Online${ADDRESS}`);
});
