import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { eventually } from '../../test/support/command';
import { folderWith } from '../../test/support/scratch';
import { newWindow } from '../workspace/workspace';

/** The bytes of a file that ffmpeg generates from sources such as `sine=d=3`. */
export function generated(name, sources, ...options) {
  const file = `${folderWith()}/${name}`;
  execFileSync('ffmpeg', [
    '-v',
    'error',
    ...sources.flatMap((source) => ['-f', 'lavfi', '-i', source]),
    ...options,
    file,
  ]);
  return readFileSync(file);
}

export const untilPlayer = (page, holds, value = undefined) =>
  eventually(() => page.locator('audio, video').evaluate(holds, value), 20);

/** Clicks in the middle of the waveform of an item's page, and expects the player to play from there, and not from the start. */
export async function expectPlaysAndSeeks(page, itemId) {
  await page.goto(`/records/${itemId}`);
  const [waveform, player] = [page.getByRole('slider', { name: /^Position/ }), page.locator('audio, video')];
  await waveform.locator('canvas').first().waitFor();
  await player.evaluate((media) =>
    media.addEventListener('playing', () => (media.startedAt ??= media.currentTime)),
  );
  await waveform.click();
  await waveform.press('Space');
  await untilPlayer(page, (media) => media.currentTime > media.startedAt);
  expect(await player.evaluate((media) => media.startedAt / media.duration)).toBeGreaterThan(0.45);
}

/** Opens a page with nothing cached, and resolves to the bytes that it has loaded once `selector` is there: Infinity if it has asked for sound. */
export async function weightOf(catalogue, path, selector) {
  const page = await newWindow(catalogue, { viewport: { width: 1200, height: 4000 } });
  const session = await page.context().newCDPSession(page);
  let bytes = 0;
  session.on('Network.loadingFinished', ({ encodedDataLength }) => (bytes += encodedDataLength));
  session.on('Network.requestWillBeSent', ({ type }) => type === 'Media' && (bytes = Infinity));
  await session.send('Network.enable');
  await page.goto(path, { waitUntil: 'networkidle' });
  await page.locator(selector).first().waitFor();
  return { page, bytes };
}
