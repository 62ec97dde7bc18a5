// Generates random queries from the schema, so that fields added later are covered automatically.
import {
  astFromValue,
  getNamedType,
  getNullableType,
  isAbstractType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isUnionType,
  print,
} from 'graphql';
import { schema } from '../../src/graphql/schema';

const isConnection = (type) => type.name.endsWith('Connection');
const isWrapper = ({ name }) => /(Connection|Edge)$|^(PageInfo|HistoricalDate)$/.test(name);
/** Fallback fields, which the look-ahead leaves to their resolvers. They are rare, so they are picked more often. */
const isFallbackField = ({ name }) => /^(citation|missingFields|totals)$/.test(name);

/**
 * `below(n)` returns a random integer under n, and `texts(field, argument)` returns the strings to try for an
 * argument. The result's `paged` has the aliases of the connections that a test can page through. Each of those
 * selects `cursors`, and takes the variables `after_ALIAS` and `before_ALIAS`.
 */
export function randomQuery(below, texts) {
  const oneIn = (n) => below(n) === 0;
  const pick = (items) => items[below(items.length)];
  const [declared, variables, fragments, paged] = [[], {}, [], []];
  let count = 0;

  function valueOf(type, field, name) {
    const inner = getNullableType(type);
    if (inner === type && oneIn(12)) return null;
    if (isListType(inner)) return [valueOf(inner.ofType, field, name)];
    if (isInputObjectType(inner)) {
      const one = pick(Object.values(inner.getFields()));
      return { [one.name]: valueOf(one.type, field, one.name) };
    }
    const usual = { Boolean: [true, false], Int: [1800, 1900], LocalDate: ['2000-01-01'] }[inner.name];
    return pick(usual ?? inner.getValues?.().map(({ value }) => value) ?? texts(field, name));
  }

  /**
   * Writes an argument's value in one of three ways: as a literal, a variable, or the default of an omitted variable.
   */
  function written(value, type) {
    const literal = print(astFromValue(value, type));
    if (oneIn(2)) return literal;
    const [name, byDefault] = [`v${count++}`, oneIn(4)];
    declared.push(`$${name}: ${type}${byDefault ? ` = ${literal}` : ''}`);
    if (!byDefault) variables[name] = value;
    return `$${name}`;
  }

  const switchType = schema().getDirective('skip').args[0].type;
  const directive = () =>
    oneIn(8) ? `@${pick(['skip', 'include'])}(if: ${written(oneIn(2), switchType)})` : '';

  function argumentsOf({ name: field, args }) {
    const size = pick(['first', 'first', 'last']);
    return args.flatMap(({ name, type }) => {
      if (name === size) return oneIn(3) ? [] : `${name}: ${written(pick([0, 1, 2, 2, 3, 3, 5, 9]), type)}`;
      if (['first', 'last', 'after', 'before'].includes(name) || !(isNonNullType(type) || oneIn(5)))
        return [];
      return `${name}: ${written(valueOf(type, field, name), type)}`;
    });
  }

  function call(field, depth) {
    const type = getNamedType(field.type);
    const given = argumentsOf(field);
    const alias = given.length > 0 || oneIn(6) ? `a${count++}` : field.name;
    const isPaged = alias !== field.name && field.args.some(({ name }) => name === 'before') && oneIn(2);
    if (isPaged) {
      paged.push(alias);
      for (const end of ['after', 'before']) {
        declared.push(`$${end}_${alias}: String`);
        given.push(`${end}: $${end}_${alias}`);
      }
    }
    const inner = isLeafType(type)
      ? ''
      : `{ ${selection(type, isWrapper(type) ? depth : depth - 1)} ${isPaged ? 'cursors: edges { cursor }' : ''} }`;
    return `${alias}: ${field.name}${given.length > 0 ? `(${given.join(', ')})` : ''} ${directive()} ${inner}`;
  }

  function fragment(type, depth) {
    const body = `{ ${selection(type, depth)} }`;
    if (oneIn(2)) return `... on ${type.name} ${directive()} ${body}`;
    fragments.push(`fragment F${count} on ${type.name} ${body}`);
    return `...F${count++} ${directive()}`;
  }

  /** `groups` leaves a whole query to the resolvers, and then there is nothing to compare. */
  const isSkipped = ({ name }) => name === 'groups' && !oneIn(10);

  function selection(type, depth) {
    const fields = isUnionType(type) ? [] : Object.values(type.getFields());
    const leaves = fields.filter((field) => isLeafType(getNamedType(field.type)));
    const others =
      depth > 0 || isWrapper(type)
        ? fields.filter((field) => !leaves.includes(field) && !isSkipped(field))
        : [];
    const some = (among, most) =>
      Array.from({ length: among.length > 0 ? 1 + below(most) : 0 }, () => call(pick(among), depth));
    const narrower = isAbstractType(type) ? schema().getPossibleTypes(type) : [];
    const parts = [
      ...some(leaves, isConnection(type) ? 1 : 3),
      ...some(others, 2),
      ...(oneIn(3) && !isWrapper(type) ? some(fields.filter(isFallbackField), 1) : []),
      ...narrower.filter(() => below(narrower.length) < 2).map((possible) => fragment(possible, depth)),
      ...(oneIn(8) ? [fragment(pick([type, ...(type.getInterfaces?.() ?? [])]), Math.min(depth, 1))] : []),
    ];
    return [...parts, ...(parts.length === 0 || oneIn(6) ? ['__typename'] : [])].join(' ');
  }

  // `changes` is left out: reading it gives pending changes their positions, so two readings may differ.
  const roots = Object.values(schema().getQueryType().getFields()).filter(
    ({ name }) => !['changes', 'bulkEditPreview'].includes(name),
  );
  const open = roots.filter(({ extensions: { rowSource } }) => rowSource && !Object(rowSource).role);
  const body = Array.from({ length: oneIn(4) ? 2 : 1 }, () =>
    call(pick(below(5) < 2 ? roots : open), 1 + below(3)),
  ).join(' ');
  const head = declared.length > 0 ? `query (${declared.join(', ')})` : '';
  return { query: [`${head} { ${body} }`, ...fragments].join('\n'), variables, paged };
}
