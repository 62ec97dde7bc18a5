// A bulk edit of 50,000 books that a search finds, and its undoing: on an idle server, and then beside editors.
const { execFile } = require('node:child_process');
const { promisify } = require('node:util');
const { books, take } = require('../import-inputs/books');
const { biblatexEntry } = require('../import-inputs/files');
const { besideEditors, seconds } = require('./beside-editors');
const { judge } = require('./client');

const BOOKS = Number(process.env.BULK_BOOKS ?? 50_000);
const TARGETS = { perSecond: 500, peakMb: 400 };
const KEYWORD = 'bequest';

/** It changes each edition and each work. */
const EDIT = {
  selection: { request: { query: '', filter: { keywords: [KEYWORD] } } },
  changes: [
    { type: 'add', list: 'tags', name: 'stock: checked', columns: {} },
    { type: 'add', list: 'subjects', name: 'local history', columns: {} },
    { type: 'set', values: { rights: 'Public domain' } },
  ],
  expectedCount: BOOKS,
};

async function inOwnProcess({ database }, task) {
  const env = { ...process.env, DATABASE_URL: database.url, PRESSMARK_DATA_DIR: database.dataDirectory };
  const args = [require.resolve('./long-write-process'), JSON.stringify(task)];
  const start = performance.now();
  const { stdout } = await promisify(execFile)(process.execPath, args, { env, maxBuffer: 2 ** 28 });
  return { ...JSON.parse(stdout), ms: performance.now() - start };
}

function judgeCost({ ms, peakMb }, hasTargetRate) {
  const rate = Math.round((1000 * BOOKS) / ms);
  if (hasTargetRate)
    judge(rate >= TARGETS.perSecond, `${rate} books a second, in ${seconds(ms)}`, TARGETS.perSecond);
  else console.log(`  ${rate} books a second`);
  judge(peakMb < TARGETS.peakMb, `a peak of ${peakMb.toFixed(0)} MB`, `under ${TARGETS.peakMb}`);
}

async function bulkEdits(site) {
  const all = take(BOOKS, books('bulk')).map((book) => ({ ...book, keywords: [...book.keywords, KEYWORD] }));
  await site.import({ 'bequest.bib': all.map(biblatexEntry).join('') });
  const [editor] = await site.editors(1);
  const start = performance.now();
  const { bulkEditPreview: preview } = await editor.query(`{
    bulkEditPreview(input: { selection: { search: { filter: { keywords: ["${KEYWORD}"] } } }, changes: [{ addTag: "x" }] }) {
      count samples { id }
    } }`);
  console.log(
    `The preview of a bulk edit of ${preview.count} books took ${seconds(performance.now() - start)}.`,
  );
  // The edit locks this book in its first batch.
  const lockedId = preview.samples[0].id;

  for (const isIdle of [true, false]) {
    const measure = async (title, name, task) => {
      const work = () => inOwnProcess(site, task);
      const result = await (isIdle
        ? work()
        : besideEditors(site, { title, name, books: all, lockedId }, work));
      if (isIdle) console.log(`${title}, on an idle server:`);
      judgeCost(result, isIdle && 'edit' in task);
      return result.report;
    };
    const { changed, changesetId } = await measure(`A bulk edit of ${BOOKS} books`, 'bulk edit', {
      edit: EDIT,
    });
    judge(changed === BOOKS, `${changed} books were changed`, BOOKS);
    const { reverted, spared } = await measure('Its undoing', 'undoing of an edit', { changesetId });
    judge(
      spared.length === 0,
      `${reverted} records were put back, and ${spared.length} spared`,
      'none spared',
    );
  }
}

module.exports = { bulkEdits };
