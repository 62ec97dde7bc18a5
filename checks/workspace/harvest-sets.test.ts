import { harvester } from '../../test/harvesting/harvester';
import { sharedCatalogue } from '../../test/support/catalogue';
import { arriveAt, expectSoundScreen, field, MARKUP, notified, press, signedInWindow } from './workspace';

const catalogue = sharedCatalogue((made) =>
  made.import('@book{a, title={Folk dances}} @book{b, title={Herons}}'),
);

test('an editor saves a search as a set, removes it, and takes that back', async () => {
  const { page } = await signedInWindow(catalogue);
  const harvested = async () =>
    (await harvester(catalogue.address).list({ set: 'dance' })).records.map(({ dc }) => dc?.title[0]);
  await page.goto('find?q=dances');
  await press(page, 'Save as a set for harvesters');
  await field(page, 'Name').fill(MARKUP);
  await field(page, 'Short name').fill('folk dance');
  await press(page, 'Save');
  await page.getByText('A set spec has up to 60').first().waitFor();
  await field(page, 'Short name').fill('dance');
  await expectSoundScreen(page, 'save-set');
  await press(page, 'Save');
  await (await notified(page, 'Saved the set')).getByRole('link').click();
  await arriveAt(page, 'Sets for harvesters');
  await page.getByRole('link', { name: /set=dance$/ }).waitFor();
  await expectSoundScreen(page, 'harvest-sets');
  expect(await harvested()).toEqual(['Folk dances']);

  await press(page, `Remove ${MARKUP}`);
  await page.getByText('There are no saved sets yet.').waitFor();
  expect(await harvested()).toEqual([undefined]);
  await (await notified(page, 'Removed the set')).getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('link', { name: /set=dance$/ }).waitFor();
  expect(await harvested()).toEqual(['Folk dances']);
});
