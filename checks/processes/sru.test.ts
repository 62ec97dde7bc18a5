// Tries SRU against YAZ, both ways. yaz-ztest is a real server, which answers any query with some of its own MARC records.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { promisify } from 'node:util';
import { folderWith } from '../../test/support/scratch';
import { lookUp, take } from '../../test/support/book-drafts';
import { sharedCatalogue } from '../../test/support/catalogue';
import { eventually } from '../../test/support/command';

const ISBN = '9780306406157';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

let admin, yaz, address;
const catalogue = sharedCatalogue(async (made) => {
  admin = await made.signedIn('ADMIN');
  const port = await freePort();
  address = `http://127.0.0.1:${port}`;
  // With -S it starts no process for each connection, so stopping this one stops all.
  yaz = spawn('yaz-ztest', ['-S', `tcp:127.0.0.1:${port}`], { stdio: 'ignore' });
  await once(yaz, 'spawn');
  await eventually(
    () =>
      fetch(address).then(
        () => true,
        () => false,
      ),
    10,
  );
});
afterAll(() => yaz.kill());

const ask = async (input) =>
  lookUp(
    admin,
    await admin.create('lookupSource', {
      name: 'YAZ',
      protocol: 'SRU',
      url: `${address}/Default`,
      isEnabled: true,
      ...input,
    }),
    ISBN,
  );

test.each(['1.1', '1.2', '2.0'])('the records of SRU %s can be taken', async (sruVersion) => {
  const { drafts, problems } = await ask({ sruVersion });
  expect(problems.filter((problem) => !problem.includes('only the first are shown'))).toEqual([]);
  expect(drafts[0]).toMatchObject({
    label: 'How to program a computer',
    input: { authors: [{ name: 'Jack Collins' }] },
    warnings: expect.arrayContaining([expect.stringContaining('may be of another edition')]),
  });
  for (const draft of drafts) await take(admin, draft);
});

test('an unknown database is reported', async () => {
  expect(await ask({ url: `${address}/Nowhere` })).toEqual({
    drafts: [],
    problems: [expect.stringMatching(/^YAZ (reports an error|answered with status 404)/)],
  });
});

test('a server that has stopped is reported', async () => {
  yaz.kill();
  await once(yaz, 'exit');
  expect(await ask({})).toEqual({
    drafts: [],
    problems: [expect.stringMatching(/^YAZ cannot be reached: /)],
  });
});

test.each(['get 1.1', 'post 1.2'])(
  'yaz-client searches Pressmark by SRU %s, and shows records',
  async (binding) => {
    await catalogue.import(
      '@book{a, author={Marsh, Edith}, title={The salt road}, isbn={9781861972712}} @book{b, title={Salt}}',
    );
    const commands = [
      `sru ${binding}`,
      `open ${catalogue.address}/sru`,
      'querytype cql',
      'explain',
      'find dc.title = salt',
      'show 1+2',
    ];
    commands.push('schema dc', 'find bath.isbn = 1861972717', 'show 1', 'find dc.colour = red', 'quit\n');
    const running = promisify(execFile)('yaz-client', { cwd: folderWith(), env: { PATH: process.env.PATH } });
    running.child.stdin.end(commands.join('\n'));
    expect((await running).stdout).toMatch(
      /<serverInfo[^]*Number of hits: 2[^]*pos=2 schema=info:srw\/schema\/1\/marcxml-v1.1[^]*Number of hits: 1[^]*<dc:title>The salt road<[^]*diagnostic\/1\/16/,
    );
  },
);
