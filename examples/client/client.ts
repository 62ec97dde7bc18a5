// A typed client in a few lines. gql.tada reads the type of each operation from schema.graphql.
import { initGraphQLTada, type TadaDocumentNode } from 'gql.tada';
import { print } from 'graphql';
import type { introspection } from './introspection';

export const graphql = initGraphQLTada<{
  introspection: introspection;
  scalars: { DateTimeISO: string; LocalDate: string; SafeInt: number; JSON: unknown };
}>();

const { PRESSMARK_URL = 'http://127.0.0.1:4000', PRESSMARK_TOKEN } = process.env;

export async function ask<Result, Variables>(
  operation: TadaDocumentNode<Result, Variables>,
  variables: Variables,
): Promise<Result> {
  const response = await fetch(`${PRESSMARK_URL}/graphql`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      ...(PRESSMARK_TOKEN && { authorization: `Bearer ${PRESSMARK_TOKEN}` }),
    },
    body: JSON.stringify({ query: print(operation), variables }),
  });
  const { data, errors } = (await response.json()) as { data: Result; errors?: { message: string }[] };
  if (errors) throw new Error(errors.map(({ message }) => message).join('\n'));
  return data;
}
