import { sharedCatalogue } from '../support/catalogue';
import { epub, png } from '../support/ebooks';
import { basic, browse, crawl } from '../support/opds';

const catalogue = sharedCatalogue(async (made) => {
  const metadata = '<dc:date>1901</dc:date><dc:subject>Sea</dc:subject>';
  await made.import(
    {
      'a.epub': await epub({ title: 'Tides', metadata, cover: png() }),
      'b.epub': await epub({ title: 'Herons', id: 'b' }),
    },
    { publicFiles: true },
  );
});

async function read(href, headers = {}) {
  const response = await fetch(new URL(href, catalogue.address), { headers });
  return {
    status: response.status,
    type: response.headers.get('content-type').split(';')[0],
    ...JSON.parse(await response.text()),
  };
}

test('a feed has a search template of its own, after the link to the description', async () => {
  const [description, inline] = (await browse(`${catalogue.address}/opds`)).links.filter(
    ({ rel }) => rel === 'search',
  );
  expect([description.type, inline.type]).toEqual([
    'application/opensearchdescription+xml',
    'application/atom+xml',
  ]);
  expect((await browse(inline.url.replace('{searchTerms}', 'tides'))).titles).toEqual(['Tides']);
});

test('every document of OPDS 1.2 is there in 2.0, with the same entries', async () => {
  const headers = basic((await catalogue.signedIn('READER')).token);
  const documents = (await crawl(`${catalogue.address}/opds`, headers)).filter(({ type }) =>
    type.includes('atom'),
  );
  expect(documents.length).toBeGreaterThan(7);
  for (const { url, type, document } of documents) {
    const {
      metadata,
      links,
      navigation,
      publications = [],
      ...answer
    } = await read(url.replace('/opds', '/opds/v2'), headers);
    expect(links.find(({ rel }) => rel === 'self').type).toBe(answer.type);
    expect(answer.type).toBe(
      type.includes('type=entry') ? 'application/opds-publication+json' : 'application/opds+json',
    );
    expect([
      metadata.title,
      (navigation ?? publications.map((one) => one.metadata)).map(({ title }) => title),
    ]).toEqual([document.title, document.titles]);
  }
});

test('a search in 2.0 gives a publication with its author, its file and its cover', async () => {
  const { href, templated } = (await read('/opds/v2')).links.find(({ rel }) => rel === 'search');
  const search = (words) => read(href.replace('{?query}', `?query=${words}`));
  const { metadata, publications } = await search('tides');
  expect([templated, metadata.numberOfItems, (await search('zzzz')).publications]).toEqual([true, 1, []]);
  expect(publications).toMatchObject([
    { metadata: { author: [{ name: 'Edith Marsh' }], published: '1901-01-01', subject: [{ name: 'Sea' }] } },
  ]);
  const [{ links, images }] = publications;
  for (const link of [links.find(({ rel }) => rel.endsWith('/open-access')), ...images])
    expect((await fetch(new URL(link.href, catalogue.address))).headers.get('content-type')).toBe(link.type);
  expect((await read('/opds/v2/members')).status).toBe(401);
});
