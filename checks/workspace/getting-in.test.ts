// From the link that `serve` prints on an empty catalogue to a second user with a second factor, in order.
import { TOTP } from 'otpauth';
import { client } from '../../test/support/client';
import { eventually, serve } from '../../test/support/command';
import { folderWith, newDatabaseUrl } from '../../test/support/scratch';
import { PASSWORD } from '../../test/support/sessions';
import {
  arriveAt,
  chooseFromMenu,
  dropFiles,
  expectSoundScreen,
  field,
  MARKUP,
  newWindow,
  notified,
  press,
} from './workspace';
import { recording } from '../../test/support/media';

let settings, server, admin, colleague, token;

beforeAll(async () => {
  settings = { DATABASE_URL: await newDatabaseUrl(), PRESSMARK_DATA_DIR: folderWith() };
  server = await serve(settings);
  [admin, colleague] = [await newWindow(server), await newWindow(server)];
});

/** Fills the fields of a page or a dialog by their labels, and presses Enter in the last. */
async function submit(within, values) {
  for (const [label, value] of Object.entries(values)) await field(within, label).fill(value);
  await field(within, Object.keys(values).at(-1)).press('Enter');
}

/** Saves a picture for the manual. */
async function illustrate(page, name, height = 850) {
  const clip = { x: 0, y: 0, width: 1366, height };
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, clip });
}

async function secretShownIn(page, title) {
  const text = await page.getByRole('dialog', { name: title }).locator('pre').textContent();
  await page.getByRole('dialog', { name: title }).getByRole('button', { name: 'Close' }).click();
  return text;
}

test('only the printed link makes the first admin, and only once', async () => {
  await admin.goto('');
  await admin.getByText('This catalogue has no user yet').waitFor();
  const values = {
    'Name of the catalogue': 'Salt Library',
    'Your name': 'Keeper',
    'E-mail address': 'keeper@test.example',
    'New password': PASSWORD,
  };
  await admin.goto('setup#guessed');
  await submit(admin, values);
  await admin.getByRole('alert').waitFor();

  const link = await eventually(() => /http\S+\/setup#\S+/.exec(server.output.stdout)?.[0]);
  await admin.goto(link);
  await expectSoundScreen(admin, 'setup');
  await submit(admin, values);
  await arriveAt(admin, 'Welcome, Keeper');
  await admin.getByText('The catalogue is empty').waitFor();

  await colleague.goto(link);
  await colleague.getByText('has been set up already').waitFor();
});

test('the first screen loads at most 300 KB of compressed script', async () => {
  const page = await newWindow(server, { storageState: await admin.context().storageState() });
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response));
  await page.goto('');
  await page.getByText('No likely duplicates').waitFor();
  const sizes = await Promise.all(
    scripts.map(async (response) => (await response.request().sizes()).responseBodySize),
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  expect(total).toBeGreaterThan(50_000);
  expect(total).toBeLessThanOrEqual(300_000);
  await page.close();
});

test('an invitation is made, and its link sets a password and signs in', async () => {
  await chooseFromMenu(admin, 'Manage', 'Users');
  await press(admin, 'Invite someone');
  await submit(admin, { 'E-mail address': 'colleague@test.example' });
  const invitation = await secretShownIn(admin, 'Invitation for colleague@test.example');
  await admin.getByText('invited').waitFor();

  await colleague.goto(invitation);
  await submit(colleague, { 'Your name': MARKUP, 'New password': 'short' });
  await colleague.locator('.field-error', { hasText: 'needs 10 to' }).waitFor();
  await submit(colleague, { 'New password': PASSWORD });
  await arriveAt(colleague, `Welcome, ${MARKUP}`);
  await colleague.goto('users');
  await arriveAt(colleague, 'This page is not for your role');
  await admin.reload();
  await admin.getByText(MARKUP).waitFor();
  await expectSoundScreen(admin, 'users');
});

test('a password is changed, a second factor is turned on, and a recovery code signs in', async () => {
  const password = `${PASSWORD} too`;
  await chooseFromMenu(colleague, MARKUP, 'Your account');
  await press(colleague, 'Change the password');
  const dialog = colleague.getByRole('dialog');
  await submit(dialog, { Password: PASSWORD, 'New password': password });
  await notified(colleague, 'has been changed');

  await press(colleague, 'Turn it on');
  await submit(dialog, { Password: password });
  await colleague.getByRole('img', { name: 'QR code' }).waitFor();
  await expectSoundScreen(colleague, 'second-factor');
  await submit(dialog, {
    'One-time code': new TOTP({ secret: await dialog.locator('pre').textContent() }).generate(),
  });
  const [code] = (await secretShownIn(colleague, 'Your recovery codes')).split('\n');

  await chooseFromMenu(colleague, MARKUP, 'Sign out');
  await arriveAt(colleague, 'Sign in to Salt Library');
  await expectSoundScreen(colleague, 'sign-in');
  await colleague.goto('sign-in?next=/staff/account');
  await submit(colleague, { 'E-mail address': 'colleague@test.example', Password: password });
  await submit(colleague, { 'One-time code': code });
  await colleague.getByText('9 recovery codes are left').waitFor();
});

test('signing in leads to no other site', async () => {
  for (const next of ['//localhost:9/', 'javascript:alert(1)']) {
    await colleague.goto(`sign-in?next=${encodeURIComponent(next)}`);
    await arriveAt(colleague, 'Welcome');
  }
});

