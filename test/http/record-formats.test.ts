// The expected tags follow what Zotero's translators read: see docs/pages.md.
import { decodeHTML } from 'entities';
import { SITEMAP } from '../../src/http/crawling';
import { sharedCatalogue } from '../support/catalogue';
import { pdf } from '../support/media';
import { openPage } from '../support/pages';

const ids = {};
const catalogue = sharedCatalogue(async (made) => {
  await made.import(`
    @book{book, author={Le Guin, Ursula K.}, translator={Lund, Per}, title={Tides "&" <moons>}, subtitle={A study}, date={1901}, edition={2},
      publisher={Tern}, location={Leeds}, pagetotal={212}, series={Coasts}, langid={french}, origlanguage={english}}
    @incollection{chapter, author={Marsh, Edith and {Royal Society}}, editor={Ash, Jo}, title={The ebb}, booktitle={Waters}, pages={12--34},
      date={1950}, publisher={Tern}, isbn={9780306406157}}
    @article{article, author={Lund, Per}, title={On salt}, journaltitle={Steps}, volume={4}, number={2}, pages={5--9}, date={2001-03-07},
      issn={0378-5955}, doi={10.1000/salt}}
    @thesis{thesis, author={Ash, Jo}, title={Reels}, type={Doctoral thesis}, institution={University of York}, date={1999}}`);
  for (const key of ['book', 'chapter', 'article', 'thesis']) ids[key] = (await made.entry(key, 'id')).id;
  const { expression } = await made.entry('book', 'expression { id work { id } }');
  const editor = await made.editor();
  const fonds = await editor.create('fonds', { code: 'F', title: 'Papers' });
  const contributions = [{ name: 'Edith Marsh', role: 'AUTHOR' }];
  const letter = await editor.create('item', {
    parentId: fonds,
    title: 'Letter',
    date: '1902-05',
    contributions,
  });
  const agent = await editor.create('agent', { name: 'Ann Reed', dates: '1850-1920' });
  const file = await editor.upload(
    await editor.create('item', { manifestationId: ids['article'] }),
    'a.pdf',
    pdf(),
    '&public=true',
  );
  await editor.upload(
    await editor.create('item', { manifestationId: ids['thesis'] }),
    'b.pdf',
    pdf('closed'),
  );
  Object.assign(ids, {
    work: expression.work.id,
    expression: expression.id,
    fonds,
    letter,
    agent,
    file: file.id,
  });
});

const addressOf = (key) => `${catalogue.address}/records/${ids[key]}`;

async function tagsOf(key) {
  const { html } = await openPage(catalogue, `/records/${ids[key]}`);
  const meta = [...html.matchAll(/<meta name="(citation_|DC\.|bibo\.)(\w+)" content="([^"]*)">/g)].map(
    ([, , name, text]) => `${name}=${decodeHTML(text)}`,
  );
  const coins = [...new URLSearchParams(decodeHTML(/class="Z3988" title="([^"]*)"/.exec(html)[1]))].map(
    (pair) => pair.join('=').replace(/^rft\./, ''),
  );
  expect(coins).toEqual(expect.arrayContaining(['ctx_ver=Z39.88-2004', `rft_id=${addressOf(key)}`]));
  const shown = (tags) =>
    tags
      .filter((tag) => !/^ctx_ver|=http/.test(tag))
      .join(' | ')
      .replace('rft_val_fmt=info:ofi/fmt:kev:mtx:', '');
  return [shown(meta), shown(coins)];
}

test.each([
  [
    'book',
    'type=book | title=Tides "&" <moons>: A study | author=Le Guin, Ursula K.; | publication_date=1901 | publisher=Tern | series_title=Coasts | language=fr | edition=2 | numPages=212',
    'book | genre=book | btitle=Tides "&" <moons>: A study | tpages=212 | pub=Tern | place=Leeds | edition=2 | series=Coasts | aulast=Le Guin | aufirst=Ursula K. | au=Le Guin, Ursula K. | date=1901 | contributor=Lund, Per | language=fr',
  ],
  [
    'chapter',
    'type=bookSection | title=The ebb | author=Marsh, Edith | author=Royal Society, | editor=Ash, Jo | publication_date=1950 | book_title=Waters | inbook_title=Waters | publisher=Tern | firstpage=12 | lastpage=34 | isbn=9780306406157',
    'book | genre=bookitem | atitle=The ebb | btitle=Waters | spage=12 | epage=34 | pub=Tern | isbn=9780306406157 | aulast=Marsh | aufirst=Edith | au=Marsh, Edith | aucorp=Royal Society | date=1950 | contributor=Ash, Jo',
  ],
  [
    'article',
    'type=journalArticle | title=On salt | author=Lund, Per | publication_date=2001/03/07 | journal_title=Steps | volume=4 | issue=2 | firstpage=5 | lastpage=9 | issn=0378-5955 | doi=10.1000/salt',
    'journal | rft_id=info:doi/10.1000/salt | genre=article | atitle=On salt | jtitle=Steps | volume=4 | issue=2 | spage=5 | epage=9 | issn=0378-5955 | aulast=Lund | aufirst=Per | au=Lund, Per | date=2001-03-07',
  ],
  [
    'thesis',
    'type=thesis | title=Reels | author=Ash, Jo | publication_date=1999 | dissertation_institution=University of York',
    'dissertation | title=Reels | inst=University of York | degree=Doctoral thesis | aulast=Ash | aufirst=Jo | au=Ash, Jo | date=1999',
  ],
  [
    'letter',
    'type=manuscript | title=Letter | author=Marsh, Edith | publication_date=1902/05',
    'dc | type=manuscript | title=Letter | creator=Marsh, Edith | identifier=F_001 | date=1902-05',
  ],
])('the page of a %s has its Highwire tags and COinS', async (key, ...expected) =>
  expect(await tagsOf(key)).toEqual(expected),
);

