import { sharedCatalogue } from '../../test/support/catalogue';
import { addField } from '../../test/support/putting';
import {
  arriveAt,
  chooseFromMenu,
  expectSoundScreen,
  field,
  MARKUP,
  press,
  signedInWindow,
} from './workspace';
import { eventually } from '../../test/support/command';

let page, admin, id;
const catalogue = sharedCatalogue(async (made) => {
  ({ page, user: admin } = await signedInWindow(made, 'ADMIN'));
  id = await admin.create('book', { title: 'Tides', authors: [{ name: 'Ann Ash' }] });
});

const storedValues = async () =>
  (
    await admin.read('Manifestation', id, 'customValues { field { name } value target { label } }')
  ).customValues.map(({ field: { name }, value, target }) => `${name}=${value ?? target.label}`);

test('a form has no section for custom fields until an admin adds one', async () => {
  await page.goto(`records/${id}`);
  await arriveAt(page, 'Tides');
  expect(await page.getByRole('heading', { name: 'Other details' }).count()).toBe(0);
  await chooseFromMenu(page, 'Manage', 'Custom fields');
  await press(page, 'Add a field');
  await field(page, 'Label').fill('Format d’édition');
  await field(page, 'It holds').selectOption('A choice from a list');
  await field(page, 'Choices').fill(`Paperback\n${MARKUP}\n`);
  await field(page, 'Edition').check();
  await expectSoundScreen(page, 'new-custom-field');
  await press(page, 'Add');
  await page.getByText('format_d_edition').waitFor();

  await addField(admin, 'price', 'NUMBER', { isPrivate: true, description: 'In francs.' });
  await addField(admin, 'award', 'TEXT', { isRepeated: true });
  await addField(admin, 'donor', 'LINK', { linkKind: 'AGENT' });
  await addField(admin, 'signed', 'BOOLEAN');
  await page.reload();
  await press(page, 'Remove Signed');
  await press(page, 'Undo');
  await page.getByRole('button', { name: 'Edit Signed' }).waitFor();
  await expectSoundScreen(page, 'custom-fields');
});

test('values are entered, refused at their field, saved and cleared', async () => {
  await page.goto(`records/${id}`);
  await field(page, 'Format d’édition').selectOption(MARKUP);
  await field(page, 'Award 1').fill('Hugo');
  await field(page, 'Award 2').fill('Nebula');
  await field(page, 'Price').fill('cheap');
  // Scrolling closes a list of options, so the list must open where it needs none.
  await field(page, 'Donor').evaluate((input) => input.scrollIntoView({ block: 'center' }));
  await field(page, 'Donor').pressSequentially('Ash');
  await page.getByRole('option', { name: /Ann Ash/ }).click();
  await field(page, 'Signed').selectOption('No');
  await press(page, 'Save');
  await page.locator('[data-field=custom_price]').getByText('"cheap" is not a number').waitFor();
  await expectSoundScreen(page, 'custom-values');
  await field(page, 'Price').fill('3,50');
  await press(page, 'Save');
  await eventually(async () => (await storedValues()).length > 0);
  expect(await storedValues()).toEqual([
    `format_d_edition=${MARKUP}`,
    'price=3.50',
    'award=Hugo',
    'award=Nebula',
    'donor=Ann Ash',
    'signed=false',
  ]);

  await page.reload();
  await field(page, 'Price').fill('');
  await field(page, 'Award 1').fill('');
  await press(page, 'Save');
  await eventually(async () => (await storedValues()).length === 4);
  await page.getByRole('link', { name: 'History' }).click();
  await page.getByText('Donor: Ann Ash').first().waitFor();
  await expectSoundScreen(page, 'custom-history');
});

test('the screen Find narrows by a choice, and filters by a condition', async () => {
  await admin.create('book', { title: 'Dunes' });
  await page.goto('find');
  await page.getByRole('link', { name: /^Signed: no/ }).click();
  await page.getByRole('link', { name: 'Dunes' }).waitFor({ state: 'detached' });
  await page.goto('find?customValues=!award');
  await page.getByRole('link', { name: 'Dunes' }).waitFor();
  expect(await page.getByRole('link', { name: 'Tides' }).count()).toBe(0);
  expect(catalogue.logged).toEqual([]);
});
