// What a contributor may do on screen, and a large upload of theirs on a bad connection.
import { createHash, randomBytes } from 'node:crypto';
import { sharedCatalogue } from '../../test/support/catalogue';
import { recording } from '../../test/support/media';
import { folderWith } from '../../test/support/scratch';
import { arriveAt, dropFiles, expectSoundScreen, field, notified, press, signedInWindow } from './workspace';

const MB = 2 ** 20;

let page, editor, corpus, othersItem;
const catalogue = sharedCatalogue(async (made) => {
  editor = await made.editor();
  corpus = await editor.create('corpus', {
    parentId: await editor.create('fonds', { code: 'F' }),
    title: 'Open tapes',
  });
  othersItem = await editor.create('item', { parentId: corpus });
  await editor.create('fonds', { code: 'SECRET', title: 'Closed tapes', visibility: 'HIDDEN' });
  ({ page } = await signedInWindow(made, 'CONTRIBUTOR', { name: 'Field worker' }));
});

test('a contributor deposits into public units only, and cannot replace what others added', async () => {
  await page.goto('');
  await page.getByText('The items that you deposit will be listed here').waitFor();
  await page.getByRole('navigation').getByRole('link', { name: 'Deposit files' }).click();
  const names = ['F_001_001.wav', 'F_001_009_001.wav', 'SECRET_001.wav', 'Harvest song.wav'];
  await dropFiles(page, page.getByText('Drop files or a folder here'), [
    folderWith(Object.fromEntries(names.map((name, n) => [name, recording(n + 1)]))),
  ]);
  await page.getByText('A contributor may only give files to the items that they added').waitFor();
  expect(await page.getByRole('button', { name: /^Make/ }).count()).toBe(0);
  expect(await page.getByText('Let anyone open these files').count()).toBe(0);

  await press(page, 'Change where Harvest song.wav goes');
  await field(page, 'Or a new item in').first().pressSequentially('tapes');
  await page.getByRole('option', { name: 'Open tapes' }).waitFor();
  expect(await page.getByRole('option').count()).toBe(1);
  await page.getByRole('option').click();
  await press(page, 'Choose');
  await press(page, 'Leave them out');
  await press(page, 'Deposit 1 file');
  await arriveAt(page, 'Your deposits');
  await page.getByText('The file is stored').waitFor();
  await page.getByRole('cell', { name: 'Harvest song.wav' }).waitFor();
  await expectSoundScreen(page, 'own-deposits');
});

test('they describe their own item without the fields of editors, and open no other', async () => {
  await page.getByRole('link', { name: 'Harvest song', exact: true }).click();
  await field(page, 'Date').fill('1971');
  await press(page, 'Save');
  const toast = await notified(page, 'Saved');
  await expectSoundScreen(page, 'own-item');
  expect(await toast.getByRole('button', { name: 'Undo' }).count()).toBe(0);
  for (const text of ['Visibility', 'Private note', 'Actions', 'History', 'Open it to all'])
    expect([text, await page.getByText(text).count()]).toEqual([text, 0]);
  for (const path of [`records/${othersItem}`, 'archive', 'items', 'item-types', 'storage']) {
    await page.goto(path);
    await arriveAt(page, 'This page is not for your role');
  }
});

test('a large upload goes on after a broken connection and after a reload, and sends no part twice', async () => {
  const bytes = randomBytes(56 * MB);
  const file = `${folderWith({ 'F_001_007.wav': bytes })}/F_001_007.wav`;
  const offsets = [];
  let hasBeenReloaded = false;
  let reachedThird;
  const third = new Promise((resolve) => (reachedThird = resolve));
  await page.route('**/resumable-uploads/*', (route) => {
    if (route.request().method() !== 'PATCH') return route.continue();
    const offset = Number(route.request().headers()['upload-offset']) / MB;
    const isFirstTry = !offsets.includes(offset);
    offsets.push(offset);
    if (offset === 16 && isFirstTry) return route.abort('connectionreset');
    return offset === 32 && !hasBeenReloaded ? reachedThird() : route.continue();
  });
  await page.goto('deposit');
  await dropFiles(page, page.getByText('Drop files or a folder here'), [file]);
  await press(page, 'Deposit 1 file');
  await page.getByText('No connection. Trying again').waitFor();
  await third;
  await expectSoundScreen(page, 'sending');

  hasBeenReloaded = true;
  await page.reload();
  await page.getByText('1 file is not stored yet').waitFor();
  await expectSoundScreen(page, 'interrupted');
  await dropFiles(page, page.getByText('Drop the same files'), [file]);
  await page.getByText('The file is stored, and its checksum matches').waitFor();
  expect(offsets).toEqual([0, 16, 16, 32, 32, 48]);
  expect(
    await editor.query('{ archivalUnit(code: "F_001_007") { ... on Item { file { sha256 } } } }'),
  ).toEqual({
    archivalUnit: { file: { sha256: createHash('sha256').update(bytes).digest('hex') } },
  });
  expect(catalogue.storedFiles()).toHaveLength(2);
});

test('an editor finds what contributors added, from the home page', async () => {
  const { page: editorsPage } = await signedInWindow(catalogue);
  await editorsPage.goto('');
  await editorsPage.getByRole('link', { name: 'All that contributors added' }).click();
  await editorsPage.getByText('2 items', { exact: true }).waitFor();
  await expectSoundScreen(editorsPage, 'contributions');
  expect(await editorsPage.getByRole('cell', { name: 'Field worker · Draft' }).count()).toBe(2);
});
