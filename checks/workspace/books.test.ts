// A cataloguer's first day, in order, on a catalogue that starts empty. The last test restarts the server, and reads
// what the others saved through the API.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fixed, recordXml } from '../../test/marc/records';
import { catalogueOn } from '../../test/support/catalogue';
import { client } from '../../test/support/client';
import { serve } from '../../test/support/command';
import { epub, png } from '../../test/support/ebooks';
import { atEnd, newDatabaseUrl } from '../../test/support/scratch';
import { PASSWORD } from '../../test/support/sessions';
import { settingsOf } from '../../test/support/workers';
import {
  arriveAt,
  chooseFromMenu,
  expectSoundScreen,
  field,
  MARKUP,
  notified,
  press,
  signedInWindow,
} from './workspace';

let catalogue, server, page, user, bookId;

beforeAll(async () => {
  catalogue = await catalogueOn(await newDatabaseUrl());
  server = await serve(settingsOf(catalogue), ['--no-worker']);
  ({ page, user } = await signedInWindow({ ...catalogue, address: server.address }, 'ADMIN'));
});
afterEach(() => page.unrouteAll());

/** Types each text and presses Enter after it. An empty text skips a field. */
async function enter(...texts) {
  for (const text of texts) {
    await page.keyboard.insertText(text);
    await page.keyboard.press('Enter');
  }
}

async function pickByKeyboard(typed, option) {
  await page.keyboard.type(typed);
  await page.getByRole('option').first().filter({ hasText: option }).waitFor();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
}

const focusedLabel = () =>
  page.evaluate(`document.activeElement.ariaLabel ?? document.activeElement.labels[0].textContent`);
const openId = () => /records\/([\w-]+)/.exec(page.url())[1];

async function open(address, label = 'Title') {
  await page.goto(address);
  await field(page, label).waitFor();
}

