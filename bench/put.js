// Loads a generated bibliography with `recordsPut`, and with one mutation a request, each into an empty catalogue.
//
//   npm run bench:put [-- AUTHORS]
const { issue } = require('../dist/src/catalogue/accounts/credentials');
const { addUser } = require('../dist/src/catalogue/accounts/users');
const { withServedCatalogue } = require('./served-catalogue');

const TARGET = 15;
const CALL_SIZE = 5000;
const AUTHORS = Number(process.argv[2] ?? 300);
const WORDS =
  'amber comet dune ember frontier glacier harbour ion jungle kestrel lantern meridian nebula orbit pilgrim'.split(
    ' ',
  );

const titleOf = (n) =>
  `${[1, 15, 225].map((step) => WORDS[Math.floor(n / step) % WORDS.length]).join(' ')} ${n}`;

/** 35 records: an author, a cycle, 8 works with a text and a translation each, and 9 books, one with a table of contents. */
function recordsOfAuthor(a) {
  const contributions = [{ agentId: `key:a${a}`, role: 'AUTHOR' }];
  const book = (n, expressionId, more) => ({
    expressionId,
    date: `${1950 + (n % 50)}`,
    places: ['Paris'],
    pageCount: 180 + (n % 40),
    contributions: [{ name: `Éditions ${WORDS[n % WORDS.length]}`, role: 'PUBLISHER' }],
    series: [{ name: `Collection ${n % 40}`, number: `${n}` }],
    ...more,
  });
  const numbers = Array.from({ length: 8 }, (_, place) => a * 8 + place);
  return [
    { key: `a${a}`, agent: { name: `${WORDS[a % WORDS.length]}son${a}, Alex` } },
    { key: `c${a}`, series: { name: `Cycle of ${titleOf(a)}`, seriesType: 'CYCLE', creatorId: `key:a${a}` } },
    ...numbers.flatMap((n, place) => [
      {
        key: `w${n}`,
        work: {
          title: titleOf(n),
          date: `${1940 + (n % 50)}`,
          form: 'NOVEL',
          contributions,
          genres: [`Science fiction: ${WORDS[n % WORDS.length]}`],
          series: [{ seriesId: `key:c${a}`, number: `${place + 1}` }],
        },
      },
      { key: `e${n}`, expression: { workId: `key:w${n}`, language: 'en' } },
      {
        key: `v${n}`,
        expression: {
          workId: `key:w${n}`,
          language: 'fr',
          title: `Le ${titleOf(n)}`,
          variantOfId: `key:e${n}`,
          variantKinds: ['TRANSLATION'],
        },
      },
      { key: `m${n}`, manifestation: book(n, `key:v${n}`) },
    ]),
    {
      key: `o${a}`,
      manifestation: book(a, `key:v${numbers[0]}`, {
        title: `Omnibus ${a}`,
        contents: numbers
          .slice(1)
          .map((n, place) => ({ expressionId: `key:v${n}`, firstPage: `${1 + place * 200}` })),
      }),
    },
  ];
}

/** Runs `load` as an editor of an empty catalogue. Resolves to what it returns, and to what the catalogue then holds. */
const inEmptyCatalogue = (load) =>
  withServedCatalogue(async ({ database, ask }) => {
    const userId = await addUser(database.manager, { email: 'bench@bench.example', role: 'EDITOR' });
    const { secret } = await issue(database.manager, userId, 'API_TOKEN');
    const mutate = async (query, variables) => {
      const { result } = await ask(query, variables, secret);
      if (result.userErrors.length > 0) throw new Error(JSON.stringify(result.userErrors));
      return result;
    };
    const result = await load(mutate, database);
    const counts = await database.rows('SELECT kind, count(*) FROM record GROUP BY kind ORDER BY kind');
    return { ...result, counts: JSON.stringify(counts) };
  });

async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function oneByOne(records, mutate) {
  const ids = new Map();
  for (const { key, ...record } of records) {
    const [[noun, given]] = Object.entries(record);
    const input = JSON.parse(JSON.stringify(given).replace(/key:(\w+)/g, (_, other) => ids.get(other)));
    const type = `${noun[0].toUpperCase()}${noun.slice(1)}CreateInput`;
    const result = await mutate(
      `mutation ($input: ${type}!) { result: ${noun}Create(input: $input) { ${noun} { id } userErrors { message } } }`,
      { input },
    );
    ids.set(key, result[noun].id);
  }
}

async function inCalls(records, mutate) {
  for (let start = 0; start < records.length; start += CALL_SIZE)
    await mutate(
      'mutation ($records: [RecordPutInput!]!) { result: recordsPut(source: "bench", records: $records) { userErrors { field message } } }',
      { records: records.slice(start, start + CALL_SIZE) },
    );
}

async function main() {
  const records = Array.from({ length: AUTHORS }, (_, a) => recordsOfAuthor(a)).flat();
  const report = (name, seconds) =>
    console.log(`${name}: ${seconds.toFixed(1)} s, ${Math.round(records.length / seconds)} records a second`);
  console.log(`${records.length} records`);
  const put = await inEmptyCatalogue(async (mutate, database) => {
    const stamps = async () =>
      JSON.stringify(
        await database.rows(
          'SELECT sum(version), max(updated_at), (SELECT max(position) FROM change_log) AS position FROM record',
        ),
      );
    const seconds = await secondsOf(() => inCalls(records, mutate));
    report('recordsPut', seconds);
    const before = await stamps();
    report('recordsPut again', await secondsOf(() => inCalls(records, mutate)));
    if ((await stamps()) !== before) throw new Error('The second run changed a version or a datestamp.');
    return { seconds };
  });
  const single = await inEmptyCatalogue(async (mutate) => ({
    seconds: await secondsOf(() => oneByOne(records, mutate)),
  }));
  report('One mutation a request', single.seconds);
  if (single.counts !== put.counts)
    throw new Error(`The catalogues differ: ${put.counts} and ${single.counts}`);
  const ratio = single.seconds / put.seconds;
  console.log(
    `${ratio.toFixed(1)} times as fast. The target of ${TARGET} is ${ratio >= TARGET ? 'met' : 'missed'}.`,
  );
  if (ratio < TARGET) process.exitCode = 1;
}

main();
