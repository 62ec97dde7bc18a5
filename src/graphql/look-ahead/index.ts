// The look-ahead: an optimisation that reads a whole GraphQL query ahead of execution, and answers it from one SQL
// statement. Without it, resolvers and DataLoaders send a statement for each nested list, and graphql-js calls a
// function for each field. PRESSMARK_LOOK_AHEAD=off turns it off; the results are the same either way.
//
// Take this query:
//
//     { manifestations(first: 2) { nodes { title tags { path } citation } } }
//
// 1. Plan (planner.ts; cached for each query text). `manifestations` and `tags` declare which rows they read
// (row-source.ts), so they become branches of the statement. `title` and `path` are plain columns. `citation` needs
// its resolver, so it is a fallback field, and the plan selects the whole row for that resolver to work on.
//
// 2. Apply the arguments (apply-arguments.ts). `first: 2` becomes a LIMIT. Filters and cursors become conditions.
//
// 3. Read (catalogue/reading/tree.ts). Without the access policy and the order, the statement is roughly
//
//     SELECT json_build_array(m.title, ARRAY(SELECT json_build_array(path) FROM tag WHERE ...), <whole row>)
//     FROM manifestation m LIMIT 2
//
// and each row arrives as an array, without field names (row-arrays.ts):
//
//     ["Tides", [["sea"], ["travel"]], [...]]
//
// 4. Build the result (result-builders.ts), with functions that the plan holds:
//
//     { title: "Tides", tags: [{ path: "sea" }, { path: "travel" }], citation: null }
//
// 5. Resolve the fallback fields (fallback-fields.ts). graphql-js fills in `citation`, for all rows at once.
//
// The look-ahead never reports an error. If any step throws, its work is discarded and graphql-js runs the whole query
// through the resolvers, which report the error in the usual way.
import {
  type ApolloServerPlugin,
  type GraphQLRequestContextResponseForOperation,
  HeaderMap,
} from '@apollo/server';
import { getVariableValues, GraphQLError, OperationTypeNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import { isTreeTooLarge, type TreeStatement, treeStatement } from '../../catalogue/reading/tree';
import { prepared } from '../../database/prepared';
import { PlainError } from '../../values/errors';
import type { Context } from '../context';
import { applyArguments } from './apply-arguments';
import { type Plan, planOf } from './planner';
import { FallbackQueue } from './fallback-fields';
import { Selections } from './selection';
import { type ResultObject, NeedsResolvers } from './result-builders';

type Request = GraphQLRequestContextResponseForOperation<Context>;

// Sizes are in characters of the query. A plan keeps its parsed query, which takes some hundred bytes per character.
export const plans = new LRUCache<string, Plan>({ max: 500, maxSize: 250_000 });
export const statements = new LRUCache<string, TreeStatement>({
  max: 500,
  maxSize: 8_000_000,
  sizeCalculation: ({ text }, key) => text.length + key.length,
});

/** The `data` of the response, or undefined if the request is not one for the look-ahead. */
async function executeAhead(request: Request): Promise<ResultObject | undefined> {
  const { schema, document, queryHash, source, contextValue: context } = request;
  // Despite Apollo's types, `operation` is missing if the client named an operation that the document lacks.
  const { operation } = request as Partial<Request>;
  if (operation?.operation !== OperationTypeNode.QUERY) return undefined;
  const given = request.request.variables;
  const { coerced: variables } = getVariableValues(schema, operation.variableDefinitions ?? [], given ?? {}, {
    maxErrors: 1,
  });
  if (!variables) return undefined;

  // A plan depends on variables only through @skip and @include, so only the booleans are part of its key.
  const booleans = Object.entries(variables).filter(([, value]) => typeof value === 'boolean');
  const planKey = `${queryHash} ${operation.name?.value ?? ''} ${booleans.join()}`;
  let plan = plans.get(planKey);
  if (!plan) {
    plan = planOf(new Selections(schema, document, variables), operation);
    plans.set(planKey, plan, { size: source.length + plan.fieldCount });
  }
  if (plan.branches.length === 0) return undefined;

  const { viewer } = context;
  const { clausesByBranch, windows, values, isFiltered } = applyArguments(plan, variables, viewer);
  const statementKey =
    planKey + JSON.stringify([viewer.role, viewer.userId, isFiltered, ...clausesByBranch.values()]);
  let statement = statements.get(statementKey);
  if (!statement) {
    statement = treeStatement(viewer, plan.parts, clausesByBranch);
    // A filtered statement is not prepared, because PostgreSQL's best plan for it depends on the filter's value.
    if (!isFiltered) statement.text = prepared(statement.text);
    statements.set(statementKey, statement);
  }
  const tree = await context.loaders.reader.tree(statement, values);

  const fallbacks = new FallbackQueue();
  const data = plan.build(tree, { windows, fallbacks, budget: context.budget }) as ResultObject;
  await fallbacks.resolve(schema, document, operation, given, context);
  return data;
}

/** Whether an error is an ordinary reason to leave a query to the resolvers, and not a bug to be logged. */
const isExpected = (error: unknown): boolean =>
  error instanceof NeedsResolvers ||
  error instanceof GraphQLError ||
  error instanceof PlainError ||
  isTreeTooLarge(error);

export const lookAheadPlugin: ApolloServerPlugin<Context> = {
  requestDidStart({ contextValue: { budget, trace } }) {
    let failure: unknown;
    return Promise.resolve({
      async responseForOperation(request) {
        const data = await executeAhead(request).catch((error: unknown) => void (failure = error));
        if (data)
          return { http: { headers: new HeaderMap() }, body: { kind: 'single', singleResult: { data } } };
        budget.resetRows();
        return null;
      },
      // An unexpected failure is logged only if the resolvers then succeed. If they fail too, as when the database is
      // down, their error is logged instead.
      executionDidStart: (request) =>
        Promise.resolve({
          executionDidEnd: () =>
            Promise.resolve(
              !failure || isExpected(failure) || request.errors ? undefined : trace.failed(failure),
            ),
        }),
    });
  },
};
