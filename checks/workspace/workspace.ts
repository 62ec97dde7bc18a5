// Opens the staff workspace in Chromium, and holds every screen to the same standards.
import { readFileSync } from 'node:fs';
import { sessionOf } from '../../test/support/sessions';
import { launchBrowser } from '../browser/browser';

const DESK = { name: 'desk', viewport: { width: 1366, height: 850 }, colorScheme: 'light' };
const PHONE = { name: 'phone', viewport: { width: 375, height: 740 }, colorScheme: 'dark' };
const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

/** Text that would show as bold, or run, if any screen took it for HTML. */
export const MARKUP = '<b>bold</b> & <img src=x onerror=alert(1)>';

let browser;
let faults = [];

// A test fails if a page throws, opens an alert, breaks its content policy, or asks another site for anything.
afterEach(() => {
  const found = faults;
  faults = [];
  expect(found).toEqual([]);
});

/** A window of its own, with no session. `page.goto('find')` is relative to the workspace. */
export async function newWindow({ address }, options = {}) {
  browser ??= await launchBrowser();
  const { viewport, colorScheme } = DESK;
  const context = await browser.newContext({
    baseURL: `${address}/staff/`,
    viewport,
    colorScheme,
    ...options,
  });
  const page = await context.newPage();
  page.setDefaultTimeout(30_000);
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('dialog', (dialog) =>
    dialog.type() === 'beforeunload'
      ? dialog.accept()
      : faults.push(`alert: ${dialog.message()}`) && dialog.dismiss(),
  );
  page.on('request', (request) => {
    const url = request.url().replace(/^blob:/, '');
    if (!url.startsWith(`${address}/`)) faults.push(`asked for ${url}`);
  });
  page.on('console', (message) => {
    // The browser also logs each request that a test makes fail.
    if (message.type() === 'error' && !/^Failed to load resource/.test(message.text()))
      faults.push(message.text());
  });
  return page;
}

/** A window in which a new user of a role is signed in, and that user's client of the API. */
export async function signedInWindow(catalogue, role = 'EDITOR', options = {}) {
  const { name, ...windowOptions } = { name: undefined, ...options };
  const user = await catalogue.signedIn(role, name);
  const [cookieName, value] = (await sessionOf(catalogue, user)).cookie.split('=');
  const page = await newWindow(catalogue, windowOptions);
  await page.context().addCookies([{ name: cookieName, value, url: catalogue.address }]);
  return { page, user };
}

export const arriveAt = (page, heading) => page.getByRole('heading', { level: 1, name: heading }).waitFor();

export const field = (page, label) => page.getByLabel(label, { exact: true });

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

export async function chooseFromMenu(page, menu, entry) {
  await press(page, menu);
  await page.getByRole('menuitem', { name: entry }).click();
}

/** Waits for a notification, and resolves to it. */
export async function notified(page, text) {
  const toast = page.locator('.toast', { hasText: text }).last();
  await toast.waitFor();
  return toast;
}

/**
 * Expects that axe-core finds nothing serious on the screen, that nothing is wider than the window, and that no typed
 * markup has become an element, on a desk in light colours and on a phone in dark ones. With SCREENSHOTS=folder, it
 * saves a picture of each.
 */
export async function expectSoundScreen(page, name) {
  await page.locator('.loading').first().waitFor({ state: 'detached' });
  await page.evaluate(`if (!window.axe) { ${AXE} }`);
  for (const screen of [PHONE, DESK]) {
    await Promise.all([
      page.setViewportSize(screen.viewport),
      page.emulateMedia({ colorScheme: screen.colorScheme }),
    ]);
    const { violations } = await page.evaluate(`axe.run({ resultTypes: ['violations'], preload: false })`);
    if (process.env.SCREENSHOTS)
      await page.screenshot({
        path: `${process.env.SCREENSHOTS}/${name}-${screen.name}.png`,
        fullPage: true,
        style: '.save-bar { position: static }',
      });
    expect({
      screen: `${name}, ${screen.name}`,
      serious: violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      width: await page.evaluate('document.documentElement.scrollWidth'),
      markup: await page.locator('b:text-is("bold"), img[src=x]').count(),
    }).toEqual({ screen: `${name}, ${screen.name}`, serious: [], width: screen.viewport.width, markup: 0 });
  }
}

/** Drops files or folders from the disk on an element, as the user's file manager does. */
export async function dropFiles(page, target, files) {
  await target.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await target.boundingBox();
  const drag = { x: x + width / 2, y: y + height / 2, data: { items: [], files, dragOperationsMask: 1 } };
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, ...drag });
  await session.detach();
}
