// npm run bench:matching -- CORPUS [MODE] Scores how imports group editions into works, and link contents to works.
// With `tuning`, it runs only the sets that the rules may be changed for, and lists their mistakes. With `guards`,
// it runs only what must never get worse.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { importPaths } = require('../../dist/src/exchange/import/run');
const { groupBy } = require('../../dist/src/values/collections');
const { withThrowawayDatabase } = require('../throwaway');
const { annotated, bibR, raw, VARIANTS } = require('./labelled-sets');
const { containedScores, pairScores } = require('./scores');

const [corpus, mode] = [path.resolve(process.argv[2]), process.argv[3]];
const inCorpus = (...names) => path.join(corpus, ...names);
const WORKS = inCorpus('marc', 'works');
const AUTHORS = {
  tuning: ['christie.xml', 'golding.xml', 'mccarthy.xml'],
  'held out': ['ballard.mrc', 'fosse.xml', 'tolkien.xml'],
};
const TARGETS = { editions: { precision: 0.99, f1: 0.97 }, contained: { precision: 0.95, recall: 0.8 } };

const escaped = (text) =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ');

/** Each record gets its position as its key. 999 would take precedence, and 773 refers to the former keys. */
const marcXmlOf = ({ leader, controlFields, dataFields }, key) => `<record><leader>${escaped(leader)}</leader>
  <controlfield tag="001">${key}</controlfield>
  ${controlFields.filter(({ tag }) => tag > '003').map(({ tag, value }) => `<controlfield tag="${tag}">${escaped(value)}</controlfield>`).join('')}
  ${dataFields.filter(({ tag }) => tag !== '999').map(({ tag, ind1, ind2, subfields }) =>
    `<datafield tag="${escaped(tag)}" ind1="${escaped(ind1)}" ind2="${escaped(ind2)}">${subfields.map(({ code, value }) => `<subfield code="${escaped(code)}">${escaped(value)}</subfield>`).join('')}</datafield>`).join('')}</record>`; // prettier-ignore

const SELECT_RESULTS = `SELECT s.key, e.work_id AS "workId", (SELECT label FROM record WHERE id = m.id), (
    SELECT coalesce(json_agg(json_build_object('workId', x.work_id, 'titles', ARRAY[x.title, w.title])), '[]')
    FROM contents_entry c JOIN expression x ON x.id = c.expression_id JOIN work w ON w.id = x.work_id WHERE c.record_id = m.id) AS linked
  FROM source_record s JOIN manifestation m ON m.id = s.record_id JOIN expression e ON e.id = m.expression_id`;

/** Imports groups of items into an empty catalogue, in one run or in one for each. Resolves to the items with their works. */
async function imported(groups, { oneByOne = false } = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pressmark-matching-'));
  const files = groups.map((items, group) => {
    const file = path.join(folder, `${group}.xml`);
    fs.writeFileSync(
      file,
      `<collection>${items.map(({ record }, index) => marcXmlOf(record, `${group}-${index}`)).join('\n')}</collection>`,
    );
    return file;
  });
  const rows = await withThrowawayDatabase(async (database) => {
    for (const paths of oneByOne ? files.toReversed().map((file) => [file]) : [files])
      await importPaths(database, paths, {});
    return database.rows(SELECT_RESULTS);
  }).finally(() => fs.rmSync(folder, { recursive: true }));
  const byKey = new Map(rows.map(({ label, ...row }) => [row.key, { ...row, title: label }]));
  return groups.flatMap((items, group) =>
    items.map((item, index) => ({ ...item, ...byKey.get(`${group}-${index}`) })),
  );
}

function report(name, { count, precision, recall }, target = {}) {
  if (count === 0) throw new Error(`${name}: no record has a label.`);
  const scores = { precision, recall, f1: (2 * precision * recall) / (precision + recall) };
  const missed = Object.keys(target).filter((score) => !(scores[score] >= target[score]));
  const shown = Object.entries(scores).map(([score, value]) => `${score} ${value.toFixed(3)}`);
  console.log(
    `${name} (${count}): ${shown.join(', ')}${missed.length > 0 ? `. MISSED: ${missed.join(', ')}` : ''}`,
  );
  if (missed.length > 0) process.exitCode = 1;
}

