// A cataloguer marks a recording on its waveform, and learns why another has none.
import { sharedCatalogue } from '../../test/support/catalogue';
import { eventually } from '../../test/support/command';
import { depositConverted, recording } from '../../test/support/media';
import { expectSoundScreen, field, MARKUP, press, signedInWindow } from './workspace';

let files;
const catalogue = sharedCatalogue(async (made) => {
  const parentId = await (await made.editor()).create('fonds', { code: 'F' });
  files = await depositConverted(
    made,
    { parentId },
    { 'a.wav': recording(100), 'cut.wav': recording(1).subarray(0, 30) },
  );
});

test('a span is drawn, moved and removed, and a moment is typed', async () => {
  const { page } = await signedInWindow(catalogue);
  const { itemId } = files['a.wav'];
  const stored = (expected) =>
    eventually(async () => {
      const { markers } = await catalogue.read('Item', itemId, 'markers { startSeconds endSeconds }');
      return (
        markers
          .flatMap(Object.values)
          .map((time: number) => time && Math.round(time / 2) * 2)
          .join() === expected
      );
    }, 15);
  async function drag(from, to) {
    const { x, y, width, height } = await page.locator('.waveform').boundingBox();
    await page.mouse.move(x + width * from, y + height * 0.8);
    await page.mouse.down();
    await page.mouse.move(x + width * to, y + height * 0.8, { steps: 30 });
    await page.mouse.up();
  }
  await page.goto(`records/${itemId}`);
  await page.getByRole('link', { name: 'Markers', exact: true }).click();
  await page.locator('.waveform canvas').first().waitFor();
  await drag(0.2, 0.4);
  await field(page, 'Title').fill(MARKUP);
  await field(page, 'Start').fill('0:20');
  await press(page, 'Save');
  await stored('20,40');
  await page.locator('.waveform').getByText(MARKUP).waitFor();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await drag(0.3, 0.6);
  await stored('50,70');

  await page.getByRole('button', { name: /^Play from 0:(49|50)/ }).waitFor();
  await press(page, 'Mark this moment');
  await field(page, 'Title').fill('A bell');
  await field(page, 'Start').fill('soon');
  await press(page, 'Save');
  await page.getByText('Write a time such as').first().waitFor();
  await field(page, 'Start').fill('1:30');
  await press(page, 'Save');
  await stored('50,70,90,');
  await page.getByRole('button', { name: 'Edit “A bell”' }).waitFor();
  await expectSoundScreen(page, 'markers');
  await press(page, `Remove “${MARKUP}”`);
  await stored('90,');
  await page.getByRole('link', { name: 'History', exact: true }).click();
  await page.getByText('1:30 · A bell').first().waitFor();
});

test('an admin reads why a file was not converted, and has it tried again', async () => {
  const { page, user } = await signedInWindow(catalogue, 'ADMIN');
  await page.goto('upkeep');
  await page.getByText(/It was not converted: it is damaged/).waitFor();
  await expectSoundScreen(page, 'conversions');
  await press(page, 'Convert again');
  await eventually(
    async () =>
      (await user.query('{ conversionSummary { waitingCount } }')).conversionSummary.waitingCount === 1,
  );
});
