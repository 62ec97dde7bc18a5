import { spawnSync } from 'node:child_process';
import { ROOT } from '../../test/support/command';
import { filesUnder } from '../../test/support/scratch';
import { CHECKS_ALL } from '../../test/support/thoroughness';
import { inCorpus } from './corpus';

test('the benchmark of work matching meets its targets', () => {
  // The small files have nine in ten of the labels.
  const files = filesUnder(inCorpus('marc/works/raw')).filter(
    (file) => CHECKS_ALL || /golding|mccarthy/.test(file),
  );
  const labels = inCorpus('marc/works/work-labels.tsv');
  const { status, stdout, stderr } = spawnSync('node', [`${ROOT}/bench/work-matching.js`, labels, ...files], {
    encoding: 'utf8',
  });
  expect({ status, stdout, stderr }).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(stdout).labelled).toBe(CHECKS_ALL ? 288 : 259);
}, 600_000);
