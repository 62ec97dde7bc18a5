// What is made from a file goes out of sight at the same moment as the file, even for a client that has just fetched it.
import { sharedCatalogue } from '../support/catalogue';
import { png } from '../support/ebooks';
import { depositConverted, secondaryItem, SUBTITLES } from '../support/media';

let editor, reader, fondsId, scan, words, paths;
const etags = {};
const catalogue = sharedCatalogue(async (made) => {
  [editor, reader] = [await made.editor(), await made.signedIn('READER')];
  fondsId = await editor.create('fonds', { code: 'F' });
  const item = { parentId: fondsId, markers: [{ startSeconds: 1, title: 'Refrain' }] };
  ({ 'a.png': scan } = await depositConverted(made, item, { 'a.png': png() }));
  const translation = await secondaryItem(made, scan.itemId, 'Translation', 'en');
  ({ 'a.srt': words } = await depositConverted(made, translation, { 'a.srt': SUBTITLES }));
  paths = {
    thumbnail: `/derivatives/${scan.id}/thumbnail.jpg`,
    captions: `/derivatives/${words.id}/captions.vtt`,
    information: `/iiif/images/${scan.id}/info.json`,
    tile: `/iiif/images/${scan.id}/full/max/0/default.jpg`,
    manifest: `/iiif/${scan.itemId}/manifest`,
    markers: `/items/${scan.itemId}/markers.vtt`,
  };
});

async function seenBy(client) {
  const seen = {};
  for (const [name, path] of Object.entries(paths)) {
    const { status, headers } = await client.get(catalogue.address + path, {
      'if-none-match': etags[name] ?? '""',
    });
    etags[name] ??= headers.get('etag');
    expect([name, headers.get('cache-control')]).toEqual([
      name,
      expect.stringMatching(client.token ? /private/ : /no-cache|no-store/),
    ]);
    seen[name] = status === 304 ? 200 : status;
  }
  const { searchInFiles, search } = await client.query(
    '{ searchInFiles(query: "weasel") { totalCount } search(query: "refrain") { totalCount } }',
  );
  const collection = await (await client.get(`${catalogue.address}/iiif/${fondsId}/manifest`)).text();
  return {
    ...seen,
    passages: searchInFiles.totalCount,
    marked: search.totalCount,
    isListed: collection.includes(scan.itemId),
  };
}

const all = (status) => Object.fromEntries(Object.keys(paths).map((name) => [name, status]));
const everything = () => ({ ...all(200), passages: 1, marked: 1, isListed: true });
const nothing = () => ({ ...all(404), passages: 0, marked: 0, isListed: false });

test('a closed file is for members, whose markers still describe it', async () => {
  expect(await seenBy(catalogue)).toEqual(everything());
  for (const { id } of [scan, words]) await editor.edit('fileUpdate', { id, input: { openAccess: false } });
  expect(await seenBy(catalogue)).toEqual({ ...nothing(), ...all(401), markers: 200, marked: 1 });
  expect(await (await fetch(`${catalogue.address}/search/files?q=weasel`)).text()).not.toContain('wolf');
  expect(await seenBy(reader)).toEqual(everything());
  for (const { id } of [scan, words]) await editor.edit('fileUpdate', { id, input: { openAccess: true } });
});

test('a hidden fonds leaves nothing for the public or for members', async () => {
  expect(await seenBy(catalogue)).toEqual(everything());
  await editor.edit('recordSetVisibility', { id: fondsId, visibility: 'HIDDEN' });
  expect([await seenBy(catalogue), await seenBy(reader)]).toEqual([nothing(), nothing()]);
  expect(await seenBy(editor)).toEqual(everything());
});