test('API tokens are made and revoked', async () => {
  await admin.goto('account');
  const tokens = [];
  for (const name of ['Kept', 'Harvester']) {
    await press(admin, 'Make a token');
    await submit(admin, { 'Last day': '2099-01-01', 'What it is for': name });
    tokens.push(await secretShownIn(admin, 'Your new token'));
  }
  await expectSoundScreen(admin, 'account');
  await press(admin, 'Revoke: Harvester');
  await notified(admin, 'no longer works');
  token = tokens[0];
  expect((await client(server.address, tokens[1]).request('{ viewer { id } }')).errors).toHaveLength(1);
});

test('an admin changes a role, the name and the catalogues to ask', async () => {
  await admin.goto('users');
  await press(admin, `Edit ${MARKUP}`);
  await field(admin, 'Role').selectOption('Reader');
  await press(admin, 'Save');
  await admin.getByText('Reader · colleague').waitFor();
  await colleague.reload();
  await colleague.getByRole('link', { name: 'Go to the catalogue' }).waitFor();

  await chooseFromMenu(admin, 'Manage', 'Settings');
  await field(admin, 'Name').fill('Salt Library and Archive');
  await press(admin, 'Save');
  await admin.getByRole('link', { name: 'Salt Library and Archive' }).waitFor();
  await press(admin, 'Remove Google Books');
  await press(admin, 'Add a catalogue');
  await submit(admin.getByRole('dialog'), { Name: 'Next door', Address: 'http://127.0.0.1:9/sru' });
  await admin.getByRole('checkbox', { name: 'Next door' }).uncheck();
  await expectSoundScreen(admin, 'settings');
});

test('the workspace is French in a French browser, until English is chosen', async () => {
  const page = await newWindow(server, { locale: 'fr-CA' });
  await page.goto('');
  await arriveAt(page, 'Connexion à Salt Library and Archive');
  await press(page, 'English');
  await arriveAt(page, 'Sign in to');
});

test('the demo is entered with one click, and its public pages lead to the workspace and back', async () => {
  const demo = await serve({}, ['--demo', '--no-worker']);
  const page = await newWindow(demo);
  await page.goto('find?q=frankenstein&kind=Manifestation');
  await press(page, 'Enter the demo');
  await page.getByText('Nothing is kept when it stops').waitFor();
  await page.locator('.results tbody a').first().click();
  await page.getByRole('link', { name: 'Public page' }).click();
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await field(page, 'Title').waitFor();
  await page
    .getByRole('link', { name: /^Text / })
    .first()
    .waitFor();
  await illustrate(page, 'workspace');

  await page.goto('archive');
  await field(page, 'Go to a code or a title').first().fill('TUNES_001_001_001');
  await page.keyboard.press('Enter');
  await page.getByText('Everyone can see this record').waitFor();
  await field(page, 'Title').waitFor();
  await page.getByRole('treeitem', { name: /^TUNES_001_001_001 / }).waitFor();
  await illustrate(page, 'archive-tree');
  await page.getByRole('treeitem', { name: /^TUNES_001 / }).click();
  await page.getByText('The files under it').waitFor();
  await chooseFromMenu(page, 'Add', 'Many units');
  for (const [index, [level, title]] of [
    ['Collection', 'Harvest dances'],
    ['Item', 'Reel 08'],
    ['Item', 'Reel 08 in English'],
    ['Item', 'Reel 09'],
  ].entries()) {
    await field(page, `Row ${index + 1}: Level`).selectOption(level);
    await field(page, `Row ${index + 1}: Title`).fill(title);
  }
  await field(page, 'Row 3: Item type').selectOption('Translation');
  await field(page, 'Row 3: Language').fill('English');
  await field(page, 'Row 4: Title').focus();
  await page.getByRole('rowheader', { name: /_TRA_en$/ }).waitFor();
  await illustrate(page, 'archive-grid', 560);
  await page.goto('deposit');
  const names = [
    'TUNES_001_001_009.wav',
    'TUNES_001_001_009_TRA_en.pdf',
    'TUNES_001_007_001.wav',
    'Side B.wav',
  ];
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, recording(30)])));
  await dropFiles(
    page,
    page.getByText('Drop files or a folder here'),
    names.map((name) => `${folder}/${name}`),
  );
  await page.getByText('2 files fit nowhere yet').waitFor();
  await illustrate(page, 'archive-deposit', 790);
  demo.child.kill();
});

test('after a restart, the API has all of it', async () => {
  server.child.kill();
  await server.ended;
  const restarted = client((await serve(settings, ['--no-worker'])).address, token);
  expect(
    await restarted.query(
      '{ catalogue { name } users { nodes { name role totpEnabledAt } } lookupSources { name isEnabled } }',
    ),
  ).toEqual({
    catalogue: { name: 'Salt Library and Archive' },
    users: {
      nodes: [
        { name: 'Keeper', role: 'ADMIN', totpEnabledAt: null },
        { name: MARKUP, role: 'READER', totpEnabledAt: expect.any(String) },
      ],
    },
    lookupSources: ['Bibliothèque nationale de France', 'Library of Congress', 'Next door'].map((name) => ({
      name,
      isEnabled: false,
    })),
  });
});