/** Counts the mutations that the page sends during `work`. */
async function mutationsDuring(work) {
  let count = 0;
  const listener = (request) => (count += Number(/"query":"mutation/.test(request.postData() ?? '')));
  page.on('request', listener);
  await work().finally(() => page.off('request', listener));
  return count;
}

async function saveAndWait(action = () => page.keyboard.press('Control+Enter')) {
  await action();
  const toast = await notified(page, /^Saved/);
  const text = await toast.locator('p').textContent();
  await toast.getByRole('button', { name: 'Close' }).click();
  return text;
}

test('a book with two authors, a translator, a series and a copy is entered by keyboard, with one save', async () => {
  await open('add');
  await enter('The Salt Road', '', MARKUP, 'English', 'Marsh, Edith', 'Łukasz Żak', '', 'Anne Ash', '');
  expect(await focusedLabel()).toBe('Original title');
  await enter('La Route du sel', 'fr', '1931', 'Salt Press', '', 'Leith', '', 'ca. 1950', '2', '212');
  await enter('0-306-40615-2', '');
  await page.keyboard.insertText('Northern Classics');
  await page.keyboard.press('Tab');
  await enter('7', '', '31000001', 'A 12', 'Reading room', 'salt: trade');
  await page.getByText('Read as 1950~').waitFor();
  await expectSoundScreen(page, 'add-book');

  const count = await mutationsDuring(async () => {
    await page.keyboard.press('Control+Enter');
    await page.keyboard.press('Control+Enter');
    await arriveAt(page, 'The Salt Road');
  });
  expect(count).toBe(1);
  bookId = openId();
  await page.getByRole('link', { name: /Copy 1/ }).waitFor();
  await expectSoundScreen(page, 'edition');
});

test('errors stand at their fields, the first has the focus, and nothing is saved', async () => {
  await open('add');
  await field(page, 'Number of pages').fill('many');
  await press(page, 'Save');
  await page.getByText('Give a whole number.').waitFor();
  expect(await focusedLabel()).toBe('Title');

  await field(page, 'Title').fill('Tides');
  await field(page, 'Number of pages').fill('90');
  await field(page, 'ISBN and others 1').fill('0-306-40615-3');
  await page.keyboard.press('Control+Enter');
  await page.locator('.field-error', { hasText: 'is no valid ISBN' }).waitFor();
  expect(await focusedLabel()).toBe('ISBN and others 1');
  await field(page, 'ISBN and others 1: Misprinted').check();
});

test('what was typed survives a reload, Back, and a request that fails', async () => {
  await page.reload();
  await page.getByText('has not been saved yet').waitFor();
  await page.getByRole('link', { name: 'Find', exact: true }).click();
  await page.goBack();
  expect(await field(page, 'Title').inputValue()).toBe('Tides');

  await page.route('**/graphql', (route) => route.abort());
  await press(page, 'Save and add another');
  await page.getByText('The server did not answer').waitFor();
  await page.unrouteAll();
  await field(page, 'Language').fill('German');
  await page.keyboard.press('Control+Shift+Enter');
  await notified(page, '“Tides” was added');
  expect(await focusedLabel()).toBe('Title');
  expect([await field(page, 'Title').inputValue(), await field(page, 'Language').inputValue()]).toEqual([
    '',
    'German',
  ]);
});

test('a duplicate is warned of while it is typed, and can become another edition instead', async () => {
  await open('add');
  await field(page, 'ISBN and others 1').fill('9780306406157');
  await field(page, 'Barcode').fill('Q77');
  await page.getByRole('link', { name: 'Add a copy to it instead' }).click();
  expect(await field(page, 'Barcode and other identifiers 1').inputValue()).toBe('Q77');
  await press(page, 'Discard changes');

  await open('add');
  await field(page, 'Translators 1').fill('Ash');
  await page.locator('[data-field=translators]').getByText('new', { exact: true }).waitFor();
  await field(page, 'Translators 1').fill('');
  await field(page, 'Title').fill('The Salt Road');
  await field(page, 'Authors 1').focus();
  await pickByKeyboard('mars', 'Edith Marsh');
  await page.getByRole('button', { name: /Another edition of: English/ }).click();
  await field(page, 'Date').fill('1999');
  await page.keyboard.press('Control+Enter');
  await arriveAt(page, 'The Salt Road');

  await chooseFromMenu(page, 'Add', 'A translation of this');
  await arriveAt(page, 'Add a book');
  await field(page, 'Title').fill('Die Salzstraße');
  await field(page, 'Language').focus();
  await pickByKeyboard('germ', 'German');
  await page.keyboard.press('Control+Enter');
  await arriveAt(page, 'Die Salzstraße');
});

test('an anthology is entered by keyboard, with texts that are picked, made and nested', async () => {
  await open('add');
  await enter('Shorelines');
  await field(page, 'Type of publication').selectOption('Edited collection');
  await field(page, 'Language').fill('English');
  await field(page, 'Contents 1').focus();
  await page.keyboard.type('Part one');
  await page.getByRole('option', { name: 'Only a heading' }).waitFor();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await enter('');
  await page.keyboard.press('Alt+Shift+ArrowRight');
  for (const text of ['Low Water', 'Ash, Anne; Ivy Moor', '3']) {
    await page.keyboard.insertText(text);
    await page.keyboard.press('Tab');
  }
  await enter('18');
  await pickByKeyboard('tides', 'German');
  await page.keyboard.press('Alt+Shift+ArrowUp');
  await expectSoundScreen(page, 'contents');
  await page.keyboard.press('Control+Enter');
  await arriveAt(page, 'Shorelines');

  // Typing over a saved line must not replace its text with a new one that has no authors.
  await page.locator('.fixed-cell', { hasText: 'Anne Ash; Ivy Moor' }).waitFor();
  await field(page, 'Contents 3').fill('Low Waters');
  await page.keyboard.press('Control+Enter');
  await page.getByText('whether this is still “Low Water”').waitFor();
  await field(page, 'Contents 3').click();
  await pickByKeyboard('', 'printed here as');
  await saveAndWait();

  await page.getByRole('link', { name: 'Open Low Water' }).click();
  await arriveAt(page, 'Low Water');
  await field(page, 'Title').fill('Slack Water');
  await press(page, 'Save');
  await press(page, 'Correct it there too');
  await page.getByRole('link', { name: 'Work Slack Water' }).waitFor();
});

test('a form is filled from another catalogue, while a slow one and a failing one hold nothing up', async () => {
  const record = recordXml([fixed(), '020   $a9781861972712', '100 1 $aMoor, Ivy.', '245 10$aHigh water', '260   $aLeith :$bSalt Press,$c1990.', '650  0$aFloods.']); // prettier-ignore
  const mock = createServer(({ url }, response) => {
    if (url.startsWith('/failing')) response.writeHead(503).end();
    if (url.startsWith('/good'))
      response.end(
        `<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/"><numberOfRecords>1</numberOfRecords><records><record><recordData>${record}</recordData></record></records></searchRetrieveResponse>`,
      );
  });
  await once(mock.listen(0, '127.0.0.1'), 'listening');
  atEnd(() => mock.close().closeAllConnections());
  for (const name of ['failing', 'good', 'slow']) {
    const url = `http://127.0.0.1:${(mock.address() as AddressInfo).port}/${name}`;
    await user.create('lookupSource', { name, url, protocol: 'SRU', isEnabled: true, timeoutSeconds: 60 });
  }
  await open('add');
  await field(page, 'ISBN, or a pasted reference').focus();
  await enter('978-1-86197-271-2');
  await page.getByRole('region', { name: 'failing' }).getByText('503').waitFor();
  await page.getByRole('region', { name: 'good' }).getByRole('button', { name: 'Take this record' }).click();
  await page.keyboard.press('Control+Enter');
  await arriveAt(page, 'High water');
});

test('a form is filled from pasted BibTeX, and from an EPUB, which is stored with its cover', async () => {
  await open('add');
  await field(page, 'ISBN, or a pasted reference').focus();
  await enter(
    '@article{k, author={Moor, Ivy}, title={On Eels}, journal={Fen Notes}, volume=4, pages={1--9}, year=1921}',
  );
  await notified(page, 'The form was filled');
  await page.keyboard.press('Control+Enter');
  await arriveAt(page, 'On Eels');

  await open('add');
  const file = { name: 'amber.epub', mimeType: 'application/epub+zip', buffer: await epub({ cover: png() }) };
  await page.locator('input[type=file]').setInputFiles(file);
  await page.getByText('Stored with the book').waitFor();
  await page.reload();
  await page.getByText('Stored with the book').waitFor();
  await press(page, 'Save');
  await arriveAt(page, 'The Amber Road');
  await page.getByRole('link', { name: 'Pictures' }).click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'back.png', mimeType: 'image/png', buffer: png('back') });
  await page.locator('.gallery li').first().getByText('back.png').waitFor();
  await press(page, 'Make it the main one');
  await page.locator('.gallery li').last().getByText('back.png').waitFor();
  await expectSoundScreen(page, 'pictures');
});

