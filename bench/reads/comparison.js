// Pressmark, PostGraphile and the floor: first whether they agree, then how fast they are.
const assert = require('node:assert');
const { ask, median, rate } = require('./load');
const queries = require('./queries');
const { seeded } = require('./random');

const SAMPLES = { tree: 100, page: 10, harvest: 3 };

/** Leaves the data, without the wrappings that differ from one API to the next. */
function bare(value, key) {
  if (key === 'updatedAt') return Date.parse(value);
  if (Array.isArray(value)) return value.map((item) => bare(item));
  if (typeof value !== 'object' || value === null) return value;
  const { nodes, registry, ...fields } = value;
  if (nodes) return bare(nodes);
  return Object.fromEntries(
    Object.entries({ ...fields, ...registry }).map(([name, field]) => [name, bare(field, name)]),
  );
}

/** How to ask a server about an id. Both APIs end a cursor with the id, so one that they gave serves as a pattern. */
async function requestsOf(server, name) {
  if (server.name === 'floor') return (id) => ({ name, id });
  const query = queries[server.name][name];
  if (name === 'tree') return (id) => ({ query, variables: { id } });
  const { endCursor } = (await ask(server, { query })).pageInfo;
  const start = JSON.parse(Buffer.from(endCursor, 'base64')).slice(0, -1);
  return (id) => ({ query, variables: { after: btoa(JSON.stringify([...start, id])) } });
}

async function checkAgreement(name, contenders, ids) {
  for (const id of ids) {
    const answers = [];
    for (const { server, requestFor } of contenders) answers.push(bare(await ask(server, requestFor(id))));
    const length = { page: queries.PAGE, harvest: queries.HARVEST }[name];
    assert.strictEqual(answers[0].length, length, `The ${name} after ${id} is not full`);
    for (const answer of answers.slice(1)) assert.deepStrictEqual(answer, answers[0]);
  }
}

/** For each question, each server's requests a second in each round. */
async function compare(servers, { works, manifestations, mostPrinted }, { rounds, seconds }) {
  const starts = {
    tree: works,
    page: works.slice(0, -queries.PAGE),
    harvest: manifestations.slice(0, -queries.HARVEST),
  };
  const questions = [];
  for (const [name, ids] of Object.entries(starts)) {
    const contenders = [];
    for (const server of servers)
      contenders.push({ server, requestFor: await requestsOf(server, name), rates: [] });
    const random = seeded(name);
    const samples = Array.from({ length: SAMPLES[name] }, () => random.pick(ids));
    await checkAgreement(name, contenders, name === 'tree' ? [mostPrinted, ...samples] : samples);
    questions.push({ name, ids, contenders });
  }
  console.error('All three give the same data.');

  // The rounds before the first warm them up. Each round starts with another server, and has its own ids for each,
  // so that none finds the pages that another has just read.
  for (let round = -2; round < rounds; round++) {
    for (const { name, ids, contenders } of questions) {
      for (const place of contenders.keys()) {
        const { server, requestFor, rates } = contenders.at((round + place) % contenders.length);
        const random = seeded(`${name} ${round} ${place}`);
        const found = await rate(server, () => requestFor(random.pick(ids)), seconds);
        if (round >= 0) rates.push(found);
      }
    }
  }
  return Object.fromEntries(questions.map(({ name, contenders }) => [name, summary(contenders)]));
}

function summary(contenders) {
  const rates = Object.fromEntries(contenders.map(({ server, rates }) => [server.name, rates]));
  const ratios = rates.pressmark.map((ours, round) => ours / rates.postgraphile[round]);
  return {
    rates: Object.fromEntries(Object.entries(rates).map(([name, all]) => [name, median(all)])),
    ratio: median(ratios),
    range: [Math.min(...ratios), Math.max(...ratios)],
  };
}

module.exports = { compare, requestsOf };
