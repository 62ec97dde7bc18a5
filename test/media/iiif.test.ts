// checks/corpus validates manifests against the schema, and checks/media opens them in a viewer.
import { sharedCatalogue } from '../support/catalogue';
import { bytesOf, depositConverted, sharp, twoColours } from '../support/media';

let fondsId, scan, bare;
const catalogue = sharedCatalogue(async (made) => {
  const editor = await made.editor();
  fondsId = await editor.create('fonds', { code: 'F', title: 'Maps' });
  bare = await editor.create('item', { parentId: fondsId });
  const item = { parentId: fondsId, title: '<b>Coast</b>' };
  ({ 'a.tif': scan } = await depositConverted(made, item, {
    'a.tif': twoColours(5000, 1000).tiff().toBuffer(),
  }));
});

const get = (path, headers = {}) => fetch(`${catalogue.address}/iiif/${path}`, { headers });
const read = async (path) => JSON.parse(await (await get(path)).text());

test('a fonds is a collection of the items that have something to show', async () => {
  expect(await read(`${fondsId}/manifest`)).toMatchObject({
    type: 'Collection',
    label: { none: ['Maps'] },
    items: [{ type: 'Manifest', id: `${catalogue.address}/iiif/${scan.itemId}/manifest` }],
  });
  for (const id of [bare, 'nothing']) expect((await get(`${id}/manifest`)).status).toBe(404);
});

test('a manifest has a canvas with an image service, for viewers on other sites, and its title stays text', async () => {
  const response = await get(`${scan.itemId}/manifest`, { origin: 'http://localhost:8000' });
  expect(response.headers.get('access-control-allow-origin')).toBe('http://localhost:8000');
  const { label, items } = JSON.parse(await response.text());
  expect(label).toEqual({ none: ['<span>&lt;b&gt;Coast&lt;/b&gt;</span>'] });
  expect(items).toMatchObject([{ type: 'Canvas', width: 5000, height: 1000 }]);
  const [service] = items[0].items[0].items[0].body.service;
  expect(await (await fetch(service.id)).json()).toMatchObject({
    ...service,
    width: 5000,
    tiles: [{ width: 512, scaleFactors: [1, 2, 4, 8, 16] }],
  });
});

test.each([
  ['full/max/0/default.jpg', 4096, 819, 'red'],
  ['full/100,/0/default.png', 100, 20, 'red'],
  ['square/,50/0/color.jpg', 50, 50, 'red'],
  ['4608,512,512,512/392,/0/default.jpg', 392, 488, 'blue'],
  ['pct:60,0,40,100/!100,100/0/default.jpg', 100, 50, 'blue'],
  ['full/pct:1/180/default.jpg', 50, 10, 'blue'],
  ['full/100,50/90/default.jpg', 50, 100, 'red'],
  ['full/100,50/!90/default.jpg', 50, 100, 'blue'],
  ['full/100,/0/gray.jpg', 100, 20, 'gray'],
])('%s is %d by %d, and starts %s', async (path, width, height, colour) => {
  const picture = sharp(await bytesOf(get(`images/${scan.id}/${path}`)));
  const { data, info } = await picture.raw().toBuffer({ resolveWithObject: true });
  const [red, , blue] = data;
  expect([info.width, info.height, red === blue ? 'gray' : red > blue ? 'red' : 'blue']).toEqual([
    width,
    height,
    colour,
  ]);
});

test.each([
  ['6000,0,10,10/max/0/default.jpg', /outside the picture/],
  ['full/5000,/0/default.jpg', /4096/],
  ['full/max/45/default.jpg', /rotation/],
  ['full/max/0/default.gif', /\.jpg or \.png/],
])('%s is refused', async (path, reason) => {
  const response = await get(`images/${scan.id}/${path}`);
  expect([response.status, await response.text()]).toEqual([400, expect.stringMatching(reason)]);
});
