// The fields that the look-ahead left out. graphql-js resolves them all in one execution, so that loaders batch them.
import {
  type DocumentNode,
  execute,
  type FieldNode,
  GraphQLList,
  GraphQLObjectType,
  GraphQLSchema,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
} from 'graphql';
import type { Row } from '../../catalogue/reading/reader';
import { append } from '../../values/collections';
import type { Context } from '../context';
import { schema } from '../schema';
import { type Answer, Unanswerable } from './shapes';

/** One place in a query, with the fields that are left out there. */
export interface Gap {
  type: GraphQLObjectType;
  nodes: FieldNode[];
}

let built: GraphQLSchema | undefined;

/** Its root has a field for each type, which gives the rows of the gap that its alias numbers. */
function schemaOfGaps(): GraphQLSchema {
  if (built) return built;
  const types = Object.values(schema().getTypeMap());
  const resolve = (rows: Row[][], _: unknown, __: unknown, { path }: { path: { key: unknown } }): unknown =>
    rows[Number(path.key)];
  const fields = types
    .filter(isObjectType)
    .map((type) => [type.name, { type: new GraphQLList(type), resolve }] as const);
  const query = new GraphQLObjectType({ name: 'Gaps', fields: Object.fromEntries(fields) });
  return (built = new GraphQLSchema({ query, types, assumeValid: true }));
}

const selecting = ({ type, nodes }: Gap, place: number): FieldNode => ({
  kind: Kind.FIELD,
  alias: { kind: Kind.NAME, value: String(place) },
  name: { kind: Kind.NAME, value: type.name },
  selectionSet: { kind: Kind.SELECTION_SET, selections: nodes },
});

export class Remainder {
  private readonly gaps = new Map<Gap, { row: Row; answer: Answer }[]>();

  add(gap: Gap, row: Row, answer: Answer): void {
    append(this.gaps, gap, { row, answer });
  }

  /** Writes the missing fields into the answers. */
  async fill(
    document: DocumentNode,
    operation: OperationDefinitionNode,
    variableValues: Record<string, unknown> | undefined,
    contextValue: Context,
  ): Promise<void> {
    if (this.gaps.size === 0) return;
    const selections = [...this.gaps.keys()].map(selecting);
    const definitions = [
      { ...operation, selectionSet: { ...operation.selectionSet, selections } },
      ...document.definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION),
    ];
    const waiting = [...this.gaps.values()];
    const { data, errors } = await execute({
      schema: schemaOfGaps(),
      document: { ...document, definitions },
      rootValue: waiting.map((all) => all.map(({ row }) => row)),
      variableValues,
      contextValue,
    });
    if (errors || !data) throw new Unanswerable();
    waiting.forEach((all, place) =>
      all.forEach(({ answer }, index) => Object.assign(answer, (data[place] as Answer[])[index])),
    );
  }
}
