// The whole corpus, in one catalogue, goes through ISO 2709 by the YAZ toolkit, and through a dump into another catalogue.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createReadStream, readdirSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { marcXmlRecords } from '../../src/formats/marc/marcxml';
import { asLines } from '../../src/formats/marc/record';
import { mrc } from '../../test/marc/records';
import { sharedCatalogue } from '../../test/support/catalogue';
import { pressmark, ROOT } from '../../test/support/command';
import { exported } from '../../test/support/exports';
import { collect } from '../../test/support/readers';
import { folderWith } from '../../test/support/scratch';
import { inCorpus } from './corpus';

const NOT_RECORDS = ['SOURCES.md', 'authorities', 'media', 'schemas'];

/** No real record has a field of more than 9,999 bytes in each of these places. */
const long = (word) => Array.from({ length: 1500 }, (_, n) => `${word} ${n}`);
const OVERSIZED = [
  `245 00$aLong fields$c${long('Автор').join(', ')}`,
  `505 0 $a${long('Chapter').join(' -- ')}`,
  `520   $a${long('潮').join('。')}`,
];

const catalogue = sharedCatalogue(async (made) => {
  const folders = readdirSync(inCorpus()).filter((name) => !NOT_RECORDS.includes(name));
  await made.importPaths(folders.map((name) => inCorpus(name)));
  await made.import({ 'long.mrc': mrc(OVERSIZED) });
});

function converted(bytes, from, to) {
  const { stdout, stderr, status } = spawnSync(
    'yaz-marcdump',
    ['-i', from, '-o', to, `${folderWith({ records: bytes })}/records`],
    { maxBuffer: 2 ** 30 },
  );
  expect([status, stderr.toString()]).toEqual([0, '']);
  return stdout;
}

/** Each record as one text. The lengths in the leader are left out, because only ISO 2709 fills them in. */
async function recordsIn(xml: Buffer) {
  async function* chunks() {
    for (let at = 0; at < xml.length; at += 65536) yield xml.subarray(at, at + 65536);
  }
  return (await collect(marcXmlRecords(chunks()))).map(({ read }) => {
    const { leader, ...fields } = read(() => undefined);
    return asLines({ leader: leader.slice(5, 12) + leader.slice(17), ...fields }).join('\n');
  });
}

test('every record comes back from ISO 2709 as it was', async () => {
  const { manifestations } = await catalogue.query('{ manifestations { totalCount } }');
  const xml = Buffer.from(await exported(catalogue, 'format=marcxml'));
  const before = await recordsIn(xml);
  const after = await recordsIn(converted(converted(xml, 'marcxml', 'marc'), 'marc', 'marcxml'));
  expect(manifestations.totalCount).toBeGreaterThan(12_000);
  expect([before.length, after.length]).toEqual([manifestations.totalCount, manifestations.totalCount]);
  const harmed = before.flatMap((record, place) => (record === after[place] ? [] : [[record, after[place]]]));
  expect(harmed.slice(0, 3)).toEqual([]);
});

const LIMIT_MB = 400;

// A process's maxRSS starts at the size of the process that started it, which here is jest. VmHWM is its own.
const scratch = folderWith({
  'peak.js': `const fs = require('fs');
    process.on('exit', () => {
      const [, kilobytes] = /VmHWM:\\s+(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'));
      fs.writeFileSync(process.env.PEAK_FILE, String(kilobytes / 1024));
    });`,
});

/** Runs a command with its output going to a file. Resolves to its status, and to its peak of memory in MB. */
async function run(place, args, output) {
  const command = [
    'sh',
    '-c',
    'exec "$@" > "$OUTPUT"',
    'sh',
    process.execPath,
    '-r',
    `${scratch}/peak.js`,
    `${ROOT}/dist/src/cli/main.js`,
  ];
  const settings = {
    ...place,
    OUTPUT: `${scratch}/${output}`,
    PEAK_FILE: `${scratch}/peak`,
  };
  const { status, stderr } = await pressmark(args, settings, { command });
  expect(stderr).toBe('');
  return { status, megabytes: Number(readFileSync(`${scratch}/peak`, 'utf8')) };
}

/** A digest of each line but the first, whose cursor is that of one catalogue. */
async function digestsOf(name) {
  const digests = [];
  for await (const line of createInterface({ input: createReadStream(`${scratch}/${name}`) }))
    digests.push(`${line.slice(0, 70)} ${createHash('sha1').update(line).digest('hex')}`);
  return digests.slice(1);
}

test(`the corpus dumps the same after an import of its dump, and neither takes ${LIMIT_MB} MB`, async () => {
  const first = { DATABASE_URL: catalogue.url, PRESSMARK_DATA_DIR: catalogue.database.dataDirectory };
  const second = { PRESSMARK_DATA_DIR: folderWith() };
  const dump = ['export', '--format', 'dump', '--include-hidden'];
  const runs = [
    await run(first, dump, 'first.jsonl'),
    await run(second, ['import', '--json', `${scratch}/first.jsonl`], 'dump.json'),
    await run(second, dump, 'second.jsonl'),
  ];
  const [before, after] = [await digestsOf('first.jsonl'), await digestsOf('second.jsonl')];
  expect(before.length).toBeGreaterThan(30_000);
  expect(before.filter((digest, index) => digest !== after[index]).slice(0, 5)).toEqual([]);
  expect(after.length).toBe(before.length);
  expect(runs.filter(({ status, megabytes }) => status !== 0 || megabytes >= LIMIT_MB)).toEqual([]);
});
