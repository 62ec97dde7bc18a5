// A cataloguer reads why an import linked two works, and takes a wrong link away.
import { fixed, mrc } from '../../test/marc/records';
import { sharedCatalogue } from '../../test/support/catalogue';
import { arriveAt, chooseFromMenu, expectSoundScreen, notified, press, signedInWindow } from './workspace';

const book = (number, author, title, ...lines) => [
  `001 ${number}`,
  fixed(),
  `100 1 $a${author}`,
  `245 10$a${title}`,
  ...lines,
];
const study = (number) => book(number, 'Ash, Jo', 'Reading Lund', '600 10$aLund, Per.$tThe salt road.');

const catalogue = sharedCatalogue((made) =>
  made.import({
    'a.mrc': mrc(
      book(1, 'Lund, Per', 'The salt road'),
      book(2, 'Lund, Per', 'The ferry ;$bThe salt road'),
      study(3),
    ),
  }),
);

const workTitled = async (title) =>
  (
    await catalogue.query(
      `{ works(filter: { title: "${title}" }) { nodes { id label relations { reason } } } }`,
    )
  ).works.nodes.find(({ label }) => label === title);

test('the links of a work show their reasons, and one that is removed stays away', async () => {
  const { page } = await signedInWindow(catalogue);
  const openLinks = () => page.getByRole('link', { name: 'Links', exact: true }).click();
  await page.goto(`records/${(await workTitled('The salt road')).id}`);
  await openLinks();
  await page.getByText('The title page names it beside other works.').waitFor();
  await page.getByRole('link', { name: 'Reading Lund' }).waitFor();
  await expectSoundScreen(page, 'work-links');

  await page.getByRole('link', { name: 'The ferry ; The salt road' }).click();
  await arriveAt(page, 'The ferry ; The salt road');
  await openLinks();
  await page.getByRole('link', { name: 'The ferry', exact: true }).waitFor();
  await page.getByRole('link', { name: 'The salt road', exact: true }).click();
  await arriveAt(page, /^The salt road/);
  await openLinks();
  await page.getByRole('link', { name: 'Reading Lund' }).click();
  await arriveAt(page, 'Reading Lund');
  await openLinks();
  await page.getByText('The source gives it as a subject.').waitFor();
  await page.getByRole('link', { name: 'Record', exact: true }).click();
  await chooseFromMenu(page, /Related works 1/, 'Remove');
  await press(page, 'Save');
  await notified(page, /^Saved/);
  await catalogue.import({ 'b.mrc': mrc(study(4)) });
  expect((await workTitled('Reading Lund')).relations).toEqual([]);
});
