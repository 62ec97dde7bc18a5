import { type ApolloServer, HeaderMap } from '@apollo/server';
import { type ExpressContextFunctionArgument, expressMiddleware } from '@as-integrations/express5';
import express, { type Request, type RequestHandler } from 'express';
import { GraphQLError } from 'graphql';
import { AccessDenied } from '../catalogue/access/viewer';
import type { Database } from '../database/database';
import { Context, type ServerState, type Trace } from '../graphql/context';
import { GRAPHQL_JSON, PLAIN_JSON } from '../graphql/over-http';
import { LIMITS, MEGABYTE } from '../values/request-limits';
import { callerOf } from './admission';
import { SESSION_HEADER, viewerOf } from './authentication';
import type { AnswerIfUnchanged } from './conditional';
import { sessionCookieOf } from './session-cookie';
import { traceOf } from './tracing';

function refuse(error: unknown, trace: Trace): never {
  if (!(error instanceof AccessDenied)) {
    trace.failed(error);
    throw error;
  }
  const http = { status: 401, headers: new HeaderMap([['www-authenticate', 'Bearer']]) };
  throw new GraphQLError(error.message, { extensions: { code: error.code, http } });
}

const mayBeSignedIn = ({ headers }: Request): boolean =>
  Boolean(headers.authorization || headers[SESSION_HEADER]);

const prepareRequest: RequestHandler = (request, response, next) => {
  // Without a body, Apollo would blame the server's set-up instead of the request.
  request.body ??= {};
  request.headers.accept = request.accepts(PLAIN_JSON, GRAPHQL_JSON) || request.headers.accept;
  // The response depends on the viewer, so no cache may give it to someone else, or keep a record that is hidden
  // later.
  response.vary('Accept, Authorization, Pressmark-Session');
  response.set('Cache-Control', mayBeSignedIn(request) ? 'no-store' : 'no-cache');
  next();
};

/** Answers GraphQL requests, by POST or GET. */
export function api(
  database: Database,
  apollo: ApolloServer<Context>,
  baseUrl: string,
  server: ServerState,
  admit: RequestHandler,
  answerIfUnchanged: AnswerIfUnchanged,
): RequestHandler[] {
  const context = async ({ req, res }: ExpressContextFunctionArgument): Promise<Context> => {
    const trace = traceOf(req);
    const viewer = await viewerOf(req, database).catch((error: unknown) => refuse(error, trace));
    const cookie = sessionCookieOf(req).accessFor(req, res);
    return new Context(database, viewer, req.ip ?? '', baseUrl, trace, callerOf(req).gone, server, cookie);
  };
  // No cache may store the answer to a signed-in user, so it needs no ETag.
  const ifChanged: RequestHandler = async (request, response, next) => {
    if (mayBeSignedIn(request) || !(await answerIfUnchanged(request, response, request.headers.accept)))
      next();
  };
  return [
    express.json({ limit: LIMITS.requestMegabytes * MEGABYTE }),
    prepareRequest,
    admit,
    ifChanged,
    expressMiddleware(apollo, { context }),
  ];
}
