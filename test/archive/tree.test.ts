// What a tree view asks of the API: its rows, moving and reordering, and the codes that an edit would change.
import fc from 'fast-check';
import { placesBetween, siblingOrderKey } from '../../src/values/sibling-order';
import { faultsIn } from '../support/backups';
import { catalogueForEach } from '../support/catalogue';

const catalogue = catalogueForEach();

let editor, fonds, corpus, other, items;
beforeEach(async () => {
  editor = await catalogue.editor();
  fonds = await editor.create('fonds', { code: 'F' });
  [corpus, other] = await add(fonds, 'CORPUS', 'xy');
  items = await add(corpus, 'ITEM', 'abcd');
});

async function add(parentId, level, titles) {
  const rows = [...titles].map((title) => ({ level, title }));
  return (await editor.mutate('archivalUnitsCreate', { parentId, rows }, 'units { id }')).units.map(
    ({ id }) => id,
  );
}

const childrenOf = async (id, field = 'title') =>
  (
    await catalogue.read('ArchivalUnit', id, `children(first: 100) { nodes { ${field} } }`)
  ).children.nodes.map((unit) => unit[field]);
const order = async (id = corpus) => (await childrenOf(id)).join('');
const move = (ids, to) => editor.mutate('archivalUnitsMove', { ids, parentId: corpus, ...to });

describe('reordering', () => {
  test('changes only the unit that moves, keeps its code, and can be reverted', async () => {
    await move([items[3]], { beforeId: items[1] });
    expect([await order(), await childrenOf(corpus, 'version')]).toEqual(['adbc', [1, 2, 1, 1]]);
    expect(await childrenOf(corpus, 'code')).toEqual(['F_001_001', 'F_001_004', 'F_001_002', 'F_001_003']);
    await editor.edit('recordRevert', { id: items[3], toVersion: 1 });
    expect(await order()).toBe('abcd');
  });

  test('survives a new code above, also for a unit with a code of its own, and a new unit comes last', async () => {
    const own = await editor.create('collection', { parentId: corpus, code: 'OWN', title: 'o' });
    await move([own, items[0]], { afterId: items[2] });
    await editor.edit('fondsUpdate', { id: fonds, input: { code: 'Z9' } });
    await add(corpus, 'ITEM', 'e');
    expect([await order(), await faultsIn(catalogue)]).toEqual(['bcoade', []]);
  });

  test('is forgotten under another parent', async () => {
    await editor.create('item', { parentId: other, title: 'z' });
    await move([items[3]], { beforeId: items[0] });
    await editor.edit('archivalUnitMove', { id: items[3], parentId: other });
    expect(await order(other)).toBe('zd');
  });

  test('finds a place between two units that a finding aid gave the same one', async () => {
    await catalogue.write(async (unitOfWork) => {
      for (const unit of await unitOfWork.open(items.slice(0, 3))) unit.set({ sourceOrder: 0 });
    });
    await move([items[3]], { afterId: items[0] });
    expect(await order()).toBe('adbc');
  });

  test('keeps a unit after its sibling when a corrected finding aid puts others before them', async () => {
    const importAid = (titles) => {
      const components = [...titles].map(
        (title) => `<c id="${title}"><did><unittitle>${title}</unittitle></did></c>`,
      );
      return catalogue.import({
        'aid.xml': `<ead><eadheader><eadid>aid</eadid></eadheader><archdesc level="fonds"><did><unitid>AID</unitid><unittitle>Aid</unittitle></did><dsc>${components.join('')}</dsc></archdesc></ead>`,
      });
    };
    await importAid('abcde');
    const { id: parentId } = (await editor.query('{ archivalUnit(code: "AID") { id } }')).archivalUnit;
    const [a, b, , d, e] = await childrenOf(parentId, 'id');
    await move([a], { parentId, afterId: e });
    await move([d], { parentId, afterId: b });
    await importAid('xyabcde');
    expect(await order(parentId)).toBe('xybdcea');
  });

  test('gives the order of a list that is moved about in the same way', () => {
    const moves = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.integer({ min: 1, max: 3 })), {
      maxLength: 80,
      size: 'max',
    });
    const sameOrder = (steps) => {
      const units = Array.from({ length: 8 }, (_, n) => ({
        code: `F_${n * 3}`,
        sourceOrder: n < 3 ? n * 9 : null,
        manualOrder: null,
      }));
      for (const [from, to, count] of steps) {
        const moved = units.splice(from, count);
        const at = Math.min(to, units.length);
        const [previous, next] = [units[at - 1], units[at]].map(
          (unit) => unit && { ...unit, id: unit.code, key: siblingOrderKey(unit) },
        );
        placesBetween(previous, next, moved.length, 'F').forEach(
          (place, n) => (moved[n].manualOrder = place),
        );
        units.splice(at, 0, ...moved);
        const keys = units.map(siblingOrderKey);
        expect([...new Set(keys)].sort()).toEqual(keys);
      }
    };
    fc.assert(fc.property(moves, sameOrder), { seed: 21, numRuns: 50 });
  });
});

