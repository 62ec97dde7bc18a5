// Importing, finding and tidying, in order, on a catalogue that starts empty. The last test restarts the server, and
// reads what the others saved through the API.
import { readFileSync } from 'node:fs';
import { catalogueOn } from '../../test/support/catalogue';
import { client } from '../../test/support/client';
import { serve } from '../../test/support/command';
import { folderWith, newDatabaseUrl } from '../../test/support/scratch';
import { settingsOf } from '../../test/support/workers';
import {
  arriveAt,
  chooseFromMenu,
  expectSoundScreen,
  field,
  notified,
  press,
  signedInWindow,
} from './workspace';

let catalogue, server, page, user;

beforeAll(async () => {
  catalogue = await catalogueOn(await newDatabaseUrl());
  server = await serve(settingsOf(catalogue));
  ({ page, user } = await signedInWindow({ ...catalogue, address: server.address }, 'ADMIN'));
});

const follow = (name) =>
  page
    .getByRole('link', { name, exact: typeof name === 'string' })
    .first()
    .click();
const tick = (title) => field(page, `Select: ${title}`).check();
const shownTitles = () => page.locator('.results tbody th a').allTextContents();
const untilResults = (count) =>
  page
    .locator('.find [aria-busy=false]')
    .getByText(new RegExp(`^${count} results?$`))
    .waitFor();
const untilCounted = (label, count) =>
  page.locator('.counts > div', { hasText: new RegExp(`^${label}${count}$`) }).waitFor();
const undo = async (message) => {
  await (await notified(page, message)).getByRole('button', { name: 'Undo' }).click();
  await (await notified(page, 'Undone')).getByRole('button', { name: 'Close' }).click();
};

async function pick(label, typed, option) {
  await field(page, label).fill(typed);
  await page.getByRole('option', { name: option }).first().click();
}

