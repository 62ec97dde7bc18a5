// Answers a query from one statement, without graphql-js's work for each field. The resolvers and their loaders are
// the path that is always right: they fill the gaps, and answer the whole of any query that has an error.
import type { ApolloServerPlugin, GraphQLRequestContextResponseForOperation } from '@apollo/server';
import { HeaderMap } from '@apollo/server';
import { getVariableValues, GraphQLError, OperationTypeNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import { isTreeTooLarge, type TreeStatement, treeStatement } from '../../catalogue/reading/tree';
import { prepared } from '../../database/prepared';
import { PlainError } from '../../values/errors';
import type { Context } from '../context';
import { schema } from '../schema';
import { bind } from './binding';
import { type Plan, planOf } from './planner';
import { Remainder } from './remainder';
import { Selections } from './selection';
import { type Answer, Unanswerable } from './shapes';

type Request = GraphQLRequestContextResponseForOperation<Context>;

// Sizes are in characters. A plan holds its parsed query, which takes some hundred bytes for each of them.
export const plans = new LRUCache<string, Plan>({ max: 500, maxSize: 250_000 });
export const statements = new LRUCache<string, TreeStatement>({
  max: 500,
  maxSize: 8_000_000,
  sizeCalculation: ({ text }, key) => text.length + key.length,
});

async function answer(request: Request): Promise<Answer | undefined> {
  const { document, queryHash, source, contextValue: context } = request;
  // Whatever Apollo's types say, the name that was given may be that of no operation.
  const { operation } = request as Partial<Request>;
  if (operation?.operation !== OperationTypeNode.QUERY) return undefined;
  const given = request.request.variables;
  const { coerced: variables } = getVariableValues(
    schema(),
    operation.variableDefinitions ?? [],
    given ?? {},
    { maxErrors: 1 },
  );
  if (!variables) return undefined;

  // Only @skip and @include make a plan depend on variables.
  const switches = Object.entries(variables).filter(([, value]) => typeof value === 'boolean');
  const planKey = `${queryHash} ${operation.name?.value ?? ''} ${switches.join()}`;
  let plan = plans.get(planKey);
  if (!plan) {
    plan = planOf(new Selections(document, variables), operation);
    plans.set(planKey, plan, { size: source.length + plan.weight });
  }
  if (plan.walks.length === 0) return undefined;

  const { viewer } = context;
  const { narrowings, windows, values, isFiltered } = bind(plan, variables, viewer);
  const statementKey =
    planKey + JSON.stringify([viewer.role, viewer.userId, isFiltered, ...narrowings.values()]);
  let statement = statements.get(statementKey);
  if (!statement) {
    statement = treeStatement(viewer, plan.parts, narrowings);
    // The best plan for a filter depends on its value, so PostgreSQL plans such a statement each time.
    if (!isFiltered) statement.text = prepared(statement.text);
    statements.set(statementKey, statement);
  }
  const tree = await context.loaders.reader.tree(statement, values);

  const remainder = new Remainder();
  const data = plan.shape(tree, { windows, remainder, allowance: context.allowance }) as Answer;
  await remainder.fill(document, operation, given, context);
  return data;
}

const isExpected = (error: unknown): boolean =>
  error instanceof Unanswerable ||
  error instanceof GraphQLError ||
  error instanceof PlainError ||
  isTreeTooLarge(error);

export const lookAhead: ApolloServerPlugin<Context> = {
  requestDidStart({ contextValue: { allowance, trace } }) {
    let failure: unknown;
    return Promise.resolve({
      async responseForOperation(request) {
        const data = await answer(request).catch((error: unknown) => void (failure = error));
        if (data)
          return { http: { headers: new HeaderMap() }, body: { kind: 'single', singleResult: { data } } };
        allowance.forgetRows();
        return null;
      },
      // A fault that the loaders met too, such as a lost database, is logged as theirs.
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