test('when a second editor has saved, other fields are kept and the same field is chosen', async () => {
  const other = await catalogue.signedIn('EDITOR', 'Second editor');
  await open(`records/${bookId}`);
  await field(page, 'Number of pages').fill('220');
  await other.edit('manifestationUpdate', { id: bookId, input: { rights: 'Public domain' } });
  expect(await saveAndWait()).toContain('are kept: Rights');

  await field(page, 'Number of pages').fill('224');
  await field(page, 'Edition statement').fill('Mine');
  await other.edit('manifestationUpdate', { id: bookId, input: { pageCount: 300, edition: 'Theirs' } });
  await page.keyboard.press('Control+Enter');
  const dialog = page.getByRole('dialog', { name: 'was changed while you edited it' });
  await dialog.getByRole('radio', { name: 'Saved by Second editor Theirs' }).check();
  await expectSoundScreen(page, 'conflict');
  await saveAndWait(() => press(page, 'Save these choices'));
  expect(await field(page, 'Edition statement').inputValue()).toBe('Theirs');
});

test('a session that ends in the middle of a form is renewed, and the save goes on', async () => {
  await page.getByRole('button', { name: /More: Contents, Description/ }).click();
  await field(page, 'Description').fill(`${MARKUP}\n\nSecond paragraph`);
  await catalogue.database.rows(`UPDATE credential SET expires_at = now() WHERE credential_type = 'SIGN_IN'`);
  await page.keyboard.press('Control+Enter');
  await page.getByRole('dialog', { name: 'Your session has ended' }).waitFor();
  await saveAndWait(() => enter(PASSWORD));
  await page.reload();
  expect(await field(page, 'Description').inputValue()).toBe(`${MARKUP}\n\nSecond paragraph`);
});