test('Signposting leads to every export, and to a file only if it is open', async () => {
  const { headers, html } = await openPage(catalogue, `/records/${ids['article']}`);
  const links = [...headers.link.matchAll(/<(.*?)>; rel="(.*?)"(?:; type="(.*?)")?/g)];
  expect(links.map(([, , rel]) => rel)).toEqual([
    'cite-as',
    'type',
    'type',
    ...Array(5).fill('describedby'),
    'item',
  ]);
  for (const [, href, rel, type] of links.filter((link) => link[3])) {
    expect(html).toContain(`<link rel="${rel}" href="${href}" type="${type}">`);
    expect((await fetch(href)).headers.get('content-type')).toContain(type);
  }
  expect(html).toContain('citation_pdf_url');
  expect((await openPage(catalogue, `/records/${ids['thesis']}`)).html).not.toMatch(
    /citation_pdf_url|rel="item"/,
  );
});

test.each([
  ['article', 'application/x-bibtex', 200, /^@article\{article,/m],
  ['work', 'application/x-research-info-systems', 200, /^TY {2}- BOOK/],
  ['letter', 'application/vnd.citationstyles.csl+json', 200, /"call-number": ?"F_001"/],
  ['thesis', 'text/html;q=0.5, application/marcxml+xml', 200, /<collection [^]*Reels/],
  ['agent', 'application/ld+json', 200, /^\{"@context".*"birthDate":"1850"/],
  ['agent', 'application/x-bibtex', 406, /only as json-ld \(application\/ld\+json\)/],
  ['agent', 'application/x-bibtex, */*;q=0.1', 200, /^<!doctype html/],
  [
    'article',
    'application/ld+json;profile="https://schema.org"',
    200,
    /"issueNumber":"2".*"volumeNumber":"4".*"name":"Steps"/,
  ],
  ['book', 'application/x-bibtex; charset=utf-8', 200, /^@book/m],
  ['book', 'application/ld+json', 200, /"translationOfWork"/],
  ['book', 'application/json', 200, /^<!doctype html/],
  ['book', 'text/html,application/xml;q=0.9,*/*;q=0.8', 200, /^<!doctype html/],
])('a %s that is asked for as %s', async (key, accept, status, content) => {
  const response = await fetch(addressOf(key), { headers: { accept } });
  expect([response.status, await response.text()]).toEqual([status, expect.stringMatching(content)]);
  expect(response.headers.get('vary')).toMatch(/Accept(,|$)/);
});

test.each([
  ['bibtex', 200],
  ['csv', 406],
])('format=%s gets %d', async (format, status) =>
  expect((await fetch(`${addressOf('book')}?format=${format}`)).status).toBe(status),
);

test('a code keeps the format when it redirects', async () =>
  expect(await (await fetch(`${catalogue.address}/records/F_001?format=ris`)).text()).toContain(
    'TI  - Letter',
  ));

test('JSON-LD joins a work to its translations, and a fonds to its units', async () => {
  const read = async (key) => JSON.parse(await (await fetch(`${addressOf(key)}?format=json-ld`)).text());
  expect(await read('work')).toMatchObject({
    workTranslation: [{ '@id': addressOf('expression'), inLanguage: 'fr' }],
  });
  expect(await read('expression')).toMatchObject({
    translationOfWork: { '@id': addressOf('work') },
    workExample: [{ '@id': addressOf('book') }],
  });
  expect(await read('fonds')).toMatchObject({ hasPart: [{ '@id': addressOf('letter') }] });
});

test('robots.txt keeps crawlers from searches, and leads by the sitemap to each page once', async () => {
  const text = async (url) => (await fetch(url)).text();
  const addressesIn = (xml) =>
    [...xml.matchAll(/<loc>(.*?)<\/loc><lastmod>20[\d-]+T[\d:]+Z</g)].map(([, address]) => address);
  const robots = await text(`${catalogue.address}/robots.txt`);
  expect(robots).toMatch(/^Disallow: \/search\nDisallow: \/\*\?$/m);
  const usual = { ...SITEMAP };
  const listed = async () => {
    const parts = addressesIn(await text(/^Sitemap: (.*)/m.exec(robots)[1]));
    return [parts.length, (await Promise.all(parts.map(text))).flatMap(addressesIn)] as const;
  };
  const [, pages] = await listed();
  Object.assign(SITEMAP, { partSize: 5, batchSize: 2 });
  expect(await listed().finally(() => Object.assign(SITEMAP, usual))).toEqual([
    Math.ceil(pages.length / 5),
    pages,
  ]);
  expect(pages).toEqual(expect.arrayContaining(['book', 'work', 'fonds', 'letter', 'agent'].map(addressOf)));
  for (const page of pages) expect(await text(page)).toContain(`<link rel="canonical" href="${page}">`);
});
