import { rmSync } from 'node:fs';
import { sharedCatalogue } from '../../test/support/catalogue';
import { eventually } from '../../test/support/command';
import { recording } from '../../test/support/media';
import { folderWith } from '../../test/support/scratch';
import { startWorker } from '../../test/support/workers';
import {
  arriveAt,
  chooseFromMenu,
  dropFiles,
  expectSoundScreen,
  field,
  MARKUP,
  notified,
  press,
  signedInWindow,
} from './workspace';

let page, admin, file;
const catalogue = sharedCatalogue(async (made) => {
  ({ page, user: admin } = await signedInWindow(made, 'ADMIN'));
  const parentId = await admin.create('fonds', { code: 'F', title: MARKUP });
  file = await admin.upload(await admin.create('item', { parentId, date: '1962' }), 'a.wav', recording(90));
  await admin.create('item', { parentId: await admin.create('fonds', { code: 'G' }), date: '1971' });
  startWorker(made);
});

async function pick(label, text) {
  await field(page, label).first().pressSequentially(text);
  await page.getByRole('option', { name: text }).click();
}

test('the figures are drawn by fonds, type and year', async () => {
  await page.goto('');
  await chooseFromMenu(page, 'Manage', 'Figures');
  await page
    .getByRole('table', { name: 'By year of the item' })
    .getByRole('row', { name: /^1962 1 1 0\.03 / })
    .waitFor();
  await expectSoundScreen(page, 'figures');
});

test('a store, a folder and a device are added, and a file is moved and noted on the device', async () => {
  await chooseFromMenu(page, 'Manage', 'Stores');
  await page.getByRole('link', { name: 'Add a store' }).click();
  await field(page, 'Name').fill('Second disk');
  await field(page, 'Path on the server').fill(`${folderWith()}/absent`);
  await press(page, 'Save');
  await page.getByText('The server cannot use that path').waitFor();
  await field(page, 'Path on the server').fill(folderWith());
  await press(page, 'Save');
  await arriveAt(page, 'Second disk');
  await chooseFromMenu(page, 'Add', 'A folder');
  await field(page, 'Name').fill('Masters');
  await press(page, 'Save');
  await arriveAt(page, 'Masters');
  await page.goto('new/device');
  await field(page, 'Name').fill('Red drive');
  await press(page, 'Save');
  await arriveAt(page, 'Red drive');

  await page.goto(`records/${file.id}/storage`);
  await press(page, 'Move…');
  await pick('Folder', 'Masters');
  await press(page, 'Move it');
  await page.getByRole('link', { name: 'Masters', exact: true }).waitFor();
  await pick('Device', 'Red drive');
  await press(page, 'Link it');
  await page.getByRole('link', { name: 'Red drive', exact: true }).waitFor();
  await expectSoundScreen(page, 'file-storage');
  await page.getByRole('link', { name: 'Masters', exact: true }).click();
  await page.getByRole('link', { name: 'a.wav' }).waitFor();
  await expectSoundScreen(page, 'folder');
  await page.goto('storage');
  await page.getByText('Pressmark writes to it · 1 file').waitFor();
  await expectSoundScreen(page, 'storage');
});

test('a folder is linked to two people, who are put in order', async () => {
  for (const name of ['Ida Vane', 'Tom Reed']) {
    await page.goto(`records/${await admin.create('agent', { name })}/folders`);
    await pick('Folder', 'Masters');
    await press(page, 'Link it');
    await page.getByRole('link', { name: 'Masters', exact: true }).waitFor();
  }
  await page.getByRole('link', { name: 'Masters', exact: true }).click();
  await page.getByRole('button', { name: /^Move up .*Reed/ }).click();
  await page.getByRole('button', { name: /^Move up .*Vane/ }).waitFor();
});

test('a backup is made and downloaded, and a check lists the file that is lost', async () => {
  await chooseFromMenu(page, 'Manage', 'Backups and checks');
  await page.getByText('No backup is known').waitFor();
  await press(page, 'Make a backup');
  await page.getByRole('link', { name: /^Download/ }).waitFor();
  const { storageKey, store } = await admin.read('File', file.id, 'storageKey store { path }');
  rmSync(`${store.path}/${storageKey}`);
  await page.goto('upkeep');
  await press(page, 'Check files and records');
  await page.getByText('Done', { exact: true }).waitFor();

  await page.goto('upkeep');
  await page.getByText('The last backup was made on').waitFor();
  await page.getByText('Missing', { exact: true }).waitFor();
  await expectSoundScreen(page, 'upkeep');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: /^Download \(/ }).click(),
  ]);
  expect([download.suggestedFilename(), await download.failure()]).toEqual([
    expect.stringMatching(/\.tar$/),
    null,
  ]);
});

test('the introduction, the contact and the logo reach the public page', async () => {
  await chooseFromMenu(page, 'Manage', 'Settings');
  await field(page, 'Introduction').fill(`Songs of the estuary. ${MARKUP}`);
  await field(page, 'Contact').fill('Quay Street');
  await page.reload();
  await press(page, 'Save');
  await notified(page, 'Saved');
  const logo =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="teal"/></svg>';
  await dropFiles(page, page.getByText('Drop a logo here'), [`${folderWith({ 'logo.svg': logo })}/logo.svg`]);
  await page.locator('.catalogue-name img').waitFor();
  await expectSoundScreen(page, 'settings-profile');
  await page.goto(catalogue.address);
  await page.getByText(`Songs of the estuary. ${MARKUP}`).waitFor();
  await page.getByText('Quay Street').waitFor();
  await eventually(() => page.locator('.masthead img').evaluate(({ naturalWidth }) => naturalWidth > 0));
});
