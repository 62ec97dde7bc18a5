import type { ApolloServer } from '@apollo/server';
import type { Request } from 'express';
import type { Viewer } from '../catalogue/access/viewer';
import type { Database } from '../database/database';
import { DATABASE_UNAVAILABLE_MESSAGE } from '../database/failures';
import { Context } from '../graphql/context';
import { invalid, PlainError } from '../values/errors';
import { type Limit, OverLimit } from '../values/request-limits';
import { callerOf } from './admission';
import { Unavailable } from './errors';
import { traceOf } from './tracing';

export type ExecuteOperation = <Data>(
  request: Request,
  viewer: Viewer,
  operation: { query: string | undefined; variables: Record<string, unknown> },
) => Promise<Data>;

/** Lets a route be a client of the API, in process. A GraphQL error becomes the error that gives the right HTTP status. */
export const operationExecutor =
  (database: Database, apollo: ApolloServer<Context>, baseUrl: string): ExecuteOperation =>
  async <Data>(...[request, viewer, operation]: Parameters<ExecuteOperation>) => {
    const contextValue = new Context(
      database,
      viewer,
      request.ip ?? '',
      baseUrl,
      traceOf(request),
      callerOf(request).gone,
    );
    const { body } = await apollo.executeOperation(operation, { contextValue });
    const { data, errors: [error] = [] } = body.kind === 'single' ? body.singleResult : body.initialResult;
    if (!error) return data as Data;
    if (error.extensions?.code === 'BAD_USER_INPUT') throw invalid([], error.message);
    if (error.extensions?.limit) throw new OverLimit(error.extensions.limit as Limit, error.message);
    if (error.message === DATABASE_UNAVAILABLE_MESSAGE) throw new Unavailable(error.message);
    throw new PlainError(`The operation for ${request.path} failed: ${error.message}`);
  };
