import { formats } from '../../src/formats';
import { findFiles } from '../../src/exchange/import/files';
import { Tally } from '../../src/exchange/import/report';
import { pressmark } from '../support/command';
import { folderWith } from '../support/scratch';

/** What an import reads from a file, without a catalogue. `format` is for a file that may not be recognised. */
export async function readFrom(file: string, format?: string) {
  const tally = new Tally();
  const { byFormat } = await findFiles([file], format, tally);
  const context = { warn: tally.warn, fail: tally.fail, earlier: async () => [] };
  const records = [];
  for (const [{ read }, files] of byFormat) records.push(...(await read(files, context)));
  const [found] = formats.filter((candidate) => byFormat.has(candidate));
  return { records, problems: tally.report().problems, format: found?.names[0] };
}

/** The report of the real command, which is ended if it takes more memory or time than this. */
export async function cappedImport({ url }, paths: string[], { megabytes = 400, seconds = 100 } = {}) {
  const { status, stdout, stderr } = await pressmark(
    ['import', '--json', ...paths],
    {
      DATABASE_URL: url,
      PRESSMARK_DATA_DIR: folderWith(),
      NODE_OPTIONS: `--max-old-space-size=${megabytes}`,
    },
    { timeout: seconds * 1000, killSignal: 'SIGKILL' },
  );
  expect({ stderr, ended: status !== null }).toEqual({ stderr: '', ended: true });
  return JSON.parse(stdout);
}
