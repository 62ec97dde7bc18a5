import { catalogueForEach } from '../support/catalogue';

const catalogue = catalogueForEach();
let editor;
beforeEach(async () => (editor = await catalogue.editor()));

const entry = (fields = {}, key = 'k') => {
  const all = {
    author: 'Marsh, Edith',
    title: 'Tides',
    year: 1901,
    series: 'Pocket',
    library: 'L',
    ...fields,
  };
  return `@book{${key}, ${Object.entries(all)
    .map(([name, value]) => `${name}={${value}}`)
    .join(', ')}}\n`;
};
async function idsOf(key) {
  const { id, expression, credits, series } = await catalogue.entry(
    key,
    'id expression { work { id } } credits { agent { id } } series { series { id } }',
  );
  return { id, work: expression.work.id, agent: credits[0].agent.id, series: series[0].series.id };
}
const runs = async () =>
  (await editor.query('{ importRuns { nodes { id } } }')).importRuns.nodes.map(({ id }) => id);
async function undo(id) {
  const { spared, ...counts } = await editor.mutate(
    'importRunUndo',
    { id },
    'deletedCount revertedCount spared { reason fields record { __typename } }',
  );
  return {
    ...counts,
    spared: spared
      .map(({ reason, fields, record }) => [record.__typename, reason, ...fields].join(' '))
      .sort(),
  };
}
const everything = () =>
  catalogue.query(`{ works { nodes { label date { text } contributions { agent { label } } manifestations { nodes { title pageCount date { text } items { totalCount } } } } }
    agents { nodes { label } } allSeries { nodes { label } } tags { nodes { path } } }`);

describe('importing a changed source', () => {
  test('keeps the fields that an editor changed, at every level, and updates the others', async () => {
    await catalogue.import(entry());
    const { id, work } = await idsOf('k');
    await editor.edit('manifestationUpdate', {
      id,
      input: { title: 'Tides (corrected)', tags: ['checked'] },
    });
    await editor.edit('workUpdate', { id: work, input: { date: '1899' } });
    expect(
      await catalogue.import(entry({ title: 'Neap Tides', year: 1902, pagetotal: 90, keywords: 'sea' })),
    ).toMatchObject({ updated: 1 });
    expect(
      await catalogue.entry(
        'k',
        'title tags { path } date { text } pageCount expression { work { title date { text } } }',
      ),
    ).toEqual({
      title: 'Tides (corrected)',
      tags: [{ path: 'checked' }],
      date: { text: '1902' },
      pageCount: 90,
      expression: { work: { title: 'Neap Tides', date: { text: '1899' } } },
    });
  });

  test('says what it kept back, and a field that was put back follows the source again', async () => {
    await catalogue.import(entry({ address: 'Pariss' }));
    const { id } = await idsOf('k');
    await editor.edit('manifestationUpdate', { id, input: { places: ['Oops'], edition: '2' } });
    await editor.edit('manifestationUpdate', { id, input: { places: ['Pariss'] } });
    const { problems } = await catalogue.import(entry({ address: 'Paris' }));
    expect(problems).toMatchObject([{ message: 'These stay as an editor left them: edition.' }]);
    expect(await catalogue.entry('k', 'places edition')).toEqual({ places: ['Paris'], edition: '2' });
  });

  test('does not publish a hidden author under a corrected name', async () => {
    await catalogue.import(entry());
    await editor.edit('recordSetVisibility', { id: (await idsOf('k')).agent, visibility: 'HIDDEN' });
    expect((await catalogue.import(entry({ author: 'March, Edith' }))).problems).toMatchObject([
      { message: expect.stringContaining('hidden too') },
    ]);
    expect((await everything()).agents.nodes).toEqual([]);
  });

  test('keeps the names that an editor gave to its author and series', async () => {
    await catalogue.import(entry());
    const { agent, series } = await idsOf('k');
    await editor.edit('agentUpdate', { id: agent, input: { name: 'Edith Anne Marsh' } });
    await editor.edit('seriesUpdate', { id: series, input: { name: 'Pocket Library' } });
    await catalogue.import(entry({ year: 1902 }));
    expect(await everything()).toMatchObject({
      works: { nodes: [{ contributions: [{ agent: { label: 'Edith Anne Marsh' } }] }] },
      agents: { nodes: [{ label: 'Edith Anne Marsh' }] },
      allSeries: { nodes: [{ label: 'Pocket Library' }] },
    });
  });

  test('does not publish what is under a hidden work, or bring back what was deleted', async () => {
    await catalogue.import(entry() + entry({}, 'k2') + entry({ title: 'Waves' }, 'gone'));
    const [{ work }, gone] = [await idsOf('k'), await idsOf('gone')];
    await editor.edit('recordSetVisibility', { id: work, visibility: 'HIDDEN' });
    await editor.edit('recordDelete', { id: gone.id, withDescendants: true });
    const report = await catalogue.import(
      entry({ title: 'Tidings' }) + entry({}, 'k2') + entry({ title: 'Waves', year: 1902 }, 'gone'),
    );
    expect(report).toMatchObject({
      updated: 1,
      unchanged: 2,
      problems: [
        { message: expect.stringContaining('stays in a work') },
        { message: expect.stringContaining('deleted') },
      ],
    });
    expect(await catalogue.keysFound({})).toEqual([]);
  });
});

