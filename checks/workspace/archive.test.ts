// A documentalist builds an archive from nothing, in order.
import { pdf, recording } from '../../test/support/media';
import { faultsIn } from '../../test/support/backups';
import { sharedCatalogue } from '../../test/support/catalogue';
import { eventually } from '../../test/support/command';
import { folderWith } from '../../test/support/scratch';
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

let page, editor;
const catalogue = sharedCatalogue(async (made) => {
  ({ page, user: editor } = await signedInWindow(made, 'EDITOR', {
    permissions: ['clipboard-read', 'clipboard-write'],
  }));
});

const unitAt = async (code, fields = 'id') =>
  (await editor.query(`{ archivalUnit(code: "${code}") { ${fields} } }`)).archivalUnit;
const childrenOf = async (code) =>
  (await unitAt(code, 'children { nodes { code title } }')).children.nodes.map(
    (unit) => `${unit.code} ${unit.title}`,
  );
const row = (code) => page.getByRole('treeitem', { name: new RegExp(`^${code} ·`) });
const cell = (number, column) => field(page, `Row ${number}: ${column}`);
const hasKeyboard = (code) => row(code).and(page.locator('[data-focused]')).waitFor();
const open = async (code) => {
  await page.goto(`archive/${(await unitAt(code)).id}`);
  await hasKeyboard(code);
};

