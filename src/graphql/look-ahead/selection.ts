// The fields of an operation, as graphql-js collects them: fragments spread, directives obeyed, aliases merged.
import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  getNamedType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  isLeafType,
  isObjectType,
  Kind,
  type SelectionSetNode,
  TypeNameMetaFieldDef,
} from 'graphql';
import { collectFields, collectSubfields } from 'graphql/execution/collectFields';
import { lookUp } from '../../values/collections';
import { schema } from '../schema';
import type { Field } from './reach';
import { completing, objectOf, type Shape, Unanswerable } from './shapes';

export type Variables = Record<string, unknown>;

/** One entry of the answer, with all the places in the query that ask for it. */
export interface Selected {
  key: string;
  field: Field;
  nodes: readonly FieldNode[];
}

/** A field of an interface is planned for each of its types, most of which no row would ever reach. */
const MOST_FIELDS = 10_000;

export class Selections {
  count = 0;
  private readonly fragments = Object.create(null) as Record<string, FragmentDefinitionNode>;

  constructor(
    { definitions }: DocumentNode,
    private readonly variables: Variables,
  ) {
    for (const definition of definitions)
      if (definition.kind === Kind.FRAGMENT_DEFINITION) this.fragments[definition.name.value] = definition;
  }

  atRoot(type: GraphQLObjectType, set: SelectionSetNode): Selected[] {
    return this.listed(type, collectFields(schema(), this.fragments, this.variables, type, set));
  }

  under({ nodes }: Selected, type: GraphQLObjectType): Selected[] {
    return this.listed(type, collectSubfields(schema(), this.fragments, this.variables, type, nodes));
  }

  /** The shape of a field of an object type, from a shape for each field that is selected under it. */
  object<Source>(selected: Selected, shapeOf: (inner: Selected) => Shape<Source>): Shape<Source> {
    const type = getNamedType(selected.field.type) as GraphQLObjectType;
    return objectOf(
      this.under(selected, type).map((inner) => [inner.key, typeName(type, inner) ?? shapeOf(inner)]),
    );
  }

  /** The shape of a value that needs no resolver at any depth, such as a text or a historical date. */
  plain(selected: Selected): Shape {
    const type: GraphQLOutputType = getNamedType(selected.field.type);
    if (isLeafType(type)) return completing(selected.field.type, (value) => type.serialize(value));
    if (!isObjectType(type)) throw new Unanswerable();
    const ofObject = this.object<Variables>(selected, (inner) => {
      const [shape, { name }] = [this.plain(inner), inner.field];
      return (value, run) => shape(value[name], run);
    });
    return completing(selected.field.type, ofObject);
  }

  private listed(type: GraphQLObjectType, collected: Map<string, readonly FieldNode[]>): Selected[] {
    if ((this.count += collected.size) > MOST_FIELDS) throw new Unanswerable();
    return [...collected].map(([key, nodes]) => {
      const name = nodes[0]?.name.value ?? '';
      const field =
        name === TypeNameMetaFieldDef.name ? TypeNameMetaFieldDef : lookUp(type.getFields(), name);
      // Introspection.
      if (!field) throw new Unanswerable();
      return { key, field, nodes };
    });
  }
}

export const typeName = ({ name }: GraphQLObjectType, { field }: Selected): Shape | undefined =>
  field === TypeNameMetaFieldDef ? () => name : undefined;