async function sendFile(name, text) {
  await page.goto('import');
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

// An importer drops formatting tags such as <b> from a title, but not this.
const TITLE = 'Salt & <img src=x onerror=alert(1)>';

const FOLDER = {
  'shelf/sea.bib': `
    @book{a, author={Marsh, Edith}, title={Tides}, publisher={Salt Press}, year=1931, keywords={sea}, series={Shore Books}, number=1}
    @book{b, author={Marsh, Edith}, title={Tides}, publisher={Fen House}, year=1950, keywords={sea}, series={Shore Books}, number=2}
    @book{c, author={Marsh, Edith M.}, title={Eels}, publisher={Salt Press}, year=1940, keywords={ocean}, language={french}}
    @article{d, author={Moor, Ivy}, title={Undated}}
    @book{e, author={Moor, Ivy, title={Broken}`,
  'shelf/kirjat.csv': `Teos,Tekijä,Vuosi\n"${TITLE}","Lahti, Aino",1960\n`,
};

test('a folder is sent, its unknown columns are mapped, and it is reviewed and imported', async () => {
  await page.goto('import');
  await page.locator('input[webkitdirectory]').setInputFiles(`${folderWith(FOLDER)}/shelf`);
  await page.getByText('cannot be imported until a column is read as').waitFor();
  await field(page, 'Read “Teos” as').selectOption('title');
  await field(page, 'Read “Tekijä” as').selectOption('author');
  await page.getByRole('button', { name: 'Continue' }).waitFor();
  await page.reload();
  await field(page, 'Read “Vuosi” as').selectOption('year');
  await page.getByText('all are read').waitFor();
  await expectSoundScreen(page, 'import');

  await press(page, 'Continue');
  await untilCounted('New', 5);
  await page.getByText('Details').first().click();
  await page.getByText('No agent in the catalogue has this name').first().waitFor();
  await expectSoundScreen(page, 'review');
  await follow('Failed');
  await page.locator('ol.entries > li:only-child', { hasText: 'line 6' }).waitFor();
  expect((await user.query('{ works { totalCount } }')).works.totalCount).toBe(0);

  await press(page, 'Import');
  await page.getByRole('link', { name: 'See what changed' }).waitFor();
  await expectSoundScreen(page, 'job');
});

test('a second import is undone', async () => {
  await sendFile('wrong.ris', 'TY  - BOOK\nTI  - Wrong\nER  - \n');
  await page.getByRole('button', { name: /^More: / }).click();
  await field(page, 'Import without a review').check();
  await press(page, 'Continue');
  await press(page, 'Undo all of it');
  await untilCounted('Moved to the bin', 3);
});

test('the home page shows recent work, incomplete records, duplicates and jobs', async () => {
  await page.goto('');
  for (const [section, text] of [
    ['Your recent work', 'Import of'],
    ['Incomplete records', 'Undated'],
    ['Likely duplicates', 'Edith Marsh'],
    ['Jobs', 'wrong.ris'],
  ])
    await page.getByRole('region', { name: section }).getByRole('link', { name: text }).first().waitFor();
  await expectSoundScreen(page, 'home');
});

test('records are found by words, facets and filters, in a chosen order and with chosen columns', async () => {
  await follow('Find');
  await untilResults(5);
  await follow('Date. By date');
  await page.locator('[aria-busy=false] [aria-sort=ascending]').waitFor();
  expect(await shownTitles()).toEqual(['Tides', 'Eels', 'Tides', TITLE, 'Undated']);
  await press(page, 'Columns…');
  await page.getByRole('checkbox', { name: 'Tags' }).check();
  await page.keyboard.press('Escape');
  await tick('Eels');
  await expectSoundScreen(page, 'find');

  await follow(/^sea/);
  await press(page, 'Filters…');
  await field(page, 'From the year').fill('1945');
  await page.keyboard.press('Enter');
  await page.reload();
  await untilResults(1);
  expect(await page.locator('.results tbody td').allTextContents()).toEqual([
    '',
    'Edith Marsh',
    '1950',
    'Fen House',
    'Book',
    'sea',
  ]);

  await page.keyboard.press('/');
  await page.keyboard.type('lahti\n');
  await page.getByRole('link', { name: 'Aino Lahti', exact: true }).waitFor();
});

test('all that a search finds is edited after a preview, and what was typed survives a reload', async () => {
  await page.goto('find?contributor=marsh');
  await tick('Eels');
  await press(page, 'Select all 3');
  await follow('Edit…');
  const change = (number) => page.getByRole('group', { name: `Change ${number}` });
  await field(change(1), 'What to do').selectOption('Set a field');
  await field(change(1), 'Field').selectOption('Rights');
  await field(change(1), 'New value').fill('Public domain');
  await press(page, 'Add another change');
  await field(change(2), 'What to do').selectOption('Replace text in a field');
  await field(change(2), 'Field').selectOption('Title');
  await field(change(2), 'Replace this').fill('Eels');
  await field(change(2), 'With this').fill('On Eels');
  await press(page, 'Add another change');
  await field(change(3), 'What to do').selectOption('Add a subject');
  await field(change(3), 'Term').pressSequentially('Coasts');
  await page.reload();
  await page.getByText('3 of 3 records would change').waitFor();
  await expectSoundScreen(page, 'bulk-edit');
  await press(page, 'Apply the changes');
  await untilCounted('Changed', 3);
});

test('ticked records are hidden and marked so, and are deleted and brought back', async () => {
  await page.goto('find');
  await tick('Undated');
  await follow('Edit…');
  await field(page, 'What to do').selectOption('Hide or show');
  await field(page, 'Visibility').selectOption('HIDDEN');
  await press(page, 'Apply the changes');
  await untilCounted('Changed', 1);

  await follow('Find');
  await page.getByRole('rowheader', { name: 'Undated Hidden' }).waitFor();
  await tick('Undated');
  await tick('On Eels');
  await follow('On Eels');
  await arriveAt(page, 'On Eels');
  await page.goBack();
  await press(page, 'Move to the bin');
  await untilResults(3);
  await undo('2 records are in the bin');
  await untilResults(5);
});

test('a selection is exported, and the corrected sheet changes the record', async () => {
  await tick('On Eels');
  await press(page, 'Export…');
  await field(page, 'Format').selectOption('csv');
  await press(page, 'Export');
  const [download] = await Promise.all([page.waitForEvent('download'), follow(/^Download/)]);
  await sendFile(
    'export.csv',
    readFileSync(await download.path(), 'utf8').replace('Public domain', 'In copyright'),
  );
  await field(page, 'Apply the cells that I have corrected').waitFor();
  await press(page, 'Continue');
  await page.locator('ins', { hasText: 'In copyright' }).waitFor();
  await press(page, 'Apply the corrections');
  await page.getByRole('link', { name: 'See what changed' }).waitFor();
});

test('a pair of duplicates is marked as different, merged, unmerged and merged again', async () => {
  await page.goto('duplicates?kind=AGENT');
  // A click that is the second of a double click does nothing, whatever has come under the pointer.
  await page.getByRole('button', { name: 'Merge', exact: true }).hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await press(page, 'They are different');
  await page.getByText('No likely duplicates').waitFor();
  await undo('are marked as different');
  await page.getByRole('table', { name: 'side by side' }).waitFor();
  await expectSoundScreen(page, 'duplicates');
  await press(page, 'Merge');
  await notified(page, 'was merged into');

  await chooseFromMenu(page, 'More', 'Bin');
  await page.getByRole('button', { name: /^Unmerge: Edith/ }).click();
  await notified(page, 'a record of its own again');
  await page.goto('find?q=edith&kind=Agent');
  await tick('Edith Marsh');
  await tick('Edith M. Marsh');
  await follow('Merge…');
  await press(page, 'Merge');
  await arriveAt(page, 'Edith');
});

test('two editions are merged with a chosen field, and the history takes that back', async () => {
  await page.goto('find?title=tides&order=DATE');
  await follow('Tides');
  await chooseFromMenu(page, 'Actions', 'Merge with another');
  await pick('With this record', 'tides', '1950');
  await press(page, 'Compare the two');
  await page.getByRole('radio', { name: /^Date 1931/ }).check();
  await expectSoundScreen(page, 'merge');
  await press(page, 'Merge');
  await follow('History');
  await page.locator('ins', { hasText: '1931' }).waitFor();
  await expectSoundScreen(page, 'history');
  await page.getByRole('button', { name: /^Unmerge/ }).click();
  await page.locator('del', { hasText: '1931' }).waitFor();

  await page
    .getByRole('listitem')
    .filter({ hasText: 'Version 1' })
    .getByRole('button', { name: 'Go back to this version' })
    .click();
  await notified(page, 'as it was in version 1');
});

test('a series is put in order, and split', async () => {
  await page.goto('find?kind=Series');
  await follow('Shore Books');
  await follow('In this series');
  await pick('Work or edition to add', 'eels', /Edition/);
  await field(page, 'Number').fill('3');
  await press(page, 'Add to the series');
  await chooseFromMenu(page, 'Move or remove: On Eels', 'Move up');
  await notified(page, 'was moved');
  await expectSoundScreen(page, 'series');

  await chooseFromMenu(page, 'Actions', 'Split in two');
  await page.getByRole('checkbox', { name: /1931/ }).check();
  await field(page, 'Name of the new record').fill('Early Shore Books');
  await expectSoundScreen(page, 'split');
  await press(page, 'Split');
  await arriveAt(page, 'Early Shore Books');
});

test('a tag is merged into another', async () => {
  await page.goto('terms/tags');
  await press(page, 'Rename: ocean');
  await pick('New name', 'se', 'sea');
  await page.getByText('exists already').waitFor();
  await expectSoundScreen(page, 'terms');
  await press(page, 'Merge the two');
  await notified(page, 'is now “sea” in 1 record');
});

test('the bin restores and purges, and every change is listed', async () => {
  await page.goto('bin?kind=MANIFESTATION');
  await page.getByRole('link', { name: 'Wrong' }).waitFor();
  await expectSoundScreen(page, 'bin');
  await press(page, 'Restore: Wrong');
  await follow('Open');
  await chooseFromMenu(page, 'Actions', 'Move to the bin');
  await notified(page, 'is in the bin');
  await page.goto('bin?kind=WORK');
  await press(page, 'Purge: Wrong');
  await press(page, 'Erase for good');
  await notified(page, 'erased');

  await chooseFromMenu(page, 'Manage', 'Recent changes');
  await follow(/^Import of (?!wrong)/);
  await page.getByRole('button', { name: 'Undo this change' }).waitFor();
  await expectSoundScreen(page, 'change');
});

test('after a restart, the API has all of it', async () => {
  server.child.kill();
  await server.ended;
  const restarted = client((await serve(settingsOf(catalogue), ['--no-worker'])).address, user.token);
  const { manifestations, allSeries, deletedRecords } = await restarted.query(`{
    manifestations(orderBy: DATE) { nodes { title rights isPublic date { text } tags { path } expression { work { subjects { path } contributions { agent { id } } } } } }
    allSeries { nodes { name members { nodes { number } } } }
    deletedRecords(filter: { label: "Wrong" }) { totalCount }
  }`);
  const sea = [{ path: 'sea' }];
  expect(manifestations.nodes).toMatchObject([
    { title: 'Tides', date: { text: '1931' }, rights: 'Public domain', tags: sea },
    {
      title: 'On Eels',
      rights: 'In copyright',
      tags: sea,
      expression: { work: { subjects: [{ path: 'Coasts' }] } },
    },
    { title: 'Tides', date: { text: '1950' }, rights: null },
    { title: TITLE, date: { text: '1960' }, isPublic: true },
    { title: 'Undated', isPublic: false },
  ]);
  const [tides, eels] = manifestations.nodes.map(({ expression }) => expression.work.contributions);
  expect(eels).toEqual(tides);
  expect(allSeries.nodes).toEqual([
    { name: 'Early Shore Books', members: { nodes: [{ number: '1' }] } },
    { name: 'Shore Books', members: { nodes: [{ number: '3' }, { number: '2' }] } },
  ]);
  expect(deletedRecords.totalCount).toBe(0);
});
