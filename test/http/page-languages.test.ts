import { IntlMessageFormat } from 'intl-messageformat';
import { pageLanguages, translations } from '../../src/http/pages/languages';
import { httpSettings } from '../../src/http/settings';
import { sharedCatalogue } from '../support/catalogue';
import { pageMessages } from '../support/page-messages';
import { openPage } from '../support/pages';
import { HttpServer } from '../../src/http/server';

const edition = (year) =>
  `@book{e${year}, author={Marsh, Edith}, title={Tides}, year=${year}, langid={german}, edition=1}`;
const catalogue = sharedCatalogue((made) =>
  made.import(`${Array.from({ length: 22 }, (_, step) => edition(1900 + step)).join('\n')}
    @article{day, title={Flood}, journaltitle={Waters}, date={1847-03-05}}`),
);
const open = (path, headers = {}) => openPage(catalogue, path, headers);

/** The names of the values that a message takes. */
const argumentsOf = (text) => {
  const names = JSON.stringify(
    new IntlMessageFormat(text, 'en', undefined, { ignoreTag: true }).getAst(),
  ).match(/"type":[1-6],"value":"\w+"/g);
  return [...new Set(names?.map((name) => name.split(':')[2]))].sort();
};

test.each(pageLanguages().slice(1))(
  '%s translates every message and no other, with the same values',
  (language) => {
    const table = translations().get(language);
    expect([...table.keys()].sort()).toEqual(pageMessages());
    for (const [english, text] of table)
      expect([english, argumentsOf(text)]).toEqual([english, argumentsOf(english)]);
  },
);

test.each([
  [undefined, 'en'],
  ['fr-CA,en;q=0.8', 'fr'],
  ['de,ru;q=0.5,en;q=0.4', 'ru'],
  ['de', 'en'],
])('a browser that asks for %s gets %s', async (wanted, language) => {
  const { html, headers } = await open('/', wanted && { 'accept-language': wanted });
  expect([/<html lang="(\w+)"/.exec(html)[1], headers['content-language']]).toEqual([language, language]);
  expect(headers.vary).toMatch(/Accept-Language.*Cookie/);
});

test('the switch keeps the search, outranks the browser, and is remembered', async () => {
  const french = { 'accept-language': 'fr' };
  const switched = await open((await open('/search?q=tides', french)).linkTo('Русский'), french);
  expect(switched.heading).toBe('1 результат по запросу tides');
  expect(switched.linkTo('English')).toBe('/search?q=tides&lang=en');
  const cookie = switched.headers['set-cookie'].split(';')[0];
  expect((await open('/records/none', { ...french, cookie })).heading).toBe('Здесь ничего нет');
});

test('the switch on a page that was not found stays on this host', async () =>
  expect((await open('//other.example/', { accept: 'text/html' })).linkTo('Français')).toBe(
    '/other.example/?lang=fr',
  ));

test.each([
  ['en', '22 editions', 'and 19 more editions', '1st ed.', 'German', '1900s', '5 March 1847'],
  ['fr', '22 éditions', 'et 19 autres éditions', '1re éd.', 'Allemand', 'Années 1900', '5 mars 1847'],
  ['ru', '22 издания', 'и ещё 19 изданий', '1-е изд.', 'Немецкий', '1900-е', '5 марта 1847 г.'],
])('in %s, plurals, ordinals, names of languages and dates are right', async (language, ...expected) => {
  const { text } = await open(`/search?lang=${language}`);
  expect(expected.filter((words) => !text.includes(words))).toEqual([]);
});

describe('PRESSMARK_LANGUAGE', () => {
  afterEach(() => void delete process.env.PRESSMARK_LANGUAGE);

  test('is for a browser that asks for no language that we have', async () => {
    process.env.PRESSMARK_LANGUAGE = 'RU';
    const server = new HttpServer();
    const site = { address: await server.listen('127.0.0.1', 0) };
    await server.serve(catalogue.database, site.address, { failure: console.error });
    const pages = await Promise.all(
      ['de', 'en'].map((wanted) => openPage(site, '/', { 'accept-language': wanted })),
    ).finally(() => server.close());
    expect(pages.map(({ heading }) => heading)).toEqual(['Поиск по каталогу', 'Search the catalogue']);
  });

  test('must be one of those', () => {
    process.env.PRESSMARK_LANGUAGE = 'de';
    expect(httpSettings).toThrow('PRESSMARK_LANGUAGE must be one of en, fr, ru.');
  });
});
