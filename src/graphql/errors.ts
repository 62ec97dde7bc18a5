import { unwrapResolverError } from '@apollo/server/errors';
import type { ValidationError } from 'class-validator';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { ArgumentValidationError } from 'type-graphql';
import { AccessDenied } from '../catalogue/access/viewer';
import { databaseFailure } from '../database/failures';
import { invalid, Refusal } from '../values/errors';

/** What class-validator found, with the path to each value. */
export function refusalsOf(errors: ValidationError[], path: string[] = []): Refusal[] {
  return errors.flatMap(({ property, constraints = {}, children = [] }) => [
    ...Object.values(constraints)
      .slice(0, 1)
      .map((message) => invalid([...path, property], message)),
    ...refusalsOf(children, [...path, property]),
  ]);
}

/** Only errors that were written for clients reach them. Any other may hold SQL, and goes to `log`. */
export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
  log: (error: unknown) => void,
): GraphQLFormattedError {
  const cause = unwrapResolverError(error);
  const place = { locations: formatted.locations, path: formatted.path };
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
  log(cause);
  // What fails while the viewer is looked up arrives wrapped.
  const failure = databaseFailure(cause instanceof GraphQLError ? cause.originalError : cause);
  return {
    ...place,
    message: failure ?? 'The server failed to answer. Its log has the cause.',
    extensions: { code: 'INTERNAL_SERVER_ERROR' },
  };
}
