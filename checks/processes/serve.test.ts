import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { client } from '../../test/support/client';
import { eventually, pressmark, ROOT, serve } from '../../test/support/command';
import { linuxTest } from '../../test/support/platform';
import { newDatabaseUrl, folderWith } from '../../test/support/scratch';
import { post } from '../../test/support/sessions';

async function takenPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { port: server.address()['port'], free: () => new Promise((resolve) => server.close(resolve)) };
}

const refusal = (sentence) => ({
  status: 1,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^[^\\n]*${sentence}[^\\n]*\\.\\n$`)),
});

test('the demo serves its examples and the playground, touches no catalogue, and leaves nothing', async () => {
  const [temporary, data] = [folderWith(), folderWith()];
  const demo = await serve(
    { TMPDIR: temporary, PRESSMARK_DATA_DIR: data, DATABASE_URL: 'not even an address' },
    ['--demo'],
  );
  expect((await demo.query('{ works(filter: { author: "Verne" }) { totalCount } }')).works.totalCount).toBe(
    2,
  );
  expect(
    await (await fetch(`${demo.address}/graphql`, { headers: { accept: 'text/html' } })).text(),
  ).toContain('Pressmark playground');
  const pasted = await eventually(() => /^\{.*\}$/m.exec(demo.output.stdout)?.[0]);
  const editor = client(demo.address, JSON.parse(pasted).Authorization.replace('Bearer ', ''));
  expect(await editor.query('{ viewer { role } }')).toEqual({ viewer: { role: 'EDITOR' } });
  const { cookie } = await post(demo, 'mutation { demoSessionStart { expiresAt } }');
  const visitor = client(demo.address, undefined, { cookie, 'pressmark-session': 'required' });
  const { viewer } = await visitor.query('{ viewer { id role } }');
  expect(viewer.role).toBe('ADMIN');
  await visitor.mutate('userUpdate', { id: viewer.id, input: { name: 'Visitor' } });
  expect(demo.output.stdout).not.toContain('/staff/setup');
  expect((await fetch(`${demo.address}/healthz`)).status).toBe(200);
  demo.child.kill('SIGINT');
  expect((await demo.ended).status).toBe(0);
  expect([readdirSync(temporary), readdirSync(data)]).toEqual([[], []]);
});

test('a killed demo is cleared away too', async () => {
  const temporary = folderWith();
  const demo = await serve({ TMPDIR: temporary }, ['--demo']);
  expect(readdirSync(temporary)).toHaveLength(1);
  demo.child.kill('SIGKILL');
  await eventually(() => readdirSync(temporary).length === 0);
});

linuxTest('killing npm stops the demo that it started', async () => {
  const temporary = folderWith();
  const demo = await serve({ TMPDIR: temporary }, [], {
    cwd: ROOT,
    command: ['npm', 'exec', '--call', 'node dist/src/cli/main.js serve --demo --port 0'],
    bare: true,
  });
  const demos = () => readdirSync(temporary).filter((name) => name.startsWith('pressmark-demo'));
  expect(demos()).toHaveLength(1);
  demo.child.kill('SIGKILL');
  await eventually(() => demos().length === 0);
});

test('a busy port gets one sentence', async () => {
  const { port, free } = await takenPort();
  const result = await pressmark(['serve'], { PORT: String(port), PRESSMARK_DATA_DIR: folderWith() }).finally(
    free,
  );
  expect(result).toEqual(refusal(`${port}, because the port is in use`));
});

describe('a wrong DATABASE_URL gets one sentence, without its password', () => {
  const changed = (part, value) =>
    Object.assign(new URL(process.env.TEST_DATABASE_URL), { [part]: value }).href;
  const closedPort = async () => {
    const { port, free } = await takenPort();
    await free();
    return `postgres://me:hunter2@127.0.0.1:${port}/x`;
  };

  test.each([
    ['no address', () => 'me:hunter2@nowhere', 'must look like postgres://'],
    ['a malformed address', () => 'postgres://me:hunter2@[/x', 'must look like postgres://'],
    ['a closed port', closedPort, 'DATABASE_URL names: nothing is listening there'],
    ['a wrong password', () => changed('password', 'hunter2'), 'password authentication failed'],
    ['a missing database', () => changed('pathname', 'absent'), 'database "absent" does not exist'],
    [
      'the wrong encoding',
      () => newDatabaseUrl(`TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE_PROVIDER libc LOCALE 'C'`),
      'UTF8 is needed',
    ],
  ])('%s', async (_, url, sentence) => {
    const result = await pressmark(['serve', '--port', '0'], { DATABASE_URL: await url() });
    expect(result).toEqual(refusal(sentence));
    expect(result.stderr).not.toContain('hunter2');
  });
});

test('a data directory that cannot be made gets one sentence', async () => {
  const data = `${folderWith({ file: '' })}/file/data`;
  expect(await pressmark(['migrate'], { PRESSMARK_DATA_DIR: data })).toEqual(
    refusal('Cannot use the data directory .*not a folder'),
  );
});
