// Compares a faceted search with the same in Meilisearch: first that both find the same books, then their latency.
const assert = require('node:assert');
const { withMeilisearch } = require('../meilisearch');
const { ask, latency, median } = require('./load');
const { poolOn } = require('./pool');
const { search } = require('./queries');

/** For each, the word that is in the nearest number of books is searched for. */
const MATCH_COUNTS = [2, 3500, 29_000];
const TURNS = 60;
const FACETS = ['type', 'language', 'decade', 'tag', 'author'];

/** Meilisearch gets the words and the facet values that our index has for each edition. */
const BOOKS = `
  SELECT record_id AS id, group_id AS work, (SELECT label FROM record WHERE id = record_id) AS title, tsvector_to_array(facets) AS facets,
    (SELECT string_agg(lexeme, ' ') FROM unnest(words) WHERE lexeme ~ '^[a-z]+$') AS words
  FROM search_document WHERE kind = 'Manifestation' AND audience <> 'EDITORS'`;

const documentOf = ({ facets, ...book }) => ({
  ...book,
  ...Object.fromEntries(
    FACETS.map((facet) => [facet, facets.filter((value) => value.startsWith(`${facet}:`))]),
  ),
});

function wordsToSearch(books) {
  const counts = new Map();
  for (const { words } of books)
    for (const word of words.split(' ')) counts.set(word, (counts.get(word) ?? 0) + 1);
  const nearest = (wanted) =>
    [...counts].reduce((best, one) => (Math.abs(one[1] - wanted) < Math.abs(best[1] - wanted) ? one : best));
  return MATCH_COUNTS.map(nearest);
}

async function compareOn(server, askPeer, [word, matches]) {
  // The space says that the word is finished.
  const query = `${word} `;
  const editions = `query ($query: String!) { found: search(query: $query, first: 1, narrow: { kind: ["Manifestation"] }) { totalCount } }`;
  const { totalCount } = await ask(server, { query: editions, variables: { query } });
  const { facetDistribution } = await askPeer({ q: query, facets: ['type'] });
  assert.deepStrictEqual(
    [totalCount, facetDistribution.type['type:BOOK']],
    [matches, matches],
    `The matches of "${word}" differ`,
  );

  const turns = [];
  for (let turn = -TURNS / 4; turn < TURNS; turn++) {
    const ours = await latency(server, { query: search, variables: { query } });
    const start = performance.now();
    await askPeer({ q: query, limit: 20, facets: FACETS, attributesToRetrieve: ['id', 'title'] });
    if (turn >= 0) turns.push([ours, performance.now() - start]);
  }
  return {
    matches,
    milliseconds: [0, 1].map((side) => median(turns.map((times) => times[side]))),
    ratio: median(turns.map(([ours, theirs]) => ours / theirs)),
  };
}

async function compareSearches(server, url) {
  const pool = poolOn(url);
  const { rows: books } = await pool.query(BOOKS).finally(() => pool.end());
  const settings = {
    searchableAttributes: ['title', 'words'],
    filterableAttributes: FACETS,
    typoTolerance: { enabled: false },
    faceting: { maxValuesPerFacet: 20 },
  };
  return withMeilisearch(books.map(documentOf), settings, async (askPeer) => {
    const figures = [];
    for (const word of wordsToSearch(books)) figures.push(await compareOn(server, askPeer, word));
    return figures;
  });
}

module.exports = { compareSearches };