describe('moving', () => {
  test('keeps the extensions if all are free, and otherwise takes the next numbers in order', async () => {
    await move([items[1]], { parentId: other });
    await move([items[3], items[0]], { parentId: other, beforeId: items[1] });
    expect(await childrenOf(other, 'code')).toEqual(['F_002_004', 'F_002_001', 'F_002_002']);
    const [third] = await add(fonds, 'CORPUS', 'z');
    await add(third, 'ITEM', 'q');
    await move([items[0], items[1]], { parentId: third });
    expect(await childrenOf(third, 'code')).toEqual(['F_003_001', 'F_003_002', 'F_003_003']);
  });

  test('out of a hidden unit warns that it publishes, unless the units are to be kept hidden', async () => {
    await editor.edit('recordSetVisibility', { id: corpus, visibility: 'HIDDEN' });
    const moved = (id, keepHidden) =>
      editor.mutate(
        'archivalUnitsMove',
        { ids: [id], parentId: other, keepHidden },
        'units { isPublic } warnings { message }',
      );
    expect(await moved(items[0], true)).toEqual({ units: [{ isPublic: false }], warnings: [] });
    expect(await moved(items[1], false)).toEqual({
      units: [{ isPublic: true }],
      warnings: [{ message: expect.stringContaining('made 1 unit public') }],
    });
  });

  test('refuses a wrong level, a cycle and a place under another parent, and moves nothing', async () => {
    const outer = await editor.create('collection', { parentId: corpus });
    const inner = await editor.create('collection', { parentId: outer });
    const before = await catalogue.snapshot();
    const refusals = [];
    for (const args of [
      { ids: [items[0], outer], parentId: fonds },
      { ids: [outer], parentId: inner },
      { ids: [outer], parentId: outer },
      { ids: [items[0]], parentId: other, afterId: items[1] },
      { ids: [items[0]], parentId: items[1] },
    ])
      refusals.push(await editor.refusal('archivalUnitsMove', args));
    expect(refusals).toEqual([
      'INVALID ids.1',
      'INVALID parentId',
      'INVALID parentId',
      'INVALID afterId',
      'INVALID ids.0',
    ]);
    expect(await catalogue.snapshot()).toEqual(before);
  });
});

describe('the preview of codes', () => {
  const preview = async (ids, input) =>
    (
      await editor.query(
        'query ($ids: [ID!]!, $input: CodeChangeInput!) { codeChangePreview(ids: $ids, input: $input) { totalCount problem changes { unit { id code } newCode } } }',
        { ids, input },
      )
    ).codeChangePreview;

  test('lists the first codes as the edit then gives them, counts the rest, and stores nothing', async () => {
    await add(corpus, 'ITEM', 'n'.repeat(120));
    await editor.create('collection', { parentId: corpus, code: 'OWN' });
    await editor.edit('recordDelete', { id: items[0] });
    const before = await catalogue.snapshot();
    const { totalCount, changes } = await preview([fonds], { code: 'G' });
    expect([totalCount, changes[0].unit.code, await catalogue.snapshot()]).toEqual([126, 'F', before]);
    await editor.edit('fondsUpdate', { id: fonds, input: { code: 'G' } });
    for (const { unit, newCode } of changes)
      expect(await editor.read('ArchivalUnit', unit.id, 'code')).toEqual({ code: newCode });
  });

  test('shows a move, and says why an edit would be refused', async () => {
    await add(other, 'ITEM', 'z');
    expect((await preview([items[0]], { parentId: other })).changes).toMatchObject([
      { newCode: 'F_002_002' },
    ]);
    expect((await preview([items[0]], { extension: '002' })).problem).toMatch(
      /has or had the code "F_001_002"/,
    );
    expect((await preview([items[0]], { extension: '/' })).problem).toMatch(/starts with a letter or digit/);
  });
});

test('the outline numbers the rows under the expanded units, without deleted ones, and finds one', async () => {
  await editor.edit('recordDelete', { id: items[1] });
  const outline = async (expandedIds, offset) =>
    (
      await editor.query(
        `query ($expandedIds: [ID!]!, $offset: Int!, $soughtId: ID) {
          archiveOutline(expandedIds: $expandedIds, offset: $offset, first: 3, soughtId: $soughtId) {
            totalCount soughtIndex rows { index depth position siblingCount previousSiblingId nextSiblingId unit { title } } } }`,
        { expandedIds, offset, soughtId: other },
      )
    ).archiveOutline;
  expect(await outline([corpus], 0)).toMatchObject({ totalCount: 1, soughtIndex: null });
  expect(await outline([fonds, corpus, 'no id'], 3)).toMatchObject({
    totalCount: 6,
    soughtIndex: 5,
    rows: [
      {
        index: 3,
        depth: 2,
        position: 2,
        siblingCount: 3,
        previousSiblingId: items[0],
        nextSiblingId: items[3],
      },
      { unit: { title: 'd' }, nextSiblingId: null },
      { unit: { title: 'y' }, depth: 1, position: 2 },
    ],
  });
});