describe('undoing a run', () => {
  test('a run is recorded with its problems, unless it changed nothing', async () => {
    for (let time = 0; time < 2; time++) await catalogue.import(entry({ isbn: 1 }));
    expect(
      await editor.query(
        '{ importRuns { nodes { createdCount problems { severity where } changeset { origin revisions { totalCount } } } } }',
      ),
    ).toEqual({
      importRuns: {
        nodes: [
          {
            createdCount: 1,
            problems: [{ severity: 'WARNING', where: 'line 1' }],
            changeset: { origin: 'IMPORT', revisions: { totalCount: 6 } },
          },
        ],
      },
    });
  });

  test('runs that are undone from the last leave the catalogue as it was at each step, and can be made again', async () => {
    const files = [
      entry(),
      entry({ title: 'Waves', author: 'Moor, Tom', series: 'Sea', keywords: 'sea' }).replace(
        'Waves',
        'Tides',
      ) + entry({ year: 1850 }, 'k2'),
    ];
    const states = [await everything()];
    for (const file of files) {
      await catalogue.import(file);
      states.push(await everything());
    }
    for (const [place, id] of (await runs()).entries()) {
      expect((await undo(id)).spared).toEqual([]);
      expect(await everything()).toEqual(states[1 - place]);
    }
    expect(await editor.refusal('importRunUndo', { id: (await runs())[0] })).toBe('CONFLICT id');
    expect(await catalogue.import({ 'renamed.bib': files[0] })).toMatchObject({ created: 1 });
    expect(await everything()).toEqual(states[1]);
  });

  test('what was edited since is spared with all that it needs, and reported', async () => {
    await catalogue.import(entry() + entry({ title: 'Waves', author: 'Moor, Tom' }, 'k2'));
    await editor.edit('manifestationUpdate', { id: (await idsOf('k')).id, input: { pageCount: 90 } });
    expect(await undo((await runs())[0])).toEqual({
      deletedCount: 5,
      revertedCount: 0,
      spared: [
        'Agent IN_USE',
        'Expression IN_USE',
        'Item IN_USE',
        'Manifestation EDITED',
        'Series IN_USE',
        'Work IN_USE',
      ],
    });
    expect(await catalogue.keysFound({ author: 'Marsh' })).toEqual(['k']);
    expect(await catalogue.keysFound({})).toEqual(['k']);
  });

  test('an update is put back, but for the fields that were edited since', async () => {
    await catalogue.import(entry({ pagetotal: 1, edition: 2 }));
    await catalogue.import(entry({ pagetotal: 2, edition: 3 }));
    await editor.edit('manifestationUpdate', { id: (await idsOf('k')).id, input: { pageCount: 90 } });
    expect(await undo((await runs())[0])).toEqual({
      deletedCount: 0,
      revertedCount: 1,
      spared: ['Manifestation EDITED pageCount'],
    });
    expect(await catalogue.entry('k', 'pageCount edition')).toEqual({ pageCount: 90, edition: '2' });
    expect(await catalogue.import(entry({ pagetotal: 2, edition: 3 }))).toMatchObject({ updated: 1 });
  });

  test('runs can be undone from the first, by undoing that again', async () => {
    for (const address of ['One', 'Two']) await catalogue.import(entry({ address }));
    const [second, first] = await runs();
    expect((await undo(first)).spared).toContain('Manifestation IMPORTED_AGAIN');
    await undo(second);
    expect(await undo(first)).toEqual({ deletedCount: 6, revertedCount: 0, spared: [] });
  });

  test('a book that is restored afterwards has its author, and is known to its source', async () => {
    await catalogue.import(entry());
    const { work } = await idsOf('k');
    await undo((await runs())[0]);
    await editor.edit('recordRestore', { id: work });
    expect(await catalogue.import(entry())).toMatchObject({ unchanged: 1 });
    expect(await catalogue.keysFound({ author: 'Marsh' })).toEqual(['k']);
  });

  test('a book is not taken out from under a work that was hidden since', async () => {
    for (const title of ['Tdies', 'Tides']) await catalogue.import(entry({ title }) + entry({}, 'k2'));
    await editor.edit('recordSetVisibility', { id: (await idsOf('k')).work, visibility: 'HIDDEN' });
    expect((await undo((await runs())[0])).spared).toEqual([expect.stringMatching(/^Manifestation EDITED/)]);
    expect((await everything()).works.nodes).toEqual([]);
  });

  test('an author whom a later run or an editor has used stays', async () => {
    await catalogue.import({ 'a.bib': entry() });
    await catalogue.import({ 'b.bib': entry({ title: 'Waves', series: 'Sea' }, 'k2') });
    expect((await undo((await runs())[1])).spared).toEqual(['Agent IN_USE']);
    expect(await catalogue.keysFound({ author: 'Marsh' })).toEqual(['k2']);
  });
});
