// Queries every field of the schema with every argument, for the leak test. Fields added later are covered
// automatically.
import {
  getNamedType,
  isAbstractType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  getNullableType,
} from 'graphql';
import { schema } from '../../src/graphql/schema';

const DEPTH = 3;
const TRIALS_PER_REQUEST = 25;
const PAGING = ['first', 'after', 'last', 'before'];
const isWrapper = ({ name }) => /(Connection|Edge|Facets)$|^(PageInfo|BrowsePage|Highlight)$/.test(name);

/** A selection for a type, with the fragments that it needs added to `fragments`. */
function selection(type, depth, fragments) {
  if (isLeafType(type)) return '';
  const name = `${type.name}_${depth}`;
  if (!fragments.has(name)) {
    fragments.set(name, '');
    const parts = isAbstractType(type)
      ? schema()
          .getPossibleTypes(type)
          .map((possible) => `... on ${possible.name} ${selection(possible, depth, fragments)}`)
      : Object.values(type.getFields()).flatMap((field) => {
          // Counting every nested list would take too long, so `walkSchema` asks for the groups of the root lists.
          if (field.name === 'groups') return [];
          // These repeat what was asked. The leak test compares them on the pages.
          if (
            ['SearchConnection.unknownKeywords', 'ChosenFacetValue.value'].includes(
              `${type.name}.${field.name}`,
            )
          )
            return [];
          if (field.name === 'labelIn') return 'labelIn(language: "eo")';
          if (field.args.some((arg) => isNonNullType(arg.type)))
            throw new Error(`Teach the walk to call ${type.name}.${field.name}`);
          const inner = getNamedType(field.type);
          if (!isLeafType(inner) && depth === 0 && !isWrapper(type)) return [];
          // An edge's node is the same as in `nodes`, and walking both would double the answer at each level.
          const innerDepth = field.name === 'node' ? 0 : isWrapper(type) ? depth : depth - 1;
          return `${field.name} ${selection(inner, innerDepth, fragments)}`;
        });
    fragments.set(name, `fragment ${name} on ${type.name} { __typename ${parts.join(' ')} }`);
  }
  return `{ ...${name} }`;
}

/**
 * `anyOf` and `exclude` run the conditions of other fields, which get every probe. `customValues` and `query` have
 * a syntax of their own.
 */
function probesOf(field, probes) {
  if (field === 'anyOf' || field === 'exclude') return firstOfEach(probes);
  if (field === 'query') return { ...probes, String: [...probes.String, ...probes.query] };
  return field === 'customValues' ? { ...probes, String: probes.customValues } : probes;
}

/** Values to try for an argument: each field of an input object on its own. */
function valuesFor(type, probes) {
  const nullable = getNullableType(type);
  if (isListType(nullable)) return valuesFor(nullable.ofType, probes).map((value) => [value]);
  if (isInputObjectType(nullable)) {
    return Object.values(nullable.getFields()).flatMap(({ name, type: inner }) =>
      valuesFor(inner, probesOf(name, probes)).map((value) => ({ [name]: value })),
    );
  }
  const values = probes[nullable.name] ?? nullable.getValues?.().map(({ name }) => name);
  if (!values) throw new Error(`The walk has no values for ${nullable.name}`);
  return values;
}

const firstOfEach = (probes) =>
  Object.fromEntries(Object.keys(probes).map((type) => [type, probes[type].slice(0, 1)]));
const variedArguments = ({ args }) => args.filter((arg) => !PAGING.includes(arg.name));
const isConnection = ({ type }) => getNamedType(type).name.endsWith('Connection');
const fieldsOfNodes = ({ type }) => getNamedType(getNamedType(type).getFields().nodes.type).getFields();

const filtersOf = ({ args }) =>
  Object.keys(args.find(({ name }) => name === 'filter')?.type.getFields() ?? {});

/**
 * The filter fields that a nested list shares with a root list, where it has that list's whole filter. They are
 * tested on the root list, and need not be tested again.
 */
const inheritedFilters = (field, rootLists) =>
  rootLists
    .map(filtersOf)
    .filter((names) => names.every((name) => filtersOf(field).includes(name)))
    .flat();

/**
 * The arguments to call a field with: `usual` has only the required ones, and each of `others` varies one argument.
 */
function trialsOf(field, probes) {
  const required = variedArguments(field).filter((arg) => isNonNullType(arg.type));
  // A blank query matches everything, which gives the other arguments the best chance to leak something.
  const usual = Object.fromEntries(
    required.map(({ name, type }) => [name, name === 'query' ? '' : valuesFor(type, probes)[0]]),
  );
  const others = variedArguments(field).flatMap((arg) =>
    valuesFor(arg.type, probesOf(arg.name, probes)).map((value) => ({ ...usual, [arg.name]: value })),
  );
  return { usual, others };
}

