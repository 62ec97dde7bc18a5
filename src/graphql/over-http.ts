// Where Apollo's own handling of HTTP is not what the GraphQL over HTTP specification or this server wants.
import type { ApolloServerPlugin, GraphQLRequestContextWillSendResponse } from '@apollo/server';
import { ApolloServerErrorCode } from '@apollo/server/errors';
import { OperationTypeNode } from 'graphql';
import type { Context } from './context';

export const PLAIN_JSON = 'application/json; charset=utf-8';
export const GRAPHQL_JSON = 'application/graphql-response+json; charset=utf-8';

const FAULTS_OF_THE_OPERATION: unknown[] = [
  ApolloServerErrorCode.GRAPHQL_PARSE_FAILED,
  ApolloServerErrorCode.GRAPHQL_VALIDATION_FAILED,
  ApolloServerErrorCode.OPERATION_RESOLUTION_FAILURE,
  ApolloServerErrorCode.BAD_USER_INPUT,
  'LIMIT_EXCEEDED',
];

function mendHead({ request, response, operation }: GraphQLRequestContextWillSendResponse<Context>): void {
  // Only mutations answer with tokens and the like, which the length of a compressed answer could give away.
  if (operation?.operation === OperationTypeNode.MUTATION)
    response.http.headers.set('cache-control', 'no-store, no-transform');
  // In plain JSON, a client cannot tell our 400 from a proxy's, and may not read its errors.
  const errors = response.body.kind === 'single' ? response.body.singleResult.errors : undefined;
  if (
    request.http?.headers.get('accept') === PLAIN_JSON &&
    errors?.every(({ extensions }) => FAULTS_OF_THE_OPERATION.includes(extensions?.code))
  )
    response.http.status = 200;
}

/** It expects `Accept` to be narrowed to one of the two media types. */
export const overHttp: ApolloServerPlugin<Context> = {
  requestDidStart({ request }) {
    if (request.operationName === '') request.operationName = undefined;
    return Promise.resolve({ willSendResponse: (context) => Promise.resolve(mendHead(context)) });
  },
};
