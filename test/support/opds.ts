import { attribute, childrenNamed, descendants, readXml, textOf } from '../../src/formats/xml';

export const basic = (password, user = 'anyone') => ({
  authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`,
});

/** Wraps a feed or entry element for assertions. Give element names in lower case, without a namespace prefix. */
function wrapElement(element, url) {
  const texts = (name) => childrenNamed(element, name).map(textOf);
  const links = childrenNamed(element, 'link').map((link) => ({
    rel: attribute(link, 'rel'),
    type: attribute(link, 'type'),
    url: new URL(attribute(link, 'href'), url).href,
  }));
  return {
    element,
    texts,
    links,
    title: texts('title')[0],
    link: (rel) => links.find((link) => link.rel === rel)?.url,
    downloads: links.filter(({ rel }) => rel.startsWith('http://opds-spec.org/acquisition')),
  };
}

function parsed(xml, url) {
  const root = readXml(Buffer.from(xml), url, { warn: console.error });
  const entries = childrenNamed(root, 'entry').map((entry) => wrapElement(entry, url));
  return { ...wrapElement(root, url), entries, titles: entries.map(({ title }) => title) };
}

/** Opens an address, then the entry with each title in turn, as a reader would. */
export async function browse(url, titles = [], headers = {}) {
  const response = await fetch(url, { headers });
  expect(response.status).toBe(200);
  const feed = parsed(await response.text(), url);
  if (titles.length === 0) return feed;
  expect(feed.titles).toContain(titles[0]);
  return browse(feed.entries[feed.titles.indexOf(titles[0])].links[0].url, titles.slice(1), headers);
}

/**
 * Follows every link from `start`. Each result has the media type that its link declared (`promised`) and, for an
 * OPDS document, its `xml`.
 */
export async function crawl(start, headers = {}) {
  const declaredTypes = new Map([[start, 'application/atom+xml;profile=opds-catalog;kind=navigation']]);
  const answers = [];
  for (const [url, promised] of declaredTypes) {
    const response = await fetch(url, { headers });
    const [{ status }, type, body] = [response, response.headers.get('content-type'), await response.text()];
    const xml = /atom|opensearch/.test(type) ? body : undefined;
    const document = xml && parsed(xml, url);
    answers.push({ url, status, type, promised, xml, document });
    if (!document) continue;
    for (const link of descendants(document.element, 'link'))
      if (!attribute(link, 'href').includes('{searchTerms}'))
        declaredTypes.set(new URL(attribute(link, 'href'), url).href, attribute(link, 'type'));
  }
  return answers;
}

/**
 * The results of crawl() that are wrong: a broken link, a media type other than the link declared, or an entry that
 * does not fit its feed. Acquisition feeds must list only books, and navigation feeds none.
 */
export const faultsOf = (answers) =>
  answers
    .filter(
      ({ status, type, promised, document }) =>
        status !== 200 ||
        type.replace(/; ?charset=utf-8$/, '') !== promised ||
        document?.entries.some(({ downloads }) => downloads.length > 0 !== type.includes('kind=acquisition')),
    )
    .map(({ url, status, type, promised }) => ({ url, status, type, promised }));
