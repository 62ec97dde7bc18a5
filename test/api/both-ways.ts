// Runs a query with the look-ahead and again with graphql-js and the resolvers, and compares the answers.
// Importing this file sets up a catalogue of the examples for the test file.
import fc from 'fast-check';
import { graphql, parse, specifiedRules, validate } from 'graphql';
import { NOBODY } from '../../src/catalogue/access/viewer';
import { createApollo } from '../../src/graphql/apollo';
import { Context } from '../../src/graphql/context';
import { withinLimits } from '../../src/graphql/limits/query-shape';
import { schema } from '../../src/graphql/schema';
import { packagePath } from '../../src/values/package-root';
import { sharedCatalogue } from '../support/catalogue';
import { png } from '../support/ebooks';
import { randomQuery } from '../support/random-queries';

const logged = [];
const trace = { failed: (error) => logged.push(error) };
const apollo = createApollo(trace.failed, { lookAhead: true });
export const viewers = [NOBODY];
let records, codes, admin;
let executions = 0;

export const idsOf = (...kinds) => records.filter(({ kind }) => kinds.includes(kind)).map(({ id }) => id);

/** Gives the examples the links that they lack, and then hides, deletes and merges some of each kind. */
async function seed(made) {
  await made.importPaths([packagePath('examples', 'catalogue')], { publicFiles: true });
  records = await made.database.rows('SELECT id, kind FROM record ORDER BY kind, label, id');
  const [works, expressions, manifestations, agents] = ['Work', 'Expression', 'Manifestation', 'Agent'].map(
    (kind) => idsOf(kind),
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
    const contents = [{ heading: 'First' }, { expressionId: expressions.at(-n - 1) }];
    await admin.edit('manifestationUpdate', {
      id: manifestations[n],
      input: { contents, hostId: manifestations[n + 1] },
    });
    await admin.uploadCover(manifestations[n], 'cover.png', png(String(n)));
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

export const catalogue = sharedCatalogue(async (made) => {
  for (const role of ['CONTRIBUTOR', 'EDITOR', 'ADMIN']) {
    admin = await made.signedIn(role);
    viewers.push({ role, userId: admin.id });
  }
  await seed(made);
  // Apollo runs graphql-js only if the look-ahead has not answered.
  apollo.addPlugin({ requestDidStart: async () => ({ executionDidStart: async () => void executions++ }) });
  await apollo.start();
});
afterAll(() => apollo.stop());

/** Runs a query both ways and expects the same JSON. Returns whether the look-ahead answered, and the SQL it sent. */
export async function bothWays(query, variables = {}, viewer = NOBODY) {
  const { database, address } = catalogue;
  // Statements are recorded for each request, because the loaders of an earlier, failed one may still be running.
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
  const summary = ({ data, errors }) =>
    JSON.stringify({ query, variables, viewer, data, hasErrors: Boolean(errors) }, null, 1);
  expect(summary(result)).toBe(summary(expected));
  expect(logged).toEqual([]);
  return { ...result, sent, usedLookAhead: executions === before };
}

/** The strings to try for an argument of a field. */
function stringsFor(field, argument) {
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

/** Sends `count` random queries both ways, for any viewer, and each again with cursors and other variables. */
export async function expectSameAnswers(count) {
  codes = (await catalogue.database.rows('SELECT code FROM archival_unit ORDER BY 1')).flatMap(
    ({ code }) => code ?? [],
  );
  const runs = [];
  const property = fc.asyncProperty(fc.gen(), async (draw) => {
    const below = (bound) => draw(fc.nat, { max: bound - 1 });
    const { query, variables, paged } = randomQuery(below, stringsFor);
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
  await fc.assert(property, { seed: 10, numRuns: count, unbiased: true, endOnFailure: true });

  const share = (holds) => runs.filter(holds).length / runs.length;
  // The sample must cover each path: one statement, fallback fields, and cursors.
  expect(share(({ usedLookAhead }) => usedLookAhead)).toBeGreaterThan(0.6);
  expect(share(({ usedLookAhead, sent }) => usedLookAhead && sent.length === 1)).toBeGreaterThan(0.4);
  expect(share(({ usedLookAhead, sent }) => usedLookAhead && sent.length > 1)).toBeGreaterThan(0.05);
  expect(share(({ usedLookAhead, hasCursor }) => usedLookAhead && hasCursor)).toBeGreaterThan(0.03);
  // The look-ahead discards what it has read only if there is an error to report.
  const wasted = runs.filter(
    ({ usedLookAhead, errors, sent }) =>
      !usedLookAhead && !errors && typeof sent[0] === 'string' && sent[0].includes(' AS tree'),
  );
  expect(wasted).toEqual([]);
}
