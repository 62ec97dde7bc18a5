// The look-ahead must answer exactly as graphql-js does with the resolvers and their loaders.
import fc from 'fast-check';
import { getNamedType, graphql, isLeafType, parse, specifiedRules, validate } from 'graphql';
import { NOBODY } from '../../src/catalogue/access/viewer';
import { MOST_PREPARED, prepared } from '../../src/database/prepared';
import { createApollo } from '../../src/graphql/apollo';
import { Context } from '../../src/graphql/context';
import { plans, statements } from '../../src/graphql/look-ahead';
import { withinLimits } from '../../src/graphql/limits/query-shape';
import { schema } from '../../src/graphql/schema';
import { packagePath } from '../../src/values/package-root';
import { sharedCatalogue } from '../support/catalogue';
import { png } from '../support/ebooks';
import { randomQuery } from '../support/random-queries';
import { CHECKS_ALL } from '../support/thoroughness';

const QUERIES = CHECKS_ALL ? 2000 : 100;

const logged = [];
const trace = { failed: (error) => logged.push(error) };
const apollo = createApollo(trace.failed);
const viewers = [NOBODY];
let records, codes, admin;
let executions = 0;

const idsOf = (...kinds) => records.filter(({ kind }) => kinds.includes(kind)).map(({ id }) => id);

/** Gives the examples the links that they lack, and then hides, deletes and merges some of each kind. */
async function plant(made) {
  await made.importPaths([packagePath('examples', 'catalogue')], { publicFiles: true });
  records = await made.database.rows('SELECT id, kind FROM record ORDER BY kind, label, id');
  const [works, texts, books, agents] = ['Work', 'Expression', 'Manifestation', 'Agent'].map((kind) =>
    idsOf(kind),
  );
  for (const n of [0, 1, 2]) {
    const input = {
      ...{
        privateNote: 'Private',
        notes: [{ text: 'A note' }],
        synopses: [{ text: 'One' }, { text: 'Two' }],
      },
      ...{
        genres: ['tale: sea', 'play'],
        subjects: [`subject ${n}`],
        ratings: [{ source: 'Us', stars: 3.5 }],
      },
      relations: [{ relatedWorkId: works[n + 1], relationType: 'PART_OF' }],
    };
    await admin.edit('workUpdate', { id: works[n], input });
    const contents = [{ heading: 'First' }, { expressionId: texts.at(-n - 1) }];
    await admin.edit('manifestationUpdate', { id: books[n], input: { contents, hostId: books[n + 1] } });
    await admin.uploadCover(books[n], 'cover.png', png(String(n)));
  }
  await admin.create('folder', { name: 'Spare' });
  await admin.create('device', { name: 'Reader' });
  await admin.edit('recordMerge', { id: agents[2], intoId: agents[3] });
  await admin.edit('recordMerge', { id: works[4], intoId: works[5] });
  for (const kind of [
    'Work',
    'Expression',
    'Manifestation',
    'Agent',
    'Series',
    'Collection',
    'Item',
    'File',
  ]) {
    for (const id of idsOf(kind).filter((_, place) => place % 6 === 1))
      await admin.attempt('recordSetVisibility', { id, visibility: 'HIDDEN' });
    for (const id of idsOf(kind).filter((_, place) => place % 9 === 8))
      await admin.attempt('recordDelete', { id, withDescendants: true });
  }
}

const catalogue = sharedCatalogue(async (made) => {
  for (const role of ['CONTRIBUTOR', 'EDITOR', 'ADMIN']) {
    admin = await made.signedIn(role);
    viewers.push({ role, userId: admin.id });
  }
  await plant(made);
  // Apollo runs graphql-js only if the look-ahead has not answered.
  apollo.addPlugin({ requestDidStart: async () => ({ executionDidStart: async () => void executions++ }) });
  await apollo.start();
});
afterAll(() => apollo.stop());

