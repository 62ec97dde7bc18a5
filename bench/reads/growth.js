// Measures how latency grows with the catalogue. It sends one request at a time, to a small and a large catalogue
// alternately.
const { ask, latency, median } = require('./load');
const { pressmark, search } = require('./queries');
const { seeded } = require('./random');

const WARM_UP = 0.25;
/** It is in about a third of the books. */
const COMMONEST_WORD = 'the';

const PICKER = 'query ($text: String!) { found: suggestions(text: $text, kind: AGENT) { id label } }';
const SAVE = `mutation ($id: ID!, $text: String) {
  found: manifestationUpdate(id: $id, input: { edition: $text }) { manifestation { version } userErrors { message } } }`;

const surnameIn = ({ knownItems }, random) => random.pick(knownItems).split(' ')[0];

const MEASURES = {
  tree: {
    count: 1000,
    request: ({ works }, random) => ({ query: pressmark.tree, variables: { id: random.pick(works) } }),
  },
  selectiveSearch: {
    count: 200,
    request: ({ knownItems }, random) => ({ query: search, variables: { query: random.pick(knownItems) } }),
  },
  recordPage: {
    count: 200,
    request: ({ manifestations }, random) => `/records/${random.pick(manifestations)}`,
  },
  browsePage: { count: 200, request: (sample, random) => `/browse/names?from=${surnameIn(sample, random)}` },
  picker: {
    count: 200,
    isSignedIn: true,
    request: (sample, random) => ({
      query: PICKER,
      variables: { text: surnameIn(sample, random).slice(0, 4) },
    }),
  },
  save: {
    count: 200,
    isSignedIn: true,
    request: ({ manifestations }, random) => ({
      query: SAVE,
      variables: { id: random.pick(manifestations), text: String(performance.now()) },
    }),
  },
  selectiveResults: {
    count: 100,
    request: ({ knownItems }, random) => `/search?q=${encodeURIComponent(random.pick(knownItems))}`,
  },
  commonResults: { count: 12, request: () => `/search?q=${COMMONEST_WORD}` },
};

/** Takes `{ server, sample, token }` for each catalogue. Resolves to the median milliseconds of each measure in each catalogue. */
async function measureGrowth(catalogues) {
  for (const { server, sample } of catalogues) {
    const { totalCount } = await ask(server, MEASURES.selectiveSearch.request(sample, seeded('check')));
    if (totalCount === 0) throw new Error('A selective search found nothing');
  }
  const figures = {};
  for (const [name, { count, isSignedIn, request }] of Object.entries(MEASURES)) {
    const random = seeded(name);
    const times = catalogues.map(() => []);
    for (let turn = -count * WARM_UP; turn < count; turn++) {
      for (const [index, { server, sample, token }] of catalogues.entries()) {
        const time = await latency({ ...server, token: isSignedIn && token }, request(sample, random));
        if (turn >= 0) times[index].push(time);
      }
    }
    figures[name] = times.map(median);
  }
  return figures;
}

module.exports = { measureGrowth };