function listMistakes(items) {
  const labelled = items.filter(({ label }) => label);
  for (const [mistake, by, other] of [
    ['Joined', 'workId', 'label'],
    ['Split', 'label', 'workId'],
  ])
    for (const group of groupBy(labelled, (item) => item[by]).values()) {
      const sides = [...groupBy(group, (item) => item[other]).values()];
      if (sides.length > 1)
        console.error(
          `  ${mistake}: ${sides.map((side) => `${side.length} × ${side[0].title} [${side[0].key}]`).join(' | ')}`,
        );
    }
}

async function scoreRaw() {
  const groups = await Promise.all(fs.readdirSync(path.join(WORKS, 'raw')).map((name) => raw(WORKS, name)));
  const items = await imported(groups);
  report('Editions, tuning, raw records', pairScores(items), { precision: 0.97, f1: 0.9 });
  if (mode === 'tuning') listMistakes(items);
  const partition = (all) =>
    new Set(
      [...groupBy(all, ({ workId }) => workId).values()].map((work) => work.map(({ key }) => key).join()),
    );
  const backwards = partition(await imported(groups, { oneByOne: true }));
  const differing = [...partition(items)].filter((work) => !backwards.has(work));
  console.log(`Works that differ when the files are imported one by one, in reverse: ${differing.length}`);
  for (const work of differing) console.error(`  ${work.slice(0, 200)}`);
  if (differing.length > 0) process.exitCode = 1;
}

async function scoreAuthors(half) {
  const groups = await Promise.all(
    AUTHORS[half].map((name) => annotated(path.join(WORKS, 'annotated', name))),
  );
  const targets = half === 'held out' ? TARGETS : {};
  for (const [variant, prepare] of Object.entries(VARIANTS)) {
    const items = await imported(
      groups.map((group) => group.map((item) => ({ ...item, record: prepare(item.record) }))),
    );
    const isFromNotes = variant === 'without analytical entries';
    if (!isFromNotes) report(`Editions, ${half}, ${variant}`, pairScores(items), targets.editions);
    for (const [group, name] of isFromNotes ? [] : AUTHORS[half].entries())
      report(`  ${name}`, pairScores(items.filter(({ key }) => key?.startsWith(`${group}-`))));
    if (mode === 'tuning' && !isFromNotes) listMistakes(items);
    if (!isFromNotes && variant !== 'without links') continue;
    // Without its analytical entries, a record that has no contents note says nothing of what it holds.
    const scores = containedScores(
      items.filter(({ record }) => !isFromNotes || record.dataFields.some(({ tag }) => tag === '505')),
    );
    report(`Contained works, ${half}, ${variant}`, scores, targets.contained);
    report('  matched across books', scores.acrossBooks);
    if (mode === 'tuning')
      console.error(`  Wrong: ${scores.wrong.map(({ titles }) => titles[0]).join(' | ')}`);
  }
}

async function scoreBibR() {
  const tests = fs.readdirSync(inCorpus('marc/bib-r/t42')).filter((name) => name.endsWith('-marc21.xml'));
  const t42 = [];
  // Several tests have the same books, so each is imported alone.
  for (const name of tests) {
    const items = await bibR(
      inCorpus('marc/bib-r/t42', name),
      inCorpus('marc/bib-r/t42', name.replace('marc21', 'frbr')),
    );
    t42.push(
      ...(await imported([items])).map((item) => ({ ...item, label: item.label && name + item.label })),
    );
  }
  report('Editions, BIB-R T42', pairScores(t42));
  const catalogue = await bibR(
    inCorpus('marc/bib-r/bibrcat_marc21.xml'),
    inCorpus('marc/bib-r/bibrcat_frbr_flat.xml'),
  );
  const items = await imported([catalogue]);
  report('Editions, BIBR-CAT', pairScores(items));
  if (mode === 'tuning') listMistakes(items);
}

/** Each row of goodbooks is another work. */
async function countWrongJoins() {
  const [{ books, works }] = await withThrowawayDatabase(async (database) => {
    await importPaths(database, [inCorpus('csv/goodbooks-sample.csv')], {});
    return database.rows(
      'SELECT count(*) AS books, count(DISTINCT work_id) AS works FROM manifestation m JOIN expression e ON e.id = m.expression_id',
    );
  });
  console.log(`Wrong joins among ${books} books of goodbooks: ${books - works}`);
  if (books !== works) process.exitCode = 1;
}

async function main() {
  await scoreRaw();
  await countWrongJoins();
  if (mode === 'guards') return;
  await scoreAuthors('tuning');
  await scoreBibR();
  if (mode !== 'tuning') await scoreAuthors('held out');
}

main();
