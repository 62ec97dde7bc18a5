import { readFileSync } from 'node:fs';
import { sharedCatalogue } from '../../test/support/catalogue';
import { ROOT } from '../../test/support/command';
import { launchBrowser } from './browser';

const PHONE = { viewport: { width: 360, height: 740 }, colorScheme: 'dark' };
const DESK = { viewport: { width: 1100, height: 760 }, colorScheme: 'light' };

let page, faults;
const demo = sharedCatalogue(async (made) => {
  await made.importPaths([`${ROOT}/examples/catalogue`], { publicFiles: true });
  // One window serves all the tests, since opening one costs as much as a test.
  page = await (await launchBrowser()).newPage({ baseURL: made.address });
  page.on(
    'request',
    (request) =>
      request.url().startsWith(made.address) ||
      request.url().startsWith('data:') ||
      faults.push(request.url()),
  );
  page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
});
beforeEach(() => void (faults = []));

const useScreen = ({ viewport, colorScheme }) =>
  Promise.all([page.setViewportSize(viewport), page.emulateMedia({ colorScheme })]);
const arrive = (heading) => page.getByRole('heading', { level: 1, name: heading }).waitFor();

async function follow(name, heading) {
  await page.getByRole('link', { name }).first().click();
  await arrive(heading);
}

async function withoutJavaScript(walk) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setScriptExecutionDisabled', { value: true });
  await walk().finally(() => session.send('Emulation.setScriptExecutionDisabled', { value: false }));
}

test('without JavaScript, a reader searches, narrows, and goes from a work to a translation to a copy', () =>
  withoutJavaScript(async () => {
    await useScreen(DESK);
    await page.goto('/');
    await page.getByRole('searchbox').fill('novel');
    await page.keyboard.press('Enter');
    await arrive(/results for .?novel/);
    if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/results.png` });
    await follow(/^Jules Verne \d/, '2 results');
    await follow('1870s: 1 result', '1 result');
    await follow('Le Tour du monde', 'Le Tour du monde');
    await page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('link').first().click();
    await page.getByRole('heading', { name: 'Texts and translations' }).waitFor();
    await follow('The Tour of the World', 'The Tour of the World');
    expect(await page.locator('.kind').textContent()).toMatch(/Translation.*English/);
    await page.getByRole('link', { name: 'Demo library' }).click();
    await page.getByText('Shelf mark').waitFor();
    expect(await page.locator('.facts').textContent()).toContain('Case 4, shelf 2');
    expect(faults).toEqual([]);
  }));

test('on a phone, a reader goes from a fonds to a recording, which plays', async () => {
  await useScreen(PHONE);
  await page.goto('/');
  for (const title of ['Traditional tunes', 'France', 'Songs for children', 'Au clair de la lune'])
    await follow(title, title);
  const player = page.locator('audio');
  await player.click({ position: { x: 20, y: 27 } });
  const playing = (audio) =>
    new Promise((resolve) => (audio.ontimeupdate = () => audio.currentTime > 0 && resolve(audio.paused)));
  expect([await player.evaluate(playing), faults]).toEqual([false, []]);
});

test('a reader takes a suggestion with the keyboard or the pointer, or ignores it and searches', async () => {
  await useScreen(DESK);
  const suggest = async (text, name) => {
    await page.goto('/browse/names');
    await page.getByRole('combobox').pressSequentially(text);
    await page.getByRole('option', { name }).first().waitFor();
  };
  await suggest('tom saw', 'Mark Twain');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await arrive('The Adventures of Tom Sawyer');
  await suggest('jules v', 'Jules Verne');
  await page.getByRole('option').first().click();
  await arrive('Jules Verne');
  await suggest('waltz', 'altz');
  await page.keyboard.press('Escape');
  expect(await page.getByRole('option').count()).toBe(0);
  await page.keyboard.press('Enter');
  await arrive(/results for .?waltz/);
  expect(faults).toEqual([]);
});

test('every kind of page fits its screen, and axe-core finds nothing serious', async () => {
  const { works, agents, allSeries } = await demo.query(`{
    works(filter: { title: "Tour du monde" }) { nodes { id expressions(first: 1) { nodes { id } } } }
    agents(filter: { name: "Carroll" }) { nodes { id } }
    allSeries(filter: { name: "Mousquetaires" }) { nodes { id } }
  }`);
  const ids = [works, works.nodes[0].expressions, agents, allSeries].map(({ nodes }) => nodes[0].id);
  const paths = [
    '/',
    '/search?facet=language:fr',
    '/search?q=alise&exclude=language:de&lang=ru',
    '/search?all=subject&lang=fr',
    '/browse/titles?lang=ru',
    `/records/${ids[0]}?facet=language:en&lang=ru`,
    '/books/dumas-alexandre/vingt-ans-apres-fr',
    ...[...ids, 'TUNES', 'TUNES_001_001_001'].map((key) => `/records/${key}`),
    '/nowhere',
  ];
  await page.goto('/');
  await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  for (const path of paths) {
    // Starting axe-core takes longer than running it, so each page's HTML is loaded into the same document in turn.
    const response = await fetch(demo.address + path, { headers: { accept: 'text/html' } });
    expect(response.status).toBe(path === '/nowhere' ? 404 : 200);
    await page.evaluate(`{
      const next = new DOMParser().parseFromString(${JSON.stringify(await response.text())}, 'text/html');
      document.title = next.title;
      document.body.replaceWith(next.body);
    }`);
    for (const { viewport, colorScheme } of [PHONE, DESK]) {
      await useScreen({ viewport, colorScheme });
      const { violations } = await page.evaluate(`axe.run({ resultTypes: ['violations'], preload: false })`);
      const serious = violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      const width = await page.evaluate('document.documentElement.scrollWidth');
      expect([path, colorScheme, serious, width]).toEqual([path, colorScheme, [], viewport.width]);
    }
  }
});
