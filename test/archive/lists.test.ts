import { sharedCatalogue } from '../support/catalogue';
import { pdf, recording } from '../support/media';

let editor, contributor;
const ids = {} as Record<string, string>;
const catalogue = sharedCatalogue(async (made) => {
  [editor, contributor] = [await made.editor(), await made.signedIn('CONTRIBUTOR')];
  ids.type = (await made.query('{ itemTypes { id } }')).itemTypes.at(-1).id;
  ids.fonds = await editor.create('fonds', { code: 'F' });
  ids.collection = await editor.create('collection', {
    parentId: await editor.create('corpus', { parentId: ids.fonds }),
  });
  ids.disc = await editor.create('book', { title: 'Disc' });
  const item = async (user, title, input, ...file) => {
    ids[title] = await user.create('item', { title, ...input });
    if (file.length > 0) await user.upload(ids[title], ...file);
  };
  await item(editor, 'long', { parentId: ids.collection }, 'first.wav', recording(9));
  await editor.upload(ids.long, 'long.wav', recording(3));
  await item(
    contributor,
    'short',
    { parentId: ids.collection, manifestationId: ids.disc },
    'short.wav',
    recording(1.5),
  );
  await item(
    editor,
    'english',
    { parentId: ids.short, typeId: ids.type, language: 'en-GB' },
    'text.pdf',
    pdf(),
  );
  await item(editor, 'french', { parentId: ids.fonds, typeId: ids.type, language: 'fr' });
  await item(
    editor,
    'hidden',
    { parentId: ids.collection, visibility: 'HIDDEN' },
    'hidden.wav',
    recording(5),
  );
  await item(editor, 'copy', { manifestationId: ids.disc });
});

const titles = async (viewer, filter) =>
  (
    await viewer.query('query ($filter: ItemFilter) { items(filter: $filter) { nodes { title } } }', {
      filter,
    })
  ).items.nodes
    .map(({ title }) => title)
    .join(' ');

test.each([
  ['main', () => ({ isSecondary: false }), 'long short copy'],
  ['secondary', () => ({ isSecondary: true }), 'english french'],
  ['type and language', () => ({ typeId: ids.type, language: 'English' }), 'english'],
  ['a kind of media', () => ({ mediaType: 'audio/*' }), 'long short'],
  ['one media type', () => ({ mediaType: 'application/pdf' }), 'english'],
  ['no file', () => ({ hasFile: false }), 'french copy'],
  ['under a fonds', () => ({ underId: ids.fonds }), 'long short english french'],
  ['under an item', () => ({ underId: ids.short }), 'english'],
  ['under a manifestation', () => ({ underId: ids.disc }), 'short english copy'],
  ['under nothing', () => ({ underId: 'x' }), ''],
])('the items are filtered by %s', async (_, filter, found) =>
  expect(await titles(catalogue, filter())).toBe(found),
);

test('editors and the depositor can filter by depositor, and the public cannot', async () => {
  expect(
    await Promise.all(
      [editor, contributor, catalogue].map((viewer) => titles(viewer, { depositorId: contributor.id })),
    ),
  ).toEqual(['short', 'short', '']);
});

test('totals count the present files of all that the viewer sees', async () => {
  const totals = async (viewer, id) =>
    (
      await viewer.read(
        'ArchivalUnit',
        id,
        'totals { corpusCount collectionCount itemCount fileCount size durationSeconds }',
      )
    ).totals;
  const size = recording(3).length + recording(1.5).length + pdf().length;
  expect(await totals(catalogue, ids.fonds)).toEqual({
    corpusCount: 1,
    collectionCount: 1,
    itemCount: 4,
    fileCount: 3,
    size,
    durationSeconds: 4.5,
  });
  expect(await totals(editor, ids.fonds)).toMatchObject({ itemCount: 5, fileCount: 4, durationSeconds: 9.5 });
  expect(await totals(catalogue, ids.short)).toMatchObject({
    collectionCount: 0,
    itemCount: 1,
    fileCount: 2,
    durationSeconds: 1.5,
  });
});

test('13,000 items in one collection can all be paged through, and the count is exact', async () => {
  const parentId = await editor.create('collection', {
    parentId: await editor.create('corpus', { parentId: await editor.create('fonds', { code: 'BIG' }) }),
  });
  await catalogue.write((unit) => Array.from({ length: 13_000 }, () => unit.create('Item', { parentId })));
  await catalogue.database.analyse();
  const numbers = [];
  for (
    let page;
    !page || page.pageInfo.hasNextPage;
    numbers.push(...page.nodes.map(({ extension }) => Number(extension)))
  ) {
    const after = page ? `, after: "${page.pageInfo.endCursor}"` : '';
    page = (
      await catalogue.read(
        'Collection',
        parentId,
        `items(first: 1000${after}) { totalCount nodes { extension } pageInfo { hasNextPage endCursor } }`,
      )
    ).items;
    expect(page.totalCount).toBe(13_000);
  }
  expect(numbers).toEqual(Array.from({ length: 13_000 }, (_, n) => n + 1));
});
