// The whole corpus, in one catalogue, goes through a dump into another.
import { createHash } from 'node:crypto';
import { createReadStream, readdirSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { pressmark, ROOT } from '../../test/support/command';
import { folderWith } from '../../test/support/scratch';
import { inCorpus } from './corpus';

const LIMIT_MB = 400;
const NOT_RECORDS = ['SOURCES.md', 'authorities', 'media', 'schemas'];

// A process's maxRSS starts at the size of the process that started it, which here is jest. VmHWM is its own.
const scratch = folderWith({
  'peak.js': `const fs = require('fs');
    process.on('exit', () => {
      const [, kilobytes] = /VmHWM:\\s+(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'));
      fs.writeFileSync(process.env.PEAK_FILE, String(kilobytes / 1024));
    });`,
});

/** Runs a command with its output going to a file. Resolves to its status, and to its peak of memory in MB. */
async function run(dataDirectory, args, output) {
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
    PRESSMARK_DATA_DIR: dataDirectory,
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
  const [first, second] = [folderWith(), folderWith()];
  const folders = readdirSync(inCorpus()).filter((name) => !NOT_RECORDS.includes(name));
  await run(first, ['import', '--json', ...folders.map((name) => inCorpus(name))], 'corpus.json');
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
}, 600_000);
