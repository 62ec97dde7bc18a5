// Builds an earlier commit of this repository, for the upgrade checks and the benchmarks.
const { execFile } = require('node:child_process');
const { chmodSync, readFileSync, symlinkSync } = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');

const ROOT = path.join(__dirname, '..');

const run = (cwd, program, ...args) => promisify(execFile)(program, args, { cwd });

function dependenciesOf(folder) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  return { ...dependencies, ...devDependencies };
}

/** `folder` must be empty. Resolves to the command line that runs that build. */
async function buildCommit(commit, folder) {
  await run(ROOT, 'git', 'cat-file', '-e', `${commit}^{commit}`).catch((cause) => {
    throw new Error(
      `The commit ${commit} is not in the git history. In a shallow clone, run \`git fetch --unshallow\`.`,
      { cause },
    );
  });
  // Under root, PostgreSQL may run as another user, who must be able to reach its programs.
  chmodSync(folder, 0o755);
  await run(ROOT, 'git', 'archive', '--output', `${folder}/source.tar`, commit);
  await run(folder, 'tar', '-xf', 'source.tar');

  const installed = dependenciesOf(ROOT);
  const hasSameDependencies = Object.entries(dependenciesOf(folder)).every(
    ([name, version]) => installed[name] === version,
  );
  if (hasSameDependencies) symlinkSync(`${ROOT}/node_modules`, `${folder}/node_modules`);
  else await run(folder, 'npm', 'ci', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund');
  await run(folder, 'npm', 'run', 'build');
  return [process.execPath, `${folder}/dist/src/cli/main.js`];
}

module.exports = { buildCommit };
