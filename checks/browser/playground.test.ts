import { serve } from '../../test/support/command';
import { launchBrowser } from './browser';

test('the playground runs its examples on the demo, with no outside request and no error', async () => {
  const { address, output } = await serve({}, ['--demo']);
  const page = await (await launchBrowser()).newPage({ viewport: { width: 1280, height: 800 } });
  const [requests, errors] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(`${address}/graphql`);

  const run = async (expected) => {
    await page.locator('.graphiql-execute-button').click();
    await page.locator('.result-window').getByText(expected).first().waitFor();
  };
  await run('Le Tour du monde en quatre-vingts jours');
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/playground.png` });
  await page.getByRole('button', { name: 'PenName' }).click();
  await run('Charles Lutwidge Dodgson');
  await page.getByRole('button', { name: 'AddBook' }).click();
  await page.getByRole('button', { name: 'Headers' }).click();
  await page.locator('.graphiql-editor-tool .CodeMirror:visible').click();
  await page.keyboard.insertText(/^\{.*\}$/m.exec(output.stdout)[0]);
  await run('Demo editor');
  await page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
  await page.getByText('ManifestationFilter').first().waitFor();

  // "Open in playground" must show the page's operation and variables, in front of any tabs saved from earlier.
  await page.goto(`${address}/search?q=beowulf`);
  await page.getByRole('link', { name: 'Open in playground' }).click();
  await run('"label": "Beowulf"');

  await page.locator('.graphiql-query-editor .CodeMirror').click();
  await page.keyboard.press('Control+Home');
  await page.keyboard.insertText('# An edit of mine\n');
  // GraphiQL stores its tabs after a pause in typing.
  const stored = () => page.evaluate(`localStorage['graphiql:tabState']`);
  while (!String(await stored()).includes('An edit of mine')) await page.waitForTimeout(100);
  await page.reload();
  await page.locator('.graphiql-query-editor').getByText('An edit of mine').waitFor();

  expect(requests.filter((url) => !url.startsWith(`${address}/`) && !url.startsWith('data:'))).toEqual([]);
  expect(errors).toEqual([]);
});
