// An import in many small batches must give what an import in one batch gives. MARC has the same test in test/marc.
import fc from 'fast-check';
import { OPERATOR } from '../../src/catalogue/access/viewer';
import { undoImportRun } from '../../src/exchange/undo';
import { aid, c, messages, outline, portable, unit, unitid, unitsOf } from '../ead/finding-aids';
import { faultsIn } from '../support/backups';
import { catalogueForEach } from '../support/catalogue';
import { asLines, essentials, exportedRecords } from '../support/exports';
import { pdf } from '../support/media';

const [whole, batched] = [catalogueForEach(), catalogueForEach()];

/** Imports the files into both catalogues, and expects the same counts and messages. */
async function importBothWays(files, batchSize = 2) {
  const summary = ({ problems, ...counts }) => ({
    ...counts,
    problems: problems.map(({ where, message }) => `${where}: ${message}`).sort(),
  });
  const report = await batched.import(files, { batchSize });
  expect(summary(report)).toEqual(summary(await whole.import(files)));
  return report;
}

async function undoLastBothWays() {
  const undo = async ({ database }, batchSize) => {
    const [{ id }] = await database.rows(
      'SELECT id FROM import_run WHERE undone_at IS NULL ORDER BY id DESC LIMIT 1',
    );
    const { spared, ...counts } = await undoImportRun(database, OPERATOR, id, { batchSize });
    return { ...counts, spared: spared.map(({ reason }) => reason).sort() };
  };
  const report = await undo(batched, 2);
  expect(report).toEqual(await undo(whole, undefined));
  return report;
}

async function expectSame(contentsOf) {
  const contents = await contentsOf(batched);
  expect(contents).toEqual(await contentsOf(whole));
  return contents;
}

const books = async (catalogue) => ({
  records: asLines((await exportedRecords(catalogue)).map(essentials)),
  ...(await catalogue.query('{ works { totalCount } agents { totalCount } allSeries { totalCount } }')),
});

test('BibTeX entries find strings, hosts and editions that are batches away, and are undone in batches', async () => {
  const bibliography = (title) => `
    @inbook{reels, title={Reels}, crossref={gatherings}, pages={1--9}}
    @book{tide, author={Volkova, Anna}, title={The High Tide}, origtitle={Priliv}, publisher=lyre}
    @book{lights, author={Marsh, Edith}, title={${title}}, series={Pocket}, xdata={paris}}
    @book{priliv, author={Volkova, Anna}, title={Priliv}, series={Pocket}}
    @inbook{jigs, title={Jigs}, crossref={alias}}
    @book{gatherings, ids={alias}, editor={Marsh, Edith}, title={Gatherings}, date={1901}}
    @xdata{paris, location={Paris}}
    @string{lyre={La Lyre}}`;
  expect(await importBothWays({ 'a.bib': bibliography('Harbour Lights') })).toMatchObject({
    created: 6,
    problems: [],
  });
  const first = await expectSame(books);
  expect(first.works.totalCount).toBe(5);
  expect(await batched.entry('jigs', 'host { title } date { text }')).toEqual({
    host: { title: 'Gatherings' },
    date: { text: '1901' },
  });

  expect(await importBothWays({ 'a.bib': bibliography('Harbour Light') })).toMatchObject({
    updated: 1,
    unchanged: 5,
  });
  await undoLastBothWays();
  expect(await expectSame(books)).toEqual(first);

  for (const catalogue of [whole, batched]) {
    const { id } = await catalogue.entry('lights', 'id');
    await (await catalogue.editor()).edit('manifestationUpdate', { id, input: { subtitle: 'Edited' } });
  }
  expect((await undoLastBothWays()).spared).toContain('EDITED');
  expect((await expectSame(books)).records).toEqual([expect.stringContaining('Edited')]);
  expect(await faultsIn(batched)).toEqual([]);
});

test('rows of a book list keep their keys when an ISBN is added, however far apart the editions are', async () => {
  const list = (...rows) => ({ 'a.csv': ['title,author,year,isbn', ...rows].join('\n') });
  await batched.import(list('Tides,Edith Marsh,1901,'));
  const others = Array.from({ length: 1000 }, (_, n) => `Filler ${n},,1950,`);
  const report = await batched.import(
    list('Tides,Edith Marsh,1950,9780306406157', ...others, 'Tides,Edith Marsh,1901,9780261102217'),
    { dryRun: true },
  );
  expect(report).toMatchObject({ created: 1001, updated: 1 });
  expect(messages(report)).not.toContain('is also at');
});