/** Calls a field once for each trial in one request, under aliases. With `parent`, on every node of that root list. */
async function askTogether(client, field, trials, depth, parent = undefined) {
  const fragments = new Map();
  const selected = selection(getNamedType(field.type), depth, fragments);
  const args = variedArguments(field);
  const inBrackets = (parts) => (parts.length > 0 ? `(${parts.join(', ')})` : '');
  const declared = trials.flatMap((_, n) => args.map(({ name, type }) => `$${name}${n}: ${type}`));
  const calls = trials
    .map(
      (_, n) =>
        `q${n}: ${field.name}${inBrackets(args.map(({ name }) => `${name}: $${name}${n}`))} ${selected}`,
    )
    .join('\n');
  const { data, errors } = await client.request(
    [
      `query ${inBrackets(declared)} { ${parent ? `${parent.name} { nodes { ${calls} } }` : calls} }`,
      ...fragments.values(),
    ].join('\n'),
    Object.fromEntries(
      trials.flatMap((trial, n) => Object.entries(trial).map(([name, value]) => [name + n, value])),
    ),
  );
  if (!data && trials.length === 1) return [{ errors }];
  // An error in a non-null field makes the whole response null, so send each trial separately.
  if (!data)
    return (
      await Promise.all(trials.map((trial) => askTogether(client, field, [trial], depth, parent)))
    ).flat();
  return trials.map((_, n) => ({
    data: (parent ? data[parent.name].nodes : [data]).map((holder) => holder[`q${n}`]),
    errors: errors
      ?.filter(({ path }) => path.includes(`q${n}`))
      .map(({ message, extensions }) => ({ message, extensions })),
  }));
}

/**
 * Calls every root field with every probe value. For each type of list that the client cannot get from a root field,
 * it also calls one nested list. `probes` has the values to try, by type name. Resolves to the responses, keyed by
 * field and arguments.
 */
export async function walkSchema(client, probes) {
  const answers = {};
  const ask = async (field, trials, depth, parent = undefined) => {
    const name = parent ? `${parent.name}.${field.name}` : field.name;
    const found = [];
    for (let start = 0; start < trials.length; start += TRIALS_PER_REQUEST)
      found.push(
        ...(await askTogether(client, field, trials.slice(start, start + TRIALS_PER_REQUEST), depth, parent)),
      );
    trials.forEach((trial, n) => (answers[`${name} ${depth} ${JSON.stringify(trial)}`] = found[n]));
    return found[0];
  };
  const rootLists = [];
  for (const field of Object.values(schema().getQueryType().getFields())) {
    // `changes` rightly reports records that were public for a moment, so test/harvesting has a separate leak test
    // for it.
    if (field.name === 'changes') continue;
    // Its input is valid only as a whole, not field by field. The leak test asks it separately.
    if (field.name === 'bulkEditPreview') continue;
    // It reads nothing from the catalogue, and gives back the text that it is asked about.
    if (field.name === 'dateReading') continue;
    const { usual, others } = trialsOf(field, probes);
    const { data } = await ask(field, [usual], DEPTH);
    // If the client may not read a list, try each argument once, to show that none of them bypasses the refusal.
    const isRefused = !data && isConnection(field);
    await ask(
      field,
      isRefused ? trialsOf(field, firstOfEach(probes)).others : others,
      field.name === 'node' ? 2 : 0,
    );
    if (data && isConnection(field) && !field.args.some((arg) => isNonNullType(arg.type)))
      rootLists.push(field);
  }
  for (const { name, type } of rootLists) {
    const by = getNamedType(type).getFields().groups?.args[0];
    const all =
      by &&
      getNamedType(by.type)
        .getValues()
        .map((value) => value.name);
    if (all)
      answers[`${name} groups`] = await client.request(
        `{ ${name} { groups(by: [${all}]) { values count } } }`,
      );
  }
  const probed = new Set(rootLists.map(({ type }) => String(type)));
  for (const parent of rootLists) {
    for (const field of Object.values(fieldsOfNodes(parent)).filter(isConnection)) {
      if (probed.has(String(field.type))) continue;
      const { data } = await ask(field, [{}], 0, parent);
      if (!data?.some(({ totalCount }) => totalCount > 0)) continue;
      probed.add(String(field.type));
      const known = inheritedFilters(field, rootLists);
      const isNew = ({ filter = {} }) => !Object.keys(filter).some((name) => known.includes(name));
      await ask(field, trialsOf(field, probes).others.filter(isNew), 0, parent);
    }
  }
  return answers;
}
