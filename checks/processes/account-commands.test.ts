import { catalogueForEach } from '../../test/support/catalogue';
import { client } from '../../test/support/client';
import { eventually, pressmark, serve } from '../../test/support/command';

const catalogue = catalogueForEach();
const run = (...args) => pressmark(args, { DATABASE_URL: catalogue.url });
const email = 'ann@library.example';

test('user add prints an invitation, and token create a token alone', async () => {
  const added = await run('user', 'add', email, '--role', 'editor', '--name', 'Ann');
  expect(added).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^pmi_\w+\n$/),
    stderr: expect.stringContaining('invitationRedeem'),
  });
  expect(added.stderr).toContain(`http://127.0.0.1:4000/staff/invitation#${added.stdout}`);
  await catalogue.mutate('invitationRedeem', {
    input: { invitation: added.stdout.trim(), password: 'a long enough password' },
  });

  expect(await run('user', 'invite', email)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^pmi_\w+\n$/),
  });

  const created = await run('token', 'create', email.toUpperCase(), '--name', 'script');
  expect(created).toEqual({ status: 0, stdout: expect.stringMatching(/^pm_\w+\n$/), stderr: '' });
  const user = client(catalogue.address, created.stdout.trim());
  await run('user', 'set', email, '--role', 'admin');
  expect(await user.query('{ viewer { name role } }')).toEqual({ viewer: { name: 'Ann', role: 'ADMIN' } });
  expect((await run('user', 'list')).stdout).toMatch(/ann@library.example +admin +active +Ann/);

  const [id] = /^\S+(?= +api_token.*script)/m.exec((await run('token', 'list', email)).stdout);
  expect((await run('token', 'revoke', id)).status).toBe(0);
  expect((await user.request('{ viewer { id } }')).errors).toMatchObject([
    { extensions: { code: 'UNAUTHENTICATED' } },
  ]);
});

test('serve prints a link that makes the first admin, which outlasts a restart, and then prints none', async () => {
  const started = () => serve({ DATABASE_URL: catalogue.url }, ['--no-worker']);
  const first = await started();
  const link = await eventually(() => /^http\S+#\S+$/m.exec(first.output.stdout)?.[0]);
  const [page, secret] = link.split('#');
  expect(page).toBe(`${first.address}/staff/setup`);
  first.child.kill();
  expect((await first.ended).stderr).not.toContain(secret);
  await catalogue.mutate('catalogueSetUp', {
    input: { secret, catalogueName: 'Tidal', email, password: 'a long enough password' },
  });

  const second = await started();
  expect(await (await fetch(second.address)).text()).toContain('<title>Tidal</title>');
  second.child.kill();
  expect((await second.ended).stdout.trim().split('\n').at(-1)).toBe(
    `Staff workspace:    ${second.address}/staff`,
  );
});

test('mistakes get a sentence', async () => {
  await run('user', 'add', email, '--role', 'reader');
  expect(await run('user', 'add', email, '--role', 'reader')).toEqual({
    status: 1,
    stdout: '',
    stderr: 'Another user has this e-mail address.\n',
  });
  expect(await run('token', 'create', 'bob@x.example')).toEqual({
    status: 1,
    stdout: '',
    stderr: 'No user has the address "bob@x.example".\n',
  });
  expect((await run('user', 'add', email, '--role', 'king')).status).toBe(2);
});

test('an import run is listed and undone', async () => {
  await catalogue.import('@book{k, title={Tides}}');
  const [id] = /^[\da-f-]{36}/m.exec((await run('imports', 'list')).stdout);
  expect(await run('imports', 'undo', id)).toEqual({
    status: 0,
    stdout: 'Deleted 3 records, put back 0, and spared 0.\n',
    stderr: '',
  });
  expect(await catalogue.keysFound({})).toEqual([]);
});
