// What a reader does on the pages: searching, narrowing, browsing, and going on to a work or a unit.
import { sharedCatalogue } from '../support/catalogue';
import { rowsOf } from '../support/exports';
import { openPage } from '../support/pages';
import { addField, custom } from '../support/putting';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');
const BOOKS = `
${times(3, (n) => `@book{e${n}, author={Marsh, Edith}, title={Tide tables}, year=${1900 + n}, langid={english}, publisher={Quay}, pagetotal=${100 + n}}`)}
@book{fr, author={Marsh, Edith}, title={Marées}, origtitle={Tide tables}, origlanguage={english}, langid={french}, year=1950, library={Harbour}}
@book{de, author={Marsh, Edith}, title={Gezeiten}, origtitle={Tide tables}, origlanguage={english}, langid={german}, year=1951}
@book{k, author={Marsh, Edith}, title={Kelp}, note={Gathered at low tide.}, keywords={weed}}
@book{second, author={Marsh, Edith}, title={A Second Voyage}}
@book{first, author={Marsh, Edith}, title={The First Voyage}}
${times(125, (n) => `@book{n${n}, author={Writer${n}, Al}, title={Pamphlet}}`)}`;

const unit = (level, did, inner = '') => `<c level="${level}"><did>${did}</did>${inner}</c>`;
const titled = (title) => `<unittitle>${title}</unittitle>`;
const FINDING_AID = `<ead><eadheader><eadid>H</eadid></eadheader><archdesc level="fonds">
  <did><unitid>H</unitid>${titled('Harbour board')}</did><accessrestrict><p>By appointment.</p></accessrestrict><dsc>
  ${unit('series', titled('Staff'), `<accessrestrict><p>Closed for 75 years.</p></accessrestrict>${unit('file', titled('Wage letters'))}${unit('file', '<unitdate>1921</unitdate>')}`)}
  ${unit('series', titled('Works'), unit('file', titled('Crane letters')) + unit('file', titled('Dock letters')))}
  </dsc></archdesc></ead>`;

let workId, authorId;
const catalogue = sharedCatalogue(async (made) => {
  await made.import({ 'books.bib': BOOKS, 'harbour.xml': FINDING_AID });
  const admin = await made.signedIn('ADMIN');
  const entry = (key) =>
    made.entry(key, 'expression { work { id } } credits { agent { id } } items { nodes { id } }');
  const french = await entry('fr');
  [workId, authorId] = [french.expression.work.id, french.credits[0].agent.id];
  await admin.upload(french.items.nodes[0].id, 'marees.txt', 'Les marées', '&public=true');
  await addField(admin, 'binding', 'CHOICE', { label: 'Binding', kinds: ['WORK'], choices: ['Cloth'] });
  await admin.edit('workUpdate', {
    id: workId,
    input: { form: 'HANDBOOK', subjects: ['Sea'], ...custom({ binding: 'Cloth' }) },
  });
  const seriesId = await admin.create('series', { name: 'Voyages' });
  for (const [index, key] of ['first', 'second'].entries())
    await admin.edit('workUpdate', {
      id: (await entry(key)).expression.work.id,
      input: { form: 'NOVEL', series: [{ seriesId, number: String(index + 1) }] },
    });
});

const open = (path) => openPage(catalogue, path);
const follow = (page, text) => open(page.linkTo(text));
const fieldsOf = ({ html }) =>
  [...html.matchAll(/<input[^>]* name="(\w+)"[^>]* value="([^"]+)"/g)].map(
    ([, name, value]) => `${name}=${value}`,
  );

/** The number that the link to the CSV export states, and the rows that it gives. */
async function statedAndExported({ links }) {
  const { text, href } = links.find((link) => link.text.startsWith('CSV'));
  return [text, rowsOf(await (await fetch(catalogue.address + href)).text()).length];
}

afterAll(() => expect(catalogue.logged).toEqual([]));

