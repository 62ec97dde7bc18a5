// npm run bench:tree. Times the tree of the archive in Chromium, from a key to the changed screen. docs/performance.md
// describes the method.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { program } = require('commander');
const { chromium } = require('playwright-core');
const { importPaths } = require('../dist/src/exchange/import/run');
const { judge, percentile } = require('./busy/client');
const { newEditorToken } = require('./editors');
const { startServer } = require('./reads/servers');
const { withThrowawayDatabase } = require('./throwaway');

const ROUNDS = 9;
const TARGET_MS = 500;

program
  .name('npm run bench:tree --')
  .argument('[finding-aid]', 'an EAD file to use in place of the generated fonds of 30,000 units')
  .parse();

/** One collection has 13,000 items, and 170 others have 99 each. */
function generatedSheet(directory) {
  const lines = [
    'level,code,parent_code,title',
    'fonds,GEN,,Generated',
    'corpus,GEN_1,GEN,Tapes',
    'corpus,GEN_2,GEN,Discs',
  ];
  for (let collection = 1; collection <= 171; collection++) {
    const code = `GEN_1_${collection}`;
    lines.push(`collection,${code},GEN_1,Season ${collection}`);
    for (let item = 1; item <= (collection === 1 ? 13_000 : 99); item++)
      lines.push(`item,${code}_${item},${code},Song ${item}`);
  }
  fs.writeFileSync(path.join(directory, 'units.csv'), lines.join('\n'));
  return path.join(directory, 'units.csv');
}

/** The unit with the most children, some of those, and a unit of its level to move them to. */
async function chooseUnits(database) {
  const [widest, other] = await database.rows(`
    SELECT u.id, u.code, child_count AS count FROM archival_unit u JOIN unit_totals t ON t.unit_id = u.id
    WHERE audience = 'EDITORS' AND u.level = 'Collection' ORDER BY child_count DESC LIMIT 2`);
  const last = await database.rows(
    `SELECT code FROM archival_unit WHERE parent_id = $1 ORDER BY order_key DESC LIMIT ${ROUNDS}`,
    [widest.id],
  );
  const branches = await database.rows(
    `SELECT u.code, item_count + collection_count AS count FROM archival_unit u JOIN unit_totals t ON t.unit_id = u.id
     WHERE audience = 'EDITORS' AND u.level = 'Collection' AND child_count = item_count + collection_count
       AND u.id <> ALL ($1) AND u.parent_id <> ALL ($1) ORDER BY count DESC, u.id LIMIT ${ROUNDS}`,
    [[widest.id, other.id]],
  );
  return { widest, other, last, branches };
}

async function timeTree(page, { widest, other, last, branches }) {
  const times = {};
  const focused = page.locator('[role=tree][aria-busy=false] [data-focused]');
  const focusedWith = (attribute) => focused.and(page.locator(attribute));
  const timed = async (title, key, isShown) => {
    // The reads that follow an earlier write must not count against this step.
    await page.waitForTimeout(400);
    const start = performance.now();
    await page.keyboard.press(key);
    while ((await isShown.count()) === 0)
      if (performance.now() - start > 60_000) throw new Error(`${title}: nothing happened`);
    (times[title] ??= []).push({ ms: performance.now() - start });
  };
  const jump = async (code, title = 'other') => {
    await page.getByRole('combobox', { name: 'Go to a code' }).fill(code);
    await timed(title, 'Enter', focusedWith(`[title^="${code} "][aria-current]`));
  };
  const move = async (code, what) => {
    await jump(code);
    await page.keyboard.press('Control+x');
    await jump(other.code);
    const [dialog, toast] = [page.getByRole('dialog'), page.locator('.toast')];
    const moved = page.locator('body:has(.toast)').locator(focusedWith(':not([aria-current])'));
    await timed(`Pasting ${what}, to its codes or its new place`, 'Control+v', dialog.or(moved));
    if ((await dialog.count()) > 0)
      await timed(`Accepting the codes of ${what}, to its new place`, 'Enter', moved);
    await toast.getByRole('button', { name: 'Close' }).dispatchEvent('click');
  };

  for (let round = 0; round < ROUNDS; round++) {
    // A reload empties the browser's cache of rows.
    await page.evaluate('sessionStorage.clear()');
    await page.goto(`archive/${widest.id}`);
    await focusedWith('[aria-current][aria-expanded=false]').waitFor();
    await page.getByRole('tree').focus();
    await timed(
      `Opening a level of ${widest.count}`,
      'ArrowRight',
      page.locator(`[aria-setsize="${widest.count}"][aria-posinset="1"]`),
    );
    await jump(last[round].code, 'Jumping to a code near its end');
    const position = Number(await focused.getAttribute('aria-posinset'));
    await timed(
      'Moving a unit up by one there',
      'Alt+Shift+ArrowUp',
      focusedWith(`[aria-posinset="${position - 1}"]`),
    );
  }
  await page.reload();
  for (const { code } of last) await move(code, 'one of its children');
  for (const { code } of branches) await move(code, `a collection of up to ${branches[0].count}`);
  delete times.other;
  return times;
}

async function main(database) {
  await importPaths(database, [program.args[0] ?? generatedSheet(database.dataDirectory)]);
  await database.rows('VACUUM ANALYZE');
  const [{ count }] = await database.rows('SELECT count(*) FROM archival_unit');
  console.log(`${count} units, on ${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}`);
  const server = await startServer('pressmark', database.url, database.dataDirectory);
  const executablePath =
    process.env.CHROMIUM ?? execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage({
      baseURL: server.url.replace('/graphql', '/staff/'),
      viewport: { width: 1366, height: 850 },
      extraHTTPHeaders: { authorization: `Bearer ${await newEditorToken(database)}` },
    });
    await page.goto('');
    for (const [title, times] of Object.entries(await timeTree(page, await chooseUnits(database)))) {
      const [median, slowest] = [percentile(times, 0.5), percentile(times, 1)];
      judge(
        median <= TARGET_MS,
        `${title}: ${median.toFixed(0)} ms (the slowest ${slowest.toFixed(0)})`,
        `${TARGET_MS} ms`,
      );
    }
  } finally {
    await browser.close();
    await server.stop();
  }
}

void withThrowawayDatabase(main);