async function paste(text) {
  await page.evaluate((copied) => globalThis.navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('Control+v');
}

test('a fonds and a corpus are added by their forms, which show the code beforehand', async () => {
  await page.goto('archive');
  await expectSoundScreen(page, 'archive-empty');
  await page.getByRole('link', { name: 'Add a fonds' }).click();
  await field(page, 'Code').pressSequentially('SONG');
  await field(page, 'Title').fill(`Songs ${MARKUP}`);
  await press(page, 'Save');
  await hasKeyboard('SONG');
  await chooseFromMenu(page, 'Add', 'A corpus');
  await page.getByText('Its code will be SONG_001').waitFor();
  await field(page, 'Title').fill('Field recordings');
  await expectSoundScreen(page, 'new-corpus');
  await press(page, 'Save');
  await hasKeyboard('SONG_001');
});

test('the grid takes a pasted sheet, fills down, shows codes and errors by row, and survives a reload', async () => {
  await chooseFromMenu(page, 'Add', 'Many units');
  await cell(1, 'Title').focus();
  await paste(
    [
      'Title\tLevel\tType\tLanguage\tPerformers\tTape speed',
      'Estuary\tCollection',
      `${MARKUP}\tItem\t\t\tVane, Ida; Reed, Tom (singer)`,
      'In English\tItem\tTranslation',
      'Lullaby\tPiece of tape',
      'Uplands\tcollection',
      'Reel 08\titem',
    ].join('\r\n'),
  );
  await notified(page, 'left out, since the grid has none like them: Tape speed');
  await page.getByText('Row 3: Language. An item of the type "Translation" needs a language.').waitFor();
  await page.getByText('Row 4: Level. “Piece of tape” is no level').waitFor();
  await expectSoundScreen(page, 'unit-grid');
  await press(page, 'Add 6 units');
  expect(await childrenOf('SONG_001')).toEqual([]);

  await cell(3, 'Language').pressSequentially('English');
  await cell(4, 'Level').selectOption('Item');
  await press(page, 'Add 10 rows');
  await cell(6, 'Title').focus();
  await press(page, 'Fill down, counting');
  await cell(6, 'Date').pressSequentially('1962');
  await page.keyboard.press('Control+d');
  await page.keyboard.press('Control+z');
  expect([await cell(6, 'Date').inputValue(), await cell(7, 'Date').inputValue()]).toEqual(['1962', '']);
  await press(page, 'Redo');
  await cell(5, 'Date').fill('31/02/1962');
  await page.getByText(/^Row 5: Date\./).waitFor();
  await page.reload();
  await page.getByRole('rowheader', { name: '16 SONG_001_002_011' }).waitFor();
  await page.getByRole('rowheader', { name: '3 SONG_001_001_001_TRA_en' }).waitFor();
  // The first save arrives, but its answer does not.
  await page.route('**/graphql', async (route) => {
    if (!route.request().postData().includes('mutation AddUnits')) return route.continue();
    await route.fetch();
    await route.abort();
  });
  await press(page, 'Add 16 units');
  await page.getByText('The server did not answer').waitFor();
  await page.unrouteAll();
  await press(page, 'Add 16 units');
  await hasKeyboard('SONG_001_001');
  expect(await childrenOf('SONG_001_001')).toEqual([
    `SONG_001_001_001 ${MARKUP}`,
    'SONG_001_001_002 Lullaby',
  ]);
  expect(await unitAt('SONG_001_002_011', 'title date { text }')).toEqual({
    title: 'Reel 18',
    date: { text: '1962' },
  });
  expect((await unitAt('SONG_001_001_001', 'contributions { relatorCode }')).contributions).toEqual([
    { relatorCode: 'prf' },
    { relatorCode: 'sng' },
  ]);
});

test('units are reordered, cut and pasted by keyboard, and the move shows its codes and can be undone', async () => {
  await open('SONG_001_001_002');
  await expectSoundScreen(page, 'archive');
  await page.getByRole('tree').focus();
  await page.keyboard.press('Alt+Shift+ArrowUp');
  await row('SONG_001_001_002').and(page.locator('[aria-posinset="1"][data-focused]')).waitFor();

  for (const key of ['Shift+ArrowDown', 'Control+x', 'ArrowDown']) await page.keyboard.press(key);
  await hasKeyboard('SONG_001_002');
  await page.keyboard.press('Control+v');
  const dialog = page.getByRole('dialog', { name: '3 codes will change' });
  await dialog.getByRole('row', { name: 'SONG_001_001_001_TRA_en SONG_001_002_013_TRA_en' }).waitFor();
  await expectSoundScreen(page, 'code-changes');
  await page.keyboard.press('Enter');
  await hasKeyboard('SONG_001_002_012');
  expect(await childrenOf('SONG_001_001')).toEqual([]);
  await (await notified(page, '2 units were moved')).getByRole('button', { name: 'Undo' }).click();
  await notified(page, 'Undone');
  expect(await childrenOf('SONG_001_001')).toEqual([
    'SONG_001_001_002 Lullaby',
    `SONG_001_001_001 ${MARKUP}`,
  ]);
});

test('a unit is dragged between two others and into a collection, and its former code leads to it', async () => {
  await open('SONG_001_002_003');
  await row('SONG_001_002_003').dragTo(row('SONG_001_002_001'), {
    targetPosition: { x: 90, y: 2 },
    steps: 3,
  });
  await row('SONG_001_002_003').and(page.locator('[aria-posinset="1"]')).waitFor();
  await row('SONG_001_002_005').dragTo(row('SONG_001_001'), { steps: 3 });
  await press(page, 'Move');
  await hasKeyboard('SONG_001_001_005');

  await page.goto('archive');
  await expectSoundScreen(page, 'archive-start');
  await chooseFromMenu(page, 'Tree', 'Fold everything');
  await field(page, 'Go to a code or a title').first().pressSequentially('song_001_002_005');
  await page.keyboard.press('Enter');
  await arriveAt(page, 'Reel 12');
  await hasKeyboard('SONG_001_001_005');
  await page.getByText('formerly SONG_001_002_005').waitFor();
});

test('a new code shows what follows it, and is saved only if that is accepted', async () => {
  await open('SONG');
  await field(page, 'Code').fill('FOLK');
  await press(page, 'Save');
  await page.getByRole('dialog', { name: '18 codes will change' }).waitFor();
  await press(page, 'Cancel');
  await page.getByText('Nothing was saved').waitFor();
  expect(await unitAt('FOLK')).toBeNull();
  await press(page, 'Save');
  await press(page, 'Change the codes');
  await row('FOLK_001').waitFor();
});

test('a folder is deposited by its names, once the misfits are mended', async () => {
  const folder = folderWith({
    'FOLK_001_001_002.wav': recording(1),
    'FOLK_001_001_002_TRS_fr.txt': 'Dors',
    'later/FOLK_002_001_001.wav': recording(2),
    'TAPES_7/TAPES_7_01.wav': recording(3),
    'lullaby, translated.pdf': pdf(),
    'Side <b>B.wav': recording(4),
    'empty.wav': '',
    '.DS_Store': 'x',
  });
  await open('FOLK_001');
  await dropFiles(page, row('FOLK_001'), [folder]);
  await page.getByRole('heading', { name: '5 files fit nowhere yet' }).waitFor();
  await expectSoundScreen(page, 'deposit');
  await press(page, 'Make FOLK_002');
  await notified(page, 'Made: FOLK_002 and FOLK_002_001');
  await press(page, 'Make a collection for these…');
  expect(await field(page, 'Code').inputValue()).toBe('TAPES_7');
  await press(page, 'Make it');
  await page.getByRole('heading', { name: '3 files fit nowhere yet' }).waitFor();
  await press(page, 'Change where lullaby, translated.pdf goes');
  await field(page, 'Code of its item').fill('FOLK_001_001_002_TRA_en');
  await press(page, 'Choose');
  await press(page, 'Leave out empty.wav');
  await press(page, 'Add them as new items…');
  await press(page, 'Choose');
  await press(page, 'Deposit 6 files');
  await page.getByText('All 6 files are stored').waitFor();

  const { items } = await editor.query(
    '{ items(filter: { hasFile: true }, orderBy: CODE) { nodes { code file { name } } } }',
  );
  expect(items.nodes.map(({ code, file }) => `${code} ${file.name}`)).toEqual([
    'FOLK_001_001_002 FOLK_001_001_002.wav',
    'FOLK_001_001_002_TRA_en lullaby, translated.pdf',
    'FOLK_001_001_002_TRS_fr FOLK_001_001_002_TRS_fr.txt',
    'FOLK_001_003 Side <b>B.wav',
    'FOLK_002_001_001 FOLK_002_001_001.wav',
    'TAPES_7_01 TAPES_7_01.wav',
  ]);
});

test('a file is replaced and the earlier one kept, and a second translation is added in one step', async () => {
  const folder = folderWith({ 'cleaned.wav': recording(5), 'again.pdf': pdf('Again') });
  await open('FOLK_001_001_002');
  await page.getByRole('link', { name: 'File', exact: true }).click();
  await dropFiles(page, page.getByText('Drop a file here to replace'), [`${folder}/cleaned.wav`]);
  await page.getByRole('heading', { name: 'Earlier files' }).waitFor();
  await expectSoundScreen(page, 'item-file');

  await page.getByRole('link', { name: 'Translations and booklets' }).click();
  await field(page, 'Item type').selectOption('Translation');
  await field(page, 'Language').fill('English');
  const add = async (name) => {
    await page.locator('.short-form input[type=file]').setInputFiles(`${folder}/${name}`);
    await page.locator('.short-form').getByRole('button', { name: 'Add' }).click();
  };
  await field(page, 'Language').blur();
  await add('cleaned.wav');
  await page.getByText('takes only pdf, txt, docx files').waitFor();
  await add('again.pdf');
  await page.getByText('Translation · English · again.pdf').waitFor();
  await expectSoundScreen(page, 'secondary-items');
  expect(await unitAt('FOLK_001_001_002_TRA_en_2')).not.toBeNull();
});

test('the list of all items narrows by its filters, which its address keeps', async () => {
  await chooseFromMenu(page, 'More', 'All items');
  await field(page, 'Main or secondary').selectOption('Secondary');
  await field(page, 'File').selectOption('With a file');
  await page.getByText('3 items', { exact: true }).waitFor();
  await field(page, 'Depositor').selectOption('editor');
  await field(page, 'Language').pressSequentially('French');
  await page.waitForURL(/language=fr/);
  await page.reload();
  await page.getByText('1 item', { exact: true }).waitFor();
  await page.getByText('FOLK_001_001_002_TRS_fr.txt').waitFor();
  await expectSoundScreen(page, 'items');
});

test('an item type is added, and a new suffix recodes its items', async () => {
  await chooseFromMenu(page, 'More', 'Item types');
  await press(page, 'Add a type');
  for (const [label, value] of Object.entries({
    Name: MARKUP,
    Suffix: '_photo',
    'File extensions': '.JPG, png',
  }))
    await field(page, label).fill(value);
  await press(page, 'Add');
  await page.getByText('jpg, png', { exact: false }).last().waitFor();
  await expectSoundScreen(page, 'item-types');
  await press(page, 'Edit Transcription');
  await field(page, 'Suffix').fill('_TXT');
  await press(page, 'Save');
  await eventually(() => unitAt('FOLK_001_001_002_TXT_fr'));
});

test('a copy of a book gets a place in a collection', async () => {
  const book = await editor.edit(
    'bookCreate',
    { input: { title: 'Songs on disc', copy: { shelfMark: 'D 1' } } },
    'items { nodes { id } }',
  );
  await page.goto(`records/${book.items.nodes[0].id}`);
  await field(page, 'Place in the archive').first().pressSequentially('Uplands');
  await page.getByRole('option', { name: 'Uplands' }).click();
  await press(page, 'Save');
  await press(page, 'Move');
  await page.getByRole('link', { name: 'Show its place in the archive' }).click();
  await hasKeyboard('FOLK_001_002_012');
  await arriveAt(page, 'Songs on disc');
});

test('hiding a collection says so below it, and hides the performers until an editor says otherwise', async () => {
  await open('FOLK_001_001_002');
  await page.getByText('Only signed-in users can open its file').waitFor();
  await press(page, 'Open it to all');
  await page.getByText('Anyone can open its file').waitFor();
  await row('FOLK_001_001').click();
  await arriveAt(page, 'Estuary');
  await chooseFromMenu(page, 'Actions', 'Hide from the public');
  await row('FOLK_001_001_002').click();
  await page
    .getByText(/this one above it is hidden: Estuary \(Collection\)\. Only editors see it, its files/)
    .waitFor();
  await expectSoundScreen(page, 'hidden-item');
  await row('FOLK_001_001_005').dragTo(row('FOLK_002'), { steps: 3 });
  await page.getByText('the unit would become public').waitFor();
  await expectSoundScreen(page, 'leaving-hidden');
  await press(page, 'Move');
  await hasKeyboard('FOLK_002_005');
  expect(await unitAt('FOLK_002_005', 'isPublic')).toEqual({ isPublic: false });

  const { id } = (await unitAt('FOLK_001_001_001', 'contributions { agent { id } }')).contributions[0].agent;
  await page.goto(`records/${id}`);
  await page.getByText('because only hidden records credit it').waitFor();
  expect(await catalogue.read('Agent', id, 'id')).toBeNull();
  await field(page, 'Visibility').selectOption('Always public');
  await press(page, 'Save');
  await page.getByText('Everyone can see this name').waitFor();
  expect([await catalogue.read('Agent', id, 'id'), await faultsIn(catalogue)]).toEqual([{ id }, []]);
});

test('a level of 2,000 children is scrolled to its end by reading a few of them', async () => {
  const { id: parentId } = await unitAt('TAPES_7');
  for (let half = 0; half < 2; half++)
    await editor.mutate('archivalUnitsCreate', { parentId, rows: Array(1000).fill({ level: 'ITEM' }) });
  await page.evaluate('sessionStorage.clear()');
  await open('TAPES_7_1500');
  expect(await page.getByRole('treeitem').count()).toBeLessThan(200);
  await page.getByRole('tree').press('End');
  await hasKeyboard('FOLK_002');
  await row('TAPES_7_2000').and(page.locator('[aria-setsize="2001"]')).waitFor();
});
