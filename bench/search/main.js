// npm run bench:search -- PATH... Imports the paths, and measures how often Pressmark and Meilisearch find a known book.
const { importPaths } = require('../../dist/src/exchange/import/run');
const { groupBy } = require('../../dist/src/values/collections');
const { withMeilisearch } = require('../meilisearch');
const { withServedCatalogue } = require('../served-catalogue');
const { knownItemQuestions, titleQuestions } = require('./questions');

const SEEDS = [1, 2, 3];
const TARGETS = { exact: 0.98, typo: 0.95, inflection: 0.95, title: 0.98 };

/** One result for each work, and the most printed first among equals, as in Pressmark. */
const MEILISEARCH_SETTINGS = {
  searchableAttributes: ['authors', 'workTitle', 'title', 'subtitle', 'contributors', 'terms'],
  distinctAttribute: 'workId',
  rankingRules: ['words', 'typo', 'proximity', 'attribute', 'sort', 'exactness', 'editions:desc'],
};

async function allBooks(ask) {
  const nodes = [];
  for (let page; !page || page.pageInfo.hasNextPage; nodes.push(...page.nodes)) {
    ({ page } = await ask(
      `query ($after: String) { page: manifestations(first: 500, after: $after) {
        nodes { id title subtitle citationKey tags { path } credits { role agent { label familyName } }
          expression { language work { id title subjects { path } } } }
        pageInfo { hasNextPage endCursor } } }`,
      { after: page?.pageInfo.endCursor },
    ));
  }
  const byWork = groupBy(nodes, ({ expression }) => expression.work.id);
  return nodes.map(({ credits, tags, expression: { language, work }, ...own }) => ({
    ...own,
    language: language?.split('-')[0] ?? 'en',
    surname: credits.find(({ role }) => role === 'AUTHOR')?.agent.familyName,
    authors: credits.filter(({ role }) => role === 'AUTHOR').map(({ agent }) => agent.label),
    contributors: credits.filter(({ role }) => role !== 'AUTHOR').map(({ agent }) => agent.label),
    terms: [...tags, ...work.subjects].map(({ path }) => path),
    workId: work.id,
    workTitle: work.title,
    editions: byWork.get(work.id).length,
  }));
}

/** `find` resolves to the ids of the first three results. */
async function measure(questions, places, find, name) {
  const times = [];
  const [found, counted] = [[], questions.filter(({ isAmbiguous }) => !isAmbiguous)];
  for (const question of questions) {
    const start = performance.now();
    const ids = await find(question.query);
    times.push(performance.now() - start);
    if (ids.slice(0, places).includes(question.workId)) found.push(question);
    else if (name && !question.isAmbiguous) console.error(`Missed (${name}): ${question.query}`);
  }
  return {
    share: found.filter(({ isAmbiguous }) => !isAmbiguous).length / counted.length,
    withAmbiguous: found.length / questions.length,
    medianMs: Math.round(times.sort((a, b) => a - b)[times.length >> 1]),
  };
}

const percent = (share) => `${(100 * share).toFixed(1)}%`;
const shown = ({ share, withAmbiguous, medianMs }) =>
  `${percent(share)} (of all: ${percent(withAmbiguous)}), ${medianMs} ms`;

withServedCatalogue(async ({ database, ask }) => {
  await importPaths(database, process.argv.slice(2), {});
  const books = await allBooks(ask);
  const bySeed = SEEDS.map((seed) => knownItemQuestions(seed, books));
  const pressmark = (acceptsEdition) => async (query) => {
    const { search } = await ask(
      `query ($query: String!) { search(query: $query, first: 3) {
        totalCount nodes { id ... on Manifestation { expression { work { id } } } } } }`,
      { query },
    );
    return search.nodes.map((node) => (acceptsEdition && node.expression?.work.id) || node.id);
  };
  console.log(`${books.length} books`);
  await withMeilisearch(books, MEILISEARCH_SETTINGS, async (send) => {
    const meilisearch = async (q) => (await send({ q, limit: 3 })).hits.map(({ workId }) => workId);
    for (const [name, target] of Object.entries(TARGETS)) {
      // A title must give the work itself first. Otherwise one of its editions will do, in the first three places.
      const isTitle = name === 'title';
      const questions = isTitle ? titleQuestions(books) : bySeed.flatMap((ofSeed) => ofSeed[name]);
      if (questions.length === 0) continue;
      const ours = await measure(questions, isTitle ? 1 : 3, pressmark(!isTitle), name);
      const theirs = await measure(questions, isTitle ? 1 : 3, meilisearch);
      const ambiguous = questions.filter(({ isAmbiguous }) => isAmbiguous).length;
      console.log(
        `${name}: ${questions.length} queries, ${ambiguous} ambiguous, target ${percent(target)}${ours.share >= target ? '' : ': MISSED'}`,
      );
      console.log(`  Pressmark    ${shown(ours)}\n  Meilisearch  ${shown(theirs)}`);
      if (!(ours.share >= target)) process.exitCode = 1;
    }
  });
});