describe('results', () => {
  test('show the words that matched, in the title and in a passage', async () => {
    const { html } = await open('/search?q=tides');
    expect(html).toMatch(/<mark>Tide<\/mark> tables.*Gathered at low <mark>tide<\/mark>\./s);
  });

  test('offer a correction, and name what is unknown', async () => {
    expect((await follow(await open('/search?q=marsh+klep&year_to=2000'), 'marsh kelp')).heading).toBe(
      'No results for marsh kelp',
    );
    expect((await open('/search?q=year:1900&keywords=wed')).text).toMatch(
      /year: is not a field.*The catalogue has no keyword wed\./,
    );
  });

  test('a value is excluded, and its chip takes that back', async () => {
    const without = await follow(await open('/search?q=tide'), 'Exclude Handbook');
    expect([without.titles, without.linkTo('Remove Form: not Handbook')]).toEqual([
      ['Kelp'],
      '/search?q=tide',
    ]);
  });

  test('a custom field is a facet under its own label', async () =>
    expect((await follow(await open('/search?q=tide'), 'Cloth')).text).toMatch(
      /1 result.*Remove Binding: Cloth/,
    ));

  test('chips have labels though nothing is found, and all are cleared at once', async () => {
    const page = await open(
      `/search?q=nowhere&order_by=date&facet=author:${authorId}&work=${workId}&code=h&exclude=language:fr`,
    );
    expect(page.text).toMatch(
      /Author: Edith Marsh.*Work: Tide tables.*Within: Harbour board.*Language: not French/,
    );
    expect([page.text.includes(authorId), page.linkTo('Clear all')]).toEqual([
      false,
      '/search?q=nowhere&order_by=date',
    ]);
  });

  test('a long facet opens in full', async () => {
    const first = await follow(await open('/search?q=pamphlet'), 'The whole list');
    const second = await follow(first, 'Next');
    const names = [first, second].flatMap(({ links }) =>
      links.filter(({ text }) => text.startsWith('Al Writer')),
    );
    expect([new Set(names.map(({ text }) => text)).size, second.linkTo('Next')]).toEqual([125, undefined]);
    expect((await open(names.at(-1).href)).heading).toBe('1 result for pamphlet');
  });

  test('a new search keeps the limits and drops the order', async () =>
    expect(fieldsOf(await open('/search?q=tide&code=H&order_by=date&descending=true'))).toEqual([
      'q=tide',
      'code=H',
    ]));

  test.each([
    'q=tide&code=H&facet=language:fr&order_by=date&year_from=soon',
    'q=tide&code=H&facet=language:fr&facet=colour:red',
    `q=${'w+'.repeat(101)}w&code=H`,
  ])('an error loses no value of %s', async (parameters) => {
    const page = await open(`/search?${parameters}`);
    expect([page.status, fieldsOf(page).sort()]).toEqual([
      400,
      parameters.replaceAll('+', ' ').split('&').sort(),
    ]);
  });

  test('an export says how many rows it gives', async () => {
    expect(await statedAndExported(await open('/search?q=tide+OR+letters&exclude=language:de'))).toEqual([
      'CSV 8 rows',
      8,
    ]);
    expect(await statedAndExported(await open('/search?code=H&exclude=level:file'))).toEqual([
      'CSV 3 rows',
      3,
    ]);
  });
});

describe('a work', () => {
  test('has its texts by language, what tells its editions apart, and its files one click away', async () => {
    const page = await open(`/records/${workId}`);
    expect(page.text).toMatch(
      /English 3 French 1 German 1 English Tide tables.*1901101 pages.*French Marées.*German Gezeiten/,
    );
    expect(await (await fetch(catalogue.address + page.linkTo('TXT'))).text()).toBe('Les marées');
    expect(await statedAndExported(page)).toEqual(['CSV 5 rows', 5]);
  });

  test('lists only the editions that the search was narrowed to', async () => {
    const page = await follow(await open('/search?q=tide&facet=decade:1950'), 'Tide tables');
    expect(page.text).toMatch(/Editions that match 2.*Decade: 1950s.*Marées.*Gezeiten/);
    expect([page.text.includes('1901'), await statedAndExported(page)]).toEqual([false, ['CSV 2 rows', 2]]);
    expect((await follow(page, 'French 1')).text).toMatch(/Editions that match 1.*Language: French/);
    expect((await follow(page, 'Clear all')).text).toContain('Texts and translations');
  });

  test('opens whatever parameters follow its address', async () => {
    for (const parameters of ['ref=mail', 'year_from=soon'])
      expect((await open(`/records/${workId}?${parameters}`)).text).toContain('Texts and translations');
  });
});