/** Asks both ways, and expects the same text. Tells who answered, and with which statements. */
async function bothWays(query, variables = {}, viewer = NOBODY) {
  const { database, address } = catalogue;
  // By request, since the loaders of one that has failed may still be at work.
  const sent = [];
  const watched = Object.create(database);
  watched.rows = (text, values) => (sent.push(text), database.rows(text, values));
  const before = executions;
  const { body } = await apollo.executeOperation(
    { query, variables },
    { contextValue: new Context(watched, viewer, '', address, trace) },
  );
  const result = body.singleResult;
  const expected = await graphql({
    schema: schema(),
    source: query,
    variableValues: variables,
    contextValue: new Context(database, viewer, '', address, trace),
  });
  const told = ({ data, errors }) =>
    JSON.stringify({ query, variables, viewer, data, hasErrors: Boolean(errors) }, null, 1);
  expect(told(result)).toBe(told(expected));
  expect(logged).toEqual([]);
  return { ...result, sent, isAhead: executions === before };
}

function texts(field, argument) {
  const kind = field[0].toUpperCase() + field.slice(1);
  if (argument === 'id' && idsOf(kind).length > 0) return [...idsOf(kind), 'no id'];
  if (/id$/i.test(argument)) return records.map(({ id }) => id);
  return (
    { path: ['tale', 'play', 'subject 0'], code: codes, author: ['verne-jules'] }[argument] ?? [
      'a',
      'e',
      'en',
      '',
      "o'",
    ]
  );
}

const cursorsUnder = (value, alias) =>
  typeof value !== 'object' || value === null
    ? []
    : Object.entries(value).flatMap(([key, inner]) =>
        key === alias ? (inner?.cursors ?? []).map(({ cursor }) => cursor) : cursorsUnder(inner, alias),
      );

test(
  'random queries get the same answers, for any viewer, and again with cursors and other variables',
  async () => {
    codes = (await catalogue.database.rows('SELECT code FROM archival_unit ORDER BY 1')).flatMap(
      ({ code }) => code ?? [],
    );
    const runs = [];
    const property = fc.asyncProperty(fc.gen(), async (draw) => {
      const below = (bound) => draw(fc.nat, { max: bound - 1 });
      const { query, variables, paged } = randomQuery(below, texts);
      fc.pre(validate(schema(), parse(query), [...specifiedRules, withinLimits]).length === 0);
      const first = await bothWays(query, variables, viewers[below(viewers.length)]);
      const changed = Object.entries(variables).map(([name, value]) => [
        name,
        typeof value === 'boolean' && below(3) === 0 ? !value : value,
      ]);
      for (const alias of paged) {
        const cursors = cursorsUnder(first.data, alias);
        for (const end of ['after', 'before'].filter(() => cursors.length > 0 && below(2) === 0))
          changed.push([`${end}_${alias}`, cursors[below(cursors.length)]]);
      }
      const second = await bothWays(
        query,
        Object.fromEntries(changed),
        viewers[below(2) * below(viewers.length)],
      );
      runs.push(first, { ...second, hasCursor: changed.length > Object.keys(variables).length });
    });
    await fc.assert(property, { seed: 10, numRuns: QUERIES, unbiased: true, endOnFailure: true });

    const share = (holds) => runs.filter(holds).length / runs.length;
    expect(share(({ isAhead }) => isAhead)).toBeGreaterThan(0.6);
    expect(share(({ isAhead, sent }) => isAhead && sent.length === 1)).toBeGreaterThan(0.4);
    expect(share(({ isAhead, sent }) => isAhead && sent.length > 1)).toBeGreaterThan(0.05);
    expect(share(({ isAhead, hasCursor }) => isAhead && hasCursor)).toBeGreaterThan(0.03);
    // It gives up on what it has read only where there is an error to report.
    const wasted = runs.filter(
      ({ isAhead, errors, sent }) => !isAhead && !errors && sent[0]?.includes(' AS tree'),
    );
    expect(wasted).toEqual([]);
  },
  QUERIES * 1000,
);

/** Each field that leads to other rows, with the least that tells them apart, and from an attachment on to its ends. */
function relationsOf(type, depth) {
  const fields = Object.values(type.getFields()).filter(({ extensions }) => extensions.reach);
  return fields.map(({ name, type: wrapped, extensions: { reach } }) => {
    const named = getNamedType(wrapped);
    const row = reach.shape === 'connection' ? getNamedType(named.getFields().nodes.type) : named;
    const leaf = Object.values(row.getFields?.() ?? {}).find((field) => isLeafType(getNamedType(field.type)));
    const ends =
      depth > 0 && row.getFields?.().record
        ? relationsOf(row, 0).filter((end) => !end.startsWith('record '))
        : [];
    const rows = `{ __typename ${leaf?.name ?? ''} ${ends.join(' ')} }`;
    return `${name} ${reach.shape === 'connection' ? `{ totalCount nodes ${rows} }` : rows}`;
  });
}

