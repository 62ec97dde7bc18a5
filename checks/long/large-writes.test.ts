// The work of a large write must grow with its size, and not with the square of it. It is measured in rows, and not in time.
import { OPERATOR } from '../../src/catalogue/access/viewer';
import { refreshImports } from '../../src/exchange/import/refresh';
import { undoChangeset, undoImportRun } from '../../src/exchange/undo';
import { bulkEdit } from '../../test/support/bulk-edits';
import { catalogueOn } from '../../test/support/catalogue';
import { copyOfTemplate } from '../../test/support/server';

/** Two editions of each work, with a copy each. Every other barcode is used twice. */
function bookList(size, { from = 0, visibility = 'public', author = 'Writer' } = {}) {
  const rows = Array.from({ length: size }, (_, index) => {
    const [number, work] = [from + index, (from + index) % (size / 2)];
    const year = 1990 - Math.floor(number / (size / 2));
    return `b${number},Notebook ${work},"${author}${work}, Al",${year},Series ${work},${number - (number % 4 === 1 ? 1 : 0)},${visibility}\n`;
  });
  return { 'books.csv': `id,title,author,year,series,barcode,visibility\n${rows.join('')}` };
}

/** The rows that pass through a node of a query plan and those below it, including the rows that they filter out. */
function rowsThrough(node) {
  const perLoop = Object.keys(node).filter((key) => /^(Actual Rows|Rows Removed)/.test(key));
  const own = perLoop.reduce((sum, key) => sum + node[key], 0) * node['Actual Loops'];
  return (node.Plans ?? []).reduce((sum, child) => sum + rowsThrough(child), own);
}

const EXPLAIN_AS_NOTICES = `LOAD 'auto_explain'; SET auto_explain.log_min_duration = 0; SET auto_explain.log_analyze = on;
  SET auto_explain.log_timing = off; SET auto_explain.log_format = json; SET auto_explain.log_level = notice;
  SET auto_explain.log_parameter_max_length = 0`;

async function rowsHandledByEachStep(size) {
  const catalogue = await catalogueOn(await copyOfTemplate());
  const { database } = catalogue;
  let rowsHandled = 0;
  const explaining = new Set();
  database.dataSource.subscribers.push({
    async beforeQuery({ query, queryRunner }) {
      if (!String(query).startsWith('START TRANSACTION')) return;
      const client = await queryRunner.connect();
      if (explaining.has(client)) return;
      explaining.add(client);
      client.on('notice', ({ message }) => {
        const plan = /^duration: .*? plan:(.*)/s.exec(message)?.[1];
        if (plan) rowsHandled += rowsThrough(JSON.parse(plan).Plan);
      });
      await client.query(EXPLAIN_AS_NOTICES);
    },
  });
  const lastRunId = async () =>
    (await database.rows<{ id }>('SELECT id FROM import_run ORDER BY id DESC LIMIT 1'))[0].id;
  let lastEdit;
  const editAll = async (...changes) => {
    lastEdit = await bulkEdit(catalogue, { selection: { search: { all: true } }, changes });
    expect(lastEdit.changed).toBe(size);
    return lastEdit;
  };
  const undoEdit = () => undoChangeset(database, OPERATOR, lastEdit.changesetId);
  const steps = {
    'new books': () => catalogue.import(bookList(size)),
    'earlier editions': () => catalogue.import(bookList(size, { from: size }), { source: 'second' }),
    undoing: async () => undoImportRun(database, OPERATOR, await lastRunId()),
    hiding: () => catalogue.import(bookList(size, { visibility: 'hidden' })),
    publishing: () => catalogue.import(bookList(size)),
    'other authors': () => catalogue.import(bookList(size, { author: 'Poet' })),
    refreshing: () => refreshImports(database, {}),
    'editing in bulk': () => editAll({ addSubject: 'dance' }, { set: { visibility: 'HIDDEN' } }),
    'undoing that': undoEdit,
    'deleting in bulk': () => editAll({ delete: { withDescendants: true } }),
    'undoing the deletion': undoEdit,
  };
  const counts = {};
  for (const [name, step] of Object.entries(steps)) {
    rowsHandled = 0;
    const result = await step();
    if ('failed' in result) expect(result.failed).toBe(0);
    counts[name] = rowsHandled;
  }
  await catalogue.close();
  return counts;
}

test('three times the records take less than five times the rows, in each kind of long write', async () => {
  const [smaller, larger] = [await rowsHandledByEachStep(600), await rowsHandledByEachStep(1800)];
  expect(Object.keys(larger).filter((step) => !(larger[step] < 5 * smaller[step]))).toEqual([]);
});
