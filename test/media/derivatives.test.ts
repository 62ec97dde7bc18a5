// Recordings need ffmpeg, so checks/media converts them.
import { execFileSync } from 'node:child_process';
import { renameSync, writeFileSync } from 'node:fs';
import { makeDerivatives } from '../../src/jobs/derivatives';
import { runConverter } from '../../src/media/run-converter';
import { backupOf, faultsIn, restored } from '../support/backups';
import { catalogueForEach } from '../support/catalogue';
import { pressmark } from '../support/command';
import { epub, png } from '../support/ebooks';
import { bytesOf, depositConverted, pdf, recording, sharp, twoColours } from '../support/media';
import { openPage } from '../support/pages';
import { filesUnder, folderWith } from '../support/scratch';
import { newDirectoryStore, STORE_KINDS } from '../support/stores';
import { settingsOf } from '../support/workers';

const catalogue = catalogueForEach();
let editor, parentId;
beforeEach(async () => {
  editor = await catalogue.editor();
  parentId = await editor.create('fonds', { code: 'F' });
});

const deposit = (files) => depositConverted(catalogue, { parentId }, files);
const conversionOf = async ({ id }, client = editor) =>
  (await client.read('File', id, 'conversion { status conversionProblem }')).conversion;
const summary = async () =>
  (await editor.query('{ conversionSummary { waitingCount failedCount needingFfmpegCount } }'))
    .conversionSummary;
const derivativesAmong = (paths) => paths.filter((path) => path.includes('derivatives/'));

test('a photograph gets upright copies without its tags, and stays as it was', async () => {
  const photo = await twoColours(1200, 600)
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Artist: 'An informant' } })
    .jpeg()
    .toBuffer();
  const { 'a.jpg': file } = await deposit({ 'a.jpg': photo });
  const { thumbnailUrl, derivatives } = await catalogue.read(
    'File',
    file.id,
    'thumbnailUrl derivatives { derivativeKind width height }',
  );
  expect(derivatives.map(Object.values)).toEqual([
    ['PREVIEW', 500, 1000],
    ['THUMBNAIL', 128, 256],
    ['TILES', 600, 1200],
  ]);
  const thumbnail = await bytesOf(fetch(thumbnailUrl));
  expect(await sharp(thumbnail).metadata()).toMatchObject({ format: 'jpeg', width: 128, height: 256 });
  expect([photo.includes('An informant'), thumbnail.includes('An informant')]).toEqual([true, false]);
  expect((await bytesOf(fetch(file.url))).equals(photo)).toBe(true);
});

test('pages and OPDS show a cover by its thumbnail, and by the original until that is made', async () => {
  const cover = await twoColours(600, 900).png().toBuffer();
  await catalogue.import({ 'a.epub': await epub({ title: 'Tides', cover }) }, { publicFiles: true });
  const pictures = async () => [
    /<img [^>]*>/.exec((await openPage(catalogue, '/search?q=tides')).html)[0],
    /<link rel="[^"]*image\/thumbnail"[^>]*>/.exec(
      await (await fetch(`${catalogue.address}/opds/new`)).text(),
    )[0],
  ];
  expect(await pictures()).toEqual([expect.stringContaining('/files/'), expect.stringContaining('/files/')]);
  await makeDerivatives(catalogue.database);
  expect(await pictures()).toEqual([
    expect.stringContaining('/thumbnail.jpg" width="171" height="256"'),
    expect.stringContaining('/thumbnail.jpg" type="image/jpeg"'),
  ]);
});

test('a damaged file costs only its own derivatives, and editors are told why', async () => {
  const huge = Buffer.from(await twoColours(8, 8).jpeg().toBuffer());
  huge.writeUInt32BE(0xf000f000, huge.indexOf(Buffer.of(0xff, 0xc0)) + 5);
  const files = await deposit({
    'cut.png': (await twoColours(900, 900).png().toBuffer()).subarray(0, 400),
    'huge.jpg': huge,
    'empty.pdf': pdf(),
    'sound.png': png(),
  });
  const failed = (reason) => ({ status: 'FAILED', conversionProblem: expect.stringMatching(reason) });
  expect(await Promise.all(Object.values(files).map((file) => conversionOf(file)))).toEqual([
    failed(/^It was not converted: [^/]+\.$/),
    failed(/pixel limit/),
    failed(/Invalid PDF/),
    { status: 'DONE', conversionProblem: null },
  ]);
  expect(await conversionOf(files['cut.png'], catalogue)).toEqual({
    status: 'FAILED',
    conversionProblem: null,
  });
  expect(await summary()).toEqual({ waitingCount: 0, failedCount: 3, needingFfmpegCount: 0 });
  expect((await editor.query('{ failedConversions { totalCount } }')).failedConversions.totalCount).toBe(3);
  expect(filesUnder(`${catalogue.database.dataDirectory}/scratch`)).toEqual([]);
});

