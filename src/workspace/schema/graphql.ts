import { initGraphQLTada } from 'gql.tada';
import type { introspection } from './introspection';

/** Parses an operation. The compiler works out the types of its result and its variables from schema.graphql. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  disableMasking: true;
  scalars: { ID: string; DateTimeISO: string; LocalDate: string; SafeInt: number; JSON: unknown };
}>();

/** An enum or an input of the schema, by name: `Schema<'EntryType'>`. */
export type Schema<Name extends Parameters<typeof graphql.scalar>[0]> = ReturnType<
  typeof graphql.scalar<Name>
>;

export type { ResultOf, TadaDocumentNode as Operation, VariablesOf } from 'gql.tada';
