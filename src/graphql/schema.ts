import { type GraphQLSchema, lexicographicSortSchema, printSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { CitationResolver } from './citations';
import { mutationResolvers } from './mutations';
import { queryResolvers } from './queries';
import { relationResolvers } from './relation-fields';

let built: GraphQLSchema | undefined;

/** TypeGraphQL makes these types itself. */
function withDescribedRoots(made: GraphQLSchema): GraphQLSchema {
  const describe = (root: object | null | undefined, description: string): void =>
    void Object.assign(root ?? {}, { description });
  describe(made.getQueryType(), 'Where reading starts. Each field gives only what the viewer may see.');
  describe(
    made.getMutationType(),
    'Each mutation is made wholly or not at all. Why one was refused is in its `userErrors`.',
  );
  return made;
}

export function schema(): GraphQLSchema {
  const [first = Object, ...others] = [
    ...queryResolvers,
    ...relationResolvers,
    CitationResolver,
    ...mutationResolvers,
  ];
  // No global middleware and no simpleResolvers: the first is slow, and the second turns off checks.
  // Apollo checks the schema when it starts, without the introspection that TypeGraphQL would run.
  built ??= withDescribedRoots(
    buildSchemaSync({ resolvers: [first, ...others], validate: true, skipCheck: true }),
  );
  return built;
}

/** What schema.graphql holds. */
export function schemaText(): string {
  return `# Written by \`npm run schema\`. Do not edit.\n\n${printSchema(lexicographicSortSchema(schema()))}\n`;
}
