import { execFileSync } from 'node:child_process';
import { runConverter } from '../../src/media/run-converter';
import { catalogueForEach } from '../../test/support/catalogue';
import { eventually } from '../../test/support/command';
import { bytesOf, depositConverted, recording } from '../../test/support/media';
import { filesUnder, folderWith } from '../../test/support/scratch';
import { startWorker, stopWorkers } from '../../test/support/workers';
import { expectPlaysAndSeeks, generated, weightOf } from './recordings';

const catalogue = catalogueForEach();
let editor, parentId;
beforeEach(async () => {
  editor = await catalogue.editor();
  parentId = await editor.create('fonds', { code: 'F' });
});
afterEach(stopWorkers);

async function deposit(name, bytes) {
  const itemId = await editor.create('item', { parentId });
  return { itemId, ...(await editor.upload(itemId, name, bytes, '&public=true')) };
}
const conversionOf = async ({ id }) =>
  (await editor.read('File', id, 'conversion { status conversionProblem }')).conversion;

const processes = () =>
  [
    ...execFileSync('ps', ['-eo', 'pid=,ppid=,rss=,stat=,args=', '-ww'], { encoding: 'utf8' }).matchAll(
      /(\d+) +(\d+) +(\d+) +(\S+) +(.*)/g,
    ),
  ]
    .filter(([, , , , state]) => !state.startsWith('Z'))
    .map(([, pid, parent, kilobytes, , command]) => ({
      pid: Number(pid),
      parent: Number(parent),
      megabytes: Number(kilobytes) / 1024,
      command,
    }));

/** A process with all that descend from it, parents first. */
const family = (pid, all = processes()) => [
  ...all.filter((one) => one.pid === pid),
  ...all.filter(({ parent }) => parent === pid).flatMap((child) => family(child.pid, all)),
];

test('two hours of sound add under 100 MB to the worker, and their waveform loads under 1 MB', async () => {
  const { child } = startWorker(catalogue);
  /** The most memory that the worker has, alone and together with the job's process, the converter and ffmpeg. */
  async function peakDuring(name, bytes) {
    const [file, peak] = [await deposit(name, bytes), { all: 0, worker: 0 }];
    const sum = (some) => some.reduce((total, { megabytes }) => total + megabytes, 0);
    await eventually(async () => {
      const all = family(child.pid).filter(({ command }) => !command.includes('duplicates'));
      peak.worker = Math.max(peak.worker, all[0].megabytes);
      peak.all = Math.max(peak.all, sum(all));
      await new Promise((resolve) => setTimeout(resolve, 200));
      return conversionOf(file);
    }, 600);
    expect((await conversionOf(file)).status).toBe('DONE');
    return { file, ...peak };
  }
  const short = await peakDuring('short.wav', recording(600));
  const long = await peakDuring('long.aiff', generated('a.aiff', ['anoisesrc=d=7200:r=11025:c=brown']));
  expect(long.worker - short.worker).toBeLessThan(100);
  expect(long.all - short.all).toBeLessThan(100);

  const { page, bytes } = await weightOf(catalogue, `/records/${long.file.itemId}`, '.waveform canvas');
  expect(bytes).toBeLessThan(1_000_000);
  await expectPlaysAndSeeks(page, long.file.itemId);
});

test.each([
  ['alone', 1],
  ['with the process of its job', 2],
])('a worker that is killed %s leaves nothing behind, and the next converts the file', async (_, count) => {
  const file = await deposit('a.wav', recording(1500));
  const { child } = startWorker(catalogue);
  const scratch = () => filesUnder(`${catalogue.database.dataDirectory}/scratch`);
  await eventually(() => scratch().some((path) => path.endsWith('audio.mp3')));
  const busy = family(child.pid).filter(({ command }) => !command.includes('duplicates'));
  expect(busy.at(-1).command).toMatch(/^ffmpeg/);
  for (const { pid } of busy.slice(0, count)) process.kill(pid, 'SIGKILL');
  await eventually(() => !processes().some(({ pid }) => busy.some((one) => one.pid === pid)), 10);
  expect([await conversionOf(file), catalogue.storedFiles().length]).toEqual([null, 1]);

  startWorker(catalogue);
  expect(await eventually(() => conversionOf(file), 120)).toEqual({
    status: 'DONE',
    conversionProblem: null,
  });
  await eventually(() => scratch().length === 0, 20);
  expect(catalogue.storedFiles()).toHaveLength(3);
});

