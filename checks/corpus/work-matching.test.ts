import { spawnSync } from 'node:child_process';
import { ROOT } from '../../test/support/command';
import { inCorpus } from './corpus';

test('work matching keeps its scores on the raw records, in any order, and joins nothing in goodbooks', () => {
  const { status, stdout, stderr } = spawnSync(
    'node',
    [`${ROOT}/bench/matching/main.js`, inCorpus(''), 'guards'],
    { encoding: 'utf8' },
  );
  expect({ status, stdout, stderr }).toEqual({
    status: 0,
    stdout: expect.stringContaining('raw records (288)'),
    stderr: '',
  });
}, 600_000);