test('a save is undone, a corrected title is carried to the text, and an edition is moved and moved back', async () => {
  await field(page, 'Date').fill('1066');
  await page.keyboard.press('Control+Enter');
  await (await notified(page, 'Saved')).getByRole('button', { name: 'Undo' }).click();
  await page.locator('[data-field=date] input[value="ca. 1950"]').waitFor();

  await field(page, 'Title').fill('The Salt Roads');
  await page.keyboard.press('Control+Enter');
  await press(page, 'Correct it there too');
  await page.locator('[data-field=expressionId] input[value="The Salt Roads"]').waitFor();

  await press(page, 'Move this edition here');
  await page.locator('[data-field=expressionId] input[value="Die Salzstraße"]').waitFor();
  await (await notified(page, 'was moved')).getByRole('button', { name: 'Undo' }).click();
  await page.locator('[data-field=expressionId] input[value="The Salt Roads"]').waitFor();
});

test('a copy, a text, a work, a person and a series each have a form', async () => {
  await page.reload();
  await chooseFromMenu(page, 'Add', 'A copy');
  await arriveAt(page, 'Add a copy');
  await field(page, 'Shelf mark').fill('B 3');
  await page.keyboard.press('Control+Enter');
  await press(page, 'Move this copy up');
  await page.getByRole('link', { name: 'Copy 1 B 3' }).waitFor();
  await expectSoundScreen(page, 'copy');

  await page.getByRole('link', { name: /^Text English/ }).click();
  await page.getByRole('button', { name: /More: Source of the date/ }).click();
  await field(page, 'Signed as').fill('E. M.');
  await saveAndWait();

  await page.getByRole('link', { name: /^Work La Route/ }).click();
  await field(page, 'Form').selectOption('Novel');
  await field(page, 'Subjects 2').focus();
  await pickByKeyboard('floo', 'Floods');
  await saveAndWait();
  await expectSoundScreen(page, 'work');

  await page.getByRole('link', { name: 'Open Edith Marsh' }).click();
  await field(page, 'Names 1').fill('Marsh, Edith M.');
  await field(page, 'Names 2').fill('E. Fen');
  await field(page, 'Names 2: Kind of name').selectOption('Pen name');
  await field(page, 'Life dates').fill('1890-1960');
  await saveAndWait();
  await expectSoundScreen(page, 'person');

  await open('new/series', 'Name');
  await enter('Fen Books');
  await page.keyboard.press('Control+Enter');
  await arriveAt(page, 'Fen Books');
});

test('the only edition of a work is hidden and deleted with its work, and comes back with it', async () => {
  const titlesForPublic = async () =>
    (await catalogue.query('{ works(filter: { title: "Eels" }) { nodes { title } } }')).works.nodes;
  const { manifestations } = await user.query(
    '{ manifestations(filter: { title: "Eels" }) { nodes { id } } }',
  );
  await page.goto(`${server.address}/records/${manifestations.nodes[0].id}`);
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  for (const [action, standing, remedy] of [
    ['Hide from the public', 'The public cannot see this record', 'Show to the public'],
    ['Move to the bin', 'This record is in the bin', 'Restore'],
  ]) {
    await chooseFromMenu(page, 'Actions', action);
    await page.getByText(standing).waitFor();
    expect(await titlesForPublic()).toEqual([]);
    await press(page, remedy);
    await page.getByRole('link', { name: 'Public page' }).waitFor();
    expect(await titlesForPublic()).toHaveLength(1);
  }
});

