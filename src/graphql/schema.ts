import { type GraphQLSchema, lexicographicSortSchema, printSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { CitationResolver } from './queries/citations';
import { mutationResolvers } from './mutations';
import { queryResolvers } from './queries';
import { relationResolvers } from './queries/relation-fields';
import { GraphQLDateTimeISO, GraphQLLocalDate } from 'graphql-scalars';
import { groupResolvers } from './connections/groups';

let built: GraphQLSchema | undefined;

/** TypeGraphQL creates `Query` and `Mutation` itself, with no way to give them a description. */
function withDescribedRoots(made: GraphQLSchema): GraphQLSchema {
  const describe = (root: object | null | undefined, description: string): void =>
    void Object.assign(root ?? {}, { description });
  describe(
    made.getQueryType(),
    'The entry points for reading. Each field returns only what the viewer may see.',
  );
  describe(
    made.getMutationType(),
    'Each mutation is applied completely or not at all. If it is refused, its `userErrors` say why.',
  );
  return made;
}

/** graphql-scalars names no specification for these two. */
Object.assign(GraphQLDateTimeISO, { specifiedByURL: 'https://www.rfc-editor.org/rfc/rfc3339#section-5.6' });
Object.assign(GraphQLLocalDate, { specifiedByURL: 'https://www.rfc-editor.org/rfc/rfc3339#section-5.6' });

export function schema(): GraphQLSchema {
  const [first = Object, ...others] = [
    ...queryResolvers,
    ...relationResolvers,
    ...groupResolvers,
    CitationResolver,
    ...mutationResolvers,
  ];
  // Global middleware is avoided because it is slow, and `simpleResolvers` because it turns off checks. `skipCheck`
  // spares TypeGraphQL's introspection run: Apollo validates the schema when it starts.
  built ??= withDescribedRoots(
    buildSchemaSync({ resolvers: [first, ...others], validate: true, skipCheck: true }),
  );
  return built;
}

/** What schema.graphql holds. */
export function schemaText(): string {
  return `# Written by \`npm run schema\`. Do not edit.\n\n${printSchema(lexicographicSortSchema(schema()))}\n`;
}
