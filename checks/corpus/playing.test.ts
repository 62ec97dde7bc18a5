import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { sharedCatalogue } from '../../test/support/catalogue';
import { depositConverted, secondaryItem, SUBTITLES } from '../../test/support/media';
import { expectPlaysAndSeeks } from '../media/recordings';
import { newWindow } from '../workspace/workspace';
import { inCorpus } from './corpus';

const NAMES = readdirSync(inCorpus('media'));

let fondsId, corpusId, files, page;
const catalogue = sharedCatalogue(async (made) => {
  const editor = await made.editor();
  fondsId = await editor.create('fonds', { code: 'F', description: '<p>Tapes</p>' });
  corpusId = await editor.create('corpus', { parentId: fondsId });
  const item = {
    parentId: corpusId,
    date: '1965',
    contributions: [{ name: 'Edith Marsh', role: 'PERFORMER' }],
    markers: [
      { startSeconds: 0, title: 'Start' },
      { startSeconds: 0.01, endSeconds: 0.02, title: 'Span', note: 'Short' },
    ],
  };
  files = await depositConverted(
    made,
    item,
    Object.fromEntries(NAMES.map((name) => [name, readFileSync(inCorpus('media', name))])),
  );
  for (const name of ['alac.m4a', 'sample.mov']) {
    const { itemId } = files[name];
    await depositConverted(made, await secondaryItem(made, itemId, 'Translation', 'en'), {
      'a.srt': SUBTITLES,
    });
    await depositConverted(made, await secondaryItem(made, itemId, 'Sleeve', null), {
      'a.jpg': readFileSync(inCorpus('media', 'image.jpg')),
    });
  }
  page = await newWindow(made);
});

test.each(NAMES.filter((name) => !/\.(pdf|jpg)$/.test(name)))('%s plays and seeks', (name) =>
  expectPlaysAndSeeks(page, files[name].itemId),
);

test('every file is converted, and the words of a PDF are found', async () => {
  expect(
    await (
      await catalogue.editor()
    ).query(`{
    failedConversions { totalCount } searchInFiles(query: "averroes delimiters") { nodes { page file { name thumbnailUrl } } } }`),
  ).toEqual({
    failedConversions: { totalCount: 0 },
    searchInFiles: {
      nodes: [{ page: 1, file: { name: 'biblatex-04-delimiters.pdf', thumbnailUrl: expect.any(String) } }],
    },
  });
});

test('manifests and collections are valid IIIF', async () => {
  const schema = JSON.parse(readFileSync(inCorpus('schemas', 'iiif', 'iiif_3_0.json'), 'utf8'));
  const validate = addFormats(new Ajv({ strict: false })).compile(schema);
  const items = NAMES.filter((name) => !name.endsWith('.pdf')).map((name) => files[name].itemId);
  for (const id of [fondsId, corpusId, ...items]) {
    const described = JSON.parse(await (await fetch(`${catalogue.address}/iiif/${id}/manifest`)).text());
    expect([validate(described) || [described, validate.errors], described.items.length > 0]).toEqual([
      true,
      true,
    ]);
    expect(validate({ ...described, label: 'A plain string' })).toBe(false);
  }
});
