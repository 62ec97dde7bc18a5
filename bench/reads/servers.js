const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { addressOf } = require('../server-address');

const BENCH = path.join(__dirname, '..');
const PEER_NODE = path.join(BENCH, 'node_modules', 'node', 'bin', 'node');

const COMMANDS = {
  pressmark: [
    process.execPath,
    path.join(BENCH, '..', 'dist', 'src', 'cli', 'main.js'),
    'serve',
    '--port',
    '0',
  ],
  postgraphile: [PEER_NODE, path.join(__dirname, 'peer.js')],
  floor: [process.execPath, path.join(__dirname, 'floor.js')],
};

function installPeer() {
  if (fs.existsSync(PEER_NODE)) return;
  console.error('Installing PostGraphile and its Node into bench/node_modules.');
  // The log level hides npm's warning that PostGraphile needs a newer Node, which this command is installing.
  execFileSync('npm', ['ci', '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd: BENCH,
    stdio: ['ignore', 2, 2],
  });
}

/** Starts a server in a process of its own, on loopback. */
async function startServer(
  name,
  databaseUrl,
  dataDirectory,
  { runsJobs = false, command = COMMANDS[name] } = {},
) {
  const [program, ...args] = command;
  // A worker would search the new catalogue for duplicates in the middle of a measure.
  if (name === 'pressmark' && !runsJobs) args.push('--no-worker');
  const inherited = Object.entries(process.env).filter(([key]) => !/^(PRESSMARK_|DATABASE_|HOST$)/.test(key));
  const env = { NODE_ENV: 'production', GRAPHILE_ENV: 'production', PRESSMARK_DATA_DIR: dataDirectory };
  const child = spawn(program, args, {
    env: { ...Object.fromEntries(inherited), ...env, DATABASE_URL: databaseUrl },
    // Pressmark logs every request, as it does by default.
    stdio: [
      'ignore',
      'pipe',
      name === 'pressmark' ? fs.openSync(path.join(dataDirectory, 'requests.log'), 'w') : 'inherit',
    ],
  });
  const exited = once(child, 'exit');
  process.once('exit', () => child.kill());
  return {
    name,
    url: `${await addressOf(child)}/graphql`,
    pid: child.pid,
    stop: () => (child.kill(), exited),
  };
}

/** The peak resident memory of a process, in MB. Undefined on systems without /proc. */
function peakMemory({ pid }) {
  const status = `/proc/${pid}/status`;
  const kilobytes = fs.existsSync(status) && /VmHWM:\s+(\d+)/.exec(fs.readFileSync(status, 'utf8'))?.[1];
  return kilobytes ? kilobytes / 1024 : undefined;
}

module.exports = { COMMANDS, installPeer, peakMemory, startServer };