describe('a finding aid', () => {
  const unitsIn = (code) => async (catalogue) => (await unitsOf(catalogue, code)).map(portable);

  /** A tree in which component `n` is under `parents[n]`, or at the top if that is not an earlier one. */
  function components(tree, parent = -1) {
    return tree
      .map(({ above, title, isInternal, creator }, n) => {
        if ((above < n ? above : -1) !== parent) return '';
        const origination = creator ? `<origination><persname>${creator}</persname></origination>` : '';
        return c(title, components(tree, n), isInternal ? 'audience="internal"' : '', origination);
      })
      .join('');
  }
  const trees = fc.shuffledSubarray([...'ABCDEFGHIJ'], { minLength: 6 }).chain((titles) =>
    fc.tuple(
      ...titles.map((title) =>
        fc.record({
          title: fc.constant(`Part ${title}`),
          above: fc.integer({ min: -1, max: 6 }),
          isInternal: fc.nat(5).map((n) => n === 0),
          creator: fc.constantFrom('', '', 'Ivo Ash', 'Una Beech'),
        }),
      ),
    ),
  );

  test('is imported, rearranged and undone alike', async () => {
    const agents = (catalogue) => catalogue.query('{ agents { nodes { label } } }');
    for (const [n, [first, second]] of fc.sample(fc.tuple(trees, trees), { seed: 3, numRuns: 4 }).entries()) {
      const code = `F${n}`;
      await importBothWays({ [`${code}.xml`]: aid(code, components(first)) });
      const before = await expectSame(unitsIn(code));
      await importBothWays({
        [`${code}.xml`]: aid(code, components([...second.slice(0, 2), ...first.slice(2)])),
      });
      await expectSame(unitsIn(code));
      await expectSame(agents);
      await undoLastBothWays();
      expect(await expectSame(unitsIn(code))).toEqual(before);
    }
    expect(await faultsIn(batched)).toEqual([]);
  });

  test('does not publish a unit that leaves a hidden group after its parent has left in an earlier batch', async () => {
    const internal = (inside) => c('Internal', c('Stays') + inside, 'audience="internal"');
    await importBothWays({
      'H.xml': aid(
        'H',
        c('Closed', c('Kept') + c('Also kept') + internal(c('Letter'))) + c('Open', c('Other')),
      ),
    });
    for (const catalogue of [whole, batched]) {
      const { id } = await unit(catalogue, 'H_001', 'id');
      await (await catalogue.editor()).edit('recordSetVisibility', { id, visibility: 'HIDDEN' });
    }
    await importBothWays({
      'H.xml': aid(
        'H',
        c('Closed', c('Kept') + c('Also kept')) + c('Open', internal('') + c('Other') + c('Letter')),
      ),
    });
    expect(await expectSame((catalogue) => outline(catalogue, 'H'))).toEqual([
      'Corpus H_002 Open',
      'Item H_002_001 Other',
    ]);
  });

  test('takes corrected unitids in any batch, and re-codes what derives from them', async () => {
    const file = (id) => ({
      'U.xml': aid(
        'U',
        c('Group', c('One') + c('Two') + c('Three'), '', unitid(`${id}-G`)) +
          c('Last', '', '', unitid(`${id}-L`)),
      ),
    });
    await importBothWays(file('OLD'));
    await importBothWays(file('NEW'));
    expect(await expectSame((catalogue) => outline(catalogue, 'U'))).toEqual([
      'Corpus NEW-G Group',
      ...['One', 'Two', 'Three'].map((title, n) => `Item NEW-G_00${n + 1} ${title}`),
      'Item NEW-L Last',
    ]);
  });
});

test('the rows of an archive sheet find their parents in any order, and are known again', async () => {
  const rows = [
    'fonds,S,,Songs,,',
    'corpus,S_001,S,North,,',
    'corpus,,S,South,,',
    'collection,OWN,S_002,Tapes,,',
    'item,OWN_001,OWN,Reel,,',
    'item,,OWN,Jig,,',
    'item,,OWN_002,Notes on the jig,Booklet,notes.pdf',
    'item,,NOWHERE,Lost,,',
  ];
  for (const [n, shuffled] of fc
    .sample(fc.shuffledSubarray(rows, { minLength: rows.length }), { seed: 1, numRuns: 4 })
    .entries()) {
    const sheet = ['level,code,parent_code,title,type,file', ...shuffled]
      .join('\n')
      .replace(/\b(S|OWN)(?=[_,])/g, `$1${n}`);
    const files = {
      [`${n}.csv`]: sheet,
      'notes.pdf': pdf(),
      [`OWN${n}_007.pdf`]: pdf(),
      [`OWN${n}_007_livret.pdf`]: pdf(),
      [`OWN${n}_008.pdf`]: pdf(),
    };
    expect(await importBothWays(files)).toMatchObject({ created: 10, failed: 1 });
    expect(await expectSame(async (catalogue) => (await outline(catalogue, `S${n}`)).sort())).toContain(
      `Item OWN${n}_002 Jig`,
    );
    expect(await importBothWays(files)).toMatchObject({ unchanged: 10, failed: 1 });
  }
});
