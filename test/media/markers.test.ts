import { newCatalogue, sharedCatalogue } from '../support/catalogue';
import { dumpOf, importDump } from '../support/dumps';
import { recording } from '../support/media';
import { openPage } from '../support/pages';

const FIELDS = 'markers { startSeconds endSeconds title note }';
const BARK = { startSeconds: 12, endSeconds: null, title: 'A <b>dog</b> --> barks', note: null };
const VERSE = { startSeconds: 1.5, endSeconds: 9, title: 'First verse', note: 'Two sisters.\n\nIn unison.' };

let editor, parentId, id;
const catalogue = sharedCatalogue(async (made) => {
  editor = await made.editor();
  parentId = await editor.create('fonds', { code: 'F' });
  id = await editor.create('item', { parentId, title: 'Tape', markers: [BARK, VERSE] });
  await editor.upload(id, 'a.wav', recording(20), '&public=true');
});

test('markers come in order of time, and a search finds their item', async () => {
  expect(await catalogue.read('Item', id, FIELDS)).toEqual({ markers: [VERSE, BARK] });
  for (const query of ['barks', 'sisters'])
    expect((await openPage(catalogue, `/search?q=${query}`)).titles).toEqual(['Tape']);
});

test('as WebVTT, a moment lasts until the end, and text stays text', async () => {
  const response = await fetch(`${catalogue.address}/items/${id}/markers.vtt`);
  expect([response.headers.get('content-type'), await response.text()]).toEqual([
    'text/vtt; charset=utf-8',
    `WEBVTT

00:00:01.500 --> 00:00:09.000
First verse
Two sisters.
In unison.

00:00:12.000 --> 00:00:20.000
A &lt;b&gt;dog&lt;/b&gt; --&gt; barks
`,
  ]);
});

test('without script, a marker leads to a player that starts at its time', async () => {
  const page = await openPage(catalogue, `/records/${id}`);
  expect(page.text).toContain(BARK.title);
  expect((await openPage(catalogue, page.linkTo('0:12'))).html).toMatch(
    /<audio [^>]*controls[^>]*a\.wav#t=12"/,
  );
  expect((await openPage(catalogue, `/records/${id}?t="x`)).html).toMatch(/a\.wav"/);
});

test.each([
  [{ startSeconds: -1 }, 'startSeconds'],
  [{ endSeconds: 1.5 }, 'endSeconds'],
  [{ title: ' ' }, 'title'],
])('%j is refused', async (change, field) =>
  expect(
    await editor.refusal('itemUpdate', { id, input: { markers: [BARK, { ...VERSE, ...change }] } }),
  ).toMatch(new RegExp(`input\\.markers\\.1\\.${field}$`)),
);

test('a dump carries markers to another catalogue', async () => {
  const other = await newCatalogue();
  await importDump(other, await dumpOf(catalogue, editor));
  expect(await other.read('Item', id, FIELDS)).toEqual({ markers: [VERSE, BARK] });
});

test('history keeps markers, and a revert brings them back', async () => {
  const item = await editor.create('item', { parentId, markers: [VERSE] });
  await editor.edit('itemUpdate', { id: item, input: { markers: [] } });
  const { history } = await editor.read('Item', item, 'history { nodes { changes { field before } } }');
  expect(history.nodes[0].changes).toMatchObject([{ field: 'markers', before: [VERSE] }]);
  await editor.edit('recordRevert', { id: item, toVersion: 1 });
  expect(await editor.read('Item', item, FIELDS)).toEqual({ markers: [VERSE] });
});