test("an author's works are grouped by form and series", async () =>
  expect((await open(`/records/${authorId}`)).text).toMatch(
    /Novel Voyages The First Voyage.*no\. 1.*A Second Voyage.*no\. 2.*Handbook Tide tables.*Form not stated Kelp/,
  ));

describe('in the archive', () => {
  test('a search within a unit names it, and links back', async () => {
    const unitPage = await follow(await open('/search?q=staff'), 'Staff');
    expect(unitPage.html).toMatch(/aria-label="Search within “Staff”".*<dl class="facts">/s);
    const results = await open(`/search?q=letters&${fieldsOf(unitPage).join('&')}`);
    expect([results.titles, (await follow(results, 'Harbour board')).heading]).toEqual([
      ['Wage letters'],
      'Harbour board',
    ]);
  });

  test('a reader steps through the hits in the order of the finding aid', async () => {
    const results = await follow(await open('/search?q=letters&code=H'), 'Finding aid');
    expect(results.text).toMatch(/Wage letters In StaffFile.*Level in the archiveFile 3/);
    const pages = [await follow(results, 'Wage letters')];
    while (pages.at(-1).linkTo('Next result')) pages.push(await follow(pages.at(-1), 'Next result'));
    expect(pages.map(({ heading }) => heading)).toEqual(['Wage letters', 'Crane letters', 'Dock letters']);
    expect([pages[0].linkTo('Previous result'), (await follow(pages[2], 'Previous result')).heading]).toEqual(
      [undefined, 'Crane letters'],
    );
    expect((await follow(pages[1], 'All results')).titles).toEqual(results.titles);
  });

  test('an untitled unit goes by its date, and shows the conditions of access that it inherits', async () => {
    const results = await open('/search?q=1921&code=H');
    const { heading, text } = await open(results.links.find(({ href }) => href.includes('hit=')).href);
    expect([results.titles, heading]).toEqual([['1921'], '1921']);
    expect(text).toContain(
      'AccessClosed for 75 years.Stated for StaffBy appointment.Stated for Harbour board',
    );
  });

  test('the export of a unit says how many rows it gives', async () =>
    expect(await statedAndExported(await follow(await open('/search?q=board'), 'Harbour board'))).toEqual([
      'CSV 7 rows',
      7,
    ]));
});

describe('the indexes', () => {
  test('are reached from every page, jump to a letter, and lead to the records', async () => {
    const names = await follow(await open('/'), 'Names');
    expect(names.text).toMatch(/M Q W.*Marsh, Edith4 records Quay3 records Writer0, Al/);
    expect((await follow(names, 'Organisations')).text).not.toContain('Marsh');
    const jumped = await open('/browse/names?from=writer120');
    expect([jumped.text, (await follow(jumped, 'Previous')).text]).toEqual([
      expect.stringMatching(/Go Writer120, Al/),
      expect.stringContaining('Writer119, Al'),
    ]);
    expect((await follow(await open('/browse/subjects'), 'Sea')).titles).toEqual(['Tide tables']);
    expect((await open('/browse/titles')).text).toContain('Gezeiten see Tide tables');
    expect((await open('/browse/places')).status).toBe(404);
  });
});

test('the playground gets only the fragments that a kind of record needs', async () => {
  const operations = await (await fetch(`${catalogue.address}/playground/pages.json`)).json();
  const { linkTo } = await follow(await open('/search?q=board'), 'Harbour board');
  const operation =
    operations[new URLSearchParams(linkTo('Open in playground').split('#')[1]).get('operation')];
  expect(operation.match(/(?<=fragment )\w+Page/g)).toEqual(['UnitPage']);
});
