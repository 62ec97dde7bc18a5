import { makeDerivatives } from '../../src/jobs/derivatives';
import { sharedCatalogue } from '../../test/support/catalogue';
import { ROOT } from '../../test/support/command';
import { depositConverted, secondaryItem, sharp, SUBTITLES, twoColours } from '../../test/support/media';
import { expectSoundScreen, MARKUP, newWindow, signedInWindow } from '../workspace/workspace';
import { expectPlaysAndSeeks, generated, untilPlayer, weightOf } from './recordings';

let editor, parentId, files, song;
const catalogue = sharedCatalogue(async (made) => {
  editor = await made.editor();
  parentId = await editor.create('fonds', { code: 'F' });
  const markers = [{ startSeconds: 30, endSeconds: 40, title: 'Refrain', note: MARKUP }];
  files = await depositConverted(
    made,
    { parentId, title: 'The wolf', markers },
    {
      'song.aiff': generated('a.aiff', ['sine=d=200:r=8000'], '-c:a', 'pcm_s24be'),
      'six channels.wav': generated('a.wav', ['sine=d=4:r=96000'], '-ac', '6'),
      'odd sides.avi': generated('a.avi', ['testsrc=s=161x121:d=4', 'sine=d=4'], '-c:v', 'ffv1'),
      'map.tif': twoColours(4000, 3000).tiff().toBuffer(),
    },
  );
  song = files['song.aiff'];
  await depositConverted(made, await secondaryItem(made, song.itemId, 'Translation', 'en'), {
    'a.srt': SUBTITLES,
  });
});

const isAt = (page, seconds) =>
  untilPlayer(
    page,
    (media, wanted) => media.readyState > 0 && Math.abs(media.currentTime - wanted) < 1,
    seconds,
  );

test.each(['song.aiff', 'six channels.wav', 'odd sides.avi'])('%s plays and seeks', async (name) => {
  const page = await newWindow(catalogue);
  await expectPlaysAndSeeks(page, files[name].itemId);
  await page.close();
});

test('a listener starts at a time, moves by keys, and follows the translation', async () => {
  const page = await newWindow(catalogue);
  await page.goto(`/records/${song.itemId}?t=1:06`);
  const current = page.locator('.cues [aria-current]');
  await current.getByText('In ten years').waitFor();
  await expectSoundScreen(page, 'player');
  const waveform = page.getByRole('slider', { name: /^Position/ });
  for (const [key, seconds] of [
    ['PageUp', 126],
    ['ArrowLeft', 121],
    ['Home', 0],
  ]) {
    await waveform.press(key);
    await isAt(page, seconds);
  }
  await page.getByLabel('Speed').selectOption('0.5');
  await page.getByRole('button', { name: /weasel/ }).click();
  await untilPlayer(page, (media) => !media.paused);
  await current.getByText('weasel').waitFor();
  await page.getByRole('link', { name: '0:30–0:40' }).click();
  await isAt(page, 30);
  await page.locator('.moment[href*="t=3"]').click();
  expect(page.url()).toMatch(/\?t=3\d$/);
  expect(await page.locator('audio').evaluate((media) => [media.paused, media.playbackRate])).toEqual([
    false,
    0.5,
  ]);
  await page.close();
});

test('without script there is a plain player, which starts at a time', async () => {
  const page = await newWindow(catalogue, { javaScriptEnabled: false });
  await page.goto(`/records/${song.itemId}?t=50`);
  expect([await page.locator('audio').isVisible(), await page.locator('.waveform').isVisible()]).toEqual([
    true,
    false,
  ]);
  await isAt(page, 50);
});

test('a member gets the player of a file that is closed to the public', async () => {
  const { id, itemId } = files['six channels.wav'];
  await editor.edit('fileUpdate', { id, input: { openAccess: false } });
  const { page } = await signedInWindow(catalogue, 'READER');
  await expectPlaysAndSeeks(page, itemId);
  await page.context().clearCookies();
  await page.reload();
  expect(await page.locator('audio').count()).toBe(0);
});

test('a scan zooms, by tiles', async () => {
  const page = await newWindow(catalogue);
  await page.goto(`/records/${files['map.tif'].itemId}`);
  const fullSize = page.waitForResponse(/,512,512\/512,512\/0\/default\.jpg$/);
  for (let step = 0; step < 5; step++) await page.getByRole('button', { name: 'Zoom in' }).click();
  expect((await fullSize).status()).toBe(200);
  await expectSoundScreen(page, 'zoom');
});

describe('the viewer TIFY, on another site', () => {
  async function openInViewer({ itemId }) {
    const page = await (await newWindow(catalogue)).context().newPage();
    const site = 'http://localhost:1';
    await page.route(`${site}/*`, (route) => {
      const name = new URL(route.request().url()).pathname;
      return name === '/viewer'
        ? route.fulfill({
            contentType: 'text/html',
            body: `<link rel="stylesheet" href="tify.css"><div id="viewer" style="height: 700px"></div>
              <script type="module">import Tify from './tify.js';
              new Tify({ container: '#viewer', manifestUrl: '${catalogue.address}/iiif/${itemId}/manifest' })</script>`,
          })
        : route.fulfill({ path: `${ROOT}/node_modules/tify/dist${name}` });
    });
    await page.context().grantPermissions(['local-network-access']);
    await page.goto(`${site}/viewer`, { waitUntil: 'commit' });
    return page;
  }

  test('shows a scan from its tiles', async () => {
    const page = await openInViewer(files['map.tif']);
    expect((await page.waitForResponse(/\/iiif\/images\/.*default\.jpg$/)).status()).toBe(200);
    await page.getByRole('heading', { name: 'The wolf' }).first().waitFor();
  });

  test('loads a recording, with its translation and markers', async () => {
    const page = await openInViewer(song);
    await page.waitForFunction(`Math.round(document.querySelector('audio, video')?.duration) === 200`);
    expect(await page.locator('track').getAttribute('src')).toMatch(/captions\.vtt$/);
    await page.getByRole('button', { name: 'Contents' }).click();
    await page.getByText('Refrain').first().waitFor();
  });
});

test('twenty results with covers weigh under 500 KB', async () => {
  for (let number = 0; number < 20; number++) {
    // Coarse noise stays noise in a thumbnail, and is heavier than any real cover.
    const noise = { type: 'gaussian', mean: 128, sigma: 60 };
    const coarse = await sharp({ create: { width: 100, height: 150, channels: 3, noise } })
      .png()
      .toBuffer();
    const book = await editor.create('book', { title: `Covered ${number}` });
    await editor.uploadCover(book, 'a.jpg', await sharp(coarse).resize(1000).jpeg().toBuffer());
  }
  await makeDerivatives(catalogue.database);
  const { page, bytes } = await weightOf(catalogue, '/search?q=covered', '.entry img');
  expect(await page.locator('.entry img').evaluateAll((all) => all.map((one) => one.naturalHeight))).toEqual(
    Array(20).fill(256),
  );
  expect(bytes).toBeLessThan(500_000);
});
