import { createHash, randomBytes } from 'node:crypto';
import { request } from 'node:http';
import { Upload } from 'tus-js-client';
import { removeExpired } from '../../src/jobs/worker/upkeep';
import { catalogueForEach } from '../support/catalogue';
import { eventually } from '../support/command';
import { anotherServer } from '../support/sessions';

const catalogue = catalogueForEach();
const BYTES = 'application/offset+octet-stream';
const checksumOf = (bytes) => createHash('sha256').update(bytes).digest('hex');

let user, item;
beforeEach(async () => {
  user = await catalogue.signedIn('CONTRIBUTOR');
  item = await user.create('item', {
    parentId: await (await catalogue.editor()).create('fonds', { code: 'F' }),
  });
});

const tusHeaders = (more, sender = user) => ({ ...sender.headers, 'tus-resumable': '1.0.0', ...more });
const call = (method, path, headers = {}, body = undefined) =>
  fetch(catalogue.address + path, { method, headers: tusHeaders(headers), body });
const start = async (size) =>
  (await call('POST', '/resumable-uploads', { 'upload-length': size })).headers.get('location');
const patch = (path, offset, body) =>
  call('PATCH', path, { 'upload-offset': offset, 'content-type': BYTES }, body);
const offsetOf = async (path) => Number((await call('HEAD', path)).headers.get('upload-offset'));
const finish = (path, bytes, name = 'a.wav') =>
  user.upload(item, name, undefined, `&resumable=${path.split('/').at(-1)}&sha256=${checksumOf(bytes)}`);

test('what arrives before the connection breaks is kept, and the tus client sends the rest to another server', async () => {
  const bytes = randomBytes(40 * 2 ** 20);
  const path = await start(bytes.length);
  const headers = tusHeaders({ 'upload-offset': 0, 'content-type': BYTES, 'content-length': bytes.length });
  const broken = request(catalogue.address + path, { method: 'PATCH', headers }).on('error', () => undefined);
  await new Promise((sent) => broken.write(bytes.subarray(0, 39 * 2 ** 20), sent));
  await eventually(async () => (await offsetOf(path)) > 0);
  broken.destroy();
  await eventually(async () => (await offsetOf(path)) > 33 * 2 ** 20);
  expect(await finish(path, bytes)).toMatchObject({
    status: 409,
    errors: [{ message: expect.stringMatching(/^Only \d+ of/) }],
  });

  const uploadUrl = (await anotherServer(catalogue)).address + path;
  await new Promise((onSuccess, onError) =>
    new Upload(bytes, { uploadUrl, headers: user.headers, onSuccess, onError }).start(),
  );
  const [stored, repeated] = await Promise.all([finish(path, bytes), finish(path, bytes)]);
  expect(stored).toMatchObject({ status: 201, size: bytes.length, sha256: checksumOf(bytes) });
  expect([repeated, await finish(path, bytes)]).toEqual([stored, stored]);
  expect((await finish(path, bytes, 'other.wav')).status).toBe(404);
  expect([catalogue.storedFiles().length, (await call('HEAD', path)).status, catalogue.logged]).toEqual([
    1,
    404,
    [],
  ]);
});

test('bytes with another checksum are refused and dropped, but another refusal leaves them for a second try', async () => {
  const path = await start(4);
  await patch(path, 0, 'tape');
  expect([(await finish(path, 'tape', '')).status, await offsetOf(path)]).toEqual([400, 4]);
  expect(await finish(path, 'type')).toMatchObject({ status: 400, errors: [{ field: ['sha256'] }] });
  expect([catalogue.storedFiles(), await user.read('Item', item, 'file { id }')]).toEqual([
    [],
    { file: null },
  ]);
});

test('of two requests for the same offset, one is kept', async () => {
  const path = await start(8);
  const answers = await Promise.all([patch(path, 0, 'side'), patch(path, 0, 'side')]);
  expect([
    answers.map(({ status }) => status).sort(),
    await offsetOf(path),
    catalogue.storedFiles().length,
  ]).toEqual([[204, 409], 4, 1]);
});

test('a request that breaks the protocol gets the status that it names, and changes nothing', async () => {
  const path = await start(4);
  const stranger = await catalogue.editor();
  const answers = [
    await patch(path, 1, 'ape'),
    await patch(path, 0, 'too long'),
    await call('PATCH', path, { 'upload-offset': 0 }, 'tape'),
    await call('HEAD', path, { 'tus-resumable': '0.2.2' }),
    await call('POST', '/resumable-uploads', { 'upload-length': '-1' }),
    await call('POST', '/resumable-uploads', { 'upload-length': 10 ** 14 }),
    await call('DELETE', path, stranger.headers),
    await call('HEAD', '/resumable-uploads/none'),
  ];
  expect(answers.map(({ status }) => status)).toEqual([409, 400, 415, 412, 400, 413, 404, 404]);
  expect([await offsetOf(path), catalogue.storedFiles()]).toEqual([0, []]);
  expect((await call('OPTIONS', '/resumable-uploads')).headers.get('tus-extension')).toBe(
    'creation,expiration,termination',
  );
});

test('an upload that is ended, or left for a week, leaves no bytes', async () => {
  const [ended, left] = [await start(8), await start(8)];
  for (const path of [ended, left]) await patch(path, 0, 'half');
  await call('DELETE', ended);
  await removeExpired(catalogue.database);
  expect(catalogue.storedFiles()).toHaveLength(1);
  await catalogue.database.rows(`UPDATE resumable_upload SET expires_at = expires_at - interval '7 days'`);
  await removeExpired(catalogue.database);
  expect([catalogue.storedFiles(), (await call('HEAD', left)).status]).toEqual([[], 404]);
});