test('a playlist cannot have ffmpeg open another file', async () => {
  const inputs = folderWith({ 'a.wav': 'ffconcat version 1.0\nfile b.wav\n', 'b.wav': recording(1) });
  const convert = (name) =>
    runConverter(
      { converter: 'recording', input: `${inputs}/${name}`, folder: folderWith(), isCover: false },
      60,
    );
  expect((await convert('b.wav')).problem).toBeUndefined();
  expect(await convert('a.wav')).toEqual({
    derivatives: [],
    problem: expect.stringMatching(/ffmpeg cannot read/),
  });
});

test('a copy has none of the tags of its master, an MP3 needs no copy, and a damaged master says why', async () => {
  const files = await depositConverted(
    catalogue,
    { parentId },
    {
      'a.flac': generated('a.flac', ['sine=d=1'], '-metadata', 'artist=An informant'),
      'a.mp3': generated('a.mp3', ['sine=d=1']),
      'cut.wav': recording(1).subarray(0, 30),
    },
  );
  const playbackOf = async (name) =>
    (await catalogue.read('File', files[name].id, 'playbackUrl')).playbackUrl;
  expect((await bytesOf(fetch(await playbackOf('a.flac')))).includes('An informant')).toBe(false);
  expect([await playbackOf('a.mp3'), await playbackOf('cut.wav')]).toEqual([files['a.mp3'].url, null]);
  expect((await conversionOf(files['cut.wav'])).conversionProblem).toMatch(
    /^It was not converted: it is damaged, or of a kind that ffmpeg cannot read \([^/]+\)\.$/,
  );
});

describe('a master from the field', () => {
  const tone = 'sin(2*PI*440*t)/2';
  const onChannel = (channel, count) =>
    generated('a.wav', [
      `aevalsrc=${Array.from({ length: count }, (_, at) => (at === channel ? tone : 0)).join('|')}:d=1`,
    ]);
  const converted = async (name, bytes) =>
    (await depositConverted(catalogue, { parentId }, { [name]: bytes }))[name];
  const derivative = ({ id }, name) => bytesOf(fetch(`${catalogue.address}/derivatives/${id}/${name}`));

  test.each([
    ['third of 3.wav', () => onChannel(2, 3)],
    ['fourth of 6.wav', () => onChannel(3, 6)],
    ['last of 10.wav', () => onChannel(9, 10)],
    ['out of phase.wav', () => generated('a.wav', [`aevalsrc=${tone}|-${tone}:d=1`])],
    ...['w64', 'caf', 'au'].map((type) => [
      `a.${type}`,
      () => generated(`a.${type}`, [`aevalsrc=${tone}:d=1`]),
    ]),
  ])('%s is heard in its copy, and seen in its waveform', async (name, bytesFor: () => Buffer) => {
    const file = await converted(name, bytesFor());
    const copy = `${folderWith({ 'a.mp3': await derivative(file, 'audio.mp3') })}/a.mp3`;
    const samples = execFileSync('ffmpeg', ['-v', 'error', '-i', copy, '-f', 's8', '-']);
    const { peaks, durationSeconds } = JSON.parse(String(await derivative(file, 'waveform.json')));
    expect(Math.max(...new Int8Array(samples)) / 128).toBeGreaterThan(0.1);
    expect([Math.max(...peaks), durationSeconds]).toEqual([expect.closeTo(0.5, 1), expect.closeTo(1, 1)]);
  });

  test('that is cut short gets its copy, and editors are told', async () => {
    const file = await converted('a.aiff', generated('a.aiff', ['sine=d=60:r=8000']).subarray(0, 325_000));
    expect((await conversionOf(file)).conversionProblem).toMatch(
      /not wholly.*ends at 0:20 and should last 1:00/,
    );
    expect((await derivative(file, 'audio.mp3')).length).toBeGreaterThan(10_000);
  });

  test.each([
    ['a.mov', true],
    ['a.mp4', false],
  ])('%s in H.264 gets a copy: %s', async (name, isCopied) => {
    const { id } = await converted(name, generated(name, ['testsrc=s=64x48:d=1'], '-pix_fmt', 'yuv420p'));
    expect((await editor.read('File', id, 'playbackUrl')).playbackUrl.endsWith('video.mp4')).toBe(isCopied);
  });
});