test('a file whose bytes have changed in its store is not converted', async () => {
  const file = await editor.upload(await editor.create('item', { parentId }), 'a.txt', 'Deposited');
  writeFileSync(catalogue.storedFiles()[0], 'Different');
  await makeDerivatives(catalogue.database);
  expect((await conversionOf(file)).conversionProblem).toMatch(/has changed since it was deposited/);
});

test('a converter is stopped at its time limit, and reads no picture that could name other files', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image href="b.png"/></svg>';
  const inputs = folderWith({ 'a.png': svg, 'b.png': png() });
  const problemOf = async (name, seconds) =>
    (
      await runConverter(
        { converter: 'picture', input: `${inputs}/${name}`, folder: folderWith(), isCover: true },
        seconds,
      )
    ).problem;
  expect(await problemOf('b.png', 0)).toBe('its conversion took more than 0 seconds');
  expect(await problemOf('a.png', 60)).toMatch(/unsupported image format/);
});

test('without ffmpeg, the command converts the rest, says what is missing, and a WAV still plays', async () => {
  const upload = async (name, bytes) => editor.upload(await editor.create('item', { parentId }), name, bytes);
  const [sound] = [await upload('a.wav', recording(1)), await upload('a.txt', 'Words')];
  expect(await pressmark(['derivatives'], { ...settingsOf(catalogue), PATH: folderWith() })).toEqual({
    status: 1,
    stdout: 'Converted 1 file, and 1 could not be.\n',
    stderr: expect.stringMatching(/a\.wav.*ffmpeg is not installed/),
  });
  expect(await summary()).toEqual({ waitingCount: 0, failedCount: 0, needingFfmpegCount: 1 });
  expect(await editor.read('File', sound.id, 'playbackUrl')).toEqual({ playbackUrl: sound.url });
});

test.each(STORE_KINDS)('in a $kind, derivatives are served, replaced and purged', async ({ byDefault }) => {
  const store = await byDefault(catalogue);
  const { 'a.png': file } = await deposit({ 'a.png': twoColours(40, 40).png().toBuffer() });
  const first = derivativesAmong(store.files());
  const tile = `${catalogue.address}/iiif/images/${file.id}/full/20,/0/default.png`;
  expect([first.length, (await sharp(await bytesOf(fetch(tile))).metadata()).width]).toEqual([3, 20]);

  expect((await editor.send('derivativesRebuild')).errors[0].extensions.code).toBe('FORBIDDEN');
  await editor.mutate('derivativesRebuild', { fileId: file.id });
  expect([(await summary()).waitingCount, (await fetch(tile)).status]).toEqual([1, 200]);
  await makeDerivatives(catalogue.database);
  expect(derivativesAmong(store.files()).map((path) => first.includes(path))).toEqual([false, false, false]);

  await editor.edit('recordDelete', { id: file.itemId, withDescendants: true });
  await (await catalogue.signedIn('ADMIN')).mutate('recordPurge', { id: file.itemId });
  expect(store.files()).toEqual([]);
});

test('derivatives follow a file to another store, and wait while that is away', async () => {
  const { 'a.png': file } = await deposit({ 'a.png': png() });
  const other = await newDirectoryStore(catalogue);
  await editor.edit('fileMove', { id: file.id, folderId: other.folderId });
  renameSync(other.path, `${other.path}-away`);
  await makeDerivatives(catalogue.database).finally(() => renameSync(`${other.path}-away`, other.path));
  expect((await conversionOf(file)).status).toBe('POSTPONED');
  await catalogue.database.rows(`UPDATE conversion SET converted_at = now() - interval '2 hours'`);
  await makeDerivatives(catalogue.database);
  expect([catalogue.storedFiles(), derivativesAmong(other.files()).length]).toEqual([[], 3]);
});

test('a backup leaves derivatives out, and the restored catalogue makes them again', async () => {
  const { 'a.png': file } = await deposit({ 'a.png': png() });
  expect(await faultsIn(catalogue)).toEqual([]);
  const backup = await backupOf(catalogue);
  expect(execFileSync('tar', ['-tf', backup], { encoding: 'utf8' })).not.toMatch(/derivative|passage/);
  const copy = await restored(backup);
  const thumbnail = () => fetch(`${copy.address}/derivatives/${file.id}/thumbnail.jpg`);
  expect((await thumbnail()).status).toBe(404);
  await makeDerivatives(copy.database);
  expect((await thumbnail()).status).toBe(200);
});