test.each(['works', 'expressions', 'manifestations', 'agents', 'allSeries', 'items', 'allFonds', 'tags'])(
  'every relation of %s hides what the loaders hide',
  async (root) => {
    const connection = getNamedType(schema().getQueryType().getFields()[root].type);
    const fields = relationsOf(getNamedType(connection.getFields().nodes.type), 1);
    // In parts, each of which fits into one statement.
    for (let some; (some = fields.splice(0, 14).join(' '));) {
      for (const viewer of [NOBODY, viewers[2]]) {
        const { isAhead, sent } = await bothWays(`{ ${root}(first: 100) { nodes { ${some} } } }`, {}, viewer);
        expect([some, isAhead, sent.slice(1)]).toEqual([some, true, []]);
      }
    }
  },
);

test('the id of a merged record leads to the one that remains', async () => {
  const { data, isAhead } = await bothWays(
    'query ($id: ID!) { work(id: $id) { id } }',
    { id: idsOf('Work')[4] },
    viewers[2],
  );
  expect([isAhead, data.work.id]).toEqual([true, idsOf('Work')[5]]);
});

test('a row may have more parts than a function of PostgreSQL has arguments', async () => {
  const counts = Array.from({ length: 58 }, (_, n) => `a${n}: items(first: 1) { totalCount nodes { id } }`);
  expect((await bothWays(`{ manifestations(first: 3) { nodes { ${counts.join(' ')} } } }`)).isAhead).toBe(
    true,
  );
});

test.each([
  ['an alias that names the prototype', '{ works { nodes { __proto__: date { text } constructor: id } } }'],
  [
    'endless aliases on records of any kind',
    `{ tags { nodes { records { ${[...'abcdefghijkl'].map((alias) => `${alias}: nodes { id }`)} } } } }`,
  ],
  ['introspection', '{ works { totalCount } __type(name: "Work") { name } }'],
  ['a page that is too large', '{ works { nodes { expressions(first: 1001) { totalCount } } } }'],
  ['a bad cursor', '{ works(after: "x") { totalCount } }'],
  ['a filter that is too long', `{ works(filter: { title: "${'a'.repeat(5000)}" }) { totalCount } }`],
  ['an error in a resolver', '{ works { totalCount } defaultStore { id } }'],
  ['a missing role', '{ users { totalCount } }'],
  ['a missing variable', 'query ($id: ID!) { work(id: $id) { id } }'],
  ['a null switch', 'query ($on: Boolean = true) { works { totalCount @include(if: $on) } }'],
])('graphql-js answers a query with %s', async (_, query) => {
  expect((await bothWays(query, { on: null })).isAhead).toBe(false);
});

test('a connection keeps only its latest prepared statements, and prepares an older one again', async () => {
  const kept = await catalogue.database.transaction(async (sql) => {
    for (const n of [...Array(MOST_PREPARED + 10).keys(), 0])
      expect(await sql.rows(prepared(`SELECT $1::integer + ${n} AS sum`), [1])).toEqual([{ sum: n + 1 }]);
    return sql.rows('SELECT name FROM pg_prepared_statements WHERE starts_with(statement, $1)', [
      prepared(''),
    ]);
  });
  expect(kept).toHaveLength(MOST_PREPARED);
});

test('a statement is prepared unless it has a filter, and long queries push out older plans', async () => {
  const isPrepared = async (query) => (await bothWays(query)).sent[0].startsWith(prepared(''));
  expect(await isPrepared('{ works { totalCount } }')).toBe(true);
  expect(await isPrepared('{ works(filter: { title: "a" }) { totalCount } }')).toBe(false);
  for (const n of [1, 2, 3, 4])
    await bothWays(`{ works { totalCount } } # ${String(n).repeat(plans.maxSize / 3)}`);
  expect(plans.size).toBe(2);
  expect(statements.size).toBeLessThanOrEqual(statements.max);
});
