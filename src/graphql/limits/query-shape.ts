// The limits that the text of a query decides, with its fragments spread.
import {
  type DefinitionNode,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  GraphQLError,
  Kind,
  type SelectionNode,
  type ValidationRule,
} from 'graphql';
import { remembered } from '../../values/collections';
import { grouped, type Limit, LIMITS, OverLimit } from '../../values/request-limits';

/** Introspection reads no rows, so nothing else would stop a query from repeating the whole schema. */
const COST_OF_SCHEMA_ALIAS = 50;
/** Validation compares each field with every other of that name in its place. */
const MOST_PAIRS = (LIMITS.repeats * (LIMITS.repeats - 1)) / 2;
const FRAGMENTS = '...';

/** One place in the answer, with how often the query asks for it. */
class Place {
  times = 0;
  readonly under = new Map<string, Place>();

  constructor(
    readonly depth = 0,
    readonly isInSchema = false,
  ) {}
}

const tooDeep = `The query is more than ${LIMITS.depth} levels deep, which is the limit.`;

function refuse(node: SelectionNode, limit: Limit, message: string): never {
  throw new GraphQLError(message, { nodes: node, originalError: new OverLimit(limit, message) });
}

class Measure {
  /** The most fields that are selected at one place, but for the root, which is answered once. */
  width = 1;
  private selections = 0;
  private aliases = 0;
  private pairs = 0;
  private readonly fragments = new Map<string, FragmentDefinitionNode>();
  private readonly walked = new Set<DefinitionNode>();
  private readonly open = new Set<DefinitionNode>();

  constructor({ definitions }: DocumentNode) {
    for (const definition of definitions)
      if (definition.kind === Kind.FRAGMENT_DEFINITION) this.fragments.set(definition.name.value, definition);
    const operations = definitions.filter(({ kind }) => kind === Kind.OPERATION_DEFINITION);
    // A fragment that nothing uses is validated all the same.
    for (const definition of [...operations, ...definitions])
      if (!this.walked.has(definition)) this.definition(definition, new Place());
  }

  /** An unknown or circular fragment is left for the standard rules to report. */
  private definition(definition: DefinitionNode | undefined, place: Place): void {
    if (!definition || !('selectionSet' in definition) || this.open.has(definition)) return;
    this.walked.add(definition);
    this.open.add(definition);
    for (const node of definition.selectionSet.selections) this.selection(node, place);
    this.open.delete(definition);
  }

  private selection(node: SelectionNode, place: Place): void {
    if (++this.selections > LIMITS.fields)
      refuse(
        node,
        'QUERY_SIZE',
        `With its fragments spread, the query has more than ${grouped(LIMITS.fields)} fields, which is the limit.`,
      );
    const key = node.kind === Kind.FIELD ? (node.alias ?? node.name).value : FRAGMENTS;
    const isInSchema =
      place.isInSchema || (node.kind === Kind.FIELD && /^__(schema|type)$/.test(node.name.value));
    const own = remembered(place.under, key, () => new Place(place.depth + 1, isInSchema));
    if (place.depth > 0) this.width = Math.max(this.width, place.under.size);
    if ((this.pairs += own.times++) > MOST_PAIRS)
      refuse(
        node,
        'QUERY_SIZE',
        `The query repeats its fields too often. The limit is one field ${grouped(LIMITS.repeats)} times in one place.`,
      );
    if (node.kind === Kind.FRAGMENT_SPREAD)
      return this.definition(this.fragments.get(node.name.value), place);
    if (node.kind === Kind.FIELD) this.field(node, place);
    for (const inner of node.selectionSet?.selections ?? [])
      this.selection(inner, node.kind === Kind.FIELD ? own : place);
  }

  private field(node: FieldNode, { depth, isInSchema }: Place): void {
    if (depth >= LIMITS.depth) refuse(node, 'DEPTH', tooDeep);
    if (!node.alias) return;
    const repeatsSchema = isInSchema || node.name.value === '__schema';
    if ((this.aliases += repeatsSchema ? COST_OF_SCHEMA_ALIAS : 1) > LIMITS.aliases)
      refuse(
        node,
        'ALIASES',
        `The query has more than ${LIMITS.aliases} aliases, which is the limit.${repeatsSchema ? ` One in introspection counts as ${COST_OF_SCHEMA_ALIAS}.` : ''}`,
      );
  }
}

const widths = new WeakMap<DocumentNode, number>();

export const widthOf = (document: DocumentNode): number =>
  widths.get(document) ?? new Measure(document).width;

/** It does its work when it is set up, which is before any rule sees the document. */
export const withinLimits: ValidationRule = (context) => {
  const document = context.getDocument();
  try {
    widths.set(document, new Measure(document).width);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    context.reportError(error);
    // Some standard rules would take minutes over it, and Apollo has no way to leave them out.
    Object.assign(document, { definitions: [] });
  }
  return {};
};

/** The limit behind an error of the parser, if there is one. */
export function limitOfParser(message: string): OverLimit | undefined {
  if (message.startsWith('Maximum call stack')) return new OverLimit('DEPTH', tooDeep);
  return message.startsWith('Syntax Error: Document contains more')
    ? new OverLimit(
        'QUERY_SIZE',
        `The query has more than ${grouped(LIMITS.tokens)} words and signs, which is the limit. Send long values as variables.`,
      )
    : undefined;
}
