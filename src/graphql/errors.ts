import type { ApolloServerPlugin } from '@apollo/server';
import { ApolloServerErrorCode, unwrapResolverError } from '@apollo/server/errors';
import type { ValidationError } from 'class-validator';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { ArgumentValidationError } from 'type-graphql';
import { AccessDenied } from '../catalogue/access/viewer';
import { databaseFailure, isCancelled } from '../database/failures';
import { invalid, Refusal } from '../values/errors';
import { type Limit, outOfTime, OverLimit } from '../values/request-limits';
import type { Context } from './context';
import { limitOfParser } from './limits/query-shape';

/** What class-validator found, with the path to each value. */
export function refusalsOf(errors: ValidationError[], path: string[] = []): Refusal[] {
  return errors.flatMap(({ property, constraints = {}, children = [] }) => [
    ...Object.values(constraints)
      .slice(0, 1)
      .map((message) => invalid([...path, property], message)),
    ...refusalsOf(children, [...path, property]),
  ]);
}

export const formatLimit = ({ message, code, limit }: OverLimit): GraphQLFormattedError => ({
  message,
  extensions: { code, limit },
});

function limitBehind(cause: unknown): OverLimit | undefined {
  if (cause instanceof OverLimit) return cause;
  if (!(cause instanceof GraphQLError)) return isCancelled(cause) ? outOfTime() : undefined;
  if (cause.extensions.code === ApolloServerErrorCode.GRAPHQL_PARSE_FAILED)
    return limitOfParser(cause.message);
  return limitBehind(cause.originalError);
}

/** The causes of the errors that tell a client nothing. */
const faults = new WeakMap<GraphQLFormattedError, unknown>();

/** Only errors that were written for clients reach them. Any other may hold SQL, and is for the log. */
export function formatError(formatted: GraphQLFormattedError, error: unknown): GraphQLFormattedError {
  const cause = unwrapResolverError(error);
  const place = { locations: formatted.locations, path: formatted.path };
  const limit = limitBehind(cause);
  if (limit) return { ...place, ...formatLimit(limit) };
  const refusal =
    cause instanceof ArgumentValidationError ? refusalsOf(cause.extensions.validationErrors)[0] : cause;
  if (refusal instanceof Refusal)
    return { ...place, message: refusal.message, extensions: { code: 'BAD_USER_INPUT' } };
  if (cause instanceof AccessDenied)
    return { ...place, message: cause.message, extensions: { code: cause.code } };
  if (cause instanceof GraphQLError && formatted.extensions?.code !== 'INTERNAL_SERVER_ERROR')
    return formatted;
  // Apollo gives no code to what it refuses before any field runs, such as a query under the wrong hash.
  if (cause instanceof GraphQLError && !cause.path && !cause.originalError)
    return { message: cause.message, extensions: { code: 'BAD_REQUEST' } };
  // What fails while the viewer is looked up arrives wrapped.
  const failure = databaseFailure(cause instanceof GraphQLError ? cause.originalError : cause);
  const masked = {
    ...place,
    message: failure ?? 'The server failed to answer. Its log has the cause.',
    extensions: { code: 'INTERNAL_SERVER_ERROR' },
  };
  faults.set(masked, cause);
  return masked;
}

/** Logs each fault once, however many fields it spoiled. */
export const tracing: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      willSendResponse({ response: { body }, operation, contextValue: { trace } }) {
        trace.operation = operation?.name?.value;
        const errors = (body.kind === 'single' && body.singleResult.errors) || [];
        trace.limit = errors.find(({ extensions }) => extensions?.limit)?.extensions?.limit as
          Limit | undefined;
        for (const fault of new Set(errors.map((error) => faults.get(error)))) if (fault) trace.failed(fault);
        return Promise.resolve();
      },
    }),
};
