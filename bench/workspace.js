// npm run bench:workspace. Times the workspace's own queries on the demo and on a large catalogue. docs/performance.md
// describes the method.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { program } = require('commander');
const { parse, print, separateOperations } = require('graphql');
const { refreshDuplicateCandidates } = require('../dist/src/catalogue/duplicates/refresh');
const { importPaths } = require('../dist/src/exchange/import/run');
const { Client, judge, percentile } = require('./busy/client');
const { newEditorToken } = require('./editors');
const { books, take } = require('./import-inputs/books');
const { biblatexEntry } = require('./import-inputs/files');
const { startServer } = require('./reads/servers');
const { withKeptDatabase, withThrowawayDatabase } = require('./throwaway');

const BOOKS = 100_000;
const MOST_TIMES_THE_DEMO = 3;
const SAMPLE_SIZE = 12;
const ROOT = path.join(__dirname, '..');

program
  .name('npm run bench:workspace --')
  .option('--keep <directory>', 'keep the large catalogue there, and use the one that it has')
  .parse();

/** The operations in the workspace's source, by name, each with its fragments. */
function readOperations() {
  const source = path.join(ROOT, 'src', 'workspace');
  const texts = fs
    .readdirSync(source, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .flatMap((name) => [
      ...fs.readFileSync(path.join(source, name), 'utf8').matchAll(/graphql\(\s*`([^`]+)`/g),
    ]);
  return separateOperations(parse(texts.map(([, text]) => text).join('\n')));
}

/** What someone has typed on the way to each name: two letters, four, and then two words. */
const typedOnTheWay = (names) =>
  names.flatMap((name) => [name.slice(0, 2), name.slice(0, 4), name.split(' ', 2).join(' ')]);

const repeated = (variables) => Array(SAMPLE_SIZE).fill(variables);
const picking = (kind, names) => ['SuggestRecords', typedOnTheWay(names).map((text) => ({ text, kind }))];
const TAGS = { tags: true, subjects: false, genres: false };
const TOP_TAGS = { filter: { isTopLevel: true }, ...TAGS };
const EDITIONS = { query: '', narrow: { kind: ['Manifestation'] }, editions: true };

/** For each measure: the operation, and the variables of each request. `names` are those of the catalogue's own records. */
const measuresFor = (names) => ({
  'Picker of people': picking('AGENT', names.agents),
  'Picker of works': picking('WORK', names.works),
  'Picker of texts': ['SuggestTexts', typedOnTheWay(names.works).map((text) => ({ text }))],
  'Picker of editions': picking('MANIFESTATION', names.works),
  'Picker of series': picking('SERIES', names.allSeries),
  'Picker of tags': [
    'SuggestTerms',
    typedOnTheWay(names.tags).map((text) => ({ filter: { path: text }, ...TAGS })),
  ],
  'Editions, the latest first': ['ListEditions', repeated({ orderBy: 'ADDED', descending: true })],
  'Editions by title': ['ListEditions', repeated({ orderBy: 'TITLE' })],
  'Editions by author': ['ListEditions', repeated({ orderBy: 'AUTHOR' })],
  'Editions by date': ['ListEditions', repeated({ orderBy: 'DATE' })],
  Works: ['ListWorks', repeated({ orderBy: 'ADDED', descending: true })],
  People: ['ListAgents', repeated({})],
  Tags: ['TermList', repeated({ ...TOP_TAGS, isCounted: false })],
  'Incomplete records': ['IncompleteEditions', repeated({ first: 5 })],
  Duplicates: ['DuplicateQueue', repeated({})],
  'Recent changes': ['ListChangesets', repeated({ first: 30 })],
  Bin: ['BinContents', repeated({})],
  'A search for a person’s name': ['FindRecords', names.agents.map((query) => ({ query }))],
  'A search for three words of a title': [
    'FindRecords',
    names.works.map((title) => ({ query: title.split(' ', 3).join(' ') })),
  ],
  'Counts beside all tags': ['TermList', repeated(TOP_TAGS)],
  'Counts beside all editions': ['FindFacets', repeated(EDITIONS)],
});

/** Names from all over the catalogue, the same in each run. */
async function sampleNames(database) {
  const sample = async (from) =>
    (
      await database.rows(`SELECT name FROM (${from}) names (name) ORDER BY md5(name) LIMIT ${SAMPLE_SIZE}`)
    ).map(({ name }) => name);
  const ofKind = (kind) => sample(`SELECT label FROM record WHERE kind = '${kind}'`);
  return {
    agents: await ofKind('Agent'),
    works: await ofKind('Work'),
    allSeries: await ofKind('Series'),
    tags: await sample('SELECT path FROM tag'),
  };
}

async function timeAll(database) {
  await refreshDuplicateCandidates(database);
  await database.rows('VACUUM ANALYZE');
  const server = await startServer('pressmark', database.url, database.dataDirectory);
  const client = new Client(server, '127.0.0.1', await newEditorToken(database));
  const [operations, times] = [readOperations(), {}];
  for (const [title, [name, requests]] of Object.entries(measuresFor(await sampleNames(database)))) {
    const query = print(operations[name]);
    // The first round warms the server up, and shows that each request succeeds.
    for (const variables of requests) await client.query(query, variables);
    times[title] = [];
    for (const variables of requests) times[title].push(await client.send('/graphql', { query, variables }));
  }
  await server.stop();
  return times;
}

async function timeDemo(database) {
  await importPaths(database, [path.join(ROOT, 'examples', 'catalogue')]);
  return timeAll(database);
}

async function timeLarge(database) {
  const count = async () => Number((await database.rows('SELECT count(*) FROM manifestation'))[0].count);
  if ((await count()) === 0) {
    const file = path.join(database.dataDirectory, 'library.bib');
    fs.writeFileSync(file, take(BOOKS, books('workspace')).map(biblatexEntry).join(''));
    await importPaths(database, [file]);
  }
  console.log(
    `${await count()} books, on ${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}`,
  );
  return timeAll(database);
}

async function main({ keep }) {
  const large = await (keep ? withKeptDatabase(keep, timeLarge) : withThrowawayDatabase(timeLarge));
  const demo = await withThrowawayDatabase(timeDemo);
  for (const title of Object.keys(demo)) {
    const [small, median, slowest] = [
      percentile(demo[title], 0.5),
      percentile(large[title], 0.5),
      percentile(large[title], 1),
    ];
    const finding = `${title}: ${small.toFixed(0)} ms on the demo, ${median.toFixed(0)} ms here (the slowest ${slowest.toFixed(0)}): ${(median / small).toFixed(1)} times`;
    // Counts are filled in after their list is on the screen, and grow with the catalogue.
    if (title.startsWith('Counts')) console.log(`  ${finding}`);
    else judge(median <= MOST_TIMES_THE_DEMO * small, finding, MOST_TIMES_THE_DEMO);
  }
}

void main(program.opts());
