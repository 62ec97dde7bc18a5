// A bulk edit of 50,000 books that a search finds, and its undoing: on an idle server, and then beside editors.
const { spawnSync } = require('node:child_process');
const { setTimeout: sleep } = require('node:timers/promises');
const { books, take } = require('../import-inputs/books');
const { biblatexEntry } = require('../import-inputs/files');
const { peakMemory } = require('../reads/servers');
const { besideEditors, seconds } = require('./beside-editors');
const { judge } = require('./client');

const BOOKS = Number(process.env.BULK_BOOKS ?? 50_000);
const TARGETS = { perSecond: 500, peakMb: 400 };
const KEYWORD = 'bequest';

/** It changes each edition and each work. */
const EDIT = `bulkEditStart(input: {
  selection: { search: { filter: { keywords: ["${KEYWORD}"] } } }
  changes: [{ addTag: "stock: checked" }, { addSubject: "local history" }, { set: { rights: "Public domain" } }]
  expectedCount: ${BOOKS}
})`;

/** Starts a job, and waits for it. The time includes the wait for a worker, and the start of the job's process. */
async function runJob({ server }, editor, mutation) {
  const start = performance.now();
  const { started } = await editor.query(
    `mutation { started: ${mutation} { job { id } userErrors { message } } }`,
  );
  if (!started.job) throw new Error(started.userErrors[0].message);
  let [pid, peakMb] = [0, 0];
  for (;;) {
    await sleep(250);
    pid ||= Number(spawnSync('pgrep', ['-P', server.pid, '-f', started.job.id]).stdout);
    peakMb = peakMemory({ pid }) ?? peakMb;
    const { job } = await editor.query(`{ job(id: "${started.job.id}") { status error report } }`);
    if (job.error) throw new Error(job.error);
    if (job.status === 'DONE') return { report: job.report, peakMb, ms: performance.now() - start };
  }
}

function judgeCost({ ms, peakMb }, hasTargetRate) {
  const rate = Math.round((1000 * BOOKS) / ms);
  if (hasTargetRate)
    judge(rate >= TARGETS.perSecond, `${rate} books a second, in ${seconds(ms)}`, TARGETS.perSecond);
  else console.log(`  ${rate} books a second`);
  judge(
    peakMb > 0 && peakMb < TARGETS.peakMb,
    `a peak of ${peakMb.toFixed(0)} MB`,
    `under ${TARGETS.peakMb}`,
  );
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
    const measure = async (title, name, mutation) => {
      await site.settle();
      const work = () => runJob(site, editor, mutation);
      const result = await (isIdle
        ? work()
        : besideEditors(site, { title, name, books: all, lockedId }, work));
      if (isIdle) console.log(`${title}, on an idle server:`);
      judgeCost(result, isIdle && mutation === EDIT);
      return result.report;
    };
    const { changed, changesetId } = await measure(`A bulk edit of ${BOOKS} books`, 'bulk edit', EDIT);
    judge(changed === BOOKS, `${changed} books were changed`, BOOKS);
    const { reverted, spared } = await measure(
      'Its undoing',
      'undoing of an edit',
      `undoStart(changesetId: "${changesetId}")`,
    );
    judge(spared === 0, `${reverted} records were put back, and ${spared} spared`, 'none spared');
  }
}

module.exports = { bulkEdits };
