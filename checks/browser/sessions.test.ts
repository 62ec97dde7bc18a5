import { sharedCatalogue } from '../../test/support/catalogue';
import { png } from '../../test/support/ebooks';
import { anotherServer } from '../../test/support/sessions';
import { launchBrowser } from './browser';

const catalogue = sharedCatalogue(() => undefined);

/** Runs in the page. Resolves to the body of the answer, or to null if the browser withholds it. */
const askApi = ([address, query]) =>
  fetch(`${address}/graphql`, {
    method: 'POST',
    credentials: 'include',
    headers: { 'content-type': 'application/json', 'pressmark-session': 'optional' },
    body: JSON.stringify({ query }),
  }).then(
    (response) => response.json(),
    () => null,
  );

test("a session opens members' files, the playground and the link to edit, but not for another port", async () => {
  const admin = await catalogue.signedIn('ADMIN', 'Ann Ash');
  const book = await admin.create('book', { title: 'Tides' });
  const { id } = await admin.upload(
    await admin.create('item', { manifestationId: book }),
    'a.png',
    png('scan'),
  );
  const { address } = await anotherServer(catalogue, { demoAdminId: admin.id });
  const page = await (await launchBrowser()).newPage();
  const embeds = () =>
    page.evaluate(
      `Object.assign(new Image(), { src: '${address}/files/${id}' }).decode().then(() => true, () => false)`,
    );

  await page.goto(`${address}/files/${id}`);
  expect(await page.getByRole('link', { name: 'Sign in' }).getAttribute('href')).toBe(
    `/staff/sign-in?next=%2Ffiles%2F${id}`,
  );
  await page.goto(`${address}/healthz`);
  expect(await embeds()).toBe(false);
  await page.evaluate(askApi, [address, 'mutation { demoSessionStart { expiresAt } }']);
  await page.reload();
  expect([await page.evaluate('document.cookie'), await embeds()]).toEqual(['', true]);

  await page.goto(`${catalogue.address}/healthz`);
  expect(await embeds()).toBe(false);
  expect(await page.evaluate(askApi, [address, 'mutation { signOut { __typename } }'])).toBeNull();

  await page.goto(`${address}/records/${book}`);
  expect(await page.getByRole('link', { name: 'Edit', exact: true }).getAttribute('href')).toBe(
    `/staff/records/${book}`,
  );
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/signed-in.png` });

  await page.goto(`${address}/graphql`);
  await page.locator('.graphiql-query-editor .CodeMirror').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText('{ viewer { name } }');
  await page.locator('.graphiql-execute-button').click();
  await page.locator('.result-window').getByText('Ann Ash').waitFor();
});