test('after a restart, the API has all of it', async () => {
  server.child.kill();
  await server.ended;
  const restarted = client((await serve(settingsOf(catalogue), ['--no-worker'])).address, user.token);
  const names = 'agent { label }';
  const { manifestations, agents } = await restarted.query(`{
    agents(filter: { name: "Fen" }) { nodes { label dates names { name nameKind familyName } } }
    manifestations(orderBy: ADDED) { nodes {
      title subtitle entryType edition pageCount rights description places hostTitle pages date { text } cover { name }
      identifiers { value misprinted } publishers { ${names} } series { number series { name } }
      items { nodes { shelfMark location identifiers { value } file { name } } }
      ownContents { heading depth firstPage lastPage expression { title language work { contributions { ${names} } } } }
      expression { title language signedAs translators { ${names} }
        work { id title form originalLanguage date { text } subjects { path } contributions { ${names} } } }
    } }
  }`);
  const credits = (...labels) => labels.map((label) => ({ agent: { label } }));
  const titled = (title) => manifestations.nodes.find((book) => book.title === title);
  expect(manifestations.nodes.map(({ title }) => title).sort()).toEqual([
    'Die Salzstraße', 'High water', 'On Eels', 'Shorelines', 'The Amber Road', 'The Salt Road', 'The Salt Roads', 'Tides',
  ]); // prettier-ignore

  const first = titled('The Salt Roads');
  expect(first).toMatchObject({
    subtitle: MARKUP,
    edition: 'Theirs',
    pageCount: 224,
    rights: 'Public domain',
    description:
      '<p>&lt;b&gt;bold&lt;/b&gt; &amp; &lt;img src=x onerror=alert(1)&gt;</p><p>Second paragraph</p>',
    places: ['Leith'],
    date: { text: 'ca. 1950' },
    identifiers: [{ value: '0-306-40615-2', misprinted: false }],
    publishers: credits('Salt Press'),
    series: [{ number: '7', series: { name: 'Northern Classics' } }],
    items: {
      nodes: [
        { shelfMark: 'B 3' },
        { shelfMark: 'A 12', location: 'Reading room', identifiers: [{ value: '31000001' }] },
      ],
    },
    expression: {
      title: 'The Salt Roads',
      language: 'en',
      signedAs: 'E. M.',
      translators: credits('Anne Ash'),
      work: {
        title: 'La Route du sel',
        form: 'NOVEL',
        originalLanguage: 'fr',
        date: { text: '1931' },
        subjects: [{ path: 'salt: trade' }, { path: 'Floods' }],
        contributions: credits('Edith M. Marsh', 'Łukasz Żak'),
      },
    },
  });
  expect(titled('The Salt Road').expression).toEqual(first.expression);
  expect(titled('Die Salzstraße').expression).toMatchObject({ language: 'de', work: first.expression.work });
  expect(titled('Tides')).toMatchObject({
    pageCount: 90,
    identifiers: [{ misprinted: true }],
    items: { nodes: [] },
  });
  expect(titled('Shorelines').ownContents).toMatchObject([
    { heading: 'Part one', depth: 0, expression: null },
    { depth: 1, expression: { title: 'Tides', language: 'de' } },
    {
      depth: 1,
      heading: 'Low Waters',
      firstPage: '3',
      lastPage: '18',
      expression: {
        title: 'Slack Water',
        language: 'en',
        work: { contributions: credits('Anne Ash', 'Ivy Moor') },
      },
    },
  ]);
  expect(titled('High water')).toMatchObject({ date: { text: '1990' }, publishers: credits('Salt Press') });
  expect(titled('On Eels')).toMatchObject({ entryType: 'ARTICLE', hostTitle: 'Fen Notes', pages: '1–9' });
  expect(titled('The Amber Road')).toMatchObject({
    cover: { name: expect.stringMatching(/^cover/) },
    items: { nodes: [{ file: { name: 'amber.epub' } }] },
  });
  expect(agents.nodes).toEqual([
    {
      label: 'Edith M. Marsh',
      dates: '1890-1960',
      names: [
        { name: expect.any(String), nameKind: 'PREFERRED', familyName: 'Marsh' },
        { name: 'E. Fen', nameKind: 'PSEUDONYM', familyName: 'Fen' },
      ],
    },
  ]);
});
