// Anyone who may deposit a file can give a converter one that is made to harm it. So each file is converted in a process of
// its own, which has limits on time and memory, none of our settings, and Node's permission to read only its input and our code.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { packagePath } from '../values/package-root';
import type { ConversionRequest, ConversionResult } from './conversion';

export const CONVERTER_MEMORY_MB = 3072;

const PERMISSION_FLAG = process.allowedNodeEnvironmentFlags.has('--permission')
  ? '--permission'
  : '--experimental-permission';

/** The outermost `node_modules` that has our libraries. It is not in the package if Pressmark is another project's dependency. */
const librariesFolder = (): string => require.resolve('sharp').replace(/(?<=\/node_modules)\/.*/, '');

function nodeArguments(request: ConversionRequest): string[] {
  const readable = [
    request.input,
    request.folder,
    packagePath('dist'),
    packagePath('package.json'),
    packagePath('node_modules'),
    librariesFolder(),
  ];
  return [
    PERMISSION_FLAG,
    ...[...new Set(readable)].map((allowed) => `--allow-fs-read=${allowed}`),
    `--allow-fs-write=${request.folder}`,
    '--allow-addons',
    ...(request.converter === 'recording' ? ['--allow-child-process'] : []),
    packagePath('dist/src/media/converter-process.js'),
    JSON.stringify(request),
  ];
}

/** A converter that fails, crashes or runs out of time gives a result with a `problem`. */
export async function runConverter(
  request: ConversionRequest,
  timeLimitSeconds: number,
): Promise<ConversionResult> {
  // Only a shell can limit the memory of native code. Not every system lets it.
  const limited = `ulimit -d ${CONVERTER_MEMORY_MB * 1024} 2>/dev/null; exec "$@"`;
  const child = spawn('/bin/sh', ['-c', limited, 'sh', process.execPath, ...nodeArguments(request)], {
    env: { PATH: process.env.PATH, TMPDIR: request.folder },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    detached: true,
  });
  const endGroup = (): void => {
    try {
      if (child.pid) process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  let result: ConversionResult = {
    derivatives: [],
    problem: `its converter crashed, or needed more than ${CONVERTER_MEMORY_MB} MB of memory`,
  };
  child.on('message', (message: ConversionResult) => (result = message));
  const timer = setTimeout(() => {
    result = {
      derivatives: [],
      problem: `its conversion took more than ${Math.round(timeLimitSeconds)} seconds`,
    };
    endGroup();
  }, timeLimitSeconds * 1000);
  process.on('exit', endGroup);
  await once(child, 'close').finally(() => {
    clearTimeout(timer);
    process.off('exit', endGroup);
    endGroup();
  });
  // Libraries name the file by its path, which is not for clients to see.
  return { ...result, problem: result.problem?.replaceAll(request.input, path.basename(request.input)) };
}
